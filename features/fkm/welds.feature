@clause-4.3.2
Feature: Welds
  Expected values are worked from the formulas, apart from the rules.

  Background:
    Given a location with:
      | material       | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | thickness      | 10                                                         |
      | weld           | {crack_site: toe}                                          |
      | loading.normal | {amplitude: 2, mean: 0, cycles: 1e7}                       |
      | fkm.normal.fat | 80                                                         |

  Scenario: Fatigue limits and curves of the 5th edition
    Given the standard "fkm@2003"
    And the location has:
      | loading.shear | {amplitude: 2, mean: 0, cycles: 1e7} |
    Then these variations hold within 0.001 %:
      | changes                                                                                                                                                                               | -> normal.reversed_fatigue_limit | -> shear.reversed_fatigue_limit | -> normal.variable_amplitude_factor | -> shear.variable_amplitude_factor |
      | fkm.shear.fat = 80                                                                                                                                                                    | 32.7111                          | 20.4138                         | 1                                   | 1.58489                            |
      | fkm.shear.fat = 80; loading.normal.cycles = 1e5; loading.shear.cycles = 1e9                                                                                                           |                                  |                                 | 3.68403                             | 1                                  |
      | material = {group: aluminium, yield_strength: 200, tensile_strength: 280, elongation: 10}; fkm.softening_factor = 0.7; fkm.weld_factor = 0.6; fkm.normal.fat = 28; fkm.shear.fat = 28 | 11.4074                          | 7                               | 1                                   | 1.58489                            |
      | approach = notch; fkm.normal =; thickness = 60                                                                                                                                        | 92                               | 37                              |                                     |                                    |
      | material = {group: aluminium, yield_strength: 200, tensile_strength: 280, elongation: 10}; fkm.softening_factor = 0.7; fkm.weld_factor = 0.6; approach = notch; fkm.normal =          | 33                               | 13                              |                                     |                                    |
      | approach = notch; fkm.normal.fat = 200                                                                                                                                                | 81.7778                          | 37                              |                                     |                                    |
      | fkm.shear.fat = 80; fkm.surface_factor = 0.9; fkm.coating_factor = 0.8                                                                                                                | 23.552                           |                                 |                                     |                                    |
      | fkm.surface_factor = 1.1; fkm.surface_treatment = shot-peening                                                                                                                        | unknown                          |                                 |                                     |                                    |

  Scenario: Fatigue limits of the 6th edition
    Given the standard "fkm@2012"
    And the location has:
      | loading.shear    | {amplitude: 2, mean: 0, cycles: 1e7} |
      | loading.parallel | {amplitude: 2, mean: 0, cycles: 1e7} |
      | fkm.parallel.fat | 100                                  |
    Then these variations hold within 0.001 %:
      | changes                                                                                                                                                                                             | -> normal.reversed_fatigue_limit | -> shear.reversed_fatigue_limit | -> parallel.reversed_fatigue_limit | -> note   |
      | fkm.shear.fat = 80; thickness = 7                                                                                                                                                                   | 29.4723                          | 18.2922                         | 36.8403                            | not: 7 mm |
      | fkm.shear.fat = 80; thickness = 6.9                                                                                                                                                                 | 29.4723                          | 18.2922                         | 36.8403                            | 7 mm      |
      | approach = notch; fkm.normal =; thickness = 50                                                                                                                                                      | 82.8907                          | 36.5844                         | 29.9236                            |           |
      | approach = notch; fkm.parallel =                                                                                                                                                                    |                                  |                                 | unknown                            |           |
      | material = {group: aluminium, yield_strength: 200, tensile_strength: 280, elongation: 10}; fkm.softening_factor = 0.7; fkm.weld_factor = 0.6; approach = notch; fkm.normal =; fkm.parallel.fat = 28 | unknown                          |                                 |                                    |           |
      | fkm.shear.fat = 80; fkm.surface_factor = 0.9; fkm.coating_factor = 0.8                                                                                                                              | 21.22                            |                                 |                                    |           |

  Scenario: In the 6th edition the second principal notch stress needs a class, unless it acts across the weld
    Given the standard "fkm@2012"
    And the location has:
      | approach | notch                                                                                                  |
      | loading  | {principal_1: {amplitude: 2, mean: 0, cycles: 1e7}, principal_2: {amplitude: 2, mean: 0, cycles: 1e7}} |
      | fkm      | {}                                                                                                     |
    Then these variations hold:
      | fkm.principal_2     | -> principal_1.fat | -> principal_2.fat |
      |                     | 225                | unknown            |
      | {fat: 100}          | 225                | 100                |
      | {transverse: true}  | 225                | 225                |
      | {transverse: false} | 225                | unknown            |

  Scenario: Hot-spot stress from reference points
    Given the standard "fkm@2003"
    And the location has:
      | approach                     | hot-spot                                                            |
      | loading.normal               | {cycles: 1e6, hot_spot: {method: a-coarse}}                         |
      | loading.normal.hot_spot.path | [{distance: 5, max: 50, min: 10}, {distance: 15, max: 30, min: 10}] |
    Then "normal.amplitude" is 25
    And "normal.mean" is 35
    And "normal.highest_stress" is 60
    And the verdict is pass

  Scenario: Thickness in the 5th edition, with no bonus for thin plates
    Given the standard "fkm@2003"
    And the location has:
      | loading.shear    | {amplitude: 2, mean: 0, cycles: 1e7} |
      | fkm.shear.fat    | 80                                   |
      | loading.parallel | {amplitude: 2, mean: 0, cycles: 1e7} |
      | fkm.parallel.fat | 100                                  |
    Then these variations hold within 0.001 %:
      | thickness | fkm.joint_type           | fkm.normal.thickness_exponent | -> normal.thickness_factor | -> parallel.thickness_factor | -> shear.thickness_factor |
      | 25        |                          | 0.2                           | 1                          | 1                            | 1                         |
      | 8         |                          | 0.2                           | 1                          | 1                            | 1                         |
      | 1         |                          | 0.2                           | 1                          | 1                            | 1                         |
      | 25.5      |                          | 0.2                           | 0.996047                   | 1                            | 0.996047                  |
      | 30        |                          | 0.2                           | 0.96419                    | 1                            | 0.96419                   |
      | 50        |                          |                               | 0.812252                   | 1                            | 0.812252                  |
      | 50        | transverse-fillet        | 0.1                           | 0.812252                   | 1                            |                           |
      | 50        | longitudinal             | 0.2                           | 0.870551                   | 1                            |                           |
      | 50        | transverse-fillet-ground |                               | 0.870551                   | 1                            |                           |
      | 50        | transverse-butt          |                               | 0.870551                   | 1                            |                           |
      | 50        | butt-ground-flush        |                               | 0.933033                   | 1                            |                           |
      | 50        | longitudinal             |                               | 0.933033                   | 1                            |                           |
      |           |                          | 0.2                           | unknown                    |                              |                           |

  Scenario: In the 6th edition every component takes the joint's thickness factor
    Given the standard "fkm@2012"
    And the location has:
      | loading.shear    | {amplitude: 2, mean: 0, cycles: 1e7} |
      | fkm.shear.fat    | 80                                   |
      | loading.parallel | {amplitude: 2, mean: 0, cycles: 1e7} |
      | fkm.parallel.fat | 100                                  |
    Then these variations hold within 0.001 %:
      | thickness | fkm.joint_type | fkm.normal.thickness_exponent | -> normal.thickness_factor | -> parallel.thickness_factor | -> shear.thickness_factor |
      | 25        |                | 0.2                           | 1                          | 1                            | 1                         |
      | 25.5      |                | 0.2                           | 0.996047                   | 0.996047                     | 0.996047                  |
      | 50        |                | 0.2                           | 0.870551                   | 0.870551                     | 0.870551                  |

  Scenario: A principal stress counts as acting across the weld
    Given the standard "fkm@2003"
    And the location has:
      | thickness | 50                                                                                                     |
      | loading   | {principal_1: {amplitude: 2, mean: 0, cycles: 1e7}, principal_2: {amplitude: 2, mean: 0, cycles: 1e7}} |
      | fkm       | {principal_1: {fat: 80, thickness_exponent: 0.2}, principal_2: {fat: 80}}                              |
    Then these variations hold within 0.001 %:
      | fkm.principal_2.transverse | -> principal_2.thickness_factor |
      |                            | 0.870551                        |
      | true                       | 0.870551                        |
      | false                      | 1                               |

  Scenario: Residual stress
    Given the standard "fkm@2003"
    And the location has:
      | loading.shear | {amplitude: 2, mean: 0, cycles: 1e7} |
      | fkm.shear.fat | 80                                   |
    Then these variations hold within 0.001 %:
      | fkm.residual_stress | weld.stress_relieved | -> normal.residual_stress_factor | -> normal.sensitivity | -> shear.residual_stress_factor | -> shear.sensitivity | -> check scope.residual_stress | -> note              |
      |                     |                      | 1                                | 0                     | 1                               | 0                    | not-applicable                 | not: own mean stress |
      | moderate            | false                | 1.26                             | 0.15                  | 1.15                            | 0.09                 | not-applicable                 | own mean stress      |
      | low                 | true                 | 1.54                             | 0.3                   | 1.3                             | 0.17                 | pass                           |                      |
      | low                 | false                |                                  |                       |                                 |                      | undetermined                   |                      |

  Scenario: A declared class is marked, and has an upper bound
    Given the standard "fkm@2003"
    Then these variations hold:
      | changes                                                                                              | -> normal.fat | -> assumption | -> refusal        |
      | fkm.normal.fat = 160                                                                                 | 160           | submitter's   |                   |
      | fkm.normal.fat = 161                                                                                 |               |               | above the highest |
      | approach = notch; fkm.normal.fat = 225                                                               | 225           |               |                   |
      | approach = notch; fkm.normal.fat = 226                                                               |               |               | fat               |
      | loading.shear = {amplitude: 2, mean: 0, cycles: 1e7}; fkm.shear.fat = 100                            | 80            |               |                   |
      | loading.shear = {amplitude: 2, mean: 0, cycles: 1e7}; fkm.shear.fat = 101                            |               |               | above the highest |
      | material.group = aluminium                                                                           | 80            |               |                   |
      | material.group = aluminium; fkm.normal.fat = 81                                                      |               |               | above the highest |
      | material.group = aluminium; loading.shear = {amplitude: 2, mean: 0, cycles: 1e7}; fkm.shear.fat = 36 | 80            |               |                   |
      | material.group = aluminium; loading.shear = {amplitude: 2, mean: 0, cycles: 1e7}; fkm.shear.fat = 37 |               |               | above the highest |

  Scenario: The notch class does not go with nominal stress
    Given the standard "fkm@2012"
    And the location has:
      | fkm.normal.fat | 225 |
    Then the check "normal.input.fat" refuses the submission

  Scenario: A class from the IIW catalogue is marked as such
    Given the standard "fkm@2003"
    Then these variations hold:
      | fkm.normal              | changes             | -> normal.fat | -> assumption | -> verdict   |
      | {detail: HS1}           | approach = hot-spot | 100           | IIW catalogue | pass         |
      | {detail: HS1, fat: 90}  | approach = hot-spot | 90            |               | pass         |
      | {detail: HS1, fat: 112} | approach = hot-spot | 100           |               | pass         |
      | {detail: HS1}           |                     | unknown       |               | undetermined |
      | {detail: S1}            |                     | unknown       |               | undetermined |
      | {detail: "111"}         |                     | unknown       |               | undetermined |
      | {}                      |                     | unknown       |               | undetermined |

  Scenario: A detail brings its thickness exponent, which a declared one can only raise
    Given the standard "fkm@2003"
    And the location has:
      | thickness | 50 |
    Then these variations hold within 0.001 %:
      | fkm.normal                               | -> normal.thickness_factor |
      | {detail: "412"}                          | 0.812252                   |
      | {detail: "412", thickness_exponent: 0.1} | 0.812252                   |
      | {detail: "412", thickness_exponent: 0.4} | 0.757858                   |

  Scenario: A catalogue detail must fit the weld
    Given the standard "fkm@2003"
    And another location "root" like the first, but:
      | weld | {crack_site: root} |
    Then these variations hold:
      | fkm.normal.detail | weld                                                        | -> check normal.detail.root | -> check normal.detail.site | -> check normal.detail.penetration |
      | "413"             | {crack_site: toe, penetration: fillet}                      | undetermined                | not-applicable              |                                    |
      | "413"             | {crack_site: toe, penetration: fillet, root_location: root} | pass                        |                             |                                    |
      | "413"             | {crack_site: toe, penetration: full}                        | pass                        |                             |                                    |
      | "413"             | {crack_site: root, penetration: fillet}                     |                             | undetermined                |                                    |
      | "414"             | {crack_site: root, penetration: fillet}                     | not-applicable              | pass                        |                                    |
      | "412"             | {crack_site: toe, penetration: fillet}                      |                             |                             | undetermined                       |
      | "412"             | {crack_site: toe, penetration: full}                        |                             |                             | pass                               |

  Scenario: A failed weld gets advice
    Given the standard "fkm@2003"
    And the location has:
      | loading.normal.amplitude | 26 |
    Then the verdict is fail
    And the advice "normal.lowest_class" is 100
    And some advice mentions "Stress relief"

  Scenario: No bonus just below 25 mm, 5th edition
    Given the standard "fkm@2003"
    Then these variations hold within 0.001 %:
      | thickness | -> normal.thickness_factor | -> normal.design_strength |
      | 24        | 1                          | 59.1944                   |

  Scenario: No bonus just below 25 mm, 6th edition
    Given the standard "fkm@2012"
    Then these variations hold within 0.001 %:
      | thickness | -> normal.thickness_factor | -> normal.design_strength |
      | 24        | 1                          | 57.1429                   |

  Scenario: What is taken, or asked for, when the joint is not described
    Given the standard "fkm@2003"
    And "thickness" is set to 50
    Then these variations hold within 0.001 %:
      | changes                                                                                                                                                                  | -> principal_2.thickness_exponent | -> reason         |
      | loading = {principal_1: {amplitude: 2, mean: 0, cycles: 1e7}, principal_2: {amplitude: 2, mean: 0, cycles: 1e7}}; fkm = {principal_1: {fat: 80}, principal_2: {fat: 80}} | 0.3                               |                   |
      | fkm.normal =                                                                                                                                                             |                                   | has no weld class |
