@clause-5
Feature: Monte Carlo form of the two-stage model
  The figures come from a separate simulation with 400,000 draws of another generator. The tolerances are about three
  standard errors of 10,000 draws.

  Background: A longitudinal attachment on S355, as welded
    Given the standard "two-stage@1"
    And a location with:
      | thickness       | 8                                                                                            |
      | material        | {group: steel, elastic_modulus: 210000, brinell_hardness: 161, cyclic: {estimate: hardness}} |
      | weld            | {crack_site: toe, treatment: as-welded}                                                      |
      | geometry        | {attachment_length: 104, attachment_thickness: 8, width: 50, toe_angle: 45}                  |
      | loading.normal  | {range: 200, ratio: 0.1, cycles: 100000}                                                     |
      | two-stage       | {attachment: longitudinal, notch_factor: 3.33, residual_stress: 103.3}                       |
      | two-stage.paris | {constant: 5e-12, exponent: 3, rate_unit: m/cycle, intensity_unit: MPa*m^0.5}                |
    And "two-stage.monte_carlo.hardness_deviation" is set to 18.27

  Scenario: As welded
    Then "normal.draws" is 10000
    And "normal.monte_carlo.low_life" is 79470 within 4 %
    And "normal.monte_carlo.median_life" is 204600 within 3 %
    And "normal.monte_carlo.high_life" is 1457000 within 10 %
    And "normal.monte_carlo.share_failed" is 0.115 within 0.012
    And "normal.monte_carlo.mean_strength" is 93.6 within 1 %
    And "normal.monte_carlo.characteristic_strength" is 53.8 within 2 %
    And a note mentions "of the draws fails"
    And an assumption mentions "are dropped"

  Scenario: Treated by HFMI
    Given the changes weld.treatment = hfmi; material.brinell_hardness = 222; two-stage.notch_factor = 2.64; two-stage.residual_stress = -37.7; two-stage.monte_carlo.hardness_deviation = 34.56
    Then "normal.monte_carlo.mean_strength" is 183.0 within 1 %
    And "normal.monte_carlo.characteristic_strength" is 119.4 within 2 %

  Scenario: Without scatter every draw has the deterministic life
    Given "two-stage.monte_carlo" is set to {draws: 100, hardness_deviation: 0, notch_factor_variation: 0, residual_stress_variation: 0, initial_depth_variation: 0, paris_variation: 0}
    Then "normal.monte_carlo.low_life" is 168810.3 within 0.001 %
    And "normal.monte_carlo.high_life" is 168810.3 within 0.001 %
    And "normal.monte_carlo.share_failed" is 0

  Scenario: What the simulation needs
    Then these variations hold:
      | changes                                                                          | -> normal.monte_carlo.median_life | -> note             |
      | two-stage.monte_carlo =                                                          | unknown                           | not: draws          |
      | two-stage.monte_carlo = {seed: 1}                                                | unknown                           | hardness_deviation  |
      | two-stage.monte_carlo = {draws: 100}                                             | unknown                           | hardness_deviation  |
      | material.cyclic.strength_coefficient = 900                                       | unknown                           | each drawn hardness |
      | material.cyclic.fatigue_strength_coefficient = 900                               | unknown                           | each drawn hardness |
      | material.cyclic.ductility_coefficient = 0.5                                      | unknown                           | each drawn hardness |
      | material.cyclic.estimate = uniform-material-law; material.tensile_strength = 575 | unknown                           | each drawn hardness |
