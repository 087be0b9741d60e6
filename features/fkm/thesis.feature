@clause-4.6
Feature: The welded plates and the rotor spider of Pižeta (2019), recalculated
  The stresses are the thesis's. Its printed lives and damage sums hold errors, so the expected values are worked
  afresh from the guideline's formulas. The scenarios without a weld test those formulas only: the real points are
  welds.

  Background:
    Given a location with:
      | thickness | 8                                                                                             |
      | fkm       | {overload_case: F2, consequence: severe, inspected: true, proportional: true, roughness: 200} |

  Scenario: Plates, nominal stress, without a weld
    Given the standard "fkm@2003"
    And the location has:
      | material            | {group: steel, yield_strength: 235, tensile_strength: 360} |
      | approach            | nominal                                                    |
      | weld                | none                                                       |
      | loading.principal_1 | {max: 147.2, min: -147.2, cycles: 50000}                   |
      | fkm.principal_1     | {notch_factor: 1}                                          |
      | loading.principal_2 | {max: 0.5, min: -0.5, cycles: 50000}                       |
      | fkm.principal_2     | {notch_factor: 1, phase: in-phase}                         |
      | loading.principal_3 | {max: 0.02, min: -0.02, cycles: 50000}                     |
      | fkm.principal_3     | {notch_factor: 1, phase: in-phase}                         |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35       |
      | principal_1.roughness_factor           | 0.87077    |
      | principal_1.design_factor              | 1.1484     |
      | principal_1.reversed_fatigue_limit     | 141.07     |
      | principal_1.mean_stress_factor         | 1          |
      | principal_1.fatigue_limit_amplitude    | 141.07     |
      | principal_1.variable_amplitude_factor  | 1.8206     |
      | principal_1.fatigue_strength           | 176.25     |
      | principal_1.unlimited_life_utilisation | 1.4087     |
      | principal_1.uncapped_utilisation       | 0.77378    |
      | principal_1.utilisation                | 1.1275     |
      | principal_1.life                       | 180260     |
      | principal_2.fatigue_limit_amplitude    | 141.07     |
      | principal_2.utilisation                | 0.0038298  |
      | principal_3.fatigue_limit_amplitude    | 141.07     |
      | principal_3.utilisation                | 0.00015319 |
      | combined.unlimited_life_utilisation    | 1.4062     |
      | combined.utilisation                   | 1.1255     |
    And the check "principal_1.fatigue" fails
    And the verdict is fail

  Scenario: Plates, nominal stress, as a weld
    Given the standard "fkm@2003"
    And the location has:
      | material                  | {group: steel, yield_strength: 235, tensile_strength: 360}             |
      | approach                  | nominal                                                                |
      | weld                      | {crack_site: toe, penetration: full}                                   |
      | fkm.residual_stress       | moderate                                                               |
      | fkm.weld_quality_verified | true                                                                   |
      | loading.principal_1       | {max: 150.9, min: -150.9, cycles: 50000}                               |
      | fkm.principal_1           | {fat: 80, transverse: true, thickness_exponent: 0.2}                   |
      | loading.principal_2       | {max: 3.8, min: -3.8, cycles: 50000}                                   |
      | fkm.principal_2           | {fat: 80, transverse: false, thickness_exponent: 0.2, phase: in-phase} |
      | loading.principal_3       | {max: 1.7, min: -1.7, cycles: 50000}                                   |
      | fkm.principal_3           | {fat: 80, transverse: false, thickness_exponent: 0.2, phase: in-phase} |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35     |
      | principal_1.thickness_factor           | 1        |
      | principal_1.design_factor              | 2.8125   |
      | principal_1.reversed_fatigue_limit     | 32.711   |
      | principal_1.mean_stress_factor         | 1        |
      | principal_1.fatigue_limit_amplitude    | 41.216   |
      | principal_1.variable_amplitude_factor  | 4.6416   |
      | principal_1.fatigue_strength           | 176.25   |
      | principal_1.unlimited_life_utilisation | 4.9426   |
      | principal_1.uncapped_utilisation       | 1.0649   |
      | principal_1.utilisation                | 1.1558   |
      | principal_1.life                       | 41409    |
      | principal_2.fatigue_limit_amplitude    | 41.216   |
      | principal_2.utilisation                | 0.029106 |
      | principal_3.fatigue_limit_amplitude    | 41.216   |
      | principal_3.utilisation                | 0.013021 |
      | combined.unlimited_life_utilisation    | 4.9426   |
      | combined.utilisation                   | 1.1558   |
    And the check "principal_1.fatigue" fails
    And the verdict is fail

  Scenario: Plates, hot-spot stress, without a weld
    Given the standard "fkm@2003"
    And the location has:
      | material            | {group: steel, yield_strength: 235, tensile_strength: 360}              |
      | approach            | local                                                                   |
      | weld                | none                                                                    |
      | loading.principal_1 | {max: 176.3, min: -176.3, cycles: 50000}                                |
      | fkm.principal_1     | {amplitude_below_surface: 161.7, depth_below_surface: 5}                |
      | loading.principal_2 | {max: 12.7, min: -12.7, cycles: 50000}                                  |
      | fkm.principal_2     | {amplitude_below_surface: 6.6, depth_below_surface: 5, phase: in-phase} |
      | loading.principal_3 | {max: 6.4, min: -6.4, cycles: 50000}                                    |
      | fkm.principal_3     | {phase: in-phase}                                                       |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35     |
      | principal_1.roughness_factor           | 0.87077  |
      | principal_1.support_factor             | 1.0122   |
      | principal_1.design_factor              | 1.0613   |
      | principal_1.reversed_fatigue_limit     | 152.65   |
      | principal_1.mean_stress_factor         | 1        |
      | principal_1.fatigue_limit_amplitude    | 152.65   |
      | principal_1.variable_amplitude_factor  | 1.8206   |
      | principal_1.fatigue_strength           | 176.25   |
      | principal_1.unlimited_life_utilisation | 1.5592   |
      | principal_1.uncapped_utilisation       | 0.85643  |
      | principal_1.utilisation                | 1.3504   |
      | principal_1.life                       | 108520   |
      | principal_2.support_factor             | 1.0707   |
      | principal_2.fatigue_limit_amplitude    | 161.47   |
      | principal_2.utilisation                | 0.097277 |
      | principal_3.support_factor             | 1        |
      | principal_3.fatigue_limit_amplitude    | 150.81   |
      | principal_3.utilisation                | 0.049021 |
      | combined.unlimited_life_utilisation    | 1.4781   |
      | combined.utilisation                   | 1.2779   |
    And the check "principal_1.fatigue" fails
    And the verdict is fail

  Scenario: Plates, hot-spot stress, as a weld
    Given the standard "fkm@2003"
    And the location has:
      | material                  | {group: steel, yield_strength: 235, tensile_strength: 360}             |
      | approach                  | hot-spot                                                               |
      | weld                      | {crack_site: toe, penetration: full}                                   |
      | fkm.residual_stress       | moderate                                                               |
      | fkm.weld_quality_verified | true                                                                   |
      | loading.principal_1       | {max: 167.3, min: -167.3, cycles: 50000}                               |
      | fkm.principal_1           | {fat: 90, transverse: true, thickness_exponent: 0.2}                   |
      | loading.principal_2       | {max: 11.7, min: -11.7, cycles: 50000}                                 |
      | fkm.principal_2           | {fat: 90, transverse: false, thickness_exponent: 0.2, phase: in-phase} |
      | loading.principal_3       | {max: 5.9, min: -5.9, cycles: 50000}                                   |
      | fkm.principal_3           | {fat: 90, transverse: false, thickness_exponent: 0.2, phase: in-phase} |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35     |
      | principal_1.thickness_factor           | 1        |
      | principal_1.design_factor              | 2.5      |
      | principal_1.reversed_fatigue_limit     | 36.8     |
      | principal_1.mean_stress_factor         | 1        |
      | principal_1.fatigue_limit_amplitude    | 46.368   |
      | principal_1.variable_amplitude_factor  | 4.6416   |
      | principal_1.fatigue_strength           | 176.25   |
      | principal_1.unlimited_life_utilisation | 4.8709   |
      | principal_1.uncapped_utilisation       | 1.0494   |
      | principal_1.utilisation                | 1.2814   |
      | principal_1.life                       | 43265    |
      | principal_2.fatigue_limit_amplitude    | 46.368   |
      | principal_2.utilisation                | 0.089617 |
      | principal_3.fatigue_limit_amplitude    | 46.368   |
      | principal_3.utilisation                | 0.045191 |
      | combined.unlimited_life_utilisation    | 4.8709   |
      | combined.utilisation                   | 1.2814   |
    And the check "principal_1.fatigue" fails
    And the verdict is fail

  Scenario: Plates, notch stress, without a weld
    Given the standard "fkm@2003"
    And the location has:
      | material            | {group: steel, yield_strength: 235, tensile_strength: 360}               |
      | approach            | local                                                                    |
      | weld                | none                                                                     |
      | loading.principal_1 | {max: 289.8, min: -289.8, cycles: 50000}                                 |
      | fkm.principal_1     | {amplitude_below_surface: 224.1, depth_below_surface: 5}                 |
      | loading.principal_2 | {max: 50.9, min: -50.9, cycles: 50000}                                   |
      | fkm.principal_2     | {amplitude_below_surface: 16.3, depth_below_surface: 5, phase: in-phase} |
      | loading.principal_3 | {max: 24, min: -24, cycles: 50000}                                       |
      | fkm.principal_3     | {phase: in-phase}                                                        |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35    |
      | principal_1.roughness_factor           | 0.87077 |
      | principal_1.support_factor             | 1.0334  |
      | principal_1.design_factor              | 1.0395  |
      | principal_1.reversed_fatigue_limit     | 155.84  |
      | principal_1.mean_stress_factor         | 1       |
      | principal_1.fatigue_limit_amplitude    | 155.84  |
      | principal_1.variable_amplitude_factor  | 1.8206  |
      | principal_1.fatigue_strength           | 176.25  |
      | principal_1.unlimited_life_utilisation | 2.5105  |
      | principal_1.uncapped_utilisation       | 1.3789  |
      | principal_1.utilisation                | 2.2197  |
      | principal_1.life                       | 10028   |
      | principal_2.support_factor             | 1.0858  |
      | principal_2.fatigue_limit_amplitude    | 163.75  |
      | principal_2.utilisation                | 0.38987 |
      | principal_3.support_factor             | 1       |
      | principal_3.fatigue_limit_amplitude    | 150.81  |
      | principal_3.utilisation                | 0.18383 |
      | combined.unlimited_life_utilisation    | 2.2004  |
      | combined.utilisation                   | 1.9411  |
    And the check "principal_1.fatigue" fails
    And the verdict is fail

  Scenario: Plates, notch stress, as a weld
    Given the standard "fkm@2003"
    And the location has:
      | material                  | {group: steel, yield_strength: 235, tensile_strength: 360} |
      | approach                  | notch                                                      |
      | weld                      | {crack_site: toe, penetration: full}                       |
      | fkm.residual_stress       | moderate                                                   |
      | fkm.weld_quality_verified | true                                                       |
      | loading.principal_1       | {max: 238.7, min: -238.7, cycles: 50000}                   |
      | fkm.principal_1           | {fat: 225, thickness_exponent: 0.2}                        |
      | loading.principal_2       | {max: 35.1, min: -35.1, cycles: 50000}                     |
      | fkm.principal_2           | {fat: 225, thickness_exponent: 0.2, phase: in-phase}       |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35    |
      | principal_1.thickness_factor           | 1       |
      | principal_1.design_factor              | 1       |
      | principal_1.reversed_fatigue_limit     | 92      |
      | principal_1.mean_stress_factor         | 1       |
      | principal_1.fatigue_limit_amplitude    | 115.92  |
      | principal_1.variable_amplitude_factor  | 4.6416  |
      | principal_1.fatigue_strength           | 176.25  |
      | principal_1.unlimited_life_utilisation | 2.7799  |
      | principal_1.uncapped_utilisation       | 0.59891 |
      | principal_1.utilisation                | 1.8283  |
      | principal_1.life                       | 232750  |
      | principal_2.fatigue_limit_amplitude    | 115.92  |
      | principal_2.utilisation                | 0.26885 |
      | combined.unlimited_life_utilisation    | 2.7799  |
      | combined.utilisation                   | 1.8283  |
    And the check "principal_1.fatigue" fails
    And the verdict is fail

  Scenario: Rotor spider, nominal stress, without a weld
    Given the standard "fkm@2003"
    And the location has:
      | material            | {group: steel, yield_strength: 225, tensile_strength: 360} |
      | approach            | nominal                                                    |
      | weld                | none                                                       |
      | loading.principal_1 | {max: 96.9, min: 54.9, cycles: 360}                        |
      | fkm.principal_1     | {notch_factor: 1}                                          |
      | loading.principal_2 | {max: 6.3, min: 1.8, cycles: 360}                          |
      | fkm.principal_2     | {notch_factor: 1, phase: in-phase}                         |
      | loading.principal_3 | {max: 20.3, min: 6.3, cycles: 360}                         |
      | fkm.principal_3     | {notch_factor: 1, phase: in-phase}                         |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35      |
      | principal_1.roughness_factor           | 0.87077   |
      | principal_1.design_factor              | 1.1484    |
      | principal_1.reversed_fatigue_limit     | 141.07    |
      | principal_1.mean_stress_factor         | 0.95819   |
      | principal_1.fatigue_limit_amplitude    | 135.17    |
      | principal_1.variable_amplitude_factor  | 4.8836    |
      | principal_1.fatigue_strength           | 168.75    |
      | principal_1.unlimited_life_utilisation | 0.20974   |
      | principal_1.uncapped_utilisation       | 0.042948  |
      | principal_1.utilisation                | 0.168     |
      | principal_1.life                       | unlimited |
      | principal_2.fatigue_limit_amplitude    | 136.55    |
      | principal_2.utilisation                | 0.018     |
      | principal_3.fatigue_limit_amplitude    | 136.44    |
      | principal_3.utilisation                | 0.056     |
      | combined.unlimited_life_utilisation    | 0.16897   |
      | combined.utilisation                   | 0.13507   |
    And the check "scope.cycles" passes

  Scenario: Rotor spider, nominal stress, as a weld
    Given the standard "fkm@2003"
    And the location has:
      | material                  | {group: steel, yield_strength: 225, tensile_strength: 360}             |
      | approach                  | nominal                                                                |
      | weld                      | {crack_site: toe, penetration: full}                                   |
      | fkm.residual_stress       | moderate                                                               |
      | fkm.weld_quality_verified | true                                                                   |
      | loading.principal_1       | {max: 92.1, min: 50.6, cycles: 360}                                    |
      | fkm.principal_1           | {fat: 80, transverse: true, thickness_exponent: 0.2}                   |
      | loading.principal_2       | {max: 5.9, min: 1.6, cycles: 360}                                      |
      | fkm.principal_2           | {fat: 80, transverse: false, thickness_exponent: 0.2, phase: in-phase} |
      | loading.principal_3       | {max: 21.1, min: 6.6, cycles: 360}                                     |
      | fkm.principal_3           | {fat: 80, transverse: false, thickness_exponent: 0.2, phase: in-phase} |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35      |
      | principal_1.thickness_factor           | 1         |
      | principal_1.design_factor              | 2.8125    |
      | principal_1.reversed_fatigue_limit     | 32.711    |
      | principal_1.mean_stress_factor         | 0.79395   |
      | principal_1.fatigue_limit_amplitude    | 32.723    |
      | principal_1.variable_amplitude_factor  | 24.037    |
      | principal_1.fatigue_strength           | 168.75    |
      | principal_1.unlimited_life_utilisation | 0.85604   |
      | principal_1.uncapped_utilisation       | 0.035613  |
      | principal_1.utilisation                | 0.166     |
      | principal_1.life                       | unlimited |
      | principal_2.fatigue_limit_amplitude    | 34.613    |
      | principal_2.utilisation                | 0.0172    |
      | principal_3.fatigue_limit_amplitude    | 34.351    |
      | principal_3.utilisation                | 0.058     |
      | combined.unlimited_life_utilisation    | 0.85604   |
      | combined.utilisation                   | 0.166     |
    And the check "scope.cycles" passes

  Scenario: Rotor spider, hot-spot stress, without a weld
    Given the standard "fkm@2003"
    And the location has:
      | material            | {group: steel, yield_strength: 225, tensile_strength: 360}               |
      | approach            | local                                                                    |
      | weld                | none                                                                     |
      | loading.principal_1 | {max: 214.3, min: 105.1, cycles: 360}                                    |
      | fkm.principal_1     | {amplitude_below_surface: 52.25, depth_below_surface: 8}                 |
      | loading.principal_2 | {max: 110, min: 52, cycles: 360}                                         |
      | fkm.principal_2     | {amplitude_below_surface: 12.6, depth_below_surface: 8, phase: in-phase} |
      | loading.principal_3 | {max: 36.9, min: 22.5, cycles: 360}                                      |
      | fkm.principal_3     | {phase: in-phase}                                                        |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35      |
      | principal_1.roughness_factor           | 0.87077   |
      | principal_1.support_factor             | 1.004     |
      | principal_1.design_factor              | 1.07      |
      | principal_1.reversed_fatigue_limit     | 151.41    |
      | principal_1.mean_stress_factor         | 0.9588    |
      | principal_1.fatigue_limit_amplitude    | 145.17    |
      | principal_1.variable_amplitude_factor  | 4.8836    |
      | principal_1.fatigue_strength           | 168.75    |
      | principal_1.unlimited_life_utilisation | 0.50775   |
      | principal_1.uncapped_utilisation       | 0.10397   |
      | principal_1.utilisation                | 0.4368    |
      | principal_1.life                       | unlimited |
      | principal_2.support_factor             | 1.052     |
      | principal_2.fatigue_limit_amplitude    | 152.29    |
      | principal_2.utilisation                | 0.232     |
      | principal_3.support_factor             | 1         |
      | principal_3.fatigue_limit_amplitude    | 144.5     |
      | principal_3.utilisation                | 0.0576    |
      | combined.unlimited_life_utilisation    | 0.38269   |
      | combined.utilisation                   | 0.32875   |
    And the check "scope.cycles" passes

  Scenario: Rotor spider, hot-spot stress, as a weld
    Given the standard "fkm@2003"
    And the location has:
      | material                  | {group: steel, yield_strength: 225, tensile_strength: 360}             |
      | approach                  | hot-spot                                                               |
      | weld                      | {crack_site: toe, penetration: full}                                   |
      | fkm.residual_stress       | moderate                                                               |
      | fkm.weld_quality_verified | true                                                                   |
      | loading.principal_1       | {max: 83.2, min: 38.4, cycles: 360}                                    |
      | fkm.principal_1           | {fat: 90, transverse: true, thickness_exponent: 0.2}                   |
      | loading.principal_2       | {max: 45.9, min: 22.9, cycles: 360}                                    |
      | fkm.principal_2           | {fat: 90, transverse: false, thickness_exponent: 0.2, phase: in-phase} |
      | loading.principal_3       | {max: 5.1, min: 2.3, cycles: 360}                                      |
      | fkm.principal_3           | {fat: 90, transverse: false, thickness_exponent: 0.2, phase: in-phase} |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35      |
      | principal_1.thickness_factor           | 1         |
      | principal_1.design_factor              | 2.5       |
      | principal_1.reversed_fatigue_limit     | 36.8      |
      | principal_1.mean_stress_factor         | 0.80394   |
      | principal_1.fatigue_limit_amplitude    | 37.277    |
      | principal_1.variable_amplitude_factor  | 24.037    |
      | principal_1.fatigue_strength           | 168.75    |
      | principal_1.unlimited_life_utilisation | 0.81122   |
      | principal_1.uncapped_utilisation       | 0.033748  |
      | principal_1.utilisation                | 0.1792    |
      | principal_1.life                       | unlimited |
      | principal_2.fatigue_limit_amplitude    | 36.828    |
      | principal_2.utilisation                | 0.092     |
      | principal_3.fatigue_limit_amplitude    | 37.395    |
      | principal_3.utilisation                | 0.0112    |
      | combined.unlimited_life_utilisation    | 0.81122   |
      | combined.utilisation                   | 0.1792    |
    And the check "scope.cycles" passes

  Scenario: Rotor spider, notch stress, without a weld
    Given the standard "fkm@2003"
    And the location has:
      | material            | {group: steel, yield_strength: 225, tensile_strength: 360}                 |
      | approach            | local                                                                      |
      | weld                | none                                                                       |
      | loading.principal_1 | {max: 548, min: 279.8, cycles: 360}                                        |
      | fkm.principal_1     | {amplitude_below_surface: 110.1, depth_below_surface: 10}                  |
      | loading.principal_2 | {max: 189.5, min: 97.1, cycles: 360}                                       |
      | fkm.principal_2     | {amplitude_below_surface: 39.35, depth_below_surface: 10, phase: in-phase} |
      | loading.principal_3 | {max: 160.8, min: 81.8, cycles: 360}                                       |
      | fkm.principal_3     | {phase: in-phase}                                                          |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35    |
      | principal_1.roughness_factor           | 0.87077 |
      | principal_1.support_factor             | 1.0132  |
      | principal_1.design_factor              | 1.0602  |
      | principal_1.reversed_fatigue_limit     | 152.8   |
      | principal_1.mean_stress_factor         | 0.95819 |
      | principal_1.fatigue_limit_amplitude    | 146.41  |
      | principal_1.variable_amplitude_factor  | 4.8836  |
      | principal_1.fatigue_strength           | 168.75  |
      | principal_1.unlimited_life_utilisation | 1.2365  |
      | principal_1.uncapped_utilisation       | 0.2532  |
      | principal_1.utilisation                | 1.0728  |
      | principal_1.life                       | 345940  |
      | principal_2.support_factor             | 1.0109  |
      | principal_2.fatigue_limit_amplitude    | 146.08  |
      | principal_2.utilisation                | 0.3696  |
      | principal_3.support_factor             | 1       |
      | principal_3.fatigue_limit_amplitude    | 144.5   |
      | principal_3.utilisation                | 0.316   |
      | combined.unlimited_life_utilisation    | 0.84003 |
      | combined.utilisation                   | 0.73147 |
    And the check "scope.cycles" is undetermined

  Scenario: Rotor spider, notch stress, as a weld
    Given the standard "fkm@2003"
    And the location has:
      | material                  | {group: steel, yield_strength: 225, tensile_strength: 360} |
      | approach                  | notch                                                      |
      | weld                      | {crack_site: toe, penetration: full}                       |
      | fkm.residual_stress       | moderate                                                   |
      | fkm.weld_quality_verified | true                                                       |
      | loading.principal_1       | {max: 200.8, min: 103.7, cycles: 360}                      |
      | fkm.principal_1           | {fat: 225, thickness_exponent: 0.2}                        |
      | loading.principal_2       | {max: 56.7, min: 28.7, cycles: 360}                        |
      | fkm.principal_2           | {fat: 225, thickness_exponent: 0.2, phase: in-phase}       |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35      |
      | principal_1.thickness_factor           | 1         |
      | principal_1.design_factor              | 1         |
      | principal_1.reversed_fatigue_limit     | 92        |
      | principal_1.mean_stress_factor         | 0.79395   |
      | principal_1.fatigue_limit_amplitude    | 92.035    |
      | principal_1.variable_amplitude_factor  | 24.037    |
      | principal_1.fatigue_strength           | 168.75    |
      | principal_1.unlimited_life_utilisation | 0.71215   |
      | principal_1.uncapped_utilisation       | 0.029627  |
      | principal_1.utilisation                | 0.3884    |
      | principal_1.life                       | unlimited |
      | principal_2.fatigue_limit_amplitude    | 92.035    |
      | principal_2.utilisation                | 0.112     |
      | combined.unlimited_life_utilisation    | 0.71215   |
      | combined.utilisation                   | 0.3884    |
    And the check "scope.cycles" passes

  Scenario: Rotor spider with its start-stop cycles, 5th edition
    Given the standard "fkm@2003"
    And the location has:
      | material                  | {group: steel, yield_strength: 225, tensile_strength: 360}                         |
      | approach                  | hot-spot                                                                           |
      | weld                      | {crack_site: toe, penetration: full}                                               |
      | fkm.residual_stress       | moderate                                                                           |
      | fkm.weld_quality_verified | true                                                                               |
      | loading.principal_1       | {spectrum: [{max: 83.2, min: 0, cycles: 360}, {max: 38.4, min: 0, cycles: 18490}]} |
      | fkm.principal_1           | {fat: 90, transverse: true, thickness_exponent: 0.2}                               |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.35    |
      | principal_1.thickness_factor           | 1       |
      | principal_1.design_factor              | 2.5     |
      | principal_1.reversed_fatigue_limit     | 36.8    |
      | principal_1.mean_stress_factor         | 0.86957 |
      | principal_1.fatigue_limit_amplitude    | 40.32   |
      | principal_1.spectrum_factor            | 8.6552  |
      | principal_1.variable_amplitude_factor  | 10.859  |
      | principal_1.fatigue_strength           | 168.75  |
      | principal_1.unlimited_life_utilisation | 1.3929  |
      | principal_1.uncapped_utilisation       | 0.12827 |
      | principal_1.utilisation                | 0.3328  |
    And the check "principal_1.fatigue" passes

  Scenario: Rotor spider with its start-stop cycles, 6th edition
    Given the standard "fkm@2012"
    And the location has:
      | material                  | {group: steel, yield_strength: 225, tensile_strength: 360}                         |
      | approach                  | hot-spot                                                                           |
      | weld                      | {crack_site: toe, penetration: full}                                               |
      | fkm.residual_stress       | moderate                                                                           |
      | fkm.weld_quality_verified | true                                                                               |
      | loading.principal_1       | {spectrum: [{max: 83.2, min: 0, cycles: 360}, {max: 38.4, min: 0, cycles: 18490}]} |
      | fkm.principal_1           | {fat: 90, transverse: true, thickness_exponent: 0.2}                               |
    Then the values are within 0.02 %:
      | safety_factor                          | 1.2     |
      | principal_1.thickness_factor           | 1       |
      | principal_1.reversed_fatigue_limit     | 33.156  |
      | principal_1.mean_stress_factor         | 0.86957 |
      | principal_1.fatigue_limit_amplitude    | 36.328  |
      | principal_1.spectrum_factor            | 8.6552  |
      | principal_1.variable_amplitude_factor  | 13.192  |
      | principal_1.fatigue_strength           | 168.75  |
      | principal_1.unlimited_life_utilisation | 1.3742  |
      | principal_1.uncapped_utilisation       | 0.10417 |
      | principal_1.utilisation                | 0.29582 |
    And the check "principal_1.fatigue" passes

  Scenario: The thesis's hand calculations, which have no safety factor
    The amplitudes of 150 and 125 MPa are divided by the safety factor of 1.2, which the rules then put back. The
    thesis extends the first curve below its fatigue limit of 162 MPa, to 1,469,300 cycles; the guideline's curve is
    flat there.

    Given the standard "fkm@2003"
    And the location has:
      | material        | {group: steel, yield_strength: 235, tensile_strength: 360} |
      | fkm.consequence | moderate                                                   |
    Then these variations hold within 0.01 %:
      | changes                                                                                                                | -> normal.life | -> normal.damage |
      | weld = none; fkm.roughness = 1; fkm.normal.notch_factor = 1; loading.normal = {amplitude: 125, mean: 0, cycles: 50000} | unlimited      | 0                |
      | weld = {crack_site: toe}; approach = notch; loading.normal = {amplitude: 104.167, mean: 0, cycles: 50000}              | 1993400        | 0.025082         |
