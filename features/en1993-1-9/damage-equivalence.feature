@clause-6.2
Feature: Damage-equivalent factors

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | weld           | {crack_site: toe}                   |
      | loading.normal | {range: 50, cycles: 1}              |
      | en1993-1-9     | {gamma_Mf: 1, normal: {fat: 80}}    |

  Scenario: A declared factor
    Given the changes en1993-1-9.normal.lambda = 0.4; en1993-1-9.gamma_Ff = 1.1
    Then the values are:
      | normal.design_equivalent_range | 22                                                  |
      | normal.utilisation             | 0.275                                               |
      | normal.life                    | unknown                                             |
      | assumption                     | factor 0.4 for the normal stress is the submitter's |
      | condition                      | frequent load                                       |
      | verdict                        | pass                                                |

  Scenario: A factor cannot shrink a load that already stands for the whole life
    Given "en1993-1-9.normal.lambda" is set to 0.1
    Then these variations hold:
      | loading.normal                        | -> verdict   | -> reason     |
      | {range: 200, cycles: 2}               | undetermined | whole traffic |
      | {range: 200, cycles: 0.5}             | undetermined | whole traffic |
      | {spectrum: [{range: 200, cycles: 1}]} | undetermined | whole traffic |
      | {history: [0, 200, 0]}                | undetermined | whole traffic |
      | {equivalent_range: 200}               | undetermined | whole traffic |

  Scenario: A half-filled description does not pass as a single cycle
    Then these variations hold:
      | changes                                                                                              | -> verdict   |
      |                                                                                                      | pass         |
      | en1993-1-9.design_life_years = 100                                                                   | undetermined |
      | en1993-1-9.road.section = midspan                                                                    | undetermined |
      | en1993-1-9.road.critical_length = 40 m                                                               | undetermined |
      | en1993-1-9.road.lorries_per_year = 5e5                                                               | undetermined |
      | en1993-1-9.road.mean_lorry_weight = 480 kN                                                           | undetermined |
      | en1993-1-9.road.lorries = [{weight: 480 kN, share: 1}]                                               | undetermined |
      | en1993-1-9.road.lambda_4 = 1                                                                         | undetermined |
      | en1993-1-9.road.other_lanes = [{lorries_per_year: 1, mean_lorry_weight: 480 kN, influence_ratio: 1}] | undetermined |
      | en1993-1-9.rail.lambda_1 = 1                                                                         | undetermined |
      | en1993-1-9.rail.determinant_length = 10 m                                                            | undetermined |
      | en1993-1-9.rail.million_tonnes_per_year = 25                                                         | undetermined |
      | en1993-1-9.rail.one_track_share = 1                                                                  | undetermined |
      | en1993-1-9.crane.class = S3                                                                          | undetermined |
      | en1993-1-9.crane.working_cycles = 1e5                                                                | undetermined |
      | en1993-1-9.crane.load_spectrum_factor = 1                                                            | undetermined |
      | en1993-1-9.crane.phi_1 = 1.1                                                                         | undetermined |
      | en1993-1-9.crane.phi_2 = 1.1                                                                         | undetermined |
      | en1993-1-9.normal.wheels = 2                                                                         | undetermined |

  Scenario: Each component under the load model needs its factor
    Given the changes en1993-1-9.normal.lambda = 0.5; en1993-1-9.shear.fat = 100
    Then these variations hold:
      | loading.shear          | en1993-1-9.shear.lambda | -> shear.utilisation | -> missing   |
      | {range: 50, cycles: 1} |                         | unknown              | shear.lambda |
      | {range: 50, cycles: 1} | 0.8                     | 0.4                  |              |
      | {equivalent_range: 50} |                         | 0.5                  |              |

  Scenario: Only one load model at a time
    Given "en1993-1-9.crane" is set to {class: S3, phi_1: 1.1, phi_2: 1.1}
    Then these variations hold:
      | changes                                                                     | -> reason            |
      | en1993-1-9.normal.lambda = 0.1                                              | More than one        |
      | en1993-1-9.road.section = midspan                                           | More than one        |
      | en1993-1-9.rail.lambda_1 = 1                                                | More than one        |
      | loading = {shear: {range: 50, cycles: 1}}; en1993-1-9.shear.detail = 8.5/10 | factors of their own |
