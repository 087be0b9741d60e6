@clause-inputs
Feature: Limits of the inputs
  A value outside its limits is refused as bad input.

  Background:
    Given the standard "iiw-hfmi@2016"

  Scenario: The treatment record
    Then the inputs have these limits:
      | field                              | limits     |
      | weld.treatment_record.groove_depth | at least 0 |
      | weld.treatment_record.groove_width | above 0    |
