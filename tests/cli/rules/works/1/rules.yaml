inputs:
  detail: {option: detail, per: component, title: Detail, type: choice, catalogue: details}
  safety: {option: safety, title: Safety factor, symbol: γ, minimum: 1, default: 1, clause: "2", evidence: policy}
catalogues:
  details:
    title: Detail classes
    clause: Table 1
    evidence: unverified
    per: component
    key: detail
    columns:
      fat: {title: Class, symbol: Δσ_C, unit: MPa}
entries:
  details:
    "1":
      title: Flush butt weld
      clause: Table 1, row 1
      evidence: unverified
      values: {fat: 100}
    "2":
      title: Transverse stiffener
      clause: Table 1, row 2
      evidence: policy
      keywords: [rib]
      conditions: [Weld ends are ground.]
      variants:
        - {when: thickness <= 25*mm, values: {fat: 80}}
        - {when: thickness > 25*mm, values: {fat: 50}}
quantities:
  design_strength:
    title: Design strength
    symbol: Δσ_D
    unit: MPa
    clause: "3"
    evidence: derived
    per: component
    safer: lower
    value: fat / safety
  damage:
    title: Damage
    symbol: D
    clause: "4"
    evidence: derived
    per: component
    safer: higher
    value: sum(cycle_count / 2e6 * (stress_range / design_strength) ** 3)
  utilisation:
    title: Utilisation
    symbol: u
    clause: "4"
    evidence: derived
    per: component
    safer: higher
    value: damage ** (1/3)
checks:
  fatigue:
    title: Fatigue
    clause: "4"
    evidence: derived
    per: component
    utilisation: utilisation
    reason: The damage sum exceeds 1.
  heat:
    title: Temperature within the scope
    clause: "1"
    evidence: policy
    require: temperature <= 150*degC
    otherwise: undetermined
    reason: It is too hot.
