@clause-0.2
Feature: Inputs that would flatter the result
  The polished steel bar may have an amplitude of 0.45 · 510 MPa / 1.5 = 153 MPa for unlimited life.

  Background:
    Given the standard "fkm@2003"
    And a location with:
      | material                | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | weld                    | none                                                       |
      | loading.normal          | {amplitude: 50, mean: 0, cycles: 1e7}                      |
      | fkm.roughness           | 1                                                          |
      | fkm.normal.notch_factor | 1                                                          |

  Scenario: Small cycles do not bring a short life into the scope
    Cycles below a tenth of the largest amplitude count only by their damage: 1e9 · 0.099⁵ = 9509.9.

    Then these variations hold within 0.001 %:
      | loading.normal.spectrum                                                            | loading.normal.amplitude | loading.normal.mean | loading.normal.cycles | -> normal.counted_cycles | -> verdict   |
      | [{amplitude: 160, mean: 0, cycles: 100}, {amplitude: 0.01, mean: 0, cycles: 1e6}]  |                          |                     |                       | 100                      | undetermined |
      | [{amplitude: 160, mean: 0, cycles: 100}, {amplitude: 15.9, mean: 0, cycles: 9900}] |                          |                     |                       | 100.096                  | undetermined |
      | [{amplitude: 160, mean: 0, cycles: 100}, {amplitude: 16, mean: 0, cycles: 9900}]   |                          |                     |                       | 10000                    | pass         |
      | [{amplitude: 160, mean: 0, cycles: 500}, {amplitude: 15.84, mean: 0, cycles: 1e9}] |                          |                     |                       | 10009.9                  | pass         |
      | [{amplitude: 153, mean: 0, cycles: 100}, {amplitude: 0.01, mean: 0, cycles: 1e6}]  |                          |                     |                       | 100                      | pass         |

  Scenario: Nor does the noise of a history
    Given the normal history -160, 160, 159, 160, 159, 160, 159, 160, -160, repeated 3000 times
    Then "normal.required_cycles" is 12000
    And the check "scope.cycles" says "a tenth of the largest"

  Scenario: Only the component with few cycles has to last for ever
    The upper limit by yield gives the normal stress a utilisation of 160 · 1.5 / 375 = 0.64; shear allows 88.281 MPa.

    Given the location has:
      | material.yield_strength | 500                                      |
      | loading.normal          | {amplitude: 160, mean: 0, cycles: 31250} |
      | loading.shear           | {mean: 0, cycles: 500}                   |
      | fkm.shear.notch_factor  | 1                                        |
    Then these variations hold within 0.001 %:
      | loading.shear.amplitude | -> combined.short_life_utilisation | -> check scope.cycles | -> check combined.fatigue |
      | 8.8281                  | 0.74                               | pass                  | pass                      |
      | 35.3124                 | 1.04                               | undetermined          | not-applicable            |

  Scenario: Steps with different stress ratios gain nothing from another overload case
    M is 0.3 and the fatigue limit 102 MPa. Under F3 a fully reversed 150 MPa gives (1 + 0.3 · 150/102) / 1.3.

    Given the location has:
      | material           | {group: aluminium, yield_strength: 300, tensile_strength: 340} |
      | fkm.coating_factor | 1                                                              |
      | fkm.overload_case  | F3                                                             |
    Then these variations hold within 0.001 %:
      | loading.normal                                                                             | -> normal.mean_stress_factor | -> condition     |
      | {spectrum: [{amplitude: 150, mean: 0, cycles: 1}, {amplitude: 40, mean: 0, cycles: 1e5}]}  | 1.10860                      | overload case F3 |
      | {spectrum: [{amplitude: 150, mean: 0, cycles: 1}, {amplitude: 40, mean: 90, cycles: 1e5}]} | 1                            |                  |
      | {spectrum: [{amplitude: 51, mean: 0, cycles: 1}, {amplitude: 20, mean: 90, cycles: 1e5}]}  | 0.884615                     |                  |
      | {spectrum: [{amplitude: 150, mean: 0, cycles: 1e4}, {max: 40, min: 40, cycles: 1e5}]}      | 1.10860                      |                  |

  Scenario: A declared notch counts no lower than the notch described
    The groove has K_t = 2.13592 and K_f = 1.87264.

    Given the location has:
      | fkm.notch | {shape: round-groove, radius: 5, net_size: 42, gross_size: 50} |
    Then these variations hold within 0.001 %:
      | fkm.normal                                 | changes     | -> normal.notch_factor | -> assumption |
      | {notch_factor: 1}                          |             | 1.87264                |               |
      | {notch_factor: 2}                          |             | 2                      |               |
      | {stress_concentration: 1.2}                |             | 1.87264                |               |
      | {stress_concentration: 4.27184}            |             | 3.74528                |               |
      | {notch_factor: 1, stress_concentration: 3} | fkm.notch = | 1                      | submitter's   |

  Scenario: A notch factor is never dropped in silence
    Then these variations hold:
      | changes                                                                                                                 | -> check normal.scope.notch_factor | -> verdict   |
      | approach = local                                                                                                        | not-applicable                     | pass         |
      | approach = local; fkm.normal.notch_factor = 1.01                                                                        | undetermined                       | undetermined |
      | approach = local; fkm.normal.stress_concentration = 1                                                                   | not-applicable                     | pass         |
      | approach = local; fkm.normal.stress_concentration = 1.01                                                                | undetermined                       | undetermined |
      | fkm.normal.notch_factor = 2                                                                                             | pass                               | pass         |
      | fkm.normal = {fat: 160, stress_concentration: 2}; weld = {crack_site: toe}; thickness = 9; loading.normal.amplitude = 5 | undetermined                       | undetermined |

  Scenario: The higher gain from treating a notch needs a notch
    Given the location has:
      | fkm.surface_treatment | induction-hardening |
      | fkm.surface_factor    | 2.5                 |
      | fkm.notched           | true                |
    Then these variations hold:
      | changes                                             | -> check scope.notched |
      |                                                     | undetermined           |
      | fkm.normal.notch_factor = 1.01                      | pass                   |
      | approach = local                                    | undetermined           |
      | approach = local; fkm.normal.stress_gradient = 0.01 | pass                   |
      | fkm.surface_factor = 1                              | not-applicable         |
      | fkm.surface_factor = 1.01                           | undetermined           |

  Scenario: A weld's class at a location without a weld
    Given the location has:
      | approach | notch |
    Then these variations hold:
      | fkm.normal      | -> check normal.detail.weld | -> condition          |
      | {detail: "412"} | undetermined                |                       |
      | {detail: "111"} | pass                        |                       |
      | {fat: 225}      | not-applicable              | A weld class is given |

  Scenario: A round bar is not as strong as a thin plate of its grade
    Given the location has:
      | material          | {group: steel, grade: 34CrMo4+QT} |
      | geometry.diameter | 60                                |
      | fkm.section       | round                             |
    Then these variations hold:
      | thickness | -> check scope.bar_size |
      | 8         | undetermined            |
      | 59.9      | undetermined            |
      | 60        | pass                    |
      |           | not-applicable          |

  Scenario: Cast steel has the limits of a casting
    Given the location has:
      | material.group       | cast-steel |
      | fkm.section          | round      |
      | fkm.normal.load_type | bending    |
    Then these variations hold:
      | changes                                                               | -> normal.section_factor | -> surface_factor_limit |
      |                                                                       | 1                        |                         |
      | material.elongation = 20                                              | 1.7                      |                         |
      | material.elongation = 20; approach = local; fkm.plastic_factor = 2    | 1                        |                         |
      | fkm.surface_treatment = induction-hardening; fkm.surface_factor = 1.1 |                          | 1.2                     |

  Scenario: What earns a relief is put to the reviewer
    Then these variations hold:
      | changes                                                | -> condition                           | -> assumption   |
      |                                                        | not: consequences                      | other steel     |
      | fkm.consequence = moderate                             | consequences of a failure are moderate |                 |
      | fkm.load_probability = low                             | highest load is unlikely               |                 |
      | material.group = cast-steel; fkm.casting_tested = true | tested non-destructively               |                 |
      | approach = local; fkm.normal.stress_gradient = 5       |                                        | stress gradient |
      | approach = local; fkm.plastic_factor = 3               | fully plastic load                     |                 |

  Scenario: Sizes and roughness in the wrong unit are refused
    Then these variations hold:
      | changes                                                                             | -> refusal |
      | fkm.roughness = 0.025                                                               | roughness  |
      | fkm.notch = {shape: round-groove, radius: 0.005, net_size: 0.042, gross_size: 0.05} | net_size   |
