@clause-table-8.4
Feature: Table 8.4: welded attachments and stiffeners
  Each detail, with both sides of each of its limits. An unknown category means that the detail is not classified.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material            | {group: steel, yield_strength: 355} |
      | thickness           | 40                                  |
      | en1993-1-9.gamma_Mf | 1                                   |

  Scenario: 8.4/1, longitudinal attachment on a plate surface
    Given the location has:
      | en1993-1-9.normal.detail      | 8.4/1                    |
      | loading.normal                | {range: 10, cycles: 1e6} |
      | weld                          | {crack_site: toe}        |
      | geometry.attachment_thickness | 10                       |
      | geometry.attachment_height    | 80                       |
      | geometry.attachment_length    | 120                      |
    Then the values are:
      | normal.fat   | 56   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.attachment_thickness | geometry.attachment_length | -> normal.fat |
      | 10                            | 49.99                      | 80            |
      | 10                            | 50                         | 80            |
      | 10                            | 50.01                      | 71            |
      | 10                            | 79.99                      | 71            |
      | 10                            | 80                         | 71            |
      | 10                            | 80.01                      | 63            |
      | 10                            | 99.99                      | 63            |
      | 10                            | 100                        | 63            |
      | 10                            | 100.01                     | 56            |
      | 79.99                         | 120                        | 56            |
      | 80                            | 120                        | unknown       |
      | 80.01                         | 120                        | unknown       |

  Scenario: 8.4/2, long longitudinal attachment with sloped ends, on plate or tube
    Given the location has:
      | en1993-1-9.normal.detail   | 8.4/2                    |
      | loading.normal             | {range: 10, cycles: 1e6} |
      | weld                       | {crack_site: toe}        |
      | geometry.attachment_length | 120                      |
      | geometry.end_angle         | 30                       |
    Then the values are:
      | normal.fat   | 71   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.attachment_length | geometry.end_angle | -> normal.fat |
      | 99.99                      | 30                 | unknown       |
      | 100                        | 30                 | unknown       |
      | 100.01                     | 30                 | 71            |
      | 120                        | 44.99              | 71            |
      | 120                        | 45                 | unknown       |
      | 120                        | 45.01              | unknown       |

  Scenario: 8.4/3, longitudinal fillet-welded gusset with a radius, on plate or tube
    Given the location has:
      | en1993-1-9.normal.detail   | 8.4/3                    |
      | loading.normal             | {range: 10, cycles: 1e6} |
      | weld                       | {crack_site: toe}        |
      | geometry.radius_ground     | true                     |
      | geometry.transition_radius | 160                      |
      | geometry.reinforced_length | 200                      |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.radius_ground | geometry.transition_radius | geometry.reinforced_length | -> normal.fat |
      | false                  | 160                        | 200                        | unknown       |
      | true                   | 149.99                     | 200                        | unknown       |
      | true                   | 150                        | 200                        | unknown       |
      | true                   | 150.01                     | 200                        | 80            |
      | true                   | 160                        | 159.99                     | unknown       |
      | true                   | 160                        | 160                        | unknown       |
      | true                   | 160                        | 160.01                     | 80            |

  Scenario: 8.4/4, gusset on the edge of a plate or flange, with a radius
    Given the location has:
      | en1993-1-9.normal.detail   | 8.4/4                    |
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

  Scenario: 8.4/5, gusset on the edge of a plate or flange, as welded, no radius
    Given the location has:
      | en1993-1-9.normal.detail | 8.4/5                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
    Then the values are:
      | normal.fat   | 40   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |

  Scenario: 8.4/6, transverse attachment on a plate
    Given the location has:
      | en1993-1-9.normal.detail | 8.4/6                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | geometry.toe_distance    | 40                       |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.toe_distance | -> normal.fat |
      | 49.99                 | 80            |
      | 50                    | 80            |
      | 50.01                 | 71            |
      | 79.99                 | 71            |
      | 80                    | 71            |
      | 80.01                 | unknown       |

  Scenario: 8.4/7, vertical stiffener on a beam or plate girder
    Given the location has:
      | en1993-1-9.normal.detail | 8.4/7                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | geometry.toe_distance    | 40                       |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.toe_distance | -> normal.fat |
      | 49.99                 | 80            |
      | 50                    | 80            |
      | 50.01                 | 71            |
      | 79.99                 | 71            |
      | 80                    | 71            |
      | 80.01                 | unknown       |

  Scenario: 8.4/8, box girder diaphragm welded to flange or web
    Given the location has:
      | en1993-1-9.normal.detail | 8.4/8                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
      | geometry.toe_distance    | 40                       |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
    And these variations hold:
      | geometry.toe_distance | -> normal.fat |
      | 49.99                 | 80            |
      | 50                    | 80            |
      | 50.01                 | 71            |
      | 79.99                 | 71            |
      | 80                    | 71            |
      | 80.01                 | unknown       |

  Scenario: 8.4/9, plate carrying welded shear studs
    Given the location has:
      | en1993-1-9.normal.detail | 8.4/9                    |
      | loading.normal           | {range: 10, cycles: 1e6} |
      | weld                     | {crack_site: toe}        |
    Then the values are:
      | normal.fat   | 80   |
      | normal.slope | 3    |
      | normal.k_s   | 1    |
      | verdict      | pass |
