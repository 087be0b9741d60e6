Feature: Factors on the class

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 355}     |
      | thickness      | 20                                      |
      | weld           | {crack_site: toe, treatment: as-welded} |
      | iiw            | {gamma_M: 1, normal: {fat: 80}}         |
      | loading.normal | {max: 100, min: 0, cycles: 1e6}         |

  @clause-5
  Scenario: Partial factors are declared, or taken from the examples
    Then these variations hold within 0.001 %:
      | iiw.gamma_M | iiw.consequence | iiw.strategy    | -> gamma_M | -> normal.design_strength | -> missing   |
      |             | secondary-parts | damage-tolerant | 1          | 80                        |              |
      |             | secondary-parts | safe-life       | 1.15       |                           |              |
      |             | whole-structure | damage-tolerant | 1.15       |                           |              |
      |             | whole-structure | safe-life       | 1.3        |                           |              |
      |             | human-life      | damage-tolerant | 1.3        |                           |              |
      |             | human-life      | safe-life       | 1.4        | 57.14286                  |              |
      | 1.25        |                 |                 | 1.25       | 64                        |              |
      | 1.25        | human-life      | safe-life       | 1.4        |                           |              |
      | 1.5         | human-life      | safe-life       | 1.5        |                           |              |
      |             | human-life      |                 | unknown    | unknown                   | iiw.strategy |
      |             |                 |                 | unknown    | unknown                   | iiw.gamma_M  |

  @clause-5
  Scenario: A partial factor below 1 is refused
    Then these variations hold within 0.001 %:
      | changes            | -> refusal |
      | iiw.gamma_M = 0.99 | gamma_M    |
      | iiw.gamma_F = 0.99 | gamma_F    |

  @clause-3.5.1
  Scenario: Stress ratio
    Given "weld.stress_relieved" is set to true
    Then these variations hold within 0.001 %:
      | iiw.residual_stress_category | loading.normal.min | changes                      | -> normal.stress_ratio_factor | -> normal.design_strength |
      |                              | -100               |                              | 1                             | 80                        |
      | III                          | -100               |                              | 1                             |                           |
      | I                            | -150               |                              | 1.6                           |                           |
      | I                            | -100               |                              | 1.6                           | 128                       |
      | I                            | 0                  |                              | 1.2                           |                           |
      | I                            | 50                 |                              | 1                             |                           |
      | I                            | 70                 |                              | 1                             |                           |
      | I                            | -100               | loading.normal.max = 0       | 1.6                           |                           |
      | I                            | -100               | loading.normal.max = -10     | 1.6                           |                           |
      | I                            | 0.25               | loading.normal.max = 0.5     | 1                             |                           |
      | I                            | -100               | weld.stress_relieved = false | 1                             |                           |
      | I                            | -100               | weld.stress_relieved =       | 1                             |                           |
      | I                            | -100               | weld = none                  | 1.6                           |                           |
      | II                           | -150               |                              | 1.3                           |                           |
      | II                           | -100               |                              | 1.3                           |                           |
      | II                           | -50                |                              | 1.1                           |                           |
      | II                           | -25                |                              | 1                             |                           |
      | II                           | 0                  |                              | 1                             |                           |

  @clause-3.5.1
  Scenario: The gain needs every mean, takes the worst block, and is not for shear
    Given the changes iiw.residual_stress_category = I; weld.stress_relieved = true
    Then these variations hold within 0.001 %:
      | loading.normal                                                             | changes                                                          | -> normal.stress_ratio_factor | -> shear.stress_ratio_factor | -> assumption |
      | {range: 100, cycles: 1e6}                                                  |                                                                  | 1                             |                              | only ranges   |
      | {spectrum: [{max: 50, min: -50, cycles: 1}, {max: 50, min: 0, cycles: 1}]} |                                                                  | 1.2                           |                              |               |
      | {max: 50, min: -50, cycles: 1}                                             | loading.shear = {max: 9, min: -9, cycles: 1}; iiw.shear.fat = 80 | 1.6                           | 1                            |               |

  @clause-3.5.2
  Scenario: Thickness
    Then these variations hold within 0.001 %:
      | thickness | iiw.normal.thickness_exponent | changes                                                     | -> normal.thickness_factor |
      | 10        | 0.3                           |                                                             | 1                          |
      | 25        | 0.3                           |                                                             | 1                          |
      | 25.1      | 0.3                           |                                                             | 0.9988031                  |
      | 50        | 0.2                           |                                                             | 0.8705506                  |
      | 50        | 0.1                           |                                                             | 0.933033                   |
      | 50        |                               |                                                             | 0.8122524                  |
      | 50        | 0.09                          |                                                             | unknown                    |
      | 50        | 0                             | weld.crack_site = root                                      | 1                          |
      | 50        | 0.3                           | geometry.toe_distance = 40                                  | 0.812252                   |
      | 50        | 0.3                           | geometry.toe_distance = 40; iiw.effective_thickness = false | 0.812252                   |
      | 50        | 0.3                           | geometry.toe_distance = 40; iiw.effective_thickness = true  | 1                          |
      | 50        | 0.3                           | geometry.toe_distance = 70; iiw.effective_thickness = true  | 0.903986                   |
      | 50        | 0.3                           | geometry.toe_distance = 99; iiw.effective_thickness = true  | 0.8147051                  |
      | 50        | 0.3                           | geometry.toe_distance = 101; iiw.effective_thickness = true | 0.812252                   |
      | 50        | 0.3                           | geometry.toe_distance = 120; iiw.effective_thickness = true | 0.812252                   |
      | 50        | 0.3                           | iiw.effective_thickness = true                              | unknown                    |

  @clause-3.5.2
  Scenario: Shear takes no thickness correction
    Given the changes thickness = 50; loading.shear = {range: 10, cycles: 1e6}; iiw.shear.fat = 80
    Then "shear.design_strength" is 80

  @clause-3.5.4
  Scenario: Temperature
    Given "iiw.normal.fat" is set to 50
    Then these variations hold within 0.001 %:
      | temperature | changes                                                                | -> normal.design_strength | -> reason          |
      | 100         |                                                                        | 50                        |                    |
      | 101         |                                                                        | unknown                   | temperature_factor |
      | 300         | iiw.temperature_factor = 0.8                                           | 40                        |                    |
      | 300         | iiw.modulus_at_temperature = 189000; material.elastic_modulus = 210000 | 45                        |                    |
      | 300         | iiw.modulus_at_temperature = 220000; material.elastic_modulus = 210000 | 50                        |                    |
      | 350         | iiw.temperature_factor = 0.8                                           | 40                        |                    |
      | 351         | iiw.temperature_factor = 0.8                                           | unknown                   | creep              |
      | 50          | material.group = aluminium                                             | 50                        |                    |
      | 51          | material.group = aluminium                                             | unknown                   | temperature_factor |
      | 100         | material.group = aluminium; iiw.temperature_factor = 0.8               | 40                        |                    |
      | 101         | material.group = aluminium; iiw.temperature_factor = 0.8               | unknown                   | creep              |

  @clause-3.5.5
  Scenario: The sea lowers the class and takes the knee away
    Given the changes loading.normal.max = 10; iiw.normal.fat = 50
    Then these variations hold within 0.001 %:
      | environment | changes                           | -> normal.life | -> verdict   | -> refusal    |
      | marine      |                                   | 8.575e7        | pass         |               |
      | marine      | iiw.marine_factor = 0.5           | 3.125e7        | pass         |               |
      | marine      | iiw.marine_factor = 0.71          |                |              | marine_factor |
      | marine      | material.group = austenitic-steel | unknown        | undetermined |               |
      | marine      | material.group = aluminium        | unknown        | undetermined |               |
      | corrosive   |                                   | unknown        | undetermined |               |
