@clause-table-8.5
Feature: Table 8.5: load-carrying welded joints
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: 8.5/1, cruciform or tee joint, toe crack (full or partial penetration)
    Given the location has:
      | en1993-1-9.normal.detail        | 8.5/1                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.misalignment           | 0                        |
      | geometry.intermediate_thickness | 20                       |
      | geometry.toe_distance           | 40                       |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 80           |
      | normal.slope | 3            |
      | normal.k_s   | 1            |
      | verdict      | undetermined |
    And the check "normal.root" is undetermined
    And these variations hold:
      | geometry.misalignment | geometry.toe_distance | thickness | -> normal.fat |
      | 0                     | 49.99                 | 20        | 80            |
      | 0                     | 50                    | 20        | 71            |
      | 0                     | 50.01                 | 20        | 71            |
      | 0                     | 79.99                 | 20        | 71            |
      | 0                     | 80                    | 20        | 71            |
      | 0                     | 80.01                 | 20        | 63            |
      | 0                     | 99.99                 | 20        | 63            |
      | 0                     | 100                   | 20        | 63            |
      | 0                     | 100.01                | 20        | 56            |
      | 0                     | 119.99                | 20        | 56            |
      | 0                     | 119.99                | 25        | 56            |
      | 0                     | 120                   | 20        | 56            |
      | 0                     | 120                   | 25        | 56            |
      | 0                     | 120.01                | 20        | 56            |
      | 0                     | 120.01                | 25        | 50            |
      | 0                     | 150                   | 19.99     | 56            |
      | 0                     | 150                   | 20        | 56            |
      | 0                     | 150                   | 20.01     | 50            |
      | 0                     | 199.99                | 25        | 50            |
      | 0                     | 199.99                | 40        | 50            |
      | 0                     | 200                   | 25        | 50            |
      | 0                     | 200                   | 40        | 50            |
      | 0                     | 200.01                | 25        | 50            |
      | 0                     | 200.01                | 40        | 45            |
      | 0                     | 250                   | 19.99     | 56            |
      | 0                     | 250                   | 20        | 56            |
      | 0                     | 250                   | 20.01     | 50            |
      | 0                     | 250                   | 29.99     | 50            |
      | 0                     | 250                   | 30        | 50            |
      | 0                     | 250                   | 30.01     | 45            |
      | 0                     | 299.99                | 40        | 45            |
      | 0                     | 299.99                | 60        | 45            |
      | 0                     | 300                   | 40        | 45            |
      | 0                     | 300                   | 60        | 45            |
      | 0                     | 300.01                | 40        | 45            |
      | 0                     | 300.01                | 60        | 40            |
      | 0                     | 400                   | 29.99     | 50            |
      | 0                     | 400                   | 30        | 50            |
      | 0                     | 400                   | 30.01     | 45            |
      | 0                     | 400                   | 49.99     | 45            |
      | 0                     | 400                   | 50        | 45            |
      | 0                     | 400                   | 50.01     | 40            |
      | 2.99                  | 40                    | 20        | 80            |
      | 3                     | 40                    | 20        | 80            |
      | 3.01                  | 40                    | 20        | unknown       |

  Scenario: 8.5/2, toe crack at the edge of an attachment on a flexible panel
    Given the location has:
      | en1993-1-9.normal.detail        | 8.5/2                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.misalignment           | 0                        |
      | geometry.intermediate_thickness | 20                       |
      | geometry.toe_distance           | 40                       |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 80           |
      | normal.slope | 3            |
      | normal.k_s   | 1            |
      | verdict      | undetermined |
    And the check "normal.root" is undetermined
    And these variations hold:
      | geometry.misalignment | geometry.toe_distance | thickness | -> normal.fat |
      | 0                     | 49.99                 | 20        | 80            |
      | 0                     | 50                    | 20        | 71            |
      | 0                     | 50.01                 | 20        | 71            |
      | 0                     | 79.99                 | 20        | 71            |
      | 0                     | 80                    | 20        | 71            |
      | 0                     | 80.01                 | 20        | 63            |
      | 0                     | 99.99                 | 20        | 63            |
      | 0                     | 100                   | 20        | 63            |
      | 0                     | 100.01                | 20        | 56            |
      | 0                     | 119.99                | 20        | 56            |
      | 0                     | 119.99                | 25        | 56            |
      | 0                     | 120                   | 20        | 56            |
      | 0                     | 120                   | 25        | 56            |
      | 0                     | 120.01                | 20        | 56            |
      | 0                     | 120.01                | 25        | 50            |
      | 0                     | 150                   | 19.99     | 56            |
      | 0                     | 150                   | 20        | 56            |
      | 0                     | 150                   | 20.01     | 50            |
      | 0                     | 199.99                | 25        | 50            |
      | 0                     | 199.99                | 40        | 50            |
      | 0                     | 200                   | 25        | 50            |
      | 0                     | 200                   | 40        | 50            |
      | 0                     | 200.01                | 25        | 50            |
      | 0                     | 200.01                | 40        | 45            |
      | 0                     | 250                   | 19.99     | 56            |
      | 0                     | 250                   | 20        | 56            |
      | 0                     | 250                   | 20.01     | 50            |
      | 0                     | 250                   | 29.99     | 50            |
      | 0                     | 250                   | 30        | 50            |
      | 0                     | 250                   | 30.01     | 45            |
      | 0                     | 299.99                | 40        | 45            |
      | 0                     | 299.99                | 60        | 45            |
      | 0                     | 300                   | 40        | 45            |
      | 0                     | 300                   | 60        | 45            |
      | 0                     | 300.01                | 40        | 45            |
      | 0                     | 300.01                | 60        | 40            |
      | 0                     | 400                   | 29.99     | 50            |
      | 0                     | 400                   | 30        | 50            |
      | 0                     | 400                   | 30.01     | 45            |
      | 0                     | 400                   | 49.99     | 45            |
      | 0                     | 400                   | 50        | 45            |
      | 0                     | 400                   | 50.01     | 40            |
      | 2.99                  | 40                    | 20        | 80            |
      | 3                     | 40                    | 20        | 80            |
      | 3.01                  | 40                    | 20        | unknown       |

  Scenario: 8.5/3, root crack in a fillet-welded or partial-penetration tee or cruciform joint
    Given the location has:
      | en1993-1-9.normal.detail        | 8.5/3                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: root}       |
      | geometry.misalignment           | 0                        |
      | geometry.intermediate_thickness | 20                       |
    Then the values are:
      | normal.fat   | 36   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.misalignment | -> normal.fat |
      | 2.99                  | 36            |
      | 3                     | 36            |
      | 3.01                  | unknown       |
    When the changes en1993-1-9.normal.starred_alternative = true
    Then "normal.fat" is 40

  Scenario: 8.5/4, fillet-welded lap joint, main plate
    Given the location has:
      | en1993-1-9.normal.detail        | 8.5/4                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {penetration: full}      |
      | geometry.weld_end_edge_distance | 15                       |
      | geometry.toe_distance           | 40                       |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.weld_end_edge_distance | geometry.toe_distance | thickness | -> normal.fat |
      | 9.99                            | 40                    | 20        | unknown       |
      | 10                              | 40                    | 20        | unknown       |
      | 10.01                           | 40                    | 20        | 80            |
      | 15                              | 49.99                 | 20        | 80            |
      | 15                              | 50                    | 20        | 71            |
      | 15                              | 50.01                 | 20        | 71            |
      | 15                              | 79.99                 | 20        | 71            |
      | 15                              | 80                    | 20        | 71            |
      | 15                              | 80.01                 | 20        | 63            |
      | 15                              | 99.99                 | 20        | 63            |
      | 15                              | 100                   | 20        | 63            |
      | 15                              | 100.01                | 20        | 56            |
      | 15                              | 119.99                | 20        | 56            |
      | 15                              | 119.99                | 25        | 56            |
      | 15                              | 120                   | 20        | 56            |
      | 15                              | 120                   | 25        | 56            |
      | 15                              | 120.01                | 20        | 56            |
      | 15                              | 120.01                | 25        | 50            |
      | 15                              | 150                   | 19.99     | 56            |
      | 15                              | 150                   | 20        | 56            |
      | 15                              | 150                   | 20.01     | 50            |
      | 15                              | 199.99                | 25        | 50            |
      | 15                              | 199.99                | 40        | 50            |
      | 15                              | 200                   | 25        | 50            |
      | 15                              | 200                   | 40        | 50            |
      | 15                              | 200.01                | 25        | 50            |
      | 15                              | 200.01                | 40        | 45            |
      | 15                              | 250                   | 19.99     | 56            |
      | 15                              | 250                   | 20        | 56            |
      | 15                              | 250                   | 20.01     | 50            |
      | 15                              | 250                   | 29.99     | 50            |
      | 15                              | 250                   | 30        | 50            |
      | 15                              | 250                   | 30.01     | 45            |
      | 15                              | 299.99                | 40        | 45            |
      | 15                              | 299.99                | 60        | 45            |
      | 15                              | 300                   | 40        | 45            |
      | 15                              | 300                   | 60        | 45            |
      | 15                              | 300.01                | 40        | 45            |
      | 15                              | 300.01                | 60        | 40            |
      | 15                              | 400                   | 29.99     | 50            |
      | 15                              | 400                   | 30        | 50            |
      | 15                              | 400                   | 30.01     | 45            |
      | 15                              | 400                   | 49.99     | 45            |
      | 15                              | 400                   | 50        | 45            |
      | 15                              | 400                   | 50.01     | 40            |

  Scenario: 8.5/5, fillet-welded lap joint, lapping plates
    Given the location has:
      | en1993-1-9.normal.detail        | 8.5/5                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {penetration: full}      |
      | geometry.weld_end_edge_distance | 15                       |
    Then the values are:
      | normal.fat   | 45   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.weld_end_edge_distance | -> normal.fat |
      | 9.99                            | unknown       |
      | 10                              | unknown       |
      | 10.01                           | 45            |
    When the changes geometry.weld_end_edge_distance = 10.01; en1993-1-9.normal.starred_alternative = true
    Then "normal.fat" is 50

  Scenario: 8.5/6, end of a welded cover plate (single or stacked), with or without an end weld
    Given the location has:
      | en1993-1-9.normal.detail       | 8.5/6                    |
      | loading.normal                 | {range: 10, cycles: 1e6} |
      | weld                           | {crack_site: toe}        |
      | geometry.toe_distance          | 40                       |
      | geometry.cover_plate_thickness | 10                       |
      | thickness                      | 20                       |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.toe_distance | geometry.cover_plate_thickness | thickness | -> normal.fat |
      | 49.99                 | 10                             | 20        | 80            |
      | 50                    | 10                             | 20        | 71            |
      | 50.01                 | 10                             | 20        | 71            |
      | 79.99                 | 10                             | 20        | 71            |
      | 80                    | 10                             | 20        | 71            |
      | 80.01                 | 10                             | 20        | 63            |
      | 99.99                 | 10                             | 20        | 63            |
      | 100                   | 10                             | 20        | 63            |
      | 100.01                | 10                             | 20        | 56            |
      | 119.99                | 10                             | 20        | 56            |
      | 119.99                | 10                             | 25        | 56            |
      | 120                   | 10                             | 20        | 56            |
      | 120                   | 10                             | 25        | 56            |
      | 120.01                | 10                             | 20        | 56            |
      | 120.01                | 10                             | 25        | 50            |
      | 150                   | 10                             | 19.99     | 56            |
      | 150                   | 10                             | 20        | 56            |
      | 150                   | 10                             | 20.01     | 50            |
      | 199.99                | 10                             | 25        | 50            |
      | 199.99                | 10                             | 40        | 50            |
      | 200                   | 10                             | 25        | 50            |
      | 200                   | 10                             | 40        | 50            |
      | 200.01                | 10                             | 25        | 50            |
      | 200.01                | 10                             | 40        | 45            |
      | 250                   | 10                             | 19.99     | 56            |
      | 250                   | 10                             | 20        | 56            |
      | 250                   | 10                             | 20.01     | 50            |
      | 250                   | 10                             | 29.99     | 50            |
      | 250                   | 10                             | 30        | 50            |
      | 250                   | 10                             | 30.01     | 45            |
      | 299.99                | 10                             | 20        | 56            |
      | 300                   | 10                             | 20        | 56            |
      | 300.01                | 10                             | 20        | 56            |
      | 400                   | 10                             | 19.99     | 56            |
      | 400                   | 10                             | 20        | 56            |
      | 400                   | 10                             | 20.01     | 50            |
      | 400                   | 10                             | 29.99     | 50            |
      | 400                   | 10                             | 30        | 50            |
      | 400                   | 10                             | 30.01     | 45            |
      | 400                   | 10                             | 49.99     | 45            |
      | 400                   | 10                             | 50        | 45            |
      | 400                   | 10                             | 50.01     | 40            |
      | 400                   | 19.99                          | 20        | 56            |
      | 400                   | 20                             | 20        | 50            |
      | 400                   | 20.01                          | 20        | 50            |
      | 400                   | 24.99                          | 25        | 50            |
      | 400                   | 25                             | 19.99     | 50            |
      | 400                   | 25                             | 20        | 50            |
      | 400                   | 25                             | 20.01     | 45            |
      | 400                   | 25                             | 25        | 45            |
      | 400                   | 25.01                          | 25        | 45            |
      | 400                   | 39.99                          | 40        | 45            |
      | 400                   | 40                             | 40        | 40            |
      | 400                   | 40.01                          | 40        | 40            |
      | 400                   | 59.99                          | 60        | 40            |
      | 400                   | 60                             | 60        | 36            |
      | 400                   | 60.01                          | 60        | 36            |
      | 400                   | 70                             | 29.99     | 45            |
      | 400                   | 70                             | 30        | 45            |
      | 400                   | 70                             | 30.01     | 40            |
      | 400                   | 70                             | 49.99     | 40            |
      | 400                   | 70                             | 50        | 40            |
      | 400                   | 70                             | 50.01     | 36            |
    When the changes geometry.toe_distance = 300; en1993-1-9.normal.starred_alternative = true
    Then "normal.fat" is 63

  Scenario: 8.5/7, cover plate end with a reinforced, ground transverse weld
    Given the location has:
      | en1993-1-9.normal.detail       | 8.5/7                    |
      | loading.normal                 | {range: 10, cycles: 1e6} |
      | weld                           | {crack_site: toe}        |
      | geometry.end_weld_ground       | true                     |
      | geometry.reinforced_length     | 200                      |
      | geometry.cover_plate_thickness | 10                       |
      | geometry.end_slope             | 0.2                      |
    Then the values are:
      | normal.fat   | 56   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                                          | -> normal.fat |
      | geometry.reinforced_length = 49.99                               | unknown       |
      | geometry.reinforced_length = 50                                  | 56            |
      | geometry.reinforced_length = 50.01                               | 56            |
      | geometry.cover_plate_thickness = 19.99; geometry.end_slope = 0.5 | 56            |
      | geometry.cover_plate_thickness = 20; geometry.end_slope = 0.5    | 56            |
      | geometry.cover_plate_thickness = 20.01; geometry.end_slope = 0.5 | unknown       |
      | geometry.cover_plate_thickness = 25; geometry.end_slope = 0.249  | 56            |
      | geometry.cover_plate_thickness = 25; geometry.end_slope = 0.25   | unknown       |
      | geometry.cover_plate_thickness = 25; geometry.end_slope = 0.251  | unknown       |
      | geometry.end_weld_ground = false                                 | unknown       |

  Scenario: 8.5/8, continuous fillet weld carrying shear flow
    Given the location has:
      | en1993-1-9.shear.detail | 8.5/8                    |
      | loading.shear           | {range: 10, cycles: 1e6} |
      | weld                    | {crack_site: root}       |
    Then the values are:
      | shear.fat   | 80   |
      | shear.slope | 5    |
      | shear.k_s   | 1    |
      | verdict     | pass |

  Scenario: 8.5/9, fillet-welded lap joint, shear in the weld
    Given the location has:
      | en1993-1-9.shear.detail         | 8.5/9                    |
      | loading.shear                   | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: root}       |
      | geometry.weld_end_edge_distance | 15                       |
    Then the values are:
      | shear.fat   | 80   |
      | shear.slope | 5    |
      | shear.k_s   | 1    |
      | verdict     | pass |
    And these variations hold:
      | geometry.weld_end_edge_distance | -> shear.fat |
      | 9.99                            | unknown      |
      | 10                              | unknown      |
      | 10.01                           | 80           |

  Scenario: 8.5/10, welded headed stud in shear (composite construction)
    Given the location has:
      | en1993-1-9.shear.detail | 8.5/10                   |
      | loading.shear           | {range: 10, cycles: 1e6} |
      | weld                    | {crack_site: toe}        |
    Then the values are:
      | shear.fat   | 90   |
      | shear.slope | 8    |
      | shear.k_s   | 1    |
      | verdict     | pass |

  Scenario: 8.5/11, tube socket (ring flange) joint, butt weld with 80 % penetration
    Given the location has:
      | en1993-1-9.normal.detail   | 8.5/11                   |
      | loading.normal             | {range: 10, cycles: 1e6} |
      | weld                       | {crack_site: toe}        |
      | geometry.penetration_ratio | 0.9                      |
      | geometry.toe_ground        | true                     |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.penetration_ratio | geometry.toe_ground | -> normal.fat |
      | 0.799                      | true                | unknown       |
      | 0.8                        | true                | 71            |
      | 0.801                      | true                | 71            |
      | 0.9                        | false               | unknown       |

  Scenario: 8.5/12, tube socket (ring flange) joint, fillet welds
    Given the location has:
      | en1993-1-9.normal.detail | 8.5/12                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
    Then the values are:
      | normal.fat   | 40   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
