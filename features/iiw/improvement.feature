Feature: Grinding, TIG dressing and peening

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material         | {group: steel, yield_strength: 355}     |
      | thickness        | 20                                      |
      | weld             | {crack_site: toe, treatment: as-welded} |
      | iiw              | {gamma_M: 1, normal: {fat: 71}}         |
      | loading.normal   | {max: 100, min: 0, cycles: 1e6}         |
      | loading.extremes | {max: 100, min: 0}                      |

  @clause-3.5.3
  Scenario: Factors and caps in steel
    Then these variations hold within 0.001 %:
      | weld.treatment | material.yield_strength | iiw.normal.fat | -> normal.fat |
      | ground         | 355                     | 71             | 92.3          |
      | ground         | 355                     | 90             | 112           |
      | ground         | 355                     | 90.1           | 90.1          |
      | ground         | 900                     | 71             | 92.3          |
      | ground         | 901                     | 71             | 71            |
      | tig-dressed    | 355                     | 71             | 92.3          |
      | tig-dressed    | 355                     | 90             | 112           |
      | hammer-peened  | 354                     | 71             | 92.3          |
      | needle-peened  | 354                     | 90             | 112           |
      | hammer-peened  | 355                     | 71             | 106.5         |
      | needle-peened  | 355                     | 90             | 125           |
      | hfmi           | 355                     | 71             | 71            |

  @clause-3.5.3
  Scenario: Factors and caps in aluminium
    Given the changes material = {group: aluminium, yield_strength: 200, alloy_series: 6xxx}
    Then these variations hold within 0.001 %:
      | weld.treatment | iiw.normal.fat | changes                      | -> normal.fat | -> improvement_cap |
      | ground         | 32             |                              | 41.6          | 45                 |
      | tig-dressed    | 25             | material.alloy_series = 5xxx | 32.5          |                    |
      | hammer-peened  | 32             |                              | 48            | 56                 |
      | ground         | 32.1           |                              | 32.1          |                    |
      | ground         | 25             | material.alloy_series = 7xxx | 25            |                    |
      | ground         | 25             | material.alloy_series =      | 25            |                    |

  @clause-3.5.3
  Scenario: Hot-spot classes
    Given "approach" is set to hot-spot
    Then these variations hold within 0.001 %:
      | weld.treatment | iiw.normal.fat | weld.load_carrying | changes                                                  | -> normal.fat |
      | ground         | 90             | true               |                                                          | 112           |
      | ground         | 100            | false              |                                                          | 125           |
      | ground         | 100            |                    |                                                          | 112           |
      | ground         | 99.9           | false              |                                                          | 112           |
      | ground         | 80             | true               |                                                          | 104           |
      | tig-dressed    | 90             | true               |                                                          | 112           |
      | tig-dressed    | 100            | false              |                                                          | 125           |
      | hammer-peened  | 90             | true               | material.yield_strength = 354                            | 112           |
      | hammer-peened  | 100            | false              | material.yield_strength = 354                            | 125           |
      | hammer-peened  | 90             | true               |                                                          | 125           |
      | hammer-peened  | 100            | false              |                                                          | 140           |
      | ground         | 36             | true               | material.group = aluminium; material.alloy_series = 5xxx | 45            |
      | ground         | 40             | false              | material.group = aluminium; material.alloy_series = 5xxx | 50            |
      | ground         | 39.9           | false              | material.group = aluminium; material.alloy_series = 5xxx | 45            |
      | hammer-peened  | 36             | true               | material.group = aluminium; material.alloy_series = 5xxx | 50            |
      | hammer-peened  | 40             | false              | material.group = aluminium; material.alloy_series = 5xxx | 56            |

  @clause-3.5.3
  Scenario: Thickness ranges
    Given the changes iiw.normal.fat = 25; material.alloy_series = 5xxx
    Then these variations hold within 0.001 %:
      | material.group | material.yield_strength | weld.treatment | thickness | -> normal.improved |
      | steel          | 355                     | ground         | 5.9       | false              |
      | steel          | 355                     | ground         | 6         | true               |
      | steel          | 355                     | ground         | 150       | true               |
      | steel          | 355                     | ground         | 150.1     | false              |
      | steel          | 355                     | tig-dressed    | 9.9       | false              |
      | steel          | 355                     | tig-dressed    | 10        | true               |
      | steel          | 355                     | tig-dressed    | 150       | true               |
      | steel          | 355                     | tig-dressed    | 150.1     | false              |
      | steel          | 300                     | hammer-peened  | 9.9       | false              |
      | steel          | 300                     | hammer-peened  | 10        | true               |
      | steel          | 300                     | hammer-peened  | 50        | true               |
      | steel          | 300                     | hammer-peened  | 50.1      | false              |
      | steel          | 355                     | needle-peened  | 9.9       | false              |
      | steel          | 355                     | needle-peened  | 10        | true               |
      | steel          | 355                     | needle-peened  | 50        | true               |
      | steel          | 355                     | needle-peened  | 50.1      | false              |
      | aluminium      | 200                     | tig-dressed    | 3.9       | false              |
      | aluminium      | 200                     | tig-dressed    | 4         | true               |
      | aluminium      | 200                     | tig-dressed    | 50        | true               |
      | aluminium      | 200                     | tig-dressed    | 50.1      | false              |
      | aluminium      | 200                     | needle-peened  | 4.9       | false              |
      | aluminium      | 200                     | needle-peened  | 5         | true               |
      | aluminium      | 200                     | needle-peened  | 25        | true               |
      | aluminium      | 200                     | needle-peened  | 25.1      | false              |

  @clause-3.5.3
  Scenario: A refused benefit leaves the as-welded class, and says why
    Given "weld.treatment" is set to ground
    Then these variations hold within 0.001 %:
      | changes                                                                                      | -> normal.fat | -> note                   |
      | weld.crack_site = root                                                                       | 71            | only for a toe            |
      | iiw.normal = {detail: "323"}                                                                 | 90            | only for a toe            |
      | approach = notch; iiw.notch = {radius: 1, stress: principal}; iiw.normal = {notch_factor: 2} | 225           | only for a toe            |
      | iiw.normal = {detail: "511"}; geometry.attachment_thickness = 10                             | 100           | already includes grinding |
      | iiw.normal = {detail: "411"}                                                                 | 80            | already includes grinding |
      | iiw.normal = {detail: "412"}                                                                 | 71            | 411 for 412               |
      | iiw.normal = {detail: "412"}; weld.treatment = tig-dressed                                   | 92.3          | not: No factor            |
      | iiw.normal.fat = 100                                                                         | 100           | too high                  |
      | material.yield_strength = 960                                                                | 71            | 900 MPa                   |
      | thickness = 5                                                                                | 71            | outside                   |
      | environment = marine                                                                         | 71            | corrosion                 |

  @clause-3.5.3
  Scenario: Peening works on the highest stress, and needs the stresses known
    Given the changes weld.treatment = hammer-peened; material.yield_strength = 400; iiw.normal.fat = 50
    Then these variations hold within 0.001 %:
      | loading.normal.min | loading.extremes.min | changes                                    | -> normal.fat | -> normal.life | -> note            |
      | -50                | -50                  |                                            | 75            | 250000         |                    |
      | 20                 | 0                    |                                            | 75            | 843750         |                    |
      | 33                 | 0                    |                                            | 75            | 843750         |                    |
      | 34                 | 0                    |                                            | 50            | 869577.3       | as much or more    |
      | 40                 | 0                    |                                            | 50            |                | as much or more    |
      | 40.1               | 0                    |                                            | 50            |                | ratio up to 0.4    |
      | 0                  | -99.9                |                                            | 75            |                |                    |
      | 0                  | -100                 |                                            | 50            |                | quarter            |
      | 0                  | 0                    | loading.extremes =                         | 50            |                | loading.extremes   |
      | 0                  | 0                    | loading.normal = {range: 100, cycles: 1e6} | 50            |                | highest and lowest |

  @clause-3.5.3
  Scenario: Thickness and stress ratio of an improved toe
    Then these variations hold within 0.001 %:
      | weld.treatment | changes                                                                                                      | -> normal.design_strength |
      | ground         | thickness = 50                                                                                               | 80.35182                  |
      | hammer-peened  | thickness = 50                                                                                               | 86.50488                  |
      | ground         | iiw.residual_stress_category = I; weld.stress_relieved = true                                                | 92.3                      |
      | ground         | iiw.residual_stress_category = I; weld.stress_relieved = true; loading.normal.min = -100; loading.extremes = | 113.6                     |
