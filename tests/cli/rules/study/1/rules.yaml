quantities:
  design_strength:
    replaces: true
    title: Design strength
    unit: MPa
    clause: "1"
    evidence: derived
    per: component
    value: fat / 2
  notch_stress:
    title: Stress at the notch
    unit: MPa
    clause: "2"
    evidence: derived
    per: component
    report: true
    value: 3 * max(stress_range)
