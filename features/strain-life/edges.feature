@clause-2 @clause-3.1 @clause-3.3
Feature: On the limits of the strain-life method
  The long figures lie exactly on a limit. They were computed separately from the formulas.

  Background: The pole shoe of a hydrogenerator at runaway speed
    Given the standard "strain-life@1"
    And a location with:
      | approach        | local                                                                                                                                                                                  |
      | weld            | none                                                                                                                                                                                   |
      | material        | {group: steel, elastic_modulus: 210000, poisson_ratio: 0.3}                                                                                                                            |
      | material.cyclic | {strength_coefficient: 1122, hardening_exponent: 0.15, fatigue_strength_coefficient: 1020, fatigue_strength_exponent: -0.087, ductility_coefficient: 0.572, ductility_exponent: -0.58} |
      | loading.normal  | {max: 669, min: 0, cycles: 1000}                                                                                                                                                       |
      | strain-life     | {model: smith-watson-topper, surface_factor: 1, required_life_factor: 20}                                                                                                              |

  Scenario: The start of the curve
    Given "strain-life.model" is set to morrow
    Then these variations hold within 0.001 %:
      | changes                                                                   | -> check normal.first_loading | -> normal.life |
      | strain-life.local = {strain_amplitude: 0.576857142857143, mean_stress: 0} | pass                          | 0.5            |
      | strain-life.local = {strain_amplitude: 0.002, mean_stress: 1020}          | fail                          | unknown        |
      | loading.normal = {max: -10000, min: -11179.9977252564, cycles: 1}         | pass                          |                |

  Scenario: Beyond 1e50 reversals the life is unlimited, whichever term is left
    Given the changes strain-life.model = morrow; strain-life.local.mean_stress = 0
    Then these variations hold within 0.001 %:
      | strain-life.local.strain_amplitude | material.cyclic.fatigue_strength_exponent | material.cyclic.ductility_exponent | -> normal.life |
      | 2.17342274888591e-7                | -0.087                                    | -0.58                              | 4.9e49         |
      | 2.1696060190194e-7                 | -0.087                                    | -0.58                              | unlimited      |
      | 2.16587137777049e-7                | -0.087                                    | -0.58                              | unlimited      |
      | 5.70868410510692e-6                | -0.5                                      | -0.1                               | unlimited      |

  Scenario: Stresses under 1 MPa keep their sign
    Then these variations hold within 0.001 %:
      | loading.normal                   | changes                                                               | -> normal.local_min | -> normal.swt.life |
      | {max: 0.5, min: -0.1, cycles: 1} |                                                                       | -0.1                |                    |
      | {max: 0.1, min: -0.5, cycles: 1} |                                                                       | -0.5                |                    |
      | {max: 0.5, min: -0.5, cycles: 1} | strain-life.local = {strain_amplitude: 2.38095238e-6, mean_stress: 0} |                     | 5.504224e37        |
      | {max: 0.5, min: -0.5, cycles: 1} | strain-life.local = {strain_amplitude: 1.0e-7, mean_stress: 0}        |                     | unlimited          |

  Scenario: A life that just meets the required factor
    Given "strain-life.model" is set to morrow
    Then these variations hold:
      | strain-life.required_life_factor | -> verdict | -> note              |
      | 94.18669521765                   | pass       | not: choice of model |
      | 189.72677721252                  | pass       | choice of model      |

  @clause-4
  Scenario: A nominal stress on the cyclic yield strength
    Given the changes approach = nominal; strain-life.notch_factor = 1.2; loading.normal.max = 441.72029778139
    Then the check "normal.scope.elastic_section" is undetermined

  @clause-3.4
  Scenario: The mean stress on both sides of uniaxial stress
    Given the changes strain-life.model = principal-strain; strain-life.behaviour = brittle; strain-life.compression_credit = true
    And the normal spectrum:
      | max  | min  | cycles |
      | 0    | -669 | 1      |
      | -300 | -669 | 1e7    |
    Then these variations hold within 0.001 %:
      | strain-life.biaxiality | -> normal.damage |
      | -0.02                  | 0.06328842       |
      | 0.02                   | 0.05189941       |

  @clause-1.2
  Scenario: A steep wedge, and an empty list of loads
    Given "strain-life.dovetail" is set to {force: 312.2 kN, faces: 2, face_length: 24.8, face_width: 65, wedge_angle: 80}
    Then these variations hold within 0.00001 %:
      | changes                                                       | -> dovetail.stress | -> dovetail.flank_hoop_stress | -> reason      |
      |                                                               | 739.7941187        | -557.6576132                  |                |
      | strain-life.dovetail.force =; strain-life.dovetail.loads = [] | unknown            | unknown                       | loads is empty |
