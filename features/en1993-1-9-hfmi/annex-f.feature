Feature: Annex F of the draft of EN 1993-1-9
  Values, never a verdict. Every category, factor and stress limit is recalled.

  Background:
    Given the standard "en1993-1-9-hfmi@2020-draft"
    And a location with:
      | material              | {group: steel, yield_strength: 355}                                  |
      | thickness             | 20                                                                   |
      | weld                  | {crack_site: toe, treatment: hfmi}                                   |
      | loading.normal        | {max: 200, min: 20, cycles: 1e5}                                     |
      | weld.treatment_record | {accepted: true, groove_depth: 0.4, groove_width: 4}                 |
      | loading.extremes      | {max: 200, min: 0}                                                   |
      | en1993-1-9-hfmi       | {detail: transverse-attachment, as_welded_category: 80, gamma_Mf: 1} |

  @clause-F
  Scenario: The draft decides nothing
    Then the location's verdict is undetermined
    When "loading.normal.cycles" is set to 1e7
    Then "normal.utilisation" is above 1
    And the location's verdict is undetermined
    And an unverified rule mentions "reference"

  @clause-F
  Scenario: Worked cases
    Then these variations hold within 0.001 %:
      | material.yield_strength | loading.normal.max | loading.normal.min | loading.extremes.max | -> hfmi.strength_factor | -> hfmi.ratio_factor | -> hfmi.category | -> hfmi.knee_range | -> hfmi.cutoff_range | -> hfmi.crossover_range | -> hfmi.crossover_cycles | -> normal.life |
      | 355                     | 200                | 20                 | 200                  | 1                       | 1                    | 140              | 116.5574           | 83.55667             | 324.1045                | 30077.7                  | 569256         |
      | 690                     | 360                | 180                | 360                  | 1.239286                | 0.6666667            | 115.6667         | 96.29865           | 69.03373             | 201.0877                | 125934.1                 | 219133.4       |

  @clause-F
  Scenario: Categories
    Then these variations hold within 0.001 %:
      | en1993-1-9-hfmi.detail  | changes                                                                          | -> hfmi.category | -> note         |
      | butt                    |                                                                                  | 160              | not: end at 160 |
      | butt                    | material.yield_strength = 356                                                    | 160.1            | end at 160      |
      | butt                    | material.yield_strength = 690                                                    | 193.5            | end at 160      |
      | butt                    | thickness = 25                                                                   | 160              |                 |
      | butt                    | thickness = 25.1                                                                 | 159.8723         |                 |
      | transverse-attachment   | thickness = 50                                                                   | 140              |                 |
      | transverse-attachment   | material.yield_strength = 235                                                    | 128              |                 |
      | transverse-attachment   | loading.normal.min = 21                                                          | 139.2671         |                 |
      | transverse-attachment   | loading.normal.min = 60                                                          | 113.8211         |                 |
      | transverse-attachment   | loading.normal.min = 0                                                           | 140              |                 |
      | transverse-attachment   | loading.normal.max = -10; loading.normal.min = -100; loading.extremes.min = -100 | 140              |                 |
      | longitudinal-attachment |                                                                                  | 100              |                 |

  @clause-F
  Scenario: Conditions, from both sides
    Given "material.yield_strength" is set to 400
    Then these variations hold within 0.001 %:
      | changes                                                                                                      | -> hfmi.benefit | -> note            | -> normal.life |
      | weld = {crack_site: toe}                                                                                     | false           | no values          | unknown        |
      | weld.crack_site = root                                                                                       | false           | (not_weld_toe)     | unknown        |
      | approach = hot-spot                                                                                          | false           | (not_weld_toe)     |                |
      | thickness = 5                                                                                                | true            |                    |                |
      | thickness = 4.9                                                                                              | false           | (thickness)        |                |
      | material.yield_strength = 700                                                                                | true            |                    |                |
      | material.yield_strength = 701                                                                                | false           | (yield_strength)   |                |
      | material.yield_strength = 224                                                                                | false           | (yield_strength)   |                |
      | loading.extremes.max = 400                                                                                   | true            |                    |                |
      | loading.extremes.max = 401                                                                                   | false           | (max_stress)       |                |
      | loading.extremes.min = -280                                                                                  | true            |                    |                |
      | loading.extremes.min = -281                                                                                  | false           | (min_stress)       |                |
      | loading.extremes.min = -360; en1993-1-9-hfmi.detail = butt                                                   | true            |                    |                |
      | loading.extremes.min = -361; en1993-1-9-hfmi.detail = butt                                                   | false           | (min_stress)       |                |
      | loading.extremes.min = -200; en1993-1-9-hfmi.detail = longitudinal-attachment                                | true            |                    |                |
      | loading.extremes.min = -201; en1993-1-9-hfmi.detail = longitudinal-attachment                                | false           | (min_stress)       |                |
      | loading.extremes.min = -200; en1993-1-9-hfmi.detail = longitudinal-attachment; material.yield_strength = 355 | false           | (min_stress)       |                |
      | loading.normal = {max: 400, min: -200, cycles: 1}; loading.extremes = {max: 400, min: -201}                  | true            |                    |                |
      | loading.normal = {max: 400, min: -201, cycles: 1}; loading.extremes = {max: 400, min: -201}                  | false           | (stress_range)     |                |
      | loading.extremes =                                                                                           | false           | (stresses_unknown) |                |
      | loading.normal = {range: 100, cycles: 1}                                                                     | false           | (stresses_unknown) |                |
      | weld.treatment_record.accepted = false                                                                       | false           | (quality)          |                |
      | en1993-1-9-hfmi.detail = longitudinal-attachment; en1993-1-9-hfmi.as_welded_category = 118                   | true            |                    |                |
      | en1993-1-9-hfmi.detail = longitudinal-attachment; en1993-1-9-hfmi.as_welded_category = 118.1                 | false           | (no_gain)          |                |

  @clause-F
  Scenario: The curve
    Given "loading.extremes" is set to {max: 355, min: 0}
    Then these variations hold within 0.001 %:
      | loading.normal                                                                   | changes                                                          | -> normal.damage | -> normal.utilisation |
      | {max: 350, min: 0, cycles: 2e4}                                                  |                                                                  | 0.8374023        | 0.9425652             |
      | {max: 350, min: 0, cycles: 2e4}                                                  | en1993-1-9-hfmi.gamma_Mf = 1.25                                  | 1.635551         | 1.178206              |
      | {max: 140, min: 0, cycles: 2e6}                                                  |                                                                  | 1                | 1                     |
      | {max: 100, min: 0, cycles: 2e6}                                                  | en1993-1-9-hfmi.gamma_Mf = 1.25; en1993-1-9-hfmi.gamma_Ff = 1.12 | 1                | 1                     |
      | {max: 117, min: 0, cycles: 1e7}                                                  |                                                                  | 2.038258         | 1.003797              |
      | {max: 116, min: 0, cycles: 1e7}                                                  |                                                                  | 0                | 0.9952174             |
      | {spectrum: [{max: 84, min: 0, cycles: 1e7}, {max: 83, min: 0, cycles: 1e9}]}     |                                                                  | 0.1048777        | 0.6369959             |
      | {spectrum: [{max: 140, min: 0, cycles: 2e5}, {max: 200, min: 100, cycles: 1e5}]} |                                                                  | 0.170597         |                       |

  @clause-F
  Scenario: Bridges
    # The first row is a worked case. A railway's permanent stress of 43.8 MPa gives the same Φ of 1.5.
    Given the changes material.yield_strength = 460; thickness = 30; loading.normal = {range: 40, cycles: 2e6}; loading.extremes.max = 300; en1993-1-9-hfmi.gamma_Mf = 1.35; en1993-1-9-hfmi.bridge.damage_equivalence = 1.5
    Then these variations hold within 0.001 %:
      | en1993-1-9-hfmi.bridge.traffic | en1993-1-9-hfmi.bridge.section | en1993-1-9-hfmi.bridge.permanent_stress | -> bridge.permanent_ratio | -> bridge.mean_stress_factor | -> normal.utilisation |
      | road                           | span                           | 120                                     | 1.5                       | 1.949074                     | 1.049003              |
      | road                           | support                        | 120                                     | 1.5                       | 1.910526                     |                       |
      | rail                           | span                           | 43.8                                    | 1.5                       | 1.848249                     |                       |
      | rail                           | support                        | 43.8                                    | 1.5                       | 1.594855                     |                       |
      | road                           | span                           | -50                                     | 0                         | 1                            |                       |
      | rail                           | span                           | 0                                       | 0                         | 1.102804                     |                       |
      | road                           |                                | 120                                     |                           |                              | unknown               |
