Feature: What would pass

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 355}     |
      | thickness      | 20                                      |
      | weld           | {crack_site: toe, treatment: as-welded} |
      | iiw            | {gamma_M: 1, normal: {fat: 80}}         |
      | loading.normal | {max: 150, min: 15, cycles: 1e6}        |

  @clause-4.3
  Scenario: The lowest sufficient class
    # 135 MPa for a million cycles needs 135 / 2^(1/3) = 107.1 MPa.
    Then the verdict is fail
    And the advice "normal.lowest_class" is 112

  @clause-4.3
  Scenario: Whether HFMI treatment would be enough
    # Treated, class 125 endures 125 * 2^(1/5) = 143.6 MPa.
    Then these variations hold within 0.001 %:
      | changes                                    | -> advice hfmi_treatment |
      |                                            | true                     |
      | loading.normal.max = 170                   | false                    |
      | weld.crack_site = root                     | absent                   |
      | weld = none                                | absent                   |
      | loading.normal = {range: 135, cycles: 1e6} | absent                   |
      | loading.extremes = {max: 300, min: 0}      | false                    |
