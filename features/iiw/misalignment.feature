Feature: Misalignment

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 355, elastic_modulus: 210000, poisson_ratio: 0.3} |
      | thickness      | 12                                                                               |
      | weld           | {crack_site: toe, treatment: as-welded}                                          |
      | iiw            | {gamma_M: 1, normal: {fat: 80}}                                                  |
      | loading.normal | {max: 100, min: 0, cycles: 1e6}                                                  |

  @clause-3.8.2
  Scenario: Offset and kink add up, and the class covers a part
    Given the changes geometry = {misalignment: 1.8, peak_deviation: 2}; iiw.misalignment = {joint: butt, half_span: 300, ends: fixed}
    Then the values are within 0.001 %:
      | offset_factor                 | 1.45     |
      | normal.kink_factor            | 1.39023  |
      | normal.misalignment_factor    | 1.84023  |
      | normal.effective_misalignment | 1.41556  |
      | normal.life                   | 361006.6 |

  @clause-3.8.2
  Scenario: What the nominal classes cover
    Given "iiw.misalignment.factor" is set to 2
    Then these variations hold within 0.001 %:
      | iiw.misalignment.joint | changes                                                          | -> normal.load_factor |
      | shop-butt              |                                                                  | 1.73913               |
      | butt                   |                                                                  | 1.538462              |
      | cruciform              |                                                                  | 1.37931               |
      | attachment             |                                                                  | 1.6                   |
      |                        |                                                                  | 2                     |
      | cruciform              | iiw.normal = {detail: "214"}                                     | 1.538462              |
      |                        | iiw.normal = {detail: "511"}; geometry.attachment_thickness = 10 | 1.666667              |
      | butt                   | iiw.misalignment.factor = 1.1                                    | 1                     |
      | butt                   | iiw.misalignment.factor =                                        | 1                     |
      | butt                   | geometry.misalignment = 6                                        | 1.923077              |
      | attachment             | iiw.misalignment.bending_share = 0.25                            | 1.45                  |
      | cruciform              | approach = hot-spot                                              | 1.904762              |

  @clause-3.8.2
  Scenario: Local stresses take a default
    Given "approach" is set to hot-spot
    Then these variations hold within 0.001 %:
      | iiw.misalignment.joint | changes                                                                                      | -> normal.effective_misalignment |
      | shop-butt              |                                                                                              | 1.1                              |
      | butt                   |                                                                                              | 1.25                             |
      | cruciform              |                                                                                              | 1.4                              |
      | attachment             |                                                                                              | 1.2                              |
      |                        |                                                                                              | 1.4                              |
      |                        | iiw.normal = {detail: HS1}                                                                   | 1.25                             |
      | shop-butt              | iiw.normal = {detail: HS1}                                                                   | 1.1                              |
      |                        | iiw.normal = {detail: HS3}                                                                   | 1.2                              |
      | attachment             | thickness = 50                                                                               | 1.1                              |
      | cruciform              | iiw.misalignment.permitted_offset = 1.2                                                      | 1.25                             |
      | cruciform              | iiw.misalignment.permitted_offset = 3                                                        | 1.4                              |
      | cruciform              | geometry.misalignment = 0                                                                    | 1.4                              |
      | cruciform              | geometry.misalignment = 4                                                                    | 1.904762                         |
      | cruciform              | geometry = {misalignment: 0, kink_angle: 0}                                                  | 1                                |
      | butt                   | geometry = {misalignment: 0.6, peak_deviation: 0}                                            | 1.095238                         |
      | butt                   | approach = notch; iiw.notch = {radius: 1, stress: principal}; iiw.normal = {notch_factor: 2} | 1.25                             |

  @clause-6.3
  Scenario: Offsets
    Given "geometry.misalignment" is set to 1.2
    Then these variations hold within 0.001 %:
      | iiw.misalignment                      | changes                                         | -> offset_factor |
      |                                       |                                                 | 1.3              |
      |                                       | geometry.misalignment = 0                       | 1                |
      | {restraint: 3}                        |                                                 | 1.15             |
      | {near_support: 100, far_support: 300} |                                                 | 1.15             |
      | {near_support: 100}                   |                                                 | unknown          |
      |                                       | geometry.adjoining_thickness = 48               | 1.066667         |
      |                                       | geometry.adjoining_thickness = 12               | 1.3              |
      |                                       | geometry.adjoining_thickness = 11.9             | unknown          |
      | {seam: girth}                         |                                                 | 1.32967          |
      | {seam: girth}                         | geometry.adjoining_thickness = 48               | 1.07326          |
      | {seam: longitudinal}                  | geometry.adjoining_thickness = 48               | 1.199958         |
      | {joint: cruciform}                    | geometry.leg_length = 8; weld.crack_site = root | 1.06             |
      | {joint: cruciform}                    | geometry.leg_length = 8                         | 1.3              |

  @clause-6.3
  Scenario: Kinks
    Then these variations hold within 0.001 %:
      | geometry                               | iiw.misalignment                                              | changes                                    | -> normal.kink_factor |
      | {peak_deviation: 2}                    |                                                               |                                            | 2                     |
      | {peak_deviation: 0.5}                  |                                                               |                                            | 1.25                  |
      | {peak_deviation: 2}                    | {ends: fixed}                                                 |                                            | 1.5                   |
      | {peak_deviation: 2}                    | {half_span: 300}                                              |                                            | 1.505528              |
      | {peak_deviation: 2}                    | {half_span: 300, bending_share: 0.75}                         |                                            | 1.780465              |
      | {peak_deviation: 2}                    | {half_span: 300, bending_share: 1}                            |                                            | 2                     |
      | {peak_deviation: 2}                    | {half_span: 300}                                              | approach = hot-spot                        | 2                     |
      | {peak_deviation: 2}                    | {seam: longitudinal, ends: fixed}                             |                                            | 1.549451              |
      | {peak_deviation: 2}                    | {seam: longitudinal, half_span: 300}                          |                                            | 1.57731               |
      | {kink_angle: 0.5}                      | {near_support: 100, far_support: 300}                         |                                            | 1.327249              |
      | {kink_angle: 0.5}                      | {near_support: 100, far_support: 300, cross_plate_held: true} |                                            | 1.002182              |
      | {kink_angle: 0.5, peak_deviation: 0}   | {near_support: 100, far_support: 300}                         |                                            | 1.327249              |
      | {kink_angle: 0, peak_deviation: 2}     |                                                               |                                            | 2                     |
      | {kink_angle: 0.5, peak_deviation: 0.5} | {near_support: 100, far_support: 300}                         |                                            | unknown               |
      | {peak_deviation: 2}                    |                                                               | loading.normal.min = -1                    | unknown               |
      | {peak_deviation: 2}                    |                                                               | loading.normal = {range: 100, cycles: 1e6} | unknown               |
      | {peak_deviation: 0, kink_angle: 0}     |                                                               | loading.normal.min = -1                    | 1                     |

  @clause-6.3
  Scenario: Ovality
    Given "geometry" is set to {ovality: 4, diameter: 1200}
    Then these variations hold within 0.001 %:
      | iiw.misalignment              | -> ovality_factor | -> normal.misalignment_factor |
      |                               | 1.5               | 1.5                           |
      | {oval_angle: 30}              | 1.25              |                               |
      | {oval_angle: 90}              | 1.5               |                               |
      | {pressure: 2, oval_angle: 30} | 1.046875          |                               |
      | {factor: 1.2}                 |                   | 1.5                           |
