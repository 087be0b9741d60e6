Feature: Edges of the rules

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | thickness      | 20                                  |
      | weld           | {crack_site: toe}                   |
      | iiw            | {gamma_M: 1, normal: {fat: 80}}     |
      | loading.normal | {max: 50, min: 0, cycles: 1e6}      |

  @clause-3.2
  Scenario: A range on the knee is not below the fatigue limit
    # The knee of class 80 is at 80 × 0.2^(1/3). In a spectrum, half of it adds 0.5^5 to the damage.
    Given the location has:
      | iiw.fatigue_limit | true |
    Then these variations hold:
      | loading.normal                                                                                 | -> normal.life | -> normal.damage |
      | {range: 46.784283811401, cycles: 1e6}                                                          | 10000000       | 0.1              |
      | {spectrum: [{range: 46.78428381140586, cycles: 1e7}, {range: 23.39214190570293, cycles: 1e7}]} |                | 1.03125          |
      | {spectrum: [{range: 46.78, cycles: 1e7}, {range: 23.39, cycles: 1e7}]}                         |                | 0                |

  @clause-3.2
  Scenario: Nor is a range on the parent metal's knee
    # That knee is at 160 × 0.2^(1/5), and gains nothing from the stress ratio. Half of it adds 0.5^9.
    Given the location has:
      | iiw.fatigue_limit            | true            |
      | weld                         | none            |
      | iiw.normal                   | {detail: "111"} |
      | iiw.residual_stress_category | I               |
    Then these variations hold:
      | loading.normal                                                                                                             | -> normal.damage |
      | {spectrum: [{amplitude: 57.982373094215646, mean: 0, cycles: 1e7}, {amplitude: 28.991186547107823, mean: 0, cycles: 1e7}]} | 1.001953125      |
      | {spectrum: [{amplitude: 57.98, mean: 0, cycles: 1e7}, {amplitude: 28.99, mean: 0, cycles: 1e7}]}                           | 0                |

  @clause-3.4
  Scenario: The plate beside a notch is damaged from its knee on
    Given the location has:
      | approach                | notch                                                                          |
      | iiw                     | {gamma_M: 1, notch: {radius: 1, stress: principal}, misalignment: {factor: 1}} |
      | iiw.fatigue_limit       | true                                                                           |
      | iiw.normal.notch_factor | 2                                                                              |
    Then these variations hold:
      | loading.normal                                                                                   | -> utilisation of check normal.parent_metal |
      | {spectrum: [{range: 231.92949237686258, cycles: 1e7}, {range: 115.96474618843129, cycles: 1e7}]} | 1.1491467151                                |

  @clause-3.2
  Scenario: A curve parallel to that of the parent metal never crosses it
    Given the location has:
      | weld | none |
    Then these variations hold:
      | iiw.normal                | -> normal.slope | -> normal.parent_crossing_cycles |
      | {detail: "111", fat: 140} | 5               | unknown                          |

  @clause-4.3
  Scenario: The smallest range is assessed; none uses up nothing, whatever the class, but is no pass
    Then these variations hold:
      | loading.normal.max | iiw.normal.fat | -> normal.utilisation | -> verdict   | -> check normal.scope.stress_range |
      | 0.5                | 80             | 0.0049606282874       | pass         | pass                               |
      | 0                  | 80             | 0                     | undetermined | not-applicable                     |
      | 0                  |                | 0                     | undetermined |                                    |

  @clause-3.8.2
  Scenario: A declared factor covers a kink in compression, but not a larger offset
    Given the location has:
      | loading.normal.min      | -50 |
      | geometry.peak_deviation | 1   |
      | iiw.misalignment.factor | 1.2 |
    Then these variations hold:
      | geometry.misalignment | -> normal.misalignment_factor |
      | 1                     | 1.2                           |
      | 4                     | 1.6                           |

  @clause-1.2
  Scenario: The nominal stress behind a local one
    Given the location has:
      | approach   | notch                                                                          |
      | iiw        | {gamma_M: 1, notch: {radius: 1, stress: principal}, misalignment: {factor: 1}} |
      | iiw.normal | {structural_factor: 1.25, notch_factor: 2}                                     |
    Then these variations hold:
      | approach | -> normal.nominal_range |
      | notch    | 20                      |

  @clause-3.5.1
  Scenario: The stress ratio of a relieved weld
    # A cycle wholly in compression counts as one with a ratio of -1.
    Given the location has:
      | weld.stress_relieved         | true |
      | iiw.residual_stress_category | I    |
    Then these variations hold:
      | loading.normal.max | loading.normal.min | -> normal.stress_ratio_factor | -> normal.highest_ratio |
      | 50                 | -25                | 1.4                           | -0.5                    |
      | 0                  | -50                | 1.6                           | -1                      |
      | -0.5               | -50                | 1.6                           | -1                      |

  @clause-3.5.2
  Scenario: Up to 25 mm there is no factor, so no exponent is assumed
    Then these variations hold:
      | thickness | -> normal.thickness_factor | -> assumption           |
      | 24        | 1                          |                         |
      | 25        | 1                          | not: thickness_exponent |
      | 25.01     | 0.99988003119              | thickness_exponent      |

  @clause-3.5.2
  Scenario: The lowest exponent at a toe is 0.1
    Given the location has:
      | thickness | 50 |
    Then these variations hold:
      | iiw.normal.thickness_exponent | -> normal.thickness_factor |
      | 0.1                           | 0.93303299154              |
      | 0.099                         | unknown                    |

  @clause-3.8
  Scenario: The shortest inclusion limits the class
    Given the location has:
      | iiw.normal.fat | 112 |
    Then these variations hold:
      | weld.imperfections                          | -> normal.fat |
      | {inclusion_length: 0.1, largest_width: 0.1} | 100           |

  @clause-3.5.3
  Scenario: A treatment that gains no more than the stress ratio does is not counted
    Given the location has:
      | loading.normal               | {max: 50, min: -50, cycles: 1e6} |
      | loading.extremes             | {max: 50, min: -50}              |
      | material.yield_strength      | 275                              |
      | iiw.residual_stress_category | II                               |
    Then these variations hold:
      | weld.treatment | -> normal.improved | -> normal.fat | -> normal.design_strength |
      | ground         | false              | 80            | 104                       |
      | hammer-peened  | false              | 80            | 104                       |

  @clause-3.8.2
  Scenario: Small misalignments, and none
    # An offset gives 1 + 3 e/t, and ovality at the major axis 1 + 1.5 (Dmax - Dmin)/t.
    Then these variations hold:
      | changes                                               | -> normal.load_factor | -> assumption      |
      | geometry.misalignment = 1                             | 1.15                  |                    |
      | geometry = {misalignment: 0, adjoining_thickness: 10} | 1                     | not: bending_share |
      | iiw.misalignment.factor = 1.05                        | 1.05                  |                    |
      | iiw.misalignment = {factor: 1.2, bending_share: 0.05} | 1.19                  |                    |
      | geometry.ovality = 2                                  | 1.15                  |                    |

  @clause-1.3
  Scenario: A block that gives only its range does not hide the peaks of the others
    Then these variations hold:
      | loading.normal                                                           | -> check normal.scope.stated_peak | -> verdict   |
      | {spectrum: [{max: 355, min: 345, cycles: 9}, {range: 10, cycles: 9}]}    | pass                              | pass         |
      | {spectrum: [{max: -345, min: -356, cycles: 9}, {range: 10, cycles: 9}]}  | undetermined                      | undetermined |
      | {spectrum: [{max: 0.02, min: 0, cycles: 9}, {range: 10, cycles: 9}]}     | pass                              | pass         |
      | {spectrum: [{range: 20, cycles: 9}, {range: 10, cycles: 9}]}             | not-applicable                    | pass         |
