@clause-3.4
Feature: Proportional multiaxial loading
  The figures were computed separately, with Hencky's strains for a constant ratio of the stresses.

  Background: The pole shoe of a hydrogenerator at runaway speed
    Given the standard "strain-life@1"
    And a location with:
      | approach        | local                                                                                                                                                                                  |
      | weld            | none                                                                                                                                                                                   |
      | material        | {group: steel, elastic_modulus: 210000, poisson_ratio: 0.3}                                                                                                                            |
      | material.cyclic | {strength_coefficient: 1122, hardening_exponent: 0.15, fatigue_strength_coefficient: 1020, fatigue_strength_exponent: -0.087, ductility_coefficient: 0.572, ductility_exponent: -0.58} |
      | loading.normal  | {max: 669, min: 0, cycles: 1000}                                                                                                                                                       |
      | strain-life     | {model: smith-watson-topper, surface_factor: 1, required_life_factor: 20}                                                                                                              |
    And the changes strain-life.model = brown-miller; strain-life.behaviour = ductile

  @case-brown-miller
  Scenario: A shear strain of 0.004 with a normal strain of 0.001
    Given "strain-life.local" is set to {strain_amplitude: 0.003, second_strain_amplitude: -0.0005, third_strain_amplitude: -0.001, mean_stress: 0}
    Then these variations hold within 0.001 %:
      | strain-life.model | strain-life.behaviour | -> normal.life |
      | brown-miller      | ductile               | 25188.96       |
      | maximum-shear     | ductile               | 26782.72       |
      | principal-strain  | brittle               | 24114.1        |
      | morrow            | ductile               | unknown        |
    And a condition mentions "proportional"

  Scenario: From pure shear to equal biaxial stress
    Then these variations hold within 0.001 %:
      | loading.normal.max | loading.normal.min | strain-life.biaxiality | strain-life.compression_credit | -> normal.brown_miller.life | -> normal.maximum_shear.life | -> normal.principal_strain.life | -> normal.von_mises.life | -> normal.spread |
      | 669                | 0                  | -1                     | false                          | 13685.84                    | 6912.177                     | 20942.45                        | 8338.422                 | 3.029791         |
      | 669                | 0                  | -0.5                   | false                          | 47599.47                    | 25727.47                     | 63463.69                        | 33202.44                 | 2.466768         |
      | 669                | 0                  | 0                      | false                          | 194353.8                    | 201127.7                     | 189726.8                        | 171850.3                 | 2.135415         |
      | 669                | 0                  | 0.3                    | false                          | 275895.4                    | 211517.7                     | 339022                          | 354103.3                 | 1.674107         |
      | 669                | 0                  | 1                      | false                          | 726684                      | 201127.7                     | 2855360                         | 171850.3                 | 16.61539         |
      | 0                  | -669               | -0.5                   | false                          | 55064.98                    | 28661.23                     | 75353.51                        | 37982.1                  | 2.629109         |
      | 0                  | -669               | 0                      | true                           | 958441.4                    | 929267.5                     | 979115.6                        | 845969.7                 | 8.676358         |
      | 0                  | -669               | 0.3                    | true                           | 2335182                     | 678018.2                     | 1442512                         | 1530920                  | 3.444129         |

  Scenario: The model must suit the stress and the metal
    Given "strain-life.biaxiality" is set to 0.3
    Then these variations hold:
      | strain-life.model   | strain-life.behaviour | -> check normal.scope.behaviour | -> verdict   | -> reason           |
      | brown-miller        | ductile               | pass                            | pass         |                     |
      | brown-miller        | brittle               | undetermined                    | undetermined | does not suit       |
      | maximum-shear       | brittle               | undetermined                    | undetermined | does not suit       |
      | principal-strain    | ductile               | undetermined                    | undetermined | does not suit       |
      | principal-strain    | brittle               | pass                            | pass         |                     |
      | brown-miller        |                       | undetermined                    | undetermined |                     |
      | morrow              |                       | not-applicable                  | undetermined | for uniaxial stress |
      | smith-watson-topper |                       | not-applicable                  | undetermined | for uniaxial stress |
