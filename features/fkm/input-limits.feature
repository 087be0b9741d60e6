@clause-inputs
Feature: Limits of the inputs
  A value outside its limits is refused as bad input.

  Scenario: The options of both editions
    Given the standard "fkm@2012"
    Then the inputs have these limits:
      | field                              | limits                    |
      | fkm.size.effective_diameter        | above 0                   |
      | fkm.size.tensile_constant          | at least 0, at most 0.6   |
      | fkm.size.yield_constant            | at least 0, at most 0.6   |
      | fkm.size.test_bar_diameter         | at least 7.5, at most 250 |
      | fkm.notch.radius                   | above 0                   |
      | fkm.notch.net_size                 | above 0                   |
      | fkm.notch.gross_size               | above 0                   |
      | fkm.normal.notch_factor            | at least 1                |
      | fkm.normal.stress_concentration    | at least 1                |
      | fkm.normal.stress_gradient         | at most 100               |
      | fkm.normal.amplitude_below_surface | at least 0                |
      | fkm.normal.depth_below_surface     | above 0                   |
      | fkm.normal.fat                     | above 0, at most 225      |
      | fkm.normal.thickness_exponent      | at least 0.1, at most 0.5 |
      | fkm.plastic_factor                 | at least 1                |
      | fkm.weld_factor                    | above 0, at most 1        |
      | fkm.softening_factor               | above 0, at most 1        |
      | fkm.coating_factor                 | above 0, at most 1        |
      | fkm.load_factor                    | at least 1                |
      | fkm.roughness                      | above 0, at most 1000     |
      | fkm.surface_factor                 | above 0                   |
      | fkm.stressed_surface               | above 0                   |
