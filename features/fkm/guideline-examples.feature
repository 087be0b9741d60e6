@clause-6
Feature: Check values from the guideline's worked examples
  The figures are those of the 7th edition, as printed. Those that need its upper limit by yield, or the bonus for
  thin plates, are left out.

  Background:
    Given the standard "fkm@2012"
    And a location with:
      | fkm.proportional | true |

  Scenario: Example 6.1, a shaft shoulder
    Given the location has:
      | material                | {group: steel, yield_strength: 672, tensile_strength: 895} |
      | weld                    | none                                                       |
      | loading.normal          | {amplitude: 150, mean: 0, cycles: 1e7}                     |
      | loading.shear           | {amplitude: 80, mean: 50, cycles: 1e7}                     |
      | fkm.normal.notch_factor | 1.541                                                      |
      | fkm.shear.notch_factor  | 1.224                                                      |
      | fkm.roughness           | 1                                                          |
      | fkm.consequence         | mean                                                       |
      | fkm.inspected           | true                                                       |
    Then the values are within 0.2 %:
      | safety_factor                 | 1.25  |
      | normal.reversed_fatigue_limit | 261   |
      | shear.reversed_fatigue_limit  | 190   |
      | equivalent_mean               | 86.6  |
      | normal.mean_stress_factor     | 0.890 |
      | shear.mean_stress_factor      | 0.928 |
    And "normal.utilisation" is 0.81 within 0.005
    And "shear.utilisation" is 0.57 within 0.005
    And "combined.utilisation" is 0.99 within 0.005
    And the check "combined.fatigue" passes

  Scenario: Example 6.4, a welded bar under a spectrum
    Given the location has:
      | material            | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | thickness           | 20                                                         |
      | approach            | hot-spot                                                   |
      | weld                | {crack_site: toe}                                          |
      | fkm.normal.fat      | 100                                                        |
      | fkm.shear.fat       | 100                                                        |
      | fkm.residual_stress | low                                                        |
      | fkm.miner_rule      | consistent                                                 |
      | fkm.consequence     | moderate                                                   |
      | fkm.inspected       | true                                                       |
    And the normal spectrum:
      | amplitude | ratio        | cycles |
      | 129.6     | 0.3333333333 | 2      |
      | 123.12    | 0.3333333333 | 16     |
      | 110.16    | 0.3333333333 | 280    |
      | 93.96     | 0.3333333333 | 2720   |
      | 74.52     | 0.3333333333 | 20000  |
      | 55.08     | 0.3333333333 | 92000  |
      | 35.64     | 0.3333333333 | 280000 |
      | 16.2      | 0.3333333333 | 604982 |
    And the shear spectrum:
      | amplitude | ratio        | cycles |
      | 10        | 0.3333333333 | 2      |
      | 9.5       | 0.3333333333 | 16     |
      | 8.5       | 0.3333333333 | 280    |
      | 7.25      | 0.3333333333 | 2720   |
      | 5.75      | 0.3333333333 | 20000  |
      | 4.25      | 0.3333333333 | 92000  |
      | 2.75      | 0.3333333333 | 280000 |
      | 1.25      | 0.3333333333 | 604982 |
    Then the values are within 0.1 %:
      | safety_factor                    | 1     |
      | normal.variable_amplitude_factor | 5.84  |
      | shear.variable_amplitude_factor  | 6.714 |
      | normal.mean_stress_factor        | 0.705 |
      | shear.mean_stress_factor         | 0.811 |

  Scenario: Examples 6.4 and 6.6, the rule for welds
    The amplitudes are chosen to give the single utilisations that the examples print. Those are rounded: the first
    row's give 0.474.

    Given the location has:
      | material         | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | thickness        | 20                                                         |
      | weld             | {crack_site: toe}                                          |
      | fkm.consequence  | moderate                                                   |
      | fkm.inspected    | true                                                       |
      | fkm.normal.fat   | 100                                                        |
      | loading.normal   | {mean: 0, cycles: 1e8}                                     |
      | fkm.parallel.fat | 100                                                        |
      | loading.parallel | {mean: 0, cycles: 1e8}                                     |
      | fkm.shear.fat    | 100                                                        |
      | loading.shear    | {mean: 0, cycles: 1e8}                                     |
    Then these variations hold:
      | case                | loading.normal.amplitude | loading.parallel.amplitude | loading.shear.amplitude | fkm.parallel.phase | -> combined.utilisation | -> check combined.fatigue |
      | 0.471, 0.087, 0.034 | 17.3518                  | 3.20511                    | 0.777419                | in-phase           | 0.473 within 0.0015     | pass                      |
      | 0.563, 0.089, 0.021 | 20.7411                  | 3.27879                    | 0.48017                 | in-phase           | 0.564 within 0.0005     | pass                      |
      | 0.81, 0.38, 0.41    | 29.8407                  | 13.9993                    | 9.37475                 | in-phase           | 1.06 within 0.005       | fail                      |
      | -0.43, 0.25, 0.34   | 15.8413                  | 9.21008                    | 7.77419                 | opposed            | 0.57 within 0.005       | pass                      |
