Feature: Choosing a class, and the scope

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 355}     |
      | thickness      | 20                                      |
      | weld           | {crack_site: toe, treatment: as-welded} |
      | iiw            | {gamma_M: 1, normal: {fat: 80}}         |
      | loading.normal | {max: 100, min: 0, cycles: 1e6}         |

  @clause-3.2
  Scenario: A recalled class is marked, and a declared one is the way out
    Given the changes iiw.normal = {detail: "521"}; geometry.attachment_length = 100
    Then these variations hold within 0.001 %:
      | changes                                               | -> normal.fat | -> note            | -> unverified rule | -> condition          |
      |                                                       | 71            | your own copy      | 521                | carried round the end |
      | iiw.normal.detail = "513"                             | 71            | not: your own copy |                    |                       |
      | iiw.normal.detail = "513"; material.group = aluminium | 25            | your own copy      |                    |                       |
      | iiw.normal = {fat: 71, thickness_exponent: 0.3}       | 71            | not: your own copy | not: 521           | the submitter's       |
      | iiw.normal.fat = 71                                   | 71            | not: your own copy |                    | not: is above         |
      | iiw.normal.fat = 80                                   | 80            |                    |                    | is above              |

  @clause-3.2
  Scenario: What a detail needs is never guessed
    Then these variations hold within 0.001 %:
      | iiw.normal      | changes                                              | -> normal.fat | -> verdict   | -> missing        | -> reason         |
      |                 |                                                      | unknown       | undetermined |                   | iiw.normal.detail |
      | {detail: "521"} |                                                      | unknown       | undetermined | attachment_length |                   |
      | {detail: "216"} |                                                      | unknown       | undetermined | root_inspected    |                   |
      | {detail: "331"} |                                                      | unknown       | undetermined |                   | 411               |
      | {detail: "221"} | geometry.taper_slope = 0                             | unknown       | undetermined |                   | not classified    |
      | {detail: "731"} | weld.treatment =                                     | unknown       | undetermined | toe_ground        |                   |
      | {detail: "731"} |                                                      | 71            |              |                   |                   |
      | {detail: "731"} | weld.treatment = ground                              | 80            |              |                   |                   |
      | {detail: "731"} | weld.treatment = ground; geometry.toe_ground = false | unknown       | undetermined |                   | toe_ground        |

  @clause-3.2
  Scenario: A detail must suit the stress, the crack site and the weld
    Given the changes loading.normal.max = 30; iiw.normal.fat =
    Then these variations hold within 0.001 %:
      | iiw.normal.detail | changes                                         | -> check normal.detail.stress | -> check normal.detail.crack_site | -> check normal.detail.penetration | -> check normal.detail.root | -> verdict   |
      | S2                |                                                 | undetermined                  |                                   |                                    |                             | undetermined |
      | HS3               |                                                 | undetermined                  |                                   |                                    |                             | undetermined |
      | "412"             | approach = hot-spot                             | undetermined                  |                                   |                                    |                             | undetermined |
      | "111"             |                                                 | pass                          | undetermined                      |                                    |                             | undetermined |
      | "111"             | weld.crack_site = base                          | pass                          | pass                              |                                    |                             | pass         |
      | "413"             | weld.crack_site = root; weld.penetration = full |                               | undetermined                      |                                    |                             | undetermined |
      | "412"             | weld.crack_site = root; weld.penetration = full |                               | pass                              |                                    |                             | pass         |
      | "414"             |                                                 |                               | pass                              |                                    |                             | pass         |
      | "412"             | weld.penetration = full                         |                               |                                   | pass                               | not-applicable              | pass         |
      | "412"             | weld.penetration = partial                      |                               |                                   | undetermined                       |                             | undetermined |
      | "413"             |                                                 |                               |                                   |                                    | undetermined                | undetermined |
      | "413"             | weld.penetration = fillet                       |                               |                                   | not-applicable                     | undetermined                | undetermined |
      | "413"             | weld.penetration = full                         |                               |                                   |                                    | pass                        | pass         |
      | "611"             |                                                 |                               |                                   |                                    | undetermined                | undetermined |
      | "611"             | weld.crack_site = root                          |                               |                                   |                                    | not-applicable              | pass         |
      | "612"             |                                                 |                               |                                   |                                    | undetermined                | undetermined |
      | "614"             |                                                 |                               |                                   |                                    | undetermined                | undetermined |
      | "812"             |                                                 |                               |                                   |                                    | undetermined                | undetermined |
      | "832"             |                                                 |                               |                                   |                                    | undetermined                | undetermined |
      | HS6               | approach = hot-spot                             |                               |                                   |                                    | undetermined                | undetermined |
      | HS7               | approach = hot-spot                             |                               |                                   |                                    | undetermined                | undetermined |

  @clause-3.2
  Scenario: Welded details need a weld, and unwelded ones none
    Then these variations hold within 0.001 %:
      | iiw.normal      | weld                   | -> check normal.detail.weld |
      | {detail: "111"} | none                   | not-applicable              |
      | {detail: "111"} | {crack_site: base}     | pass                        |
      | {detail: "111"} | {treatment: as-welded} | undetermined                |
      | {detail: "412"} | none                   | undetermined                |
      | {detail: "412"} | {crack_site: toe}      | not-applicable              |

  @clause-3.2
  Scenario: Another location may check the root
    Given the changes iiw.normal = {detail: "413"}; loading.normal.max = 30
    And another location "root" like the first, but:
      | iiw.normal      | {detail: "414"} |
      | weld.crack_site | root            |
    And "weld.root_location" is set to root
    Then the check "normal.detail.root" passes
    And the submission's verdict is pass

  @clause-3.2
  Scenario: A declared class may not exceed the highest of the recommendations
    Then these variations hold within 0.001 %:
      | iiw.normal.fat | changes                                                                               | -> normal.fat | -> refusal |
      | 160            |                                                                                       | 160           |            |
      | 161            |                                                                                       |               | highest    |
      | 71             | material.group = aluminium                                                            | 71            |            |
      | 72             | material.group = aluminium                                                            |               | highest    |
      | 80             | loading.shear = {range: 1, cycles: 1}; iiw.shear.fat = 100                            | 80            |            |
      | 80             | loading.shear = {range: 1, cycles: 1}; iiw.shear.fat = 101                            |               | highest    |
      | 25             | loading.shear = {range: 1, cycles: 1}; iiw.shear.fat = 36; material.group = aluminium | 25            |            |
      | 25             | loading.shear = {range: 1, cycles: 1}; iiw.shear.fat = 37; material.group = aluminium |               | highest    |
      | 225            | approach = notch; iiw.notch = {radius: 1, stress: principal}                          | 225           |            |
      | 225            | approach = notch; iiw.notch = {radius: 1, stress: von-mises}                          |               | highest    |

  @clause-3.2
  Scenario: A class within the limit leaves no finding
    Then the check "normal.declared_class" does not apply

  @clause-1.3
  Scenario: Materials and approaches
    Given "iiw.normal.fat" is set to 71
    Then these variations hold within 0.001 %:
      | changes                           | -> check scope.material | -> check scope.yield_strength | -> check scope.approach |
      | material.group = fine-grain-steel | pass                    | pass                          | pass                    |
      | material.group = weathering-steel | pass                    |                               |                         |
      | material.group = austenitic-steel | pass                    |                               |                         |
      | material.group = aluminium        | pass                    |                               |                         |
      | material.group = stainless-steel  | undetermined            |                               |                         |
      | material.group = cast-steel       | undetermined            |                               |                         |
      | material.yield_strength = 960     |                         | pass                          |                         |
      | material.yield_strength = 961     |                         | undetermined                  |                         |
      | material.yield_strength =         |                         | undetermined                  |                         |
      | approach = local                  |                         |                               | undetermined            |

  @clause-1.3
  Scenario: Low-cycle fatigue is outside the method
    Given the changes material.yield_strength = 300; loading.normal = {max: 100, min: 0, cycles: 10}
    Then these variations hold within 0.001 %:
      | changes                                                                           | -> check normal.scope.stress_range | -> check normal.scope.peak_stress | -> check scope.extreme_stress | -> verdict   | -> condition     |
      | loading.normal.max = 300; loading.normal.min = -150                               | pass                               | pass                              | not-applicable                | pass         | not: Only ranges |
      | loading.normal.max = 300; loading.normal.min = -151                               | undetermined                       | pass                              |                               | undetermined |                  |
      | loading.normal.max = 301                                                          | pass                               | undetermined                      |                               | undetermined |                  |
      | loading.normal.min = -300                                                         | pass                               | pass                              |                               | pass         |                  |
      | loading.normal.min = -301                                                         | pass                               | undetermined                      |                               | undetermined |                  |
      | loading.normal = {range: 450, cycles: 10}                                         | pass                               | not-applicable                    |                               | pass         | Only ranges      |
      | loading.extremes = {max: 300, min: -300}                                          |                                    |                                   | pass                          | pass         |                  |
      | loading.extremes = {max: 301, min: 0}                                             |                                    |                                   | undetermined                  | undetermined |                  |
      | loading.extremes = {max: 100, min: -301}                                          |                                    |                                   | undetermined                  | undetermined |                  |
      | approach = hot-spot; loading.normal.max = 301                                     |                                    | undetermined                      |                               | undetermined |                  |
      | approach = hot-spot; loading.normal.max = 450; iiw.normal.structural_factor = 1.5 |                                    | pass                              |                               | pass         |                  |

  @clause-3.8
  Scenario: A quality level that is too low gives a warning
    Then these variations hold within 0.001 %:
      | weld.fatigue_quality_level | iiw.normal.fat | -> note            |
      | C63                        | 63             | not: quality level |
      | C63                        | 63.1           | quality level      |
      | B90                        | 90             | not: quality level |
      | B90                        | 90.1           | quality level      |
      | B125                       | 125            | not: quality level |
      | B125                       | 125.1          | quality level      |
