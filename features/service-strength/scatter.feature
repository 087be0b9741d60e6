@clause-7
Feature: Safety factors from scatter
  Background:
    Given the standard "service-strength@1"
    And a location with:
      | material         | {group: steel, yield_strength: 600}    |
      | loading.normal   | {amplitude: 100, mean: 0, cycles: 1e6} |
      | service-strength | {curve: {knee_amplitude: 200, knee_cycles: 1e6, slope: 5, basis: median, tests: 6}, scatter: {strength: 1.5, load: 1.3}, failure_probability: 0.001, mean_stress: {sensitivity: 0}, allowable_damage: 1} |

  @clause-7.1 @clause-7.2
  Scenario: A median curve from six tests
    Then the values are within 0.001 %:
      | joint_deviation    | 0.08183082 |
      | safety_index       | 3.090232   |
      | scatter_factor     | 1.790096   |
      | life_factor        | 18.38151   |
      | risk_factor        | 1.086287   |
      | normal.utilisation | 0.972279   |
    And the verdict is pass

  @clause-7.1
  Scenario: The probability of failure
    Then these variations hold within 0.001:
      | service-strength.failure_probability | -> safety_index | -> verdict |
      | 0.1                                  | 1.282           | pass       |
      | 0.025                                | 1.960           | pass       |
      | 1e-4                                 | 3.719           | fail       |
      | 1e-6                                 | 4.753           | fail       |

  @clause-7.3
  Scenario: No part of the factor has a default
    Then these variations hold within 0.001 %:
      | changes                                | -> safety_factor | -> missing          | -> condition | -> refusal          |
      | service-strength.safety_factor = 1.1   | 2.139014         |                     |              |                     |
      | service-strength.scatter.load = 1; service-strength.failure_probability = 0.1 | 1.330424 | | upper bound |     |
      | service-strength.scatter.load =        | unknown          | scatter.load        |              |                     |
      | service-strength.scatter.strength =    | unknown          | scatter.strength    |              |                     |
      | service-strength.curve.tests =         | unknown          | curve.tests         |              |                     |
      | service-strength.failure_probability = | unknown          | failure_probability |              |                     |
      | service-strength.curve.basis =         | unknown          | curve.basis         |              |                     |
      | service-strength.scatter.strength = 1  |                  |                     |              | scatter/strength    |
      | service-strength.safety_factor = 0.99  |                  |                     |              | safety_factor       |

  @clause-7.3
  Scenario: Scatter is not applied to a characteristic curve
    Given "service-strength.curve.basis" is set to characteristic
    Then the check "input.scatter" refuses the submission
    When the changes service-strength.scatter =; service-strength.failure_probability =; service-strength.safety_factor = 1.25
    Then "normal.utilisation" is 0.625
