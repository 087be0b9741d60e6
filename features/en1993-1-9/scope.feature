@clause-1.1
Feature: Scope
  Outside the scope there is no pass.

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | weld           | {crack_site: toe}                   |
      | loading.normal | {range: 70, cycles: 1e6}            |
      | en1993-1-9     | {gamma_Mf: 1, normal: {fat: 80}}    |

  Scenario: Materials
    Then these variations hold:
      | material.group   | -> check scope.material | -> verdict   | -> normal.fat |
      | steel            | pass                    | pass         | 80            |
      | fine-grain-steel | pass                    | pass         | 80            |
      | weathering-steel | pass                    | pass         | 80            |
      | stainless-steel  | pass                    | pass         | 80            |
      | austenitic-steel | pass                    | pass         | 80            |
      | cast-steel       | undetermined            | undetermined | unknown       |
      | aluminium        | undetermined            | undetermined | unknown       |
      |                  | undetermined            | undetermined | 80            |

  Scenario: Temperature
    Then these variations hold:
      | temperature | -> check scope.temperature | -> verdict   | -> reason      |
      | 149.9       | pass                       | pass         |                |
      | 150         | pass                       | pass         |                |
      | 150.1       | undetermined               | undetermined | ends at 150 °C |
      |             | pass                       | pass         |                |

  Scenario: Surroundings
    Then these variations hold:
      | environment | -> check scope.environment | -> verdict   |
      | air         | pass                       | pass         |
      | marine      | undetermined               | undetermined |
      | corrosive   | undetermined               | undetermined |

  Scenario: Notch and local stresses get no verdict, however high
    Then these variations hold:
      | approach | loading.normal.range | -> check scope.approach | -> verdict   | -> condition       |
      | nominal  | 70                   | pass                    | pass         | not: extrapolation |
      | hot-spot | 70                   | pass                    | pass         | extrapolation      |
      | notch    | 900                  | undetermined            | undetermined |                    |
      | local    | 70                   | undetermined            | undetermined |                    |

  Scenario: Treating the weld toe earns nothing
    Then these variations hold:
      | weld.treatment | -> normal.fat | -> note        |
      | as-welded      | 80            | not: no credit |
      | hfmi           | 80            | no credit      |
      | tig-dressed    | 80            | no credit      |

  Scenario: What the standard presumes is listed for the reviewer
    Then a condition mentions "EN 1090"
    And a condition mentions "corrosion"
    And no unverified rule is used
