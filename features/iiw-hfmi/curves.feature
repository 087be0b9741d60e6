Feature: The S-N curve of an HFMI-treated toe

  Background:
    Given the standard "iiw-hfmi@2016"
    And a location with:
      | material              | {group: steel, yield_strength: 355}                  |
      | thickness             | 12                                                   |
      | weld                  | {crack_site: toe, treatment: hfmi}                   |
      | iiw                   | {gamma_M: 1, normal: {fat: 80}}                      |
      | loading.normal        | {max: 200, min: 20, cycles: 1e4}                     |
      | weld.treatment_record | {accepted: true, groove_depth: 0.4, groove_width: 4} |
      | loading.extremes      | {max: 200, min: 20}                                  |

  @clause-2.7.2.1.1
  Scenario: Worked cases at constant amplitude
    # The classes of the first four rows are Fuštar's, who gives about 72,000 cycles for the second cross-over.
    Then these variations hold within 0.001 %:
      | iiw.normal.fat | material.yield_strength | thickness | loading.normal.max | loading.normal.min | loading.extremes      | -> normal.fat | -> hfmi.classes_lost | -> normal.thickness_factor | -> hfmi.crossover_cycles | -> hfmi.as_welded_governs | -> normal.life |
      | 71             | 275                     | 12        | 200                | 20                 | {max: 200, min: 20}   | 112           | 0                    | 1                          | 65513.75                 | false                     | 186533.8       |
      | 90             | 275                     | 12        | 200                | 20                 | {max: 200, min: 20}   | 140           | 0                    | 1                          | 72759.31                 | false                     | 569256         |
      | 80             | 960                     | 10        | 400                | 40                 | {max: 400, min: 40}   | 180           | 0                    | 1                          | 4567.317                 | false                     | 62500          |
      | 90             | 960                     | 10        | 400                | 40                 | {max: 400, min: 40}   | 180           | 0                    | 1                          | 11048.54                 | false                     | 62500          |
      | 80             | 355                     | 12        | 200                | 20                 | {max: 200, min: 20}   | 125           | 0                    | 1                          | 70368.74                 | false                     | 323011.2       |
      | 80             | 690                     | 40        | 300                | 90                 | {max: 300, min: 90}   | 125           | 2                    | 0.9102821                  | 49464.07                 | false                     | 93403.6        |
      | 90             | 960                     | 10        | 400                | 200                | {max: 400, min: 200}  | 125           | 3                    | 1                          | 170225.1                 | false                     | 190734.9       |
      | 71             | 460                     | 12        | 90                 | 9                  | {max: 90, min: 9}     | 125           | 0                    | 1                          | 28750.31                 | false                     | 1.174578e8     |
      | 80             | 355                     | 12        | 280                | 140                | {max: 280, min: 140}  | 90            | 3                    | 1                          | 826772.6                 | true                      | 373177.8       |
      | 80             | 460                     | 12        | -10                | -190               | {max: -10, min: -190} | 140           | 0                    | 1                          | 30077.7                  | false                     | 569256         |

  @clause-2.7.2.1.1
  Scenario: The better curve verifies a block
    Given "loading.extremes" is set to {max: 280, min: 0}
    Then these variations hold within 0.001 %:
      | loading.normal                      | changes                  | -> normal.utilisation | -> hfmi.crossover_range | -> note           | -> verdict |
      | {max: 200, min: 20, cycles: 2e5}    |                          | 0.9085786             | 244.1406                | not: curves cross | pass       |
      | {max: 200, min: 20, cycles: 4e5}    |                          | 1.043683              |                         |                   | fail       |
      | {max: 280, min: 140, cycles: 2.5e5} |                          | 0.875                 | 107.3918                | curves cross      | pass       |
      | {max: 80, min: 0, cycles: 1e9}      | iiw.fatigue_limit = true | 1.088637              |                         | not granted       | fail       |
      | {max: 280, min: 140, cycles: 2.5e5} | iiw.gamma_M = 1.25       | 1.09375               |                         |                   | fail       |

  @clause-2.7.2.1.5
  Scenario: A spectrum has slopes 5 and 9, and a Miner limit of 0.5
    Given the changes material.yield_strength = 460; thickness = 20; loading.extremes = {max: 300, min: 10}
    And the normal spectrum:
      | max | min | cycles |
      | 300 | 30  | 1e4    |
      | 200 | 20  | 1e5    |
      | 100 | 10  | 5e6    |
    Then the values are within 0.001 %:
      | normal.fat              | 140       |
      | normal.knee_range       | 101.4692  |
      | normal.damage           | 0.4789472 |
      | normal.equivalent_range | 115.0571  |
      | normal.utilisation      | 0.9914334 |
    And the verdict is pass
    And these variations hold:
      | changes                                                                                     | -> normal.fat | -> verdict |
      | loading.normal.repeats = 1.05                                                               | 140           | fail       |
      | loading.normal.spectrum = [{max: 200, min: 20, cycles: 1}, {max: 200, min: 60, cycles: 1}]  | 112           |            |
      | loading.normal.spectrum = [{max: 200, min: 20, cycles: 1}, {max: 200, min: 190, cycles: 1}] | 80            |            |

  @clause-2.6.2
  Scenario: The parent plate is checked by itself
    Given the changes material.yield_strength = 960; loading.normal = {max: 170, min: 0, cycles: 2e6}; loading.extremes.min = 0
    Then these variations hold within 0.001 %:
      | changes                                                                                 | -> check normal.fatigue | -> check normal.parent_metal | -> utilisation of check normal.parent_metal |
      |                                                                                         | pass                    | fail                         | 1.0625                                      |
      | loading.normal.max = 160                                                                | pass                    | pass                         | 1                                           |
      | iiw.misalignment.factor = 1.2                                                           | fail                    | fail                         | 1.275                                       |
      | approach = hot-spot; iiw.normal = {fat: 100, structural_factor: 1.7}; iiw.gamma_F = 1.2 |                         | pass                         | 0.75                                        |
      | weld = {crack_site: toe}                                                                | fail                    | not-applicable               |                                             |

  @clause-2.7.2.1.5
  Scenario: The treated curve starts at 10,000 cycles
    Given the changes material.yield_strength = 960; iiw.normal.fat = 50; loading.extremes = {max: 700, min: 0}
    Then these variations hold within 0.001 %:
      | loading.normal                                                             | -> check hfmi.curve_range |
      | {spectrum: [{max: 360, min: 0, cycles: 1}, {max: 100, min: 0, cycles: 1}]} | pass                      |
      | {spectrum: [{max: 361, min: 0, cycles: 1}, {max: 100, min: 0, cycles: 1}]} | undetermined              |
      | {max: 400, min: 0, cycles: 1}                                              | undetermined              |
      | {max: 600, min: 0, cycles: 1}                                              | not-applicable            |

  @clause-2.7.2.2
  Scenario: Worked cases with local stresses
    # Nominal 300/30 MPa with K_s = 1.2, raised to 1.4; nominal 250/25 MPa with K_s = 1.3 and K_w = 1.5, raised to 1.6.
    Given the changes thickness = 10; iiw.misalignment.factor = 1; weld.load_carrying = false; loading.extremes = {max: 500, min: 0}
    Then these variations hold within 0.001 %:
      | approach | material.yield_strength | iiw.normal                                  | iiw.notch                      | loading.normal                        | -> normal.fat | -> normal.life | -> hfmi.crossover_cycles |
      | hot-spot | 960                     | {fat: 100, structural_factor: 1.2}          |                                | {max: 360, min: 36, cycles: 1e4}      | 250           | 253087.7       | 6585.38                  |
      | notch    | 690                     | {structural_factor: 1.3, notch_factor: 1.5} | {radius: 1, stress: principal} | {max: 487.5, min: 48.75, cycles: 1e4} | 400           | 912222.3       | 26726.92                 |

  @clause-2.7.2.2
  Scenario: The stress limits are on nominal stress, and misalignment still counts
    Given the changes approach = hot-spot; iiw.normal = {detail: HS3}; loading.normal = {max: 426, min: 42, cycles: 1e4}; loading.extremes = {max: 426, min: 20}
    Then these variations hold within 0.001 %:
      | changes                                                                    | -> hfmi.benefit | -> normal.effective_misalignment |
      | iiw.normal.structural_factor = 1.5                                         | true            | 1.2                              |
      | iiw.normal.structural_factor = 1.49                                        | false           | 1.2                              |
      | iiw.normal.structural_factor = 1.5; loading.extremes.max = 427             | false           |                                  |
      | iiw.normal.structural_factor = 2; loading.extremes = {max: 426, min: -213} | true            |                                  |
      | iiw.normal.structural_factor = 2; loading.extremes = {max: 426, min: -214} | false           |                                  |

  @clause-2.7.2.1.1
  Scenario: The plot shows both curves and where they cross
    Then the plot "normal.sn_curve" has a series "HFMI treated" through (1e7, 90.59746) within 0.01 %
    And the plot "normal.sn_curve" has a series "As welded" through (1e7, 46.78428) within 0.01 %
    And the plot "normal.sn_curve" has a series "Cross-over" through (70368.74, 244.1406) within 0.01 %
