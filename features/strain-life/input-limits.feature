@clause-inputs
Feature: Limits of the inputs
  A value outside its limits is refused as bad input.

  Background:
    Given the standard "strain-life@1"

  Scenario: The method's options
    Then the inputs have these limits:
      | field                                     | limits                 |
      | strain-life.required_life_factor          | at least 1             |
      | strain-life.notch_factor                  | at least 1             |
      | strain-life.surface_factor                | at least 1             |
      | strain-life.biaxiality                    | at least -1, at most 1 |
      | strain-life.local.strain_amplitude        | above 0, below 1       |
      | strain-life.local.second_strain_amplitude | above -1, below 1      |
      | strain-life.local.third_strain_amplitude  | above -1, below 1      |
      | strain-life.rotor.reference_speed         | above 0 rpm            |
      | strain-life.rotor.speed                   | above 0 rpm            |
      | strain-life.dovetail.force                | above 0 kN             |
      | strain-life.dovetail.loads[].force        | above 0 kN             |
      | strain-life.dovetail.faces                | at least 1             |
      | strain-life.dovetail.face_length          | above 0                |
      | strain-life.dovetail.face_width           | above 0                |
      | strain-life.dovetail.wedge_angle          | at least 2, below 90   |
      | strain-life.dovetail.allowable_stress     | above 0                |
      | strain-life.dovetail.probe_angle          | at least 0, below 90   |

  Scenario: The cyclic constants
    Then the inputs have these limits:
      | field                                        | limits                       |
      | material.brinell_hardness                    | above 0                      |
      | material.cyclic.strength_coefficient         | above 0                      |
      | material.cyclic.hardening_exponent           | at least 0.01, below 1       |
      | material.cyclic.fatigue_strength_coefficient | above 0                      |
      | material.cyclic.fatigue_strength_exponent    | at least -0.5, at most -0.01 |
      | material.cyclic.ductility_coefficient        | above 0, at most 10          |
      | material.cyclic.ductility_exponent           | at least -2, at most -0.1    |
