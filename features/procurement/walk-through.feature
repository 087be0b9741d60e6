@pipelines
Feature: From a folder of deliveries to JUnit, SARIF and signed reports
  The commands are those that docs/pipelines.md prints. Every weld is of category 80 with a partial factor of 1.35 and
  bears 2 million cycles, so its utilisation is its stress range over 59.26 MPa. The buyer allows 0.9.

  Scenario: The walk-through
    Given a copy of the folder "examples/procurement"
    When command 1 of the walk-through is run
    Then the exit status is 1
    And the summary is the one that the walk-through shows
    And "junit.xml" and "results.sarif" hold these checks that did not pass, and no others:
      | file                                    | location  | rule                                | verdict      | line |
      | deliveries/supplier-b/bracket.yaml      | rib       | en1993-1-9@2005/profile.utilisation | fail         | 6    |
      | deliveries/supplier-b/end-carriage.yaml | diaphragm | en1993-1-9@2005/profile.utilisation | waived       | 6    |
      | deliveries/supplier-c/cross-beam.yaml   | stiffener | en1993-1-9@2005/normal.fatigue      | undetermined | 6    |
    And the folder "reports" holds:
      | supplier-a/girder.pdf       |
      | supplier-b/bracket.pdf      |
      | supplier-b/end-carriage.pdf |
      | supplier-c/cross-beam.pdf   |
    When command 2 of the walk-through is run
    Then the exit status is 0
    When command 3 of the walk-through is run
    Then the exit status is 3
    When command 4 of the walk-through is run
    Then the exit status is 0
    And the output shows "50 MPa"
    And the output shows "0.8438"

  Scenario Outline: A waiver holds to its last day
    Given a copy of the folder "examples/procurement"
    When "fatiguecheck check deliveries/supplier-b/end-carriage.yaml --profile profile.yaml --as-of <day>" is run
    Then the exit status is <status>
    And the output shows "<words>"

    Examples:
      | day        | status | words               |
      | 2030-12-31 | 0      | with 1 check waived |
      | 2031-01-01 | 1      | waiver expired      |
