@worked-example
Feature: Worked examples
  Published exercises and the tests of other programs. Each scenario names its source.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material | {group: steel, yield_strength: 355} |
      | weld     | {treatment: as-welded}              |

  @clause-A.5
  Scenario: UPC steel course, fatigue exercise 9, from jmurgass99/steelfatigue
    Given "en1993-1-9" is set to {gamma_Mf: 1.15, normal: {fat: 80}}
    And the normal spectrum:
      | range | cycles |
      | 75.16 | 1e6    |
      | 8.67  | 5e5    |
    Then the column "normal.cycle_endurance" is 1585790, unlimited within 0.01 %
    And "normal.damage" is 0.6306 within 0.01 %
    And the verdict is pass

  @clause-A.5
  Scenario: UPC steel course, examination of 30 March 2020, from jmurgass99/steelfatigue
    Given "en1993-1-9" is set to {gamma_Mf: 1.35, normal: {fat: 80}}
    And the normal spectrum:
      | range  | cycles |
      | 103.73 | 1e5    |
      | 103.73 | 5e4    |
    Then the column "normal.cycle_endurance" is 372894, 372894 within 0.01 %
    And "normal.damage" is 0.402259 within 0.01 %
    And the verdict is pass

  @clause-A.5
  Scenario: UPC steel course, fatigue problem 1, where the range and not the count chooses the slope
    Given "en1993-1-9" is set to {gamma_Mf: 1, normal: {fat: 80}}
    And "loading.normal" is set to {range: 67.61, cycles: 2.2e8}
    Then "normal.life" is 3313350 within 0.01 %
    And "normal.damage" is 66.3981 within 0.01 %
    And the verdict is fail

  @clause-A.5
  Scenario: The crane runway girder of jmurgass99/steelfatigue, on all three branches
    Given "en1993-1-9" is set to {method: safe-life, consequence: low, normal: {fat: 71}}
    And the normal spectrum:
      | range | cycles |
      | 120   | 2e4    |
      | 90    | 1.5e5  |
      | 60    | 8e5    |
      | 35    | 4e6    |
      | 20    | 2e7    |
    Then the column "normal.cycle_endurance" is 272375, 645630, 2179000, 18543800, unlimited within 0.01 %
    And "normal.damage" is 0.888605 within 0.01 %
    And the verdict is pass

  @clause-7.1
  Scenario: The curve of category 160 in Blueprints
    The strengths are given to six digits, so the lives follow to within five times their 0.001 %.
    Given "en1993-1-9" is set to {gamma_Mf: 1, normal: {fat: 160}}
    And the normal spectrum:
      | range   | cycles |
      | 201.587 | 1      |
      | 160     | 1      |
      | 117.889 | 1      |
      | 89.3432 | 1      |
    Then the column "normal.cycle_endurance" is 1e6, 2e6, 5e6, 2e7 within 0.003 %
    And "normal.cut_off" is 64.7541 within 0.001 %

  @clause-7.1
  Scenario: The shear curve of category 100 in Blueprints
    Given "en1993-1-9" is set to {gamma_Mf: 1, shear: {fat: 100}}
    And "loading.shear" is set to {range: 114.87, cycles: 1}
    Then "shear.life" is 1e6 within 0.003 %
    And "shear.fatigue_limit" is 45.7305 within 0.001 %
    And "shear.cut_off" is 45.7305 within 0.001 %

  @clause-7.2.1
  Scenario: Compression at 60 % in Kryova
    Given the changes weld = none; en1993-1-9 = {gamma_Mf: 1, reduce_compression: true, normal: {fat: 160}}
    And the normal spectrum:
      | max | min  | cycles |
      | 100 | -100 | 1      |
      | -20 | -100 | 1      |
      | 100 | 20   | 1      |
      | 0   | -100 | 1      |
    Then the column "normal.effective_range" is 160, 48, 80, 60
    When "weld" is set to {treatment: as-welded}
    Then the column "normal.effective_range" is 200, 80, 80, 100

  @clause-8.3
  Scenario: The root of a partial-penetration weld in semio
    Given the location has:
      | en1993-1-9 | {gamma_Mf: 1.15, normal: {detail: 8.5/3}, shear: {detail: 8.5/8}} |
      | geometry   | {misalignment: 0, intermediate_thickness: 20}                     |
      | loading    | {normal: {equivalent_range: 22}, shear: {equivalent_range: 35}}   |
    Then the values are within 0.001 %:
      | normal.fat           | 36       |
      | shear.fat            | 80       |
      | normal.utilisation   | 0.702778 |
      | shear.utilisation    | 0.503125 |
      | combined.utilisation | 0.379338 |
      | verdict              | pass     |

  @clause-7.2.2
  Scenario: A thick splice, ground flush, in semio
    Given the location has:
      | en1993-1-9     | {gamma_Mf: 1.15, normal: {detail: 8.3/1}}                                              |
      | thickness      | 50                                                                                     |
      | geometry       | {ground_flush: true, welded_both_sides: true, ndt: true, run_off_pieces_removed: true} |
      | loading.normal | {equivalent_range: 50}                                                                 |
    Then the values are within 0.001 %:
      | normal.fat             | 112      |
      | normal.k_s             | 0.870551 |
      | normal.design_strength | 84.7841  |
      | normal.utilisation     | 0.589734 |
      | verdict                | pass     |

  @clause-7.2.2
  Scenario: Unequal thicknesses with an offset in semio
    Given the location has:
      | en1993-1-9     | {gamma_Mf: 1.15, normal: {detail: 8.3/17}}                        |
      | thickness      | 40                                                                |
      | geometry       | {adjoining_thickness: 65, misalignment: 3, weld_face_slope: 0.49} |
      | loading.normal | {equivalent_range: 50}                                            |
    Then the values are within 0.001 %:
      | normal.fat             | 71      |
      | normal.k_s             | 0.79396 |
      | normal.design_strength | 49.0184 |
      | normal.utilisation     | 1.02003 |
      | verdict                | fail    |

  @clause-table-8.7
  Scenario: A diagonal of a pin-jointed truss in semio
    Given the location has:
      | en1993-1-9                         | {gamma_Mf: 1.25, gamma_Ff: 1.25, normal: {detail: 8.7/2}}             |
      | en1993-1-9.truss                   | {model: pin-jointed, joint: gap-k, member: diagonal}                  |
      | geometry                           | {chord_width: 96, chord_depth: 96, chord_thickness: 6, brace_gap: 30} |
      | geometry.hollow_section            | rectangular                                                           |
      | geometry.brace_width               | 54                                                                    |
      | geometry.brace_thickness           | 4                                                                     |
      | geometry.brace_angle               | 45                                                                    |
      | geometry.in_plane_eccentricity     | 0                                                                     |
      | geometry.out_of_plane_eccentricity | 0                                                                     |
      | loading.normal                     | {equivalent_range: 30}                                                |
    Then the values are:
      | normal.fat                     | 53.5  |
      | normal.k_1                     | 1.5   |
      | normal.design_equivalent_range | 56.25 |
      | normal.design_strength         | 42.8  |
      | verdict                        | fail  |

  @clause-table-8.5
  Scenario: Boundaries of table 8.5 in semio
    Given the location has:
      | en1993-1-9     | {gamma_Mf: 1, normal: {detail: 8.5/1, starred_alternative: true}}        |
      | geometry       | {misalignment: 0, intermediate_thickness: 20, cover_plate_thickness: 19} |
      | loading.normal | {equivalent_range: 30}                                                   |
    Then these variations hold:
      | geometry.toe_distance | thickness | changes                          | -> normal.category | -> normal.starred | -> normal.k_s |
      | 49.99                 | 80        |                                  | 80                 | false             | 1             |
      | 80                    | 20        |                                  | 71                 | false             | 1             |
      | 80.01                 | 20        |                                  | 63                 | false             | 1             |
      | 120                   | 80        |                                  | 56                 | false             | 1             |
      | 300                   | 20        | en1993-1-9.normal.detail = 8.5/6 | 56                 | true              | 1             |
      | 70                    | 20        | geometry.misalignment = 3.01     | unknown            |                   |               |

  @clause-EN1993-2-9.5.2
  Scenario: A road bridge where the highest factor governs, calculated from the formulas of eurocodedesign
    Given the location has:
      | en1993-1-9      | {gamma_Mf: 1.35, design_life_years: 120, normal: {fat: 80}}                                              |
      | en1993-1-9.road | {section: midspan, critical_length: 60 m, mean_lorry_weight: 400 kN, lorries_per_year: 1e6, lambda_4: 1} |
      | loading.normal  | {range: 28, cycles: 1}                                                                                   |
    Then the values are within 0.001 %:
      | road.lambda_1                   | 2.05     |
      | road.lambda_2                   | 0.957249 |
      | life_factor                     | 1.03714  |
      | road.lambda_max                 | 2        |
      | normal.damage_equivalent_factor | 2        |
      | normal.design_equivalent_range  | 56       |
      | normal.utilisation              | 0.945    |
      | verdict                         | pass     |
