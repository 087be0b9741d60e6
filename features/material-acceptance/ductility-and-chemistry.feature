@clause-certificate
Feature: Elongation, impact energy and chemistry
  Every limit is inclusive, and a missing value gives no pass.

  Background:
    Given the standard "material-acceptance@1"
    And a location with:
      | material.grade                            | 34CrMo4+QT                                                                                                                     |
      | geometry.diameter                         | 80                                                                                                                             |
      | material-acceptance.certificate           | {yield_strength: 600, tensile_strength: 850, elongation: 14, reduction_of_area: 55, impact_energy: 45, impact_temperature: 20} |
      | material-acceptance.certificate.chemistry | {carbon: 0.34, silicon: 0.25, manganese: 0.75, phosphorus: 0.02, sulphur: 0.02, chromium: 1.05, molybdenum: 0.22}              |

  Scenario: 34CrMo4
    Then these variations hold:
      | changes                                                                                         | -> check elongation.least | -> check reduction_of_area | -> check impact.grade | -> verdict   |
      |                                                                                                 | pass                      | pass                       | pass                  | pass         |
      | material-acceptance.certificate.elongation = 13.9                                               | fail                      |                            |                       | fail         |
      | material-acceptance.certificate.elongation =                                                    | undetermined              |                            |                       | undetermined |
      | material-acceptance.certificate.reduction_of_area = 54.9                                        |                           | fail                       |                       | fail         |
      | material-acceptance.certificate.impact_energy = 44.9                                            |                           |                            | fail                  | fail         |
      | material-acceptance.certificate.impact_temperature = 21                                         |                           |                            | undetermined          | undetermined |
      | geometry.diameter = 16                                                                          |                           |                            | not-applicable        |              |
      | material-acceptance.order.least_elongation = 15                                                 | fail                      |                            |                       |              |
      | material-acceptance.order.least_elongation = 5; material-acceptance.certificate.elongation = 13 | fail                      |                            |                       |              |

  Scenario: Elongation of plate
    Given the location has:
      | thickness | 20 |
    Then these variations hold:
      | material.grade | -> required_elongation | -> check elongation.least |
      | S460Q          | 17                     | fail                      |
      | S500Q          | 17                     | fail                      |
      | S550Q          | 16                     | fail                      |
      | S620Q          | 15                     | fail                      |
      | S690Q          | 14                     | pass                      |
      | S355J2         |                        | not-applicable            |

  Scenario: Impact qualities
    Then these variations hold:
      | material.grade | thickness | material-acceptance.certificate.impact_energy | material-acceptance.certificate.impact_temperature | -> check impact.grade |
      | S235JR         | 20        | 27                                            | 20                                                 | pass                  |
      | S235JR         | 20        | 26.9                                          | 20                                                 | fail                  |
      | S235JR         | 20        | 27                                            | 20.1                                               | undetermined          |
      | S275J0         | 20        | 27                                            | 0                                                  | pass                  |
      | S275J0         | 20        | 26.9                                          | 0                                                  | fail                  |
      | S275J0         | 20        | 27                                            | 0.1                                                | undetermined          |
      | S355J2         | 20        | 27                                            | -20                                                | pass                  |
      | S355J2         | 20        | 26.9                                          | -20                                                | fail                  |
      | S355J2         | 20        | 27                                            | -19.9                                              | undetermined          |
      | S355K2         | 20        | 40                                            | -20                                                | pass                  |
      | S355K2         | 20        | 39.9                                          | -20                                                | fail                  |
      | S355K2         | 20        | 40                                            | -19.9                                              | undetermined          |
      | S355J2         | 20        | 27                                            | -40                                                | pass                  |
      | S355J2         | 20        | 26                                            | -40                                                | undetermined          |
      | S355J2         | 20        | 26                                            | 0                                                  | fail                  |
      | S355J2         | 20        |                                               | -20                                                | undetermined          |
      | S355J2         | 150       | 26                                            | -20                                                | fail                  |
      | S355J2         | 151       | 26                                            | -20                                                | undetermined          |
      | S355J2         | 151       | 27                                            | -20                                                | pass                  |
      | S355           | 20        | 100                                           | -20                                                | undetermined          |
      | S355N          | 20        |                                               |                                                    | not-applicable        |

  Scenario: An impact energy that the order asks for
    Then these variations hold:
      | material-acceptance.order                         | -> check impact.order |
      | {least_impact_energy: 45, impact_temperature: 20} | pass                  |
      | {least_impact_energy: 46, impact_temperature: 20} | fail                  |
      | {least_impact_energy: 45, impact_temperature: 0}  | undetermined          |
      | {least_impact_energy: 45}                         | undetermined          |
      |                                                   | not-applicable        |

  Scenario: Carbon
    Then these variations hold:
      | material-acceptance.certificate.chemistry.analysis | material-acceptance.certificate.chemistry.carbon | -> check chemistry.carbon |
      | heat                                               | 0.299                                            | fail                      |
      | heat                                               | 0.3                                              | pass                      |
      | heat                                               | 0.37                                             | pass                      |
      | heat                                               | 0.3701                                           | fail                      |
      | product                                            | 0.279                                            | fail                      |
      | product                                            | 0.28                                             | pass                      |
      | product                                            | 0.39                                             | pass                      |
      | product                                            | 0.3901                                           | fail                      |
      |                                                    |                                                  | undetermined              |

  Scenario: Silicon
    Then these variations hold:
      | material-acceptance.certificate.chemistry.analysis | material-acceptance.certificate.chemistry.silicon | -> check chemistry.silicon |
      | heat                                               | 0.4                                               | pass                       |
      | heat                                               | 0.4001                                            | fail                       |
      | product                                            | 0.43                                              | pass                       |
      | product                                            | 0.4301                                            | fail                       |
      |                                                    |                                                   | undetermined               |

  Scenario: Manganese
    Then these variations hold:
      | material-acceptance.certificate.chemistry.analysis | material-acceptance.certificate.chemistry.manganese | -> check chemistry.manganese |
      | heat                                               | 0.599                                               | fail                         |
      | heat                                               | 0.6                                                 | pass                         |
      | heat                                               | 0.9                                                 | pass                         |
      | heat                                               | 0.9001                                              | fail                         |
      | product                                            | 0.559                                               | fail                         |
      | product                                            | 0.56                                                | pass                         |
      | product                                            | 0.94                                                | pass                         |
      | product                                            | 0.9401                                              | fail                         |
      |                                                    |                                                     | undetermined                 |

  Scenario: Phosphorus
    Then these variations hold:
      | material-acceptance.certificate.chemistry.analysis | material-acceptance.certificate.chemistry.phosphorus | -> check chemistry.phosphorus |
      | heat                                               | 0.035                                                | pass                          |
      | heat                                               | 0.0351                                               | fail                          |
      | product                                            | 0.04                                                 | pass                          |
      | product                                            | 0.0401                                               | fail                          |
      |                                                    |                                                      | undetermined                  |

  Scenario: Sulphur
    Then these variations hold:
      | material-acceptance.certificate.chemistry.analysis | material-acceptance.certificate.chemistry.sulphur | -> check chemistry.sulphur |
      | heat                                               | 0.035                                             | pass                       |
      | heat                                               | 0.0351                                            | fail                       |
      | product                                            | 0.04                                              | pass                       |
      | product                                            | 0.0401                                            | fail                       |
      |                                                    |                                                   | undetermined               |

  Scenario: Chromium
    Then these variations hold:
      | material-acceptance.certificate.chemistry.analysis | material-acceptance.certificate.chemistry.chromium | -> check chemistry.chromium |
      | heat                                               | 0.899                                              | fail                        |
      | heat                                               | 0.9                                                | pass                        |
      | heat                                               | 1.2                                                | pass                        |
      | heat                                               | 1.2001                                             | fail                        |
      | product                                            | 0.849                                              | fail                        |
      | product                                            | 0.85                                               | pass                        |
      | product                                            | 1.25                                               | pass                        |
      | product                                            | 1.2501                                             | fail                        |
      |                                                    |                                                    | undetermined                |

  Scenario: Molybdenum
    Then these variations hold:
      | material-acceptance.certificate.chemistry.analysis | material-acceptance.certificate.chemistry.molybdenum | -> check chemistry.molybdenum |
      | heat                                               | 0.149                                                | fail                          |
      | heat                                               | 0.15                                                 | pass                          |
      | heat                                               | 0.3                                                  | pass                          |
      | heat                                               | 0.3001                                               | fail                          |
      | product                                            | 0.119                                                | fail                          |
      | product                                            | 0.12                                                 | pass                          |
      | product                                            | 0.33                                                 | pass                          |
      | product                                            | 0.3301                                               | fail                          |
      |                                                    |                                                      | undetermined                  |

  Scenario: Phosphorus where the edition is in doubt
    Then these variations hold:
      | material-acceptance.certificate.chemistry.phosphorus | -> note           |
      | 0.025                                                | not: 2006 edition |
      | 0.026                                                | 2006 edition      |
      | 0.035                                                | 2006 edition      |
      | 0.036                                                | not: 2006 edition |

  Scenario: Any elongation ordered is checked
    Given "material.grade" is set to S355N
    Then these variations hold:
      | material-acceptance.order.least_elongation | -> check elongation.least |
      | 0.01                                       | pass                      |
