@clause-EN1993-2-9.5.2
Feature: Road bridges

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material        | {group: steel, yield_strength: 355}                                                                      |
      | weld            | {crack_site: toe}                                                                                        |
      | loading.normal  | {range: 30, cycles: 1}                                                                                   |
      | en1993-1-9      | {gamma_Mf: 1, design_life_years: 100, normal: {fat: 80}}                                                 |
      | en1993-1-9.road | {section: midspan, critical_length: 80 m, mean_lorry_weight: 480 kN, lorries_per_year: 5e5, lambda_4: 1} |

  Scenario: The span
    Then these variations hold:
      | en1993-1-9.road.section | en1993-1-9.road.critical_length | -> road.lambda_1 | -> road.lambda_max | -> normal.design_equivalent_range |
      | midspan                 | 9.99 m                          | unknown          |                    | unknown                           |
      | midspan                 | 10 m                            | 2.55             | 2.5                | 75                                |
      | midspan                 | 16 m                            | 2.49             | 2.3                | 69                                |
      | midspan                 | 25 m                            | 2.4              | 2                  | 60                                |
      | midspan                 | 80 m                            | 1.85             | 2                  | 55.5                              |
      | midspan                 | 80.01 m                         | unknown          |                    | unknown                           |
      | support                 | 10 m                            | 2                | 1.8                | 54                                |
      | support                 | 29.9 m                          | 1.7015           | 1.8                | 51.045                            |
      | support                 | 30 m                            | 1.7              | 1.8                | 51                                |
      | support                 | 30.1 m                          | 1.701            | 1.8018             | 51.03                             |
      | support                 | 80 m                            | 2.2              | 2.7                | 66                                |

  Scenario: The traffic, the life and the other lanes
    Given "en1993-1-9.road.mean_lorry_weight" is set to 120 kN
    Then these variations hold:
      | changes                                  | -> road.factor |
      |                                          | 0.4625         |
      | en1993-1-9.road.lorries_per_year = 1.6e7 | 0.925          |
      | en1993-1-9.design_life_years = 50        | 0.4026296355   |
      | en1993-1-9.road.lambda_4 = 1.2           | 0.555          |
      | en1993-1-9.road.lambda_4 =               | unknown        |

  Scenario: The mean weight from a list of lorries
    Given the list "en1993-1-9.road.lorries":
      | weight | share |
      | 200 kN | 3     |
      | 400 kN | 1     |
    Then the check "normal.fatigue" says "Give either"
    When "en1993-1-9.road.mean_lorry_weight" is left out
    Then "road.mean_lorry_weight" is 308.6253577
    And an unverified rule mentions "mean_lorry_weight"

  Scenario: The lane factor from a list of lanes
    Given the list "en1993-1-9.road.other_lanes":
      | lorries_per_year | mean_lorry_weight | influence_ratio |
      | 5e4              | 480 kN            | 1               |
      | 2.5e5            | 320 kN            | 0.75            |
    Then the check "normal.fatigue" says "Give either"
    When "en1993-1-9.road.lambda_4" is left out
    Then "road.lambda_4" is 1.022124145
    And an unverified rule mentions "lambda_4"

  Scenario: A length or a weight needs its unit
    Then these variations hold:
      | changes                                 | -> refusal        |
      | en1993-1-9.road.critical_length = 60    | critical_length   |
      | en1993-1-9.road.mean_lorry_weight = 400 | mean_lorry_weight |
      | en1993-1-9.road.lambda_4 = 0.99         | lambda_4          |
