Feature: Edges of the rules for treated toes

  Background:
    Given the standard "iiw-hfmi@2016"
    And a location with:
      | material              | {group: steel, yield_strength: 355}                  |
      | thickness             | 20                                                   |
      | weld                  | {crack_site: toe, treatment: hfmi}                   |
      | iiw                   | {gamma_M: 1, normal: {fat: 80}}                      |
      | loading.normal        | {max: 50, min: 0, cycles: 1e6}                       |
      | weld.treatment_record | {accepted: true, groove_depth: 0.4, groove_width: 4} |
      | loading.extremes      | {max: 50, min: 0}                                    |

  @clause-2.7.2.1.2
  Scenario: Up to 25 mm the recalled thickness factor is not used
    Then these variations hold:
      | thickness | -> normal.thickness_factor | -> unverified rule    |
      | 24        | 1                          |                       |
      | 25        | 1                          | not: thickness_factor |
      | 25.01     | 0.99992001919              | thickness_factor      |

  @clause-2.7.2.1.1
  Scenario: The treated curve governs from the cross-over down to the smallest range
    # Class 50 becomes 56 at a ratio of 0.5. The curves cross at the square root of 56^5 / 50^3.
    Given the location has:
      | iiw.normal.fat | 50 |
    Then these variations hold:
      | loading.normal                                                | loading.extremes                                 | -> normal.fat | -> hfmi.as_welded_governs |
      | {max: 133, min: 66.5, cycles: 1e4}                            | {max: 133, min: 66.5}                            | 56            | true                      |
      | {max: 132.7532177839769, min: 66.37660889198845, cycles: 1e4} | {max: 132.7532177839769, min: 66.37660889198845} | 56            | false                     |
      | {max: 0.02, min: 0.01, cycles: 1e4}                           | {max: 0.02, min: 0.01}                           | 56            | false                     |

  @clause-2.7.2.1.5
  Scenario: The treated curve includes its start at 10,000 cycles
    # That is at 125 × 200^(1/5).
    Given the location has:
      | iiw.normal.fat          | 50  |
      | material.yield_strength | 960 |
    Then these variations hold:
      | loading.normal                                | loading.extremes                 | -> normal.fat | -> check hfmi.curve_range |
      | {max: 360.6749764768034, min: 0, cycles: 1e4} | {max: 360.6749764768034, min: 0} | 125           | pass                      |
      | {max: 360.7, min: 0, cycles: 1e4}             | {max: 360.7, min: 0}             | 125           | undetermined              |

  @clause-2.7.2.1.5
  Scenario: Beyond their knees both curves fall with slope 22, so the treated one stays the higher
    # The knees are at their closest here, 63.1 and 58.5 MPa, and the cycles are the most that may be given.
    Given the location has:
      | approach              | hot-spot                                                                               |
      | thickness             | 50                                                                                     |
      | geometry.toe_distance | 50                                                                                     |
      | weld.load_carrying    | true                                                                                   |
      | iiw                   | {gamma_M: 1, effective_thickness: true, misalignment: {factor: 1}, normal: {fat: 100}} |
    Then these variations hold:
      | loading.normal                 | loading.extremes | -> normal.fat | -> normal.utilisation |
      | {max: 2, min: 1, cycles: 1e30} | {max: 2, min: 1} | 100           | 0.1759764472          |

  @clause-2.6.3
  Scenario: No acceptance makes up for a groove under 0.1 mm
    Given the location has:
      | weld.treatment_record.deviation_accepted | true |
    Then these variations hold:
      | weld.treatment_record.groove_depth | -> hfmi.benefit |
      | 0.1                                | true            |
      | 0.099                              | false           |
