@clause-ultrasonic
Feature: Ultrasonic indications
  Unless the order states its own, the limits are those of a buyer of forged pole plates: four indications up to 3 mm
  in zone A, and eight up to 5 mm in zone B.

  Background:
    Given the standard "material-acceptance@1"
    And a location with:
      | material-acceptance.indications | [] |

  Scenario: Four indications of up to 3 mm in zone A
    Given the list "material-acceptance.indications":
      | zone | kind  | diameter |
      | A    | round | 3        |
      | A    | round | 3        |
      | A    | round | 2        |
      | A    | round | 1        |
    Then the verdict is pass

  Scenario: Five small indications in zone A
    Given the list "material-acceptance.indications":
      | zone | kind  | diameter |
      | A    | round | 1        |
      | A    | round | 1        |
      | A    | round | 1        |
      | A    | round | 1        |
      | A    | round | 1        |
    Then the check "ultrasonic.zone_a.number" fails
    And the check "ultrasonic.zone_b.number" passes

  Scenario: Eight indications of 5 mm in zone B
    Given the list "material-acceptance.indications":
      | zone | kind  | diameter |
      | B    | round | 5        |
      | B    | round | 5        |
      | B    | round | 5        |
      | B    | round | 5        |
      | B    | round | 5        |
      | B    | round | 5        |
      | B    | round | 5        |
      | B    | round | 5        |
    Then the verdict is pass

  Scenario: Nine small indications in zone B
    Given the list "material-acceptance.indications":
      | zone | kind  | diameter |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
    Then the check "ultrasonic.zone_b.number" fails
    And the check "ultrasonic.zone_a.number" passes

  Scenario: Size and kind
    Then these variations hold:
      | material-acceptance.indications          | -> check ultrasonic.zone_a.size | -> check ultrasonic.zone_b.size | -> check ultrasonic.cracks | -> check ultrasonic.elongated | -> verdict   |
      | []                                       | pass                            | pass                            | pass                       | pass                          | pass         |
      | [{zone: A, kind: round, diameter: 3.01}] | fail                            | pass                            |                            |                               | fail         |
      | [{zone: A, kind: round, diameter: 3.5}]  | fail                            | pass                            |                            |                               | fail         |
      | [{zone: B, kind: round, diameter: 5.01}] | pass                            | fail                            |                            |                               | fail         |
      | [{zone: B, kind: crack}]                 |                                 |                                 | fail                       |                               | fail         |
      | [{zone: A, kind: crack, diameter: 0.1}]  |                                 |                                 | fail                       |                               | fail         |
      | [{zone: B, kind: elongated}]             |                                 |                                 |                            | undetermined                  | undetermined |
      | [{zone: A, kind: round}]                 | undetermined                    |                                 |                            |                               | undetermined |
      | [{kind: round, diameter: 1}]             |                                 |                                 |                            |                               | undetermined |

  Scenario: The order's own limits
    Then these variations hold:
      | material-acceptance.order       | material-acceptance.indications       | -> check ultrasonic.tested | -> verdict   |
      | {zone_a: {largest_diameter: 2}} | [{zone: A, kind: round, diameter: 3}] | pass                       | fail         |
      | {zone_b: {most_indications: 0}} | [{zone: B, kind: round, diameter: 1}] | pass                       | fail         |
      | {zone_a: {most_indications: 2}} |                                       | undetermined               | undetermined |

  Scenario: A submission cannot loosen the limits
    Given the location has:
      | material-acceptance.order | {zone_a: {largest_diameter: 9, most_indications: 9}, zone_b: {largest_diameter: 9, most_indications: 9}} |
    Then these variations hold:
      | material-acceptance.indications                                            | -> check ultrasonic.wider_limits | -> verdict   |
      | [{zone: A, kind: round, diameter: 3}, {zone: B, kind: round, diameter: 5}] | pass                             | pass         |
      | [{zone: A, kind: round, diameter: 3.01}]                                   | undetermined                     | undetermined |
      | [{zone: B, kind: round, diameter: 5.01}]                                   | undetermined                     | undetermined |
      | [{zone: B, kind: round, diameter: 9.01}]                                   |                                  | fail         |

  Scenario: Nor the number of indications
    Given the location has:
      | material-acceptance.order.zone_a.most_indications | 9 |
    And the list "material-acceptance.indications":
      | zone | kind  | diameter |
      | A    | round | 1        |
      | A    | round | 1        |
      | A    | round | 1        |
      | A    | round | 1        |
      | A    | round | 1        |
    Then the check "ultrasonic.wider_limits" is undetermined

  Scenario: The buyer can accept wider limits
    Given the location has:
      | material-acceptance.order.zone_b.largest_diameter | 6                                     |
      | material-acceptance.indications                   | [{zone: B, kind: round, diameter: 6}] |
    And the buyer's profile, on 2026-01-31:
      """
      format: 1
      id: forgings@1
      title: Forgings
      waivers:
        - {component: feature, location: first, standard: material-acceptance@1, check: ultrasonic.wider_limits,
           reason: The drawing allows 6 mm., author: Purchasing, expires: "2026-12-31"}
      """
    Then the verdict is pass

  Scenario: Wider limits do no harm while the indications keep to the default ones
    Given the location has:
      | material-acceptance.order | {zone_a: {most_indications: 9}, zone_b: {most_indications: 9}} |
    And the list "material-acceptance.indications":
      | zone | kind  | diameter |
      | A    | round | 1        |
      | A    | round | 1        |
      | A    | round | 1        |
      | A    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
      | B    | round | 1        |
    Then the verdict is pass
    And "default_a_number" is 4
    And "default_b_number" is 8
