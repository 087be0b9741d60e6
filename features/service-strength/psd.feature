@clause-8
Feature: Damage from a power spectral density
  Two bands on FAT 90 with one slope of 3, for an hour.

  Background:
    Given the standard "service-strength@1"
    And a location with:
      | material         | {group: steel, yield_strength: 355} |
      | service-strength | {curve: {knee_range: 90, knee_cycles: 2e6, slope: 3, ratio: -1, basis: characteristic}, mean_stress: {sensitivity: 0}, allowable_damage: 0.5, psd: {duration: 1 h}} |
    And the list "service-strength.psd.points":
      | frequency | density |
      | 10        | 40      |
      | 20        | 40      |
      | 20        | 0       |
      | 80        | 0       |
      | 80        | 5       |
      | 100       | 5       |

  @clause-8.1 @clause-8.2
  Scenario: The narrow band is the default
    Then the values are within 0.001 %:
      | psd.rms            | 22.36068   |
      | psd.crossing_rate  | 42.58325   |
      | psd.peak_rate      | 86.27078   |
      | psd.irregularity   | 0.4936     |
      | psd.damage         | 0.03535982 |
      | total_damage       | 0.03535982 |
      | psd.peak_amplitude | 109.2710   |
    And the check "spectrum.fatigue" passes
    And a condition mentions "stationary and Gaussian"

  @clause-8.3
  Scenario: Dirlik
    Given "service-strength.psd.method" is set to dirlik
    Then the values are within 0.001 %:
      | dirlik.first_weight      | 0.1674139  |
      | dirlik.second_weight     | 0.5405616  |
      | dirlik.third_weight      | 0.2920245  |
      | dirlik.rayleigh_scale    | 0.3210514  |
      | dirlik.exponential_scale | 0.2092674  |
      | total_damage             | 0.02237648 |
    And an assumption mentions "no bound"

  @clause-8.3
  Scenario: Dirlik gives way to the narrow band where the band is narrow
    Given "service-strength.psd" is set to {duration: 1 h, method: dirlik, points: [{frequency: 100, density: 100}, {frequency: 101, density: 100}]}
    Then "total_damage" is 0.007464213 within 0.001 %
    And no assumption mentions "no bound"

  @clause-8.2
  Scenario: With a knee, a mean, and other loads
    # In compression throughout, every amplitude counts half: an eighth of the damage.
    Then these variations hold within 0.001 %:
      | changes                                                     | -> total_damage | -> largest_stress | -> verdict   |
      | service-strength.miner = haibach                            | 0.02903929      | 109.2710          | pass         |
      | service-strength.psd.duration = 15 h                        | 0.5303973       |                   | fail         |
      | service-strength.psd.duration = 0.036 s                     | 3.535982e-7     | 67.08204          | pass         |
      | service-strength.psd.mean = -400; service-strength.mean_stress.sensitivity = 0.5 | 0.004419978 | 509.2710 | undetermined |
      | service-strength.mean_stress.sensitivity = 0.5              | unknown         |                   | undetermined |
      | loading.normal = {range: 90, cycles: 1e6}                   | 0.5353598       |                   | fail         |
      | service-strength.load_cases = [{shape: constant, peak_amplitude: 45, cycles: 2e5}] | 0.1353598 |      | pass         |

  @clause-8.1
  Scenario: A density that cannot be used
    Then these variations hold:
      | service-strength.psd.points                                 | -> verdict   | -> reason        |
      | [{frequency: 20, density: 1}, {frequency: 10, density: 1}]  | undetermined | must rise        |
      | [{frequency: 10, density: 0}, {frequency: 20, density: 0}]  | undetermined | encloses no area |
      | [{frequency: 10, density: 9}]                               | undetermined | encloses no area |
      | []                                                          | undetermined | encloses no area |

  @clause-3.2
  Scenario: The mean moves the largest amplitude
    # 109.2710 + 0.2 × 50
    Given the changes service-strength.psd.mean = 50; service-strength.mean_stress = {sensitivity: 0.2, above_half: flat}
    Then "peak_amplitude" is 119.2710 within 0.001 %

  @clause-8.2
  Scenario: Every cycle of a faint vibration counts
    # 100 to 141 Hz has an irregularity factor of 0.982, with 121.08 crossings and 123.35 peaks a second.
    Given "service-strength.psd.points" is set to [{frequency: 100, density: 0.01}, {frequency: 141, density: 0.01}]
    Then these variations hold within 0.001 %:
      | service-strength.psd.method | -> total_cycles | -> assumption |
      | narrow-band                 | 435887.5        | not: no bound |
      | dirlik                      | 444076.9        | no bound      |

  @clause-8.3
  Scenario: Dirlik holds up to an irregularity factor of 0.99
    Given "service-strength.psd.method" is set to dirlik
    Then these variations hold:
      | service-strength.psd.points | -> psd.irregularity | -> assumption |
      | [{frequency: 100, density: 1}, {frequency: 128.30284534690676, density: 1}] | 0.99 | no bound |
      | [{frequency: 100, density: 1}, {frequency: 128.2, density: 1}] | above 0.99 | not: no bound |

  @clause-8.2
  Scenario: The spectrum ends at 16 times the root mean square
    # That is a range of 715.5 MPa.
    Given "service-strength.miner" is set to original
    Then these variations hold:
      | service-strength.psd.method | service-strength.curve.knee_range | -> service_life |
      | narrow-band                 | 715                               | below 1e100     |
      | narrow-band                 | 716                               | unlimited       |
      | dirlik                      | 715                               | below 1e100     |
      | dirlik                      | 716                               | unlimited       |
