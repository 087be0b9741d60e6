Feature: Hot-spot and notch stress

  Background:
    Given the standard "iiw@2008"
    And a location with:
      | material       | {group: steel, yield_strength: 355}                        |
      | thickness      | 12                                                         |
      | weld           | {crack_site: toe, treatment: as-welded}                    |
      | iiw            | {gamma_M: 1, normal: {fat: 90}, misalignment: {factor: 1}} |
      | loading.normal | {max: 100, min: 0, cycles: 1e6}                            |
      | approach       | hot-spot                                                   |

  @clause-2.2.3.4
  Scenario: The five extrapolations, from stresses at the reference points
    # The first row is from the M11 design guide. The source of the third prints 158.1, using the fine mesh's weights.
    Given "loading.normal" is set to {cycles: 1e5}
    Then these variations hold within 0.001 %:
      | loading.normal.hot_spot.method | thickness | loading.normal.hot_spot.path                                                                             | -> normal.hot_spot_range |
      | a-fine-linear                  | 12        | [{distance: 4.8, max: 118, min: 0}, {distance: 12, max: 96, min: 0}]                                     | 132.74                   |
      | a-fine-quadratic               | 10        | [{distance: 4, max: 120, min: 12}, {distance: 9, max: 100, min: 10}, {distance: 14, max: 90, min: 9}]    | 128.88                   |
      | a-coarse                       | 20        | [{distance: 10, max: 142, min: 0}, {distance: 30, max: 118, min: 0}]                                     | 154                      |
      | b-fine                         | 20        | [{distance: 4, max: 120, min: -12}, {distance: 8, max: 100, min: -10}, {distance: 12, max: 90, min: -9}] | 165                      |
      | b-coarse                       | 20        | [{distance: 5, max: 120, min: 12}, {distance: 15, max: 100, min: 10}]                                    | 117                      |

  @clause-2.2.3.4
  Scenario: A path is interpolated, and never extended
    Given the changes thickness = 10; loading.normal = {cycles: 1e5, hot_spot: {method: a-fine-linear}}
    And the list "loading.normal.hot_spot.path":
      | distance | max | min |
      | 0        | 300 | 30  |
      | 2        | 150 | 15  |
      | 6        | 110 | 11  |
      | 16       | 90  | 9   |
    Then these variations hold within 0.001 %:
      | changes                                           | -> normal.hot_spot_at_max | -> normal.hot_spot_at_min | -> normal.nominal_min | -> verdict   | -> reason          |
      |                                                   | 148.76                    | 14.876                    | 14.876                | pass         |                    |
      | loading.normal.hot_spot.method = a-fine-quadratic | 162.32                    |                           |                       | pass         |                    |
      | loading.normal.hot_spot.method = a-coarse         | 134                       |                           |                       | pass         |                    |
      | loading.normal.hot_spot.method = b-fine           | 170                       |                           |                       | pass         |                    |
      | loading.normal.hot_spot.method = b-coarse         | 134                       |                           |                       | pass         |                    |
      | thickness = 16                                    | 122.064                   |                           |                       | pass         |                    |
      | thickness = 16.1                                  | unknown                   |                           |                       | undetermined | 16.1               |
      | approach = nominal                                |                           |                           |                       | undetermined | approach: hot-spot |

  @clause-2.2.3
  Scenario: Either load state may be the higher, but they must differ
    Given "loading.normal" is set to {cycles: 1e5, hot_spot: {method: b-coarse}}
    Then these variations hold within 0.001 %:
      | loading.normal.hot_spot.path                                            | -> normal.hot_spot_range | -> normal.nominal_max | -> normal.life | -> verdict   |
      | [{distance: 5, max: -20, min: 120}, {distance: 15, max: -20, min: 100}] | 150                      | 130                   | 432000         | pass         |
      | [{distance: 5, max: 20, min: 20}, {distance: 15, max: 10, min: 10}]     | unknown                  |                       | unknown        | undetermined |

  @clause-2.2.3
  Scenario: Linearisation through the thickness
    Given the changes thickness = 10; loading.normal = {cycles: 1e5, hot_spot: {method: through-thickness}}
    Then these variations hold within 0.001 %:
      | loading.normal.hot_spot.path                                                                         | -> normal.hot_spot_range |
      | [{distance: 0, max: 150, min: 30}, {distance: 10, max: 50, min: -30}]                                | 120                      |
      | [{distance: 0, max: 300, min: 0}, {distance: 2, max: 100, min: 0}, {distance: 10, max: 100, min: 0}] | 172                      |
      | [{distance: 0, max: 150, min: 0}, {distance: 9, max: 50, min: 0}]                                    | unknown                  |

  @clause-3.3
  Scenario: Published hot-spot lives
    Then these variations hold within 0.5 %:
      | iiw.normal.fat | loading.normal.max | iiw.gamma_M | -> normal.life |
      | 90             | 106.2              | 1           | 1.22e6         |
      | 100            | 158.1              | 1.15        | 333000         |
      | 90             | 158.1              | 1.15        | 243000         |

  @clause-2.2.3
  Scenario: Hot-spot stress is for a toe of the right type
    Given the changes geometry.attachment_length = 80; loading.normal = {cycles: 1e5, hot_spot: {path: [{distance: 4, max: 90, min: 0}, {distance: 20, max: 80, min: 0}]}}
    Then these variations hold within 0.001 %:
      | iiw.normal    | loading.normal.hot_spot.method | changes                          | -> check hot_spot.toe | -> check normal.hot_spot.type |
      | {detail: HS3} | a-coarse                       |                                  | pass                  | pass                          |
      | {detail: HS3} | b-coarse                       |                                  |                       | undetermined                  |
      | {detail: HS8} | b-fine                         |                                  |                       | pass                          |
      | {detail: HS9} | b-coarse                       | geometry.attachment_length = 120 |                       | pass                          |
      | {detail: HS8} | a-coarse                       |                                  |                       | undetermined                  |
      | {fat: 90}     | a-coarse                       | weld.crack_site = root           | undetermined          | not-applicable                |
      | {fat: 90}     | a-coarse                       | weld = none                      | undetermined          |                               |

  @clause-3.4
  Scenario: Notch classes
    Given the changes approach = notch; iiw.normal = {notch_factor: 2}
    Then these variations hold within 0.001 %:
      | material.group | thickness | iiw.notch                         | -> normal.design_strength | -> check notch.radius |
      | steel          | 5         | {radius: 1, stress: principal}    | 225                       | pass                  |
      | steel          | 60        | {radius: 1, stress: von-mises}    | 200                       | pass                  |
      | aluminium      | 12        | {radius: 1, stress: principal}    | 71                        | pass                  |
      | aluminium      | 12        | {radius: 1, stress: von-mises}    | 63                        | pass                  |
      | steel          | 4.9       | {radius: 0.05, stress: principal} | 630                       | pass                  |
      | steel          | 2         | {radius: 0.05, stress: von-mises} | 560                       | pass                  |
      | aluminium      | 2         | {radius: 0.05, stress: principal} | 180                       | pass                  |
      | aluminium      | 2         | {radius: 0.05, stress: von-mises} | 160                       | pass                  |
      | steel          | 4.9       | {radius: 1, stress: principal}    |                           | undetermined          |
      | steel          | 5         | {radius: 0.05, stress: principal} |                           | undetermined          |
      | steel          | 12        | {radius: 0.3, stress: principal}  | unknown                   | undetermined          |
      | steel          | 12        | {radius: 1}                       | unknown                   | pass                  |

  @clause-3.4
  Scenario: A mild notch is raised to 1.6 times the hot-spot stress, and the parent metal is checked
    # The first row is Pižeta's: 289.8 MPa at the notch over 176.3 MPa at the hot spot.
    Given the changes approach = notch; iiw.normal = ; iiw.notch = {radius: 1, stress: principal}; loading.normal = {range: 289.8, cycles: 5e5}
    Then these variations hold within 0.001 %:
      | iiw.normal.notch_factor | changes                                                                                                        | -> normal.life | -> utilisation of check normal.parent_metal | -> check notch.crack_site | -> verdict   |
      | 1.64379                 |                                                                                                                | 936014.1       | 0.8350651                                   | pass                      | pass         |
      | 1.6                     |                                                                                                                | 936014.1       |                                             |                           | pass         |
      | 1.2                     |                                                                                                                | 394881         | 1.143892                                    |                           | fail         |
      | 1.6                     | loading.normal = {range: 700, cycles: 2e4}                                                                     | 66417.64       | 1.088574                                    |                           | fail         |
      | 2                       | loading.normal = {spectrum: [{range: 320, cycles: 1e5}, {range: 200, cycles: 1e6}]}                            |                | 0.6867324                                   |                           | pass         |
      | 2                       | loading.normal = {spectrum: [{range: 120, cycles: 1e12}, {range: 100, cycles: 1e6}]}; iiw.fatigue_limit = true |                | 0.5173986                                   |                           | pass         |
      | 2                       | loading.normal = {spectrum: [{range: 120, cycles: 1e3}, {range: 100, cycles: 1e6}]}; iiw.fatigue_limit = true  |                | 0.1595924                                   |                           | pass         |
      | 1.2                     | thickness = 2; iiw.notch.radius = 0.05; loading.normal.range = 400                                             | 7813969        |                                             |                           | fail         |
      |                         |                                                                                                                | unknown        |                                             |                           | undetermined |
      |                         | weld.crack_site = root                                                                                         | 936014.1       |                                             | pass                      | pass         |
      | 2                       | weld.crack_site = base                                                                                         |                |                                             | undetermined              | undetermined |

  @clause-3.4
  Scenario: Notch stress is not for stress along the weld
    Given the changes approach = notch; iiw.normal = {notch_factor: 2}; iiw.notch = {radius: 1, stress: principal}; loading.shear = {range: 10, cycles: 1e6}
    Then these variations hold within 0.001 %:
      | changes                                                                  | -> shear.fat | -> parallel.fat |
      |                                                                          | 160          |                 |
      | material.group = aluminium                                               | 63           |                 |
      | thickness = 2; iiw.notch.radius = 0.05                                   | unknown      |                 |
      | loading.parallel = {range: 10, cycles: 1e6}                              |              | unknown         |
      | loading.parallel = {range: 10, cycles: 1e6}; iiw.parallel.detail = "323" |              | 90              |
