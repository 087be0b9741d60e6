@clause-table-8.5
Feature: Descriptions that are plain, and descriptions that contradict themselves

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | thickness      | 20                                  |
      | weld           | {crack_site: toe}                   |
      | loading.normal | {range: 20, cycles: 1e6}            |
      | en1993-1-9     | {gamma_Mf: 1}                       |

  Scenario: An offset that is not stated is presumed to be within the tolerance
    Given the changes en1993-1-9.normal.detail = 8.5/3; weld.crack_site = root
    Then these variations hold:
      | geometry.misalignment | geometry.intermediate_thickness | -> verdict   | -> assumption              |
      |                       |                                 | pass         | within the tolerances      |
      | 0                     |                                 | pass         | not: within the tolerances |
      | 1                     |                                 | undetermined |                            |
      | 3                     | 20                              | pass         | not: within the tolerances |
      | 3.01                  | 20                              | undetermined |                            |

  @clause-table-8.3
  Scenario: A butt weld that is ground flush may be described at its toe or its root
    Given the changes en1993-1-9.normal.detail = 8.3/1; geometry = {ground_flush: true, welded_both_sides: true, ndt: true, run_off_pieces_removed: true}
    Then these variations hold:
      | weld               | -> normal.fat | -> verdict   |
      | {crack_site: toe}  | 112           | pass         |
      | {crack_site: root} | 112           | pass         |
      | none               | 112           | undetermined |

  Scenario: A lap joint owes a check of the shear on its throat
    Given the changes geometry = {toe_distance: 100, weld_end_edge_distance: 20, end_angle: 30}; thickness = 10
    Then these variations hold:
      | en1993-1-9.normal.detail | en1993-1-9.shear | loading.shear            | -> check normal.root | -> verdict   |
      | 8.5/4                    |                  |                          | undetermined         | undetermined |
      | 8.5/5                    |                  |                          | undetermined         | undetermined |
      | 8.6/2                    |                  |                          | undetermined         | undetermined |
      | 8.5/4                    | {detail: 8.5/9}  | {range: 20, cycles: 1e6} | not-applicable       | pass         |
      | 8.5/5                    | {detail: 8.5/8}  | {range: 20, cycles: 1e6} | not-applicable       | pass         |
      | 8.5/4                    | {detail: 8.1/6}  | {range: 20, cycles: 1e6} | undetermined         | undetermined |

  Scenario: The reviewer is told what the root's location must hold
    Given the changes en1993-1-9.normal.detail = 8.5/1; geometry.toe_distance = 40
    And another location "throat" like the first, but:
      | weld.crack_site          | root  |
      | en1993-1-9.normal.detail | 8.5/3 |
    And "weld.root_location" is set to throat
    Then a condition mentions "throat is the root of this same weld"

  @clause-table-B.1
  Scenario: A weld that carries load cannot take the detail of one that does not
    Given the changes geometry = {toe_angle: 45, toe_distance: 50}; thickness = 10
    Then these variations hold:
      | approach | en1993-1-9.normal.detail | weld.load_carrying | -> check normal.load_path_fit |
      | hot-spot | B.1/4                    | true               | undetermined                  |
      | hot-spot | B.1/4                    | false              | pass                          |
      | nominal  | 8.6/5                    | true               | undetermined                  |
      | hot-spot | B.1/7                    | true               | not-applicable                |

  @clause-table-8.4
  Scenario: The distance from toe to toe is more than the plate between the toes
    Given "geometry.toe_distance" is set to 45
    Then these variations hold:
      | en1993-1-9.normal.detail | geometry.attachment_thickness | geometry.intermediate_thickness | -> check normal.toe_distance_fit |
      | 8.4/6                    | 44.9                          |                                 | pass                             |
      | 8.4/6                    | 45                            |                                 | undetermined                     |
      | 8.4/7                    | 60                            |                                 | undetermined                     |
      | 8.4/8                    | 60                            |                                 | undetermined                     |
      | 8.5/1                    | 60                            | 20                              | pass                             |
      | 8.5/1                    |                               | 45                              | undetermined                     |
      | 8.5/2                    |                               | 45                              | undetermined                     |
      | 8.4/7                    |                               |                                 | not-applicable                   |

  @clause-annex-B
  Scenario: Hot-spot stress is not for a root, and the shear beside it takes a nominal detail
    Given the changes approach = hot-spot; en1993-1-9.normal.fat = 100
    Then these variations hold:
      | changes                                                                   | -> check normal.hot_spot_site | -> verdict   |
      |                                                                           | pass                          | pass         |
      | weld.crack_site = root                                                    | undetermined                  | undetermined |
      | loading.shear = {range: 20, cycles: 1e6}; en1993-1-9.shear.detail = 8.1/6 | pass                          | pass         |

  @clause-7.1
  Scenario: A declared category above that of any weld is put to the reviewer
    Then these variations hold:
      | en1993-1-9.normal.fat | weld.crack_site | -> condition          |
      | 125                   | toe             | not: no welded detail |
      | 126                   | toe             | no welded detail      |
      | 160                   | base            | not: no welded detail |

  @clause-table-8.1
  Scenario: A weathering steel is known by its grade, however that is spelt
    Given the changes en1993-1-9.normal.detail = 8.1/1; weld = none
    Then these variations hold:
      | material.grade | -> normal.fat |
      | S355J2+N       | 160           |
      | s355 j2w+n     | 140           |
      | S460J5W        | 140           |

  @clause-8
  Scenario: Components that do no damage do none together
    # The fatigue limit of category 80 is 58.9.
    Given the changes en1993-1-9.normal.fat = 80; en1993-1-9.parallel.fat = 80; loading.normal = {range: 55, cycles: 1e9}
    Then these variations hold:
      | loading.parallel         | -> combined.utilisation | -> verdict |
      | {range: 55, cycles: 1e9} | 0                       | pass       |
      | {range: 60, cycles: 1e3} | above 1                 | fail       |

  @clause-table-8.2
  Scenario: A dimension whose meaning no source confirms is listed as unverified
    Given the changes geometry = {weld_gap: 100, weld_run_length: 50, cross_girder_thickness: 10}
    Then these variations hold:
      | en1993-1-9.normal.detail | -> unverified rule |
      | 8.2/8                    | weld_gap_ratio     |
      | 8.9/1                    | 8.9/1              |

  @clause-table-8.4
  Scenario: So is the length with which a gusset's small radius is compared
    Given the changes en1993-1-9.normal.detail = 8.4/4; geometry = {radius_ground: true, attachment_length: 300}
    Then these variations hold:
      | geometry.transition_radius | -> normal.fat | -> unverified rule |
      | 151                        | 90            | not: 8.4/4         |
      | 150                        | 90            | 8.4/4              |
      | 50                         | 71            | 8.4/4              |
