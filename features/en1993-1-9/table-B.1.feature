@clause-table-B.1
Feature: Table B.1: categories for hot-spot stress
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: B.1/1, hot spot: full-penetration butt joint, ground flush
    Given the location has:
      | en1993-1-9.normal.detail        | B.1/1                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: root}       |
      | approach                        | hot-spot                 |
      | geometry.ground_flush           | true                     |
      | geometry.welded_both_sides      | true                     |
      | geometry.ndt                    | true                     |
      | geometry.run_off_pieces_removed | true                     |
    Then the values are:
      | normal.fat   | 112  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | changes                                 | -> normal.fat |
      | geometry.ground_flush = false           | unknown       |
      | geometry.welded_both_sides = false      | unknown       |
      | geometry.ndt = false                    | unknown       |
      | geometry.run_off_pieces_removed = false | unknown       |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: B.1/2, hot spot: full-penetration butt joint, as welded
    Given the location has:
      | en1993-1-9.normal.detail        | B.1/2                    |
      | loading.normal                  | {range: 10, cycles: 1e6} |
      | weld                            | {crack_site: toe}        |
      | approach                        | hot-spot                 |
      | geometry.welded_both_sides      | true                     |
      | geometry.run_off_pieces_removed | true                     |
    Then the values are:
      | normal.fat   | 100  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.welded_both_sides | geometry.run_off_pieces_removed | -> normal.fat |
      | false                      | true                            | unknown       |
      | true                       | false                           | unknown       |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: B.1/3, hot spot: cruciform joint with full-penetration K-butt welds
    Given the location has:
      | en1993-1-9.normal.detail | B.1/3                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | approach                 | hot-spot                 |
      | geometry.toe_angle       | 45                       |
    Then the values are:
      | normal.fat   | 100  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.toe_angle | -> normal.fat |
      | 59.99              | 100           |
      | 60                 | 100           |
      | 60.01              | unknown       |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: B.1/4, hot spot: fillet weld that carries no load
    Given the location has:
      | en1993-1-9.normal.detail | B.1/4                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | approach                 | hot-spot                 |
      | geometry.toe_angle       | 45                       |
    Then the values are:
      | normal.fat   | 100          |
      | normal.slope | 3            |
      | normal.k_s   | 1            |
      | verdict      | undetermined |
    And the check "normal.root" is undetermined
    And these variations hold:
      | geometry.toe_angle | -> normal.fat |
      | 59.99              | 100           |
      | 60                 | 100           |
      | 60.01              | unknown       |

  Scenario: B.1/5, hot spot: end of a bracket or longitudinal stiffener
    Given the location has:
      | en1993-1-9.normal.detail | B.1/5                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | approach                 | hot-spot                 |
      | geometry.toe_angle       | 45                       |
    Then the values are:
      | normal.fat   | 100          |
      | normal.slope | 3            |
      | normal.k_s   | 1            |
      | verdict      | undetermined |
    And the check "normal.root" is undetermined
    And these variations hold:
      | geometry.toe_angle | -> normal.fat |
      | 59.99              | 100           |
      | 60                 | 100           |
      | 60.01              | unknown       |

  Scenario: B.1/6, hot spot: end of a cover plate and similar joints
    Given the location has:
      | en1993-1-9.normal.detail | B.1/6                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | approach                 | hot-spot                 |
      | geometry.toe_angle       | 45                       |
    Then the values are:
      | normal.fat   | 100          |
      | normal.slope | 3            |
      | normal.k_s   | 1            |
      | verdict      | undetermined |
    And the check "normal.root" is undetermined
    And these variations hold:
      | geometry.toe_angle | -> normal.fat |
      | 59.99              | 100           |
      | 60                 | 100           |
      | 60.01              | unknown       |

  Scenario: B.1/7, hot spot: cruciform joint with load-carrying fillet welds
    Given the location has:
      | en1993-1-9.normal.detail | B.1/7                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | approach                 | hot-spot                 |
      | geometry.toe_angle       | 45                       |
    Then the values are:
      | normal.fat   | 90           |
      | normal.slope | 3            |
      | normal.k_s   | 1            |
      | verdict      | undetermined |
    And the check "normal.root" is undetermined
    And these variations hold:
      | geometry.toe_angle | -> normal.fat |
      | 59.99              | 90            |
      | 60                 | 90            |
      | 60.01              | unknown       |
