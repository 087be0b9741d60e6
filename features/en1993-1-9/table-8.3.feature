@clause-table-8.3
Feature: Table 8.3: transverse butt welds
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: 8.3/1, transverse butt splice in plate or flat, ground flush
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/1                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: root}       |
      | geometry.ground_flush           | true                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 112  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.ground_flush = false           | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | thickness = 25                          | 112           | 1             |
      | thickness = 26                          | 112           | 0.9921865424  |
      | thickness = 50                          | 112           | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/2, flange or web butt splice made before the girder is assembled, ground flush
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/2                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: root}       |
      | geometry.ground_flush           | true                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 112  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.ground_flush = false           | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | thickness = 50                          | 112           | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/3, full-section butt weld in a rolled section, no cope hole, ground flush
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/3                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: root}       |
      | geometry.ground_flush           | true                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 112  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.ground_flush = false           | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | thickness = 50                          | 112           | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/4, tapered transverse butt splice, ground flush
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/4                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: root}       |
      | geometry.ground_flush           | true                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | geometry.taper_slope            | 0.2                      |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 112  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.taper_slope = 0.249            | 112           | 1             |
      | geometry.taper_slope = 0.25             | 112           | 1             |
      | geometry.taper_slope = 0.251            | unknown       |               |
      | geometry.ground_flush = false           | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | thickness = 50                          | 112           | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/5, transverse butt splice in plate or flat, low cap
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/5                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.convexity_ratio        | 0.05                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | geometry.flat_position          | true                     |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 90   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.convexity_ratio = 0.099        | 90            | 1             |
      | geometry.convexity_ratio = 0.1          | 90            | 1             |
      | geometry.convexity_ratio = 0.101        | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | geometry.flat_position = false          | unknown       |               |
      | thickness = 50                          | 90            | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/6, full-section butt weld in a rolled section, no cope hole, low cap
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/6                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.convexity_ratio        | 0.05                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 90   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.convexity_ratio = 0.099        | 90            | 1             |
      | geometry.convexity_ratio = 0.1          | 90            | 1             |
      | geometry.convexity_ratio = 0.101        | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | thickness = 50                          | 90            | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/7, tapered transverse butt splice, low cap
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/7                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.convexity_ratio        | 0.05                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | geometry.flat_position          | true                     |
      | geometry.taper_slope            | 0.2                      |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 90   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.convexity_ratio = 0.099        | 90            | 1             |
      | geometry.convexity_ratio = 0.1          | 90            | 1             |
      | geometry.convexity_ratio = 0.101        | unknown       |               |
      | geometry.taper_slope = 0.249            | 90            | 1             |
      | geometry.taper_slope = 0.25             | 90            | 1             |
      | geometry.taper_slope = 0.251            | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | geometry.flat_position = false          | unknown       |               |
      | thickness = 50                          | 90            | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/8, full-section butt weld in a rolled section with cope holes, ground flush
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/8                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.ground_flush           | true                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 90   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.ground_flush = false           | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | thickness = 50                          | 90            | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/9, transverse butt splice in a welded plate girder, no cope hole, as welded
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/9                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.convexity_ratio        | 0.05                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.convexity_ratio = 0.199        | 80            | 1             |
      | geometry.convexity_ratio = 0.2          | 80            | 1             |
      | geometry.convexity_ratio = 0.201        | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | thickness = 50                          | 80            | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/10, full-section butt weld in a rolled section with cope holes, as welded
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/10                   |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.convexity_ratio        | 0.05                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.convexity_ratio = 0.099        | 80            | 1             |
      | geometry.convexity_ratio = 0.1          | 80            | 1             |
      | geometry.convexity_ratio = 0.101        | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | thickness = 50                          | 80            | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/11, transverse butt splice in plate, flat, rolled section or plate girder, as welded
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/11                   |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.convexity_ratio        | 0.05                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
      | thickness                       | 20                       |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat | -> normal.k_s |
      | geometry.convexity_ratio = 0.199        | 80            | 1             |
      | geometry.convexity_ratio = 0.2          | 80            | 1             |
      | geometry.convexity_ratio = 0.201        | unknown       |               |
      | geometry.welded_both_sides = false      | unknown       |               |
      | geometry.ndt = false                    | unknown       |               |
      | geometry.run_off_pieces_removed = false | unknown       |               |
      | thickness = 50                          | 80            | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/12, full-section butt weld in a rolled section, no cope hole, no NDT
    Given the location has:
      | en1993-1-9.normal.detail        | 8.3/12                   |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | geometry.welded_both_sides      | true                     |
      | geometry.run_off_pieces_removed | true                     |
    Then the values are:
      | normal.fat   | 63   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.welded_both_sides | geometry.run_off_pieces_removed | -> normal.fat |
      | false                      | true                            | unknown       |
      | true                       | false                           | unknown       |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/13, transverse butt weld from one side, no backing
    Given the location has:
      | en1993-1-9.normal.detail     | 8.3/13                   |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | {crack_site: root}       |
      | geometry.penetration_checked | true                     |
      | thickness                    | 20                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.penetration_checked | thickness | -> normal.fat | -> normal.k_s |
      | false                        | 20        | 36            | 1             |
      | false                        | 50        | 36            | 1             |
      | true                         | 50        | 71            | 0.8705505633  |

  Scenario: 8.3/14, transverse butt splice on a backing strip
    Given the location has:
      | en1993-1-9.normal.detail       | 8.3/14                   |
      | loading.normal                 | {range: 10, cycles: 1e6} |
      | weld                           | {crack_site: root}       |
      | geometry.backing_edge_distance | 15                       |
      | geometry.backing_good_fit      | true                     |
      | thickness                      | 20                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.backing_edge_distance | geometry.backing_good_fit | thickness | -> normal.fat | -> normal.k_s |
      | 9.99                           | true                      | 20        | unknown       |               |
      | 10                             | true                      | 20        | 71            | 1             |
      | 10.01                          | true                      | 20        | 71            | 1             |
      | 15                             | false                     | 20        | unknown       |               |
      | 15                             | true                      | 50        | 71            | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/15, tapered transverse butt weld on a backing strip
    Given the location has:
      | en1993-1-9.normal.detail       | 8.3/15                   |
      | loading.normal                 | {range: 10, cycles: 1e6} |
      | weld                           | {crack_site: root}       |
      | geometry.backing_edge_distance | 15                       |
      | geometry.backing_good_fit      | true                     |
      | geometry.taper_slope           | 0.2                      |
      | thickness                      | 20                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                | -> normal.fat | -> normal.k_s |
      | geometry.backing_edge_distance = 9.99  | unknown       |               |
      | geometry.backing_edge_distance = 10    | 71            | 1             |
      | geometry.backing_edge_distance = 10.01 | 71            | 1             |
      | geometry.taper_slope = 0.249           | 71            | 1             |
      | geometry.taper_slope = 0.25            | 71            | 1             |
      | geometry.taper_slope = 0.251           | unknown       |               |
      | geometry.backing_good_fit = false      | unknown       |               |
      | thickness = 50                         | 71            | 0.8705505633  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/16, transverse butt weld on a permanent backing strip, fillets near the edge or fit not assured
    Given the location has:
      | en1993-1-9.normal.detail | 8.3/16                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | geometry.taper_slope     | 0.2                      |
      | thickness                | 20                       |
    Then the values are:
      | normal.fat   | 50   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.taper_slope | thickness | -> normal.fat | -> normal.k_s |
      | 0.2                  | 50        | 50            | 0.8705505633  |
      | 0.249                | 20        | 50            | 1             |
      | 0.25                 | 20        | 50            | 1             |
      | 0.251                | 20        | unknown       |               |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/17, transverse butt weld between unequal thicknesses without a taper
    Given the location has:
      | en1993-1-9.normal.detail     | 8.3/17                   |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | {crack_site: toe}        |
      | geometry.adjoining_thickness | 65                       |
      | thickness                    | 20                       |
      | geometry.weld_face_slope     | 0.4                      |
      | geometry.misalignment        | 0                        |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                   | -> normal.fat | -> normal.k_s |
      | geometry.adjoining_thickness = 19.99      | unknown       |               |
      | geometry.adjoining_thickness = 20         | 71            | 1             |
      | geometry.adjoining_thickness = 20.01      | 71            | 1             |
      | geometry.weld_face_slope = 0.499          | 71            | 1             |
      | geometry.weld_face_slope = 0.5            | 71            | 1             |
      | geometry.weld_face_slope = 0.501          | unknown       |               |
      | thickness = 25                            | 71            | 1             |
      | thickness = 26                            | 71            | 0.9921865424  |
      | thickness = 50                            | 71            | 0.8705505633  |
      | geometry.misalignment = 3                 | 71            | 0.8840059821  |
      | thickness = 40; geometry.misalignment = 3 | 71            | 0.7939596086  |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/18, transverse butt weld where flanges cross, square corners
    Given the location has:
      | en1993-1-9.normal.detail | 8.3/18                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
    Then the values are:
      | normal.fat   | 40   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.3/19, transverse butt weld where flanges cross, with a transition radius
    Given the location has:
      | en1993-1-9.normal.detail   | 8.3/19                   |
      | loading.normal             | {range: 10, cycles: 1e6} |
      | weld                       | {crack_site: toe}        |
      | geometry.radius_ground     | true                     |
      | geometry.transition_radius | 160                      |
      | geometry.attachment_length | 120                      |
    Then the values are:
      | normal.fat   | 90   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.radius_ground | geometry.transition_radius | geometry.attachment_length | -> normal.fat |
      | false                  | 10                         | 120                        | unknown       |
      | false                  | 30                         | 120                        | unknown       |
      | false                  | 160                        | 120                        | unknown       |
      | true                   | 10                         | 120                        | 50            |
      | true                   | 19.99                      | 120                        | 50            |
      | true                   | 20                         | 120                        | 71            |
      | true                   | 20.01                      | 120                        | 71            |
      | true                   | 30                         | 120                        | 71            |
      | true                   | 39.99                      | 120                        | 71            |
      | true                   | 40                         | 120                        | 90            |
      | true                   | 40.01                      | 120                        | 90            |
      | true                   | 149.99                     | 600                        | 71            |
      | true                   | 150                        | 600                        | 71            |
      | true                   | 150.01                     | 600                        | 90            |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined
