@clause-1
Feature: Test results, run-outs, and lives at one level
  Five HFMI-treated longitudinal attachments of S355, from Fuštar (2023), table 5.17.

  Background:
    Given the standard "test-evaluation@1"
    And a location with:
      | test-evaluation | {method: en1990-annex-d, slope: 5, claimed_class: 140} |
    And the list "test-evaluation.results":
      | range  | cycles  | outcome |
      | 197.14 | 2593208 | failure |
      | 197.14 | 9000000 | run-out |
      | 240    | 1043711 | failure |
      | 240    | 1760015 | failure |
      | 240    | 776630  | failure |

  @clause-3
  Scenario: Run-outs are left out, and listed
    Then the values are within 0.001 %:
      | failures      | 4         |
      | run_outs      | 1         |
      | mean_strength | 212.3506  |
      | deviation     | 0.1504291 |
    And an assumption mentions "Run-outs are left out of the fit: 1"
    And the plot "test_results" has a series "Run-outs" through (9e6, 197.14)

  @clause-3
  Scenario: Run-outs by maximum likelihood
    # The fit's own deviation is 0.2796929: the squares are 4 times its square, over 3 degrees of freedom.
    Given "test-evaluation.run_outs" is set to maximum-likelihood
    Then the values are within 0.001 %:
      | log_constant            | 18.06085  |
      | mean_strength           | 224.8867  |
      | deviation               | 0.3229615 |
      | characteristic_strength | 152.0591  |
    And an assumption mentions "exact only without run-outs"
    And no assumption mentions "left out of the fit"

  @clause-3
  Scenario: Without run-outs the likelihood gives the least-squares line
    # Two lives a factor of 4 apart at each of two levels: m = 3, and s = √2 log 2.
    Given the changes test-evaluation.run_outs = maximum-likelihood; test-evaluation.method = free-slope
    And the list "test-evaluation.results":
      | range | cycles | outcome    |
      | 100   | 1e6    | failure    |
      | 100   | 4e6    | failure    |
      | 200   | 125000 | failure    |
      | 200   | 500000 | failure    |
      | 200   | 50000  | other-site |
    Then the values are within 0.0001 %:
      | slope          | 3         |
      | mean_strength  | 100       |
      | deviation      | 0.4257207 |
      | other_failures | 1         |
    And an assumption mentions "need a class of their own"

  @clause-2.2
  Scenario: Lives that rise with the stress give no free slope
    Given "test-evaluation.method" is set to free-slope
    And "test-evaluation.results" is set to [{range: 100, cycles: 1e5, outcome: failure}, {range: 100, cycles: 2e5, outcome: failure}, {range: 200, cycles: 1e6, outcome: failure}]
    Then the check "class_supported" says "do not fall"

  Scenario: A file that does not say range or amplitude
    Given a file "tests.csv" containing:
      """
      Stress S [Mpa],Cycles N [-],Comment
      100,1000000,Failure
      100,2000000,Failure
      100,4000000,Failure
      80,10000000,RunOut
      """
    And "test-evaluation.results" is set to {file: tests.csv}
    Then these variations hold:
      | test-evaluation.stress_kind | -> mean_strength | -> run_outs | -> missing  |
      | range                       | 100              | 1           |             |
      | amplitude                   | 200              | 1           |             |
      |                             | unknown          | 1           | stress_kind |

  Scenario: Amplitudes are doubled, and every result needs its outcome
    Then these variations hold:
      | -> mean_strength | -> missing | test-evaluation.results |
      | 100              |            | [{amplitude: 50, cycles: 1e6, outcome: failure}, {range: 100, cycles: 2e6, outcome: failure}, {amplitude: 50, cycles: 4e6, outcome: failure}] |
      | unknown          | outcome    | [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 2e6, outcome: failure}, {range: 100, cycles: 4e6, outcome: failure}, {range: 100, cycles: 1e5}] |

  Scenario: A result gives its stress once
    Then these variations hold:
      | test-evaluation.results                                       | -> refusal  |
      | [{stress: 100, amplitude: 50, cycles: 1e6, outcome: failure}] | only one of |
      | [{stress: 100, range: 100, cycles: 1e6, outcome: failure}]    | only one of |
    When "test-evaluation.results" is set to [{range: 100, amplitude: 50, cycles: 1e6, outcome: failure}]
    Then the check "input.stress" refuses the submission

  @clause-5
  Scenario: Lives at one stress level
    # Grubišić, figure 3.9. The two equal lives share their ranks, of 68 and 80 %.
    Given the list "test-evaluation.results":
      | range | cycles | outcome |
      | 300   | 190000 | failure |
      | 300   | 140000 | failure |
      | 300   | 108000 | failure |
      | 300   | 103000 | failure |
      | 300   | 79000  | failure |
      | 300   | 68000  | failure |
      | 300   | 68000  | failure |
      | 300   | 46000  | failure |
    Then the values are within 0.001 %:
      | level.median_life | 91636.43  |
      | level.deviation   | 0.1960857 |
      | level.scatter     | 3.181178  |
      | level.life_at_90  | 51377.64  |
    And the column "survival" is 8, 20, 32, 44, 56, 74, 74, 92
    And the plot "lives" has a series "Failures" through (46000, 92)

  @clause-5
  Scenario: That estimate takes no run-outs and no second level
    Then these variations hold:
      | -> level.median_life | test-evaluation.results |
      | 2e6                  | [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 4e6, outcome: failure}] |
      | unknown              | [{range: 100, cycles: 1e6, outcome: failure}, {range: 101, cycles: 4e6, outcome: failure}] |
      | unknown              | [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 4e6, outcome: failure}, {range: 100, cycles: 5e6, outcome: run-out}] |

  @clause-2.2 @clause-2.3
  Scenario: Only failures enter the free slope and its interval
    # m = 3 and s = √2 log 2, so the interval is t(0.975, 2) × √2 = 4.302653 × 1.414214.
    Given "test-evaluation.results" is set to [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 4e6, outcome: failure}, {range: 200, cycles: 125000, outcome: failure}, {range: 200, cycles: 500000, outcome: failure}, {range: 90, cycles: 1e7, outcome: run-out}]
    Then the values are within 0.0001 %:
      | free.slope        | 3        |
      | free.slope_margin | 6.084870 |

  @clause-2.2 @clause-2.3
  Scenario: Three failures on two levels are the least for a fitted slope
    Then these variations hold within 0.001 %:
      | test-evaluation.method | -> check scope.fixed_slope | -> slope | test-evaluation.results |
      | iiw                    | pass                       | 5        | [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 4e6, outcome: failure}, {range: 200, cycles: 62500, outcome: failure}] |
      | iiw                    | not-applicable             | 5        | [{range: 100, cycles: 1e6, outcome: failure}, {range: 200, cycles: 62500, outcome: failure}] |
      | free-slope             | not-applicable             | 0.01     | [{range: 10, cycles: 1e6, outcome: failure}, {range: 10, cycles: 1e6, outcome: failure}, {range: 100, cycles: 977237.22, outcome: failure}] |
      | free-slope             | not-applicable             | unknown  | [{range: 10, cycles: 1e6, outcome: failure}, {range: 10, cycles: 1e6, outcome: failure}, {range: 100, cycles: 1e6, outcome: failure}] |

  @clause-4.3
  Scenario: Failures below the claimed line are counted, wherever they were
    Given "test-evaluation.results" is set to [{range: 140, cycles: 1999999, outcome: other-site}, {range: 140, cycles: 2e6, outcome: failure}, {range: 140, cycles: 4e6, outcome: failure}, {range: 140, cycles: 8e6, outcome: failure}, {range: 140, cycles: 1e6, outcome: run-out}]
    Then a note mentions "included: 1"

  Scenario: Run-outs alone support nothing
    Given "test-evaluation.results" is set to [{range: 300, cycles: 1e7, outcome: run-out}, {range: 400, cycles: 1e7, outcome: run-out}]
    And "test-evaluation.method" is set to free-slope
    Then the verdict is undetermined
    And "highest_range" is 0

  @clause-2.3
  Scenario: On the edge of the slope's interval, and where the two lines cross
    # The free slope is 3 ± 6.084870, and every line runs through the results' centre at 100 √2 MPa.
    Given "test-evaluation.results" is set to [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 4e6, outcome: failure}, {range: 200, cycles: 125000, outcome: failure}, {range: 200, cycles: 500000, outcome: failure}]
    Then these variations hold:
      | test-evaluation.slope | test-evaluation.claimed_class | -> check scope.fixed_slope |
      | 9.08486984459331      | 100                           | pass                       |
      | 9.09                  | 100                           | undetermined               |
      | 10                    | 141.4213562373095             | pass                       |
      | 10                    | 141.4                         | undetermined               |

  @clause-3
  Scenario: A test that was stopped early is pointed to
    Then these variations hold:
      | test-evaluation.results                           | -> condition      |
      | [{range: 240, cycles: 1999999, outcome: run-out}] | had no crack      |
      | [{range: 240, cycles: 2e6, outcome: run-out}]     | not: had no crack |
      | [{range: 240, cycles: 1e6, outcome: failure}]     | not: had no crack |

  Scenario: The kind of stress may not contradict a column
    Given "test-evaluation.stress_kind" is set to range
    Then the verdict is pass
    When "test-evaluation.stress_kind" is set to amplitude
    Then the check "input.stress_kind" refuses the submission
    When the changes test-evaluation.stress_kind = range; test-evaluation.results = [{amplitude: 100, cycles: 1e6, outcome: failure}]
    Then the check "input.stress_kind" refuses the submission
