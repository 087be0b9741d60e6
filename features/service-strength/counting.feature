@clause-2
Feature: Counting methods side by side
  The examples of ASTM E1049, in units of 10 MPa. On this curve a cycle of r units does a damage of r³ / 10,000.

  Background:
    Given the standard "service-strength@1"
    And a location with:
      | material         | {group: steel, yield_strength: 355} |
      | service-strength | {curve: {knee_range: 10, knee_cycles: 1e4, slope: 3, basis: characteristic}, mean_stress: {sensitivity: 0}, allowable_damage: 0.5, counting: {compare: true, reference: 0}} |

  @clause-2.1 @clause-2.2
  Scenario: One pass
    # Rainflow: half of 3, 4, 6, 8, 8, 9, and one of 4. Range pairs: 3, 4, 6, 8. Level crossings: 9, 7, 5, 2.
    # Simple ranges: half of 3, 4, 8, 6, 4, 7, 8, 6.
    Given the normal history -20, 10, -30, 50, -10, 30, -40, 40, -20
    Then the values are:
      | normal.damage                  | 0.1094 |
      | counting.rainflow_damage       | 0.1094 |
      | counting.range_pair_damage     | 0.0819 |
      | counting.simple_range_damage   | 0.0977 |
      | counting.level_crossing_damage | 0.1205 |
      | counting.irregularity          | 1      |
    And the plot "counting_methods" has a series "Range pairs" through (1, 40)
    And the plot "counting_methods" has a series "Level crossings" through (1, 45)

  @clause-2.1
  Scenario: A repeated history
    # Rainflow, the reservoir and range pairs all give 3, 4, 7, 9.
    Given the normal history -20, 10, -30, 50, -10, 30, -40, 40, -20, repeated 10 times
    Then the values are:
      | normal.damage                  | 1.163 |
      | counting.range_pair_damage     | 1.163 |
      | counting.level_crossing_damage | 1.205 |

  @clause-2.3
  Scenario: Level crossings
    Given the normal history -8, 13, 7, 34, 7, 25, -14, -5, -23, -22, -26, -24, -33, 15, 6, 34, -5
    And "service-strength.counting.levels" is set to [{stress: -30}, {stress: -20}, {stress: -10}, {stress: 0}, {stress: 10}, {stress: 20}, {stress: 30}]
    Then the column "level_crossings" is 1, 1, 2, 2, 5, 3, 2

  @clause-2.3
  Scenario: Plateaus and ties, about the mean of the cycles
    # One cycle of 5 about 2.5, and one of 2 about 4.
    Given the normal history 0, 0, 20, 50, 50, 30, 30, 50, 10, 0, 0
    And "service-strength.counting.reference" is left out
    Then the values are:
      | normal.damage              | 0.0133 |
      | counting.range_pair_damage | 0.0133 |
      | counting.reference         | 32.5   |

  @clause-2.3
  Scenario: A ripple on top of a cycle halves the irregularity factor
    Given the normal history 0, 100, 80, 100, 0
    Then "counting.irregularity" is 0.5

  Scenario: Only a history is counted, and only on request
    Then these variations hold:
      | loading.normal         | service-strength.counting.compare | -> counting.rainflow_damage | -> note               | -> verdict |
      | {history: [0, 20, 0]}  | true                              | 0.0008                      | not: only for a history | pass     |
      | {history: [0, 20, 0]}  | false                             | unknown                     | not: only for a history | pass     |
      | {range: 20, cycles: 1} | true                              | unknown                     | only for a history    | pass       |
