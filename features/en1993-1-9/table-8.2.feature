@clause-table-8.2
Feature: Table 8.2: welded built-up sections
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: 8.2/1, continuous longitudinal automatic butt weld, both sides
    Given the location has:
      | en1993-1-9.normal.detail     | 8.2/1                    |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | {crack_site: root}       |
      | geometry.stop_start          | false                    |
      | geometry.stop_start_repaired | true                     |
    Then the values are:
      | normal.fat   | 125  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.stop_start | geometry.stop_start_repaired | -> normal.fat |
      | false               | false                        | 125           |
      | true                | false                        | unknown       |
      | true                | true                         | 125           |

  Scenario: 8.2/2, continuous longitudinal automatic fillet weld
    Given the location has:
      | en1993-1-9.normal.detail     | 8.2/2                    |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | {crack_site: root}       |
      | geometry.stop_start          | false                    |
      | geometry.stop_start_repaired | true                     |
    Then the values are:
      | normal.fat   | 125  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.stop_start | geometry.stop_start_repaired | -> normal.fat |
      | false               | false                        | 125           |
      | true                | false                        | unknown       |
      | true                | true                         | 125           |

  Scenario: 8.2/3, longitudinal automatic fillet or butt weld, both sides, with stop/starts
    Given the location has:
      | en1993-1-9.normal.detail | 8.2/3                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
    Then the values are:
      | normal.fat   | 112  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |

  Scenario: 8.2/4, longitudinal automatic butt weld from one side on a continuous backing bar
    Given the location has:
      | en1993-1-9.normal.detail | 8.2/4                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | geometry.stop_start      | false                    |
    Then the values are:
      | normal.fat   | 112  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.stop_start | -> normal.fat |
      | true                | 100           |

  Scenario: 8.2/5, longitudinal manual fillet or butt weld
    Given the location has:
      | en1993-1-9.normal.detail | 8.2/5                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
    Then the values are:
      | normal.fat   | 100  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |

  Scenario: 8.2/6, longitudinal butt weld from one side only, manual or automatic (box girders)
    Given the location has:
      | en1993-1-9.normal.detail | 8.2/6                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
    Then the values are:
      | normal.fat   | 100  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |

  Scenario: 8.2/7, repaired longitudinal weld of details 1 to 6
    Given the location has:
      | en1993-1-9.normal.detail     | 8.2/7                    |
      | loading.normal               | {range: 10, cycles: 1e6} |
      | weld                         | {crack_site: root}       |
      | geometry.repair_ground       | true                     |
      | en1993-1-9.original_category | 125                      |
    Then the values are:
      | normal.fat   | 125  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.repair_ground | en1993-1-9.original_category | -> normal.fat |
      | false                  | 100                          | 100           |
      | false                  | 112                          | 100           |
      | false                  | 125                          | 100           |
      | true                   | 99.99                        | unknown       |
      | true                   | 100                          | 100           |
      | true                   | 100.01                       | unknown       |
      | true                   | 111.99                       | unknown       |
      | true                   | 112                          | 112           |
      | true                   | 112.01                       | unknown       |
      | true                   | 124.99                       | unknown       |

  Scenario: 8.2/8, intermittent longitudinal fillet weld
    Given the location has:
      | en1993-1-9.normal.detail | 8.2/8                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | geometry.weld_gap        | 30                       |
      | geometry.weld_run_length | 50                       |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.weld_gap | -> normal.fat |
      | 124.99            | 80            |
      | 125               | 80            |
      | 125.01            | unknown       |

  Scenario: 8.2/9, longitudinal weld interrupted by a cope hole
    Given the location has:
      | en1993-1-9.normal.detail  | 8.2/9                    |
      | loading.normal            | {range: 10, cycles: 1e6} |
      | weld                      | {crack_site: toe}        |
      | geometry.cope_hole_height | 40                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.cope_hole_height | -> normal.fat |
      | 59.99                     | 71            |
      | 60                        | 71            |
      | 60.01                     | unknown       |

  Scenario: 8.2/10, longitudinal butt weld in a plate
    Given the location has:
      | en1993-1-9.normal.detail | 8.2/10                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | geometry.ground_flush    | true                     |
      | geometry.ndt_full_length | true                     |
      | geometry.stop_start      | false                    |
    Then the values are:
      | normal.fat   | 125  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.ground_flush | geometry.ndt_full_length | geometry.stop_start | -> normal.fat |
      | false                 | true                     | false               | 112           |
      | false                 | true                     | true                | 90            |
      | true                  | false                    | false               | 112           |
      | true                  | false                    | true                | 90            |
      | true                  | true                     | true                | 125           |

  Scenario: 8.2/11, automatic longitudinal seam of a hollow section
    Given the location has:
      | en1993-1-9.normal.detail | 8.2/11                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | geometry.stop_start      | false                    |
      | thickness                | 20                       |
    Then the values are:
      | normal.fat   | 125  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.stop_start | thickness | -> normal.fat |
      | false               | 10        | 140           |
      | false               | 12.49     | 140           |
      | false               | 12.5      | 140           |
      | false               | 12.51     | 125           |
      | true                | 10        | 90            |
      | true                | 20        | 90            |
