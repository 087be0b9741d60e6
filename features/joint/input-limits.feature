@clause-inputs
Feature: Limits of the inputs
  A value outside its limits is refused as bad input.

  Background:
    Given the standard "iiw@2008"

  Scenario: What all standards share
    Then the inputs have these limits:
      | field                                   | limits                  |
      | geometry.attachment_length              | above 0                 |
      | geometry.attachment_thickness           | above 0                 |
      | geometry.attachment_height              | above 0                 |
      | geometry.toe_distance                   | above 0                 |
      | geometry.transition_radius              | at least 0              |
      | geometry.cover_plate_thickness          | above 0                 |
      | geometry.intermediate_thickness         | above 0                 |
      | geometry.misalignment                   | at least 0              |
      | geometry.width                          | above 0                 |
      | geometry.diameter                       | above 0                 |
      | geometry.taper_slope                    | at least 0              |
      | geometry.toe_angle                      | at least 0, at most 180 |
      | geometry.backing_edge_distance          | at least 0              |
      | loading.normal.hot_spot.path[].distance | at least 0              |
      | thickness                               | above 0                 |
      | temperature                             | above -273.15           |
      | material.yield_strength                 | above 0                 |
      | material.tensile_strength               | above 0                 |
      | material.elastic_modulus                | above 0                 |
      | material.poisson_ratio                  | at least 0, below 0.5   |
      | material.elongation                     | at least 0, at most 100 |

  Scenario: Without a temperature, the room's is taken
    Given a location with:
      | material       | {group: steel, yield_strength: 355} |
      | thickness      | 20                                  |
      | weld           | {crack_site: toe}                   |
      | iiw            | {gamma_M: 1, normal: {fat: 80}}     |
      | loading.normal | {max: 50, min: 0, cycles: 1e6}      |
    Then "temperature" is 20
