@clause-3
Feature: Mean stress
  Background:
    Given the standard "service-strength@1"
    And a location with:
      | material         | {group: steel, yield_strength: 600, tensile_strength: 800} |
      | weld             | none                                                       |
      | loading.normal   | {amplitude: 100, mean: 100, cycles: 1e5}                   |
      | service-strength | {curve: {knee_amplitude: 100, knee_cycles: 1e6, slope: 5, ratio: -1, basis: characteristic}, mean_stress: {sensitivity: 0.3}, allowable_damage: 0.5} |

  @clause-3.2
  Scenario: The regions of the diagram
    Then these variations hold within 0.001 %:
      | loading.normal.mean | service-strength.mean_stress.above_half | -> peak_amplitude | -> missing |
      | -150                |                                         | 70                |            |
      | -101                |                                         | 70                |            |
      | -99                 |                                         | 70.3              |            |
      | -50                 |                                         | 85                |            |
      | 99                  |                                         | 129.7             |            |
      | 100                 |                                         | 130               |            |
      | 101                 |                                         | 130.1182          |            |
      | 200                 |                                         | 141.8182          |            |
      | 300                 |                                         | 153.6364          |            |
      | 301                 |                                         | 153.7545          |            |
      | 400                 | flat                                    | 153.6364          |            |
      | 400                 | sloped                                  | 165.4545          |            |
      |                     |                                         | unknown           | mean       |

  @clause-3.2
  Scenario: The flat region is a recalled relief, and must be asked for
    Then these variations hold within 0.001 %:
      | loading.normal.mean | service-strength.mean_stress.above_half | -> peak_amplitude | -> unverified rule      | -> assumption |
      | 301                 |                                         | 153.7545          | not: reversed_amplitude | sloped        |
      | 300                 | flat                                    | 153.6364          | not: reversed_amplitude |               |
      | 301                 | flat                                    | 153.6364          | reversed_amplitude      |               |

  @clause-3.1
  Scenario: A sensitivity that the submitter gives must be backed
    Then these variations hold:
      | service-strength.mean_stress                           | -> condition              |
      | {sensitivity: 0.99}                                    | sensitivity of 0.99       |
      | {alternating_amplitude: 199, pulsating_amplitude: 100} | from tests on this part   |
      |                                                        | not: Tests or a code back |

  @clause-3.2
  Scenario: The curve's own stress ratio
    Then these variations hold within 0.001 %:
      | service-strength.curve.ratio | loading.normal.mean | -> peak_amplitude | -> normal.damage | -> missing  |
      | -1                           | 100                 | 130               | 0.371293         |             |
      | 0                            | 100                 | 100               | 0.1              |             |
      | 0                            | 0                   | 76.92308          |                  |             |
      | 0.5                          | 300                 | 100               | 0.1              |             |
      |                              | 0                   | unknown           | unknown          | curve.ratio |

  @clause-3.1
  Scenario: A sensitivity of zero needs no means, and is a condition
    Given the changes service-strength.mean_stress.sensitivity = 0; loading.normal.mean =; service-strength.curve.ratio =
    Then "normal.damage" is 0.1
    And a condition mentions "highest mean stress in service"

  @clause-3.1
  Scenario: Welded steel from its strengths at two stress ratios
    # Grubišić, figure 3.40: the notch cases K1, K3 and K4.
    Then these variations hold within 0.001 %:
      | service-strength.mean_stress                           | -> sensitivity | -> refusal      |
      | {alternating_amplitude: 122, pulsating_amplitude: 102} | 0.1960784      |                 |
      | {alternating_amplitude: 73, pulsating_amplitude: 61}   | 0.1967213      |                 |
      | {alternating_amplitude: 44, pulsating_amplitude: 37}   | 0.1891892      |                 |
      | {alternating_amplitude: 101, pulsating_amplitude: 100} | 0.01           |                 |
      | {alternating_amplitude: 199, pulsating_amplitude: 100} | 0.99           |                 |
      | {alternating_amplitude: 44}                            | unknown        |                 |
      | {alternating_amplitude: 44, pulsating_amplitude: 44}   |                | must be below   |
      | {alternating_amplitude: 44, pulsating_amplitude: 22}   |                | more than half  |
    When "service-strength.mean_stress" is set to {sensitivity: 0.1, alternating_amplitude: 44, pulsating_amplitude: 37}
    Then the check "input.sensitivity" refuses the submission

  @clause-3.1
  Scenario: The estimate for unwelded material
    Given the changes service-strength.mean_stress =; material = {yield_strength: 250, tensile_strength: 400}
    Then these variations hold:
      | material.group       | changes                          | -> sensitivity | -> reason               |
      | steel                |                                  | 0.04           |                         |
      | fine-grain-steel     |                                  | 0.04           |                         |
      | weathering-steel     |                                  | 0.04           |                         |
      | case-hardening-steel |                                  | 0.04           |                         |
      | forging-steel        |                                  | 0.04           |                         |
      | cast-steel           |                                  | 0.19           |                         |
      | nodular-iron         |                                  | 0.22           |                         |
      | malleable-iron       |                                  | 0.27           |                         |
      | grey-iron            |                                  | 0.5            |                         |
      | aluminium            |                                  | 0.36           |                         |
      | cast-aluminium       |                                  | 0.6            |                         |
      | titanium             |                                  | unknown        | has no estimate         |
      | steel                | material.tensile_strength = 280  | unknown        | not between 0 and 1     |
      | aluminium            | material = {group: aluminium, yield_strength: 20, tensile_strength: 40} | unknown | not between 0 and 1 |
      | cast-aluminium       | material.tensile_strength = 790  | 0.99           |                         |
      | cast-aluminium       | material.tensile_strength = 800  | unknown        | not between 0 and 1     |
      | steel                | weld = {crack_site: toe}         | unknown        | mean_stress.sensitivity |

  @clause-3.2
  Scenario: A steady stress is no cycle
    Given "service-strength.mean_stress.above_half" is set to sloped
    And the normal spectrum:
      | amplitude | mean | cycles |
      | 100       | 0    | 1e5    |
      | 0         | 500  | 1e9    |
    Then "normal.damage" is 0.1
