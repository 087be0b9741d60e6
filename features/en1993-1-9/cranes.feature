@clause-EN1991-3-2.12
Feature: Crane runways

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material         | {group: steel, yield_strength: 355}                             |
      | weld             | {crack_site: toe}                                               |
      | loading          | {normal: {range: 40, cycles: 1}, shear: {range: 20, cycles: 1}} |
      | en1993-1-9       | {gamma_Mf: 1, normal: {fat: 80}, shear: {fat: 100}}             |
      | en1993-1-9.crane | {class: S7, phi_1: 1.1, phi_2: 1.2}                             |

  Scenario: Table 2.12
    Then these variations hold:
      | en1993-1-9.crane.class | -> normal.damage_equivalent_factor | -> shear.damage_equivalent_factor |
      | S0                     | 0.198                              | 0.379                             |
      | S1                     | 0.250                              | 0.436                             |
      | S2                     | 0.315                              | 0.500                             |
      | S3                     | 0.397                              | 0.575                             |
      | S4                     | 0.500                              | 0.660                             |
      | S5                     | 0.630                              | 0.758                             |
      | S6                     | 0.794                              | 0.871                             |
      | S7                     | 1.000                              | 1.000                             |
      | S8                     | 1.260                              | 1.149                             |
      | S9                     | 1.587                              | 1.320                             |

  Scenario: The larger impact factor counts
    Then these variations hold:
      | en1993-1-9.crane.phi_1 | en1993-1-9.crane.phi_2 | -> normal.design_equivalent_range |
      | 1.1                    | 1.2                    | 44                                |
      | 1.1                    | 1                      | 42                                |

  Scenario: A lattice joint takes the factor for a slope of 5
    Given the changes en1993-1-9.crane.class = S2; en1993-1-9.normal.curve = lattice; en1993-1-9.truss.model = rigid-jointed
    Then "normal.damage_equivalent_factor" is 0.5

  Scenario: Table 2.11, which no source confirms
    Given "en1993-1-9.crane.class" is left out
    Then these variations hold:
      | en1993-1-9.crane.working_cycles | en1993-1-9.crane.load_spectrum_factor | -> crane.class_number | -> unverified rule |
      | 16000                           | 1                                     | 0                     | crane              |
      | 16001                           | 1                                     | 1                     |                    |
      | 31500                           | 1                                     | 1                     |                    |
      | 31501                           | 1                                     | 2                     |                    |
      | 63000                           | 1                                     | 2                     |                    |
      | 63001                           | 1                                     | 3                     |                    |
      | 125000                          | 1                                     | 3                     |                    |
      | 125001                          | 1                                     | 4                     |                    |
      | 250000                          | 1                                     | 4                     |                    |
      | 250001                          | 1                                     | 5                     |                    |
      | 500000                          | 1                                     | 5                     |                    |
      | 500001                          | 1                                     | 6                     |                    |
      | 1000000                         | 1                                     | 6                     |                    |
      | 1000001                         | 1                                     | 7                     |                    |
      | 2000000                         | 1                                     | 7                     |                    |
      | 2000001                         | 1                                     | 8                     |                    |
      | 4000000                         | 1                                     | 8                     |                    |
      | 4000001                         | 1                                     | 9                     |                    |
      | 8000000                         | 1                                     | 9                     |                    |
      | 8000001                         | 1                                     | unknown               |                    |
      | 2e6                             | 0.0313                                | 2                     |                    |
      | 2e6                             | 0.0314                                | 3                     |                    |
      | 2e6                             | 0.0625                                | 3                     |                    |
      | 2e6                             | 0.0626                                | 4                     |                    |
      | 2e6                             | 0.125                                 | 4                     |                    |
      | 2e6                             | 0.1251                                | 5                     |                    |
      | 2e6                             | 0.25                                  | 5                     |                    |
      | 2e6                             | 0.2501                                | 6                     |                    |
      | 2e6                             | 0.5                                   | 6                     |                    |
      | 2e6                             | 0.5001                                | 7                     |                    |
      | 1e4                             | 0.1                                   | 0                     |                    |

  Scenario: The class is given one way only
    Given "en1993-1-9.crane.working_cycles" is set to 1e6
    Then the check "normal.fatigue" says "Give either"

  @clause-table-8.10
  Scenario: A local stress has one cycle for each wheel
    Given the changes en1993-1-9.normal = {detail: 8.10/2, wheels: 2}; en1993-1-9.shear.wheels = 2
    Then "normal.damage_equivalent_factor" is 1.25992105
    And "shear.damage_equivalent_factor" is 1.148698355
    When the changes en1993-1-9.normal.wheels = ; en1993-1-9.shear.wheels =
    Then these variations hold:
      | en1993-1-9.normal.detail | -> normal.wheels | -> shear.wheels |
      | 8.10/1                   | unknown          | unknown         |
      | 8.10/2                   | unknown          | unknown         |
      | 8.10/3                   | unknown          | unknown         |
      | 8.10/4                   | unknown          | unknown         |
      | 8.10/5                   | unknown          | unknown         |
      | 8.10/6                   | unknown          | unknown         |
      | 8.10/7                   | unknown          | unknown         |
      | 8.4/9                    | 1                | 1               |
