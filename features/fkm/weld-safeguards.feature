@clause-5.4
Feature: Descriptions of a weld that would flatter the result

  Background:
    Given a location with:
      | material       | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | thickness      | 10                                                         |
      | weld           | {crack_site: toe}                                          |
      | loading.normal | {amplitude: 10, mean: 0, cycles: 1e7}                      |
      | fkm.normal.fat | 80                                                         |

  Scenario: Notch stress
    Given the standard "fkm@2003"
    And the location has:
      | approach   | notch |
      | fkm.normal | {}    |
    Then these variations hold:
      | changes                                                                         | -> check scope.notch_thickness | -> parallel.fat | -> verdict   |
      | thickness = 5                                                                   | pass                           |                 | pass         |
      | thickness = 4.9                                                                 | undetermined                   |                 | undetermined |
      | loading.parallel = {amplitude: 5, mean: 0, cycles: 1e7}                         |                                | unknown         | undetermined |
      | loading.parallel = {amplitude: 5, mean: 0, cycles: 1e7}; fkm.parallel.fat = 160 |                                | 160             | pass         |
      | loading.parallel = {amplitude: 5, mean: 0, cycles: 1e7}; fkm.parallel.fat = 161 |                                | unknown         | undetermined |

  Scenario: Structural stresses must be in keeping with the notch stress
    Given the standard "fkm@2003"
    And the location has:
      | approach | notch |
    Then these variations hold:
      | loading.normal                      | fkm.normal                       | -> check scope.structural_stress |
      | {max: 900, min: 890, cycles: 1e7}   | {static_max: 90, static_min: 0}  | pass                             |
      | {max: 901, min: 890, cycles: 1e7}   | {static_max: 90, static_min: 0}  | undetermined                     |
      | {max: -890, min: -901, cycles: 1e7} | {static_max: 0, static_min: -90} | undetermined                     |
      | {amplitude: 50, cycles: 1e7}        | {static_max: 5, static_min: 0}   | pass                             |
      | {amplitude: 51, cycles: 1e7}        | {static_max: 5, static_min: 0}   | undetermined                     |

  Scenario: The plastic reserve of the notch does not go with the structural stress
    Given the standard "fkm@2012"
    And the location has:
      | approach                  | notch                            |
      | weld.penetration          | full                             |
      | fkm.weld_quality_verified | true                             |
      | fkm.plastic_factor        | 3                                |
      | fkm.normal                | {static_max: 300, static_min: 0} |
    Then "normal.yield_cap" is 798.75
    And "normal.static_strength" is 355
    And the check "normal.static" fails
    And the check "weld.static" fails

  Scenario: A low declared strength does not earn the weld factor of a softer grade
    Given the standard "fkm@2003"
    Then these variations hold:
      | material                                             | -> weld_factor |
      | {group: steel, grade: S275J2, tensile_strength: 360} | 0.8            |
      | {group: steel, grade: S235J2}                        | 0.95           |

  Scenario: The joint must be what it is said to be
    Given the standard "fkm@2003"
    Then these variations hold:
      | changes                                                                | -> check scope.ground_toe | -> check scope.weld_material | -> note        |
      | fkm.joint_type = transverse-fillet-ground; weld.treatment = as-welded  | undetermined              |                              |                |
      | fkm.joint_type = transverse-fillet-ground; geometry.toe_ground = false | undetermined              |                              |                |
      | fkm.joint_type = transverse-fillet-ground; weld.treatment = ground     | pass                      |                              |                |
      | fkm.joint_type = transverse-butt; weld.treatment = as-welded           | not-applicable            |                              | not: no credit |
      | weld.treatment = hfmi                                                  |                           |                              | no credit      |
      | material.grade = 34CrMo4                                               |                           | undetermined                 |                |
      | material.grade = S355J2                                                |                           | pass                         |                |

  Scenario: A detail must fit the crack site and the extrapolation
    Given the standard "fkm@2003"
    Then these variations hold:
      | changes                                                                                                                                                                           | -> check normal.detail.site | -> check normal.detail.hot_spot |
      | fkm.normal.detail = "412"; weld = {crack_site: root, penetration: full}                                                                                                           | pass                        |                                 |
      | fkm.normal.detail = "511"; weld = {crack_site: root}                                                                                                                              | undetermined                |                                 |
      | fkm.normal.detail = HS1; approach = hot-spot; loading.normal = {cycles: 1e6, hot_spot: {method: b-coarse, path: [{distance: 5, max: 9, min: 0}, {distance: 15, max: 7, min: 0}]}} |                             | undetermined                    |
      | fkm.normal.detail = HS1; approach = hot-spot; loading.normal = {cycles: 1e6, hot_spot: {method: a-coarse, path: [{distance: 5, max: 9, min: 0}, {distance: 15, max: 7, min: 0}]}} |                             | pass                            |
