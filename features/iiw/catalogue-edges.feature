Feature: Edges of the catalogue

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | thickness      | 20                                  |
      | weld           | {crack_site: toe}                   |
      | iiw            | {gamma_M: 1, normal: {fat: 80}}     |
      | loading.normal | {max: 50, min: 0, cycles: 1e6}      |

  @clause-3.2
  Scenario: A taper of exactly 1:3, a very gentle one, and none
    Then these variations hold:
      | iiw.normal      | geometry.taper_slope | -> normal.fat |
      | {detail: "221"} | 0                    | unknown       |
      | {detail: "221"} | 0.01                 | 112           |
      | {detail: "221"} | 0.3333333333333333   | 100           |
      | {detail: "222"} | 0                    | unknown       |
      | {detail: "222"} | 0.01                 | 90            |
      | {detail: "222"} | 0.3333333333333333   | 80            |
      | {detail: "223"} | 0                    | unknown       |
      | {detail: "223"} | 0.01                 | 80            |
      | {detail: "223"} | 0.3333333333333333   | 71            |

  @clause-3.2
  Scenario: A radius above 150 mm earns class 90 on a wide plate too
    Given the location has:
      | iiw.normal     | {detail: "526"} |
      | geometry.width | 600             |
    Then these variations hold:
      | geometry.transition_radius | -> normal.fat |
      | 150                        | 71            |
      | 150.01                     | 90            |

  @clause-3.5.2
  Scenario: A class declared for a thick plate keeps the detail's exponent
    # These have no class of their own, and take the highest exponent.
    Given the location has:
      | thickness | 50 |
    Then these variations hold:
      | iiw.normal               | -> normal.thickness_factor |
      | {detail: "331", fat: 50} | 0.81225239636              |
      | {detail: "332", fat: 50} | 0.81225239636              |
      | {detail: "431", fat: 50} | 0.81225239636              |

  @clause-3.2
  Scenario: A shear detail keeps its slope, and passes no normal stress
    Then these variations hold:
      | iiw.normal            | -> normal.slope | -> check normal.detail.stress |
      | {detail: S1, fat: 80} | 5               | undetermined                  |
      | {detail: S2, fat: 80} | 5               | undetermined                  |
