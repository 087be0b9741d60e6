Feature: Classes of an HFMI-treated toe

  Background:
    Given the standard "iiw-hfmi@2016"
    And a location with:
      | material              | {group: steel, yield_strength: 355}                  |
      | thickness             | 12                                                   |
      | weld                  | {crack_site: toe, treatment: hfmi}                   |
      | iiw                   | {gamma_M: 1, normal: {fat: 80}}                      |
      | loading.normal        | {max: 100, min: 10, cycles: 1e5}                     |
      | weld.treatment_record | {accepted: true, groove_depth: 0.4, groove_width: 4} |
      | loading.extremes      | {max: 100, min: 0}                                   |

  @clause-2.7.2.1.3
  Scenario: Steps by yield strength, up to class 180
    Then these variations hold within 0.001 %:
      | material.yield_strength | iiw.normal.fat | -> normal.fat |
      | 235                     | 50             | 80            |
      | 355                     | 50             | 80            |
      | 355                     | 56             | 90            |
      | 355                     | 63             | 100           |
      | 355                     | 71             | 112           |
      | 355                     | 80             | 125           |
      | 355                     | 90             | 140           |
      | 356                     | 50             | 90            |
      | 550                     | 50             | 90            |
      | 550                     | 56             | 100           |
      | 550                     | 63             | 112           |
      | 550                     | 71             | 125           |
      | 550                     | 80             | 140           |
      | 550                     | 90             | 160           |
      | 551                     | 50             | 100           |
      | 750                     | 50             | 100           |
      | 750                     | 56             | 112           |
      | 750                     | 63             | 125           |
      | 750                     | 71             | 140           |
      | 750                     | 80             | 160           |
      | 750                     | 90             | 180           |
      | 751                     | 50             | 112           |
      | 950                     | 50             | 112           |
      | 950                     | 56             | 125           |
      | 950                     | 63             | 140           |
      | 950                     | 71             | 160           |
      | 950                     | 80             | 180           |
      | 950                     | 90             | 180           |
      | 951                     | 50             | 125           |
      | 960                     | 50             | 125           |
      | 960                     | 56             | 140           |
      | 960                     | 63             | 160           |
      | 960                     | 71             | 180           |
      | 960                     | 80             | 180           |
      | 960                     | 90             | 180           |

  @clause-2.7.2.1.1
  Scenario: A class between two rungs takes the lower
    Then these variations hold within 0.001 %:
      | iiw.normal.fat | -> normal.fat |
      | 55.9           | 80            |
      | 62.9           | 90            |
      | 70.9           | 100           |
      | 79.9           | 112           |
      | 89.9           | 125           |

  @clause-2.7.2.1.4
  Scenario: The stress ratio takes classes off
    Given "iiw.normal.fat" is set to 50
    Then these variations hold within 0.001 %:
      | loading.normal.min | -> hfmi.classes_lost | -> normal.fat |
      | 0                  | 0                    | 80            |
      | 15                 | 0                    | 80            |
      | 15.1               | 1                    | 71            |
      | 28                 | 1                    | 71            |
      | 28.1               | 2                    | 63            |
      | 40                 | 2                    | 63            |
      | 40.1               | 3                    | 56            |
      | 52                 | 3                    | 56            |

  @clause-2.7.2.1.3
  Scenario: The readings taken are stated
    Then these variations hold within 0.001 %:
      | material.yield_strength | -> assumption         |
      | 355                     | exactly 355           |
      | 354                     | not: exactly 355      |
      | 950                     | not: cap of class 180 |
      | 951                     | cap of class 180      |

  @clause-2.7.2.1.2
  Scenario: Thickness
    Then these variations hold within 0.001 %:
      | thickness | changes                                                                                   | -> normal.design_strength |
      | 25        |                                                                                           | 125                       |
      | 25.1      |                                                                                           | 124.9002                  |
      | 50        | iiw.effective_thickness = true; geometry.toe_distance = 40                                | 108.8188                  |
      | 12        | iiw.residual_stress_category = II; loading.normal.min = -100; loading.extremes.min = -100 | 125                       |
      | 12        | iiw.gamma_M = 1.25                                                                        | 100                       |

  @clause-2.7.2.2
  Scenario: Hot-spot classes and the least structural factor
    Given the changes approach = hot-spot; iiw.normal.fat = 100
    Then these variations hold within 0.001 %:
      | material.yield_strength | weld.load_carrying | changes                            | -> normal.fat | -> hfmi.uplift |
      | 235                     | true               |                                    | 140           | 1              |
      | 355                     | false              |                                    | 160           | 1              |
      | 356                     | true               |                                    | 160           | 1              |
      | 550                     | false              |                                    | 180           | 1              |
      | 551                     | true               |                                    | 180           | 1              |
      | 750                     | false              |                                    | 200           | 1.15           |
      | 751                     | true               |                                    | 200           | 1.15           |
      | 950                     | false              |                                    | 225           | 1.25           |
      | 951                     | true               |                                    | 225           | 1.25           |
      | 960                     | false              |                                    | 250           | 1.4            |
      | 355                     |                    |                                    | 140           |                |
      | 355                     | false              | iiw.normal.fat = 90                | 140           |                |
      | 355                     | false              | iiw.normal.fat = 89.9              | 89.9          |                |
      | 960                     | false              | loading.normal.min = 50            | 180           | 1.4            |
      | 960                     | false              | iiw.normal.structural_factor = 1.5 | 250           | 1              |

  @clause-2.7.2.3
  Scenario: Notch classes
    Given the changes approach = notch; thickness = 40; iiw.normal = {notch_factor: 2}; iiw.notch = {radius: 1, stress: principal}
    Then these variations hold within 0.001 %:
      | material.yield_strength | changes                      | -> normal.design_strength | -> hfmi.uplift |
      | 355                     |                              | 320                       | 1              |
      | 356                     |                              | 360                       | 1              |
      | 551                     |                              | 400                       | 1.15           |
      | 751                     |                              | 450                       | 1.25           |
      | 951                     |                              | 500                       | 1.4            |
      | 951                     | weld.load_carrying = true    | 500                       | 1.25           |
      | 355                     | loading.normal.min = 20      | 280                       |                |
      | 355                     | loading.normal.min = 30      | 250                       |                |
      | 355                     | iiw.notch.stress = von-mises | 200                       |                |

  @clause-2.6.3
  Scenario: A weld of quality level C gains nothing
    Then these variations hold:
      | weld.fatigue_quality_level | -> hfmi.benefit | -> note                   |
      | C63                        | false           | quality level B           |
      | B90                        | true            | not: in their place       |

  @clause-2.7.2.1.5
  Scenario: A pass that rests on the doubted slope of 22 says so
    # Class 125 has its knee at 90.597. At 1e8 cycles slope 9 allows 70.146, and slope 22 allows 81.594.
    Then these variations hold within 0.01 %:
      | loading.normal                 | -> hfmi.cautious_utilisation | -> verdict | -> condition     |
      | {max: 70, min: 0, cycles: 1e8} | 0.99792                      | pass       | not: slope of 22 |
      | {max: 71, min: 0, cycles: 1e8} | 1.01218                      | pass       | slope of 22      |
      | {max: 82, min: 0, cycles: 1e8} | 1.16899                      | fail       | not: slope of 22 |
      | {max: 82, min: 0, cycles: 1e7} | unknown                      | pass       | not: slope of 22 |
