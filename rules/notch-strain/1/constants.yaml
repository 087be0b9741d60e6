inputs:
  estimate:
    field: material.cyclic.estimate
    title: Estimate for the cyclic constants that are not given
    description: The material laws start from the tensile strength; `hardness` starts from `material.brinell_hardness`.
    type: choice
    choices: [uniform-material-law, extended-uniform-material-law, hardness]
  hardness: {field: material.brinell_hardness, title: Brinell hardness, symbol: HB, above: 0, plausible: [10, 1000]}
  given_strength_coefficient:
    field: material.cyclic.strength_coefficient
    title: Cyclic strength coefficient, as given
    symbol: K'
    unit: MPa
    above: 0
    plausible: [50, 10000]
  given_hardening_exponent:
    field: material.cyclic.hardening_exponent
    title: Cyclic hardening exponent, as given
    symbol: n'
    minimum: 0.01
    below: 1
  given_fatigue_strength_coefficient:
    field: material.cyclic.fatigue_strength_coefficient
    title: Fatigue strength coefficient, as given
    symbol: σ'_f
    unit: MPa
    above: 0
    plausible: [50, 10000]
  given_fatigue_strength_exponent:
    field: material.cyclic.fatigue_strength_exponent
    title: Fatigue strength exponent, as given
    symbol: b
    minimum: -0.5
    maximum: -0.01
  given_ductility_coefficient:
    field: material.cyclic.ductility_coefficient
    title: Fatigue ductility coefficient, as given
    symbol: ε'_f
    above: 0
    maximum: 10
  given_ductility_exponent:
    field: material.cyclic.ductility_exponent
    title: Fatigue ductility exponent, as given
    symbol: c
    minimum: -2
    maximum: -0.1

# A constant that is given wins over the estimate.
quantities:
  strength_coefficient:
    title: Cyclic strength coefficient
    symbol: K'
    unit: MPa
    clause: "M.1"
    evidence: policy
    cases:
      - {when: given(estimate) and not given(given_strength_coefficient), label: estimated, value: estimated_strength_coefficient}
      - otherwise: given_strength_coefficient
  hardening_exponent:
    title: Cyclic hardening exponent
    symbol: n'
    clause: "M.1"
    evidence: policy
    cases:
      - {when: given(estimate) and not given(given_hardening_exponent), label: estimated, value: estimated_hardening_exponent}
      - otherwise: given_hardening_exponent
  fatigue_strength_coefficient:
    title: Fatigue strength coefficient
    symbol: σ'_f
    unit: MPa
    clause: "M.1"
    evidence: policy
    cases:
      - {when: given(estimate) and not given(given_fatigue_strength_coefficient), label: estimated, value: estimated_fatigue_strength_coefficient}
      - otherwise: given_fatigue_strength_coefficient
  fatigue_strength_exponent:
    title: Fatigue strength exponent
    symbol: b
    clause: "M.1"
    evidence: policy
    cases:
      - {when: given(estimate) and not given(given_fatigue_strength_exponent), label: estimated, value: estimated_fatigue_strength_exponent}
      - otherwise: given_fatigue_strength_exponent
  ductility_coefficient:
    title: Fatigue ductility coefficient
    symbol: ε'_f
    clause: "M.1"
    evidence: policy
    cases:
      - {when: given(estimate) and not given(given_ductility_coefficient), label: estimated, value: estimated_ductility_coefficient}
      - otherwise: given_ductility_coefficient
  ductility_exponent:
    title: Fatigue ductility exponent
    symbol: c
    clause: "M.1"
    evidence: policy
    cases:
      - {when: given(estimate) and not given(given_ductility_exponent), label: estimated, value: estimated_ductility_exponent}
      - otherwise: given_ductility_exponent
