@clause-table-8.8
Feature: Table 8.8: orthotropic decks with closed stringers
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: 8.8/1, closed stringer running through the cross girder, with an extra cut-out
    Given the location has:
      | en1993-1-9.normal.detail        | 8.8/1                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.cross_girder_thickness | 20                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.cross_girder_thickness | -> normal.fat |
      | 11.99                           | 80            |
      | 12                              | 80            |
      | 12.01                           | 71            |

  Scenario: 8.8/2, closed stringer running through the cross girder, no extra cut-out
    Given the location has:
      | en1993-1-9.normal.detail        | 8.8/2                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.cross_girder_thickness | 20                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.cross_girder_thickness | -> normal.fat |
      | 11.99                           | 80            |
      | 12                              | 80            |
      | 12.01                           | 71            |

  Scenario: 8.8/3, closed stringer in separate lengths, welded to each side of the cross girder
    Given the location has:
      | en1993-1-9.normal.detail | 8.8/3                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
    Then the values are:
      | normal.fat   | 36   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |

  Scenario: 8.8/4, closed stringer splice, full-penetration butt weld on a steel backing plate
    Given the location has:
      | en1993-1-9.normal.detail | 8.8/4                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.8/5, closed stringer splice, full-penetration butt weld from both sides, no backing
    Given the location has:
      | en1993-1-9.normal.detail        | 8.8/5                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.ground_flush           | true                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | geometry.convexity_ratio        | 0.05                     |
      | geometry.flat_position          | true                     |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 112  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                                                                                 | -> normal.fat | -> normal.k_s |
      | geometry.ground_flush = false                                                                           | 90            | 1             |
      | geometry.welded_both_sides = false                                                                      | unknown       |               |
      | geometry.ndt = false                                                                                    | unknown       |               |
      | geometry.run_off_pieces_removed = false                                                                 | unknown       |               |
      | geometry.ground_flush = false; geometry.convexity_ratio = 0.099                                         | 90            | 1             |
      | geometry.ground_flush = false; geometry.convexity_ratio = 0.1                                           | 90            | 1             |
      | geometry.ground_flush = false; geometry.convexity_ratio = 0.101                                         | 80            | 1             |
      | geometry.ground_flush = false; geometry.flat_position = false                                           | 80            | 1             |
      | geometry.ground_flush = false; geometry.welded_both_sides = false                                       | unknown       |               |
      | geometry.ground_flush = false; geometry.ndt = false                                                     | unknown       |               |
      | geometry.ground_flush = false; geometry.run_off_pieces_removed = false                                  | unknown       |               |
      | geometry.ground_flush = false; geometry.convexity_ratio = 0.199                                         | 80            | 1             |
      | geometry.ground_flush = false; geometry.convexity_ratio = 0.2                                           | 80            | 1             |
      | geometry.ground_flush = false; geometry.convexity_ratio = 0.201                                         | unknown       |               |
      | geometry.convexity_ratio = 0.15                                                                         | 112           | 1             |
      | geometry.ground_flush = false; geometry.convexity_ratio = 0.15                                          | 80            | 1             |
      | geometry.ground_flush = false; geometry.welded_both_sides = false; geometry.convexity_ratio = 0.15      | unknown       |               |
      | geometry.ground_flush = false; geometry.ndt = false; geometry.convexity_ratio = 0.15                    | unknown       |               |
      | geometry.ground_flush = false; geometry.run_off_pieces_removed = false; geometry.convexity_ratio = 0.15 | unknown       |               |
      | thickness = 50                                                                                          | 112           | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.8/6, cross girder web between the cut-outs
    Given the location has:
      | en1993-1-9.normal.detail          | 8.8/6                    |
      | loading.normal                    | {range: 10, cycles: 1e6} |
      | weld                              | {crack_site: base}       |
      | en1993-1-9.web_stress_by_en1993_2 | true                     |
    Then the values are:
      | normal.fat   | 112  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | en1993-1-9.web_stress_by_en1993_2 | -> normal.fat |
      | false                             | 71            |

  Scenario: 8.8/7, deck plate to trough rib, partial-penetration weld with throat at least the rib wall
    Given the location has:
      | en1993-1-9.normal.detail  | 8.8/7                    |
      | loading.normal            | {range: 10, cycles: 1e6} |
      | weld                      | {crack_site: root}       |
      | geometry.throat_thickness | 22                       |
      | thickness                 | 20                       |
      | geometry.root_gap         | 0                        |
      | geometry.unfused_root     | 1                        |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.throat_thickness | geometry.root_gap | geometry.unfused_root | -> normal.fat |
      | 19.99                     | 0                 | 1                     | unknown       |
      | 20                        | 0                 | 1                     | 71            |
      | 20.01                     | 0                 | 1                     | 71            |
      | 22                        | 0                 | 1.99                  | 71            |
      | 22                        | 0                 | 2                     | 71            |
      | 22                        | 0                 | 2.01                  | unknown       |
      | 22                        | 1.99              | 1                     | 71            |
      | 22                        | 2                 | 1                     | 71            |
      | 22                        | 2.01              | 1                     | unknown       |

  Scenario: 8.8/8, deck plate to trough rib, fillet weld or partial penetration short of detail 7
    Given the location has:
      | en1993-1-9.normal.detail | 8.8/8                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | geometry.root_gap        | 0                        |
    Then the values are:
      | normal.fat   | 50   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.root_gap | -> normal.fat |
      | 0.49              | 50            |
      | 0.5               | 50            |
      | 0.51              | unknown       |
