@clause-1
Feature: Toughness from a J-R record
  J is in kJ/m² and toughness in MPa√m. The specimens are those of the pole plate thesis.

  Background: An edge crack in an unwelded plate
    Given the standard "fracture@1"
    And a location with:
      | thickness      | 20                                                                                                          |
      | geometry.width | 100                                                                                                         |
      | weld           | none                                                                                                        |
      | material       | {group: steel, yield_strength: 355, tensile_strength: 470, elastic_modulus: 210000, poisson_ratio: 0.3}     |
      | loading.normal | {max: 100, min: 0, cycles: 10000}                                                                           |
      | fracture       | {law: simplified, toughness: 80 MPa√m, required_life_factor: 2, partial_factors: {stress: 1, toughness: 1}} |
      | fracture.crack | {shape: edge, size: 1}                                                                                      |
    And the changes material.yield_strength = 480; material.tensile_strength = 680; fracture.toughness =; fracture.law =
    And "fracture.toughness_test" is set to {thickness: 10, ligament: 11}

  @case-toughness-senb-1 @case-toughness-senb-2
  Scenario: From the onset of tearing to a toughness
    Then these variations hold within 0.001 %:
      | fracture.toughness_test.j_integral | -> toughness | -> test.least_size | -> plane_strain_thickness |
      | 102                                | 153.4225     | 4.396552           | 255.4087                  |
      | 210                                | 220.1398     | 9.051724           | 525.8413                  |

  @case-toughness-senb-1 @case-toughness-senb-2
  Scenario: The onset of tearing on a fitted curve
    Then these variations hold within 0.001 %:
      | fracture.toughness_test.curve                         | -> test.j_integral | -> check test.one_form |
      | {coefficient: 162.4, exponent: 0.4312, offset: 6.828} | 101.7311           | pass                   |
      | {coefficient: 413.5, exponent: 0.716, offset: 2.193}  | 209.1265           | pass                   |

  Scenario: Points on the first specimen's curve, among three that are not valid
    Given the list "fracture.toughness_test.points":
      | extension | j_integral |
      | 0.1       | 20         |
      | 0.3       | 103.4599   |
      | 0.5       | 127.2711   |
      | 0.8       | 154.3302   |
      | 1.1       | 176.0413   |
      | 1.5       | 200.2548   |
      | 1.2       | 291        |
      | 2         | 200        |
    Then "test.valid_points" is 5
    And "test.j_integral" is 101.7311 within 0.001 %
    And the check "test.one_form" passes

  Scenario: A bend record, constructed backwards from the first specimen's curve
    The last unloading is not valid, and is moved off the curve.

    Given the changes fracture.toughness_test.width = 22; fracture.toughness_test.span = 88; fracture.toughness_test.net_thickness = 8
    And the list "fracture.toughness_test.record":
      | force  | compliance         | plastic_area |
      | 8 kN   | 0.01815071 mm/kN   | 2.1384494 J  |
      | 9.5 kN | 0.0193478444 mm/kN | 3.6160511 J  |
      | 9.6 kN | 0.020110754 mm/kN  | 4.2881738 J  |
      | 9.2 kN | 0.021746643 mm/kN  | 5.4709754 J  |
      | 8.7 kN | 0.023544899 mm/kN  | 6.4503235 J  |
      | 8 kN   | 0.0262326317 mm/kN | 7.5657477 J  |
      | 7 kN   | 0.0301465664 mm/kN | 9.5 J        |
    Then "test.valid_points" is 5
    And "test.j_integral" is 101.7311 within 0.001 %
    And the check "test.one_form" passes
    And these variations hold:
      | fracture.toughness_test.net_thickness | -> test.net_thickness | -> reason             |
      |                                       | 10                    |                       |
      | 10                                    | 10                    |                       |
      | 10.1                                  | unknown               | exceeds its thickness |

  Scenario: Valid points lie 0.15 to 1.5 mm from the blunting line, which is at 0.1 mm for J = 116
    Then these variations hold:
      | fracture.toughness_test.points                                                                                                                                                  | -> test.valid_points | -> test.source | -> reason       |
      | [{extension: 0.6, j_integral: 116}, {extension: 0.8, j_integral: 140}, {extension: 1, j_integral: 160}, {extension: 1.2, j_integral: 174}, {extension: 0.25, j_integral: 116}]  | 5                    | points         |                 |
      | [{extension: 0.6, j_integral: 116}, {extension: 0.8, j_integral: 140}, {extension: 1, j_integral: 160}, {extension: 1.2, j_integral: 174}, {extension: 0.249, j_integral: 116}] | 4                    | unknown        | five are needed |
      | [{extension: 0.6, j_integral: 116}, {extension: 0.8, j_integral: 140}, {extension: 1, j_integral: 160}, {extension: 1.2, j_integral: 174}, {extension: 1.6, j_integral: 116}]   | 5                    | points         |                 |
      | [{extension: 0.6, j_integral: 116}, {extension: 0.8, j_integral: 140}, {extension: 1, j_integral: 160}, {extension: 1.2, j_integral: 174}, {extension: 1.601, j_integral: 116}] | 4                    | unknown        | five are needed |
      | [{extension: 0.6, j_integral: 116}, {extension: 0.8, j_integral: 140}, {extension: 1, j_integral: 160}, {extension: 1.2, j_integral: 174}, {extension: 1.4, j_integral: 290}]   | 5                    | points         |                 |
      | [{extension: 0.6, j_integral: 116}, {extension: 0.8, j_integral: 140}, {extension: 1, j_integral: 160}, {extension: 1.2, j_integral: 174}, {extension: 1.4, j_integral: 290.1}] | 4                    | unknown        | five are needed |
      | [{extension: 0.601, j_integral: 116}, {extension: 0.8, j_integral: 140}, {extension: 1, j_integral: 160}, {extension: 1.2, j_integral: 174}, {extension: 1.4, j_integral: 185}] | 5                    | unknown        | within 0.5 mm   |

  Scenario: What makes a test count
    Given the changes fracture.toughness_test.j_integral = 116; fracture.toughness_test.span = 88
    Then these variations hold within 0.001 %:
      | changes                                                                                                                                                                     | -> toughness | -> check test.one_form | -> reason   |
      | fracture.toughness_test.thickness = 5.01                                                                                                                                    | 163.6131     | pass                   |             |
      | fracture.toughness_test.thickness = 5                                                                                                                                       | unknown      | pass                   | too small   |
      | fracture.toughness_test.ligament = 5                                                                                                                                        | unknown      | pass                   | too small   |
      | fracture.toughness_test.precrack_force = 3.9875 kN                                                                                                                          | 163.6131     | pass                   |             |
      | fracture.toughness_test.precrack_force = 3.99 kN                                                                                                                            | unknown      | pass                   | precracked  |
      | fracture.toughness = 200 MPa√m                                                                                                                                              | 163.6131     | pass                   |             |
      | fracture.toughness = 100 MPa√m                                                                                                                                              | 100          | pass                   |             |
      | fracture.toughness_test.curve.coefficient = 160                                                                                                                             |              | undetermined           | exactly one |
      | fracture.toughness_test.points = [{extension: 0.6, j_integral: 116}, {extension: 0.8, j_integral: 140}, {extension: 1, j_integral: 160}, {extension: 1.2, j_integral: 174}] |              | undetermined           | exactly one |
      | fracture.toughness_test.j_integral =                                                                                                                                        | unknown      | undetermined           | exactly one |
