inputs:
  detail:
    option: detail
    title: Treated detail
    type: choice
    choices: [butt, transverse-attachment, longitudinal-attachment]
  as_welded_category:
    option: as_welded_category
    title: Detail category as welded
    description: With its own size factor.
    symbol: Δσ_C,aw
    unit: MPa
    above: 0
    maximum: 160

tables:
  reference_details:
    title: Reference categories at 355 MPa and a stress ratio of 0.1
    clause: Annex F
    evidence: unverified
    keys: [detail]
    conditions: ["The detail meets the geometric conditions of its as-welded category, and equipment and operator are qualified."]
    columns:
      reference_category: {title: Reference category, symbol: "Δσ_C,ref", unit: MPa}
      compression_share: {title: Allowed compression over the yield strength, symbol: c}
    rows:
      - [butt, 160, 0.9]
      - [transverse-attachment, 140, 0.7]
      - [longitudinal-attachment, 100, 0.5]

functions:
  ratio_factor_at:
    title: Factor for the stress ratio of a cycle
    symbol: f_2
    clause: Annex F
    evidence: unverified
    parameters: {high: MPa, low: MPa}
    cases:
      - when: high > 0 and low > 0.1*high
        value: 1 / (0.5 * (low / high) ** 2 + 0.95 * low / high + 0.9)
      - otherwise: 1
  least_cycles_of:
    title: Life below which the as-welded line is the better
    symbol: N_min
    clause: Annex F
    evidence: derived
    parameters: {treated: MPa}
    value: 2e6 * (as_welded_category / treated) ** 7.5

quantities:
  hfmi.strength_factor:
    title: Factor for the yield strength
    symbol: f_1
    clause: Annex F
    evidence: unverified
    safer: lower
    value: 1 + 0.1 * (yield_strength - 355*MPa) / reference_category
  hfmi.size_factor:
    title: Size factor
    symbol: k_s
    clause: Annex F
    evidence: unverified
    safer: lower
    cases:
      - when: detail == 'butt' and thickness > 25*mm
        value: (25*mm / thickness) ** 0.2
      - otherwise: 1
  cycle_ratio_factor:
    title: Factor for the stress ratio of the cycle
    symbol: f_2,i
    clause: Annex F
    evidence: unverified
    per: cycle
    cases:
      - when: bridge.given
        value: 1
        label: the bridge factor stands for it
      - otherwise: ratio_factor_at(stress_max, stress_min)
  hfmi.ratio_factor:
    title: Factor for the stress ratio
    symbol: f_2
    clause: Annex F
    evidence: unverified
    safer: lower
    cases:
      - when: normal.constant_amplitude
        value: min(normal.cycle_ratio_factor)
      - otherwise: 1
        label: each range of a spectrum is divided by its own
  fat:
    title: Category of the treated toe, before the size factor
    symbol: Δσ_C,0
    unit: MPa
    clause: Annex F
    evidence: unverified
    per: component
    report: true
    safer: lower
    applies: hfmi.benefit
    value: hfmi.strength_factor * hfmi.ratio_factor * reference_category
  hfmi.category:
    title: Category of the treated toe
    symbol: Δσ_C,HFMI
    unit: MPa
    clause: Annex F
    evidence: unverified
    report: true
    safer: lower
    applies: hfmi.benefit
    value: hfmi.size_factor * normal.fat

notes:
  above_tables:
    kind: note
    when: hfmi.benefit and normal.fat > 160*MPa
    clause: Annex F
    evidence: unverified
    text: The formulas give {normal.fat}, but the annex's tables are recalled to end at 160, the category of the parent plate.
  other_crack_sites:
    kind: condition
    when: hfmi.benefit
    clause: Annex F
    evidence: policy
    text: The values are for the treated toe alone. The root, untreated toes and the parent plate need their own checks.
