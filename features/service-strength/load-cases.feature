@clause-4
Feature: Standard spectra and load cases
  Expected damage sums are the closed form with the incomplete gamma function, or a separate quadrature.

  Background:
    Given the standard "service-strength@1"
    And a location with:
      | material         | {group: steel, yield_strength: 600} |
      | service-strength | {curve: {knee_amplitude: 100, knee_cycles: 1e6, slope: 5, ratio: -1, basis: characteristic}, mean_stress: {sensitivity: 0}, miner: haibach, allowable_damage: 0.5} |

  @clause-4.2
  Scenario: The shapes
    Then these variations hold within 0.001 %:
      | service-strength.load_cases                                                        | -> total_damage | -> total_cycles | -> check spectrum.fatigue |
      | [{shape: linear, peak_amplitude: 200, cycles: 1e6, peak_cycles: 1}]                | 0.003993582     | 1e6             | pass                      |
      | [{shape: gaussian, peak_amplitude: 200, cycles: 1e6, peak_cycles: 1}]              | 0.1040284       | 1e6             | pass                      |
      | [{shape: gaussian, peak_amplitude: 200, cycles: 1e7, peak_share: 1e-6}]            | 1.040284        | 1e7             | fail                      |
      | [{shape: gaussian, peak_amplitude: 200, cycles: 1e6, peak_cycles: 50}]             | 0.2878410       | 1e6             | pass                      |
      | [{shape: gaussian, peak_amplitude: 200, cycles: 1e6, peak_cycles: 1, floor: 0.5}]  | 3.231922        | 1e6             | fail                      |
      | [{shape: general, exponent: 4, peak_amplitude: 200, cycles: 1e6, peak_cycles: 1}]  | 1.285103        | 1e6             | fail                      |
      | [{shape: gaussian, peak_amplitude: 200, cycles: 1e4, peak_cycles: 1e4}]            | 0.32            | 1e4             | pass                      |
      | [{shape: normal-integral, peak_amplitude: 200, cycles: 1e6}]                       |                 | 1e6             | pass                      |
      | [{shape: constant, peak_amplitude: 200, cycles: 15625}]                            | 0.5             | 15625           | pass                      |
      | [{shape: constant, peak_amplitude: 200, cycles: 15626}]                            | 0.500032        | 15626           | fail                      |
      | [{shape: gaussian, peak_amplitude: 200, cycles: 1e6}]                              | unknown         |                 | undetermined              |
      | [{shape: gaussian, peak_amplitude: 200, cycles: 10, peak_cycles: 11}]              | unknown         |                 | undetermined              |
      | [{shape: general, peak_amplitude: 200, cycles: 1e6, peak_cycles: 1}]               | unknown         |                 | undetermined              |
      | [{shape: constant, cycles: 1}]                                                     | unknown         |                 | undetermined              |
      | [{shape: constant, peak_amplitude: 1, cycles: 1}, {peak_amplitude: 9, cycles: 1}]  | unknown         |                 | undetermined              |

  @clause-4.2
  Scenario: The largest amplitude occurs once, or once in a million cycles
    # A rarer peak would thin the whole spectrum out.
    Then these variations hold:
      | service-strength.load_cases                                              | -> verdict   | -> reason      |
      | [{shape: linear, peak_amplitude: 50, cycles: 1e8, peak_cycles: 1}]       | pass         |                |
      | [{shape: linear, peak_amplitude: 50, cycles: 1e8, peak_cycles: 0.99}]    | undetermined | does not reach |
      | [{shape: linear, peak_amplitude: 50, cycles: 1e5, peak_share: 1e-6}]     | pass         |                |
      | [{shape: linear, peak_amplitude: 50, cycles: 1e5, peak_share: 9.9e-7}]   | undetermined | does not reach |

  @clause-4.1
  Scenario: A stress ratio of 1 is refused
    Given "service-strength.load_cases" is set to [{shape: constant, peak_amplitude: 9, cycles: 1, ratio: 1}]
    Then the check "input.case_ratio" refuses the submission

  @clause-4.2
  Scenario: A Gaussian spectrum under the other rules
    Given "service-strength.load_cases" is set to [{shape: gaussian, peak_amplitude: 200, cycles: 1e6, peak_cycles: 1}]
    Then "total_utilisation" is 0.7683974 within 0.001 %
    And the plot "gassner" has a series "Spectrum of all loads" through (1, 200)
    And these variations hold within 0.001 %:
      | service-strength.miner | changes | -> total_damage |
      | elementary             |         | 0.1498960       |
      | original               |         | 0.06573288      |
      | elementary             | service-strength.load_cases = [{shape: normal-integral, peak_amplitude: 200, cycles: 1e6}] | 0.09824948 |

  @clause-3.2
  Scenario: A load case has one mean or one stress ratio
    Given the changes service-strength.mean_stress = {sensitivity: 0.3, above_half: sloped}; service-strength.miner = elementary
    Then these variations hold within 0.001 %:
      | service-strength.load_cases                                                      | -> total_damage | -> largest_stress | -> missing |
      | [{shape: gaussian, peak_amplitude: 200, cycles: 1e6, peak_cycles: 1, ratio: 0}]  | 0.5565535       | 400               |            |
      | [{shape: gaussian, peak_amplitude: 200, cycles: 1e6, peak_cycles: 1, mean: 50}]  | 0.3304740       | 250               |            |
      | [{shape: constant, peak_amplitude: 100, cycles: 1e6, mean: -200}]                | 0.16807         | 300               |            |
      | [{shape: constant, peak_amplitude: 100, cycles: 1e6, ratio: 3}]                  | 0.16807         | 300               |            |
      | [{shape: constant, peak_amplitude: 100, cycles: 1e6, ratio: -3}]                 | 0.4437053       | 150               |            |
      | [{shape: gaussian, peak_amplitude: 200, cycles: 1e6, peak_cycles: 1}]            | unknown         | 200               | mean       |

  @clause-4.1
  Scenario: Load cases are scaled to the design life, and added to the counted cycles
    Given the location has:
      | service-strength.design_life | {distance: 1000 km, duration: 100 h} |
      | loading.normal               | {amplitude: 100, cycles: 1e5}        |
    And "service-strength.load_cases" is set to [{shape: constant, peak_amplitude: 100, cycles_per_km: 100, share: 0.9}, {shape: constant, peak_amplitude: 200, cycles_per_km: 10, share: 0.1}, {shape: constant, peak_amplitude: 100, cycles_per_hour: 500}]
    Then the column "case_cycles" is 90000, 1000, 50000
    And the column "case_damage" is 0.09, 0.032, 0.05
    And the values are:
      | normal.damage  | 0.272  |
      | total_cycles   | 241000 |
      | peak_amplitude | 200    |
    And the check "normal.fatigue" passes
    And a condition mentions "changing between load cases"
    And no condition mentions "add up to less"

  @clause-5.2
  Scenario: Under the consistent rule a load case wakes the small cycles of the loading
    # With k = 3 the limit reaches half the knee at D = 0.75. Passes: 0.75 / 0.1 + 0.25 / (0.1 + 0.4) = 8.
    Given the changes service-strength.miner = consistent; service-strength.curve.slope = 3; loading.normal = {amplitude: 50, cycles: 3.2e6}
    And "service-strength.load_cases" is set to [{shape: constant, peak_amplitude: 200, cycles: 12500}]
    Then "normal.damage" is 0.125

  @clause-4.1
  Scenario: Shares that leave part of the life out are pointed to
    Given "service-strength.design_life" is set to {distance: 1000 km}
    And "service-strength.load_cases" is set to [{shape: constant, peak_amplitude: 100, cycles_per_km: 1, share: 0.96}]
    Then a condition mentions "add up to less"
    And no condition mentions "changing between load cases"

  @clause-4.1
  Scenario: Nothing that a load case gives goes unused
    Then these variations hold:
      | service-strength.load_cases                                                       | changes | -> refusal        |
      | [{shape: constant, peak_amplitude: 9, cycles: 1, cycles_per_hour: 1}]             |         | one of cycles     |
      | [{shape: constant, peak_amplitude: 9, cycles: 1, cycles_per_km: 1}]               |         | one of cycles     |
      | [{shape: constant, peak_amplitude: 9, cycles_per_km: 1, cycles_per_hour: 1}]      |         | one of cycles     |
      | [{shape: linear, peak_amplitude: 9, cycles: 9, peak_cycles: 1, peak_share: 0.1}]  |         | Only the shapes   |
      | [{shape: eight-step, peak_amplitude: 9, cycles: 9, floor: 0.5}]                   |         | Only the shapes   |
      | [{shape: constant, peak_amplitude: 9, cycles: 9, peak_cycles: 1}]                 |         | Only the shapes   |
      | [{shape: constant, peak_amplitude: 9, cycles: 9}] | service-strength.design_life = {duration: 1 h}   | would go unused |
      | [{shape: constant, peak_amplitude: 9, cycles: 9}] | service-strength.design_life = {distance: 1 km}  | would go unused |

  @clause-4.1
  Scenario: A share of a total is refused
    Given "service-strength.load_cases" is set to [{shape: constant, peak_amplitude: 9, cycles: 1, share: 0.5}]
    Then the check "input.case_cycles" refuses the submission

  @clause-4.1
  Scenario: A mean beside a ratio is refused
    Given "service-strength.load_cases" is set to [{shape: constant, peak_amplitude: 9, cycles: 1, mean: 0, ratio: 0}]
    Then the check "input.case_mean" refuses the submission

  @clause-4.2
  Scenario: An exponent beside a named shape is refused
    Given "service-strength.load_cases" is set to [{shape: linear, exponent: 3, peak_amplitude: 9, cycles: 9, peak_cycles: 1}]
    Then the check "input.case_shape" refuses the submission

  @clause-4.1
  Scenario: A design life does not scale the loading
    Given the changes loading.normal = {amplitude: 9, cycles: 9}; service-strength.design_life = {duration: 20 year}
    Then the check "input.design_life" refuses the submission

  @clause-4.1
  Scenario: There may be fifty load cases
    # Both lists lack their shapes; the second is not read that far.
    Then these variations hold:
      | -> case_count | -> reason          | service-strength.load_cases |
      | 50            | load_cases.shape   | [{peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}] |
      | 51            | There may be 50    | [{peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}, {peak_amplitude: 9}] |
