@clause-3.2
Feature: Material constants, size and direction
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

  Scenario: Each material group
    Given the location has:
      | material.tensile_strength  | 400                                   |
      | approach                   | local                                 |
      | fkm.roughness              | 100                                   |
      | loading.shear              | {amplitude: 10, mean: 0, cycles: 1e7} |
      | fkm.normal.stress_gradient | 0.5                                   |
      | fkm.shear.stress_gradient  | 0.5                                   |
    Then these variations hold within 0.001 %:
      | material.group       | -> normal.material_fatigue_limit | -> shear.material_fatigue_limit | -> normal.roughness_factor | -> shear.roughness_factor | -> normal.support_factor | -> shear.support_factor | -> normal.design_factor | -> normal.sensitivity | -> shear.sensitivity |
      | steel                | 180                              | 103.86                          | 0.867547                   | 0.923575                  | 1.15898                  | 1.18366                 | 0.928696                | 0.04                  | 0.02308              |
      | fine-grain-steel     | 180                              | 103.86                          | 0.867547                   | 0.923575                  | 1.15898                  | 1.18366                 | 0.928696                | 0.04                  | 0.02308              |
      | weathering-steel     | 180                              | 103.86                          | 0.867547                   | 0.923575                  | 1.15898                  | 1.18366                 | 0.928696                | 0.04                  | 0.02308              |
      | case-hardening-steel | 160                              | 92.32                           | 0.867547                   | 0.923575                  | 1.15898                  | 1.18366                 | 0.928696                | 0.04                  | 0.02308              |
      | forging-steel        | 160                              | 92.32                           | 0.867547                   | 0.923575                  | 1.15898                  | 1.18366                 | 0.928696                | 0.04                  | 0.02308              |
      | stainless-steel      | 160                              | 92.32                           | 0.867547                   | 0.923575                  | 1.19179                  | 1.22559                 | 0.90313                 | 0.04                  | 0.02308              |
      | austenitic-steel     | 160                              | 92.32                           | 0.867547                   | 0.923575                  | 1.19179                  | 1.22559                 | 0.90313                 | 0.04                  | 0.02308              |
      | cast-steel           | 136                              | 78.472                          | 0.879588                   | 0.930522                  | 1.25089                  | 1.30485                 | 0.85415                 | 0.19                  | 0.10963              |
      | nodular-iron         | 136                              | 88.4                            | 0.90367                    | 0.937386                  | 1.47259                  | 1.52268                 | 0.727334                | 0.22                  | 0.143                |
      | malleable-iron       | 120                              | 90                              | 0.913835                   | 0.935376                  | 1.59496                  | 1.63934                 | 0.676241                | 0.27                  | 0.2025               |
      | grey-iron            | 120                              | 102                             | 0.891629                   | 0.907885                  | 1.59496                  | 1.62121                 | 0.703181                | 0.5                   | 0.425                |
      | aluminium            | 120                              | 69.24                           | 0.657135                   | 0.802167                  | 1.21325                  | 1.33725                 | 1.03925                 | 0.36                  | 0.20772              |
      | cast-aluminium       | 120                              | 90                              | 0.688305                   | 0.766228                  | 1.59496                  | 1.63934                 | 0.863579                | 0.6                   | 0.45                 |

  Scenario: The mean stress sensitivity stays between 0 and 1
    Then these variations hold within 0.001 %:
      | material                                                            | -> normal.sensitivity |
      | {group: steel, yield_strength: 200, tensile_strength: 250}          | 0                     |
      | {group: cast-aluminium, yield_strength: 200, tensile_strength: 799} | 0.999                 |
      | {group: cast-aluminium, yield_strength: 200, tensile_strength: 800} | unknown               |

  Scenario: Grey iron needs no yield strength, and is not linear
    Given the location has:
      | material               | {group: grey-iron}                    |
      | loading.shear          | {amplitude: 10, mean: 0, cycles: 1e7} |
      | fkm.shear.notch_factor | 1                                     |
    Then these variations hold within 0.001 %:
      | material.tensile_strength | -> normal.nonlinearity_factor | -> shear.nonlinearity_factor | -> normal.design_factor | -> normal.yield_cap |
      | 150                       | 1.075                         | 1                            | 0.930233                | 112.5               |
      | 151                       | 1.05                          | 1                            | 0.952381                | 113.25              |
      | 250                       | 1.05                          | 1                            | 0.952381                | 187.5               |
      | 251                       | 1.025                         | 1                            | 0.97561                 | 188.25              |
      | 350                       | 1.025                         | 1                            | 0.97561                 | 262.5               |
      | 351                       | 1                             | 1                            | 1                       | 263.25              |

  Scenario: Size factors
    Rolled steel counts up to 250 mm only.

    Then these variations hold within 0.001 %:
      | material.group   | fkm.size.steel_kind           | fkm.size.effective_diameter | -> tensile_size_factor | -> yield_size_factor | -> normal.part_tensile_strength | -> normal.part_yield_strength |
      | steel            | structural                    | 300                         | 0.899849               | 0.779528             | 458.923                         | 276.732                       |
      | steel            | fine-grain-din-17102          | 300                         | 0.900124               | 0.779528             | 459.063                         | 276.732                       |
      | steel            | fine-grain-en-10113           | 300                         | 0.90245                | 0.753451             | 460.249                         | 267.475                       |
      | steel            | quenched-and-tempered         | 300                         | 0.682372               | 0.564579             | 348.009                         | 200.425                       |
      | steel            | normalised                    | 300                         | 0.899618               | 0.793889             | 458.805                         | 281.83                        |
      | steel            | case-hardening                | 300                         | 0.439965               | 0.439965             | 224.382                         | 156.188                       |
      | steel            | nitriding                     | 300                         | 0.804555               | 0.757593             | 410.323                         | 268.946                       |
      | steel            | forging-quenched-and-tempered | 300                         | 0.984108               | 0.978491             | 501.895                         | 347.364                       |
      | steel            | forging-normalised            | 300                         | 1                      | 0.988927             | 510                             | 351.069                       |
      | cast-steel       |                               | 300                         | 0.936795               | 0.851454             | 477.766                         | 302.266                       |
      | nodular-iron     |                               | 300                         | 0.91005                | 0.91005              | 464.126                         | 323.068                       |
      | malleable-iron   |                               | 300                         | 0.844611               | 0.844611             | 430.752                         | 299.837                       |
      | steel            | structural                    | 40                          | 1                      | 1                    |                                 |                               |
      | steel            | structural                    | 41                          | 0.998651               | 0.997029             |                                 |                               |
      | grey-iron        |                               | 5                           | 1.207                  |                      |                                 |                               |
      | grey-iron        |                               | 60                          | 0.809344               |                      |                                 |                               |
      | stainless-steel  |                               | 300                         | 1                      | 1                    |                                 |                               |
      | austenitic-steel |                               | 300                         | 1                      | 1                    |                                 |                               |
      | aluminium        |                               | 300                         | 1                      | 1                    |                                 |                               |
      | cast-aluminium   |                               | 300                         | unknown                |                      |                                 |                               |
      | steel            |                               | 300                         | unknown                |                      |                                 |                               |
      | steel            | case-hardening                | 4000                        |                        |                      | unknown                         | unknown                       |

  Scenario: A grade's own size constants
    Given the location has:
      | fkm.size | {steel_kind: quenched-and-tempered, effective_diameter: 100} |
    Then these variations hold within 0.001 %:
      | changes                                                       | -> tensile_size_factor | -> yield_size_factor |
      | fkm.size.yield_constant = 0.46                                | 0.801419               | 0.681565             |
      | fkm.size.tensile_constant = 0.36                              | 0.757724               | 0.727775             |
      | fkm.size.test_bar_diameter = 11                               | 0.770149               | 0.689403             |
      | fkm.size =                                                    | 1                      | 1                    |
      | weld = {crack_site: toe}; fkm.normal.fat = 80; thickness = 10 | 1                      | 1                    |

  Scenario: Effective diameter
    Given the location has:
      | thickness         | 30                         |
      | geometry          | {diameter: 70, width: 120} |
      | fkm.size.test_bar | true                       |
    Then these variations hold within 0.001 %:
      | fkm.section | fkm.size.steel_kind   | material.group | -> effective_diameter |
      | round       | nitriding             | steel          | 70                    |
      | rectangle   | quenched-and-tempered | steel          | 48                    |
      | rectangle   | structural            | steel          | 30                    |
      | plate       | case-hardening        | steel          | 60                    |
      | tube        |                       | nodular-iron   | 60                    |
      | tube        |                       | cast-steel     | 30                    |
      | plate       | normalised            | steel          | 30                    |
      | plate       | forging-normalised    | steel          | 30                    |
      | plate       | fine-grain-din-17102  | steel          | 30                    |
      | plate       | fine-grain-en-10113   | steel          | 30                    |

  Scenario: Across the rolling direction
    Given the location has:
      | fkm.across_rolling      | true                                  |
      | material.yield_strength | 150                                   |
      | loading.shear           | {amplitude: 10, mean: 0, cycles: 1e7} |
      | fkm.shear.notch_factor  | 1                                     |
    Then these variations hold within 0.001 %:
      | material.group | material.tensile_strength | -> normal.anisotropy_factor | -> normal.part_yield_strength | -> shear.anisotropy_factor |
      | steel          | 600                       | 0.9                         | 135                           | 1                          |
      | steel          | 601                       | 0.86                        | 129                           | 1                          |
      | steel          | 900                       | 0.86                        | 129                           | 1                          |
      | steel          | 901                       | 0.83                        | 124.5                         | 1                          |
      | steel          | 1200                      | 0.83                        | 124.5                         | 1                          |
      | steel          | 1201                      | 0.8                         | 120                           | 1                          |
      | aluminium      | 200                       | 1                           | 150                           | 1                          |
      | aluminium      | 201                       | 0.95                        | 142.5                         | 1                          |
      | aluminium      | 400                       | 0.95                        | 142.5                         | 1                          |
      | aluminium      | 401                       | 0.9                         | 135                           | 1                          |
      | aluminium      | 600                       | 0.9                         | 135                           | 1                          |
      | cast-steel     | 600                       | 1                           | 150                           | 1                          |
      | aluminium      | 601                       | unknown                     |                               |                            |

  Scenario: Temperature factors
    The factors for fatigue at 110 °C are those of the thesis's sheets.

    Then these variations hold within 0.001 %:
      | material.group   | temperature | -> fatigue_temperature_factor | -> static_temperature_factor |
      | steel            | 100         | 1                             | 1                            |
      | steel            | 101         | 0.9986                        | 0.9983                       |
      | steel            | 110         | 0.986                         | 0.983                        |
      | steel            | 500         | 0.44                          | 0.32                         |
      | steel            | 501         | unknown                       | unknown                      |
      | fine-grain-steel | 60          | 1                             | 1                            |
      | fine-grain-steel | 61          | 0.939                         | 0.9268                       |
      | fine-grain-steel | 110         | 0.89                          | 0.868                        |
      | cast-steel       | 110         | 0.988                         | 0.985                        |
      | nodular-iron     | 300         | 0.856                         | 0.784                        |
      | malleable-iron   | 110         | 0.98427                       | unknown                      |
      | grey-iron        | 300         | 0.91                          | unknown                      |
      | aluminium        | 50          | 1                             | 1                            |
      | aluminium        | 51          | 0.9988                        | 0.9955                       |
      | cast-aluminium   | 150         | 0.88                          | 0.55                         |
      | stainless-steel  | 100         | 1                             | 1                            |
      | stainless-steel  | 101         | unknown                       | unknown                      |
      | austenitic-steel | 101         | unknown                       | unknown                      |

  Scenario: The temperature factors enter the safety factors and the upper limit by yield
    Then these variations hold within 0.001 %:
      | changes                                                                  | -> safety_factor | -> static_safety_factor | -> normal.yield_cap | -> condition       |
      | temperature = 200                                                        | 1.74419          | 2.5963                  | 220.987             | Creep not assessed |
      | temperature = 100                                                        | 1.5              | 2.15493                 | 266.25              | not: Creep         |
      | temperature = 80; material.grade = S355NL; thickness = 10                | 1.63043          |                         |                     |                    |
      | temperature = 80; material.grade = S690Q; thickness = 10                 | 1.63043          |                         |                     |                    |
      | temperature = 80; material.grade = S355J2; thickness = 10                | 1.5              |                         |                     |                    |
      | temperature = 120; material.group = aluminium; fkm.age_hardening = false |                  |                         | 242.287             |                    |
      | temperature = 80; material.group = aluminium; fkm.age_hardening = false  |                  |                         | 266.25              |                    |

  Scenario: Where creep may govern, it needs a calculation of its own
    Then these variations hold:
      | material.group | temperature | fkm.creep_assessed | -> check scope.creep |
      | steel          | 350         |                    | not-applicable       |
      | steel          | 351         |                    | undetermined         |
      | steel          | 351         | false              | undetermined         |
      | steel          | 351         | true               | pass                 |
      | aluminium      | 50          |                    | not-applicable       |
      | aluminium      | 51          |                    | undetermined         |

  Scenario: The size factor ends where it would reach zero
    Given "fkm.size.steel_kind" is set to case-hardening
    Then these variations hold within 0.001 %:
      | changes                                                                                     | -> tensile_size_factor |
      | fkm.size.effective_diameter = 2950                                                          | 0.00324362             |
      | fkm.size.effective_diameter = 3000.509547877552                                             | unknown                |
      | fkm.size = {steel_kind: forging-normalised, effective_diameter: 300, tensile_constant: 0.2} | 0.984108               |
