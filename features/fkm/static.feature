@clause-3.6
Feature: Static strength
  With a yield strength of 300 MPa and a tensile strength of 400 MPa, both editions allow 200 MPa. Expected values are
  worked from the formulas, apart from the rules.

  Background:
    Given a location with:
      | material                | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | weld                    | none                                                       |
      | loading.normal          | {amplitude: 50, mean: 0, cycles: 1e7}                      |
      | fkm.roughness           | 1                                                          |
      | fkm.coating_factor      | 1                                                          |
      | fkm.normal.notch_factor | 1                                                          |
      | material                | {group: steel, yield_strength: 300, tensile_strength: 400} |

  Scenario: The worst stress decides, 5th edition
    Given the standard "fkm@2003"
    Then these variations hold within 0.001 %:
      | loading.normal                    | changes                                                 | -> normal.static_utilisation | -> check normal.static |
      | {max: 200, min: 190, cycles: 1e7} |                                                         | 1                            | pass                   |
      | {max: 201, min: 190, cycles: 1e7} |                                                         | 1.005                        | fail                   |
      | {max: 0, min: -100, cycles: 1e7}  |                                                         | 0.5                          | pass                   |
      | {max: 50, min: 0, cycles: 1e7}    | loading.extremes = {max: 220, min: 0}                   | 1.1                          | fail                   |
      | {max: 50, min: 0, cycles: 1e7}    | loading.extremes = {max: 60, min: -150}                 | 0.75                         | pass                   |
      | {max: 50, min: 0, cycles: 1e7}    | fkm.normal.static_max = 120                             | 0.6                          | pass                   |
      | {max: 50, min: 0, cycles: 1e7}    | fkm.normal.static_min = -120                            | 0.6                          | pass                   |
      | {max: 50, min: 0, cycles: 1e7}    | fkm.normal.static_max = 10; fkm.normal.static_min = 5   | 0.25                         | pass                   |
      | {range: 100, cycles: 1e7}         | loading.extremes = {max: 120, min: 20}                  | 0.6                          | pass                   |
      | {range: 100, cycles: 1e7}         | fkm.normal.static_max = 120; fkm.normal.static_min = 21 | unknown                      | undetermined           |
      | {range: 100, cycles: 1e7}         |                                                         | unknown                      | undetermined           |

  Scenario: The worst stress decides, 6th edition
    Given the standard "fkm@2012"
    Then these variations hold within 0.001 %:
      | loading.normal                    | changes                                                 | -> normal.static_utilisation | -> check normal.static |
      | {max: 200, min: 190, cycles: 1e7} |                                                         | 1                            | pass                   |
      | {max: 201, min: 190, cycles: 1e7} |                                                         | 1.005                        | fail                   |
      | {max: 0, min: -100, cycles: 1e7}  |                                                         | 0.5                          | pass                   |
      | {max: 50, min: 0, cycles: 1e7}    | loading.extremes = {max: 220, min: 0}                   | 1.1                          | fail                   |
      | {max: 50, min: 0, cycles: 1e7}    | loading.extremes = {max: 60, min: -150}                 | 0.75                         | pass                   |
      | {max: 50, min: 0, cycles: 1e7}    | fkm.normal.static_max = 120                             | 0.6                          | pass                   |
      | {max: 50, min: 0, cycles: 1e7}    | fkm.normal.static_min = -120                            | 0.6                          | pass                   |
      | {max: 50, min: 0, cycles: 1e7}    | fkm.normal.static_max = 10; fkm.normal.static_min = 5   | 0.25                         | pass                   |
      | {range: 100, cycles: 1e7}         | loading.extremes = {max: 120, min: 20}                  | 0.6                          | pass                   |
      | {range: 100, cycles: 1e7}         | fkm.normal.static_max = 120; fkm.normal.static_min = 21 | unknown                      | undetermined           |
      | {range: 100, cycles: 1e7}         |                                                         | unknown                      | undetermined           |

  Scenario: The extremes of the whole life need a normal stress
    Given the standard "fkm@2003"
    And the location has:
      | approach | local |
    Then these variations hold:
      | loading                                                                             | -> check scope.extremes | -> verdict   |
      | {parallel: {amplitude: 5, mean: 0, cycles: 1e7}, extremes: {max: 300, min: -10}}    | pass                    | fail         |
      | {principal_1: {amplitude: 5, mean: 0, cycles: 1e7}, extremes: {max: 300, min: -10}} | pass                    | fail         |
      | {shear: {amplitude: 5, mean: 0, cycles: 1e7}, extremes: {max: 300, min: -10}}       | undetermined            | undetermined |

  Scenario: Castings are stronger in compression in the 5th edition
    Given the standard "fkm@2003"
    And the location has:
      | material.elongation | 20                               |
      | loading.normal      | {max: 0, min: -100, cycles: 1e7} |
    Then these variations hold within 0.001 %:
      | material.group | -> normal.static_utilisation |
      | cast-steel     | 0.7                          |
      | aluminium      | 0.5                          |
      | nodular-iron   | 0.538462                     |
      | malleable-iron | 0.466667                     |
      | cast-aluminium | 0.466667                     |
      | grey-iron      | 0.33                         |

  Scenario: Several components, 5th edition
    Given the standard "fkm@2003"
    And the location has:
      | approach            | local                                                                                                                            |
      | loading             | {normal: {max: 100, min: -20, cycles: 1e7}, parallel: {max: 60, min: -80, cycles: 1e7}, shear: {max: 10, min: -30, cycles: 1e7}} |
      | material.elongation | 20                                                                                                                               |
    Then these variations hold within 0.001 %:
      | fkm.proportional | fkm.parallel.phase | material.group | -> combined.static_utilisation | -> check combined.static |
      | true             | in-phase           | steel          | 0.507525                       | pass                     |
      | true             | opposed            | steel          | 0.823154                       | pass                     |
      | true             |                    | steel          | 0.823154                       | pass                     |
      | false            | in-phase           | steel          | 0.823154                       | pass                     |
      | true             | opposed            | nodular-iron   | 0.972734                       | pass                     |

  Scenario: Several components, 6th edition
    Given the standard "fkm@2012"
    And the location has:
      | approach            | local                                                                                                                            |
      | loading             | {normal: {max: 100, min: -20, cycles: 1e7}, parallel: {max: 60, min: -80, cycles: 1e7}, shear: {max: 10, min: -30, cycles: 1e7}} |
      | material.elongation | 20                                                                                                                               |
    Then these variations hold within 0.001 %:
      | fkm.proportional | fkm.parallel.phase | material.group | -> combined.static_utilisation | -> check combined.static |
      | true             | in-phase           | steel          | 0.507445                       | pass                     |
      | true             | opposed            | nodular-iron   | 1.04174                        | fail                     |

  Scenario: Principal stresses
    Given the standard "fkm@2003"
    And the location has:
      | approach         | local                                                                                                                                           |
      | fkm.proportional | true                                                                                                                                            |
      | loading          | {principal_1: {max: 100, min: -110, cycles: 1e7}, principal_2: {max: 20, min: -50, cycles: 1e7}, principal_3: {max: 70, min: -10, cycles: 1e7}} |
    Then these variations hold within 0.001 %:
      | fkm.principal_2.phase | fkm.principal_3.phase | -> combined.static_utilisation |
      | in-phase              | in-phase              | 0.43589                        |
      | in-phase              | opposed               | 0.793725                       |
      | in-phase              |                       | 0.793725                       |
      | opposed               | in-phase              | 0.687386                       |
      | opposed               | opposed               | 0.804674                       |
      | opposed               |                       | 0.804674                       |
      |                       | in-phase              | 0.687386                       |
      |                       | opposed               | 0.804674                       |
      |                       |                       | 0.804674                       |

  Scenario: Nearly hydrostatic stress is not covered in the 6th edition
    Given the standard "fkm@2012"
    And the location has:
      | approach | local |
      | loading  | {}    |
    Then these variations hold:
      | loading.principal_1              | loading.principal_2             | loading.principal_3             | -> check scope.hydrostatic |
      | {max: 100, min: 0, cycles: 1e7}  | {max: 50, min: 0, cycles: 1e7}  | {max: 50, min: 0, cycles: 1e7}  | pass                       |
      | {max: 99, min: 0, cycles: 1e7}   | {max: 50, min: 0, cycles: 1e7}  | {max: 50, min: 0, cycles: 1e7}  | undetermined               |
      | {max: 0, min: -100, cycles: 1e7} | {max: 0, min: -50, cycles: 1e7} | {max: 0, min: -50, cycles: 1e7} | pass                       |
      | {max: 0, min: -99, cycles: 1e7}  | {max: 0, min: -50, cycles: 1e7} | {max: 0, min: -50, cycles: 1e7} | undetermined               |

  Scenario: Section factor under nominal stress, 5th edition
    Given the standard "fkm@2003"
    And the location has:
      | loading.shear          | {amplitude: 10, mean: 0, cycles: 1e7} |
      | fkm.shear.notch_factor | 1                                     |
    Then these variations hold within 0.001 %:
      | material                                                                            | fkm.section | fkm.normal.load_type | fkm.shear.load_type | -> normal.section_factor | -> shear.section_factor |
      | {group: steel, yield_strength: 300, tensile_strength: 400}                          | round       | bending              | torsion             | 1.7                      | 1.33                    |
      | {group: steel, yield_strength: 300, tensile_strength: 400}                          | rectangle   | bending              | torsion             | 1.5                      | 1                       |
      | {group: steel, yield_strength: 300, tensile_strength: 400}                          | plate       | bending              | torsion             | 1.5                      | 1                       |
      | {group: steel, yield_strength: 300, tensile_strength: 400}                          | tube        | bending              | torsion             | 1.27                     | 1                       |
      | {group: steel, yield_strength: 300, tensile_strength: 400}                          |             | bending              | torsion             | 1                        | 1                       |
      | {group: steel, yield_strength: 300, tensile_strength: 400}                          | round       | tension              | shear               | 1                        | 1                       |
      | {group: steel, yield_strength: 672, tensile_strength: 895}                          | round       | bending              | torsion             | 1.25                     |                         |
      | {group: steel, yield_strength: 1150, tensile_strength: 1300}                        | round       | bending              | torsion             | 1                        |                         |
      | {group: steel, yield_strength: 1151, tensile_strength: 1300}                        | round       | bending              | torsion             | unknown                  |                         |
      | {group: steel, yield_strength: 300, tensile_strength: 400, elongation: 6}           | round       | bending              | torsion             | 1.7                      |                         |
      | {group: steel, yield_strength: 300, tensile_strength: 400, elongation: 5.9}         | round       | bending              | torsion             | 1                        |                         |
      | {group: nodular-iron, yield_strength: 250, tensile_strength: 400, elongation: 15}   | round       | bending              | torsion             | 1.13137                  |                         |
      | {group: nodular-iron, yield_strength: 250, tensile_strength: 400}                   | round       | bending              | torsion             | 1                        |                         |
      | {group: nodular-iron, yield_strength: 400, tensile_strength: 600, elongation: 15}   | round       | bending              | torsion             | 1                        |                         |
      | {group: aluminium, yield_strength: 160, tensile_strength: 240, elongation: 10}      | round       | bending              | torsion             | 1.25                     |                         |
      | {group: aluminium, yield_strength: 300, tensile_strength: 400, elongation: 10}      | round       | bending              | torsion             | 1                        |                         |
      | {group: malleable-iron, yield_strength: 200, tensile_strength: 350, elongation: 10} | round       | bending              | torsion             | 1                        |                         |

  Scenario: Section factor under local stress and at welds, 5th edition
    Given the standard "fkm@2003"
    And the location has:
      | fkm.plastic_factor   | 2       |
      | fkm.normal.load_type | bending |
      | fkm.normal.fat       | 80      |
      | thickness            | 10      |
    Then these variations hold within 0.001 %:
      | changes                                                                | -> normal.section_factor | -> normal.static_strength | -> normal.yield_cap |
      | approach = local                                                       | 2                        | 800                       | 450                 |
      | approach = local; fkm.plastic_factor = 9                               | 5.91608                  |                           |                     |
      | approach = local; fkm.plastic_factor =                                 | 1                        | 400                       | 225                 |
      | approach = local; material.group = aluminium; material.elongation = 10 | 1                        |                           |                     |
      | approach = local; fkm.surface_treatment = nitriding                    | 1                        |                           |                     |
      | approach = local; fkm.surface_treatment = shot-peening                 | 2                        |                           |                     |
      | approach = local; fkm.surface_treatment = cold-rolling                 | 2                        |                           |                     |
      | approach = nominal                                                     | 1.87083                  |                           |                     |
      | weld = {crack_site: toe, penetration: full}                            | 1.25                     |                           |                     |
      | weld = {crack_site: toe, penetration: full}; approach = hot-spot       | 2                        |                           |                     |
      | weld = {crack_site: toe, penetration: fillet}; approach = hot-spot     | 1                        |                           |                     |
      | weld = {crack_site: toe}; approach = hot-spot                          | 1                        |                           |                     |

  Scenario: Section factor under local stress and at welds, 6th edition
    Given the standard "fkm@2012"
    And the location has:
      | fkm.plastic_factor   | 2       |
      | fkm.normal.load_type | bending |
      | fkm.normal.fat       | 80      |
      | thickness            | 10      |
    Then these variations hold within 0.001 %:
      | changes                                                                | -> normal.section_factor | -> normal.static_strength | -> normal.yield_cap |
      | approach = local                                                       | 2                        | 600                       | 450                 |
      | approach = local; fkm.plastic_factor = 9                               | 5.91608                  |                           |                     |
      | approach = local; fkm.plastic_factor =                                 | 1                        | 300                       | 225                 |
      | approach = local; material.group = aluminium; material.elongation = 10 | 1                        |                           |                     |
      | approach = local; fkm.surface_treatment = nitriding                    | 1                        |                           |                     |
      | approach = local; fkm.surface_treatment = shot-peening                 | 2                        |                           |                     |
      | approach = local; fkm.surface_treatment = cold-rolling                 | 2                        |                           |                     |
      | approach = nominal                                                     | 1                        |                           |                     |
      | weld = {crack_site: toe, penetration: full}                            | 1                        |                           |                     |
      | weld = {crack_site: toe, penetration: full}; approach = hot-spot       | 2                        |                           |                     |
      | weld = {crack_site: toe, penetration: fillet}; approach = hot-spot     | 1                        |                           |                     |
      | weld = {crack_site: toe}; approach = hot-spot                          | 1                        |                           |                     |

  Scenario: The weld section, 5th edition
    Given the standard "fkm@2003"
    And the location has:
      | weld           | {crack_site: toe}                |
      | thickness      | 10                               |
      | fkm.normal.fat | 80                               |
      | loading.normal | {max: 100, min: 90, cycles: 1e7} |
    Then these variations hold within 0.001 %:
      | changes                                                                                                                                        | -> weld_factor | -> weld_static_utilisation | -> check weld.static |
      | weld.penetration = fillet                                                                                                                      | 0.8            | 0.625                      | pass                 |
      | loading.normal = {max: 161, min: 150, cycles: 1e7}                                                                                             | 0.8            | 1.00625                    | fail                 |
      | material.tensile_strength = 360                                                                                                                | 0.95           | 0.584795                   | pass                 |
      | material.tensile_strength = 361                                                                                                                | 0.8            |                            |                      |
      | weld.penetration = full                                                                                                                        | 0.8            |                            |                      |
      | weld.penetration = full; fkm.weld_quality_verified = true                                                                                      | 1              | 0.5                        |                      |
      | weld.penetration = partial; fkm.weld_quality_verified = true                                                                                   | 0.8            |                            |                      |
      | weld.penetration = full; loading.normal = {max: 0, min: -10, cycles: 1e7}                                                                      | 1              |                            |                      |
      | weld.penetration = full; loading.normal = {max: 0.1, min: -10, cycles: 1e7}                                                                    | 0.8            |                            |                      |
      | weld.penetration = full; loading.normal = {max: 0, min: -10, cycles: 1e7}; loading.shear = {max: 0, min: -5, cycles: 1e7}; fkm.shear.fat = 80  | 0.8            |                            |                      |
      | loading.shear = {max: 75, min: 70, cycles: 1e7}; loading.parallel = {max: 90, min: 80, cycles: 1e7}; fkm.shear.fat = 80; fkm.parallel.fat = 80 | 0.8            | 0.78125                    |                      |
      | loading = {principal_1: {max: 100, min: 90, cycles: 1e7}, principal_2: {max: 80, min: 75, cycles: 1e7}}                                        | 0.8            | 0.625                      |                      |
      | fkm.weld_factor = 0.5                                                                                                                          | 0.5            | 1                          | pass                 |
      | fkm.weld_factor = 0.9                                                                                                                          | 0.8            |                            |                      |
      | weld.load_carrying = false                                                                                                                     |                |                            | not-applicable       |
      | material.group = aluminium; fkm.weld_factor = 0.8; fkm.softening_factor = 0.5                                                                  | 0.8            | 1.25                       | fail                 |
      | material.group = aluminium; fkm.weld_factor = 0.8                                                                                              |                | unknown                    | undetermined         |
      | material.group = aluminium; fkm.softening_factor = 0.5                                                                                         |                | unknown                    | undetermined         |

  Scenario: The weld factor of the 6th edition also lowers the upper limit by yield
    Given the standard "fkm@2012"
    And the location has:
      | weld                      | {crack_site: toe}                |
      | thickness                 | 10                               |
      | fkm.normal.fat            | 80                               |
      | loading.normal            | {max: 100, min: 90, cycles: 1e7} |
      | weld.penetration          | full                             |
      | material.tensile_strength | 1000                             |
    Then these variations hold within 0.001 %:
      | material.yield_strength | fkm.weld_quality_verified | -> weld_factor | -> normal.yield_cap | -> weld_static_utilisation |
      | 235                     | false                     | 0.95           | 167.438             | 0.671892                   |
      | 236                     | false                     | 0.85           | 150.45              | 0.747757                   |
      | 275                     | false                     | 0.85           | 175.312             | 0.641711                   |
      | 276                     | false                     | 0.8            | 165.6               | 0.679348                   |
      | 355                     | false                     | 0.8            | 213                 | 0.528169                   |
      | 356                     | false                     | 0.7            | 186.9               | 0.601926                   |
      | 460                     | false                     | 0.7            | 241.5               | 0.465839                   |
      | 461                     | false                     | 0.55           | 190.163             | 0.591599                   |
      | 690                     | false                     | 0.55           | 284.625             | 0.395257                   |
      | 460                     | true                      | 1              | 345                 | 0.326087                   |
      | 461                     | true                      | 0.9            | 311.175             | 0.361533                   |
      | 690                     | true                      | 0.9            | 465.75              | 0.241546                   |
      | 691                     | false                     | unknown        | unknown             |                            |
      | 691                     | true                      | unknown        | unknown             |                            |

  Scenario: Which weld factor lowers that limit
    Given the standard "fkm@2012"
    And the location has:
      | weld             | {crack_site: toe}                    |
      | thickness        | 10                                   |
      | fkm.normal.fat   | 80                                   |
      | loading.normal   | {max: 100, min: 90, cycles: 1e7}     |
      | loading.parallel | {amplitude: 1, mean: 0, cycles: 1e7} |
      | fkm.parallel.fat | 80                                   |
    Then these variations hold within 0.001 %:
      | changes                                                                                              | -> normal.yield_cap | -> parallel.yield_cap |
      | material = {group: steel, grade: S355J2}; thickness = 240                                            | 165                 | 206.25                |
      | weld.load_carrying = false                                                                           | 225                 | 225                   |
      | material.group = aluminium; fkm.weld_factor = 0.8; fkm.softening_factor = 0.5; fkm.parallel.fat = 28 | 90                  | 112.5                 |

  Scenario: A weld's notch stress can pass the static check, but not fail it
    Given the standard "fkm@2012"
    And the location has:
      | weld     | {crack_site: toe} |
      | approach | notch             |
    Then these variations hold:
      | loading.normal                    | fkm.normal                         | -> check scope.static_stress | -> check weld.static | -> verdict   |
      | {max: 160, min: 150, cycles: 1e7} |                                    | pass                         | pass                 | pass         |
      | {max: 161, min: 150, cycles: 1e7} |                                    | undetermined                 | not-applicable       | undetermined |
      | {max: 300, min: 290, cycles: 1e7} | {static_max: 160, static_min: 150} | not-applicable               | pass                 | pass         |
      | {max: 300, min: 290, cycles: 1e7} | {static_max: 161, static_min: 150} | not-applicable               | fail                 | fail         |
      | {max: 300, min: 290, cycles: 1e7} | {static_max: 160}                  | undetermined                 | not-applicable       | undetermined |

  Scenario: Small stresses keep their sign
    The safety factor is 1.4 · 2 + 0.5, and grey iron is 2.5 times as strong in compression.

    Given the standard "fkm@2003"
    And "material.group" is set to grey-iron
    Then these variations hold within 0.001 %:
      | loading.normal                     | -> normal.static_high | -> normal.static_low |
      | {max: 0.5, min: -0.5, cycles: 1e7} | 0.004125              | -0.00165             |
      | {max: 0.02, min: -2, cycles: 1e7}  | 0.000165              |                      |
      | {max: 2, min: -0.02, cycles: 1e7}  |                       | -6.6e-05             |

  Scenario: Where no plastic reserve is credited
    Given the standard "fkm@2003"
    And the changes fkm.normal.fat = 80; thickness = 10
    Then these variations hold within 0.001 %:
      | changes                                                                                                                                                           | -> normal.section_factor | -> shear.section_factor | -> unverified rule          | -> assumption                 |
      |                                                                                                                                                                   | 1                        |                         | not: nominal_section_factor |                               |
      | weld = {crack_site: toe, penetration: full}; fkm.section = round; fkm.shear = {fat: 80, load_type: torsion}; loading.shear = {amplitude: 5, mean: 0, cycles: 1e7} |                          | 1                       |                             |                               |
      | weld = {crack_site: toe, penetration: full}; approach = notch; fkm.normal = {static_max: 50, static_min: 0}                                                       | 1                        |                         |                             | not: that of the notch stress |
      | weld = {crack_site: toe, penetration: full}; approach = notch; fkm.normal = {static_max: 50, static_min: 0}; fkm.plastic_factor = 1.01                            | 1.01                     |                         |                             | that of the notch stress      |

  Scenario: A notch stress in place of the structural stress, at a weld that carries no load
    100 MPa with a shear stress of 100 MPa is an equivalent stress of 200 MPa.

    Given the standard "fkm@2012"
    And the changes weld = {crack_site: toe, load_carrying: false}; approach = notch; fkm = {proportional: true, parallel: {fat: 100, phase: in-phase}}
    Then these variations hold:
      | loading                                                                             | -> check scope.static_stress |
      | {normal: {max: 200, min: 190, cycles: 1e7}}                                         | pass                         |
      | {normal: {max: 201, min: 190, cycles: 1e7}}                                         | undetermined                 |
      | {normal: {max: 100, min: 90, cycles: 1e7}, shear: {max: 100, min: 90, cycles: 1e7}} | pass                         |
      | {normal: {max: 101, min: 90, cycles: 1e7}, shear: {max: 100, min: 90, cycles: 1e7}} | undetermined                 |

  Scenario: If both load states are equally hydrostatic on average, the tensile one decides
    Given the standard "fkm@2012"
    And the changes approach = local; loading = {}
    Then these variations hold:
      | loading.principal_1               | loading.principal_2            | loading.principal_3            | -> check scope.hydrostatic |
      | {max: 50, min: -150, cycles: 1e7} | {max: 50, min: 0, cycles: 1e7} | {max: 50, min: 0, cycles: 1e7} | undetermined               |
