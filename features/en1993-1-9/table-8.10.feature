@clause-table-8.10
Feature: Table 8.10: top flange to web junction of runway beams
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: 8.10/1, runway beam: rolled I or H section
    Given the location has:
      | en1993-1-9.normal.detail | 8.10/1                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: base}       |
    Then the values are:
      | normal.fat   | 160  |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |

  Scenario: 8.10/2, runway beam: web to flange, full-penetration tee-butt weld
    Given the location has:
      | en1993-1-9.normal.detail | 8.10/2                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.10/3, runway beam: web to flange, partial-penetration or only effectively full-penetration weld
    Given the location has:
      | en1993-1-9.normal.detail | 8.10/3                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
    Then the values are:
      | normal.fat   | 36   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    When the changes en1993-1-9.normal.starred_alternative = true
    Then "normal.fat" is 40

  Scenario: 8.10/4, runway beam: web to flange, fillet welds
    Given the location has:
      | en1993-1-9.normal.detail | 8.10/4                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
    Then the values are:
      | normal.fat   | 36   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    When the changes en1993-1-9.normal.starred_alternative = true
    Then "normal.fat" is 40

  Scenario: 8.10/5, runway beam: T-section flange, full-penetration tee-butt weld
    Given the location has:
      | en1993-1-9.normal.detail | 8.10/5                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    When "weld.penetration" is set to partial
    Then the check "normal.penetration_fit" is undetermined

  Scenario: 8.10/6, runway beam: T-section flange, partial-penetration or only effectively full-penetration weld
    Given the location has:
      | en1993-1-9.normal.detail | 8.10/6                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
    Then the values are:
      | normal.fat   | 36   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    When the changes en1993-1-9.normal.starred_alternative = true
    Then "normal.fat" is 40

  Scenario: 8.10/7, runway beam: T-section flange, fillet welds
    Given the location has:
      | en1993-1-9.normal.detail | 8.10/7                   |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: root}       |
    Then the values are:
      | normal.fat   | 36   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    When the changes en1993-1-9.normal.starred_alternative = true
    Then "normal.fat" is 40
