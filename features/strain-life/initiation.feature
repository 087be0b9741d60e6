@clause-2 @clause-3.1 @clause-3.2
Feature: Local strain and life to crack initiation
  Scenarios tagged as cases come from the pole plate thesis, recomputed without its rounding slips.
  The other figures were computed separately from the formulas.

  Background: The pole shoe of a hydrogenerator at runaway speed
    Given the standard "strain-life@1"
    And a location with:
      | approach        | local                                                                                                                                                                                  |
      | weld            | none                                                                                                                                                                                   |
      | material        | {group: steel, elastic_modulus: 210000, poisson_ratio: 0.3}                                                                                                                            |
      | material.cyclic | {strength_coefficient: 1122, hardening_exponent: 0.15, fatigue_strength_coefficient: 1020, fatigue_strength_exponent: -0.087, ductility_coefficient: 0.572, ductility_exponent: -0.58} |
      | loading.normal  | {max: 669, min: 0, cycles: 1000}                                                                                                                                                       |
      | strain-life     | {model: smith-watson-topper, surface_factor: 1, required_life_factor: 20}                                                                                                              |

  @case-pole-shoe-initiation
  Scenario: The pole shoe
    Given the location has:
      | approach                 | nominal                                                                                                                                                                                |
      | material.elastic_modulus | 210000                                                                                                                                                                                 |
      | material.cyclic          | {strength_coefficient: 1122, hardening_exponent: 0.15, fatigue_strength_coefficient: 1020, fatigue_strength_exponent: -0.087, ductility_coefficient: 0.572, ductility_exponent: -0.58} |
      | strain-life.notch_factor | 1                                                                                                                                                                                      |
      | loading.normal           | {max: 669, min: 0, cycles: 1000}                                                                                                                                                       |
    Then the values are within 0.001 %:
      | normal.local_max            | 456.581     |
      | normal.first_loading_strain | 0.004667831 |
      | normal.local_range          | 627.458     |
      | normal.local_min            | -170.877    |
      | normal.morrow.life          | 189726.8    |
      | normal.swt.life             | 94186.7     |
      | normal.spread               | 2.014369    |
    And the column "normal.strain_amplitude" is 0.001698315 within 0.001 %
    And the column "normal.local_mean" is 142.852 within 0.001

  @case-neuber-hole-pulsating
  Scenario: A plate with a hole under pulsating load
    Given the location has:
      | approach                 | nominal                                                                                                                                                                            |
      | material.elastic_modulus | 206000                                                                                                                                                                             |
      | material.cyclic          | {strength_coefficient: 1750, hardening_exponent: 0.11, fatigue_strength_coefficient: 1400, fatigue_strength_exponent: -0.1, ductility_coefficient: 0.6, ductility_exponent: -0.55} |
      | strain-life.notch_factor | 2.8                                                                                                                                                                                |
      | loading.normal           | {max: 700, min: 300, cycles: 1000}                                                                                                                                                 |
    Then the values are within 0.001 %:
      | normal.local_max            | 1076.749   |
      | normal.first_loading_strain | 0.01731931 |
      | normal.local_range          | 1113.804   |
      | normal.local_min            | -37.05523  |
      | normal.morrow.life          | 33600.93   |
      | normal.swt.life             | 7900.345   |
      | normal.spread               | 4.253097   |
    And the column "normal.strain_amplitude" is 0.002733569 within 0.001 %
    And the column "normal.local_mean" is 519.8467 within 0.001

  @case-neuber-hole-reversed
  Scenario: A plate with a hole under reversed load
    Given the location has:
      | approach                 | nominal                                                                                                                                                                              |
      | material.elastic_modulus | 200000                                                                                                                                                                               |
      | material.cyclic          | {strength_coefficient: 1344, hardening_exponent: 0.18, fatigue_strength_coefficient: 1227, fatigue_strength_exponent: -0.095, ductility_coefficient: 1.0, ductility_exponent: -0.66} |
      | strain-life.notch_factor | 2.7                                                                                                                                                                                  |
      | loading.normal           | {max: 300, min: -300, cycles: 1000}                                                                                                                                                  |
    Then the values are within 0.001 %:
      | normal.local_max            | 499.1651    |
      | normal.first_loading_strain | 0.006571973 |
      | normal.local_range          | 998.3303    |
      | normal.local_min            | -499.1651   |
      | normal.morrow.life          | 2304.851    |
      | normal.swt.life             | 2792.145    |
      | normal.spread               | 1.211421    |
    And the column "normal.strain_amplitude" is 0.006571973 within 0.001 %
    And the column "normal.local_mean" is 0.0 within 0.001

  @case-neuber-hole-mean
  Scenario: A plate with a hole and a mean stress
    Given the location has:
      | approach                 | nominal                                                                                                                                                                              |
      | material.elastic_modulus | 200000                                                                                                                                                                               |
      | material.cyclic          | {strength_coefficient: 1344, hardening_exponent: 0.18, fatigue_strength_coefficient: 1227, fatigue_strength_exponent: -0.095, ductility_coefficient: 1.0, ductility_exponent: -0.66} |
      | strain-life.notch_factor | 2.7                                                                                                                                                                                  |
      | loading.normal           | {max: 300, min: -100, cycles: 1000}                                                                                                                                                  |
    Then the values are within 0.001 %:
      | normal.local_max            | 499.1651    |
      | normal.first_loading_strain | 0.006571973 |
      | normal.local_range          | 828.6066    |
      | normal.local_min            | -329.4415   |
      | normal.morrow.life          | 11525.86    |
      | normal.swt.life             | 11249.5     |
      | normal.spread               | 1.024566    |
    And the column "normal.strain_amplitude" is 0.003519161 within 0.001 %
    And the column "normal.local_mean" is 84.86183 within 0.001

  @case-morrow-direct
  Scenario: Local strain and mean stress are given
    Given the location has:
      | material.elastic_modulus | 206000                                                                                                                                                                             |
      | material.cyclic          | {strength_coefficient: 1750, hardening_exponent: 0.11, fatigue_strength_coefficient: 1400, fatigue_strength_exponent: -0.1, ductility_coefficient: 0.6, ductility_exponent: -0.55} |
      | strain-life.local        | {strain_amplitude: 0.00274, mean_stress: 519}                                                                                                                                      |
    Then "normal.morrow.life" is 33405.86 within 0.001 %
    And "normal.swt.life" is 7852.358 within 0.001 %
    And a condition mentions "local strains and mean stress given"

  Scenario: Given strains need their mean stress, and one kind of cycle
    Then these variations hold:
      | strain-life.local                         | changes                                         | -> verdict   | -> missing             | -> reason          |
      | {strain_amplitude: 0.002}                 |                                                 | undetermined | local.mean_stress      |                    |
      | {mean_stress: 0}                          |                                                 | undetermined | local.strain_amplitude |                    |
      | {strain_amplitude: 0.002, mean_stress: 0} | loading.normal = {history: [0, 669, 0, 300, 0]} | undetermined |                        | describe one cycle |

  Scenario: Compression lengthens the life only on request
    Then these variations hold within 0.001 %:
      | loading.normal.max | loading.normal.min | strain-life.compression_credit | -> normal.local_max | -> normal.morrow.life | -> normal.swt.life |
      | 0                  | -669               |                                | 170.877             | 409544.1              | 400011.7           |
      | 0                  | -669               | true                           | 170.877             | 979115.6              | 7339936            |
      | -500               | -669               | true                           | -287.5878           | 4.843192e13           | unlimited          |
      | 669                | 0                  | true                           | 456.581             | 189726.8              | 94186.7            |

  Scenario: Speed, notch and surface all raise the elastic stress
    Then these variations hold within 0.001 %:
      | loading.normal.max | changes                                                        | -> normal.life |
      | 446                | strain-life.surface_factor = 1.5                               | 94186.7        |
      | 446                | strain-life.notch_factor = 1.5                                 | 94186.7        |
      | 167.25             | strain-life.rotor = {reference_speed: 290 rpm, speed: 580 rpm} | 94186.7        |
      | 669                | strain-life.rotor = {speed: 580 rpm}                           | unknown        |
      | 669                | strain-life.rotor = {reference_speed: 580 rpm}                 | unknown        |

  Scenario: In a spectrum every cycle hangs from the highest local stress
    Given the normal spectrum, repeated 10 times:
      | max | min | cycles |
      | 669 | 0   | 100    |
      | 400 | 0   | 10000  |
    Then "normal.damage" is 0.1146111 within 0.001 %
    And "normal.morrow.life" is 3595682 within 0.001 %
    And an assumption mentions "order of the cycles"

  Scenario: The extremes of the whole life set the highest local stress
    Given "loading.normal.max" is set to 400
    Then these variations hold within 0.001 %:
      | loading.extremes      | -> normal.local_max | -> normal.life |
      | {max: 669, min: 0}    | 456.581             | 961594.6       |
      | {max: 400, min: -900} | 393.57              | 1948920        |

  Scenario: A tiny strain has a very long life, and at last an unlimited one
    Given "strain-life.model" is set to morrow
    Then these variations hold within 0.001 %:
      | loading.normal                     | -> normal.life |
      | {max: 0.1, min: -0.1, cycles: 1}   | 5.954346e45    |
      | {max: 0.01, min: -0.01, cycles: 1} | unlimited      |

  Scenario: A load beyond the curve is a static failure
    Then these variations hold:
      | changes                                                                                    | -> check normal.first_loading | -> verdict |
      | strain-life.local = {strain_amplitude: 0.5768, mean_stress: 0}; strain-life.model = morrow | pass                   | fail       |
      | strain-life.local = {strain_amplitude: 0.5769, mean_stress: 0}                             | fail                   | fail       |
      | strain-life.local = {strain_amplitude: 0.00001, mean_stress: 1019}                         | pass                   |            |
      | strain-life.local = {strain_amplitude: 0.00001, mean_stress: 1020}                         | fail                   | fail       |
      | loading.normal = {max: -10990, min: -11000, cycles: 1}                                     | pass                   |            |
      | loading.normal = {max: -11490, min: -11500, cycles: 1}                                     | fail                   | fail       |
