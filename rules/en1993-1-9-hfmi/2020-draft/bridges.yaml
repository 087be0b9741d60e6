# The stress range of the fatigue load model (FLM3 for roads, LM71 for railways) is the location's normal loading.
inputs:
  bridge.traffic: {option: bridge.traffic, title: Kind of bridge, type: choice, choices: [road, rail]}
  bridge.section: {option: bridge.section, title: Section of the bridge, description: "`support` reaches 0.15 of the span to each side of an inner support.", type: choice, choices: [span, support]}
  bridge.permanent_stress: {option: bridge.permanent_stress, title: Permanent stress added after the treatment, symbol: σ_perm, unit: MPa, plausible: [-2000, 2000]}
  bridge.damage_equivalence: {option: bridge.damage_equivalence, title: Damage equivalence factor, symbol: λ, above: 0, plausible: [0.05, 10]}

tables:
  bridge.formulas:
    title: Factor for the mean stress of a bridge
    clause: Annex F
    evidence: unverified
    note: The formulas are recalled from research. The published annex may not hold them in this form.
    keys: [bridge.traffic, bridge.section]
    columns:
      bridge.formula: {title: Mean stress factor by formula, symbol: "λ_HFMI,0"}
    rows:
      - [road, span, (2.38*bridge.permanent_ratio + 0.64) / (bridge.permanent_ratio + 0.66)]
      - [road, support, (2.38*bridge.permanent_ratio + 0.06) / (bridge.permanent_ratio + 0.40)]
      - [rail, span, (2.38*bridge.permanent_ratio + 1.18) / (bridge.permanent_ratio + 1.07)]
      - [rail, support, (2.56*bridge.permanent_ratio + 1.12) / (bridge.permanent_ratio + 1.61)]

quantities:
  bridge.given:
    title: The location is part of a bridge
    clause: Annex F
    evidence: derived
    value: given(bridge.traffic) or given(bridge.section) or given(bridge.permanent_stress) or given(bridge.damage_equivalence)
  bridge.permanent_ratio:
    title: Permanent stress over the traffic's range
    symbol: Φ
    clause: Annex F
    evidence: unverified
    safer: higher
    value: max(bridge.permanent_stress, 0) / ((2 if bridge.traffic == 'road' else 0.73) * max(normal.stress_range))
  bridge.mean_stress_factor:
    title: Factor for the mean stress
    symbol: λ_HFMI
    clause: Annex F
    evidence: unverified
    safer: higher
    value: max(1, bridge.formula)
