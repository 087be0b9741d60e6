@clause-M.1 @clause-M.2 @clause-M.3 @clause-M.4
Feature: Estimates of the cyclic constants

  Background: The pole shoe of a hydrogenerator at runaway speed
    Given the standard "strain-life@1"
    And a location with:
      | approach        | local                                                                                                                                                                                  |
      | weld            | none                                                                                                                                                                                   |
      | material        | {group: steel, elastic_modulus: 210000, poisson_ratio: 0.3}                                                                                                                            |
      | material.cyclic | {strength_coefficient: 1122, hardening_exponent: 0.15, fatigue_strength_coefficient: 1020, fatigue_strength_exponent: -0.087, ductility_coefficient: 0.572, ductility_exponent: -0.58} |
      | loading.normal  | {max: 669, min: 0, cycles: 1000}                                                                                                                                                       |
      | strain-life     | {model: smith-watson-topper, surface_factor: 1, required_life_factor: 20}                                                                                                              |
    And the changes material.cyclic = {estimate: uniform-material-law}; material.tensile_strength = 680

  @case-uml-34crmo4
  Scenario: The pole plate's steel
    Then the values are within 0.001 %:
      | ductility_factor             | 0.9702381 |
      | strength_coefficient         | 1122      |
      | hardening_exponent           | 0.15      |
      | fatigue_strength_coefficient | 1020      |
      | fatigue_strength_exponent    | -0.087    |
      | ductility_coefficient        | 0.5724405 |
      | ductility_exponent           | -0.58     |
    And an assumption mentions "median"

  Scenario: The material laws
    Then these variations hold within 0.001 %:
      | material.cyclic.estimate      | material.group       | material.tensile_strength | -> strength_coefficient | -> hardening_exponent | -> fatigue_strength_coefficient | -> fatigue_strength_exponent | -> ductility_coefficient | -> ductility_exponent |
      | uniform-material-law          | fine-grain-steel     | 600                       | 990                     | 0.15                  | 900                             | -0.087                       | 0.59                     | -0.58                 |
      | uniform-material-law          | weathering-steel     | 629                       | 1037.85                 | 0.15                  | 943.5                           | -0.087                       | 0.59                     | -0.58                 |
      | uniform-material-law          | forging-steel        | 631                       | 1041.15                 | 0.15                  | 946.5                           | -0.087                       | 0.5896488                | -0.58                 |
      | uniform-material-law          | case-hardening-steel | 2309                      | 3809.85                 | 0.15                  | 3463.5                          | -0.087                       | 0.0003511905             | -0.58                 |
      | uniform-material-law          | aluminium            | 400                       | 644                     | 0.11                  | 668                             | -0.095                       | 0.35                     | -0.69                 |
      | uniform-material-law          | titanium             | 900                       | 1449                    | 0.11                  | 1503                            | -0.095                       | 0.35                     | -0.69                 |
      | extended-uniform-material-law | steel                | 400                       | 878.0249                | 0.1763788             | 800                             | -0.1022997                   | 0.59                     | -0.58                 |
      | extended-uniform-material-law | steel                | 1200                      | 2374.07                 | 0.1698241             | 2049.249                        | -0.09849795                  | 0.4204704                | -0.58                 |
      | extended-uniform-material-law | steel                | 2600                      | 5004.606                | 0.1421983             | 2600                            | -0.082475                    | 0.01                     | -0.58                 |

  @case-material-HB161 @case-material-HB202 @case-material-HB222 @case-material-HB325
  Scenario: From hardness, as in Fuštar's tables 6.1 and 6.4
    Given "material.cyclic.estimate" is set to hardness
    Then these variations hold within 0.001 %:
      | material.brinell_hardness | -> strength_coefficient | -> hardening_exponent | -> fatigue_strength_coefficient | -> fatigue_strength_exponent | -> ductility_coefficient | -> ductility_exponent |
      | 161                       | 894.2745                | 0.15                  | 909.25                          | -0.09                        | 0.5756558                | -0.56                 |
      | 202                       | 1122.009                | 0.15                  | 1083.5                          | -0.09                        | 0.5032537                | -0.56                 |
      | 222                       | 1233.099                | 0.15                  | 1168.5                          | -0.09                        | 0.4697947                | -0.56                 |
      | 325                       | 1805.213                | 0.15                  | 1606.25                         | -0.09                        | 0.3167857                | -0.56                 |

  Scenario: A constant that is given wins
    Given "material.cyclic.ductility_coefficient" is set to 0.572
    Then "normal.life" is 94186.7 within 0.001 %

  Scenario: No estimate is stretched
    Then these variations hold:
      | material.cyclic.estimate      | changes                                                           | -> check normal.initiation_life | -> reason           |
      | uniform-material-law          | material.tensile_strength = 2310                                  | undetermined                    | leaves no ductility |
      | uniform-material-law          | material.group = stainless-steel                                  | undetermined                    | does not cover      |
      | extended-uniform-material-law | material.group = aluminium                                        | undetermined                    | does not cover      |
      | extended-uniform-material-law | material.tensile_strength = 399                                   | undetermined                    | from 400 to 2600    |
      | extended-uniform-material-law | material.tensile_strength = 2601                                  | undetermined                    | from 400 to 2600    |
      | hardness                      | material.brinell_hardness = 149                                   | undetermined                    | from 150 to 700     |
      | hardness                      | material.brinell_hardness = 150                                   | pass                            |                     |
      | hardness                      | material.brinell_hardness = 700; material.tensile_strength = 2400 | pass                            |                     |
      | hardness                      | material.brinell_hardness = 701                                   | undetermined                    | from 150 to 700     |
