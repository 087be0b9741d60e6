inputs:
  gamma_Mf: {option: gamma_Mf, title: Partial factor on strength, symbol: γ_Mf, minimum: 1, plausible: [1, 10]}
  gamma_Ff: {option: gamma_Ff, title: Partial factor on stress, symbol: γ_Ff, minimum: 1, plausible: [1, 10], default: 1, clause: Annex F, evidence: policy}

functions:
  treated_endurance:
    title: Cycles to failure on the treated design curve
    symbol: N_HFMI
    clause: Annex F
    evidence: {level: single-source, sources: [fustar-2023]}
    parameters: {stress: MPa}
    cases:
      - when: stress >= hfmi.knee_range / gamma_Mf
        value: 2e6 * (hfmi.category / gamma_Mf / stress) ** 5
      - when: not normal.constant_amplitude and stress >= hfmi.cutoff_range / gamma_Mf
        value: 5e6 * (hfmi.knee_range / gamma_Mf / stress) ** 9
      - otherwise: inf
        evidence: unverified
  as_welded_endurance:
    title: Cycles to failure on the as-welded design line
    symbol: N_aw
    clause: Annex F
    evidence: derived
    parameters: {stress: MPa}
    value: 2e6 * (as_welded_category / gamma_Mf / stress) ** 3

quantities:
  hfmi.knee_range:
    title: Fatigue limit at constant amplitude
    symbol: Δσ_D,HFMI
    unit: MPa
    clause: Annex F
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    applies: hfmi.benefit
    value: (2/5) ** (1/5) * hfmi.category
  hfmi.cutoff_range:
    title: Cut-off limit
    symbol: Δσ_L,HFMI
    unit: MPa
    clause: Annex F
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    applies: hfmi.benefit
    value: (5/100) ** (1/9) * hfmi.knee_range
  hfmi.crossover_cycles:
    title: Life below which the as-welded line applies
    symbol: N_min,HFMI
    clause: Annex F
    evidence: derived
    report: true
    applies: hfmi.benefit
    value: least_cycles_of(hfmi.category)
  hfmi.crossover_range:
    title: Stress range at which the two lines cross
    symbol: Δσ_s
    unit: MPa
    clause: Annex F
    evidence: derived
    report: true
    applies: hfmi.benefit
    value: as_welded_category * (2e6 / hfmi.crossover_cycles) ** (1/3)
  design_strength:
    title: Design strength at 2 million cycles
    symbol: Δσ_C,d
    unit: MPa
    clause: Annex F
    evidence: derived
    per: component
    report: true
    safer: lower
    applies: hfmi.benefit
    value: hfmi.category / gamma_Mf
  design_range:
    title: Design stress range
    symbol: Δσ_d
    unit: MPa
    clause: Annex F
    evidence: derived
    per: cycle
    value: gamma_Ff * stress_range
  effective_range:
    title: Design range on the treated curve
    symbol: Δσ_eff
    unit: MPa
    clause: Annex F
    evidence: unverified
    per: cycle
    value: design_range * hfmi.ratio_factor / cycle_ratio_factor
  cycle_life:
    title: Cycles to failure
    symbol: N_i
    clause: Annex F
    evidence: {level: single-source, sources: [fustar-2023]}
    per: cycle
    cases:
      - when: effective_range >= hfmi.knee_range / gamma_Mf
        value: max(treated_endurance(effective_range), as_welded_endurance(design_range))
      - otherwise: treated_endurance(effective_range)
  cycle_damage:
    title: Damage of the cycles
    symbol: D_i
    clause: Annex F
    evidence: derived
    per: cycle
    value: cycle_count / cycle_life
  damage:
    title: Miner sum
    symbol: D
    clause: Annex F
    evidence: derived
    per: component
    report: true
    safer: higher
    applies: hfmi.benefit and not bridge.given
    value: sum(cycle_damage)
  life:
    title: Cycles to failure at constant amplitude
    symbol: N_R
    clause: Annex F
    evidence: derived
    per: component
    report: true
    safer: lower
    applies: hfmi.benefit and not bridge.given and constant_amplitude
    value: min(cycle_life)
  utilisation:
    title: Utilisation
    symbol: u
    clause: Annex F
    evidence: unverified
    per: component
    report: true
    safer: higher
    applies: hfmi.benefit
    cases:
      - when: bridge.given
        value: bridge.mean_stress_factor * bridge.damage_equivalence * max(design_range) / design_strength
      - when: constant_amplitude and cycles < hfmi.crossover_cycles
        value: max(design_range) / (as_welded_category / gamma_Mf * (2e6 / cycles) ** (1/3))
      - when: constant_amplitude
        value: max(design_range) / (design_strength * (2e6 / min(cycles, 5e6)) ** (1/5))
      - otherwise: damage ** (1/5)

checks:
  fatigue:
    title: Fatigue of the treated toe
    clause: Annex F
    evidence: unverified
    per: component
    applies: hfmi.benefit and component == 'normal'
    utilisation: utilisation
    reason: By the draft, the treated toe would not endure the load.

plots:
  sn_curve:
    title: S-N curve
    per: component
    applies: hfmi.benefit and not bridge.given
    x: {label: Cycles, scale: log, start: 1e3, end: 1e9}
    y: {label: Stress range, unit: MPa, scale: log}
    series:
      - label: HFMI treated
        style: line
        over: {name: level, unit: MPa, start: 20, end: 1000, scale: log, corners: [hfmi.knee_range / gamma_Mf, hfmi.cutoff_range / gamma_Mf]}
        x: treated_endurance(level)
        y: level
      - label: As welded
        style: dashed
        over: {name: life_shown, start: 1e3, end: 5e6, scale: log}
        x: life_shown
        y: as_welded_category / gamma_Mf * (2e6 / life_shown) ** (1/3)
      - {label: Cross-over, style: points, x: hfmi.crossover_cycles, y: hfmi.crossover_range / gamma_Mf}
      - {label: Design spectrum, style: steps, x: cycle_count, y: effective_range}
