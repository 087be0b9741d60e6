@clause-3.1 @clause-3.2 @clause-P.1
Feature: Growth laws and thresholds
  Rates are in mm a cycle and thresholds in MPa√mm. With Y = 1.12 at 2 mm, ΔK is 2.8074 √mm times the stress range.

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
    And "loading.normal.cycles" is set to 1

  @case-threshold
  Scenario: A weld has a lower threshold
    Given "loading.normal" is set to {range: 40, ratio: 0.1, cycles: 1e9}
    And "fracture.reference_stress" is set to 50
    Then "normal.initial.intensity_range" is 3.55114 within 0.001 %
    And these variations hold:
      | weld              | -> normal.lowest_threshold | -> normal.grows | -> normal.life | -> verdict   | -> note        |
      | none              | 148.6                      | false           | unlimited      | pass         | No growth      |
      | {crack_site: toe} | 63                         | true            |                | undetermined | not: No growth |

  Scenario: Thresholds
    Then these variations hold:
      | loading.normal.min | changes                                                                                                              | -> normal.lowest_threshold |
      | -100               |                                                                                                                      | 170                        |
      | -1                 |                                                                                                                      | 170                        |
      | 0                  |                                                                                                                      | 170                        |
      | 1                  |                                                                                                                      | 167.86                     |
      | 49                 |                                                                                                                      | 65.14                      |
      | 50                 |                                                                                                                      | 63                         |
      | 80                 |                                                                                                                      | 63                         |
      | -100               | loading.normal.max = 0                                                                                               | 63                         |
      | 0                  | loading.normal.max = 0.5                                                                                             | 170                        |
      |                    | loading.normal = {range: 100, cycles: 1}                                                                             | 63                         |
      | 0                  | fracture.secondary_stress.membrane = 0.5                                                                             | 63                         |
      | 0                  | fracture.secondary_stress.membrane = -50                                                                             | 170                        |
      | 0                  | fracture.secondary_stress.bending = -50                                                                              | 63                         |
      | 0                  | fracture.crack = {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 1}, {size: 1.1, factor: 1}]}       | 170                        |
      | 0                  | fracture.crack = {shape: tabulated, size: 0.99, geometry_factors: [{size: 0.99, factor: 1}, {size: 1.1, factor: 1}]} | 63                         |
      | 0                  | environment = marine                                                                                                 | 0                          |
      | 0                  | environment = marine; fracture.cathodic_protection = true                                                            | 63                         |
      | -1                 | material.group = aluminium                                                                                           | 56.7                       |
      | 25                 | material.group = aluminium                                                                                           | 38.625                     |
      | 49                 | material.group = aluminium                                                                                           | 21.273                     |
      | 50                 | material.group = aluminium                                                                                           | 21                         |
      | 0                  | fracture.threshold = 100 MPa√mm                                                                                      | 100                        |
      | 0                  | fracture.threshold = 200 MPa√mm                                                                                      | 170                        |

  Scenario: The named laws and their limits
    Then these variations hold within 0.001 %:
      | fracture.law | changes                                                        | -> normal.initial.growth | -> reason       |
      | simplified   | material.yield_strength = 600; material.tensile_strength = 800 | 1.15282e-05              |                 |
      | simplified   | temperature = 100                                              | 1.15282e-05              |                 |
      | simplified   | material.group = fine-grain-steel                              | 1.15282e-05              |                 |
      | simplified   | material.group = weathering-steel                              | 1.15282e-05              |                 |
      | simplified   | material.group = forging-steel                                 | 1.15282e-05              |                 |
      | simplified   | environment = marine                                           | 5.089226e-05             |                 |
      | simplified   | material.group = aluminium                                     | 0.0003119917             |                 |
      | bilinear     | material.yield_strength = 700; material.tensile_strength = 800 | 4.155989e-06             |                 |
      | simplified   | material.yield_strength = 601; material.tensile_strength = 800 | unknown                  | 600 MPa         |
      | bilinear     | material.yield_strength = 701; material.tensile_strength = 800 | unknown                  | 700 MPa         |
      | bilinear     | environment = marine                                           | unknown                  | holds in air    |
      | simplified   | temperature = 101                                              | unknown                  | 100 °C          |
      | simplified   | environment = corrosive                                        | unknown                  | corrosive media |
      | simplified   | material.group = titanium                                      | unknown                  | does not cover  |
      | bilinear     | material.group = aluminium                                     | unknown                  | does not cover  |
      | simplified   | material.group = aluminium; environment = marine               | unknown                  | does not cover  |
      | simplified   | fracture.paris.exponent = 3                                    | unknown                  | not both        |

  Scenario: Both lines of each bilinear law
    Given "loading.normal" is set to {cycles: 1}
    Then these variations hold within 0.001 %:
      | fracture.law  | loading.normal.ratio | loading.normal.range | -> normal.initial.growth | -> check normal.scope.upper_bound |
      | bilinear-mean | 0.49                 | 40                   | 6.513101e-10             | undetermined                      |
      | bilinear-mean | 0.49                 | 150                  | 1.439305e-05             | undetermined                      |
      | bilinear      | 0.49                 | 40                   | 2.352252e-09             | pass                              |
      | bilinear      | 0.49                 | 150                  | 2.448265e-05             | pass                              |
      | bilinear-mean | 0.5                  | 40                   | 1.374415e-07             | undetermined                      |
      | bilinear-mean | 0.5                  | 150                  | 2.119178e-05             | undetermined                      |
      | bilinear      | 0.5                  | 40                   | 6.013064e-07             | pass                              |
      | bilinear      | 0.5                  | 150                  | 4.665084e-05             | pass                              |

  Scenario: One law in every system of units
    Given "fracture.law" is left out
    Then these variations hold within 0.001 %:
      | fracture.paris                                                                        | -> paris.constant | -> normal.initial.growth |
      | {constant: 5.21e-13, exponent: 3, rate_unit: mm/cycle, intensity_unit: MPa√mm}        | 5.21e-13          | 1.15282e-05              |
      | {constant: 5.21e-13, exponent: 3, rate_unit: mm/cycle, intensity_unit: N/mm^1.5}      | 5.21e-13          | 1.15282e-05              |
      | {constant: 5.21e-16, exponent: 3, rate_unit: m/cycle, intensity_unit: MPa*mm^0.5}     | 5.21e-13          | 1.15282e-05              |
      | {constant: 1.647547e-11, exponent: 3, rate_unit: m/cycle, intensity_unit: MPa√m}      | 5.21e-13          | 1.15282e-05              |
      | {constant: 1.647547e-8, exponent: 3, rate_unit: mm/cycle, intensity_unit: MPa*m^0.5}  | 5.21e-13          | 1.15282e-05              |
      | {constant: 8.60619e-10, exponent: 3, rate_unit: in/cycle, intensity_unit: ksi√in}     | 5.21e-13          | 1.15282e-05              |
      | {constant: 8.60619e-10, exponent: 3, rate_unit: in/cycle, intensity_unit: ksi*in^0.5} | 5.21e-13          | 1.15282e-05              |

  Scenario: A constant without both its units is refused, while a named law needs none
    Then the check "paris.units" does not apply
    Given "fracture.law" is left out
    Then these variations hold:
      | fracture.paris                                             | -> refusal     |
      | {constant: 4.93e-10, exponent: 3.7}                        | both its units |
      | {constant: 4.93e-10, exponent: 3.7, rate_unit: mm/cycle}   | both its units |
      | {constant: 4.93e-10, exponent: 3.7, intensity_unit: MPa√m} | both its units |

  Scenario: A law of one's own
    Given the changes fracture.law =; fracture.paris = {constant: 5.21e-13, exponent: 3, rate_unit: mm/cycle, intensity_unit: MPa√mm}
    Then these variations hold within 0.001 %:
      | changes                                                                   | -> normal.lowest_threshold | -> normal.grows | -> check normal.scope.plausible_law | -> condition |
      |                                                                           | 0                          | true            | pass                                | upper bound  |
      | fracture.threshold = 280.7 MPa√mm                                         | 280.7                      | true            | pass                                |              |
      | fracture.threshold = 280.8 MPa√mm                                         | 280.8                      | false           | pass                                |              |
      | fracture.paris.constant = 1.98e-14                                        |                            |                 | pass                                |              |
      | fracture.paris.constant = 1.97e-14                                        |                            |                 | undetermined                        |              |
      | fracture.paris.constant = 1.65e-11; fracture.paris.intensity_unit = MPa√m |                            |                 | undetermined                        |              |
