@clause-EN1993-2-9.5.3
Feature: Railway bridges

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material        | {group: steel, yield_strength: 355}                                                        |
      | weld            | {crack_site: toe}                                                                          |
      | loading.normal  | {range: 50, cycles: 1}                                                                     |
      | en1993-1-9      | {gamma_Mf: 1, design_life_years: 100, normal: {fat: 80}}                                   |
      | en1993-1-9.rail | {lambda_1: 0.8, determinant_length: 25 m, million_tonnes_per_year: 25, one_track_share: 1} |

  Scenario: The factors are marked as unverified
    Then "normal.design_equivalent_range" is 44.8
    And an unverified rule mentions "rail.dynamic_factor"
    And an unverified rule mentions "rail.lambda_2"
    And a condition mentions "load model 71"

  Scenario: The dynamic factor lies between 1 and 1.67
    Then these variations hold:
      | en1993-1-9.rail.determinant_length | -> rail.dynamic_factor |
      | 1 m                                | 1.67                   |
      | 4 m                                | 1.62                   |
      | 25 m                               | 1.12                   |
      | 100 m                              | 1                      |

  Scenario: The product and its limits
    Then these variations hold:
      | changes                                         | -> rail.factor | -> note         |
      | en1993-1-9.rail.million_tonnes_per_year = 4.99  | unknown        |                 |
      | en1993-1-9.rail.million_tonnes_per_year = 5     | 0.5798237309   |                 |
      | en1993-1-9.rail.million_tonnes_per_year = 50    | 0.918958684    |                 |
      | en1993-1-9.rail.million_tonnes_per_year = 50.01 | unknown        |                 |
      | en1993-1-9.design_life_years = 49.9             | unknown        |                 |
      | en1993-1-9.design_life_years = 50               | 0.6964404506   |                 |
      | en1993-1-9.design_life_years = 120              | 0.8297098315   |                 |
      | en1993-1-9.design_life_years = 120.1            | unknown        |                 |
      | en1993-1-9.rail.one_track_share = 0.6           | 0.5783317234   |                 |
      | en1993-1-9.rail.lambda_1 = 1.6                  | 1.4            |                 |
      | en1993-1-9.rail.lambda_1 = 0.6                  | 0.6            | not: below 0.60 |
      | en1993-1-9.rail.lambda_1 = 0.59                 | 0.59           | below 0.60      |
