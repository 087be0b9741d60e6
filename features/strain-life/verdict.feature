@clause-3.3 @clause-4
Feature: Verdict and scope of the strain-life method

  Background: The pole shoe of a hydrogenerator at runaway speed
    Given the standard "strain-life@1"
    And a location with:
      | approach        | local                                                                                                                                                                                  |
      | weld            | none                                                                                                                                                                                   |
      | material        | {group: steel, elastic_modulus: 210000, poisson_ratio: 0.3}                                                                                                                            |
      | material.cyclic | {strength_coefficient: 1122, hardening_exponent: 0.15, fatigue_strength_coefficient: 1020, fatigue_strength_exponent: -0.087, ductility_coefficient: 0.572, ductility_exponent: -0.58} |
      | loading.normal  | {max: 669, min: 0, cycles: 1000}                                                                                                                                                       |
      | strain-life     | {model: smith-watson-topper, surface_factor: 1, required_life_factor: 20}                                                                                                              |

  Scenario: The chosen model decides, against the required factor
    Then these variations hold within 0.001 %:
      | strain-life.model   | strain-life.required_life_factor | -> normal.life_factor | -> check normal.initiation_life | -> verdict | -> note              |
      | smith-watson-topper | 94                               | 94.1867               | pass                     | pass       | not: choice of model |
      | smith-watson-topper | 95                               | 94.1867               | fail                     | fail       | not: choice of model |
      | morrow              | 94                               | 189.7268              | pass                     | pass       | not: choice of model |
      | morrow              | 95                               | 189.7268              | pass                     | pass       | choice of model      |
      | morrow              | 190                              | 189.7268              | fail                     | fail       | not: choice of model |
      | morrow              | 20                               |                       | pass                     | pass       | not: overrated       |
      | morrow              | 19.9                             |                       | pass                     | pass       | overrated            |
    And the check "normal.initiation_life" has utilisation 0.212344 within 0.001 %
    And a condition mentions "section around it stays elastic"
    And the plot "normal.strain_life" has a series "Life by the chosen model" through (94186.7, 0.001698315) within 0.01 %
    And the plot "normal.strain_life" has a series "Curve without mean stress" through (1, 0.3872202) within 0.01 %

  Scenario: Nothing that favours the part is presumed
    Then these variations hold:
      | changes                                     | -> verdict   | -> missing                         |
      | strain-life.model =                         | undetermined | strain-life.model                  |
      | strain-life.required_life_factor =          | undetermined | strain-life.required_life_factor   |
      | strain-life.surface_factor =                | undetermined | strain-life.surface_factor         |
      | material.elastic_modulus =                  | undetermined | material.elastic_modulus           |
      | material.cyclic.ductility_exponent =        | undetermined | material.cyclic.ductility_exponent |
      | weld =                                      | undetermined | weld                               |
      | approach = nominal                          | undetermined | strain-life.notch_factor           |
      | loading.normal = {range: 669, cycles: 1000} | undetermined |                                    |

  Scenario: Factors below 1 are refused
    Then these variations hold:
      | changes                                 | -> refusal           |
      | strain-life.required_life_factor = 0.99 | required_life_factor |
      | strain-life.surface_factor = 0.99       | surface_factor       |
      | strain-life.notch_factor = 0.99         | notch_factor         |

  Scenario: The limits of the method
    Then these variations hold:
      | changes                                        | -> check normal.scope.approach | -> check normal.scope.unwelded | -> check normal.scope.surroundings | -> verdict   |
      | temperature = 100                              | pass                    | pass                    | pass                        | pass         |
      | temperature = 100.1                            | pass                    | pass                    | undetermined                | undetermined |
      | environment = marine                           | pass                    | pass                    | undetermined                | undetermined |
      | weld = {crack_site: toe}                       | pass                    | undetermined            | pass                        | undetermined |
      | approach = notch; strain-life.notch_factor = 1 | undetermined            | pass                    | pass                        | undetermined |

  Scenario: The nominal section must stay below the cyclic yield strength of 441.72 MPa
    Given the changes approach = nominal; strain-life.notch_factor = 1.2
    Then these variations hold:
      | loading.normal.max | loading.normal.min | changes                                                  | -> check normal.scope.elastic_section |
      | 441.7              | 0                  |                                                          | pass                           |
      | 441.8              | 0                  |                                                          | undetermined                   |
      | 0                  | -441.8             |                                                          | undetermined                   |
      | 110.5              | 0                  | strain-life.rotor = {reference_speed: 1 Hz, speed: 2 Hz} | undetermined                   |
      | 255.1              | 0                  | strain-life.biaxiality = -1                              | undetermined                   |
      | 441.8              | 0                  | strain-life.biaxiality = 0.5                             | undetermined                   |

  Scenario: A stress component that the method does not read cannot pass
    Given "loading.shear" is set to {max: 100, min: 0, cycles: 1000}
    Then the verdict is undetermined
    And a note mentions "strain-life.biaxiality"

  Scenario: The ratio of the static strengths hints at the cyclic behaviour
    Given "material.yield_strength" is set to 500
    Then these variations hold:
      | material.tensile_strength | -> note               |
      | 701                       | cyclic hardening      |
      | 700                       | not: cyclic hardening |
      | 600                       | not: cyclic softening |
      | 599                       | cyclic softening      |
