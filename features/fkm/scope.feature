@clause-0.2
Feature: Scope
  Outside its limits the guideline gives no pass.

  Background:
    Given the standard "fkm@2003"
    And a location with:
      | material                | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | weld                    | none                                                       |
      | loading.normal          | {amplitude: 50, mean: 0, cycles: 1e7}                      |
      | fkm.roughness           | 1                                                          |
      | fkm.coating_factor      | 1                                                          |
      | fkm.normal.notch_factor | 1                                                          |

  Scenario: Temperature
    Then these variations hold:
      | material.group | temperature | -> check scope.temperature |
      | steel          | -40.1       | undetermined               |
      | steel          | -40         | pass                       |
      | steel          | 500         | pass                       |
      | steel          | 500.1       | undetermined               |
      | cast-steel     | -25.1       | undetermined               |
      | cast-steel     | -25         | pass                       |
      | cast-steel     | 500         | pass                       |
      | cast-steel     | 500.1       | undetermined               |
      | nodular-iron   | -25.1       | undetermined               |
      | nodular-iron   | -25         | pass                       |
      | nodular-iron   | 500         | pass                       |
      | nodular-iron   | 500.1       | undetermined               |
      | aluminium      | -25.1       | undetermined               |
      | aluminium      | -25         | pass                       |
      | aluminium      | 200         | pass                       |
      | aluminium      | 200.1       | undetermined               |
      | cast-aluminium | -25.1       | undetermined               |
      | cast-aluminium | -25         | pass                       |
      | cast-aluminium | 200         | pass                       |
      | cast-aluminium | 200.1       | undetermined               |
      | titanium       | 20          | undetermined               |
      | magnesium      | 20          | undetermined               |

  Scenario: Surroundings, strength and kind of stress
    Then these variations hold:
      | changes                                                                         | -> check scope.environment | -> check scope.strength | -> check scope.approach | -> verdict   |
      | environment = air                                                               | pass                       | pass                    | pass                    | pass         |
      | environment = marine                                                            | undetermined               |                         |                         | undetermined |
      | environment = corrosive                                                         | undetermined               |                         |                         | undetermined |
      | material.tensile_strength = 1400                                                |                            | pass                    |                         | pass         |
      | material.tensile_strength = 1401                                                |                            | undetermined            |                         | undetermined |
      | material.group = aluminium                                                      |                            | not-applicable          |                         | pass         |
      | approach = hot-spot                                                             |                            |                         | undetermined            | undetermined |
      | approach = local                                                                |                            |                         | pass                    | pass         |
      | approach = notch                                                                |                            |                         | pass                    | pass         |
      | material.group = titanium                                                       |                            |                         |                         | undetermined |
      | material.yield_strength = 510                                                   |                            |                         |                         | pass         |
      | material = {group: steel, grade: S355J2, tensile_strength: 354}; thickness = 10 |                            |                         |                         | undetermined |
      | material.tensile_strength =                                                     |                            |                         |                         | undetermined |
      | weld =                                                                          |                            |                         |                         | undetermined |

  Scenario: Welds
    Given the location has:
      | material       | {group: steel, yield_strength: 355, tensile_strength: 510} |
      | thickness      | 10                                                         |
      | weld           | {crack_site: toe}                                          |
      | loading.normal | {amplitude: 10, mean: 0, cycles: 1e7}                      |
      | fkm.normal.fat | 80                                                         |
    Then these variations hold:
      | changes                                     | -> check scope.weld_material | -> check scope.hot_spot | -> check scope.approach | -> verdict   |
      | approach = nominal                          | pass                         | not-applicable          | pass                    | pass         |
      | approach = local                            |                              |                         | undetermined            | undetermined |
      | approach = hot-spot                         |                              | pass                    | pass                    | pass         |
      | approach = hot-spot; weld.crack_site = root |                              | undetermined            |                         | undetermined |
      | material.group = stainless-steel            | undetermined                 |                         |                         | undetermined |
      | material.group = austenitic-steel           | undetermined                 |                         |                         | undetermined |
      | material.group = nodular-iron               | undetermined                 |                         |                         | undetermined |
      | material.group = cast-aluminium             | undetermined                 |                         |                         | undetermined |

  Scenario: Below 10,000 cycles only unlimited life passes
    The fatigue limit is 0.45 · 510 MPa, and the safety factor 1.5, which allows 153 MPa.

    Then these variations hold:
      | loading.normal.amplitude | loading.normal.cycles | -> check scope.cycles | -> check normal.fatigue | -> verdict   |
      | 153                      | 9999                  | pass                  | pass                    | pass         |
      | 153.1                    | 9999                  | undetermined          | not-applicable          | undetermined |
      | 153.1                    | 1                     | undetermined          | not-applicable          | undetermined |
      | 153.1                    | 10000                 | not-applicable        | pass                    | pass         |

  Scenario: Few cycles, and components that reach the fatigue limit only together
    Given the location has:
      | loading.normal         | {amplitude: 76.5, mean: 0, cycles: 500} |
      | loading.shear          | {amplitude: 1, mean: 0, cycles: 500}    |
      | fkm.shear.notch_factor | 1                                       |
    Then these variations hold:
      | loading.shear.amplitude | -> check scope.cycles | -> check combined.fatigue |
      | 44.1405                 | pass                  | pass                      |
      | 45                      | undetermined          | not-applicable            |

  Scenario: Loads that the guideline cannot assess
    Then these variations hold:
      | changes                                          | -> verdict   |
      | loading.normal.amplitude = 1                     | pass         |
      | loading.normal = {max: 50, min: 50, cycles: 1e7} | undetermined |
      | loading.normal = {equivalent_range: 10}          | undetermined |
      | loading.normal = {history: [5, 5, 5]}            | undetermined |
