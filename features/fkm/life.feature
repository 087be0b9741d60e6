@clause-4.4.3
Feature: Finite life and spectra
  Expected values are worked from the formulas, apart from the rules.

  Background:
    Given a location with:
      | material                | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | weld                    | none                                                       |
      | loading.normal          | {amplitude: 50, mean: 0, cycles: 1e7}                      |
      | fkm.roughness           | 1                                                          |
      | fkm.coating_factor      | 1                                                          |
      | fkm.normal.notch_factor | 1                                                          |

  Scenario: Constant amplitude
    Given the standard "fkm@2003"
    And the location has:
      | loading.shear          | {amplitude: 10, mean: 0, cycles: 1e7} |
      | fkm.shear.notch_factor | 1                                     |
    Then these variations hold within 0.001 %:
      | material.group   | loading.normal.cycles | loading.shear.cycles | -> normal.variable_amplitude_factor | -> shear.variable_amplitude_factor |
      | steel            | 100000                | 100000               | 1.58489                             | 1.33352                            |
      | steel            | 990000                | 990000               | 1.00201                             | 1.00126                            |
      | steel            | 1e6                   | 1e6                  | 1                                   | 1                                  |
      | steel            | 1.01e6                | 1.01e6               | 1                                   | 1                                  |
      | steel            | 1e9                   | 1e9                  | 1                                   | 1                                  |
      | aluminium        | 100000                | 100000               | 1.58489                             | 1.33352                            |
      | aluminium        | 1.01e6                | 1.01e6               | 0.999337                            | 0.999602                           |
      | aluminium        | 9.9e7                 | 9.9e7                | 0.736135                            | 0.832098                           |
      | aluminium        | 1e8                   | 1e8                  | 0.735642                            | 0.831764                           |
      | aluminium        | 1e9                   | 1e9                  | 0.735642                            | 0.831764                           |
      | cast-aluminium   | 1e7                   | 1e7                  | 0.857696                            | 0.912011                           |
      | austenitic-steel | 1e7                   | 1e7                  | 0.857696                            | 0.912011                           |
      | stainless-steel  | 1e7                   | 1e7                  | 1                                   | 1                                  |

  Scenario: Life, damage and utilisation
    With the safety factor of 1.5 the knee lies at 153 MPa for steel and 102 MPa for aluminium.

    Given the standard "fkm@2003"
    Then these variations hold within 0.001 %:
      | material.group | loading.normal.amplitude | loading.normal.cycles | -> normal.life | -> normal.damage | -> normal.utilisation | -> check normal.fatigue |
      | steel          | 153                      | 1e7                   | unlimited      | 0                | 1                     | pass                    |
      | steel          | 153.1                    | 1e7                   | 996738         | 10.0327          | 1.00065               | fail                    |
      | steel          | 170                      | 500000                | 590490         | 0.846754         | 0.967278              | pass                    |
      | aluminium      | 90                       | 5e6                   | 6.5368e6       | 0.764901         | 0.982291              | pass                    |
      | aluminium      | 75                       | 1e9                   | unlimited      | 0                | 0.999527              | pass                    |
      | aluminium      | 103                      | 1e6                   | 952390         | 1.04999          | 1.0098                | fail                    |
    And "normal.design_strength" is 306

  Scenario: The upper limit by yield
    Given the standard "fkm@2003"
    Then these variations hold within 0.001 %:
      | loading.normal.mean | loading.normal.cycles | -> normal.fatigue_strength | -> normal.utilisation | -> normal.mean_capped_utilisation | -> note            |
      | 0                   | 500000                | 263.626                    | 0.284494              |                                   | not: yield governs |
      | 0                   | 470000                | 266.25                     | 0.28169               | 0.28169                           | yield governs      |
      | 50                  | 10000                 | 266.25                     | 0.28169               | 0.303803                          | 7th edition        |

  Scenario: Both Miner rules in the 5th edition
    Given the standard "fkm@2003"
    And the location has:
      | loading.normal | {spectrum: [{amplitude: 100, mean: 0, cycles: 1000}, {amplitude: 70, mean: 0, cycles: 40000}, {amplitude: 45, mean: 0, cycles: 1.5e6}, {amplitude: 25, mean: 0, cycles: 28459000}]} |
    Then these variations hold within 0.005 %:
      | fkm.miner_rule | -> normal.variable_amplitude_factor | -> normal.spectrum_factor |
      |                | 1.3668                              | 474.73                    |
      | consistent     | 1.8763                              |                           |

  Scenario: Both Miner rules in the 6th edition
    Given the standard "fkm@2012"
    And the location has:
      | loading.normal | {spectrum: [{amplitude: 100, mean: 0, cycles: 1000}, {amplitude: 70, mean: 0, cycles: 40000}, {amplitude: 45, mean: 0, cycles: 1.5e6}, {amplitude: 25, mean: 0, cycles: 28459000}]} |
    Then these variations hold within 0.005 %:
      | fkm.miner_rule | -> normal.variable_amplitude_factor | -> normal.spectrum_factor |
      |                | 1.4664                              | 474.73                    |
      | consistent     | 1.876                               |                           |

  Scenario: The effective damage sum by material
    Given the standard "fkm@2003"
    And the location has:
      | loading.normal | {spectrum: [{amplitude: 100, mean: 0, cycles: 1000}, {amplitude: 70, mean: 0, cycles: 40000}, {amplitude: 45, mean: 0, cycles: 1.5e6}, {amplitude: 25, mean: 0, cycles: 28459000}]} |
    Then these variations hold within 0.005 %:
      | changes                                                    | -> normal.variable_amplitude_factor | -> assumption                 |
      | material.group = nodular-iron                              | 1.73726                             |                               |
      | material.group = aluminium; fkm.miner_rule = consistent    | 1.3668                              | elementary Miner rule is used |
      | loading.normal.repeats = 1000                              | 1                                   |                               |
      | loading.normal.repeats = 1000; fkm.miner_rule = consistent | 1                                   |                               |
      | loading.normal.repeats = 1000; material.group = aluminium  | 0.735642                            |                               |

  Scenario: In the 6th edition the damage sum lies between its least value and 1
    Given the standard "fkm@2012"
    Then these variations hold within 0.001 %:
      | loading.normal                                                                                   | -> normal.variable_amplitude_factor |
      | {spectrum: [{amplitude: 100, mean: 0, cycles: 10000}, {amplitude: 10, mean: 0, cycles: 100000}]} | 2.51184                             |
      | {spectrum: [{amplitude: 100, mean: 0, cycles: 10000}, {amplitude: 10, mean: 0, cycles: 1e6}]}    | 2.29047                             |
      | {spectrum: [{amplitude: 100, mean: 0, cycles: 10000}, {amplitude: 10, mean: 0, cycles: 1e8}]}    | 1.93707                             |

  Scenario: Steps are converted to the stress ratio of the largest, and sorted again
    M is 0.3.

    Given the standard "fkm@2003"
    And the location has:
      | material | {group: aluminium, yield_strength: 300, tensile_strength: 340} |
    Then these variations hold within 0.001 %:
      | loading.normal                                                                                                                         | -> normal.amplitude | -> normal.mean | -> normal.spectrum_factor | -> normal.damage |
      | {spectrum: [{amplitude: 100, mean: 0, cycles: 100000}, {amplitude: 90, mean: 180, cycles: 100000}]}                                    | 127.636             | 0              | 1.54415                   | 3.01764          |
      | {spectrum: [{amplitude: 100, mean: 100, cycles: 100000}, {amplitude: 50, mean: 0, cycles: 100000}]}                                    | 100                 | 100            | 1.98331                   |                  |
      | {spectrum: [{amplitude: 100, mean: -100, cycles: 100000}, {amplitude: 80, mean: 0, cycles: 100000}]}                                   | 114.286             | -114.286       |                           |                  |
      | {spectrum: [{amplitude: 500, mean: 0, cycles: 0}, {amplitude: 20, mean: 0, cycles: 100000}, {amplitude: 10, mean: 0, cycles: 100000}]} | 20                  | 0              | 1.93939                   | 0                |
      | {spectrum: [{amplitude: 100, mean: 0, cycles: 100000}, {amplitude: 90, cycles: 1e5}]}                                                  | 100                 | unknown        | 1.25747                   |                  |

  Scenario: A counted history
    Given the standard "fkm@2003"
    And the location has:
      | loading.normal | {history: [-100, 100, -50, 50, -100], repeats: 1e5} |
    Then "normal.required_cycles" is 2e5
    And "normal.spectrum_factor" is 1.93939 within 0.001 %
    And the verdict is pass

  Scenario: A constant stress beside a varying one does no fatigue damage
    Given the standard "fkm@2003"
    And the location has:
      | loading.shear          | {max: 40, min: 40, cycles: 1e7} |
      | fkm.shear.notch_factor | 1                               |
    Then "shear.utilisation" is 0
    And "normal.effective_mean" is 69.282 within 0.001 %
    And the verdict is pass

  Scenario: Near the knee
    At a yield strength of 306 MPa the upper limit equals the fatigue limit of 229.5 MPa.

    Given the standard "fkm@2003"
    Then these variations hold within 0.001 %:
      | changes                                                                                                       | -> normal.life | -> normal.damage | -> note            |
      | material.group = aluminium; loading.normal.amplitude = 99                                                     | 1.56486e+06    |                  |                    |
      | loading.normal = {spectrum: [{amplitude: 153, mean: 0, cycles: 1e6}, {amplitude: 100, mean: 0, cycles: 1e6}]} |                | 0                |                    |
      | material.yield_strength = 306                                                                                 | unlimited      |                  | not: yield governs |

  Scenario: Constant stresses do not count, however the rest is scaled
    Given the standard "fkm@2003"
    And the changes fkm.shear.notch_factor = 1; fkm.proportional = true
    Then these variations hold within 0.001 %:
      | loading.shear                                                                      | -> shear.required_cycles | -> shear.amplitude | -> shear.unlimited_life_utilisation | -> shear.variable_amplitude_factor | -> combined.utilisation |
      | {max: 0, min: 0, cycles: 5}                                                        | 0                        |                    | 0                                   | 1                                  | 0.326797                |
      | {amplitude: 0.01, mean: 0, cycles: 0.01}                                           | 0.01                     | 0.01               |                                     |                                    |                         |
      | {spectrum: [{amplitude: 10, mean: 0, cycles: 2e4}, {max: 5, min: 5, cycles: 1e6}]} | 2e4                      | 10                 |                                     |                                    |                         |
