@clause-4.1
Feature: Stresses from a finite element model
  Scenario: The load cases are added at every node
    # The worst node has 0.45 of damage of its own, and the load case adds 0.1.
    Given the standard "service-strength@1"
    And a file "nodes.csv" containing:
      """
      node,sxx,syy,szz,sxy,syz,sxz
      1,0,0,0,0,0,0
      2,200,0,0,0,0,0
      3,-100,0,0,0,0,0
      """
    And a location with:
      | material                | {group: steel, yield_strength: 355} |
      | loading.finite_elements | {file: nodes.csv, unit: MPa, states: [unloaded, {scale: 1}], cycles: 450000, resolve: largest-principal} |
      | service-strength        | {curve: {knee_amplitude: 100, knee_cycles: 1e6, slope: 5, basis: characteristic}, mean_stress: {sensitivity: 0}, miner: haibach, allowable_damage: 0.5} |
    Then "normal.damage" is 0.45
    And the verdict is pass
    When "service-strength.load_cases" is set to [{shape: constant, peak_amplitude: 100, cycles: 1e5}]
    Then "normal.damage" is 0.55
    And the verdict is fail
