@clause-1.1 @clause-1.2
Feature: Static stress of a rotor dovetail

  Background: The end pole plate at runaway speed
    Given the standard "strain-life@1"
    And a location with:
      | material             | {group: steel, yield_strength: 700}                                                                    |
      | strain-life.dovetail | {force: 312.2 kN, faces: 2, face_length: 24.8, face_width: 65, wedge_angle: 45, allowable_stress: 640} |

  @case-pole-flank-pressure
  Scenario: Force and flank pressure
    Then these variations hold within 0.001 %:
      | changes                                                           | -> speed_factor | -> dovetail.total_force | -> dovetail.pressure |
      |                                                                   | 1               | 312.2                   | 136.9471             |
      | strain-life.rotor = {reference_speed: 580 rpm, speed: 327.27 rpm} | 0.3183878       | 99.40067                | 43.60229             |
      | strain-life.dovetail.loads = [{force: 7.8 kN}]                    | 1               | 320                     |                      |

  @case-pole-flank-pressure
  Scenario: The forces of the parts are added up
    Given "strain-life.dovetail.force" is left out
    And the list "strain-life.dovetail.loads":
      | force    |
      | 102.7 kN |
      | 24.85 kN |
      | 5.78 kN  |
      | 17.88 kN |
      | 14.72 kN |
      | 2.06 kN  |
      | 144.2 kN |
    Then "dovetail.total_force" is 312.19

  @case-pole-wedge-stress
  Scenario: Stress across the wedge
    The thesis agrees on both flanks. Its values between them do not follow from its own polar stresses.

    Then these variations hold within 0.001 %:
      | strain-life.dovetail.probe_angle | -> dovetail.probe_stress |
      | 0                                | 581.8862                 |
      | 5                                | 473.937                  |
      | 10                               | 371.9472                 |
      | 15                               | 286.4687                 |
      | 20                               | 239.4579                 |
      | 25                               | 254.8853                 |
      | 30                               | 323.9499                 |
      | 35                               | 420.0913                 |
      | 40                               | 527.2581                 |
      | 45                               | 638.1451                 |
      | 46                               | unknown                  |
    And the values are within 0.001 %:
      | dovetail.stress              | 638.1451  |
      | dovetail.flank_radial_stress | 501.198   |
      | dovetail.flank_hoop_stress   | -136.9471 |
    And the plot "wedge" has a series "Wedge solution" through (45, 638.1451) within 0.001 %

  Scenario: The highest stress of other wedges, found separately by scanning the angle
    Then these variations hold within 0.001 %:
      | strain-life.dovetail.wedge_angle | -> dovetail.stress |
      | 20                               | 2516.54            |
      | 60                               | 489.8137           |
      | 80                               | 739.7941           |

  Scenario: The verdict, for which initiation is checked as well
    Given the location has:
      | approach       | local                                                                                                    |
      | weld           | none                                                                                                     |
      | material       | {group: steel, tensile_strength: 680, elastic_modulus: 210000, cyclic: {estimate: uniform-material-law}} |
      | loading.normal | {max: 638, min: 0, cycles: 1000}                                                                         |
    And the changes strain-life.model = morrow; strain-life.surface_factor = 1; strain-life.required_life_factor = 20
    Then these variations hold:
      | changes                                       | -> check dovetail.static | -> verdict   | -> missing       |
      | strain-life.dovetail.allowable_stress = 638.2 | pass                     | pass         |                  |
      | strain-life.dovetail.allowable_stress = 638.1 | fail                     | fail         |                  |
      | strain-life.dovetail.allowable_stress =       | undetermined             | undetermined | allowable_stress |
      | strain-life.dovetail = {faces: 2}             | undetermined             | undetermined | dovetail.force   |
      | strain-life.dovetail =                        | not-applicable           | pass         |                  |
      | loading =                                     | pass                     | undetermined | loading          |

  Scenario: A force needs its unit
    Given "strain-life.dovetail.force" is set to 312.2
    Then the submission is refused mentioning "force" and "unit"
