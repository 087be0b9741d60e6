Feature: Undercut, inclusions and porosity

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 355}                  |
      | thickness      | 10                                                   |
      | weld           | {crack_site: toe, imperfections: {largest_width: 1}} |
      | iiw            | {gamma_M: 1, normal: {fat: 112}}                     |
      | loading.normal | {max: 100, min: 0, cycles: 1e6}                      |

  @clause-3.8
  Scenario: Undercut in steel
    Then these variations hold within 0.001 %:
      | iiw.misalignment.joint | weld.imperfections.undercut_depth | -> normal.fat |
      | butt                   | 0.25                              | 100           |
      | butt                   | 0.251                             | 90            |
      | butt                   | 0.5                               | 90            |
      | butt                   | 0.501                             | 80            |
      | butt                   | 0.75                              | 80            |
      | butt                   | 0.751                             | 71            |
      | butt                   | 1                                 | 71            |
      | butt                   | 1.001                             | unknown       |
      |                        | 0.5                               | 80            |
      |                        | 0.501                             | 71            |
      |                        | 0.75                              | 71            |
      |                        | 0.751                             | 63            |
      |                        | 1                                 | 63            |
      |                        | 1.001                             | unknown       |

  @clause-3.8
  Scenario: Inclusions in steel
    Then these variations hold within 0.001 %:
      | weld.stress_relieved | weld.imperfections.inclusion_length | -> normal.fat |
      |                      | 1.5                                 | 100           |
      |                      | 1.51                                | 90            |
      |                      | 2.5                                 | 90            |
      |                      | 2.51                                | 80            |
      |                      | 4                                   | 80            |
      |                      | 4.01                                | 71            |
      |                      | 10                                  | 71            |
      |                      | 10.01                               | 63            |
      |                      | 35                                  | 63            |
      |                      | 35.01                               | 56            |
      | true                 | 7.5                                 | 100           |
      | true                 | 7.51                                | 90            |
      | true                 | 19                                  | 90            |
      | true                 | 19.01                               | 80            |
      | true                 | 58                                  | 80            |
      | true                 | 58.01                               | 71            |

  @clause-3.8
  Scenario: Porosity in steel
    Then these variations hold within 0.001 %:
      | weld.imperfections.porosity | -> normal.fat |
      | 3                           | 100           |
      | 3.01                        | 71            |
      | 5                           | 71            |
      | 5.01                        | unknown       |

  @clause-3.8
  Scenario: Undercut in aluminium
    Given the changes material.group = aluminium; iiw.normal.fat = 71; weld.stress_relieved = true
    Then these variations hold within 0.001 %:
      | iiw.misalignment.joint | weld.imperfections.undercut_depth | -> normal.fat |
      | butt                   | 0.25                              | 50            |
      | butt                   | 0.251                             | 45            |
      | butt                   | 0.5                               | 45            |
      | butt                   | 0.501                             | 40            |
      | butt                   | 0.75                              | 40            |
      | butt                   | 0.751                             | 36            |
      | butt                   | 1                                 | 36            |
      | butt                   | 1.001                             | unknown       |
      |                        | 0.5                               | 40            |
      |                        | 0.501                             | 36            |
      |                        | 0.75                              | 36            |
      |                        | 0.751                             | 32            |
      |                        | 1                                 | 32            |
      |                        | 1.001                             | unknown       |

  @clause-3.8
  Scenario: Inclusions in aluminium
    Given the changes material.group = aluminium; iiw.normal.fat = 71; weld.stress_relieved = true
    Then these variations hold within 0.001 %:
      | weld.stress_relieved | weld.imperfections.inclusion_length | -> normal.fat |
      | true                 | 1.5                                 | 50            |
      | true                 | 1.51                                | 36            |
      | true                 | 2.5                                 | 36            |
      | true                 | 2.51                                | 32            |
      | true                 | 4                                   | 32            |
      | true                 | 4.01                                | 28            |
      | true                 | 10                                  | 28            |
      | true                 | 10.01                               | 25            |
      | true                 | 35                                  | 25            |
      | true                 | 35.01                               | unknown       |

  @clause-3.8
  Scenario: Porosity in aluminium
    Given the changes material.group = aluminium; iiw.normal.fat = 71; weld.stress_relieved = true
    Then these variations hold within 0.001 %:
      | weld.imperfections.porosity | -> normal.fat |
      | 3                           | 50            |
      | 3.01                        | 28            |
      | 5                           | 28            |
      | 5.01                        | unknown       |

  @clause-3.8
  Scenario: The limits of the tables
    Then these variations hold within 0.001 %:
      | thickness | weld.imperfections                                       | changes                                                                                      | -> normal.fat | -> check imperfections.width | -> check imperfections.cracks |
      | 9.9       | {undercut_depth: 0.2}                                    |                                                                                              | unknown       |                              |                               |
      | 20        | {undercut_depth: 1}                                      |                                                                                              | 80            |                              |                               |
      | 20        | {undercut_depth: 1.01}                                   |                                                                                              | unknown       |                              |                               |
      | 20.1      | {undercut_depth: 0.2}                                    |                                                                                              | unknown       |                              |                               |
      | 30        | {undercut_depth: 0, porosity: 0, inclusion_length: 0}    |                                                                                              | 112           | not-applicable               | not-applicable                |
      | 10        | {undercut_depth: 0.2, porosity: 4, inclusion_length: 20} |                                                                                              | 63            | undetermined                 |                               |
      | 10        | {undercut_depth: 0.2}                                    | iiw.normal.fat = 50                                                                          | 50            |                              |                               |
      | 10        | {undercut_depth: 0.2}                                    | iiw.normal.fat = 71; weld.treatment = ground                                                 | 80            |                              |                               |
      | 10        | {undercut_depth: 0.2}                                    | approach = notch; iiw.notch = {radius: 1, stress: principal}; iiw.normal = {notch_factor: 2} | unknown       |                              |                               |
      | 10        | {largest_width: 2.5}                                     |                                                                                              |               | pass                         |                               |
      | 10        | {largest_width: 2.51}                                    |                                                                                              |               | undetermined                 |                               |
      | 30        | {largest_width: 6}                                       |                                                                                              |               | pass                         |                               |
      | 30        | {largest_width: 6.01}                                    |                                                                                              |               | undetermined                 |                               |
      | 10        | {crack_like: false}                                      |                                                                                              |               |                              | pass                          |
      | 10        | {crack_like: true}                                       |                                                                                              |               |                              | undetermined                  |
