@clause-1 @clause-2 @clause-3 @clause-4
Feature: Initiation plus growth at a welded attachment
  The inputs are those of Fuštar's test series. The lives were computed separately, since the thesis's own tables count
  reversals as cycles and drop the plastic strain.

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

  @case-initiation-standard-S355-LA-AW @case-initiation-standard-S355-TA-HFMI @case-initiation-standard-S690-LA-HFMI
  Scenario: Initiation
    Then these variations hold within 0.001 %:
      | case         | material.brinell_hardness | two-stage.notch_factor | two-stage.residual_stress | loading.normal.range | -> normal.local_max | -> normal.local_range | -> normal.local_mean | -> normal.strain_amplitude | -> normal.initiation_life |
      | S355-LA-AW   | 161                       | 3.33                   | 103.3                     | 200                  | 416.6228            | 570.599               | 131.3233             | 0.001850837                | 100636.5                  |
      | S355-TA-HFMI | 222                       | 1.94                   | -144                      | 240                  | 350.2616            | 462.6118              | 118.9557             | 0.001115732                | 1.217574e7                |
      | S690-LA-HFMI | 325                       | 2.64                   | -238.33                   | 75                   | -18.33              | 197.9992              | -117.3296            | 0.0004714305               | 3.059394e13               |

  @case-propagation-LA @case-propagation-TA
  Scenario: Growth
    Then these variations hold within 0.001 %:
      | changes                                                                                     | -> magnification_coefficient | -> magnification_exponent | -> normal.propagation_life |
      |                                                                                             | 0.90753                      | -0.26945                  | 68173.8                    |
      | weld.treatment = hfmi                                                                       | 0.90753                      | -0.26945                  | 68173.8                    |
      | two-stage.attachment = transverse; two-stage.weld_legs = {attachment: 7, plate: 7}          | 0.7731453                    | -0.2510016                | 113157.4                   |
      | two-stage.attachment = transverse; two-stage.weld_legs = {attachment: 4, plate: 6}          | 0.799375                     | -0.21775                  | 120556.2                   |
      | geometry.toe_angle = 35; geometry.attachment_thickness = 12                                 | 0.8211022                    | -0.2238481                | 110251.4                   |
      | two-stage.initial_depth = 0.1; two-stage.final_depth = 7.9; two-stage.geometry_factor = 1.2 |                              |                           | 91251.51                   |

  Scenario: The total decides no verdict, and comes with its warning
    Then "normal.life" is 168810.3 within 0.001 %
    And "normal.damage" is 0.592381 within 0.001 %
    And the location's verdict is undetermined
    And a note mentions "4 to 33 times unsafe for transverse attachments"
    And these variations hold:
      | changes                                          | -> note                    |
      | loading.normal.cycles = 168000                   | not: is shorter than       |
      | loading.normal.cycles = 169000                   | is shorter than            |
      | material.cyclic.ductility_exponent = -0.9        | must not be used here      |
      | material.cyclic.fatigue_strength_exponent = -0.1 | must not be used here      |
      |                                                  | not: must not be used here |

  Scenario: A Paris constant without its units is refused here too
    Given "two-stage.paris.rate_unit" is left out
    Then the submission is refused mentioning "both its units"

  Scenario: The limits of the model
    Then these variations hold:
      | changes                                           | -> normal.life | -> note                       |
      | loading.normal = {history: [0, 200, 0, 100, 0]}   | unknown        | constant amplitude only       |
      | approach = local                                  | unknown        | nominal stress                |
      | weld = none                                       | unknown        | weld toe                      |
      | weld.crack_site = root                            | unknown        | weld toe                      |
      | weld.treatment = ground                           | unknown        | as welded or treated by HFMI  |
      | material.group = aluminium                        | unknown        | structural steel              |
      | weld.load_carrying = true                         | unknown        | carry no load                 |
      | loading.normal = {max: 0, min: -200, cycles: 1}   | unknown        | reaches tension               |
      | two-stage.final_depth = 8                         | unknown        | within the plate              |
      | two-stage.initial_depth = 5                       | unknown        | within the plate              |
      | weld.load_carrying = false                        | above 1        |                               |
      | loading.normal = {max: 0.5, min: -200, cycles: 1} | above 1        |                               |
      | geometry.attachment_length = 39.9                 | unknown        | longitudinal attachment needs |
      | geometry.attachment_length = 40                   | above 1        |                               |
      | geometry.attachment_length = 320                  | above 1        |                               |
      | geometry.attachment_length = 321                  | unknown        | longitudinal attachment needs |
      | geometry.width = 19.9                             | unknown        | longitudinal attachment needs |
      | geometry.width = 20                               | above 1        |                               |
      | geometry.width = 320                              | above 1        |                               |
      | geometry.width = 321                              | unknown        | longitudinal attachment needs |
      | geometry.toe_angle = 30.1                         | unknown        | longitudinal attachment needs |
      | geometry.toe_angle = 30.15                        | above 1        |                               |
      | geometry.toe_angle = 59.85                        | above 1        |                               |
      | geometry.toe_angle = 59.9                         | unknown        | longitudinal attachment needs |
      | geometry.attachment_thickness = 1.9               | unknown        | longitudinal attachment needs |
      | geometry.attachment_thickness = 2                 | above 1        |                               |
      | geometry.attachment_thickness = 16                | above 1        |                               |
      | geometry.attachment_thickness = 16.1              | unknown        | longitudinal attachment needs |

  Scenario: The limits for a transverse attachment
    Given the changes two-stage.attachment = transverse; two-stage.weld_legs = {attachment: 7, plate: 7}
    Then these variations hold:
      | changes                                               | -> normal.life | -> note                     |
      | two-stage.weld_legs = {attachment: 8, plate: 8}       | above 1        |                             |
      | two-stage.weld_legs = {attachment: 8.1, plate: 8}     | unknown        | transverse attachment needs |
      | two-stage.weld_legs = {attachment: 8, plate: 8.1}     | unknown        | transverse attachment needs |
      | two-stage.weld_legs = {attachment: 1.6, plate: 4}     | above 1        |                             |
      | two-stage.weld_legs = {attachment: 1.59, plate: 4}    | unknown        | transverse attachment needs |
      | two-stage.weld_legs = {attachment: 2.76, plate: 1.63} | above 1        |                             |
      | two-stage.weld_legs = {attachment: 2.76, plate: 1.61} | unknown        | transverse attachment needs |
      | two-stage.weld_legs = {attachment: 2.15, plate: 8}    | above 1        |                             |
      | two-stage.weld_legs = {attachment: 2.14, plate: 8}    | unknown        | transverse attachment needs |
      | two-stage.weld_legs = {attachment: 6.92, plate: 4}    | above 1        |                             |
      | two-stage.weld_legs = {attachment: 6.93, plate: 4}    | unknown        | transverse attachment needs |
      | two-stage.weld_legs = {attachment: 1.98, plate: 1.98} | above 1        |                             |
      | two-stage.weld_legs = {attachment: 1.97, plate: 1.97} | unknown        | transverse attachment needs |
      | geometry.attachment_thickness = 0.99                  | unknown        | transverse attachment needs |
      | geometry.attachment_thickness = 1                     | above 1        |                             |
      | geometry.attachment_thickness = 16                    | above 1        |                             |
      | geometry.attachment_thickness = 16.1                  | unknown        | transverse attachment needs |
