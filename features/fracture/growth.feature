@clause-3.3 @clause-4.1
Feature: Life of a crack
  Figures that are no published case were computed separately, with an adaptive integrator.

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

  @case-paris-pole-simplified-law @case-paris-pole-c-in-m @case-paris-pole-c-in-mm
  Scenario: The pole plate from 1 to 8 mm, at a stress above its yield strength
    The thesis found 1.11 cycles, by putting millimetres into a law for metres.

    Given the changes material.yield_strength = 480; material.tensile_strength = 680; fracture.required_life_factor = 1
    And the changes loading.normal = {max: 600, min: 0, cycles: 1000}; fracture.crack = {shape: tabulated, size: 1, between_rows: steps}
    And the list "fracture.crack.geometry_factors":
      | size | factor |
      | 1    | 0.35   |
      | 2    | 0.31   |
      | 3    | 0.28   |
      | 4    | 0.255  |
      | 5    | 0.236  |
      | 6    | 0.222  |
      | 7    | 0.207  |
      | 8    | 0.207  |
    Then these variations hold within 0.001 %:
      | fracture.law | fracture.paris                                                                  | changes                                                          | -> normal.cycles_to_limit | -> check normal.growth_life | -> verdict   |
      | simplified   |                                                                                 |                                                                  | 84190.62                  | undetermined                | undetermined |
      | simplified   |                                                                                 | fracture.reference_stress = 200                                  | 84190.62                  | undetermined                | undetermined |
      |              | {constant: 4.93e-10, exponent: 3.7, rate_unit: mm/cycle, intensity_unit: MPa√m} |                                                                  | 393251.9                  | undetermined                | undetermined |
      |              | {constant: 4.93e-10, exponent: 3.7, rate_unit: m/cycle, intensity_unit: MPa√m}  |                                                                  | 393.2519                  | undetermined                | undetermined |
      |              | {constant: 4.93e-10, exponent: 3.7, rate_unit: m/cycle, intensity_unit: MPa√m}  | fracture.crack.allowed_size = 8                                  | 393.2519                  | fail                        | fail         |
      |              | {constant: 4.93e-10, exponent: 3.7, rate_unit: m/cycle, intensity_unit: MPa√m}  | fracture.crack.allowed_size = 8; fracture.reference_stress = 200 | 393.2519                  | fail                        | fail         |
      |              | {constant: 4.93e-10, exponent: 3.7, rate_unit: m/cycle, intensity_unit: MPa√m}  | fracture.crack.allowed_size = 2                                  | 115.9753                  | fail                        | fail         |
    And the check "normal.growth_life" says "cannot carry a pass"

  @case-critical-size-constant-y
  Scenario: A critical size is given only where the geometry factor is known
    Given the changes fracture.toughness = 153.4 MPa√m; loading.normal.max = 600; fracture.reference_stress = 100
    Then these variations hold within 0.001 %:
      | fracture.crack                                                                                          | -> normal.elastic_critical_size | -> normal.ending | -> note                 |
      | {shape: tabulated, size: 400, geometry_factors: [{size: 400, factor: 0.19}, {size: 600, factor: 0.19}]} | 576.3564                        | critical size    | not: not reached        |
      | {shape: tabulated, size: 4, geometry_factors: [{size: 4, factor: 0.19}, {size: 8, factor: 0.19}]}       | unknown                         | end of the range | not reached within 8 mm |

  @case-iiw-paris-closed-form
  Scenario: A constant geometry factor has a closed form
    Given the changes loading.normal.max = 80; fracture.crack = {shape: tabulated, size: 0.5, geometry_factors: [{size: 0.5, factor: 1.12}, {size: 10, factor: 1.12}]}; fracture.reference_stress = 160
    Then "normal.life" is 1052301 within 0.001 %
    And the verdict is pass

  @case-edge-critical-and-life
  Scenario: The diagram ends the life before the linear-elastic critical size
    Given the changes loading.normal.max = 200; loading.normal.min = 100; fracture.crack.allowed_size = 23.72311
    Then the values are within 0.002 %:
      | normal.elastic_critical_size       | 23.72311 |
      | normal.cycles_to_limit             | 367150.6 |
      | normal.critical_size               | 19.82125 |
      | normal.final_size                  | 19.82125 |
      | normal.life                        | 362416.2 |
      | normal.longest_inspection_interval | 181208.1 |
    And "normal.ending" is critical size
    And the plot "normal.crack_growth" has a series "Growth" through (362416.2, 19.82125) within 0.01 %

  Scenario: The verdict, with and without inspections
    Given the changes loading.normal.max = 200; loading.normal.min = 100
    Then these variations hold within 0.002 %:
      | loading.normal.cycles | fracture.inspection_interval | -> utilisation of check normal.growth_life | -> verdict | -> condition            |
      | 181108                |                              | 0.9994477                                  | pass       | not: inspected at least |
      | 181308                |                              | 1.000551                                   | fail       | not: inspected at least |
      | 10000000              | 100000                       | 0.5518518                                  | pass       | inspected at least      |
      | 10000000              | 200000                       | 1.103704                                   | fail       | inspected at least      |
      | 100000                | 100000                       | 0.5518518                                  | pass       | not: inspected at least |
      | 1000                  | 200000                       | 0.005518518                                | pass       | not: inspected at least |

  Scenario: An allowed size
    Then these variations hold within 0.002 %:
      | fracture.crack.allowed_size | -> normal.life | -> normal.ending | -> normal.critical_size | -> check normal.initial_crack_size | -> verdict |
      | 10                          | 329904.5       | allowed size     | 40.33131                | pass                               | pass       |
      | 1.001                       |                | allowed size     |                         | pass                               | fail       |
      | 1                           | 0              | allowed size     |                         | fail                               | fail       |

  Scenario: Small cycles of a spectrum join in once the crack has passed 4.51 mm
    Given "fracture.crack.allowed_size" is set to 20
    And the normal spectrum, repeated 100 times:
      | max | min | cycles |
      | 100 | 0   | 1      |
      | 20  | -20 | 1000   |
    Then "normal.life" is 2.611557e8 within 0.002 %

  @case-surface-crack-growth
  Scenario: A surface crack grows in depth and length
    Given the changes geometry.width = 200; fracture.crack = {shape: surface, size: 1, surface_length: 5, allowed_size: 15.99999}
    And "fracture.threshold" is set to 63 MPa√mm
    Then "normal.life" is 986428.4 within 0.01 %
    And "normal.final_surface_length" is 40.99918 within 0.01 %
    And no note mentions "less accurate"
    And the verdict is pass

  Scenario: A surface crack becomes critical on its way
    Given the changes geometry.width = 200; fracture.crack = {shape: surface, size: 1, surface_length: 5}; loading.normal.max = 200
    And the changes fracture.toughness = 40 MPa√m; fracture.bending_restraint = normal
    Then "normal.critical_size" is 11.37567 within 0.01 %
    And "normal.life" is 116376 within 0.01 %

  Scenario: A life that ends with the solution's range is no failure, but one that ends by breakthrough is
    Given the changes fracture.toughness = 300 MPa√m; fracture.bending_restraint = normal; geometry.width = 200; loading.normal = {max: 50, min: 0, cycles: 1e7}
    Then these variations hold:
      | fracture.crack                                    | -> normal.ending | -> verdict   | -> reason        |
      | {shape: surface, size: 18, surface_length: 45}    | breakthrough     | fail         | breaks through   |
      | {shape: surface, size: 10, surface_length: 159.9} | end of the range | undetermined | leaves the range |
      | {shape: through, size: 70}                        | end of the range | undetermined | at 80 mm         |

  Scenario: A large surface crack comes with a warning
    Given the changes fracture.crack = {shape: surface, size: 15.8, surface_length: 40}; loading.normal.cycles = 1
    Then these variations hold:
      | fracture.crack.allowed_size | geometry.width | -> note            |
      | 16.1                        | 200            | less accurate      |
      | 15.9                        | 79             | less accurate      |
      | 15.9                        | 82             | not: less accurate |

  Scenario: A corner crack needs a reference stress for its allowed size
    Given the changes fracture.crack = {shape: corner, size: 2, surface_length: 3, allowed_size: 10}; fracture.bending_share = 0.25
    And the changes fracture.reference_stress = 120; fracture.threshold = 63 MPa√mm
    Then these variations hold within 0.01 %:
      | changes                       | -> normal.life | -> normal.final_surface_length | -> normal.ending | -> verdict   | -> reason                     |
      |                               | 617501.2       | 11.60754                       | allowed size     | pass         |                               |
      | fracture.crack.allowed_size = | unknown        |                                |                  | undetermined | no confirmed reference stress |

  @clause-5
  Scenario: No pass above the yield strength
    Given the changes fracture.crack = {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 1}, {size: 2, factor: 1}]}; fracture.reference_stress = 356; loading.normal.cycles = 10
    Then these variations hold:
      | changes                                                                          | -> check normal.scope.elastic | -> check normal.growth_life | -> verdict   |
      | loading.normal.max = 355                                                         | pass                          | pass                        | pass         |
      | loading.normal.max = 355.1                                                       | undetermined                  | undetermined                | undetermined |
      | loading.normal.min = -355                                                        | pass                          | pass                        | pass         |
      | loading.normal.min = -355.1                                                      | undetermined                  | undetermined                | undetermined |
      | loading.extremes = {max: 356, min: 0}                                            | undetermined                  | undetermined                | undetermined |
      | loading.extremes = {max: 100, min: -356}                                         | undetermined                  | undetermined                | undetermined |
      | loading.normal = {range: 100, cycles: 10}                                        | undetermined                  | undetermined                | undetermined |
      | loading.normal = {range: 100, cycles: 10}; loading.extremes = {max: 200, min: 0} | pass                          | pass                        | pass         |

  Scenario: Nothing that favours the part is presumed
    Then these variations hold:
      | changes                              | -> verdict   | -> missing                         |
      | fracture.law =                       | undetermined | fracture.law                       |
      | fracture.toughness =                 | undetermined | fracture.toughness                 |
      | fracture.required_life_factor =      | undetermined | fracture.required_life_factor      |
      | fracture.partial_factors.stress =    | undetermined | fracture.partial_factors.stress    |
      | fracture.partial_factors.toughness = | undetermined | fracture.partial_factors.toughness |
      | fracture.crack.size =                | undetermined | fracture.crack.size                |
      | fracture.crack.shape =               | undetermined | fracture.crack.shape               |
      | geometry.width =                     | undetermined | geometry.width                     |
      | material.tensile_strength =          | undetermined | material.tensile_strength          |
      | material.elastic_modulus =           | undetermined | material.elastic_modulus           |
      | weld =                               | undetermined | weld                               |
