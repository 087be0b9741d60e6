@clause-2 @clause-3.2 @clause-3.3 @clause-4.1 @clause-4.2
Feature: On and beside the limits of the crack formulas
  The long figures lie exactly on a limit. All were computed separately from the formulas.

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

  Scenario: Around the circular front, where the formulas change
    Given the changes fracture.law =; fracture.bending_share = 0.5
    Then these variations hold within 0.00002 %:
      | fracture.crack                                   | -> initial.geometry_factor | -> normal.initial.intensity_range | -> normal.initial.surface_intensity_range |
      | {shape: surface, size: 9.7, surface_length: 20}  | 0.47901043                 | 8.3619155                         | 12.906411                                 |
      | {shape: surface, size: 10, surface_length: 20}   | 0.46226623                 | 8.1934557                         | 13.058804                                 |
      | {shape: surface, size: 10.3, surface_length: 20} | 0.44360416                 | 7.9797476                         | 13.192398                                 |
      | {shape: corner, size: 9.7, surface_length: 10}   | 0.57083959                 | 9.9649446                         | 13.482548                                 |
      | {shape: corner, size: 10, surface_length: 10}    | 0.55455841                 | 9.8292919                         | 13.697231                                 |
      | {shape: corner, size: 10.3, surface_length: 10}  | 0.53569695                 | 9.6363535                         | 13.878566                                 |

  Scenario: Small shares, sizes and factors count as they are
    Given "fracture.law" is left out
    Then these variations hold within 0.0001 %:
      | fracture.crack                                                                                                                                       | changes                                                          | -> initial.geometry_factor |
      | {shape: edge, size: 30}                                                                                                                              | fracture.bending_share = 0.04; fracture.bending_plane = in-plane | 1.638382                   |
      | {shape: tabulated, size: 0.03, geometry_factors: [{size: 0.02, factor: 0.01}, {size: 0.06, factor: 0.03}]}                                           |                                                                  | 0.015                      |
      | {shape: tabulated, size: 0.03, stress_intensities: [{size: 0.02, stress: 100, intensity: 1 MPa√mm}, {size: 0.04, stress: 100, intensity: 1 MPa√mm}]} |                                                                  | 0.03405185                 |
      | {shape: corner, size: 4, surface_length: 8, allowed_size: 4}                                                                                         |                                                                  | 0.9902667                  |

  Scenario: Either end of the front may grow faster and become critical
    Given the changes loading.normal.max = 200; loading.normal.cycles = 1; fracture.yielding = continuous
    Then these variations hold within 0.002 %:
      | fracture.crack                                | fracture.bending_share | fracture.toughness | -> normal.initial.growth | -> normal.life          | -> normal.critical_size | -> normal.elastic_critical_size |
      | {shape: surface, size: 4, surface_length: 40} | 0                      | 33 MPa√m           | 0.0002785675             | 2035.385 within 0.005 % | 4.63415                 | 6.635914                        |
      | {shape: surface, size: 6, surface_length: 8}  | 0.5                    | 24 MPa√m           | 0.0001056397             | 31323.43 within 0.005 % | 7.470998                | 8.21661                         |

  Scenario: The limits within the diagram
    Given the changes fracture.law =; fracture.crack = {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 1}, {size: 1.1, factor: 1}]}; fracture.yielding = continuous; fracture.reference_stress = 100
    Then these variations hold within 0.001 %:
      | changes                                                            | -> normal.initial.limit | -> normal.deepest.interaction | -> normal.primary_stress | -> check normal.fracture | -> reason       |
      | fracture.reference_stress = 362.1                                  | 0.4953373               |                               |                          | pass                     |                 |
      | fracture.reference_stress = 412.5                                  | 0                       |                               |                          | not-applicable           |                 |
      | fracture.secondary_stress.membrane = 1846                          |                         | 0.25                          |                          |                          |                 |
      | loading.normal.max = 0.5; fracture.secondary_stress.membrane = 0.1 |                         | 0.01280323                    | 0.5                      | pass                     |                 |
      | loading.normal = {max: -0.5, min: -100, cycles: 1}                 |                         |                               | unknown                  | undetermined             | opens the crack |

  Scenario: Bending that just closes the deepest point, where the secondary stress opens it
    Given the changes fracture.law =; fracture.crack = {shape: surface, size: 18, surface_length: 36}
    Then these variations hold:
      | fracture.bending_share | fracture.secondary_stress.membrane | -> normal.deepest.interaction |
      | 0.8127                 | 50                                 | 0.25                          |
      | 0.8128098837681866     | 50                                 | unknown                       |
      | 0.8129                 | 50                                 | unknown                       |
      | 0.8129                 | 0                                  | 0                             |

  Scenario: A crack on the edge of the diagram is critical
    Given the changes fracture.crack = {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 1}, {size: 1.1, factor: 1}]}; fracture.yielding = continuous; fracture.reference_stress = 100; loading.normal.cycles = 1
    Then these variations hold within 0.001 %:
      | changes                                                                                                                         | -> normal.critical_at_once | -> normal.life | -> normal.elastic_critical_size | -> reason                   |
      | fracture.toughness = 5.71628022068866 MPa√m                                                                                     | true                       | 0              |                                 | already critical            |
      | fracture.reference_stress = 412.5; fracture.toughness =                                                                         | true                       |                |                                 |                             |
      | fracture.toughness = 5.60499121639793 MPa√m; fracture.crack.geometry_factors = [{size: 1, factor: 1}, {size: 1.1, factor: 0.9}] | true                       | 0              | 1                               |                             |
      | fracture.crack.allowed_size = 1                                                                                                 | false                      | 0              |                                 | already at its allowed size |
      | loading.normal.max = 400; fracture.reference_stress = 420                                                                       | true                       | 0              |                                 | cannot carry a pass         |

  Scenario: What ends the life
    The 10 mm strip collapses at a crack of 5 mm.

    Given the changes fracture.toughness = 1000 MPa√m; fracture.yielding = continuous; loading.normal.cycles = 1
    Then these variations hold:
      | fracture.crack                                                | changes                                          | -> normal.ending | -> normal.limit_kind |
      | {shape: edge, size: 4.9, allowed_size: 5}                     | geometry.width = 10; loading.normal.max = 206.25 | critical size    |                      |
      | {shape: surface, size: 19.98, surface_length: 80.00000000007} | loading.normal.max = 30                          |                  | breakthrough         |
      | {shape: surface, size: 19.9, surface_length: 80}              | loading.normal.max = 30                          |                  | end of the range     |

  Scenario: A life of exactly the required cycles, by the closed form for an exponent of 2
    Given the changes fracture.law =; fracture.paris = {constant: 1.0e-9, exponent: 2, rate_unit: mm/cycle, intensity_unit: MPa√mm}; fracture.required_life_factor = 1
    And the changes fracture.crack = {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 1}, {size: 20, factor: 1}]}
    And the changes fracture.reference_stress = 100; fracture.toughness = 1000 MPa√m; loading.normal.cycles = 95357.1199032079
    Then these variations hold:
      | changes                                                              | -> check normal.growth_life |
      |                                                                      | pass                        |
      | fracture.crack.allowed_size = 20; fracture.toughness =               | undetermined                |
      | fracture.crack.allowed_size = 20; material.yield_strength = 99       | undetermined                |
      | fracture.crack.allowed_size = 1.000001; material.yield_strength = 99 | fail                        |

  Scenario: A crack grows from the threshold on
    Given the changes fracture.crack = {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 1}, {size: 1.1, factor: 1}]}; fracture.reference_stress = 100; loading.normal.cycles = 1
    Then these variations hold:
      | changes                                                                                         | -> normal.lowest_threshold | -> normal.grows | -> verdict |
      | loading.normal.max = 95.9122292031186                                                           | 170                        | true            |            |
      | fracture.crack = {shape: edge, size: 0.1}; fracture.reference_stress =; loading.normal.max = 90 | 63                         | false           | pass       |
      | material.group = aluminium; loading.normal.min = 1                                              | 55.977                     | true            | pass       |
      | loading.normal.min = 51                                                                         | 63                         | true            | pass       |

  Scenario: What is recalled shows as unverified
    Given the changes fracture.crack = {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 1}, {size: 1.1, factor: 1}]}; fracture.reference_stress = 100; loading.normal.cycles = 1
    Then these variations hold:
      | changes                                                                  | -> unverified rule   |
      |                                                                          | not: growth_exponent |
      | material.group = aluminium                                               | growth_exponent      |
      | material.group = aluminium                                               | growth_constant      |
      | material.group = aluminium                                               | law_threshold        |
      | weld = {crack_site: toe}                                                 | secondary_membrane   |
      | fracture.crack = {shape: through, size: 39}; fracture.reference_stress = | in_range             |

  Scenario Outline: The stress ratio at the crack
    Given the changes fracture.crack = {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 1}, {size: 1.1, factor: 1}]}; <changes>
    Then the column "normal.crack_ratio" is 1

    Examples:
      | changes                                            |
      | weld = {crack_site: toe}                           |
      | fracture.secondary_stress.membrane = 10            |
      | loading.normal = {max: -0.5, min: -100, cycles: 1} |

  Scenario: The stress ratio that sets the threshold of a small crack
    Given "fracture.crack" is set to {shape: tabulated, size: 0.5, geometry_factors: [{size: 0.5, factor: 1}, {size: 0.6, factor: 1}]}
    Then the column "normal.threshold_ratio" is 1
