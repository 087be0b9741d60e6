@clause-inputs
Feature: Limits of the inputs
  A value outside its limits is refused as bad input.

  Background:
    Given the standard "en1993-1-9@2005"

  Scenario: Options and dimensions
    Then the inputs have these limits:
      | field                                           | limits                |
      | en1993-1-9.normal.fat                           | above 0, at most 160  |
      | en1993-1-9.normal.k_s                           | above 0, at most 1    |
      | en1993-1-9.crane.working_cycles                 | at least 1            |
      | en1993-1-9.crane.load_spectrum_factor           | above 0, at most 1    |
      | en1993-1-9.crane.phi_1                          | above 0               |
      | en1993-1-9.crane.phi_2                          | at least 1            |
      | en1993-1-9.normal.wheels                        | at least 1            |
      | en1993-1-9.normal.lambda                        | above 0               |
      | en1993-1-9.design_life_years                    | above 0               |
      | geometry.convexity_ratio                        | at least 0            |
      | geometry.weld_face_slope                        | at least 0            |
      | geometry.penetration_ratio                      | at least 0, at most 1 |
      | geometry.adjoining_thickness                    | above 0               |
      | geometry.weld_gap                               | above 0               |
      | geometry.weld_run_length                        | above 0               |
      | geometry.cope_hole_height                       | above 0               |
      | geometry.weld_end_edge_distance                 | at least 0            |
      | geometry.reinforced_length                      | at least 0            |
      | geometry.end_angle                              | above 0, at most 90   |
      | geometry.end_slope                              | above 0               |
      | geometry.hole_end_distance                      | above 0               |
      | geometry.hole_edge_distance                     | above 0               |
      | geometry.hole_spacing_along                     | above 0               |
      | geometry.hole_spacing_across                    | above 0               |
      | geometry.chord_width                            | above 0               |
      | geometry.chord_depth                            | above 0               |
      | geometry.chord_thickness                        | above 0               |
      | geometry.brace_width                            | above 0               |
      | geometry.brace_thickness                        | above 0               |
      | geometry.brace_angle                            | above 0, at most 90   |
      | geometry.brace_gap                              | at least 0            |
      | geometry.brace_overlap_percent                  | at least 0            |
      | geometry.cross_girder_thickness                 | above 0               |
      | geometry.throat_thickness                       | above 0               |
      | geometry.root_gap                               | at least 0            |
      | geometry.unfused_root                           | at least 0            |
      | en1993-1-9.original_category                    | above 0, at most 125  |
      | en1993-1-9.gamma_Mf                             | at least 1            |
      | en1993-1-9.gamma_Ff                             | at least 1            |
      | en1993-1-9.rail.lambda_1                        | above 0               |
      | en1993-1-9.rail.determinant_length              | at least 0.1 m        |
      | en1993-1-9.rail.million_tonnes_per_year         | above 0               |
      | en1993-1-9.rail.one_track_share                 | above 0, at most 1    |
      | en1993-1-9.road.critical_length                 | above 0 m             |
      | en1993-1-9.road.lorries_per_year                | at least 1            |
      | en1993-1-9.road.mean_lorry_weight               | above 0 kN            |
      | en1993-1-9.road.lorries[].weight                | above 0 kN            |
      | en1993-1-9.road.lorries[].share                 | above 0               |
      | en1993-1-9.road.lambda_4                        | at least 1            |
      | en1993-1-9.road.other_lanes[].lorries_per_year  | at least 0            |
      | en1993-1-9.road.other_lanes[].mean_lorry_weight | above 0 kN            |
      | en1993-1-9.road.other_lanes[].influence_ratio   | at least 0            |
      | en1993-1-9.normal.k_f                           | at least 1            |
      | en1993-1-9.normal.frequent_range                | above 0               |
