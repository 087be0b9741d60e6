inputs:
  design_distance: {option: design_life.distance, title: Distance of the design life, symbol: L_d, unit: km, above: 0, unit_required: true}
  design_duration: {option: design_life.duration, title: Operating time of the design life, symbol: T_d, unit: h, above: 0, unit_required: true}
  load_cases:
    option: load_cases
    title: Load cases with a standard spectrum shape
    description: Their cycles are added to those of `loading.normal` and of the power spectral density.
    type: list
    rank_by: case_damage
    columns:
      name: {title: Load case, type: text}
      shape:
        title: Shape of the spectrum
        description: "`gaussian` is the exponent 2, `linear` the exponent 1, and `general` takes `exponent`."
        type: choice
        choices: [constant, gaussian, linear, general, normal-integral, eight-step]
      exponent: {title: Shape exponent, symbol: ν_in, minimum: 0.2, maximum: 20}
      peak_amplitude: {title: Largest amplitude, symbol: Ŝ, unit: MPa, plausible: [0.01, 20000], scales_with_load: true}
      floor: {title: Smallest amplitude over the largest, symbol: p_in, minimum: 0, below: 1}
      mean: {title: Mean stress of every cycle, symbol: σ_m, unit: MPa, plausible: [-20000, 20000], scales_with_load: true}
      ratio: {title: Stress ratio of every cycle, symbol: R, description: "The lowest stress over the highest; above 1, all is in compression."}
      cycles: {title: Cycles in the design life, symbol: H_in, above: 0, maximum: 1.0e+15}
      cycles_per_km: {title: Cycles in a kilometre, symbol: h_L, above: 0, maximum: 1.0e+9}
      cycles_per_hour: {title: Cycles in an hour, symbol: h_T, above: 0, maximum: 1.0e+9}
      share: {title: Share of the distance or time, symbol: w, above: 0, maximum: 1}
      peak_cycles: {title: Cycles at the largest amplitude in the design life, symbol: "H_e,in", above: 0}
      peak_share: {title: Share of the cycles at the largest amplitude, symbol: w_e, minimum: 1.0e-15, below: 1}

quantities:
  case_count:
    title: Number of load cases
    symbol: n_case
    clause: "4.1"
    evidence: derived
    value: count(load_cases.peak_amplitude > 0)
  case_share:
    title: Share of the design life
    symbol: w
    per: load_cases
    clause: "4.1"
    evidence: policy
    value: load_cases.share if given(load_cases.share) else 1
  case_cycles:
    title: Cycles in the design life
    symbol: H_0
    per: load_cases
    clause: "4.1"
    evidence: {level: single-source, sources: [grubisic-2004]}
    cases:
      - {when: given(load_cases.cycles_per_km), value: case_share * load_cases.cycles_per_km * design_distance / km}
      - {when: given(load_cases.cycles_per_hour), value: case_share * load_cases.cycles_per_hour * design_duration / h}
      - otherwise: load_cases.cycles
  case_is_formula:
    title: The shape has an exponent
    per: load_cases
    clause: "4.2"
    evidence: policy
    value: load_cases.shape in ('gaussian', 'linear', 'general')
  case_given_peak_cycles:
    title: Cycles at the largest amplitude, as given
    symbol: "H_e,decl"
    per: load_cases
    clause: "4.2"
    evidence: derived
    value: load_cases.peak_share * case_cycles if given(load_cases.peak_share) else load_cases.peak_cycles
  case_peak_cycles:
    title: Cycles at the largest amplitude
    symbol: H_e
    per: load_cases
    clause: "4.2"
    evidence: derived
    applies: case_is_formula
    cases:
      - when: case_given_peak_cycles < 1 and case_given_peak_cycles < 1e-6 * case_cycles
        evidence: policy
        undetermined: >-
          A load case does not reach its largest amplitude in the design life. Give at least one cycle at the peak, or
          one in a million.
      - otherwise: case_given_peak_cycles
  case_exponent:
    title: Shape exponent
    symbol: ν
    per: load_cases
    clause: "4.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    applies: case_is_formula
    cases:
      - {when: load_cases.shape == 'gaussian', value: 2}
      - {when: load_cases.shape == 'linear', value: 1}
      - otherwise: load_cases.exponent
  case_floor:
    title: Smallest amplitude
    symbol: S_p
    unit: MPa
    per: load_cases
    clause: "4.3"
    evidence: derived
    applies: case_is_formula
    cases:
      - {when: given(load_cases.floor), value: load_cases.floor * load_cases.peak_amplitude, evidence: unverified}
      - otherwise: 0
  case_spectrum:
    title: Spectrum of a load case
    per: load_cases
    clause: "4.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    cases:
      - when: case_count > 50
        undetermined: There may be 50 load cases, not {case_count}. Give single blocks as a spectrum in loading.normal.
      - when: load_cases.shape == 'constant'
        value: spectra.of_steps([load_cases.peak_amplitude], [case_cycles])
      - when: load_cases.shape == 'eight-step'
        evidence: {level: single-source, sources: [rainflow-c]}
        value: >-
          spectra.of_shape([1, 0.95, 0.85, 0.725, 0.575, 0.425, 0.275, 0.125],
          [2, 16, 280, 2720, 20000, 92000, 280000, 605000], load_cases.peak_amplitude, case_cycles)
      - when: load_cases.shape == 'normal-integral'
        value: >-
          spectra.of_exceedances(lambda S: 2 * case_cycles * distributions.normal_tail(S / (0.217 * load_cases.peak_amplitude)),
          0, load_cases.peak_amplitude)
      - when: case_peak_cycles > case_cycles
        undetermined: A load case has more peak_cycles than cycles.
      - otherwise: >-
          spectra.of_exceedances(lambda S: case_cycles * (case_peak_cycles / case_cycles)
          ** (((S - case_floor) / (load_cases.peak_amplitude - case_floor)) ** case_exponent),
          case_floor, load_cases.peak_amplitude)
  case_equivalent_spectrum:
    title: Spectrum of a load case, at the curve's stress ratio
    per: load_cases
    clause: "3.2"
    evidence: derived
    cases:
      - {when: not mean_counts, value: case_spectrum}
      - when: given(load_cases.ratio)
        value: "spectra.transformed(case_spectrum, lambda S: equivalent_amplitude(S, mean_at_ratio(S, load_cases.ratio)))"
      - otherwise: "spectra.transformed(case_spectrum, lambda S: equivalent_amplitude(S, load_cases.mean))"
  case_damage:
    title: Damage of a load case
    symbol: D_case
    per: load_cases
    clause: "5.1"
    evidence: derived
    applies: miner_rule != 'consistent'
    report: true
    value: "spectra.total(case_equivalent_spectrum, lambda S: 1 / endurance(S))"
  case_largest_stress:
    title: Largest stress of a load case, in tension or compression
    symbol: σ_peak
    unit: MPa
    per: load_cases
    clause: "1.2"
    evidence: derived
    cases:
      - when: given(load_cases.ratio)
        value: load_cases.peak_amplitude + abs(mean_at_ratio(load_cases.peak_amplitude, load_cases.ratio))
      - {when: given(load_cases.mean), value: load_cases.peak_amplitude + abs(load_cases.mean)}
      - otherwise: load_cases.peak_amplitude
        conditions: ["A load case gives no mean stress. With it, the largest stress stays within {stress_limit}."]

checks:
  input.case_cycles:
    title: Each load case gives its cycles in one way
    clause: "4.1"
    evidence: policy
    applies: given(load_cases)
    require: >-
      not any((given(load_cases.cycles_per_km) and given(load_cases.cycles_per_hour)) or (given(load_cases.cycles)
      and (given(load_cases.cycles_per_km) or given(load_cases.cycles_per_hour) or given(load_cases.share))))
    otherwise: refuse
    blame: load_cases
    reason: Give each load case one of cycles, cycles_per_km and cycles_per_hour. A share goes with the last two only.
  input.case_mean:
    title: Each load case gives its mean stress in one way
    clause: "4.1"
    evidence: policy
    applies: given(load_cases)
    require: not any(given(load_cases.mean) and given(load_cases.ratio))
    otherwise: refuse
    blame: load_cases
    reason: Give a load case a mean or a ratio, not both.
  input.case_ratio:
    title: The stress of each load case varies
    clause: "4.1"
    evidence: policy
    applies: given(load_cases)
    require: not any(given(load_cases.ratio) and load_cases.ratio == 1)
    otherwise: refuse
    blame: load_cases
    reason: A stress ratio of 1 is a steady stress, which has no amplitude. Fully reversed stress has the ratio −1.
  input.case_shape:
    title: Each load case gives only what its shape takes
    clause: "4.2"
    evidence: policy
    applies: given(load_cases)
    require: >-
      not any((given(load_cases.exponent) and load_cases.shape != 'general')
      or (given(load_cases.peak_cycles) and given(load_cases.peak_share))
      or ((given(load_cases.peak_cycles) or given(load_cases.peak_share) or given(load_cases.floor)) and not case_is_formula))
    otherwise: refuse
    blame: load_cases
    reason: >-
      Only the shapes gaussian, linear and general take a floor, and one of peak_cycles and peak_share. Only general
      takes an exponent.
  input.design_life:
    title: The design life scales a load
    clause: "4.1"
    evidence: policy
    applies: given(design_distance) or given(design_duration)
    require: >-
      given(load_cases) and (not given(design_distance) or any(given(load_cases.cycles_per_km)))
      and (not given(design_duration) or any(given(load_cases.cycles_per_hour)))
    otherwise: refuse
    blame: load_cases
    reason: >-
      The design life would go unused: its distance scales cycles_per_km, and its duration cycles_per_hour, of the load
      cases. Scale loading.normal with repeats, and give a PSD its own duration.

notes:
  case_changes:
    kind: condition
    when: given(load_cases) and case_count > 1
    clause: "4.1"
    evidence: policy
    text: Cycles that arise from changing between load cases are negligible, or are given as a load case of their own.
  case_shares:
    kind: condition
    when: >-
      given(load_cases) and (0 < sum(case_share if given(load_cases.cycles_per_km) else 0) < 1
      or 0 < sum(case_share if given(load_cases.cycles_per_hour) else 0) < 1)
    clause: "4.1"
    evidence: policy
    text: The shares of the load cases add up to less than the design life. The rest of it does no damage.
