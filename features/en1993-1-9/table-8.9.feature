@clause-table-8.9
Feature: Table 8.9: orthotropic decks with open stringers
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: 8.9/1, open stringer joined to the cross girder, stress in the stringer
    Given the location has:
      | en1993-1-9.normal.detail        | 8.9/1                    |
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

  Scenario: 8.9/2, continuous open stringer through the cross girder, stress in the girder web
    Given the location has:
      | en1993-1-9.normal.detail | 8.9/2                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
    Then the values are:
      | normal.fat   | 56   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
