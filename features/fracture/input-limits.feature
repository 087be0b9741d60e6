@clause-inputs
Feature: Limits of the inputs
  A value outside its limits is refused as bad input.

  Background:
    Given the standard "fracture@1"

  Scenario: The crack, its growth and the diagram
    Then the inputs have these limits:
      | field                                         | limits                             |
      | fracture.crack.size                           | above 0                            |
      | fracture.crack.surface_length                 | above 0                            |
      | fracture.crack.allowed_size                   | above 0                            |
      | fracture.crack.geometry_factors[].size        | above 0                            |
      | fracture.crack.geometry_factors[].factor      | above 0                            |
      | fracture.crack.stress_intensities[].size      | above 0                            |
      | fracture.crack.stress_intensities[].stress    | above 0                            |
      | fracture.crack.stress_intensities[].intensity | above 0 MPa√m                      |
      | fracture.bending_share                        | at least 0, at most 1              |
      | fracture.notch_factor                         | at least 1                         |
      | fracture.threshold                            | at least 0 MPa√m, at most 15 MPa√m |
      | fracture.paris.constant                       | above 0, below 1                   |
      | fracture.paris.exponent                       | at least 1, at most 12             |
      | fracture.required_life_factor                 | at least 1                         |
      | fracture.inspection_interval                  | at least 1                         |
      | fracture.partial_factors.stress               | at least 1                         |
      | fracture.partial_factors.toughness            | at least 1                         |
      | fracture.reference_stress                     | above 0                            |
      | fracture.toughness                            | above 0 MPa√m                      |

  Scenario: The toughness test
    Then the inputs have these limits:
      | field                                         | limits        |
      | fracture.toughness_test.thickness             | above 0       |
      | fracture.toughness_test.net_thickness         | above 0       |
      | fracture.toughness_test.width                 | above 0       |
      | fracture.toughness_test.ligament              | above 0       |
      | fracture.toughness_test.span                  | above 0       |
      | fracture.toughness_test.j_integral            | above 0       |
      | fracture.toughness_test.curve.coefficient     | above 0       |
      | fracture.toughness_test.precrack_force        | above 0 kN    |
      | fracture.toughness_test.curve.exponent        | above 0       |
      | fracture.toughness_test.points[].j_integral   | at least 0    |
      | fracture.toughness_test.record[].force        | above 0 kN    |
      | fracture.toughness_test.record[].compliance   | above 0 mm/kN |
      | fracture.toughness_test.record[].plastic_area | at least 0 J  |
