@clause-table-8.7
Feature: Table 8.7: lattice girder joints
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: 8.7/1, gap K or N joint, circular hollow sections
    Given the location has:
      | en1993-1-9.normal.detail           | 8.7/1                    |
      | loading.normal                     | {range: 10, cycles: 1e6} |
      | weld                               | {crack_site: toe}        |
      | en1993-1-9.truss.model             | rigid-jointed            |
      | geometry.chord_thickness           | 6                        |
      | geometry.brace_thickness           | 4                        |
      | geometry.brace_angle               | 45                       |
      | geometry.chord_width               | 96                       |
      | geometry.brace_width               | 54                       |
      | geometry.chord_depth               | 96                       |
      | geometry.in_plane_eccentricity     | 0                        |
      | geometry.out_of_plane_eccentricity | 0                        |
      | geometry.brace_gap                 | 30                       |
    Then the values are:
      | normal.fat   | 67.5 |
      | normal.slope | 5    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                                       | -> normal.fat |
      | geometry.chord_thickness = 7.99                               | 89.8875       |
      | geometry.chord_thickness = 8                                  | 90            |
      | geometry.chord_thickness = 8.01                               | unknown       |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 7.99 | 45.0563204    |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8    | 45            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8.01 | unknown       |
      | geometry.brace_angle = 34.99                                  | unknown       |
      | geometry.brace_angle = 35                                     | 67.5          |
      | geometry.brace_angle = 35.01                                  | 67.5          |
      | geometry.brace_angle = 49.99                                  | 67.5          |
      | geometry.brace_angle = 50                                     | 67.5          |
      | geometry.brace_angle = 50.01                                  | unknown       |
      | geometry.chord_width = 99.99                                  | 67.5          |
      | geometry.chord_width = 100                                    | 67.5          |
      | geometry.chord_width = 100.01                                 | unknown       |
      | geometry.brace_width = 95.99                                  | 67.5          |
      | geometry.brace_width = 96                                     | 67.5          |
      | geometry.brace_width = 96.01                                  | unknown       |
      | geometry.in_plane_eccentricity = -48.01                       | unknown       |
      | geometry.in_plane_eccentricity = -48                          | 67.5          |
      | geometry.in_plane_eccentricity = -47.99                       | 67.5          |
      | geometry.in_plane_eccentricity = 23.99                        | 67.5          |
      | geometry.in_plane_eccentricity = 24                           | 67.5          |
      | geometry.in_plane_eccentricity = 24.01                        | unknown       |
      | geometry.out_of_plane_eccentricity = 1.91                     | 67.5          |
      | geometry.out_of_plane_eccentricity = 1.92                     | 67.5          |
      | geometry.out_of_plane_eccentricity = 1.93                     | unknown       |
      | geometry.out_of_plane_eccentricity = -1.93                    | unknown       |
      | geometry.out_of_plane_eccentricity = -1.92                    | 67.5          |
      | geometry.out_of_plane_eccentricity = -1.91                    | 67.5          |
      | geometry.brace_width = 23.99                                  | unknown       |
      | geometry.brace_width = 24                                     | 67.5          |
      | geometry.brace_width = 24.01                                  | 67.5          |
      | geometry.brace_gap = 0                                        | unknown       |
      | geometry.brace_gap = 0.01                                     | 67.5          |
      | geometry.chord_thickness = 3.99                               | unknown       |
      | geometry.chord_thickness = 4                                  | 45            |
      | geometry.chord_thickness = 4.01                               | 45.1125       |

  Scenario: 8.7/2, gap K or N joint, rectangular hollow sections
    Given the location has:
      | en1993-1-9.normal.detail           | 8.7/2                    |
      | loading.normal                     | {range: 10, cycles: 1e6} |
      | weld                               | {crack_site: toe}        |
      | en1993-1-9.truss.model             | rigid-jointed            |
      | geometry.chord_thickness           | 6                        |
      | geometry.brace_thickness           | 4                        |
      | geometry.brace_angle               | 45                       |
      | geometry.chord_width               | 96                       |
      | geometry.brace_width               | 54                       |
      | geometry.chord_depth               | 96                       |
      | geometry.in_plane_eccentricity     | 0                        |
      | geometry.out_of_plane_eccentricity | 0                        |
      | geometry.brace_gap                 | 30                       |
    Then the values are:
      | normal.fat   | 53.5 |
      | normal.slope | 5    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                                                                                               | -> normal.fat |
      | geometry.chord_thickness = 7.99                                                                                       | 70.9125       |
      | geometry.chord_thickness = 8                                                                                          | 71            |
      | geometry.chord_thickness = 8.01                                                                                       | unknown       |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 7.99                                                         | 36.04380476   |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8                                                            | 36            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8.01                                                         | unknown       |
      | geometry.brace_angle = 34.99                                                                                          | unknown       |
      | geometry.brace_angle = 35                                                                                             | 53.5          |
      | geometry.brace_angle = 35.01                                                                                          | 53.5          |
      | geometry.brace_angle = 49.99                                                                                          | 53.5          |
      | geometry.brace_angle = 50                                                                                             | 53.5          |
      | geometry.brace_angle = 50.01                                                                                          | unknown       |
      | geometry.chord_width = 99.99                                                                                          | 53.5          |
      | geometry.chord_width = 100                                                                                            | 53.5          |
      | geometry.chord_width = 100.01                                                                                         | unknown       |
      | geometry.in_plane_eccentricity = -48.01                                                                               | unknown       |
      | geometry.in_plane_eccentricity = -48                                                                                  | 53.5          |
      | geometry.in_plane_eccentricity = -47.99                                                                               | 53.5          |
      | geometry.in_plane_eccentricity = 23.99                                                                                | 53.5          |
      | geometry.in_plane_eccentricity = 24                                                                                   | 53.5          |
      | geometry.in_plane_eccentricity = 24.01                                                                                | unknown       |
      | geometry.out_of_plane_eccentricity = 1.91                                                                             | 53.5          |
      | geometry.out_of_plane_eccentricity = 1.92                                                                             | 53.5          |
      | geometry.out_of_plane_eccentricity = 1.93                                                                             | unknown       |
      | geometry.out_of_plane_eccentricity = -1.93                                                                            | unknown       |
      | geometry.out_of_plane_eccentricity = -1.92                                                                            | 53.5          |
      | geometry.out_of_plane_eccentricity = -1.91                                                                            | 53.5          |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 199.99; geometry.brace_width = 150 | 36            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 200; geometry.brace_width = 150    | 36            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 200.01; geometry.brace_width = 150 | unknown       |
      | geometry.brace_width = 38.39                                                                                          | unknown       |
      | geometry.brace_width = 38.4                                                                                           | 53.5          |
      | geometry.brace_width = 38.41                                                                                          | 53.5          |
      | geometry.chord_width = 70; geometry.brace_gap = 11.99                                                                 | unknown       |
      | geometry.chord_width = 70; geometry.brace_gap = 12                                                                    | 53.5          |
      | geometry.chord_width = 70; geometry.brace_gap = 12.01                                                                 | 53.5          |
      | geometry.brace_gap = 20.99                                                                                            | unknown       |
      | geometry.brace_gap = 21                                                                                               | 53.5          |
      | geometry.brace_gap = 21.01                                                                                            | 53.5          |
      | geometry.brace_gap = 46.19                                                                                            | 53.5          |
      | geometry.brace_gap = 46.2                                                                                             | 53.5          |
      | geometry.brace_gap = 46.21                                                                                            | unknown       |
      | geometry.chord_thickness = 3.99                                                                                       | unknown       |
      | geometry.chord_thickness = 4                                                                                          | 36            |
      | geometry.chord_thickness = 4.01                                                                                       | 36.0875       |

  Scenario: 8.7/3, overlap K joint, circular or rectangular hollow sections
    Given the location has:
      | en1993-1-9.normal.detail           | 8.7/3                    |
      | loading.normal                     | {range: 10, cycles: 1e6} |
      | weld                               | {crack_site: toe}        |
      | en1993-1-9.truss.model             | rigid-jointed            |
      | geometry.chord_thickness           | 6                        |
      | geometry.brace_thickness           | 4                        |
      | geometry.brace_angle               | 45                       |
      | geometry.chord_width               | 96                       |
      | geometry.brace_width               | 54                       |
      | geometry.chord_depth               | 96                       |
      | geometry.in_plane_eccentricity     | 0                        |
      | geometry.out_of_plane_eccentricity | 0                        |
      | geometry.brace_overlap_percent     | 50                       |
      | geometry.hollow_section            | circular                 |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 5    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                                                                                                                                      | -> normal.fat |
      | geometry.chord_thickness = 7.99                                                                                                                              | 71            |
      | geometry.chord_thickness = 8                                                                                                                                 | 71            |
      | geometry.chord_thickness = 8.01                                                                                                                              | unknown       |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 7.99                                                                                                | 56.04693367   |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8                                                                                                   | 56            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8.01                                                                                                | unknown       |
      | geometry.brace_angle = 34.99                                                                                                                                 | unknown       |
      | geometry.brace_angle = 35                                                                                                                                    | 71            |
      | geometry.brace_angle = 35.01                                                                                                                                 | 71            |
      | geometry.brace_angle = 49.99                                                                                                                                 | 71            |
      | geometry.brace_angle = 50                                                                                                                                    | 71            |
      | geometry.brace_angle = 50.01                                                                                                                                 | unknown       |
      | geometry.chord_width = 99.99                                                                                                                                 | 71            |
      | geometry.chord_width = 100                                                                                                                                   | 71            |
      | geometry.chord_width = 100.01                                                                                                                                | unknown       |
      | geometry.brace_width = 95.99                                                                                                                                 | 71            |
      | geometry.brace_width = 96                                                                                                                                    | 71            |
      | geometry.brace_width = 96.01                                                                                                                                 | unknown       |
      | geometry.in_plane_eccentricity = -48.01                                                                                                                      | unknown       |
      | geometry.in_plane_eccentricity = -48                                                                                                                         | 71            |
      | geometry.in_plane_eccentricity = -47.99                                                                                                                      | 71            |
      | geometry.in_plane_eccentricity = 23.99                                                                                                                       | 71            |
      | geometry.in_plane_eccentricity = 24                                                                                                                          | 71            |
      | geometry.in_plane_eccentricity = 24.01                                                                                                                       | unknown       |
      | geometry.out_of_plane_eccentricity = 1.91                                                                                                                    | 71            |
      | geometry.out_of_plane_eccentricity = 1.92                                                                                                                    | 71            |
      | geometry.out_of_plane_eccentricity = 1.93                                                                                                                    | unknown       |
      | geometry.out_of_plane_eccentricity = -1.93                                                                                                                   | unknown       |
      | geometry.out_of_plane_eccentricity = -1.92                                                                                                                   | 71            |
      | geometry.out_of_plane_eccentricity = -1.91                                                                                                                   | 71            |
      | geometry.brace_overlap_percent = 29.99                                                                                                                       | unknown       |
      | geometry.brace_overlap_percent = 30                                                                                                                          | 71            |
      | geometry.brace_overlap_percent = 30.01                                                                                                                       | 71            |
      | geometry.brace_overlap_percent = 99.99                                                                                                                       | 71            |
      | geometry.brace_overlap_percent = 100                                                                                                                         | 71            |
      | geometry.brace_overlap_percent = 100.01                                                                                                                      | unknown       |
      | geometry.chord_thickness = 5.59                                                                                                                              | 70.90625      |
      | geometry.chord_thickness = 5.6                                                                                                                               | 71            |
      | geometry.chord_thickness = 5.61                                                                                                                              | 71            |
      | geometry.brace_width = 23.99                                                                                                                                 | unknown       |
      | geometry.brace_width = 24                                                                                                                                    | 71            |
      | geometry.brace_width = 24.01                                                                                                                                 | 71            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 199.99                                                                    | 56            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 200                                                                       | 56            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 200.01                                                                    | unknown       |
      | geometry.brace_width = 38.39; geometry.hollow_section = rectangular                                                                                          | unknown       |
      | geometry.brace_width = 38.4; geometry.hollow_section = rectangular                                                                                           | 71            |
      | geometry.brace_width = 38.41; geometry.hollow_section = rectangular                                                                                          | 71            |
      | geometry.chord_thickness = 5                                                                                                                                 | 65.375        |
      | geometry.chord_thickness = 3.99                                                                                                                              | unknown       |
      | geometry.chord_thickness = 4                                                                                                                                 | 56            |
      | geometry.chord_thickness = 4.01                                                                                                                              | 56.09375      |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 200; geometry.brace_width = 100; geometry.hollow_section = rectangular    | 56            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 200.01; geometry.brace_width = 100; geometry.hollow_section = rectangular | unknown       |

  Scenario: 8.7/4, overlap N joint, circular or rectangular hollow sections
    Given the location has:
      | en1993-1-9.normal.detail           | 8.7/4                    |
      | loading.normal                     | {range: 10, cycles: 1e6} |
      | weld                               | {crack_site: toe}        |
      | en1993-1-9.truss.model             | rigid-jointed            |
      | geometry.chord_thickness           | 6                        |
      | geometry.brace_thickness           | 4                        |
      | geometry.brace_angle               | 45                       |
      | geometry.chord_width               | 96                       |
      | geometry.brace_width               | 54                       |
      | geometry.chord_depth               | 96                       |
      | geometry.in_plane_eccentricity     | 0                        |
      | geometry.out_of_plane_eccentricity | 0                        |
      | geometry.brace_overlap_percent     | 50                       |
      | geometry.hollow_section            | circular                 |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 5    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                                                                                                                                      | -> normal.fat |
      | geometry.chord_thickness = 7.99                                                                                                                              | 71            |
      | geometry.chord_thickness = 8                                                                                                                                 | 71            |
      | geometry.chord_thickness = 8.01                                                                                                                              | unknown       |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 7.99                                                                                                | 50.06570713   |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8                                                                                                   | 50            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8.01                                                                                                | unknown       |
      | geometry.brace_angle = 34.99                                                                                                                                 | unknown       |
      | geometry.brace_angle = 35                                                                                                                                    | 71            |
      | geometry.brace_angle = 35.01                                                                                                                                 | 71            |
      | geometry.brace_angle = 49.99                                                                                                                                 | 71            |
      | geometry.brace_angle = 50                                                                                                                                    | 71            |
      | geometry.brace_angle = 50.01                                                                                                                                 | unknown       |
      | geometry.chord_width = 99.99                                                                                                                                 | 71            |
      | geometry.chord_width = 100                                                                                                                                   | 71            |
      | geometry.chord_width = 100.01                                                                                                                                | unknown       |
      | geometry.brace_width = 95.99                                                                                                                                 | 71            |
      | geometry.brace_width = 96                                                                                                                                    | 71            |
      | geometry.brace_width = 96.01                                                                                                                                 | unknown       |
      | geometry.in_plane_eccentricity = -48.01                                                                                                                      | unknown       |
      | geometry.in_plane_eccentricity = -48                                                                                                                         | 71            |
      | geometry.in_plane_eccentricity = -47.99                                                                                                                      | 71            |
      | geometry.in_plane_eccentricity = 23.99                                                                                                                       | 71            |
      | geometry.in_plane_eccentricity = 24                                                                                                                          | 71            |
      | geometry.in_plane_eccentricity = 24.01                                                                                                                       | unknown       |
      | geometry.out_of_plane_eccentricity = 1.91                                                                                                                    | 71            |
      | geometry.out_of_plane_eccentricity = 1.92                                                                                                                    | 71            |
      | geometry.out_of_plane_eccentricity = 1.93                                                                                                                    | unknown       |
      | geometry.out_of_plane_eccentricity = -1.93                                                                                                                   | unknown       |
      | geometry.out_of_plane_eccentricity = -1.92                                                                                                                   | 71            |
      | geometry.out_of_plane_eccentricity = -1.91                                                                                                                   | 71            |
      | geometry.brace_overlap_percent = 29.99                                                                                                                       | unknown       |
      | geometry.brace_overlap_percent = 30                                                                                                                          | 71            |
      | geometry.brace_overlap_percent = 30.01                                                                                                                       | 71            |
      | geometry.brace_overlap_percent = 99.99                                                                                                                       | 71            |
      | geometry.brace_overlap_percent = 100                                                                                                                         | 71            |
      | geometry.brace_overlap_percent = 100.01                                                                                                                      | unknown       |
      | geometry.chord_thickness = 5.59                                                                                                                              | 70.86875      |
      | geometry.chord_thickness = 5.6                                                                                                                               | 71            |
      | geometry.chord_thickness = 5.61                                                                                                                              | 71            |
      | geometry.brace_width = 23.99                                                                                                                                 | unknown       |
      | geometry.brace_width = 24                                                                                                                                    | 71            |
      | geometry.brace_width = 24.01                                                                                                                                 | 71            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 199.99                                                                    | 50            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 200                                                                       | 50            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 200.01                                                                    | unknown       |
      | geometry.brace_width = 38.39; geometry.hollow_section = rectangular                                                                                          | unknown       |
      | geometry.brace_width = 38.4; geometry.hollow_section = rectangular                                                                                           | 71            |
      | geometry.brace_width = 38.41; geometry.hollow_section = rectangular                                                                                          | 71            |
      | geometry.chord_thickness = 5                                                                                                                                 | 63.125        |
      | geometry.chord_thickness = 3.99                                                                                                                              | unknown       |
      | geometry.chord_thickness = 4                                                                                                                                 | 50            |
      | geometry.chord_thickness = 4.01                                                                                                                              | 50.13125      |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 200; geometry.brace_width = 100; geometry.hollow_section = rectangular    | 50            |
      | geometry.chord_thickness = 8; geometry.brace_thickness = 8; geometry.chord_width = 200.01; geometry.brace_width = 100; geometry.hollow_section = rectangular | unknown       |
