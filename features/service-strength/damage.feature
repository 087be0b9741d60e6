@clause-5
Feature: Damage sums on a component's own S-N curve
  Background:
    Given the standard "service-strength@1"
    And a location with:
      | material         | {group: steel, yield_strength: 900} |
      | service-strength | {curve: {knee_amplitude: 120, knee_cycles: 2e6, slope: 5, basis: characteristic}, mean_stress: {sensitivity: 0}, allowable_damage: 0.5} |
    And the normal spectrum:
      | amplitude | mean | cycles |
      | 200       | 0    | 1e3    |
      | 150       | 0    | 1e4    |
      | 100       | 0    | 1e5    |
      | 50        | 0    | 1e6    |

  @clause-5.1
  Scenario: The slope below the knee
    Then these variations hold within 0.001 %:
      | service-strength.miner | -> normal.damage | -> service_life | -> normal.utilisation | -> check normal.fatigue | -> condition          |
      |                        | 0.04806205       |                 | 0.6259886             | pass                    | not: overrates        |
      | elementary             | 0.04806205       |                 | 0.6259886             | pass                    |                       |
      | haibach                | 0.03156843       |                 | 0.6125698             | pass                    |                       |
      | haibach-welded         | 0.03377147       | 16448800        |                       | pass                    |                       |
      | original               | 0.02168883       |                 |                       | pass                    | overrates the life    |

  @clause-5.2
  Scenario: Haibach's table for the eight-step spectrum
    Given the changes loading =; service-strength.curve.knee_amplitude = 100; service-strength.curve.knee_cycles = 1e6; service-strength.curve.slope = 4; service-strength.allowable_damage = 1
    Then these variations hold within 0.001 %:
      | service-strength.load_cases | service-strength.miner | -> life_multiple | -> service_life |
      | [{shape: eight-step, peak_amplitude: 100, cycles: 1000018}] | original   | 500009.0 |              |
      | [{shape: eight-step, peak_amplitude: 125, cycles: 1000018}] | original   | 6203.822 |              |
      | [{shape: eight-step, peak_amplitude: 150, cycles: 1000018}] | original   | 1095.694 |              |
      | [{shape: eight-step, peak_amplitude: 200, cycles: 1000018}] | original   | 322.697  |              |
      | [{shape: eight-step, peak_amplitude: 400, cycles: 1000018}] | original   | 129.8416 |              |
      | [{shape: eight-step, peak_amplitude: 800, cycles: 1000018}] | original   | 127.3983 |              |
      | [{shape: eight-step, peak_amplitude: 100, cycles: 1000018}] | consistent | 89199.58 | 8.919958e+10 |
      | [{shape: eight-step, peak_amplitude: 125, cycles: 1000018}] | consistent | 2089.659 | 8.559242e+08 |
      | [{shape: eight-step, peak_amplitude: 150, cycles: 1000018}] | consistent | 556.1806 | 1.098628e+08 |
      | [{shape: eight-step, peak_amplitude: 200, cycles: 1000018}] | consistent | 219.4822 | 1.371764e+07 |
      | [{shape: eight-step, peak_amplitude: 400, cycles: 1000018}] | consistent | 129.5362 | 506000.6     |
      | [{shape: eight-step, peak_amplitude: 800, cycles: 1000018}] | consistent | 127.3983 | 31103.11     |
      | [{shape: eight-step, peak_amplitude: 100, cycles: 1000018}] | haibach    | 935.5191 |              |
      | [{shape: eight-step, peak_amplitude: 125, cycles: 1000018}] | haibach    | 488.3064 |              |
      | [{shape: eight-step, peak_amplitude: 150, cycles: 1000018}] | haibach    | 311.8773 |              |
      | [{shape: eight-step, peak_amplitude: 200, cycles: 1000018}] | haibach    | 191.9056 |              |
      | [{shape: eight-step, peak_amplitude: 400, cycles: 1000018}] | haibach    | 129.531  |              |
      | [{shape: eight-step, peak_amplitude: 800, cycles: 1000018}] | haibach    | 127.3983 |              |
      | [{shape: eight-step, peak_amplitude: 100, cycles: 1000018}] | elementary | 127.3983 |              |
      | [{shape: eight-step, peak_amplitude: 125, cycles: 1000018}] | elementary | 127.3983 |              |
      | [{shape: eight-step, peak_amplitude: 150, cycles: 1000018}] | elementary | 127.3983 |              |
      | [{shape: eight-step, peak_amplitude: 200, cycles: 1000018}] | elementary | 127.3983 |              |
      | [{shape: eight-step, peak_amplitude: 400, cycles: 1000018}] | elementary | 127.3983 |              |
      | [{shape: eight-step, peak_amplitude: 800, cycles: 1000018}] | elementary | 127.3983 |              |

  @clause-5.1
  Scenario: A cycle exactly at the knee does damage
    Given "loading.normal" is set to {amplitude: 120, mean: 0, cycles: 4e6}
    Then these variations hold within 0.0001 %:
      | service-strength.miner | loading.normal.amplitude | loading.normal.cycles | -> normal.damage | -> normal.life | -> normal.utilisation | -> check damage_at_limit | -> verdict |
      | original               | 120                      | 4e6                   | 2                | 2e6            | 1                     | fail                     | fail       |
      | consistent             | 120                      | 4e6                   | 2                | 2e6            | 1                     | fail                     | fail       |
      | original               | 120                      | 1e6                   | 0.5              | 2e6            | 1                     | pass                     |            |
      | original               | 108                      | 4e6                   | 0                | unlimited      | 0.9                   | pass                     | pass       |
      | consistent             | 108                      | 4e6                   | 0                | unlimited      | 0.9                   | pass                     | pass       |
      | haibach                | 60                       | 4e6                   | 0.00390625       | 1.024e9        | 0.5832645             | not-applicable           | pass       |

  @clause-6.1
  Scenario: The allowable damage sum
    # At twice the knee's amplitude the life is 2e6 / 32 = 62,500 cycles.
    Given "loading.normal" is set to {amplitude: 240, mean: 0, cycles: 31250}
    Then these variations hold:
      | loading.normal.cycles | service-strength.allowable_damage | -> normal.utilisation | -> allowable_peak_amplitude | -> check normal.fatigue | -> missing       |
      | 31250                 | 0.5                               | 1                     | 240                         | pass                    |                  |
      | 31251                 | 0.5                               | above 1               |                             | fail                    |                  |
      | 1e6                   | 0.5                               | 2                     | 120                         | fail                    |                  |
      | 62500                 | 1                                 | 1                     | 240                         | pass                    |                  |
      | 31250                 |                                   | unknown               |                             | undetermined            | allowable_damage |

  @clause-6.1
  Scenario: A damage sum above the guide value must be backed
    Then these variations hold:
      | service-strength.allowable_damage | changes                                      | -> condition       | -> refusal       |
      | 0.5                               |                                              | not: guide value   |                  |
      | 0.51                              |                                              | guide value is 0.5 |                  |
      | 1                                 | loading.normal = {amplitude: 99, cycles: 10} | not: guide value   |                  |
      | 1.01                              |                                              |                    | allowable_damage |

  @clause-6.2
  Scenario: The Gassner line runs through the life at the largest amplitude
    # 1,111,000 cycles × 0.5 / 0.04806205
    Then the plot "gassner" has a series "Gassner line" through (11557975, 200) within 0.01 %
    And the plot "gassner" has a series "Design S-N curve" through (2e6, 120) within 0.01 %
    And the plot "gassner" has a series "Spectrum" through (11000, 150)

  @clause-5.1
  Scenario: Twenty per cent more stress leaves a third of the life at a slope of 6
    # Grubišić, figure 5.2, prints 0.28, which belongs to a slope of 7.
    Given the changes service-strength.curve.slope = 6; service-strength.curve.knee_cycles = 1e6; loading.normal = {amplitude: 144, cycles: 10}
    Then "normal.life" is 334898 within 0.001 %

  @clause-1.1
  Scenario: The knee is an amplitude or a range
    Then these variations hold within 0.001 %:
      | service-strength.curve.knee_amplitude | service-strength.curve.knee_range | -> normal.damage | -> verdict   |
      |                                       | 240                               | 0.04806205       | pass         |
      |                                       |                                   | unknown          | undetermined |
    When "service-strength.curve.knee_range" is set to 240
    Then the check "input.knee" refuses the submission

  @clause-1.2
  Scenario: The largest stress stays within the range of the curve
    Given the changes material.yield_strength = 300; loading.normal = {amplitude: 100, mean: 0, cycles: 10}
    Then these variations hold:
      | changes                                                          | -> largest_stress | -> check scope.largest_stress | -> condition         |
      | loading.normal.mean = 200                                        | 300               | pass                          | not: no mean stress  |
      | loading.normal.mean = 201                                        | 301               | undetermined                  |                      |
      | loading.normal.mean = -201                                       | 301               | undetermined                  |                      |
      | loading.normal.mean =                                            | 100               | pass                          | no mean stress       |
      | loading.extremes = {max: 301, min: -100}                         | 301               | undetermined                  |                      |
      | loading.extremes = {max: 100, min: -301}                         | 301               | undetermined                  |                      |
      | loading.normal = {spectrum: [{amplitude: 50, mean: -900, cycles: 9}, {amplitude: 1, cycles: 1}]} | 950 | undetermined | no mean stress |
      | material.yield_strength =                                        |                   | undetermined                  |                      |

  @clause-1.2
  Scenario: A declared limit does not lift a nominal stress above the material's strength
    Given the changes service-strength.curve.highest_stress = 600; loading.normal = {amplitude: 100, mean: 450, cycles: 10}
    Then these variations hold:
      | material                                     | approach | -> stress_limit | -> verdict   | -> condition        |
      | {yield_strength: 300, tensile_strength: 500} | nominal  | 500             | undetermined |                     |
      | {yield_strength: 300}                        | nominal  | 300             | undetermined |                     |
      | {yield_strength: 700}                        | nominal  | 600             | pass         |                     |
      | {yield_strength: 300, tensile_strength: 700} | nominal  | 600             | pass         | bears it statically |
      | {group: grey-iron}                           | nominal  | 600             | pass         | bears it statically |
      | {yield_strength: 300, tensile_strength: 500} | notch    | 600             | pass         | bears it statically |

  @clause-1.2
  Scenario: The knee lies below the tensile strength
    Given "material" is set to {yield_strength: 300, tensile_strength: 500}
    Then these variations hold:
      | service-strength.curve.knee_amplitude | approach | -> check scope.knee |
      | 499                                   | nominal  | pass                |
      | 500                                   | nominal  | undetermined        |
      | 500                                   | notch    | not-applicable      |

  @clause-5.1
  Scenario: A fatigue limit is a condition
    Then these variations hold:
      | service-strength.miner | -> condition            |
      | original               | true fatigue limit      |
      | consistent             | true fatigue limit      |
      | haibach                | not: true fatigue limit |

  @clause-5.1
  Scenario: A vast number of cycles below the fatigue limit
    Given the changes service-strength.miner = original; service-strength.allowable_damage = 0.001; loading.normal = {amplitude: 12, cycles: 1e15}
    And the changes service-strength.curve.slope = 2; service-strength.curve.knee_cycles = 1e4
    Then "normal.utilisation" is 0.1

  @clause-6.1
  Scenario: A damage sum above 0.2 presumes a steady mean
    Then these variations hold:
      | service-strength.allowable_damage | changes                                      | -> condition     |
      | 0.2                               |                                              | not: at most 0.2 |
      | 0.201                             |                                              | at most 0.2      |
      | 1                                 | loading.normal = {amplitude: 99, cycles: 10} | not: at most 0.2 |

  @clause-1.1
  Scenario: A hot-spot stress
    # 1.67 × 200 − 0.67 × 150 = 233.5 MPa, so the damage is (116.75 / 120)⁵ / 2.
    Given the changes approach = hot-spot; thickness = 10
    And "loading.normal" is set to {cycles: 1e6, hot_spot: {method: a-fine-linear, path: [{distance: 4, max: 200, min: 0}, {distance: 10, max: 150, min: 0}]}}
    Then "normal.damage" is 0.4358612 within 0.0001 %
    And "largest_stress" is 233.5

  @clause-5.1
  Scenario: Corrosion leaves no fatigue limit
    Then these variations hold:
      | environment | service-strength.miner | -> check scope.fatigue_limit |
      | air         | original               | pass                         |
      | marine      | original               | undetermined                 |
      | corrosive   | consistent             | undetermined                 |
      | marine      | haibach                | not-applicable               |

  @clause-5.1
  Scenario: Welds and castings are pointed to the steeper slope
    Given "service-strength.miner" is set to haibach
    Then these variations hold:
      | weld              | material.group | -> note     |
      | none              | steel          | not: 2k − 2 |
      | {crack_site: toe} | steel          | 2k − 2      |
      | none              | nodular-iron   | 2k − 2      |

  @clause-4.1
  Scenario: No load gives no pass, and no stress is ignored
    Then these variations hold:
      | changes                                                     | -> verdict   | -> reason           |
      | loading =                                                   | undetermined | No load is given    |
      | loading =; service-strength.load_cases = []                 | undetermined | No load is given    |
      | loading =; service-strength.psd = {duration: 1 h}           | undetermined | psd.points          |
      | service-strength.psd = {duration: 1 h}                      | undetermined | psd.points          |
      | loading.normal = {history: [5, 5, 5]}                       | undetermined | No stress varies    |
      | loading.normal = {equivalent_range: 10}                     | undetermined | equivalent range    |
      | loading.shear = {amplitude: 1, cycles: 10}                  | undetermined | the shear stress    |
      | loading = {shear: {amplitude: 1, cycles: 10}}; service-strength.load_cases = [{shape: constant, peak_amplitude: 1, cycles: 1}] | undetermined | the shear stress |

  @clause-4.1
  Scenario: Loads that are not given add nothing
    # 0.03 MPa is a 4,000th of the knee: a damage of 0.04 / 4000⁵ / 2e6, and a utilisation of (4e-8)^0.2 / 4000.
    Given "loading" is left out
    Then these variations hold within 0.0001 %:
      | changes                                                                             | -> total_cycles | -> peak_amplitude | -> largest_stress | -> total_utilisation |
      | loading.normal = {amplitude: 0.03, cycles: 0.04}                                    | 0.04            | 0.03              | 0.03              | 8.286135e-6          |
      | service-strength.load_cases = [{shape: constant, peak_amplitude: 0.03, cycles: 0.04}] | 0.04          | 0.03              | 0.03              | 8.286135e-6          |
      | loading.normal = {history: [5, 5]}; service-strength.miner = haibach                |                 |                   | 0                 | 0                    |
