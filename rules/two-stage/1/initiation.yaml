inputs:
  notch_factor: {option: notch_factor, title: Elastic stress concentration at the toe, description: For the toe as it is after any treatment., symbol: K_t, minimum: 1, plausible: [1, 20]}
  residual_stress: {option: residual_stress, title: Residual stress at the toe, description: Compression is negative., symbol: σ_res, unit: MPa, plausible: [-2000, 2000]}

quantities:
  nominal_range:
    title: Nominal stress range
    symbol: Δσ
    unit: MPa
    per: component
    clause: "1"
    evidence: {level: single-source, sources: [fustar-2023]}
    cases:
      - when: not constant_amplitude
        undetermined: The two-stage model is for constant amplitude only.
      - when: approach != 'nominal'
        undetermined: The two-stage model starts from the nominal stress, not a {approach} stress.
      - when: not low_alloy_steel or not welded or crack_site != 'toe' or treatment not in ('as-welded', 'hfmi')
        undetermined: The two-stage model is for cracks at a weld toe in structural steel, as welded or treated by HFMI.
      - when: given(load_carrying) and load_carrying
        undetermined: The two-stage model is for attachments that carry no load.
      - when: max(stress_max) <= 0
        undetermined: The two-stage model needs a cycle that reaches tension.
      - otherwise: max(stress_range)
  peak_ratio:
    title: Highest stress over the range
    symbol: 1/(1−R)
    per: component
    clause: "2"
    evidence: derived
    value: max(stress_max) / nominal_range
  local_max:
    title: Highest local stress
    symbol: σ_max,loc
    unit: MPa
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [fustar-2023]}
    note: The stress concentration does not act on the residual stress.
    value: neuber(notch_factor * peak_ratio * nominal_range + residual_stress, strength_coefficient)
  local_range:
    title: Local stress range
    symbol: Δσ_loc
    unit: MPa
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [fustar-2023]}
    value: 2 * neuber(notch_factor * nominal_range / 2, strength_coefficient)
  local_mean:
    title: Local mean stress
    symbol: σ_m,loc
    unit: MPa
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [fustar-2023]}
    value: local_max - local_range / 2
  strain_amplitude:
    title: Local strain amplitude, elastic and plastic
    symbol: ε_a
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [fustar-2023]}
    value: cyclic_strain(local_range / 2, strength_coefficient)
  initiation_life:
    title: Cycles to the initial crack
    symbol: N_i
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    safer: lower
    value: >-
      reversals(strain_amplitude, (fatigue_strength_coefficient - local_mean) / elastic_modulus, fatigue_strength_exponent,
      ductility_coefficient, ductility_exponent) / 2
