@clause-1
Feature: The limits of the inputs
  Scenario: Values beyond them are refused
    Given the standard "test-evaluation@1"
    And a location with:
      | weld | none |
    Then the inputs have these limits:
      | test-evaluation.slope                       | at least 2, at most 30          |
      | test-evaluation.results[].cycles            | at least 1, at most 1e12        |
      | test-evaluation.staircase.claimed_strength  | above 0                         |
      | test-evaluation.staircase.levels[].failures | at least 0                      |
      | test-evaluation.staircase.levels[].run_outs | at least 0                      |
