@clause-5
Feature: No relief without its grounds
  The figures were computed separately from the formulas.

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
    And "fracture.crack" is set to {shape: tabulated, size: 2, geometry_factors: [{size: 2, factor: 1.12}, {size: 2.1, factor: 1.12}]}
    And the changes loading.normal.cycles = 1; fracture.reference_stress = 100

  @clause-4.2
  Scenario: A reference stress is at least that of the uncracked section, which is two thirds of a bending stress
    Then these variations hold:
      | fracture.reference_stress | changes                    | -> check normal.scope.reference_stress | -> verdict   |
      | 100                       |                            | pass                                   | pass         |
      | 99.9                      |                            | undetermined                           | undetermined |
      | 66.7                      | fracture.bending_share = 1 | pass                                   | pass         |
      | 66.6                      | fracture.bending_share = 1 | undetermined                           | undetermined |
      | 50                        | approach = local           | not-applicable                         | pass         |

  Scenario: What the shape would ignore holds up the verdict
    Given "fracture.law" is left out
    Then these variations hold:
      | fracture.crack                                                        | fracture.reference_stress | -> check normal.scope.crack_fields |
      | {shape: edge, size: 1}                                                |                           | not-applicable                     |
      | {shape: edge, size: 1}                                                | 900                       | undetermined                       |
      | {shape: edge, size: 1, geometry_factors: [{size: 1, factor: 5}]}      |                           | undetermined                       |
      | {shape: through, size: 1, surface_length: 70}                         |                           | undetermined                       |
      | {shape: surface, size: 1, surface_length: 70}                         |                           | pass                               |
      | {shape: corner, size: 1, surface_length: 2}                           | 900                       | pass                               |
      | {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 5}]} | 900                       | pass                               |

  @clause-2.5
  Scenario: Steps never underrate a rising geometry factor
    Given the changes fracture.law =; fracture.crack.between_rows = steps; fracture.crack.size = 3
    Then these variations hold:
      | fracture.crack.geometry_factors              | -> initial.geometry_factor |
      | [{size: 1, factor: 3}, {size: 5, factor: 1}] | 3                          |
      | [{size: 1, factor: 1}, {size: 5, factor: 3}] | 2                          |

  @clause-3.1 @clause-4.2
  Scenario: Understating the yield strength neither lowers the residual stress nor opens a growth law
    Given the changes weld = {crack_site: toe}; material.tensile_strength = 800
    Then these variations hold:
      | material.grade | material.yield_strength | thickness | -> secondary_membrane | -> law     | -> reason   |
      | S355J2         | 200                     | 20        | 345                   | simplified |             |
      | S355J2         | 400                     | 20        | 400                   | simplified |             |
      | S690QL         | 600                     | 20        | 690                   | unknown    | has 690 MPa |
      | S690QL         | 600                     |           | 630                   | unknown    | has 630 MPa |

  @clause-3.1
  Scenario: The marine law ends at 20 °C
    Given "environment" is set to marine
    Then these variations hold:
      | temperature | -> law  | -> reason    |
      | 20          | marine  |              |
      | 20.1        | unknown | end at 20 °C |

  @clause-3.1
  Scenario: A law of one's own is tried at two intensities, scaled by the modulus
    The last rows are the aluminium law for millimetres, first with its own units and then with those for metres.

    Given "fracture.law" is left out
    Then these variations hold:
      | fracture.paris                                                                 | material.elastic_modulus | -> check normal.scope.plausible_law |
      | {constant: 6.25e-10, exponent: 3, rate_unit: mm/cycle, intensity_unit: MPa√m}  | 210000                   | pass                                |
      | {constant: 6.2e-10, exponent: 3, rate_unit: mm/cycle, intensity_unit: MPa√m}   | 210000                   | undetermined                        |
      | {constant: 6.2e-10, exponent: 3, rate_unit: mm/cycle, intensity_unit: MPa√m}   | 700000                   | undetermined                        |
      | {constant: 2.5e-13, exponent: 6, rate_unit: mm/cycle, intensity_unit: MPa√m}   | 210000                   | pass                                |
      | {constant: 2.49e-13, exponent: 6, rate_unit: mm/cycle, intensity_unit: MPa√m}  | 210000                   | undetermined                        |
      | {constant: 1.41e-11, exponent: 3, rate_unit: mm/cycle, intensity_unit: MPa√mm} | 70000                    | pass                                |
      | {constant: 1.41e-11, exponent: 3, rate_unit: m/cycle, intensity_unit: MPa√m}   | 70000                    | undetermined                        |

  @clause-3.2
  Scenario: A threshold above that of the named laws is pointed out
    Given the changes fracture.law =; fracture.paris = {constant: 1.65e-8, exponent: 3, rate_unit: mm/cycle, intensity_unit: MPa√m}
    Then these variations hold:
      | fracture.threshold | -> note                |
      | 170 MPa√mm         | not: ask for the tests |
      | 171 MPa√mm         | ask for the tests      |

  Scenario: What is taken on trust becomes a condition
    Then these variations hold:
      | changes                                                                  | -> condition                   |
      | fracture.notch_factor = 1                                                | covers every notch             |
      | fracture.secondary_stress.bending = -300                                 | secondary bending stress given |
      | loading.normal.min = 49                                                  | at least 1 mm deep             |
      | loading.normal.min = 50                                                  | not: at least 1 mm deep        |
      | environment = marine                                                     | not: at least 1 mm deep        |
      | temperature = 101                                                        | creep                          |
      | fracture.toughness_test = {thickness: 10, ligament: 11, j_integral: 102} | precracked within              |

  @clause-1
  Scenario: A J-R curve rises, flattens and lies above zero
    Given the changes material.yield_strength = 480; material.tensile_strength = 680; fracture.toughness =; fracture.law =
    And "fracture.toughness_test" is set to {thickness: 10, ligament: 11}
    Then these variations hold within 0.01 %:
      | fracture.toughness_test.points                                                                                                                                                                | fracture.toughness_test.curve                                  | -> test.j_integral | -> reason        |
      | [{extension: 0.4, j_integral: 80.7398}, {extension: 0.6, j_integral: 100.616}, {extension: 0.8, j_integral: 120.358}, {extension: 1, j_integral: 140}, {extension: 1.2, j_integral: 159.563}] |                                                                | 66.43531           |                  |
      | [{extension: 0.4, j_integral: 79.2736}, {extension: 0.6, j_integral: 99.3901}, {extension: 0.8, j_integral: 119.644}, {extension: 1, j_integral: 140}, {extension: 1.2, j_integral: 160.438}] |                                                                | unknown            | rise and flatten |
      | [{extension: 0.4, j_integral: 186.754}, {extension: 0.6, j_integral: 172.54}, {extension: 0.8, j_integral: 160.557}, {extension: 1, j_integral: 150}, {extension: 1.2, j_integral: 140.455}]  |                                                                | unknown            | rise and flatten |
      |                                                                                                                                                                                               | {coefficient: 100, exponent: 0.5, offset: -44.7}               | 0.02363775         |                  |
      |                                                                                                                                                                                               | {coefficient: 100, exponent: 1, offset: 40}                    | unknown            | rise and flatten |
      |                                                                                                                                                                                               | {coefficient: 100, exponent: 0.5, offset: -44.721359549995796} | unknown            | not above zero   |
      |                                                                                                                                                                                               | {coefficient: 100, exponent: 0.5, offset: -44.73}              | unknown            | not above zero   |
