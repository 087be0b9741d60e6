@clause-3
Feature: Partial factors

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | weld           | {crack_site: toe}                   |
      | loading.normal | {range: 70, cycles: 1e6}            |
      | en1993-1-9     | {gamma_Mf: 1, normal: {fat: 80}}    |

  Scenario: Table 3.1, which has no default
    Given "en1993-1-9.gamma_Mf" is left out
    Then these variations hold:
      | en1993-1-9.method | en1993-1-9.consequence | -> gamma_Mf | -> normal.design_strength | -> missing  | -> condition               |
      | damage-tolerant   | low                    | 1           | 80                        |             | inspection and repair      |
      | damage-tolerant   | high                   | 1.15        | 69.56521739               |             |                            |
      | safe-life         | low                    | 1.15        | 69.56521739               |             | not: inspection and repair |
      | safe-life         | high                   | 1.35        | 59.25925926               |             |                            |
      | safe-life         |                        | unknown     | unknown                   | consequence |                            |
      |                   | high                   | unknown     | unknown                   | method      |                            |

  Scenario: A declared factor is marked, and more so if it is below the table's
    Given the changes en1993-1-9.method = safe-life; en1993-1-9.consequence = high
    Then these variations hold:
      | en1993-1-9.gamma_Mf | -> gamma_Mf | -> assumption         | -> condition        |
      | 1.34                | 1.34        | in place of table 3.1 | national annex      |
      | 1.35                | 1.35        | in place of table 3.1 | not: national annex |
      | 1.6                 | 1.6         | in place of table 3.1 | not: national annex |

  Scenario: Both factors act on the stress, not on the life
    Then these variations hold:
      | changes                    | -> normal.life |
      |                            | 2985422.741    |
      | en1993-1-9.gamma_Mf = 1.25 | 1528536.443    |
      | en1993-1-9.gamma_Ff = 1.25 | 1528536.443    |

  Scenario: A factor below 1 is refused
    Then these variations hold:
      | changes                      | -> refusal |
      | en1993-1-9.gamma_Mf = 0.99   | gamma_Mf   |
      | en1993-1-9.gamma_Ff = 0.99   | gamma_Ff   |
      | en1993-1-9.normal.k_f = 0.99 | k_f        |
      | en1993-1-9.normal.k_s = 1.01 | k_s        |
