@clause-4.2
Feature: Failure assessment diagram
  Figures that are no published case were computed separately from the formulas.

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
    # Without a law the crack is not grown, which these scenarios do not need.
    And "fracture.law" is left out

  @case-fad-curves
  Scenario: The curves for S355, whose reference stresses are the load ratio times 355 MPa
    Given "fracture.crack" is set to {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 1}, {size: 2, factor: 1}]}
    Then these variations hold within 0.001 %:
      | fracture.yielding | fracture.reference_stress | -> normal.initial.limit | -> cut_off | -> check normal.collapse |
      | continuous        | 177.5                     | 0.9367371               | 1.161972   | pass                     |
      | continuous        | 284                       | 0.782869                | 1.161972   | pass                     |
      | continuous        | 351.45                    | 0.5743334               | 1.161972   | pass                     |
      | continuous        | 355                       | 0.5612829               | 1.161972   | pass                     |
      | continuous        | 390.5                     | 0.3075587               | 1.161972   | pass                     |
      | continuous        | 426                       | 0                       | 1.161972   | fail                     |
      | plateau           | 177.5                     | 0.942809                | 1.161972   | pass                     |
      | plateau           | 284                       | 0.8703883               | 1.161972   | pass                     |
      | plateau           | 351.45                    | 0.8192182               | 1.161972   | pass                     |
      | plateau           | 355                       | 0.2553151               | 1.161972   | pass                     |
      | plateau           | 390.5                     | 0.1399016               | 1.161972   | pass                     |
      | plateau           | 426                       | 0                       | 1.161972   | fail                     |
      |                   | 351.45                    | 0.5743334               |            | pass                     |
      |                   | 355                       | 0.2553151               |            | pass                     |
      |                   | 412.4                     | 0.09914092              |            | pass                     |
      |                   | 412.5                     | 0                       |            | fail                     |
    And "fracture.reference_stress" is set to 100
    And the plot "normal.failure_assessment" has a series "Limit" through (0, 1)

  Scenario: Soft and very strong steels
    Given "fracture.crack" is set to {shape: tabulated, size: 1, geometry_factors: [{size: 1, factor: 1}, {size: 2, factor: 1}]}
    Then these variations hold within 0.001 %:
      | material.yield_strength | material.tensile_strength | fracture.reference_stress | fracture.yielding | -> normal.initial.limit | -> reason              |
      | 235                     | 360                       | 220                       | continuous        | 0.6398942               |                        |
      | 945                     | 1100                      | 960                       | plateau           | 0.6233665               |                        |
      | 946                     | 1100                      | 960                       | continuous        | 0.5943146               |                        |
      | 946                     | 1100                      | 960                       |                   | unknown                 | ends at 946 MPa        |
      | 355                     | 355                       | 100                       |                   | unknown                 | tensile strength above |

  @case-fad-surface-crack
  Scenario: A surface crack at a weld
    Given the changes thickness = 25; geometry.width = 500; material.yield_strength = 345; weld = {crack_site: toe}; loading.normal.max = 200
    And the changes fracture.crack = {shape: surface, size: 5, surface_length: 30}; fracture.bending_share = 0.25; fracture.notch_factor = 1
    And the changes fracture.toughness = 100 MPa√m; fracture.yielding = plateau; fracture.bending_restraint = normal
    Then the values are within 0.001 %:
      | normal.initial.reference_stress | 182.8068   |
      | normal.initial.load_ratio       | 0.5298748  |
      | normal.initial.limit            | 0.9364282  |
      | normal.initial.fracture_ratio   | 0.7780419  |
      | normal.deepest.primary          | 24.20354   |
      | normal.deepest.secondary        | 44.45317   |
      | normal.deepest.interaction      | 0.09147478 |
      | normal.deepest.fracture_ratio   | 0.7780419  |
      | normal.surface.primary          | 16.26949   |
      | normal.surface.secondary        | 28.59087   |
      | normal.surface.interaction      | 0.08898684 |
      | normal.surface.fracture_ratio   | 0.5375904  |
      | normal.plastic_zone             | 0.7833209  |
    And the check "normal.fracture" passes
    And an assumption mentions "residual stress equals the yield strength"
    And the plot "normal.failure_assessment" has a series "Initial crack" through (0.5298748, 0.7780419) within 0.001 %

  Scenario: Reference stresses
    Given "fracture.bending_share" is set to 0.25
    Then these variations hold within 0.001 %:
      | fracture.crack                                               | changes                                                                | -> normal.initial.reference_stress |
      | {shape: through, size: 20}                                   |                                                                        | 139.6581                           |
      | {shape: edge, size: 20}                                      | fracture.bending_plane = through-thickness                             | 104.7436                           |
      | {shape: edge, size: 20}                                      | fracture.bending_plane = in-plane                                      | 137.048                            |
      | {shape: surface, size: 5, surface_length: 30}                |                                                                        | 107.0066                           |
      | {shape: surface, size: 5, surface_length: 30}                | geometry.width = 71; fracture.bending_restraint = normal               | 95.10126                           |
      | {shape: surface, size: 5, surface_length: 30}                | geometry.width = 69; fracture.bending_restraint = normal               | 95.28744                           |
      | {shape: corner, size: 5, surface_length: 5, allowed_size: 6} | fracture.reference_stress = 130; fracture.partial_factors.stress = 1.5 | 195                                |

  Scenario: The plasticity correction fades between load ratios of 0.8 and 1.05
    Then these variations hold within 0.001 %:
      | loading.normal.max | fracture.secondary_stress.membrane | -> normal.deepest.interaction | -> normal.initial.fracture_ratio | -> note        |
      | 100                | 0                                  | 0                             | 0.07838045                       |                |
      | 280                | 200                                | 0.06459836                    | 0.4408245                        |                |
      | 283                | 200                                | 0.06324555                    | 0.4418231                        |                |
      | 368                | 200                                | 0.0007517635                  | 0.4459527                        |                |
      | 370                | 200                                | 0                             | 0.4467686                        |                |
      | 100                | 1400                               | 0.1872941                     | 1.363001                         | not: uncertain |
      | 100                | 1410                               | 0.1881586                     | 1.371703                         | uncertain      |
      | 100                | 1820                               | 0.2475585                     | 1.752463                         |                |
      | 100                | 1835                               | 0.25                          | 1.766662                         |                |

  Scenario: Secondary bending, and secondary compression
    Then these variations hold within 0.001 %:
      | fracture.crack                                | fracture.secondary_stress     | -> normal.deepest.secondary | -> normal.surface.secondary |
      | {shape: surface, size: 5, surface_length: 30} | {membrane: 100, bending: 50}  | 17.73794                    | 12.38224                    |
      | {shape: surface, size: 5, surface_length: 30} | {membrane: -100}              | 0                           | 0                           |
      | {shape: edge, size: 10}                       | {membrane: 100, bending: -50} | 31.47131                    |                             |
      | {shape: edge, size: 10}                       | {membrane: -100}              | 0                           |                             |

  Scenario: The verdict on the initial crack
    Given "fracture.crack.size" is set to 10
    Then these variations hold within 0.001 %:
      | changes                                                                                                                              | -> normal.initial.fracture_ratio | -> check normal.fracture | -> reason        |
      | fracture.toughness = 21.507 MPa√m                                                                                                    |                                  | pass                     |                  |
      | fracture.toughness = 21.487 MPa√m                                                                                                    |                                  | fail                     |                  |
      | fracture.toughness = 21.487 MPa√m; fracture.law = simplified                                                                         |                                  | fail                     | already critical |
      | fracture.partial_factors = {stress: 1.5, toughness: 1.2}                                                                             | 0.4720696                        | pass                     |                  |
      | loading.extremes = {max: 200, min: 0}                                                                                                | 0.5245218                        | pass                     |                  |
      | fracture.crack = {shape: surface, size: 8, surface_length: 8}                                                                        | 0.1336806                        | pass                     |                  |
      | loading.normal = {max: 0, min: -100, cycles: 1}                                                                                      | unknown                          | undetermined             | opens the crack  |
      | fracture.crack = {shape: surface, size: 18, surface_length: 38}; fracture.bending_share = 1; fracture.secondary_stress.membrane = 50 | unknown                          | undetermined             | closes a point   |

  Scenario: A stress intensity needs its unit, and a partial factor is at least 1
    Then these variations hold:
      | changes                                   | -> refusal           |
      | fracture.toughness = 80                   | unit                 |
      | fracture.threshold = 2                    | unit                 |
      | fracture.partial_factors.stress = 0.99    | partial_factors      |
      | fracture.partial_factors.toughness = 0.99 | partial_factors      |
      | fracture.required_life_factor = 0.99      | required_life_factor |
