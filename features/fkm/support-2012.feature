@clause-4.3.1.3.2
Feature: Support factors that the 6th edition added
  Expected values are worked from the formulas, apart from the rules.

  Background:
    Given the standard "fkm@2012"
    And a location with:
      | material                   | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | weld                       | none                                                       |
      | loading.normal             | {amplitude: 50, mean: 0, cycles: 1e7}                      |
      | fkm.roughness              | 1                                                          |
      | fkm.coating_factor         | 1                                                          |
      | fkm.normal.notch_factor    | 1                                                          |
      | approach                   | local                                                      |
      | fkm.normal.stress_gradient | 4                                                          |

  Scenario: The material-mechanics model
    Given the location has:
      | fkm.support_model | material-mechanics |
    Then these variations hold within 0.001 %:
      | material.group | material.tensile_strength | fkm.stressed_surface | fkm.normal.stress_gradient | -> statistical_support | -> normal.deformation_support | -> normal.fracture_support | -> normal.support_factor |
      | steel          | 510                       | 100                  | 25                         | 1.05511                | 1.11715                       | 1.28723                    | 1.51729                  |
      | steel          | 510                       | 5000                 | 0.1                        | 0.926119               | 1.05757                       | 1                          | 0.979439                 |
      | steel          | 510                       | 500                  | -1                         | 1                      | 1.08766                       | 1                          | 1.08766                  |
      | steel          | 625                       | 100                  | 25                         | 1.05511                | 1.09653                       | 1.23722                    | 1.43142                  |
      | steel          | 635                       | 100                  | 25                         | 1.05511                | 1.09481                       | 1.233                      | 1.4243                   |
      | steel          | 1000                      | 100                  | 100                        | 1.05511                | 1.04816                       | 1.65172                    | 1.82668                  |
      | cast-steel     | 510                       | 100                  | 25                         | 1.11326                | 1                             | 1                          | 1.11326                  |
      | nodular-iron   | 510                       | 100                  | 25                         | 1.17462                | 1                             | 1                          | 1.17462                  |
      | aluminium      | 360                       | 100                  | 49                         | 1.0838                 | 1.00989                       | 1.37144                    | 1.50107                  |
      | cast-aluminium | 360                       | 100                  | 49                         | 1.17462                | 1                             | 1.31142                    | 1.54042                  |
      | steel          | 510                       |                      | 4                          |                        |                               |                            | unknown                  |

  Scenario: Stieler's model is the default
    Then "normal.support_factor" is 1.28949 within 0.001 %

  Scenario: The notch factor that weighs the roughness may be estimated
    Given the location has:
      | fkm.size.effective_diameter | 16                                    |
      | loading.shear               | {amplitude: 10, mean: 0, cycles: 1e7} |
      | fkm.shear.stress_gradient   | 1                                     |
    Then these variations hold within 0.001 %:
      | fkm.estimate_notch_factor | fkm.size.steel_kind   | fkm.normal.stress_gradient | -> normal.estimated_notch_factor | -> shear.estimated_notch_factor |
      | true                      | structural            | 4                          | 3.14368                          | 2.53484                         |
      | true                      | quenched-and-tempered | 4                          | 2.44944                          | 1.97506                         |
      | true                      | structural            | 0.01                       | 1                                |                                 |
      | true                      | structural            | 0                          | 1                                |                                 |
      | false                     | structural            | 4                          | 2                                | 2                               |

  Scenario: The ends of the range of the stress gradient
    Given the changes fkm.support_model = material-mechanics; fkm.stressed_surface = 500
    Then these variations hold within 0.001 %:
      | changes                                                                | -> normal.gradient_root | -> normal.estimated_notch_factor |
      | fkm.normal = {amplitude_below_surface: 0, depth_below_surface: 0.0099} | unknown                 |                                  |
      | fkm.normal.stress_gradient = -1                                        | 0                       |                                  |
      | fkm.normal.stress_gradient = 0; fkm.estimate_notch_factor = true       | 0                       | 1                                |
