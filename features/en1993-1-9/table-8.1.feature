@clause-table-8.1
Feature: Table 8.1: plain members and bolted joints
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: 8.1/1, rolled plate or flat, edges as rolled
    Given the location has:
      | en1993-1-9.normal.detail | 8.1/1                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | none                     |
      | material.group           | steel                    |
    Then the values are:
      | normal.fat   | 160  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | material.group   | -> normal.fat |
      | weathering-steel | 140           |

  Scenario: 8.1/2, rolled section, edges as rolled
    Given the location has:
      | en1993-1-9.normal.detail | 8.1/2                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | none                     |
      | material.group           | steel                    |
    Then the values are:
      | normal.fat   | 160  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | material.group   | -> normal.fat |
      | weathering-steel | 140           |

  Scenario: 8.1/3, seamless hollow section, round or rectangular
    Given the location has:
      | en1993-1-9.normal.detail | 8.1/3                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | none                     |
      | material.group           | steel                    |
    Then the values are:
      | normal.fat   | 160  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | material.group   | -> normal.fat |
      | weathering-steel | 140           |

  Scenario: 8.1/4, plate edge machine gas cut or sheared, then dressed
    Given the location has:
      | en1993-1-9.normal.detail | 8.1/4                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | none                     |
      | material.group           | steel                    |
    Then the values are:
      | normal.fat   | 140  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | material.group   | -> normal.fat |
      | weathering-steel | 125           |

  Scenario: 8.1/5, plate edge machine gas cut with shallow even drag lines, or hand gas cut and then dressed
    Given the location has:
      | en1993-1-9.normal.detail | 8.1/5                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | none                     |
      | material.group           | steel                    |
    Then the values are:
      | normal.fat   | 125  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | material.group   | -> normal.fat |
      | weathering-steel | 112           |

  Scenario: 8.1/6, rolled open product in shear
    Given the location has:
      | en1993-1-9.shear.detail | 8.1/6                    |
      | loading.shear           | {range: 10, cycles: 1e6} |
      | weld                    | none                     |
    Then the values are:
      | shear.fat   | 100  |
      | shear.slope | 5    |
      | shear.k_s   | 1    |
      | verdict     | pass |

  Scenario: 8.1/7, seamless hollow section in shear
    Given the location has:
      | en1993-1-9.shear.detail | 8.1/7                    |
      | loading.shear           | {range: 10, cycles: 1e6} |
      | weld                    | none                     |
    Then the values are:
      | shear.fat   | 100  |
      | shear.slope | 5    |
      | shear.k_s   | 1    |
      | verdict     | pass |

  Scenario: 8.1/8, double-cover symmetric splice, preloaded high-strength or preloaded injection bolts
    Given the location has:
      | en1993-1-9.normal.detail     | 8.1/8                    |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | none                     |
      | geometry.hole_end_distance   | 40                       |
      | geometry.diameter            | 20                       |
      | geometry.hole_edge_distance  | 40                       |
      | geometry.hole_spacing_along  | 60                       |
      | geometry.hole_spacing_across | 60                       |
    Then the values are:
      | normal.fat   | 112  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                              | -> normal.fat |
      | geometry.hole_end_distance = 29.99   | unknown       |
      | geometry.hole_end_distance = 30      | 112           |
      | geometry.hole_end_distance = 30.01   | 112           |
      | geometry.hole_edge_distance = 29.99  | unknown       |
      | geometry.hole_edge_distance = 30     | 112           |
      | geometry.hole_edge_distance = 30.01  | 112           |
      | geometry.hole_spacing_along = 49.99  | unknown       |
      | geometry.hole_spacing_along = 50     | 112           |
      | geometry.hole_spacing_along = 50.01  | 112           |
      | geometry.hole_spacing_across = 49.99 | unknown       |
      | geometry.hole_spacing_across = 50    | 112           |
      | geometry.hole_spacing_across = 50.01 | 112           |

  Scenario: 8.1/9, double-cover splice, fitted bolts or non-preloaded injection bolts
    Given the location has:
      | en1993-1-9.normal.detail     | 8.1/9                    |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | none                     |
      | geometry.hole_end_distance   | 40                       |
      | geometry.diameter            | 20                       |
      | geometry.hole_edge_distance  | 40                       |
      | geometry.hole_spacing_along  | 60                       |
      | geometry.hole_spacing_across | 60                       |
    Then the values are:
      | normal.fat   | 90   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                              | -> normal.fat |
      | geometry.hole_end_distance = 29.99   | unknown       |
      | geometry.hole_end_distance = 30      | 90            |
      | geometry.hole_end_distance = 30.01   | 90            |
      | geometry.hole_edge_distance = 29.99  | unknown       |
      | geometry.hole_edge_distance = 30     | 90            |
      | geometry.hole_edge_distance = 30.01  | 90            |
      | geometry.hole_spacing_along = 49.99  | unknown       |
      | geometry.hole_spacing_along = 50     | 90            |
      | geometry.hole_spacing_along = 50.01  | 90            |
      | geometry.hole_spacing_across = 49.99 | unknown       |
      | geometry.hole_spacing_across = 50    | 90            |
      | geometry.hole_spacing_across = 50.01 | 90            |

  Scenario: 8.1/10, one-sided joint, preloaded high-strength or preloaded injection bolts
    Given the location has:
      | en1993-1-9.normal.detail     | 8.1/10                   |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | none                     |
      | geometry.hole_end_distance   | 40                       |
      | geometry.diameter            | 20                       |
      | geometry.hole_edge_distance  | 40                       |
      | geometry.hole_spacing_along  | 60                       |
      | geometry.hole_spacing_across | 60                       |
    Then the values are:
      | normal.fat   | 90   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                              | -> normal.fat |
      | geometry.hole_end_distance = 29.99   | unknown       |
      | geometry.hole_end_distance = 30      | 90            |
      | geometry.hole_end_distance = 30.01   | 90            |
      | geometry.hole_edge_distance = 29.99  | unknown       |
      | geometry.hole_edge_distance = 30     | 90            |
      | geometry.hole_edge_distance = 30.01  | 90            |
      | geometry.hole_spacing_along = 49.99  | unknown       |
      | geometry.hole_spacing_along = 50     | 90            |
      | geometry.hole_spacing_along = 50.01  | 90            |
      | geometry.hole_spacing_across = 49.99 | unknown       |
      | geometry.hole_spacing_across = 50    | 90            |
      | geometry.hole_spacing_across = 50.01 | 90            |

  Scenario: 8.1/11, member with holes under bending and axial force
    Given the location has:
      | en1993-1-9.normal.detail     | 8.1/11                   |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | none                     |
      | geometry.hole_end_distance   | 40                       |
      | geometry.diameter            | 20                       |
      | geometry.hole_edge_distance  | 40                       |
      | geometry.hole_spacing_along  | 60                       |
      | geometry.hole_spacing_across | 60                       |
    Then the values are:
      | normal.fat   | 90   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                              | -> normal.fat |
      | geometry.hole_end_distance = 29.99   | unknown       |
      | geometry.hole_end_distance = 30      | 90            |
      | geometry.hole_end_distance = 30.01   | 90            |
      | geometry.hole_edge_distance = 29.99  | unknown       |
      | geometry.hole_edge_distance = 30     | 90            |
      | geometry.hole_edge_distance = 30.01  | 90            |
      | geometry.hole_spacing_along = 49.99  | unknown       |
      | geometry.hole_spacing_along = 50     | 90            |
      | geometry.hole_spacing_along = 50.01  | 90            |
      | geometry.hole_spacing_across = 49.99 | unknown       |
      | geometry.hole_spacing_across = 50    | 90            |
      | geometry.hole_spacing_across = 50.01 | 90            |

  Scenario: 8.1/12, one-sided joint, fitted bolts or non-preloaded injection bolts
    Given the location has:
      | en1993-1-9.normal.detail     | 8.1/12                   |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | none                     |
      | geometry.hole_end_distance   | 40                       |
      | geometry.diameter            | 20                       |
      | geometry.hole_edge_distance  | 40                       |
      | geometry.hole_spacing_along  | 60                       |
      | geometry.hole_spacing_across | 60                       |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                              | -> normal.fat |
      | geometry.hole_end_distance = 29.99   | unknown       |
      | geometry.hole_end_distance = 30      | 80            |
      | geometry.hole_end_distance = 30.01   | 80            |
      | geometry.hole_edge_distance = 29.99  | unknown       |
      | geometry.hole_edge_distance = 30     | 80            |
      | geometry.hole_edge_distance = 30.01  | 80            |
      | geometry.hole_spacing_along = 49.99  | unknown       |
      | geometry.hole_spacing_along = 50     | 80            |
      | geometry.hole_spacing_along = 50.01  | 80            |
      | geometry.hole_spacing_across = 49.99 | unknown       |
      | geometry.hole_spacing_across = 50    | 80            |
      | geometry.hole_spacing_across = 50.01 | 80            |

  Scenario: 8.1/13, one-sided or double-cover joint, non-preloaded bolts in normal clearance holes
    Given the location has:
      | en1993-1-9.normal.detail     | 8.1/13                   |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | none                     |
      | geometry.hole_end_distance   | 40                       |
      | geometry.diameter            | 20                       |
      | geometry.hole_edge_distance  | 40                       |
      | geometry.hole_spacing_along  | 60                       |
      | geometry.hole_spacing_across | 60                       |
      | en1993-1-9.load_reversal     | false                    |
    Then the values are:
      | normal.fat   | 50   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                              | -> normal.fat |
      | geometry.hole_end_distance = 29.99   | unknown       |
      | geometry.hole_end_distance = 30      | 50            |
      | geometry.hole_end_distance = 30.01   | 50            |
      | geometry.hole_edge_distance = 29.99  | unknown       |
      | geometry.hole_edge_distance = 30     | 50            |
      | geometry.hole_edge_distance = 30.01  | 50            |
      | geometry.hole_spacing_along = 49.99  | unknown       |
      | geometry.hole_spacing_along = 50     | 50            |
      | geometry.hole_spacing_along = 50.01  | 50            |
      | geometry.hole_spacing_across = 49.99 | unknown       |
      | geometry.hole_spacing_across = 50    | 50            |
      | geometry.hole_spacing_across = 50.01 | 50            |
      | en1993-1-9.load_reversal = true      | unknown       |

  Scenario: 8.1/14, bolt or threaded rod in tension, rolled or cut thread
    Given the location has:
      | en1993-1-9.normal.detail | 8.1/14                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | none                     |
      | geometry.diameter        | 20                       |
    Then the values are:
      | normal.fat   | 50   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.diameter | -> normal.fat | -> normal.k_s |
      | 30                | 50            | 1             |
      | 31                | 50            | 0.9918360518  |
      | 50                | 50            | 0.8801117368  |

  Scenario: 8.1/15, bolt in single or double shear
    Given the location has:
      | en1993-1-9.shear.detail        | 8.1/15                   |
      | loading.shear                  | {range: 10, cycles: 1e6} |
      | weld                           | none                     |
      | geometry.thread_in_shear_plane | false                    |
      | geometry.fitted_bolt           | false                    |
      | en1993-1-9.load_reversal       | false                    |
      | geometry.bolt_grade            | "8.8"                    |
    Then the values are:
      | shear.fat   | 100  |
      | shear.slope | 5    |
      | shear.k_s   | 1    |
      | verdict     | pass |
    And these variations hold:
      | changes                                                      | -> shear.fat |
      | geometry.thread_in_shear_plane = true                        | unknown      |
      | geometry.fitted_bolt = true; en1993-1-9.load_reversal = true | 100          |
      | en1993-1-9.load_reversal = true                              | unknown      |
      | geometry.bolt_grade = "5.6"                                  | 100          |
      | geometry.bolt_grade = "10.9"                                 | 100          |
      | geometry.bolt_grade = "4.6"                                  | unknown      |
      | geometry.bolt_grade = "4.8"                                  | unknown      |
      | geometry.bolt_grade = "5.8"                                  | unknown      |
      | geometry.bolt_grade = "6.8"                                  | unknown      |
      | geometry.bolt_grade = "12.9"                                 | unknown      |
