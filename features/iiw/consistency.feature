Feature: Descriptions that are plain, and reliefs that are not earned

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 355}     |
      | thickness      | 20                                      |
      | weld           | {crack_site: toe, treatment: as-welded} |
      | iiw            | {gamma_M: 1, normal: {fat: 80}}         |
      | loading.normal | {max: 30, min: 0, cycles: 1e6}          |

  @clause-3.3
  Scenario: A declared hot-spot class is no higher than the table's highest
    Given "approach" is set to hot-spot
    Then these variations hold:
      | material.group | iiw.normal.fat | -> normal.fat | -> refusal    |
      | steel          | 100            | 100           |               |
      | steel          | 101            |               | above 100 MPa |
      | aluminium      | 40             | 40            |               |
      | aluminium      | 41             |               | above 40 MPa  |

  @clause-3.3
  Scenario: A hot-spot detail cannot escape misalignment as a parallel stress
    Given the changes approach = hot-spot; loading = {parallel: {range: 30, cycles: 1e6}}; iiw = {gamma_M: 1, parallel: {detail: HS2}}
    Then the check "parallel.detail.stress" is undetermined

  @clause-3.2
  Scenario: A toe detail stands for a root only in a weld that is said to be fully penetrated
    Given the changes iiw.normal = {detail: "412"}; weld.crack_site = root
    Then these variations hold:
      | weld.penetration | -> verdict   |
      |                  | undetermined |
      | fillet           | undetermined |
      | full             | pass         |

  @clause-3.2
  Scenario: An unwelded detail needs the word that there is no weld
    Given the changes iiw.normal = {detail: "111"}
    Then these variations hold:
      | weld | -> verdict   |
      | none | pass         |
      |      | undetermined |

  @clause-3.2
  Scenario: The shear class of parent metal serves a toe, but not the throat of a fillet weld
    Given the changes loading = {shear: {range: 30, cycles: 1e6}}; iiw = {gamma_M: 1, shear: {detail: S1}}
    Then these variations hold:
      | weld                                    | -> verdict   |
      | {crack_site: toe, penetration: fillet}  | pass         |
      | {crack_site: root, penetration: full}   | pass         |
      | {crack_site: root, penetration: fillet} | undetermined |
      | {crack_site: root}                      | undetermined |
      | {penetration: fillet}                   | undetermined |

  @clause-3.2
  Scenario: A weld that carries load cannot take the detail of one that does not
    Given the changes iiw.normal = ; geometry = {attachment_thickness: 10, attachment_length: 40}
    Then these variations hold:
      | iiw.normal.detail | weld.load_carrying | -> check normal.detail.load_path |
      | "511"             | true               | undetermined                     |
      | "511"             | false              | pass                             |
      | "513"             | true               | undetermined                     |
      | "531"             | true               | undetermined                     |
      | "613"             | true               | undetermined                     |
      | "921"             | true               | undetermined                     |
      | HS3               | true               | undetermined                     |
      | "412"             | true               | not-applicable                   |

  @clause-3.5.2
  Scenario: A declared thickness exponent cannot undercut that of the detail
    # (25/100)^0.3 and (25/100)^0.4
    Given the changes thickness = 100; iiw.normal = {detail: "412"}
    Then these variations hold within 0.001 %:
      | iiw.normal.thickness_exponent | -> normal.thickness_factor | -> assumption    |
      | 0.1                           | 0.659754                   | is not used      |
      | 0.3                           | 0.659754                   | not: is not used |
      | 0.4                           | 0.574349                   | not: is not used |

  @clause-3.5.2
  Scenario: The effective thickness is for a toe, and counts the whole attachment
    Given the changes thickness = 50; iiw.effective_thickness = true; geometry.toe_distance = 40
    Then these variations hold:
      | changes                            | -> effective_thickness |
      |                                    | 25                     |
      | geometry.attachment_thickness = 70 | 35                     |
      | geometry.attachment_length = 300   | 50                     |
      | weld.crack_site = base             | 50                     |

  @clause-3.8.2
  Scenario: A declared kind of joint cannot lower the misalignment of a hot-spot detail
    Given the changes approach = hot-spot; iiw.normal =
    Then these variations hold:
      | iiw.normal.detail | iiw.misalignment.joint | -> normal.effective_misalignment |
      | HS2               | shop-butt              | 1.4                              |
      | HS2               | attachment             | 1.4                              |
      | HS1               | shop-butt              | 1.1                              |
      | HS1               | attachment             | 1.25                             |
      | HS3               | cruciform              | 1.4                              |
      | HS3               | other                  | 1.4                              |

  @clause-3.8.2
  Scenario: A declared misalignment factor cannot hide a stated kink
    # 1 + 6 × 2 / 20
    Given the changes iiw.misalignment.factor = 1; geometry.peak_deviation = 2
    Then "normal.misalignment_factor" is 1.6

  @clause-1.3
  Scenario: Shear yields at the yield strength over the root of 3
    # 355 / √3 = 204.96, and 1.5 times that is 307.44.
    Given the changes loading = {}; iiw = {gamma_M: 1, shear: {fat: 100}}
    Then these variations hold:
      | loading.shear                   | -> check shear.scope.stress_range | -> check shear.scope.peak_stress |
      | {range: 307, cycles: 100}       | pass                              | not-applicable                   |
      | {range: 308, cycles: 100}       | undetermined                      | not-applicable                   |
      | {max: 204, min: 0, cycles: 100} | pass                              | pass                             |
      | {max: 205, min: 0, cycles: 100} | pass                              | undetermined                     |

  @clause-4.3
  Scenario: A component that does not vary does no damage, and halves nothing
    Given the changes iiw.shear.fat = 80; loading.shear = {history: [5, 5, 5]}
    Then these variations hold:
      | loading.normal           | -> check combined | -> verdict   |
      | {range: 72, cycles: 2e6} | not-applicable    | pass         |
      | {range: 81, cycles: 2e6} | not-applicable    | fail         |
      | {history: [9, 9, 9]}     | not-applicable    | undetermined |

  @clause-3.5.4
  Scenario: That warm steel keeps its strength is unverified
    Then these variations hold:
      | temperature | -> temperature_factor | -> unverified rule      |
      | 50          | 1                     | not: temperature_factor |
      | 51          | 1                     | temperature_factor      |

  @clause-3.2
  Scenario: What rests on the submitter's word is put to the reviewer
    Then these variations hold:
      | changes                                                                               | -> condition           |
      | iiw.normal.fat = 125                                                                  | not: no welded detail  |
      | iiw.normal.fat = 126                                                                  | no welded detail       |
      | iiw.normal.fat = 50; material.group = aluminium                                       | not: no welded detail  |
      | iiw.normal.fat = 51; material.group = aluminium                                       | no welded detail       |
      | iiw.normal.thickness_exponent = 0.1; thickness = 30                                   | suits the joint        |
      | iiw.normal.structural_factor = 3; approach = hot-spot                                 | of hot-spot to nominal |
      | iiw.normal.notch_factor = 3; approach = notch; iiw.notch = {radius: 1, stress: principal} | of notch to hot-spot |
      | iiw.normal = {detail: "511"}; geometry = {attachment_thickness: 10, toe_ground: true} | is as-welded           |

  @clause-3.5.3
  Scenario: HFMI treatment is pointed to its own pack
    Given "weld.treatment" is set to hfmi
    Then a note mentions "iiw-hfmi@2016"
