Feature: Conditions for the benefit of HFMI treatment
  A failed condition refuses the benefit, not the weld.

  Background:
    Given the standard "iiw-hfmi@2016"
    And a location with:
      | material              | {group: steel, yield_strength: 400}                  |
      | thickness             | 12                                                   |
      | weld                  | {crack_site: toe, treatment: hfmi}                   |
      | iiw                   | {gamma_M: 1, normal: {fat: 80}}                      |
      | loading.normal        | {max: 100, min: 10, cycles: 1e5}                     |
      | weld.treatment_record | {accepted: true, groove_depth: 0.4, groove_width: 4} |
      | loading.extremes      | {max: 100, min: 0}                                   |

  @clause-2.7.2.1
  Scenario: Each limit, from both sides
    Then these variations hold within 0.001 %:
      | changes                                          | -> hfmi.benefit | -> note              |
      |                                                  | true            | not: No HFMI benefit |
      | weld.crack_site = root                           | false           | (not_weld_toe)       |
      | weld.crack_site =                                | false           | (not_weld_toe)       |
      | iiw.normal = {detail: "323"}                     | false           | (not_weld_toe)       |
      | thickness = 5                                    | true            |                      |
      | thickness = 4.9                                  | false           | (thickness)          |
      | thickness = 50                                   | true            |                      |
      | thickness = 50.1                                 | false           | (thickness)          |
      | material.yield_strength = 960                    | true            |                      |
      | material.yield_strength = 961                    | false           | (yield_strength)     |
      | material.yield_strength = 235                    | true            |                      |
      | material.yield_strength = 234; thickness = 16    | false           | (yield_strength)     |
      | material.yield_strength = 225; thickness = 16.1  | true            |                      |
      | material.yield_strength = 224; thickness = 40    | false           | (yield_strength)     |
      | material.yield_strength = 215; thickness = 40.1  | true            |                      |
      | material.yield_strength = 214; thickness = 40.1  | false           | (yield_strength)     |
      | material.group = austenitic-steel                | false           | (yield_strength)     |
      | material.group = fine-grain-steel                | true            |                      |
      | iiw.normal.fat = 50                              | true            |                      |
      | iiw.normal.fat = 49.9                            | false           | (detail_class)       |
      | iiw.normal.fat = 90                              | true            |                      |
      | iiw.normal.fat = 90.1                            | false           | (detail_class)       |
      | iiw.normal = {detail: "411"}                     | false           | (detail_class)       |
      | loading.normal.min = 50                          | true            | not: recalled limit  |
      | loading.normal.min = 50.1                        | true            | recalled limit       |
      | loading.normal.min = 52                          | true            | recalled limit       |
      | loading.normal.min = 52.1                        | false           | (stress_ratio)       |
      | loading.extremes.max = 320                       | true            |                      |
      | loading.extremes.max = 321                       | false           | (max_stress)         |
      | loading.extremes = {max: 300, min: -60}          | true            |                      |
      | loading.extremes = {max: 300, min: -61}          | false           | (stress_range)       |
      | loading.extremes.min = -180                      | true            |                      |
      | loading.extremes.min = -181                      | false           | (min_stress)         |
      | loading.extremes =                               | false           | loading.extremes     |
      | loading.normal = {range: 90, cycles: 1e5}        | false           | (stresses_unknown)   |
      | weld.imperfections.undercut_depth = 0.2          | false           | (imperfections)      |
      | environment = marine                             | false           | (environment)        |
      | temperature = 100                                | true            |                      |
      | temperature = 101; iiw.temperature_factor = 0.95 | false           | (environment)        |

  @clause-2.6.3
  Scenario: The treatment record
    Then these variations hold within 0.001 %:
      | weld.treatment_record.groove_depth | weld.treatment_record.groove_width | changes                                                                            | -> hfmi.benefit | -> note      | -> condition              |
      | 0.2                                | 3                                  |                                                                                    | true            |              | not: The reviewer accepts |
      | 0.6                                | 6                                  |                                                                                    | true            |              | fusion line               |
      | 0.19                               | 4                                  |                                                                                    | false           | (groove)     | not: fusion line          |
      | 0.61                               | 4                                  |                                                                                    | false           | (groove)     |                           |
      | 0.4                                | 2.9                                |                                                                                    | false           | (groove)     |                           |
      | 0.4                                | 6.1                                |                                                                                    | false           | (groove)     |                           |
      | 0.1                                | 2                                  | weld.treatment_record.deviation_accepted = true                                    | true            |              | The reviewer accepts      |
      | 0.1                                | 2                                  | weld.treatment_record.deviation_accepted = false                                   | false           | (groove)     |                           |
      | 0.09                               | 4                                  | weld.treatment_record.deviation_accepted = true                                    | false           | (groove)     |                           |
      |                                    | 4                                  |                                                                                    | false           | (quality)    |                           |
      | 0.4                                |                                    |                                                                                    | false           | (quality)    |                           |
      | 0.4                                | 4                                  | weld.treatment_record.accepted = false                                             | false           | (quality)    |                           |
      | 0.4                                | 4                                  | weld.treatment_record.accepted =                                                   | false           | (quality)    |                           |
      | 0.4                                | 4                                  | weld.treatment_record.heat_treated_afterwards = true                               | false           | (heat)       |                           |
      | 0.4                                | 4                                  | weld.treatment_record.galvanised_afterwards = true                                 | false           | (heat)       |                           |
      | 0.4                                | 4                                  | weld.stress_relieved = true                                                        | false           | (heat)       |                           |
      | 0.4                                | 4                                  | weld.stress_relieved = true; weld.treatment_record.heat_treated_afterwards = false | true            |              |                           |
      | 0.4                                | 4                                  | weld.treatment_record.in_service = true                                            | false           | (precracked) |                           |
      | 0.4                                | 4                                  | weld.treatment_record.in_service = true; weld.treatment_record.crack_free = true   | true            |              |                           |
      | 0.4                                | 4                                  | weld.treatment_record.crack_free = false                                           | false           | (precracked) |                           |

  @clause-2.7.2.1
  Scenario: All failures are reported together, and the weld may still pass as welded
    Given the changes thickness = 4; weld.crack_site = root; loading.extremes.max = 330; weld.treatment_record.accepted = false
    Then a note mentions "(thickness)"
    And a note mentions "(not_weld_toe)"
    And a note mentions "(max_stress)"
    And a note mentions "(quality)"
    And a note mentions "as-welded curve"
    And "normal.life" is 1404664 within 0.001 %
    And the verdict is pass

  @clause-2.7.2.1.4
  Scenario: Refusals in the worked cases
    Then these variations hold within 0.001 %:
      | iiw.normal.fat | material.yield_strength | loading.normal.max | loading.normal.min | loading.extremes     | weld.crack_site | -> note        | -> normal.fat | -> normal.slope | -> normal.life |
      | 80             | 355                     | 300                | 30                 | {max: 300, min: 30}  | toe             | (max_stress)   | 80            | 3               | 52024.59       |
      | 80             | 690                     | 400                | 240                | {max: 400, min: 240} | toe             | (stress_ratio) | 80            | 3               | 250000         |
      | 71             | 690                     | 200                | 20                 | {max: 200, min: 20}  | root            | (not_weld_toe) | 71            | 3               | 122740.4       |

  @clause-2.7.2
  Scenario: Untreated locations, and other stresses, get the plain assessment
    Then these variations hold within 0.001 %:
      | changes                                                                                                         | -> hfmi.benefit | -> normal.fat | -> shear.fat | -> parallel.fat | -> note   |
      | weld = {crack_site: toe, treatment: as-welded}                                                                  | false           | 80            |              |                 | not: HFMI |
      | weld = {crack_site: toe, treatment: ground}                                                                     | false           | 104           |              |                 | not: HFMI |
      | weld = none                                                                                                     | false           | 80            |              |                 | not: HFMI |
      | loading.shear = {range: 10, cycles: 1e5}; iiw.shear.fat = 80                                                    | true            | 140           | 80           |                 |           |
      | loading.parallel = {range: 10, cycles: 1e5}; iiw.parallel.fat = 80                                              | true            | 140           |              | 80              |           |
      | iiw.normal = {detail: "511"}; geometry = {attachment_thickness: 10, toe_ground: true}                           | true            | 140           |              |                 |           |
      | iiw.normal = {detail: "511"}; geometry = {attachment_thickness: 10, toe_ground: true}; weld = {crack_site: toe} | false           | 100           |              |                 |           |
