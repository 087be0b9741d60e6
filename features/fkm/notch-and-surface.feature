@clause-4.3
Feature: Notch and surface of a part without a weld
  Expected values are worked from the formulas, apart from the rules.

  Background:
    Given the standard "fkm@2003"
    And a location with:
      | material                | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | weld                    | none                                                       |
      | loading.normal          | {amplitude: 50, mean: 0, cycles: 1e7}                      |
      | fkm.roughness           | 1                                                          |
      | fkm.coating_factor      | 1                                                          |
      | fkm.normal.notch_factor | 1                                                          |
      | fkm.normal              | {}                                                         |

  Scenario: Support factor after Stieler
    Given the location has:
      | approach | local |
    Then these variations hold within 0.0005 %:
      | fkm.normal.stress_gradient | -> normal.support_factor |
      | -1                         | 1                        |
      | 0                          | 1                        |
      | 0.05                       | 1.03237                  |
      | 0.099                      | 1.06408                  |
      | 0.1                        | 1.06473                  |
      | 0.101                      | 1.06505                  |
      | 0.5                        | 1.14474                  |
      | 0.99                       | 1.20367                  |
      | 1                          | 1.2047                   |
      | 1.01                       | 1.20521                  |
      | 10                         | 1.36401                  |
      | 100                        | 1.64731                  |
      |                            | 1                        |

  Scenario: The gradient from a stress below the surface
    Given the location has:
      | approach | local |
    Then these variations hold within 0.001 %:
      | fkm.normal.amplitude_below_surface | fkm.normal.depth_below_surface | -> normal.stress_gradient | -> normal.support_factor |
      | 40                                 | 2                              | 0.1                       | 1.06473                  |
      | 60                                 | 2                              | -0.1                      | 1                        |
      | 0                                  | 0.01                           | 100                       | 1.64731                  |
      | 0                                  | 0.0099                         | 101.01                    | unknown                  |
      | 40                                 |                                | unknown                   | unknown                  |

  Scenario: The principal stress normal to the surface gets no support
    Given the location has:
      | approach                        | local                                                |
      | loading                         | {principal_3: {amplitude: 10, mean: 0, cycles: 1e7}} |
      | fkm.principal_3.stress_gradient | 1                                                    |
    Then "principal_3.support_factor" is 1

  Scenario: Notches under normal stress
    Given the location has:
      | fkm.notch | {radius: 5, net_size: 42, gross_size: 50} |
    Then these variations hold within 0.001 %:
      | fkm.notch.shape | fkm.normal.load_type | fkm.notch.gross_size | -> normal.stress_concentration | -> normal.notch_gradient | -> normal.notch_factor |
      | round-groove    | tension              | 50                   | 2.13592                        | 0.471714                 | 1.87264                |
      | round-groove    | bending              | 50                   | 1.89312                        | 0.471714                 | 1.61014                |
      | round-shoulder  | tension              | 50                   | 1.69802                        | 0.542471                 | 1.47556                |
      | round-shoulder  | bending              | 50                   | 1.55728                        | 0.542471                 | 1.31279                |
      | flat-notched    | tension              | 50                   | 2.30719                        | 0.471714                 | 2.02281                |
      | flat-notched    | bending              | 50                   | 1.99188                        | 0.471714                 | 1.69414                |
      | flat-shoulder   | tension              | 50                   | 1.8065                         | 0.542471                 | 1.56982                |
      | flat-shoulder   | bending              | 50                   | 1.59604                        | 0.542471                 | 1.34546                |
      | round-groove    |                      | 63                   | 2.28589                        | 0.451305                 | 2.00955                |
      | round-groove    |                      | 63.1                 | 2.28642                        | 0.4                      | 2.02434                |
      | round-groove    |                      | 42                   | unknown                        |                          |                        |

  Scenario: Notches under shear stress
    Given the location has:
      | fkm.notch | {radius: 5, net_size: 42, gross_size: 50}      |
      | loading   | {shear: {amplitude: 10, mean: 0, cycles: 1e7}} |
    Then these variations hold within 0.001 %:
      | fkm.notch.shape | fkm.shear.load_type | fkm.shear.stress_concentration | -> shear.stress_concentration | -> shear.notch_gradient | -> shear.notch_factor |
      | round-groove    | torsion             |                                | 1.46453                       | 0.2                     | 1.27222               |
      | round-shoulder  | torsion             |                                | 1.28288                       | 0.23                    | 1.10648               |
      | flat-notched    | shear               | 2                              | 2                             | 0.2                     | 1.80175               |
      | flat-notched    | shear               | 1.05                           | 1.05                          | 0.2                     | 1                     |
      | flat-shoulder   | torsion             |                                | unknown                       |                         | unknown               |
      | round-groove    |                     |                                | unknown                       |                         | unknown               |

  Scenario: Declared notches
    Then these variations hold within 0.001 %:
      | fkm.normal                            | fkm.notch | -> normal.notch_factor | -> verdict   | -> refusal      |
      | {notch_factor: 1.8}                   |           | 1.8                    | pass         |                 |
      | {stress_concentration: 2}             |           | 2                      | pass         |                 |
      | {}                                    |           | unknown                | undetermined |                 |
      | {notch_factor: 0.99}                  |           |                        |              | notch_factor    |
      | {notch_factor: 1, load_type: torsion} |           |                        |              | load_type       |
      | {stress_gradient: 101}                |           |                        |              | stress_gradient |

  Scenario: The load type fits the component
    Given the location has:
      | fkm.normal | {notch_factor: 1, load_type: bending} |
    Then the verdict is pass

  Scenario: A shear stress does not come from bending
    Given the location has:
      | loading.shear | {amplitude: 10, mean: 0, cycles: 1e7} |
      | fkm.shear     | {notch_factor: 1, load_type: bending} |
    Then the check "shear.input.load_type" refuses the submission

  Scenario: Roughness
    Given the location has:
      | fkm.normal.notch_factor | 2   |
      | material.yield_strength | 150 |
    Then these variations hold within 0.001 %:
      | fkm.roughness | material.tensile_strength | -> normal.roughness_factor | -> normal.design_factor |
      | 0.5           | 180                       | 1                          | 2                       |
      | 1             | 510                       | 1                          | 2                       |
      | 1.1           | 510                       | 0.996298                   | 2.00372                 |
      | 25            | 510                       | 0.87497                    | 2.1429                  |
      |               | 510                       | 0.794199                   | 2.25913                 |
      | 25            | 180                       | 1                          | 2                       |

  Scenario: Guide values of the surface treatment factor
    Given the location has:
      | fkm.normal.notch_factor | 1    |
      | fkm.surface_factor      | 1.05 |
    Then these variations hold within 0.001 %:
      | material.group | fkm.surface_treatment | fkm.notched | geometry.diameter | -> surface_factor_limit |
      | steel          | nitriding             | false       | 15.1              | 1.15                    |
      | steel          | nitriding             | false       | 15                | 1.25                    |
      | steel          | nitriding             | true        | 15.1              | 2                       |
      | steel          | nitriding             | true        | 15                | 3                       |
      | steel          | case-hardening        | false       | 15.1              | 1.5                     |
      | steel          | case-hardening        | false       | 15                | 2                       |
      | steel          | case-hardening        | true        | 15.1              | 2                       |
      | steel          | case-hardening        | true        | 15                | 2.5                     |
      | steel          | cold-rolling          | false       | 15.1              | 1.25                    |
      | steel          | cold-rolling          | false       | 15                | 1.4                     |
      | steel          | cold-rolling          | true        | 15.1              | 1.8                     |
      | steel          | cold-rolling          | true        | 15                | 2.2                     |
      | steel          | shot-peening          | false       | 15.1              | 1.2                     |
      | steel          | shot-peening          | false       | 15                | 1.3                     |
      | steel          | shot-peening          | true        | 15.1              | 1.5                     |
      | steel          | shot-peening          | true        | 15                | 2.5                     |
      | steel          | induction-hardening   | false       | 15.1              | 1.5                     |
      | steel          | induction-hardening   | false       | 15                | 1.6                     |
      | steel          | induction-hardening   | true        | 15.1              | 2.5                     |
      | steel          | induction-hardening   | true        | 15                | 2.8                     |
      | nodular-iron   | nitriding             | false       | 15.1              | 1.1                     |
      | nodular-iron   | nitriding             | false       | 15                | 1.15                    |
      | nodular-iron   | nitriding             | true        | 15.1              | 1.3                     |
      | nodular-iron   | nitriding             | true        | 15                | 1.9                     |
      | nodular-iron   | case-hardening        | false       | 15.1              | 1.1                     |
      | nodular-iron   | case-hardening        | false       | 15                | 1.2                     |
      | nodular-iron   | case-hardening        | true        | 15.1              | 1.2                     |
      | nodular-iron   | case-hardening        | true        | 15                | 1.5                     |
      | nodular-iron   | cold-rolling          | false       | 15.1              | 1.1                     |
      | nodular-iron   | cold-rolling          | false       | 15                | 1.2                     |
      | nodular-iron   | cold-rolling          | true        | 15.1              | 1.3                     |
      | nodular-iron   | cold-rolling          | true        | 15                | 1.5                     |
      | nodular-iron   | shot-peening          | false       | 15.1              | 1.1                     |
      | nodular-iron   | shot-peening          | false       | 15                | 1.1                     |
      | nodular-iron   | shot-peening          | true        | 15.1              | 1.1                     |
      | nodular-iron   | shot-peening          | true        | 15                | 1.4                     |
      | nodular-iron   | induction-hardening   | false       | 15.1              | 1.2                     |
      | nodular-iron   | induction-hardening   | false       | 15                | 1.3                     |
      | nodular-iron   | induction-hardening   | true        | 15.1              | 1.5                     |
      | nodular-iron   | induction-hardening   | true        | 15                | 1.6                     |
      | steel          | carbonitriding        | false       | 15                | 1.8                     |
      | steel          | carbonitriding        | false       | 16                | unknown                 |
      | aluminium      | shot-peening          | false       | 15                | unknown                 |
      | steel          | nitriding             |             |                   | 1.15                    |

  Scenario: Surface treatment and coating
    Given the location has:
      | fkm.normal.notch_factor | 2            |
      | fkm.surface_treatment   | shot-peening |
    Then these variations hold within 0.001 %:
      | changes                                                                            | -> normal.design_factor | -> verdict   |
      | fkm.surface_factor = 1.2                                                           | 1.66667                 | pass         |
      | fkm.surface_factor = 1.21                                                          | unknown                 | undetermined |
      | fkm.surface_factor = 0.8                                                           | 2.5                     | pass         |
      | fkm.surface_factor = 1; fkm.surface_treatment =                                    | 2                       | pass         |
      | fkm.surface_factor = 1.01; fkm.surface_treatment =                                 | unknown                 | undetermined |
      | fkm.coating_factor = 0.8                                                           | 2.5                     | pass         |
      | fkm.coating_factor =                                                               | 2                       | pass         |
      | fkm.coating_factor =; material.group = aluminium                                   | unknown                 | undetermined |
      | approach = local; fkm.normal =; fkm.coating_factor = 0.8; fkm.surface_factor = 1.2 | 1.04167                 | pass         |

  Scenario: A surface is polished up to 1 µm
    Given the changes fkm.normal.notch_factor = 1; material.yield_strength = 150
    Then these variations hold within 0.001 %:
      | fkm.roughness | material.tensile_strength | -> normal.roughness_factor |
      | 1.04          | 510                       | 0.998477                   |
      | 0.96          | 180                       | 1                          |
