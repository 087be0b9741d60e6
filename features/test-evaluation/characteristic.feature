@clause-4
Feature: The characteristic strength of a test series
  23 HFMI-treated longitudinal attachments of S355, tested by Ummenhofer and Weich (2006), as listed by Fuštar (2023).

  Background:
    Given the standard "test-evaluation@1"
    And a location with:
      | test-evaluation | {method: iiw, slope: 5, claimed_class: 112} |
    And the list "test-evaluation.results":
      | range | cycles  | outcome |
      | 282.2 | 52967   | failure |
      | 282.8 | 57943   | failure |
      | 283.4 | 64149   | failure |
      | 285.1 | 78864   | failure |
      | 284.6 | 83729   | failure |
      | 285.7 | 93255   | failure |
      | 282.2 | 111599  | failure |
      | 234.8 | 174837  | failure |
      | 234.8 | 207360  | failure |
      | 205.4 | 204892  | failure |
      | 205.4 | 255689  | failure |
      | 205.4 | 302345  | failure |
      | 244.7 | 315283  | failure |
      | 169.1 | 334732  | failure |
      | 204.9 | 424017  | failure |
      | 204.9 | 436899  | failure |
      | 169.5 | 646634  | failure |
      | 243.7 | 880118  | failure |
      | 169.8 | 890718  | failure |
      | 169.8 | 998007  | failure |
      | 206.2 | 1088500 | failure |
      | 207.1 | 1358362 | failure |
      | 169.8 | 2984489 | failure |

  @clause-4.2
  Scenario: The methods
    Then these variations hold within 0.001 %:
      | test-evaluation.method | -> slope | -> log_constant | -> deviation | -> fractile_factor | -> mean_strength | -> characteristic_strength | -> supported_class | -> check scope.method | -> verdict   |
      | en1990-annex-d         | 5        | 17.20251        | 0.2856753    | 1.754076           | 151.4597         | 120.248                    | 112                | pass                  | pass         |
      | iiw                    | 5        | 17.20251        | 0.2856753    | 2.259147           | 151.4597         | 112.5176                   | 112                | pass                  | pass         |
      | free-slope             | 4.709941 | 16.52118        | 0.2912993    |                    | 147.8807         | 112.5189                   | 112                | pass                  | pass         |
      | fustar                 | 5        |                 |              |                    | 151.4597         | 111.149                    | unknown            | undetermined          | fail         |
      |                        |          |                 |              |                    |                  | unknown                    |                    | undetermined          | undetermined |

  @clause-4.3
  Scenario: The claim
    Then these variations hold:
      | test-evaluation.claimed_class | changes                         | -> check class_supported | -> verdict   | -> note                 | -> missing    |
      | 112.5                         |                                 | pass                     | pass         | not: below the claimed  |               |
      | 112.6                         |                                 | fail                     | fail         |                         |               |
      | 125                           |                                 | fail                     | fail         | sites included: 1       |               |
      | 100                           | test-evaluation.method = fustar | pass                     | undetermined |                         |               |
      |                               |                                 | undetermined             | undetermined |                         | claimed_class |
      | 100                           | test-evaluation.results =       | undetermined             | undetermined |                         | results       |
      | 100                           | test-evaluation.results = []    | undetermined             | undetermined |                         |               |
      |                               | test-evaluation =               | undetermined             | undetermined |                         | results       |

  @clause-4.3
  Scenario: The results are plotted with their lines
    Then the plot "test_results" has a series "Failures" through (52967, 282.2)
    And the plot "test_results" has a series "Characteristic line"
    And no condition mentions "at least ten"

  @clause-2.1
  Scenario: The usual slopes
    Given "test-evaluation.slope" is left out
    Then these variations hold:
      | weld                    | -> slope | -> missing |
      | {treatment: hfmi}       | 5        |            |
      | {treatment: as-welded}  | 3        |            |
      | {treatment: ground}     | unknown  | slope      |
      |                         | unknown  | slope      |

  @clause-2.2
  Scenario: The fixed slope is shown beside the free one
    Given "test-evaluation.method" is set to free-slope
    Then "fixed.mean_strength" is 151.4597 within 0.001 %

  @clause-2.3
  Scenario: A slope that the results contradict may not raise the class
    # The free slope is 4.710 ± 1.514.
    Then these variations hold within 0.001 %:
      | test-evaluation.slope | test-evaluation.claimed_class | -> free.slope_margin | -> check scope.fixed_slope |
      | 6.22                  | 112                           | 1.514180             | pass                       |
      | 6.23                  | 112                           |                      | undetermined               |
      | 3                     | 112                           |                      | pass                       |
      | 3                     | 250                           |                      | undetermined               |

  @clause-2.3
  Scenario: A flat slope needs a test that reached 2 million cycles
    Then these variations hold:
      | test-evaluation.slope | -> check scope.flat_slope | test-evaluation.results                          |
      | 5                     | not-applicable            | [{range: 300, cycles: 1999999, outcome: failure}] |
      | 5.1                   | undetermined              | [{range: 300, cycles: 1999999, outcome: failure}] |
      | 5.1                   | pass                      | [{range: 300, cycles: 2e6, outcome: run-out}]     |

  @clause-2.3
  Scenario: A run-out far below the claim does not back a flat slope
    # At half the claimed class, a slope of 6 gives 64 times 2 million cycles.
    Given "test-evaluation.slope" is set to 6
    Then these variations hold:
      | -> check scope.flat_slope | test-evaluation.results                         |
      | undetermined              | [{range: 56, cycles: 1.27e8, outcome: run-out}] |
      | pass                      | [{range: 56, cycles: 1.28e8, outcome: run-out}] |

  @clause-2.3
  Scenario: For an as-welded joint, any slope above 3 is flat
    Given "test-evaluation.results" is set to [{range: 400, cycles: 2e4, outcome: failure}, {range: 400, cycles: 2.5e4, outcome: failure}, {range: 400, cycles: 3e4, outcome: failure}]
    Then these variations hold:
      | weld.treatment | test-evaluation.slope | -> check scope.flat_slope |
      | as-welded      | 3                     | not-applicable            |
      | as-welded      | 3.1                   | undetermined              |
      | hfmi           | 5                     | not-applicable            |

  @clause-4.3
  Scenario: Long lives at a low stress are not extrapolated upwards
    Given "test-evaluation.results" is set to [{range: 60, cycles: 8e7, outcome: failure}, {range: 60, cycles: 1e8, outcome: failure}, {range: 60, cycles: 1.2e8, outcome: failure}]
    Then these variations hold:
      | test-evaluation.claimed_class | -> check class_supported | -> check scope.tested_range | -> verdict   |
      | 60                            | pass                     | pass                        | pass         |
      | 61                            | pass                     | undetermined                | undetermined |

  @clause-2.2
  Scenario: A free slope needs ten failures over a wide range
    Given "test-evaluation.method" is set to free-slope
    Then these variations hold:
      | -> check scope.free_slope | test-evaluation.results |
      | pass         | [{range: 100, cycles: 10e5, outcome: failure}, {range: 150, cycles: 3e5, outcome: failure}, {range: 100, cycles: 11e5, outcome: failure}, {range: 150, cycles: 4e5, outcome: failure}, {range: 100, cycles: 12e5, outcome: failure}, {range: 150, cycles: 5e5, outcome: failure}, {range: 100, cycles: 13e5, outcome: failure}, {range: 150, cycles: 6e5, outcome: failure}, {range: 100, cycles: 14e5, outcome: failure}, {range: 150, cycles: 7e5, outcome: failure}] |
      | undetermined | [{range: 100, cycles: 10e5, outcome: failure}, {range: 149, cycles: 3e5, outcome: failure}, {range: 100, cycles: 11e5, outcome: failure}, {range: 149, cycles: 4e5, outcome: failure}, {range: 100, cycles: 12e5, outcome: failure}, {range: 149, cycles: 5e5, outcome: failure}, {range: 100, cycles: 13e5, outcome: failure}, {range: 149, cycles: 6e5, outcome: failure}, {range: 100, cycles: 14e5, outcome: failure}, {range: 149, cycles: 7e5, outcome: failure}] |
      | undetermined | [{range: 100, cycles: 10e5, outcome: failure}, {range: 150, cycles: 3e5, outcome: failure}, {range: 100, cycles: 11e5, outcome: failure}, {range: 150, cycles: 4e5, outcome: failure}, {range: 100, cycles: 12e5, outcome: failure}, {range: 150, cycles: 5e5, outcome: failure}, {range: 100, cycles: 13e5, outcome: failure}, {range: 150, cycles: 6e5, outcome: failure}, {range: 100, cycles: 14e5, outcome: failure}] |

  @clause-4.2
  Scenario: Three lives a factor of two apart
    # s = log 2. The tabulated k for three tests are 3.37 and 5.43.
    Given "test-evaluation.results" is set to [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 2e6, outcome: failure}, {range: 100, cycles: 4e6, outcome: failure}]
    Then a condition mentions "at least ten"
    And these variations hold within 0.005:
      | test-evaluation.method | -> mean_strength | -> fractile_factor | -> reason                  |
      | en1990-annex-d         | 100              | 3.37               |                            |
      | iiw                    | 100              | 5.43               |                            |
      | free-slope             | unknown          | unknown            | more than one stress level |

  @clause-4.1
  Scenario: Results that cannot carry a class
    Given "test-evaluation.claimed_class" is set to 10
    Then these variations hold:
      | -> verdict   | -> check scope.scatter | -> check scope.high_cycle | -> reason  | test-evaluation.results |
      | undetermined | not-applicable         | pass                      | At least 3 | [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 2e6, outcome: failure}] |
      | undetermined | undetermined           | pass                      |            | [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 1e6, outcome: failure}] |
      | undetermined | undetermined           | pass                      |            | [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 1.047e6, outcome: failure}, {range: 100, cycles: 1.096e6, outcome: failure}] |
      | pass         | pass                   | pass                      |            | [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 1.048e6, outcome: failure}, {range: 100, cycles: 1.098e6, outcome: failure}] |
      | pass         | pass                   | pass                      |            | [{range: 100, cycles: 1e6, outcome: failure}, {range: 100, cycles: 1047128.5480508996, outcome: failure}, {range: 100, cycles: 1096478.196143185, outcome: failure}] |
      | pass         | pass                   | pass                      |            | [{range: 100, cycles: 1e4, outcome: failure}, {range: 100, cycles: 2e4, outcome: failure}, {range: 100, cycles: 3e4, outcome: failure}] |
      | undetermined | pass                   | undetermined              |            | [{range: 100, cycles: 9999, outcome: failure}, {range: 100, cycles: 2e4, outcome: failure}, {range: 100, cycles: 3e4, outcome: failure}] |

  @clause-4.3
  Scenario: The strength is rounded down to a class
    # With these lives and a slope of 3, the strength is the range over 2^(k/3) = 2.1793576503536.
    # Each pair of rows lies just below a class, and on it.
    Given the changes test-evaluation.method = en1990-annex-d; test-evaluation.slope = 3
    Then these variations hold:
      | test-evaluation.results | -> supported_class |
      | [{range: 78.449, cycles: 1e6, outcome: failure}, {range: 78.449, cycles: 2e6, outcome: failure}, {range: 78.449, cycles: 4e6, outcome: failure}] | unknown |
      | [{range: 78.456875412731, cycles: 1e6, outcome: failure}, {range: 78.456875412731, cycles: 2e6, outcome: failure}, {range: 78.456875412731, cycles: 4e6, outcome: failure}] | 36 |
      | [{range: 87.166, cycles: 1e6, outcome: failure}, {range: 87.166, cycles: 2e6, outcome: failure}, {range: 87.166, cycles: 4e6, outcome: failure}] | 36 |
      | [{range: 87.174306014145, cycles: 1e6, outcome: failure}, {range: 87.174306014145, cycles: 2e6, outcome: failure}, {range: 87.174306014145, cycles: 4e6, outcome: failure}] | 40 |
      | [{range: 98.061, cycles: 1e6, outcome: failure}, {range: 98.061, cycles: 2e6, outcome: failure}, {range: 98.061, cycles: 4e6, outcome: failure}] | 40 |
      | [{range: 98.071094265913, cycles: 1e6, outcome: failure}, {range: 98.071094265913, cycles: 2e6, outcome: failure}, {range: 98.071094265913, cycles: 4e6, outcome: failure}] | 45 |
      | [{range: 108.957, cycles: 1e6, outcome: failure}, {range: 108.957, cycles: 2e6, outcome: failure}, {range: 108.957, cycles: 4e6, outcome: failure}] | 45 |
      | [{range: 108.96788251768, cycles: 1e6, outcome: failure}, {range: 108.96788251768, cycles: 2e6, outcome: failure}, {range: 108.96788251768, cycles: 4e6, outcome: failure}] | 50 |
      | [{range: 122.032, cycles: 1e6, outcome: failure}, {range: 122.032, cycles: 2e6, outcome: failure}, {range: 122.032, cycles: 4e6, outcome: failure}] | 50 |
      | [{range: 122.0440284198, cycles: 1e6, outcome: failure}, {range: 122.0440284198, cycles: 2e6, outcome: failure}, {range: 122.0440284198, cycles: 4e6, outcome: failure}] | 56 |
      | [{range: 137.286, cycles: 1e6, outcome: failure}, {range: 137.286, cycles: 2e6, outcome: failure}, {range: 137.286, cycles: 4e6, outcome: failure}] | 56 |
      | [{range: 137.29953197228, cycles: 1e6, outcome: failure}, {range: 137.29953197228, cycles: 2e6, outcome: failure}, {range: 137.29953197228, cycles: 4e6, outcome: failure}] | 63 |
      | [{range: 154.719, cycles: 1e6, outcome: failure}, {range: 154.719, cycles: 2e6, outcome: failure}, {range: 154.719, cycles: 4e6, outcome: failure}] | 63 |
      | [{range: 154.73439317511, cycles: 1e6, outcome: failure}, {range: 154.73439317511, cycles: 2e6, outcome: failure}, {range: 154.73439317511, cycles: 4e6, outcome: failure}] | 71 |
      | [{range: 174.331, cycles: 1e6, outcome: failure}, {range: 174.331, cycles: 2e6, outcome: failure}, {range: 174.331, cycles: 4e6, outcome: failure}] | 71 |
      | [{range: 174.34861202829, cycles: 1e6, outcome: failure}, {range: 174.34861202829, cycles: 2e6, outcome: failure}, {range: 174.34861202829, cycles: 4e6, outcome: failure}] | 80 |
      | [{range: 196.123, cycles: 1e6, outcome: failure}, {range: 196.123, cycles: 2e6, outcome: failure}, {range: 196.123, cycles: 4e6, outcome: failure}] | 80 |
      | [{range: 196.14218853183, cycles: 1e6, outcome: failure}, {range: 196.14218853183, cycles: 2e6, outcome: failure}, {range: 196.14218853183, cycles: 4e6, outcome: failure}] | 90 |
      | [{range: 217.914, cycles: 1e6, outcome: failure}, {range: 217.914, cycles: 2e6, outcome: failure}, {range: 217.914, cycles: 4e6, outcome: failure}] | 90 |
      | [{range: 217.93576503536, cycles: 1e6, outcome: failure}, {range: 217.93576503536, cycles: 2e6, outcome: failure}, {range: 217.93576503536, cycles: 4e6, outcome: failure}] | 100 |
      | [{range: 244.064, cycles: 1e6, outcome: failure}, {range: 244.064, cycles: 2e6, outcome: failure}, {range: 244.064, cycles: 4e6, outcome: failure}] | 100 |
      | [{range: 244.08805683961, cycles: 1e6, outcome: failure}, {range: 244.08805683961, cycles: 2e6, outcome: failure}, {range: 244.08805683961, cycles: 4e6, outcome: failure}] | 112 |
      | [{range: 272.392, cycles: 1e6, outcome: failure}, {range: 272.392, cycles: 2e6, outcome: failure}, {range: 272.392, cycles: 4e6, outcome: failure}] | 112 |
      | [{range: 272.4197062942, cycles: 1e6, outcome: failure}, {range: 272.4197062942, cycles: 2e6, outcome: failure}, {range: 272.4197062942, cycles: 4e6, outcome: failure}] | 125 |
      | [{range: 305.080, cycles: 1e6, outcome: failure}, {range: 305.080, cycles: 2e6, outcome: failure}, {range: 305.080, cycles: 4e6, outcome: failure}] | 125 |
      | [{range: 305.11007104951, cycles: 1e6, outcome: failure}, {range: 305.11007104951, cycles: 2e6, outcome: failure}, {range: 305.11007104951, cycles: 4e6, outcome: failure}] | 140 |
      | [{range: 348.662, cycles: 1e6, outcome: failure}, {range: 348.662, cycles: 2e6, outcome: failure}, {range: 348.662, cycles: 4e6, outcome: failure}] | 140 |
      | [{range: 348.69722405658, cycles: 1e6, outcome: failure}, {range: 348.69722405658, cycles: 2e6, outcome: failure}, {range: 348.69722405658, cycles: 4e6, outcome: failure}] | 160 |

  @clause-1
  Scenario: The tests say nothing about a loading
    Given "loading.normal" is set to {range: 500, cycles: 1e7}
    Then the location's verdict is undetermined
