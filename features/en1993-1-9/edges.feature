Feature: Edges of the rules and of the detail tables

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 20                                  |
      | weld                | {crack_site: toe}                   |
      | en1993-1-9.gamma_Mf | 1                                   |
      | loading.normal      | {range: 10, cycles: 1e6}            |

  @clause-table-8.1
  Scenario: The highest category is that of rolled plate
    Then these variations hold:
      | en1993-1-9.normal.fat | -> normal.highest_category |
      | 160                   | 160                        |

  @clause-8
  Scenario: A small fraction of a cycle still counts
    Given the location has:
      | en1993-1-9.normal.fat | 80 |
    Then these variations hold:
      | loading.normal             | -> normal.limited_range | -> normal.largest_design_range |
      | {range: 100, cycles: 0.01} | 100                     | 100                            |

  @clause-table-8.5
  Scenario: A block without range does a headed stud no damage
    Given the location has:
      | loading.normal          |        |
      | en1993-1-9.shear.detail | 8.5/10 |
    Then these variations hold:
      | loading.shear.spectrum                              | -> shear.damage |
      | [{range: 90, cycles: 1e6}, {range: 0, cycles: 1e6}] | 0.5             |

  @clause-table-8.4
  Scenario: A radius above 150 mm earns category 90 on the longest gusset too
    Given the location has:
      | geometry | {radius_ground: true, attachment_length: 1200} |
    Then these variations hold:
      | en1993-1-9.normal.detail | geometry.transition_radius | -> normal.fat |
      | 8.3/19                   | 150                        | 50            |
      | 8.3/19                   | 150.01                     | 90            |
      | 8.4/4                    | 150                        | 50            |
      | 8.4/4                    | 150.01                     | 90            |

  @clause-table-8.5
  Scenario: A cover plate is long from 300 mm, in each band of thickness
    Given the location has:
      | en1993-1-9.normal.detail | 8.5/6 |
    Then these variations hold:
      | thickness | geometry.cover_plate_thickness | geometry.toe_distance | -> normal.fat |
      | 20        | 10                             | 299.99                | 56            |
      | 20        | 10                             | 300                   | 56            |
      | 20        | 20                             | 299.99                | 56            |
      | 20        | 20                             | 300                   | 50            |
      | 25        | 10                             | 299.99                | 50            |
      | 25        | 10                             | 300                   | 50            |
      | 25        | 25                             | 299.99                | 50            |
      | 25        | 25                             | 300                   | 45            |
      | 40        | 10                             | 299.99                | 45            |
      | 40        | 10                             | 300                   | 45            |
      | 40        | 40                             | 299.99                | 45            |
      | 40        | 40                             | 300                   | 40            |
      | 60        | 10                             | 299.99                | 45            |
      | 60        | 10                             | 300                   | 40            |
      | 60        | 60                             | 299.99                | 45            |
      | 60        | 60                             | 300                   | 36            |

  @clause-table-8.7
  Scenario: For a chord that is too wide, no wall of the brace is asked for
    # With the wall known, the limit of 25 walls of at most 8 mm comes first.
    Given the location has:
      | en1993-1-9.truss.model   | rigid-jointed                                                                                                                                                  |
      | geometry                 | {chord_thickness: 8, brace_thickness: 8, brace_angle: 45, chord_depth: 100, in_plane_eccentricity: 0, out_of_plane_eccentricity: 0, brace_overlap_percent: 50} |
      | geometry.brace_thickness |                                                                                                                                                                |
    Then these variations hold:
      | en1993-1-9.normal.detail | geometry.hollow_section | geometry.chord_width | -> missing           |
      | 8.7/1                    | circular                | 300                  | brace_thickness      |
      | 8.7/1                    | circular                | 300.01               | not: brace_thickness |
      | 8.7/2                    | rectangular             | 200                  | brace_thickness      |
      | 8.7/2                    | rectangular             | 200.01               | not: brace_thickness |
      | 8.7/3                    | circular                | 300                  | brace_thickness      |
      | 8.7/3                    | circular                | 300.01               | not: brace_thickness |
      | 8.7/3                    | rectangular             | 200                  | brace_thickness      |
      | 8.7/3                    | rectangular             | 200.01               | not: brace_thickness |
      | 8.7/4                    | circular                | 300                  | brace_thickness      |
      | 8.7/4                    | circular                | 300.01               | not: brace_thickness |
      | 8.7/4                    | rectangular             | 200                  | brace_thickness      |
      | 8.7/4                    | rectangular             | 200.01               | not: brace_thickness |

  @clause-table-8.7
  Scenario: For a brace's wall that is too thick, that of the chord is not asked for
    Given the location has:
      | en1993-1-9.truss.model   | rigid-jointed                                                                                                                                                  |
      | geometry                 | {chord_thickness: 8, brace_thickness: 8, brace_angle: 45, chord_depth: 100, in_plane_eccentricity: 0, out_of_plane_eccentricity: 0, brace_overlap_percent: 50} |
      | geometry.chord_thickness |                                                                                                                                                                |
    Then these variations hold:
      | en1993-1-9.normal.detail | geometry.brace_thickness | -> missing           |
      | 8.7/1                    | 8                        | chord_thickness      |
      | 8.7/1                    | 8.01                     | not: chord_thickness |
      | 8.7/2                    | 8                        | chord_thickness      |
      | 8.7/2                    | 8.01                     | not: chord_thickness |
      | 8.7/3                    | 8                        | chord_thickness      |
      | 8.7/3                    | 8.01                     | not: chord_thickness |
      | 8.7/4                    | 8                        | chord_thickness      |
      | 8.7/4                    | 8.01                     | not: chord_thickness |

  @clause-table-8.7
  Scenario: For a brace wider than its chord, no gap is asked for
    Given the location has:
      | en1993-1-9.truss.model   | rigid-jointed                                                                                                                                                  |
      | geometry                 | {chord_thickness: 8, brace_thickness: 8, brace_angle: 45, chord_depth: 100, in_plane_eccentricity: 0, out_of_plane_eccentricity: 0, brace_overlap_percent: 50} |
      | en1993-1-9.normal.detail | 8.7/2                                                                                                                                                          |
      | geometry.chord_width     | 100                                                                                                                                                            |
    Then these variations hold:
      | geometry.brace_width | -> missing     |
      | 100                  | brace_gap      |
      | 100.01               | not: brace_gap |
