@clause-table-8.6
Feature: Table 8.6: hollow sections
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: 8.6/1, tube with flattened end butt welded (X groove) to a plate
    Given the location has:
      | en1993-1-9.normal.detail | 8.6/1                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | thickness                | 10                       |
      | geometry.diameter        | 20                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | thickness | geometry.diameter | -> normal.fat |
      | 10        | 199.99            | 71            |
      | 10        | 200               | unknown       |
      | 10        | 200.01            | unknown       |
      | 12.49     | 20                | 71            |
      | 12.5      | 20                | 71            |
      | 12.51     | 20                | unknown       |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.6/2, slotted tube welded to a plate, hole at the slot end
    Given the location has:
      | en1993-1-9.normal.detail | 8.6/2                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {penetration: full}      |
      | thickness                | 10                       |
      | geometry.end_angle       | 30                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | thickness | geometry.end_angle | -> normal.fat |
      | 10        | 44.99              | 71            |
      | 10        | 45                 | 71            |
      | 10        | 45.01              | 63            |
      | 12.49     | 30                 | 71            |
      | 12.5      | 30                 | 71            |
      | 12.51     | 30                 | unknown       |

  Scenario: 8.6/3, end-to-end butt weld of circular hollow sections
    Given the location has:
      | en1993-1-9.normal.detail | 8.6/3                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | geometry.convexity_ratio | 0.05                     |
      | thickness                | 10                       |
    Then the values are:
      | normal.fat   | 90   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.convexity_ratio | thickness | -> normal.fat |
      | 0.05                     | 7.99      | 71            |
      | 0.05                     | 8         | 71            |
      | 0.05                     | 8.01      | 90            |
      | 0.05                     | 12.49     | 90            |
      | 0.05                     | 12.5      | 90            |
      | 0.05                     | 12.51     | unknown       |
      | 0.099                    | 10        | 90            |
      | 0.1                      | 10        | 90            |
      | 0.101                    | 10        | unknown       |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.6/4, end-to-end butt weld of rectangular hollow sections
    Given the location has:
      | en1993-1-9.normal.detail | 8.6/4                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | geometry.convexity_ratio | 0.05                     |
      | thickness                | 10                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.convexity_ratio | thickness | -> normal.fat |
      | 0.05                     | 7.99      | 56            |
      | 0.05                     | 8         | 56            |
      | 0.05                     | 8.01      | 71            |
      | 0.05                     | 12.49     | 71            |
      | 0.05                     | 12.5      | 71            |
      | 0.05                     | 12.51     | unknown       |
      | 0.099                    | 10        | 71            |
      | 0.1                      | 10        | 71            |
      | 0.101                    | 10        | unknown       |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.6/5, hollow section fillet welded to another member, weld not load-carrying
    Given the location has:
      | en1993-1-9.normal.detail | 8.6/5                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | thickness                | 10                       |
      | geometry.toe_distance    | 40                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | thickness | geometry.toe_distance | -> normal.fat |
      | 10        | 99.99                 | 71            |
      | 10        | 100                   | 71            |
      | 10        | 100.01                | unknown       |
      | 12.49     | 40                    | 71            |
      | 12.5      | 40                    | 71            |
      | 12.51     | 40                    | unknown       |

  Scenario: 8.6/6, circular hollow sections butt welded to an intermediate plate
    Given the location has:
      | en1993-1-9.normal.detail | 8.6/6                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | thickness                | 10                       |
    Then the values are:
      | normal.fat   | 56   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | thickness | -> normal.fat |
      | 7.99      | 50            |
      | 8         | 50            |
      | 8.01      | 56            |
      | 12.49     | 56            |
      | 12.5      | 56            |
      | 12.51     | unknown       |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.6/7, rectangular hollow sections butt welded to an intermediate plate
    Given the location has:
      | en1993-1-9.normal.detail | 8.6/7                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | thickness                | 10                       |
    Then the values are:
      | normal.fat   | 50   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | thickness | -> normal.fat |
      | 7.99      | 45            |
      | 8         | 45            |
      | 8.01      | 50            |
      | 12.49     | 50            |
      | 12.5      | 50            |
      | 12.51     | unknown       |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.6/8, circular hollow sections fillet welded to an intermediate plate
    Given the location has:
      | en1993-1-9.normal.detail | 8.6/8                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | thickness                | 6                        |
    Then the values are:
      | normal.fat   | 40   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | thickness | -> normal.fat |
      | 7.99      | 40            |
      | 8         | 40            |
      | 8.01      | unknown       |

  Scenario: 8.6/9, rectangular hollow sections fillet welded to an intermediate plate
    Given the location has:
      | en1993-1-9.normal.detail | 8.6/9                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
      | thickness                | 6                        |
    Then the values are:
      | normal.fat   | 36   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | thickness | -> normal.fat |
      | 7.99      | 36            |
      | 8         | 36            |
      | 8.01      | unknown       |
