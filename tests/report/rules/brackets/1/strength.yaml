inputs:
  detail: {option: detail, per: component, title: Detail, type: choice, catalogue: details}
  safety: {option: safety, title: Safety factor, symbol: γ, minimum: 1, default: 1.25, clause: "4.1", evidence: policy}
catalogues:
  details:
    title: Detail classes
    clause: Table 1
    evidence: derived
    per: component
    key: detail
    columns:
      fat: {title: Class, symbol: Δσ_C, unit: MPa}
entries:
  details:
    "1/7":
      title: Transverse stiffener
      clause: Table 1, row 7
      evidence: unverified
      conditions: [Weld ends are free of undercut.]
      values: {fat: 100}
    "1/8":
      title: Cover plate
      clause: Table 1, row 8
      evidence: unverified
      variants:
        - {when: thickness <= 20*mm, values: {fat: 50}}
        - {when: thickness > 20*mm, values: {fat: 45}}
tables:
  sizes:
    title: Size factors
    clause: Table 2
    evidence: {level: single-source, sources: [works]}
    keys: [thickness]
    columns:
      size_factor: {title: Size factor, symbol: k_s}
    rows:
      - ["<= 25", 1]
      - ["(25, 100]", 0.9]
quantities:
  design_strength:
    title: Design strength
    symbol: Δσ_d
    unit: MPa
    per: component
    clause: "4.2"
    evidence: derived
    safer: lower
    value: size_factor * fat / safety
  damage:
    title: Damage sum
    symbol: D
    per: component
    clause: "4.3"
    evidence: derived
    safer: higher
    value: sum(cycle_count / 2e6 * (cycle_range / design_strength) ** 3)
checks:
  fatigue:
    title: Fatigue strength
    clause: "4.4"
    evidence: derived
    per: component
    utilisation: damage ** (1/3)
    reason: The damage sum exceeds 1.
plots:
  curve:
    title: Strength curve
    per: component
    x: {label: Cycles, scale: log, start: 1e4, end: 1e8}
    y: {label: Stress range, unit: MPa, scale: log}
    series:
      - label: Design curve
        over: {name: range, unit: MPa, start: 20, end: 500, scale: log}
        x: 2e6 * (design_strength / range) ** 3
        y: range
      - {label: Spectrum, style: steps, x: cycle_count, y: cycle_range}
