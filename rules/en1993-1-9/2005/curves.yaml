# The design curve: the partial factor divides the stresses, so the knee and the cut-off move down with it.
quantities:
  slope:
    title: Slope of the curve
    symbol: m
    per: component
    clause: "7.1(2)"
    evidence: {level: corroborated, sources: [kryova, blueprints]}
    cases:
      - when: curve in ('direct', 'starred')
        value: 3
        label: direct stress
      - when: curve == 'shear'
        value: 5
        label: shear
      - when: curve == 'lattice'
        value: 5
        label: lattice joint
        clause: Table 8.7
        evidence: {level: corroborated, sources: [semio, esdep]}
      - otherwise: 8
        label: headed stud
        clause: Table 8.5, detail 10
        evidence: {level: corroborated, sources: [circolare, kryova]}
        conditions:
          - The stud is in normal-weight concrete, and the partial factor is no lower than that of EN 1994-2.
  knee_cycles:
    title: Cycles at the fatigue limit
    symbol: N_D
    per: component
    clause: "7.1(2)"
    evidence: {level: corroborated, sources: [kryova, blueprints, fatpack]}
    cases:
      - when: curve == 'direct'
        value: 5e6
        label: direct stress
      - when: curve == 'starred'
        value: 1e7
        label: starred alternative
        clause: "7.1, note 3"
        evidence: {level: corroborated, sources: [kryova, circolare]}
      - when: curve == 'shear'
        value: 1e8
        label: no knee before the cut-off
        evidence: {level: corroborated, sources: [kryova, blueprints, circolare]}
      - when: curve == 'lattice'
        value: 1e8
        label: no knee before the cut-off
        evidence: policy
        assumption: The curve of a lattice joint keeps its slope of 5 down to a cut-off at 100 million cycles.
      - otherwise: inf
        label: a headed stud has no limit
        evidence: {level: single-source, sources: [circolare]}
  fatigue_limit:
    title: Design fatigue limit at constant amplitude
    symbol: Δσ_D,d
    unit: MPa
    per: component
    clause: "7.1(2)"
    evidence: {level: corroborated, sources: [kryova, blueprints, fatpack]}
    safer: lower
    value: design_strength * (2e6 / knee_cycles) ** (1 / slope)
  cut_off:
    title: Design cut-off limit
    symbol: Δσ_L,d
    unit: MPa
    per: component
    clause: "7.1(3)"
    evidence: {level: corroborated, sources: [kryova, blueprints, fatpack]}
    safer: lower
    cases:
      - when: curve == 'direct'
        value: fatigue_limit * (knee_cycles / 1e8) ** (1 / 5)
        label: direct stress
      - when: curve == 'starred'
        value: fatigue_limit * (knee_cycles / 1e8) ** (1 / 5)
        label: starred alternative
        evidence: unverified
      - otherwise: fatigue_limit
        label: one slope

functions:
  endurance:
    title: Cycles to failure on the design curve
    symbol: N_R
    per: component
    clause: "7.1(3)"
    evidence: {level: corroborated, sources: [kryova, blueprints, fatpack]}
    parameters: {stress: MPa}
    cases:
      - when: stress >= fatigue_limit
        value: 2e6 * (design_strength / stress) ** slope
        label: above the fatigue limit
      - when: stress >= cut_off
        value: knee_cycles * (fatigue_limit / stress) ** 5
        label: between the fatigue limit and the cut-off
      - otherwise: inf
        label: below the cut-off

plots:
  sn_curve:
    title: Design S-N curve and load
    per: component
    x: {label: Cycles, scale: log, start: 1e3, end: 1e9}
    y: {label: Stress range, unit: MPa, scale: log}
    series:
      - label: Design curve
        style: line
        over: {name: stress, unit: MPa, start: 1, end: 1000, scale: log, corners: [design_strength, fatigue_limit, cut_off]}
        x: endurance(stress)
        y: max(stress, cut_off)
      - label: Fatigue limit
        style: dashed
        applies: curve in ('direct', 'starred')
        over: {name: n, start: 1e3, end: 1e9, scale: log}
        x: max(n, knee_cycles)
        y: fatigue_limit
      - {label: Design spectrum, style: steps, applies: not by_equivalent_range, x: cycle_count, y: design_range}
      - {label: Equivalent range, style: points, applies: by_equivalent_range, x: 2e6, y: design_equivalent_range}
