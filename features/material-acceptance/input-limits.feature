@clause-inputs
Feature: Limits of the inputs
  A value outside its limits is refused as bad input.

  Scenario: Certificate, order and indications
    Given the standard "material-acceptance@1"
    Then the inputs have these limits:
      | field                                                | limits                   |
      | material-acceptance.certificate.chemistry.carbon     | at least 0, at most 100  |
      | material-acceptance.certificate.chemistry.silicon    | at least 0, at most 100  |
      | material-acceptance.certificate.chemistry.manganese  | at least 0, at most 100  |
      | material-acceptance.certificate.chemistry.phosphorus | at least 0, at most 100  |
      | material-acceptance.certificate.chemistry.sulphur    | at least 0, at most 100  |
      | material-acceptance.certificate.chemistry.chromium   | at least 0, at most 100  |
      | material-acceptance.certificate.chemistry.molybdenum | at least 0, at most 100  |
      | material-acceptance.certificate.elongation           | at least 0, at most 100  |
      | material-acceptance.certificate.reduction_of_area    | at least 0, at most 100  |
      | material-acceptance.certificate.impact_energy        | at least 0, at most 1000 |
      | material-acceptance.certificate.impact_temperature   | above -273.15            |
      | material-acceptance.certificate.yield_strength       | above 0                  |
      | material-acceptance.certificate.tensile_strength     | above 0                  |
      | material-acceptance.order.least_elongation           | above 0, at most 100     |
      | material-acceptance.order.least_impact_energy        | above 0, at most 1000    |
      | material-acceptance.order.impact_temperature         | above -273.15            |
      | material-acceptance.order.least_yield_strength       | above 0                  |
      | material-acceptance.order.least_tensile_strength     | above 0                  |
      | material-acceptance.order.highest_tensile_strength   | above 0                  |
      | material-acceptance.indications[].diameter           | above 0                  |
      | material-acceptance.order.zone_a.largest_diameter    | at least 0               |
      | material-acceptance.order.zone_a.most_indications    | at least 0               |
      | material-acceptance.order.zone_b.largest_diameter    | at least 0               |
      | material-acceptance.order.zone_b.most_indications    | at least 0               |
