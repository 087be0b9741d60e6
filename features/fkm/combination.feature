@clause-4.6.2
Feature: Combining components
  Each normal stress may have an amplitude of 153 MPa, so 76.5 MPa is a utilisation of 0.5. Expected values are worked
  from the formulas, apart from the rules.

  Background:
    Given a location with:
      | material                | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | weld                    | none                                                       |
      | loading.normal          | {amplitude: 50, mean: 0, cycles: 1e7}                      |
      | fkm.roughness           | 1                                                          |
      | fkm.coating_factor      | 1                                                          |
      | fkm.normal.notch_factor | 1                                                          |
      | approach                | local                                                      |
      | fkm.proportional        | true                                                       |

  Scenario: Plane stress and the sign rule
    Given the standard "fkm@2003"
    And the location has:
      | loading | {normal: {amplitude: 76.5, mean: 0, cycles: 1e7}, parallel: {amplitude: 45.9, mean: 0, cycles: 1e7}, shear: {amplitude: 17.6562, mean: 0, cycles: 1e7}} |
    Then these variations hold within 0.001 %:
      | fkm.proportional | fkm.parallel.phase | -> combined.utilisation | -> check combined.fatigue |
      | true             | in-phase           | 0.479583                | pass                      |
      | true             | opposed            | 0.728011                | pass                      |
      | true             |                    | 0.728011                | pass                      |
      | false            | in-phase           | 1                       | pass                      |
      |                  |                    | 1                       | pass                      |

  Scenario: Principal stresses
    Given the standard "fkm@2003"
    And the location has:
      | loading | {principal_1: {amplitude: 76.5, mean: 0, cycles: 1e7}, principal_2: {amplitude: 45.9, mean: 0, cycles: 1e7}, principal_3: {amplitude: 61.2, mean: 0, cycles: 1e7}} |
    Then these variations hold within 0.001 %:
      | fkm.principal_2.phase | fkm.principal_3.phase | -> combined.utilisation |
      | in-phase              | in-phase              | 0.173205                |
      | in-phase              | opposed               | 0.818535                |
      | in-phase              |                       | 0.818535                |
      | opposed               | in-phase              | 0.754983                |
      | opposed               | opposed               | 0.8544                  |
      | opposed               |                       | 0.8544                  |
      |                       | in-phase              | 0.754983                |
      |                       | opposed               | 0.8544                  |
      |                       |                       | 0.8544                  |

  Scenario: The less ductile the material, the more the normal stress rule weighs
    Given the standard "fkm@2003"
    And the location has:
      | material.tensile_strength | 400                                                                                           |
      | loading                   | {normal: {amplitude: 50, mean: 0, cycles: 1e9}, shear: {amplitude: 20, mean: 0, cycles: 1e9}} |
    Then these variations hold within 0.001 %:
      | material.group | material.elongation | -> brittleness | -> combined.utilisation |
      | steel          | 20                  | 0              | 0.506997                |
      | cast-steel     | 20                  | 0              | 0.939435                |
      | aluminium      | 6                   | 0              | 0.996577                |
      | aluminium      | 5.9                 | 0.5            | 1.04677                 |
      | nodular-iron   | 20                  | 0.264448       | 0.930776                |
      | malleable-iron | 20                  | 0.544658       | 1.03824                 |
      | cast-aluminium | 20                  | 0.544658       | 1.36806                 |
      | grey-iron      |                     | 0.758937       | 1.26424                 |
      | aluminium      |                     | unknown        | unknown                 |

  Scenario: Grey iron in the 6th edition
    Given the standard "fkm@2012"
    And the location has:
      | material.tensile_strength | 400                                                                                           |
      | loading                   | {normal: {amplitude: 50, mean: 0, cycles: 1e9}, shear: {amplitude: 20, mean: 0, cycles: 1e9}} |
      | material.group            | grey-iron                                                                                     |
    Then "brittleness" is 1
    And "normal.material_fatigue_limit" is 136
    And "shear.material_fatigue_limit" is 136

  Scenario: Both the single and the combined utilisations must pass
    Given the standard "fkm@2003"
    And the location has:
      | loading.parallel | {amplitude: 1, mean: 0, cycles: 1e7} |
    Then these variations hold:
      | loading.normal.amplitude | loading.parallel.amplitude | fkm.parallel.phase | -> check normal.fatigue | -> check combined.fatigue | -> verdict |
      | 160                      | 80                         | in-phase           | fail                    | pass                      | fail       |
      | 100                      | 100                        | opposed            | pass                    | fail                      | fail       |
      | 100                      | 100                        | in-phase           | pass                    | pass                      | pass       |

  Scenario: The first normal stress is the reference of the phases
    Given the standard "fkm@2003"
    Then these variations hold:
      | fkm.normal.phase | -> verdict | -> refusal          |
      | in-phase         | pass       |                     |
      | opposed          |            | Phases are measured |

  Scenario: The first normal stress cannot oppose itself
    Given the standard "fkm@2003"
    And the location has:
      | fkm.normal.phase | opposed |
    Then the check "normal.input.phase" refuses the submission

  Scenario: Components with different numbers of cycles do not come from one load
    Given the standard "fkm@2003"
    And the location has:
      | loading.normal | {amplitude: 61.2, mean: 0, cycles: 1e7} |
    Then these variations hold within 0.001 %:
      | loading.shear                                          | -> combined.utilisation | -> assumption                 |
      | {amplitude: 26.4843, mean: 0, cycles: 1.01e7}          | 0.5                     | not: numbers of cycles differ |
      | {amplitude: 26.4843, mean: 0, cycles: 1.02e7}          | 0.7                     | numbers of cycles differ      |
      | {history: [-26.4843, 26.4843, -26.4843], repeats: 2e7} | 0.5                     |                               |

  Scenario: Principal stresses keep their directions, so the worst signs cover any phase
    Given the standard "fkm@2003"
    And the location has:
      | loading | {principal_1: {amplitude: 76.5, mean: 0, cycles: 1e7}, principal_2: {amplitude: 45.9, mean: 0, cycles: 1e7}} |
    Then these variations hold within 0.001 %:
      | fkm.proportional | -> combined.utilisation | -> condition           |
      |                  | 0.7                     | directions do not turn |
      | false            | 0.8                     |                        |

  Scenario: Recalled forms of the combination are listed as unverified
    Given the standard "fkm@2003"
    And the location has:
      | loading.shear | {amplitude: 10, mean: 0, cycles: 1e7} |
    Then these variations hold:
      | changes                       | -> unverified rule      |
      | material.group = nodular-iron | normal_stress_rule      |
      | material.group = steel        | not: normal_stress_rule |
