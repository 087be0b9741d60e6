@clause-inputs
Feature: Limits of the inputs
  A value outside its limits is refused as bad input.

  Background:
    Given the standard "iiw@2008"

  Scenario: Options, misalignment and imperfections
    Then the inputs have these limits:
      | field                               | limits                  |
      | iiw.normal.fat                      | above 0, at most 630    |
      | iiw.gamma_M                         | at least 1              |
      | iiw.gamma_F                         | at least 1              |
      | iiw.normal.thickness_exponent       | at least 0, at most 0.5 |
      | iiw.temperature_factor              | above 0, at most 1      |
      | iiw.modulus_at_temperature          | above 0                 |
      | iiw.marine_factor                   | above 0, at most 0.7    |
      | weld.imperfections.undercut_depth   | at least 0              |
      | weld.imperfections.inclusion_length | at least 0              |
      | weld.imperfections.porosity         | at least 0, at most 100 |
      | weld.imperfections.largest_width    | at least 0              |
      | geometry.peak_deviation             | at least 0              |
      | geometry.kink_angle                 | at least 0, at most 30  |
      | geometry.ovality                    | at least 0              |
      | geometry.adjoining_thickness        | above 0                 |
      | geometry.leg_length                 | above 0                 |
      | iiw.misalignment.factor             | at least 1              |
      | iiw.misalignment.permitted_offset   | at least 0              |
      | iiw.misalignment.restraint          | at least 3, at most 6   |
      | iiw.misalignment.near_support       | above 0                 |
      | iiw.misalignment.far_support        | above 0                 |
      | iiw.misalignment.half_span          | above 0                 |
      | iiw.misalignment.pressure           | at least 0              |
      | iiw.misalignment.oval_angle         | at least 0, at most 180 |
      | iiw.misalignment.bending_share      | at least 0, at most 1   |
      | iiw.notch.radius                    | above 0                 |
      | iiw.normal.notch_factor             | above 0                 |
      | iiw.normal.structural_factor        | at least 1, at most 20  |

  Scenario: What the catalogue asks for
    Then the inputs have these limits:
      | field                     | limits            |
      | geometry.edge_notch_depth | at least 0        |
      | geometry.cap_height       | at least 0        |
      | geometry.nose_height      | at least 0        |
      | geometry.snipe_angle      | above 0, below 90 |
      | geometry.web_shear_ratio  | at least 0        |
      | geometry.cope_hole_ratio  | above 0, below 1  |
