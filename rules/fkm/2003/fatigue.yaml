quantities:
  yield_cap:
    title: Upper limit of the strength by yield
    symbol: σ_BK,max
    unit: MPa
    per: component
    clause: "4.4.3"
    evidence: unverified
    safer: lower
    value: 0.75 * component_ratio * part_yield_strength * section_factor * softening_factor * static_temperature_factor
  fatigue_strength:
    title: Strength amplitude for the required life
    symbol: σ_BK
    unit: MPa
    per: component
    clause: "4.4.3"
    evidence: {level: corroborated, sources: [festigkeitsnachweis, local-script]}
    safer: lower
    cases:
      - when: yield_governs
        label: the upper limit by yield governs
        value: min(variable_amplitude_factor * fatigue_limit_amplitude, yield_cap)
      - otherwise: variable_amplitude_factor * fatigue_limit_amplitude
  utilisation:
    title: Fatigue utilisation
    symbol: a
    per: component
    clause: "4.6.1"
    evidence: {level: corroborated, sources: [festigkeitsnachweis, local-script]}
    safer: higher
    report: true
    cases:
      - {when: not varies, label: constant stress, value: 0}
      - otherwise: amplitude * safety_factor / fatigue_strength

  uncapped_utilisation:
    title: Fatigue utilisation without the upper limit by yield
    symbol: a_uncapped
    per: component
    clause: "4.6.1"
    evidence: derived
    safer: higher
    report: true
    value: knee_utilisation / variable_amplitude_factor
  yield_governs:
    title: The upper limit by yield governs
    per: component
    clause: "4.4.3"
    evidence: derived
    value: varies and variable_amplitude_factor * fatigue_limit_amplitude > yield_cap
  mean_capped_utilisation:
    title: Utilisation if the upper limit fell with the mean stress
    symbol: a_cap,m
    per: component
    clause: "4.4.3"
    evidence: {level: single-source, sources: [fkm-2020]}
    applies: yield_governs
    safer: higher
    report: true
    note: For information. The 7th edition multiplies the upper limit by the mean stress factor.
    value: max(uncapped_utilisation, utilisation / mean_stress_factor)
  knee_utilisation:
    title: Design amplitude over the fatigue limit
    symbol: a_D
    per: component
    clause: "4.6.1"
    evidence: derived
    safer: higher
    value: amplitude * safety_factor / fatigue_limit_amplitude if varies else 0
  unlimited_life_utilisation:
    title: Utilisation for unlimited life
    symbol: a_∞
    per: component
    clause: "4.6.1"
    evidence: derived
    safer: higher
    report: true
    value: knee_utilisation / life_factor(inf)
  life:
    title: Cycles to failure on the design curve
    symbol: N_life
    per: component
    clause: "4.4.3"
    evidence: derived
    applies: constant_amplitude
    safer: lower
    report: true
    cases:
      - {when: unlimited_life_utilisation <= 1, label: below the fatigue limit, value: inf}
      - {when: knee_utilisation >= 1, value: knee_cycles * (1 / knee_utilisation) ** slope}
      - otherwise: knee_cycles * (1 / knee_utilisation) ** second_slope
  damage:
    title: Miner sum on the design curve
    symbol: D
    per: component
    clause: "4.4.3"
    evidence: derived
    applies: constant_amplitude or not consistent_rule
    safer: higher
    report: true
    note: The guideline decides by the utilisation. Under a spectrum it allows a sum below 1.
    cases:
      - {when: unlimited_life_utilisation <= 1, label: below the fatigue limit, value: 0}
      - {when: constant_amplitude, value: required_cycles / life}
      - otherwise: sum(cycle_weight) * knee_utilisation ** slope / knee_cycles
  design_strength:
    title: Design stress range at 2·10⁶ cycles
    symbol: Δσ_d
    unit: MPa
    per: component
    clause: "4.4.3"
    evidence: derived
    safer: lower
    report: true
    value: 2 * life_factor(2e6) * fatigue_limit_amplitude / safety_factor

checks:
  fatigue:
    title: Fatigue
    per: component
    clause: "4.6.1"
    evidence: {level: corroborated, sources: [festigkeitsnachweis, local-script]}
    applies: not few_cycles or unlimited_life_utilisation <= 1
    utilisation: utilisation
    reason: The amplitude {amplitude} times the safety factor {safety_factor} exceeds the strength {fatigue_strength}.

notes:
  capped:
    kind: note
    per: component
    when: yield_governs
    clause: "4.4.3"
    evidence: policy
    text: >-
      For the {component} stress the upper limit by yield governs, with a section factor of {section_factor}. The
      utilisation would be {uncapped_utilisation} without that limit, and {mean_capped_utilisation} if it fell with the
      mean stress as in the 7th edition.
