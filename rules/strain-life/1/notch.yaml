inputs:
  given_notch_factor:
    option: notch_factor
    title: Fatigue notch factor, as given
    description: "K_f, or K_t if that is all you know. Not needed with `approach: local`."
    symbol: K_f
    minimum: 1
    plausible: [1, 50]
  surface_factor:
    option: surface_factor
    title: Factor on the stress for the surface finish
    description: 1 for a polished surface. There is no default, since leaving the finish out overrates the life.
    symbol: K_s
    minimum: 1
    plausible: [1, 10]
  biaxiality:
    option: biaxiality
    title: Second principal stress over the first, at the notch
    description: "`loading.normal` is the principal stress of larger magnitude. -1 is pure shear, and 1 equal biaxial stress."
    symbol: λ
    minimum: -1
    maximum: 1
    default: 0
    clause: "3.4"
    evidence: policy
  given_first_strain:
    option: local.strain_amplitude
    title: Amplitude of the first principal strain, as given
    description: From an elastic-plastic model or a gauge, as a fraction. It takes the place of Neuber's rule.
    symbol: ε_1,a
    above: 0
    below: 1
  given_second_strain: {option: local.second_strain_amplitude, title: "Amplitude of the second principal strain, as given", description: Negative if it opposes the first., symbol: "ε_2,a", above: -1, below: 1}
  given_third_strain: {option: local.third_strain_amplitude, title: "Amplitude of the third principal strain, as given", description: Negative if it opposes the first., symbol: "ε_3,a", above: -1, below: 1}
  given_local_mean: {option: local.mean_stress, title: "Local mean stress, as given", symbol: "σ_m,loc", unit: MPa, plausible: [-3500, 3500]}

quantities:
  strains_given:
    title: The local strains are given
    clause: "2"
    evidence: policy
    value: given(given_first_strain) or given(given_second_strain) or given(given_third_strain) or given(given_local_mean)
  notch_factor:
    title: Fatigue notch factor
    symbol: K_f
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    safer: higher
    cases:
      - when: approach == 'local' and not given(given_notch_factor)
        value: 1
        label: the stress is already the elastic stress at the notch
      - otherwise: given_notch_factor
  equivalent_ratio:
    title: Von Mises stress over the first principal stress
    symbol: k_v
    clause: "3.4"
    evidence: derived
    value: sqrt(1 - biaxiality + biaxiality**2)
  elastic_factor:
    title: Elastic notch stress over the stress given
    symbol: k_L
    clause: "2"
    evidence: derived
    safer: higher
    value: speed_factor * notch_factor * surface_factor * equivalent_ratio
  highest_stress:
    title: Highest stress of the whole life
    symbol: S_max
    unit: MPa
    per: component
    clause: "2"
    evidence: derived
    cases:
      - {when: given(extreme_max), value: "max(max(stress_max), extreme_max)"}
      - otherwise: max(stress_max)
  lowest_stress:
    title: Lowest stress of the whole life
    symbol: S_min
    unit: MPa
    per: component
    clause: "2"
    evidence: derived
    cases:
      - {when: given(extreme_min), value: "min(min(stress_min), extreme_min)"}
      - otherwise: min(stress_min)
  largest_stress:
    title: Extreme of larger magnitude
    symbol: S_1
    unit: MPa
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    cases:
      - {when: highest_stress >= -lowest_stress, value: highest_stress}
      - {otherwise: lowest_stress, evidence: derived}
  first_stress:
    title: Local stress at the first loading
    symbol: σ_1st
    unit: MPa
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: neuber(elastic_factor * largest_stress, strength_coefficient)
  first_loading_strain:
    title: Local strain at the first loading
    symbol: ε_1st
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: sign(first_stress) * cyclic_strain(abs(first_stress), strength_coefficient)
  local_range:
    title: Local stress range of the largest loop
    symbol: Δσ_loc
    unit: MPa
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    note: Each later branch is the cyclic curve doubled (Masing).
    safer: higher
    value: 2 * neuber(elastic_factor * (highest_stress - lowest_stress) / 2, strength_coefficient)
  local_max:
    title: Highest local stress
    symbol: σ_max,loc
    unit: MPa
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    safer: higher
    cases:
      - {when: first_stress >= 0, value: first_stress}
      - {otherwise: first_stress + local_range, evidence: derived}
  local_min:
    title: Lowest local stress
    symbol: σ_min,loc
    unit: MPa
    per: component
    clause: "2"
    evidence: derived
    applies: not strains_given
    report: true
    value: local_max - local_range

  local_amplitude:
    title: Local stress amplitude
    symbol: σ_a
    unit: MPa
    per: cycle
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    cases:
      - when: strains_given
        value: >-
          roots.solve(lambda stress: cyclic_strain(stress, strength_coefficient) - given_first_strain,
          0*MPa, 2 * elastic_modulus * given_first_strain)
      - otherwise: neuber(elastic_factor * stress_range / 2, strength_coefficient)
  strain_amplitude:
    title: Local strain amplitude
    symbol: ε_a
    per: cycle
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    cases:
      - when: not strains_given
        value: cyclic_strain(local_amplitude, strength_coefficient)
      - when: constant_amplitude
        value: given_first_strain
        label: given
        conditions: ["The local strains and mean stress given hold at the speed assessed, and allow for the surface finish."]
      - undetermined: Given local strains describe one cycle. For a spectrum or history, leave strain-life.local out.
  local_mean:
    title: Local mean stress
    symbol: σ_m,loc
    unit: MPa
    per: cycle
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    cases:
      - {when: strains_given, value: given_local_mean, label: given}
      - {when: constant_amplitude, value: local_max - local_amplitude}
      - otherwise: local_max - local_amplitude
        evidence: derived
        assumption: The order of the cycles is not followed. Each one hangs from the highest local stress of the whole life, which is cautious.
  cyclic_yield:
    title: Cyclic yield strength
    symbol: R'_p0.2
    unit: MPa
    clause: "4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: strength_coefficient * 0.002 ** hardening_exponent
  nominal_peak:
    title: Largest nominal stress at the speed assessed
    symbol: S_peak
    unit: MPa
    per: component
    clause: "4"
    evidence: derived
    value: speed_factor * max(1, equivalent_ratio) * abs(largest_stress)
  least_strain:
    title: Least strain amplitude that fits the stress given
    symbol: ε_a,min
    per: component
    clause: "4"
    evidence: policy
    note: The elastic strain, less a margin for lateral stress. Yielding only adds to it.
    value: >-
      (0.9 if uniaxial else 0.6) * speed_factor * (given_notch_factor if given(given_notch_factor) else 1)
      * max(stress_range) / (2 * elastic_modulus)

checks:
  scope.approach:
    title: The stress is nominal or local
    per: component
    clause: "4"
    evidence: policy
    require: approach in ('nominal', 'local')
    otherwise: undetermined
    reason: "The method needs a nominal stress with a notch factor, or the elastic stress at the notch (approach: local), not a {approach} stress."
  scope.unwelded:
    title: The part is not welded
    per: component
    clause: "4"
    evidence: policy
    require: not welded
    otherwise: undetermined
    reason: A weld has flaws and residual stress that this method leaves out. Use an S-N standard or the fracture pack.
  scope.surroundings:
    title: No creep and no corrosion
    per: component
    clause: "4"
    evidence: policy
    require: temperature <= 100*degC and environment == 'air'
    otherwise: undetermined
    reason: The method covers air up to 100 °C, not {environment} surroundings at {temperature}.
  scope.elastic_section:
    title: The nominal section stays elastic
    per: component
    clause: "4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: approach == 'nominal' and not strains_given
    require: nominal_peak < cyclic_yield
    otherwise: undetermined
    reason: Neuber's rule needs an elastic section, but the nominal stress of {nominal_peak} reaches the cyclic yield strength of {cyclic_yield}.
  scope.tensile_strength:
    title: The local stress stays within the tensile strength
    per: component
    clause: "4"
    evidence: policy
    applies: known(tensile_strength) and not strains_given
    require: abs(first_stress) <= tensile_strength
    otherwise: undetermined
    reason: The cyclic curve gives a local stress of {first_stress}, beyond the tensile strength of {tensile_strength}. It does not hold that far.
  scope.given_strain:
    title: The local strain given fits the stress given
    per: component
    clause: "4"
    evidence: policy
    applies: strains_given
    require: given_first_strain >= least_strain
    otherwise: undetermined
    reason: >-
      The strain amplitude of {given_first_strain} contradicts loading.normal, which causes at least {least_strain}.
      Give the strain along that stress, or leave strain-life.local out.
  scope.hardness:
    title: The hardness fits the tensile strength
    per: component
    clause: "4"
    evidence: policy
    applies: given(estimate) and estimate == 'hardness' and known(tensile_strength)
    require: 3.45*MPa * hardness <= 1.5 * tensile_strength
    otherwise: undetermined
    reason: >-
      A hardness of {hardness} HB belongs to a steel over 1.5 times as strong as the {tensile_strength} given.
      Give the hardness of the core, or estimate from the tensile strength.

notes:
  given_constants:
    kind: condition
    when: >-
      normal.loaded and (given(given_strength_coefficient) or given(given_hardening_exponent) or given(given_fatigue_strength_coefficient)
      or given(given_fatigue_strength_exponent) or given(given_ductility_coefficient) or given(given_ductility_exponent))
    clause: "2"
    evidence: policy
    text: The cyclic constants given hold for this material, in the state and size in which it is used.
  elastic_section:
    kind: condition
    when: normal.loaded and approach == 'local' and not strains_given
    clause: "4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    text: Only the notch yields; the section around it stays elastic. A stress from finite elements has converged with the mesh.
  principal_stresses:
    kind: note
    when: principal_1.loaded or shear.loaded or parallel.loaded
    clause: "3.4"
    evidence: policy
    text: For multiaxial stress, give the principal stress of larger magnitude as loading.normal, and the other as strain-life.biaxiality.
  hardening:
    kind: note
    when: normal.loaded and tensile_strength / yield_strength > 1.4
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    text: The tensile strength is more than 1.4 times the yield strength, which suggests cyclic hardening.
  softening:
    kind: note
    when: normal.loaded and tensile_strength / yield_strength < 1.2
    clause: "2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    text: The tensile strength is less than 1.2 times the yield strength, which suggests cyclic softening.
