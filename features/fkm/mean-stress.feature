@clause-4.4.2
Feature: Mean stress
  Expected values are worked from the formulas, apart from the rules.

  Background:
    Given the standard "fkm@2003"
    And a location with:
      | material                | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | weld                    | none                                                       |
      | loading.normal          | {amplitude: 50, mean: 0, cycles: 1e7}                      |
      | fkm.roughness           | 1                                                          |
      | fkm.coating_factor      | 1                                                          |
      | fkm.normal.notch_factor | 1                                                          |

  Scenario: The four overload cases in the four fields
    M is 0.3 and the fatigue limit 100 MPa.

    Given the location has:
      | material                 | {group: aluminium, yield_strength: 300, tensile_strength: 340} |
      | fkm.normal.notch_factor  | 1.02                                                           |
      | loading.normal.amplitude | 40                                                             |
    Then these variations hold within 0.01 %:
      | fkm.overload_case | loading.normal.mean | -> normal.mean_stress_factor |
      | F1                | -300                | 1.4286                       |
      | F1                | -20                 | 1.06                         |
      | F1                | 90                  | 0.75615                      |
      | F1                | 160                 | 0.68615                      |
      | F1                | 330                 | 0.65089                      |
      | F2                | -300                | 1.4286                       |
      | F2                | -20                 | 1.1765                       |
      | F2                | 90                  | 0.69074                      |
      | F2                | 160                 | 0.65089                      |
      | F2                | 330                 | 0.65089                      |
      | F3                | -300                | 1.4286                       |
      | F3                | -20                 | 0.90769                      |
      | F3                | 90                  | 0.72378                      |
      | F3                | 160                 | 0.66014                      |
      | F3                | 330                 | 0.65089                      |
      | F4                | -300                | 1.4286                       |
      | F4                | -20                 | 1.3429                       |
      | F4                | 90                  | 0.87143                      |
      | F4                | 160                 | 0.71795                      |
      | F4                | 330                 | 0.65089                      |

  Scenario: On both sides of every field border
    The values are the intersections of each load path with the Haigh diagram.

    Given the location has:
      | material                 | {group: aluminium, yield_strength: 300, tensile_strength: 340} |
      | fkm.normal.notch_factor  | 1.02                                                           |
      | loading.normal.amplitude | 40                                                             |
    Then these variations hold within 0.001 %:
      | fkm.overload_case | loading.normal.mean | -> normal.mean_stress_factor |
      | F1                | -143.2              | 1.42857                      |
      | F1                | -142.6              | 1.4278                       |
      | F1                | 76.6                | 0.7702                       |
      | F1                | 77.2                | 0.768954                     |
      | F1                | 195                 | 0.651154                     |
      | F1                | 195.6               | 0.650888                     |
      | F2                | -40.3               | 1.42857                      |
      | F2                | -39.7               | 1.42399                      |
      | F2                | 39.7                | 0.770564                     |
      | F2                | 40.3                | 0.768707                     |
      | F2                | 119.7               | 0.651263                     |
      | F2                | 120.3               | 0.650888                     |
      | F3                | -246                | 1.42857                      |
      | F3                | -245.4              | 1.42785                      |
      | F3                | 39.7                | 0.769923                     |
      | F3                | 40.3                | 0.768958                     |
      | F3                | 169.9               | 0.65114                      |
      | F3                | 170.5               | 0.650888                     |
      | F4                | -40.3               | 1.42857                      |
      | F4                | -39.7               | 1.42729                      |
      | F4                | 113.5               | 0.770714                     |
      | F4                | 114.1               | 0.768949                     |
      | F4                | 220.1               | 0.651171                     |
      | F4                | 220.7               | 0.650888                     |

  Scenario: Shear has no sign, and its diagram is symmetrical
    Given the location has:
      | material               | {group: aluminium, yield_strength: 300, tensile_strength: 340} |
      | fkm.shear.notch_factor | 1.02                                                           |
      | loading                | {shear: {amplitude: 1, mean: 0, cycles: 1e7}}                  |
    Then these variations hold within 0.001 %:
      | fkm.overload_case | loading.shear.amplitude | loading.shear.mean | -> shear.mean_stress_factor |
      | F2                | 20                      | 15                 | 0.885093                    |
      | F2                | 20                      | -15                | 0.885093                    |
      | F1                | 20                      | -15                | 0.955                       |
      | F3                | 20                      | 15                 | 0.865229                    |
      | F3                | 90                      | 5                  | 0.900955                    |
      | F4                | 20                      | 5                  | 0.916375                    |
      | F4                | 20                      | 60                 | 0.919095                    |

  Scenario: Equivalent mean stress of a bar
    Given the location has:
      | loading.shear          | {amplitude: 10, mean: -20, cycles: 1e7} |
      | fkm.shear.notch_factor | 1                                       |
    Then these variations hold within 0.001 %:
      | changes                                                                                                          | -> normal.effective_mean | -> shear.effective_mean |
      | loading.normal.mean = 30                                                                                         | 45.8258                  | 26.4415                 |
      | loading.normal.mean = 0                                                                                          | 34.641                   | 20                      |
      | loading.normal.mean = -0.1                                                                                       | -0.1                     | 20                      |
      | loading.normal.mean = 30; material.group = nodular-iron                                                          | 44.2851                  | 28.7853                 |
      | loading.normal.mean = 30; loading.parallel = {amplitude: 1, mean: 0, cycles: 1e7}; fkm.parallel.notch_factor = 1 | 30                       | 20                      |
      | loading.normal.mean = 30; weld = {crack_site: toe}; thickness = 10; fkm.normal.fat = 80; fkm.shear.fat = 80      | 30                       | 20                      |

  Scenario: Without a mean stress, the least favourable one is taken
    Given the location has:
      | loading.normal | {range: 100, cycles: 1e7} |
    Then "normal.mean_stress_factor" is 0.88222 within 0.001 %
    And an assumption mentions "least favourable"
    And the check "normal.fatigue" passes
    And the check "normal.static" is undetermined

  Scenario: The Haigh diagram shows the operating point
    Given the location has:
      | material                 | {group: aluminium, yield_strength: 300, tensile_strength: 340} |
      | fkm.normal.notch_factor  | 1.02                                                           |
      | loading.normal.amplitude | 40                                                             |
      | loading.normal.mean      | 90                                                             |
    Then the plot "normal.haigh_diagram" has a series "Operating point" through (90, 40)
    And the plot "normal.haigh_diagram" has a series "Fatigue limit" through (-142.857, 142.857) within 0.01 %
    And the plot "normal.haigh_diagram" has a series "Fatigue limit" through (76.9231, 76.9231) within 0.01 %
    And the plot "normal.haigh_diagram" has a series "Fatigue limit" through (195.266, 65.0888) within 0.01 %
    And the plot "normal.sn_curve" has a series "Strength of the part" through (1e6, 69.074) within 0.01 %
