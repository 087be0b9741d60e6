inputs:
  declared_k_f:
    option: k_f
    per: component
    title: Stress concentration factor for gross geometry
    description: For an opening, corner or misalignment that neither the detail nor the given stresses include.
    symbol: k_f,decl
    minimum: 1
  reduce_compression:
    option: reduce_compression
    title: Count compression at 60 %
    description: Only for a detail that is not welded or is stress relieved. The stresses must include permanent load.
    type: flag

quantities:
  direct_stress:
    title: The component is a direct stress
    per: component
    clause: "5"
    evidence: derived
    value: component != 'shear'
  k_f:
    title: Factor for gross geometry
    symbol: k_f
    per: component
    clause: "6.3"
    evidence: policy
    safer: higher
    cases:
      - when: given(declared_k_f)
        value: declared_k_f
        label: declared
        evidence: unverified
      - otherwise: 1
        label: none declared
        assumption: The {component} stresses include any effect of gross geometry that the detail lacks (k_f = 1).
  compression_reduced:
    title: Compression counts at 60 %
    per: component
    clause: "7.2.1"
    evidence: {level: corroborated, sources: [kryova, fatpack]}
    cases:
      - when: given(reduce_compression) and reduce_compression and direct_stress and load_form != 'equivalent'
        value: not welded or (given(stress_relieved) and stress_relieved)
        label: asked for
      - otherwise: "False"
        label: "not asked for, or not a cycle of direct stress"
  effective_range:
    title: Stress range that counts
    symbol: Δσ_eff
    unit: MPa
    per: cycle
    clause: "7.2.1"
    evidence: {level: corroborated, sources: [kryova, fatpack]}
    cases:
      - when: compression_reduced
        value: max(stress_max, 0) - max(stress_min, 0) + 0.6 * (min(stress_max, 0) - min(stress_min, 0))
        label: compression at 60 %
        evidence: {level: single-source, sources: [kryova]}
        conditions:
          - The {component} stresses are total stresses with their true sign, permanent load included.
      - otherwise: stress_range
        label: whole range
  design_range:
    title: Design stress range
    symbol: Δσ_Ed
    unit: MPa
    per: cycle
    clause: "6, A.5"
    evidence: {level: corroborated, sources: [souto, steelfatigue]}
    value: gamma_Ff * k_f * k_1 * effective_range
  largest_design_range:
    title: Largest design stress range
    symbol: Δσ_Ed,max
    unit: MPa
    per: component
    clause: "6"
    evidence: derived
    safer: higher
    cases:
      - when: cycles > 0
        value: max(design_range)
        label: of all cycles
      - otherwise: 0
        label: no cycles
  by_equivalent_range:
    title: Verified by an equivalent range at 2 million cycles
    per: component
    clause: "6.2"
    evidence: derived
    value: load_form == 'equivalent' or uses_lambda
  design_equivalent_range:
    title: Design equivalent range at 2 million cycles
    symbol: Δσ_Ed,2
    unit: MPa
    per: component
    clause: "6.2 to 6.5"
    evidence: derived
    safer: higher
    applies: by_equivalent_range
    cases:
      - when: uses_lambda and not single_passage
        undetermined: >-
          Damage-equivalent factors stand for the whole traffic, and the {component} load already has a spectrum or
          cycles of its own. Give the range under the load model as one block with `cycles: 1`, or leave the factors out.
      - when: uses_lambda
        value: damage_equivalent_factor * impact_factor * largest_design_range
        label: from the load model
        evidence: {level: corroborated, sources: [eurocodedesign, semio]}
      - otherwise: gamma_Ff * k_f * k_1 * given_equivalent_range
        label: as submitted
        assumption: The {component} equivalent range of {given_equivalent_range} is the submitter's; its spectrum was not seen.

notes:
  compression_counted_in_full:
    kind: note
    per: component
    when: reduce_compression and direct_stress and not compression_reduced
    clause: "7.2.1"
    evidence: {level: corroborated, sources: [kryova, fatpack]}
    text: >-
      The whole {component} range was counted. Compression is reduced only cycle by cycle, at a detail that is not
      welded or is stress relieved.
