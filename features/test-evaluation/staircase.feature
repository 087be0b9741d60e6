@clause-6
Feature: Staircase tests
  Background:
    Given the standard "test-evaluation@1"
    And a location with:
      | test-evaluation.staircase.claimed_strength | 119.5 |
    And the list "test-evaluation.staircase.levels":
      | stress | failures | run_outs |
      | 120    | 0        | 9        |
      | 123.5  | 9        | 7        |
      | 127    | 8        | 2        |
      | 130.5  | 2        | 0        |

  @clause-6.2
  Scenario: Grubišić, figure 3.10
    Then the values are within 0.001 %:
      | staircase.count          | 18        |
      | staircase.first_moment   | 11        |
      | staircase.second_moment  | 15        |
      | staircase.variance       | 0.4598765 |
      | staircase.mean           | 123.8889  |
      | staircase.deviation      | 2.77193   |
      | staircase.strength_at_90 | 120.3408  |
      | staircase.strength_at_10 | 127.437   |
    And a note mentions "37 specimens"
    And the plot "staircase_levels" has a series "Levels tested" through (127, 80)

  @clause-6.3
  Scenario: The claim allows for the uncertain mean
    # 120.3408 − 1.28 × 2.77193 / √18 = 119.5045
    Then these variations hold:
      | test-evaluation.staircase.claimed_strength | -> check strength_supported | -> verdict   |
      | 119.5                                      | pass                        | pass         |
      | 119.51                                     | fail                        | fail         |
      |                                            | undetermined                | undetermined |

  @clause-6.2
  Scenario: Failures as the rarer outcome, and the number of specimens
    Given "test-evaluation.staircase.claimed_strength" is set to 50
    Then these variations hold:
      | -> staircase.mean | -> check scope.specimens | -> note       | test-evaluation.staircase.levels |
      | 115               | pass                     |               | [{stress: 100, failures: 0, run_outs: 2}, {stress: 110, failures: 2, run_outs: 4}, {stress: 120, failures: 3, run_outs: 2}, {stress: 130, failures: 2, run_outs: 0}] |
      | 115               | undetermined             |               | [{stress: 100, failures: 0, run_outs: 2}, {stress: 110, failures: 2, run_outs: 3}, {stress: 120, failures: 3, run_outs: 2}, {stress: 130, failures: 2, run_outs: 0}] |
      | 115               | pass                     | More than 40  | [{stress: 100, failures: 0, run_outs: 5}, {stress: 110, failures: 5, run_outs: 10}, {stress: 120, failures: 10, run_outs: 5}, {stress: 130, failures: 5, run_outs: 0}] |
      | 115               | pass                     | not: More than | [{stress: 100, failures: 0, run_outs: 5}, {stress: 110, failures: 5, run_outs: 11}, {stress: 120, failures: 10, run_outs: 5}, {stress: 130, failures: 5, run_outs: 0}] |

  @clause-6.1
  Scenario: Counts that cannot be evaluated
    Given "test-evaluation.staircase.claimed_strength" is set to 50
    Then these variations hold:
      | -> verdict   | -> reason              | test-evaluation.staircase.levels |
      | undetermined | must exceed 0.3        | [{stress: 100, failures: 0, run_outs: 3}, {stress: 110, failures: 3, run_outs: 14}, {stress: 120, failures: 14, run_outs: 3}, {stress: 130, failures: 3, run_outs: 0}] |
      | pass         |                        | [{stress: 100, failures: 0, run_outs: 3}, {stress: 110, failures: 3, run_outs: 13}, {stress: 120, failures: 13, run_outs: 3}, {stress: 130, failures: 3, run_outs: 0}] |
      | pass         |                        | [{stress: 100, failures: 0, run_outs: 3}, {stress: 110.2, failures: 3, run_outs: 4}, {stress: 120, failures: 4, run_outs: 3}, {stress: 130, failures: 3, run_outs: 0}] |
      | pass         |                        | [{stress: 100, failures: 0, run_outs: 4}, {stress: 110, failures: 4, run_outs: 18}, {stress: 120, failures: 18, run_outs: 4}, {stress: 130, failures: 4, run_outs: 0}] |
      | undetermined | equally spaced         | [{stress: 100, failures: 0, run_outs: 3}, {stress: 110.21, failures: 3, run_outs: 4}, {stress: 120, failures: 4, run_outs: 3}, {stress: 130, failures: 3, run_outs: 0}] |
      | undetermined | not from one staircase | [{stress: 100, failures: 0, run_outs: 3}, {stress: 110, failures: 3, run_outs: 6}, {stress: 120, failures: 4, run_outs: 3}, {stress: 130, failures: 3, run_outs: 0}] |
      | undetermined | both failures and      | [{stress: 100, failures: 0, run_outs: 1}, {stress: 110, failures: 0, run_outs: 1}] |
      | undetermined | two levels             | [{stress: 100, failures: 9, run_outs: 9}] |
      | undetermined | two levels             | [] |

  @clause-6.2
  Scenario: Levels are numbered from the lowest with the rarer outcome, which in a tie is failure
    Given "test-evaluation.staircase.levels" is set to [{stress: 100, failures: 0, run_outs: 1}, {stress: 110, failures: 1, run_outs: 3}, {stress: 120, failures: 3, run_outs: 2}, {stress: 130, failures: 2, run_outs: 0}]
    Then the values are:
      | staircase.lowest       | 110 |
      | staircase.first_moment | 7   |

  @clause-6.3
  Scenario: A scatter so wide that no strength is left
    # F = 10 and v = 1.45, so s = 239.598 MPa, and 1.28 s (1 + 1/√10) = 403.668 MPa comes off the mean.
    Then these variations hold:
      | -> verdict   | -> reason          | test-evaluation.staircase.levels |
      | undetermined | leaves no strength | [{stress: 203.667891561091, failures: 0, run_outs: 3}, {stress: 303.667891561091, failures: 3, run_outs: 2}, {stress: 403.667891561091, failures: 2, run_outs: 2}, {stress: 503.667891561091, failures: 2, run_outs: 3}, {stress: 603.667891561091, failures: 3, run_outs: 0}] |
      | fail         |                    | [{stress: 204, failures: 0, run_outs: 3}, {stress: 304, failures: 3, run_outs: 2}, {stress: 404, failures: 2, run_outs: 2}, {stress: 504, failures: 2, run_outs: 3}, {stress: 604, failures: 3, run_outs: 0}] |
