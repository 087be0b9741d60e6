@clause-4.5
Feature: Safety factors
  The values are those of the tables; the totals are worked from the formulas.

  Background:
    Given a location with:
      | material                | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | weld                    | none                                                       |
      | loading.normal          | {amplitude: 50, mean: 0, cycles: 1e7}                      |
      | fkm.roughness           | 1                                                          |
      | fkm.coating_factor      | 1                                                          |
      | fkm.normal.notch_factor | 1                                                          |
      | material.elongation     | 20                                                         |

  Scenario: Fatigue, 5th edition
    Given the standard "fkm@2003"
    Then these variations hold within 0.001 %:
      | material.group | fkm.casting_tested | fkm.inspected | fkm.consequence | -> safety_factor |
      | steel          |                    | false         | severe          | 1.5              |
      | steel          |                    | false         | moderate        | 1.3              |
      | steel          |                    | true          | severe          | 1.35             |
      | steel          |                    | true          | moderate        | 1.2              |
      | cast-steel     | false              | false         | severe          | 2.1              |
      | cast-steel     | false              | false         | moderate        | 1.8              |
      | cast-steel     | false              | true          | severe          | 1.9              |
      | cast-steel     | false              | true          | moderate        | 1.7              |
      | cast-steel     | true               | false         | severe          | 1.9              |
      | cast-steel     | true               | false         | moderate        | 1.65             |
      | cast-steel     | true               | true          | severe          | 1.7              |
      | cast-steel     | true               | true          | moderate        | 1.5              |
      | steel          |                    |               |                 | 1.5              |
      | aluminium      |                    |               |                 | 1.5              |
      | nodular-iron   |                    |               |                 | 2.1              |
      | cast-aluminium |                    |               |                 | 2.1              |
      | steel          |                    | true          | mean            | 1.35             |

  Scenario: Brittle castings and the load factor, 5th edition
    Given the standard "fkm@2003"
    And the location has:
      | material.group | nodular-iron |
    Then these variations hold within 0.001 %:
      | changes                                            | -> safety_factor | -> static_safety_factor |
      | material.elongation = 12.5                         | 2.1              | 3.0169                  |
      | material.elongation = 12                           | 2.1101           | 3.027                   |
      | material.elongation = 2; fkm.casting_tested = true | 2.2              | 2.99366                 |
      | material.elongation =                              | 2.6              |                         |
      | material.group = grey-iron                         | 2.6              | 3.3                     |
      | fkm.load_factor = 1.2                              | 2.52             | 3.62028                 |

  Scenario: Fatigue, 6th edition
    Given the standard "fkm@2012"
    And the location has:
      | thickness      | 10 |
      | fkm.normal.fat | 80 |
    Then these variations hold within 0.001 %:
      | weld              | fkm.inspected | fkm.consequence | -> safety_factor |
      | none              | false         | severe          | 1.5              |
      | none              | false         | mean            | 1.4              |
      | none              | false         | moderate        | 1.3              |
      | none              | true          | severe          | 1.35             |
      | none              | true          | mean            | 1.25             |
      | none              | true          | moderate        | 1.2              |
      | {crack_site: toe} | false         | severe          | 1.4              |
      | {crack_site: toe} | false         | mean            | 1.25             |
      | {crack_site: toe} | false         | moderate        | 1.15             |
      | {crack_site: toe} | true          | severe          | 1.2              |
      | {crack_site: toe} | true          | mean            | 1.1              |
      | {crack_site: toe} | true          | moderate        | 1                |

  Scenario: Castings, temperature and the load factor, 6th edition
    Given the standard "fkm@2012"
    Then these variations hold within 0.001 %:
      | changes                                                                                          | -> safety_factor | -> static_safety_factor |
      | material.group = nodular-iron; material.elongation = 2; temperature = 200; fkm.load_factor = 1.2 | 3.07692          | 3.14761                 |
      | material.group = cast-steel; fkm.casting_tested = true                                           | 1.875            | 1.875                   |
      | temperature = 200; fkm.load_factor = 1.2                                                         | 2.09302          | 2.16867                 |
      | material.group = aluminium                                                                       | 1.5              | 1.5                     |
      | material.group = aluminium; weld = {crack_site: toe}; thickness = 10; fkm.normal.fat = 28        | 1.4              | 1.695                   |

  Scenario: Static strength, 5th edition
    Given the standard "fkm@2003"
    Then these variations hold within 0.001 %:
      | fkm.load_probability | fkm.consequence | material.yield_strength | -> static_safety_factor |
      | high                 | severe          | 255                     | 3                       |
      | high                 | severe          | 500                     | 2                       |
      | high                 | moderate        | 255                     | 2.6                     |
      | high                 | moderate        | 500                     | 1.75                    |
      | low                  | severe          | 255                     | 2.7                     |
      | low                  | severe          | 500                     | 1.8                     |
      | low                  | moderate        | 255                     | 2.4                     |
      | low                  | moderate        | 500                     | 1.6                     |

  Scenario: Static strength, 6th edition
    Given the standard "fkm@2012"
    Then these variations hold within 0.001 %:
      | fkm.load_probability | fkm.consequence | material.yield_strength | -> static_safety_factor |
      | high                 | severe          | 255                     | 1.5                     |
      | high                 | severe          | 500                     | 1.96078                 |
      | high                 | mean            | 255                     | 1.4                     |
      | high                 | mean            | 500                     | 1.81373                 |
      | high                 | moderate        | 255                     | 1.3                     |
      | high                 | moderate        | 500                     | 1.71569                 |
      | low                  | severe          | 255                     | 1.35                    |
      | low                  | severe          | 500                     | 1.76471                 |
      | low                  | mean            | 255                     | 1.25                    |
      | low                  | mean            | 500                     | 1.66667                 |
      | low                  | moderate        | 255                     | 1.2                     |
      | low                  | moderate        | 500                     | 1.56863                 |
