@clause-2 @clause-4
Feature: Inputs that contradict each other cannot pass
  The figures were computed separately from the formulas.

  Background: The pole shoe of a hydrogenerator at runaway speed
    Given the standard "strain-life@1"
    And a location with:
      | approach        | local                                                                                                                                                                                  |
      | weld            | none                                                                                                                                                                                   |
      | material        | {group: steel, elastic_modulus: 210000, poisson_ratio: 0.3}                                                                                                                            |
      | material.cyclic | {strength_coefficient: 1122, hardening_exponent: 0.15, fatigue_strength_coefficient: 1020, fatigue_strength_exponent: -0.087, ductility_coefficient: 0.572, ductility_exponent: -0.58} |
      | loading.normal  | {max: 669, min: 0, cycles: 1000}                                                                                                                                                       |
      | strain-life     | {model: smith-watson-topper, surface_factor: 1, required_life_factor: 20}                                                                                                              |

  Scenario: A given strain is at least 0.9 of the elastic one, or 0.6 under multiaxial stress
    A range of 420 MPa is an elastic strain amplitude of 0.001.

    Given the changes loading.normal.max = 420; strain-life.local.mean_stress = 0
    Then these variations hold:
      | strain-life.local.strain_amplitude | changes                                                  | -> check normal.scope.given_strain | -> verdict   |
      | 0.0009                             |                                                          | pass                               | pass         |
      | 0.00089                            |                                                          | undetermined                       | undetermined |
      | 0.0018                             | strain-life.notch_factor = 2                             | pass                               | pass         |
      | 0.00179                            | strain-life.notch_factor = 2                             | undetermined                       | undetermined |
      | 0.0035                             | strain-life.rotor = {reference_speed: 1 Hz, speed: 2 Hz} | undetermined                       |              |
      | 0.0006                             | strain-life.local.second_strain_amplitude = 0.0006       | pass                               |              |
      | 0.00059                            | strain-life.local.second_strain_amplitude = 0.0006       | undetermined                       |              |
      |                                    | strain-life.local =                                      | not-applicable                     | pass         |

  Scenario: A local stress of 680 MPa belongs to an elastic stress of 2351.68 MPa
    Given "material.tensile_strength" is set to 680
    Then these variations hold:
      | loading.normal.max | loading.normal.min | -> check normal.scope.tensile_strength | -> verdict   |
      | 2351.67687559343   | 2300               | pass                                   | pass         |
      | 2400               | 2300               | undetermined                           | undetermined |
      | -2300              | -2400              | undetermined                           | undetermined |

  Scenario: A hardness of 200 HB stands for 690 MPa, which is 1.5 times 460 MPa
    Given the changes material.cyclic = {estimate: hardness}; material.brinell_hardness = 200; loading.normal.max = 400
    Then these variations hold:
      | material.tensile_strength | changes                                         | -> check normal.scope.hardness | -> verdict   |
      | 460                       |                                                 | pass                           | pass         |
      | 459                       |                                                 | undetermined                   | undetermined |
      |                           |                                                 | not-applicable                 | pass         |
      | 459                       | material.cyclic.estimate = uniform-material-law | not-applicable                 | pass         |

  @clause-1.2
  Scenario: An allowable stress lies within the tensile strength
    Given "strain-life.dovetail" is set to {force: 312.2 kN, faces: 2, face_length: 24.8, face_width: 65, wedge_angle: 45}
    And "material.tensile_strength" is set to 680
    Then these variations hold:
      | strain-life.dovetail.allowable_stress | -> check dovetail.scope.allowable | -> verdict   |
      | 680                                   | pass                              | pass         |
      | 681                                   | undetermined                      | undetermined |

  Scenario: Constants and speeds that are given become conditions
    Then these variations hold:
      | changes                                                                             | -> condition                |
      |                                                                                     | cyclic constants given      |
      | material.cyclic = {estimate: uniform-material-law}; material.tensile_strength = 680 | not: cyclic constants given |
      | strain-life.rotor = {reference_speed: 580 rpm, speed: 327 rpm}                      | never runs faster than 327  |

  @clause-3.4
  Scenario: In pure shear a spectrum does the same damage with either sign
    Where the first principal stress is in compression, the second is in tension.

    Given the changes strain-life.model = maximum-shear; strain-life.behaviour = ductile; strain-life.biaxiality = -1
    Then these variations hold within 0.001 %:
      | loading.normal                                                                       | -> normal.damage |
      | {spectrum: [{max: 400, min: 0, cycles: 1}, {max: 400, min: 200, cycles: 1.0e+6}]}    | 0.07938989       |
      | {spectrum: [{max: 0, min: -400, cycles: 1}, {max: -200, min: -400, cycles: 1.0e+6}]} | 0.07938989       |
