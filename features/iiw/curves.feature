Feature: S-N curves and their verification

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 355}     |
      | thickness      | 20                                      |
      | weld           | {crack_site: toe, treatment: as-welded} |
      | iiw            | {gamma_M: 1, normal: {fat: 80}}         |
      | loading.normal | {max: 100, min: 0, cycles: 1e6}         |

  @clause-4.3
  Scenario: One block is verified as a ratio of stresses
    Then these variations hold within 0.001 %:
      | loading.normal.cycles | changes                                           | -> normal.life | -> normal.damage | -> normal.utilisation | -> check normal.fatigue |
      | 1e6                   |                                                   | 1024000        | 0.9765625        | 0.9921257             | pass                    |
      | 1.024e6               |                                                   | 1024000        | 1                | 1                     | pass                    |
      | 1.025e6               |                                                   | 1024000        | above 1          | above 1               | fail                    |
      | 1e6                   | iiw.gamma_F = 1.1                                 | 769346.4       |                  | 1.091338              | fail                    |
      | 1e6                   | loading.normal.max = 0; loading.normal.min = -100 | 1024000        |                  |                       | pass                    |
      | 1e8                   | loading.normal.max = 35; iiw.normal.fat = 71      | 4.2895e8       |                  | 0.9359534             | pass                    |

  @clause-3.2
  Scenario: Published knees, and crossings with the parent metal's curve
    # Knees: the camper-trailer study. Crossings: the Ansys curve data. One program prints 52.18 for class 71, in error.
    Then these variations hold within 0.3 %:
      | iiw.normal.fat | -> normal.knee_range | -> normal.parent_crossing_cycles |
      | 140            | 81.9                 |                                  |
      | 125            |                      | 314018                           |
      | 112            |                      | 137805                           |
      | 90             | 52.6                 | 26727                            |
      | 80             | 46.8                 |                                  |
      | 71             | 41.5211              | 4514                             |
      | 63             | 36.9                 |                                  |
      | 36             | 21.1                 |                                  |

  @clause-3.2
  Scenario: Published lives and damage
    Then these variations hold within 0.6 %:
      | iiw.normal.fat | loading.normal              | -> normal.life | -> normal.damage |
      | 80             | {range: 120, cycles: 1e5}   | 593000         |                  |
      | 80             | {range: 60, cycles: 1e5}    | 4740000        |                  |
      | 90             | {range: 120.3, cycles: 1e5} |                | 0.12             |

  @clause-3.2
  Scenario: No detail is stronger than the parent metal
    Then these variations hold within 0.001 %:
      | iiw.normal      | loading.normal            | changes                                                  | -> normal.life | -> normal.utilisation |
      | {fat: 125}      | {range: 300, cycles: 1e4} |                                                          | 86302.55       | 0.6498233             |
      | {fat: 125}      | {range: 300, cycles: 1e4} | iiw.gamma_M = 1.25                                       | 28279.62       |                       |
      | {fat: 125}      | {range: 300, cycles: 1e4} | environment = marine                                     | 14504.87       |                       |
      | {fat: 125}      | {range: 300, cycles: 1e4} | iiw.temperature_factor = 0.8                             | 28279.62       |                       |
      | {fat: 125}      | {range: 200, cycles: 1e4} |                                                          | 488281.2       |                       |
      | {detail: "111"} | {range: 200, cycles: 1e4} | weld = none                                              | 655360         |                       |
      | {detail: "111"} | {range: 100, cycles: 1e8} | weld = none                                              | 2.601187e8     | 0.9574775             |
      | {detail: "111"} | {range: 200, cycles: 1e4} | weld = none; thickness = 50                              | 463409.5       |                       |
      | {fat: 50}       | {range: 150, cycles: 1e4} | material.group = aluminium                               | 47518.8        |                       |
      | {fat: 50}       | {range: 200, cycles: 1e4} | material.group = aluminium; material.alloy_series = 7xxx | 20480          |                       |

  @clause-3.2
  Scenario: Shear has slope 5 and its knee at 1e8 cycles
    Given the changes loading.normal = ; iiw.normal = ; iiw.shear.detail = S2
    Then these variations hold within 0.001 %:
      | loading.shear                                                    | -> shear.life | -> shear.damage | -> check shear.fatigue |
      | {range: 100, cycles: 1e6}                                        | 655360        |                 | fail                   |
      | {range: 40, cycles: 1e6}                                         | 6.4e7         |                 | pass                   |
      | {range: 30, cycles: 1e6}                                         | 7.867633e9    |                 | pass                   |
      | {spectrum: [{range: 60, cycles: 1e6}, {range: 30, cycles: 1e8}]} |               | 0.2863116       | pass                   |

  @clause-3.2
  Scenario: Stress along the weld takes the normal curve
    Given the changes loading.normal = ; iiw.normal = ; iiw.parallel.detail = "323"; loading.parallel = {range: 120, cycles: 1e6}
    Then "parallel.life" is 843750
    And the check "parallel.fatigue" fails

  @clause-3.2
  Scenario: The flat curve must be asked for, and is for steel in air
    Given the changes loading.normal = {range: 46, cycles: 1e9}
    Then these variations hold within 0.001 %:
      | iiw.fatigue_limit | changes                                                                    | -> normal.life | -> normal.utilisation | -> verdict | -> note          |
      |                   |                                                                            | 1.450532e7     |                       | fail       |                  |
      | false             |                                                                            | 1.450532e7     |                       | fail       |                  |
      | true              |                                                                            | unlimited      | 0.9832362             | pass       | not: not granted |
      | true              | loading.normal.range = 47                                                  | 9862940        | 1.004611              | fail       |                  |
      | true              | environment = marine                                                       | 3608449        |                       | fail       | not granted      |
      | true              | material.group = aluminium; iiw.normal.fat = 50; loading.normal.range = 28 | 2.594677e7     |                       | fail       | not granted      |

  @clause-4.3.1
  Scenario: A vehicle spectrum that passes another standard fails here
    # The inputs are those of the M11 design guide, section 4.10.
    Given the changes thickness = 10; iiw.gamma_M = 1.15; iiw.normal.fat = 71
    And the normal spectrum:
      | range | cycles |
      | 100   | 3e4    |
      | 65    | 6e5    |
      | 34    | 8e6    |
      | 15    | 1e8    |
    Then the values are within 0.01 %:
      | normal.knee_range       | 36.1053 |
      | normal.damage           | 1.13002 |
      | normal.equivalent_range | 21.394  |
      | normal.utilisation      | 1.31232 |
    And the verdict is fail

  @clause-4.3.1
  Scenario: The Miner sum may reach 0.5, or 0.2 with a fluctuating mean
    Given the normal spectrum:
      | range | cycles |
      | 160   | 12500  |
      | 80    | 1e5    |
    Then these variations hold within 0.001 %:
      | loading.normal.repeats | iiw.fluctuating_mean | -> normal.damage | -> verdict |
      | 5                      |                      | 0.5              | pass       |
      | 5.01                   |                      | 0.501            | fail       |
      | 5                      | false                | 0.5              | pass       |
      | 2                      | true                 | 0.2              | pass       |
      | 2.01                   | true                 | 0.201            | fail       |

  @clause-4.3.1
  Scenario: One range above a flat knee makes all ranges count
    Given the changes iiw.fatigue_limit = true; loading.normal = {repeats: 1}
    Then these variations hold within 0.001 %:
      | loading.normal.spectrum                                              | changes                                                             | -> normal.damage | -> normal.utilisation |
      | [{range: 46, cycles: 1}, {range: 40, cycles: 1e9}]                   |                                                                     | 0                | 0.9832362             |
      | [{range: 46, cycles: 1}, {range: 40, cycles: 1e3}]                   |                                                                     | 0                | 0.04507138            |
      | [{range: 47, cycles: 1}, {range: 40, cycles: 1e9}]                   |                                                                     | 45.68778         | above 1               |
      | [{range: 46, cycles: 1}, {range: 40, cycles: 1e9}]                   | iiw.fatigue_limit =                                                 | 45.68778         | above 1               |
      | [{max: 60, min: -60, cycles: 1e6}, {max: 50, min: -50, cycles: 1e6}] | weld = none; iiw.normal.fat = 140; iiw.residual_stress_category = I | 0.1450197        |                       |

  @clause-4.3.1
  Scenario: A block without a range does no damage
    Given the normal spectrum:
      | range | cycles |
      | 80    | 2e5    |
      | 0     | 1e9    |
    Then "normal.damage" is 0.1

  @clause-4.3
  Scenario: Loads that cannot be assessed never pass
    Then these variations hold within 0.001 %:
      | loading.normal                                                     | -> verdict   | -> reason        |
      | {spectrum: [{max: 5, min: 5, cycles: 1e9}, {range: 0, cycles: 1}]} | undetermined |                  |
      | {equivalent_range: 10}                                             | undetermined | equivalent_range |
      | {history: [5, 5, 5]}                                               | undetermined |                  |

  @clause-4.3
  Scenario: Normal and shear stress together
    Given the changes loading.normal = {range: 50, cycles: 2e6}; loading.shear = {range: 45, cycles: 2e6}; iiw.shear.fat = 80
    Then these variations hold within 0.001 %:
      | iiw.proportional | changes                                                                                                                  | -> combined.interaction | -> combined.utilisation | -> check combined |
      | true             |                                                                                                                          | 0.707031                | 0.707031                | pass              |
      | false            |                                                                                                                          | 0.707031                | 1.414062                | fail              |
      |                  |                                                                                                                          | 0.707031                | 1.414062                | fail              |
      |                  | loading.normal.range = 40; loading.shear.range = 40                                                                      | 0.5                     | 1                       | pass              |
      |                  | material.group = aluminium; iiw.normal.fat = 25; iiw.shear.fat = 25; loading.normal.range = 15; loading.shear.range = 20 | 1                       | 1                       | pass              |
      | true             | loading.parallel = {range: 60, cycles: 2e6}; iiw.parallel.fat = 80                                                       | 0.8789062               |                         | pass              |
      | true             | loading.parallel = {range: 10, cycles: 2e6}; iiw.parallel.fat = 80                                                       | 0.707031                |                         | pass              |
      | true             | loading.parallel = {range: 60, cycles: 2e6}; iiw.parallel.fat = 80; loading.normal = ; iiw.normal =                      | 0.8789062               |                         | pass              |
      | true             | loading.shear = {spectrum: [{range: 80, cycles: 1e5}, {range: 40, cycles: 3.2e6}]}                                       | 0.9159306               |                         | pass              |
      |                  | loading.shear = ; iiw.shear =                                                                                            | unknown                 | unknown                 | not-applicable    |

  @clause-3.2
  Scenario: The report plots the design curve
    Then the plot "normal.sn_curve" has a series "Design curve" through (1e7, 46.78428) within 0.01 %
    And the plot "normal.sn_curve" has a series "Parent metal" through (1e7, 115.9647) within 0.01 %
