# Each rule that replaces one of iiw@2008 falls back on it where the treatment is not credited.
quantities:
  slope:
    replaces: untreated_slope
    title: Slope before the knee
    symbol: m_1
    clause: Fuštar 2.7.2.1.5
    evidence: {level: single-source, sources: [fustar-2023]}
    per: component
    cases:
      - when: hfmi_credited
        value: 5
      - otherwise: untreated_slope
        evidence: derived
  has_fatigue_limit:
    replaces: untreated_has_fatigue_limit
    title: The curve is flat beyond its knee
    clause: Fuštar 2.7.2.1.5
    evidence: policy
    per: component
    cases:
      - when: hfmi_credited
        value: "False"
      - otherwise: untreated_has_fatigue_limit
        evidence: derived
  second_slope:
    replaces: untreated_second_slope
    title: Slope beyond the knee
    symbol: m_2
    clause: Fuštar 2.7.2.1.5
    evidence: {level: single-source, sources: [fustar-2023]}
    per: component
    cases:
      - when: hfmi_credited and constant_amplitude
        value: 22
        evidence: unverified
        note: "Doubt: a tool maker's example at constant amplitude agrees with slope 9, which gives a shorter life."
      - when: hfmi_credited
        value: 9
      - otherwise: untreated_second_slope
        evidence: derived
  stress_ratio_factor:
    replaces: untreated_stress_ratio_factor
    title: Factor for the stress ratio
    symbol: f_R
    clause: Fuštar 2.7.2.1.4
    evidence: policy
    per: component
    safer: lower
    cases:
      - when: hfmi_credited
        value: 1
        label: the class holds the stress ratio
      - otherwise: untreated_stress_ratio_factor
        evidence: derived
  thickness_factor:
    replaces: untreated_thickness_factor
    title: Reduction for thickness
    symbol: f_t
    clause: Fuštar 2.7.2.1.2
    evidence: {level: single-source, sources: [fustar-2023]}
    per: component
    safer: lower
    cases:
      - when: hfmi_credited and approach != 'notch' and thickness > 25*mm
        value: (25*mm / thickness) ** 0.2
        evidence: unverified
      - when: hfmi_credited
        value: 1
      - otherwise: untreated_thickness_factor
        evidence: derived
  weld_range:
    replaces: untreated_weld_range
    title: Stress range set against the detail's curve
    symbol: Δσ_w
    unit: MPa
    clause: Fuštar 2.7.2.2
    evidence: derived
    per: cycle
    cases:
      - when: hfmi_credited
        value: hfmi.uplift * untreated_weld_range
      - otherwise: untreated_weld_range
        evidence: derived
  parent_bounded:
    replaces: untreated_parent_bounded
    title: The parent metal's curve bounds that of the detail
    clause: Fuštar 2.6.2
    evidence: policy
    per: component
    cases:
      - when: hfmi_credited
        value: "False"
      - otherwise: untreated_parent_bounded
        evidence: derived
  parent_checked:
    replaces: untreated_parent_checked
    title: The parent metal has a check of its own
    clause: Fuštar 2.6.2
    evidence: policy
    per: component
    cases:
      - when: hfmi_credited
        value: "True"
      - otherwise: untreated_parent_checked
        evidence: derived
  parent_range:
    replaces: untreated_parent_range
    title: Design range in the parent metal
    symbol: Δσ_p
    unit: MPa
    clause: Fuštar 2.6.2
    evidence: policy
    per: cycle
    cases:
      - when: hfmi_credited and approach == 'nominal'
        value: design_range
      - when: hfmi_credited
        value: gamma_F * stress_range / stress_over_nominal
        label: nominal stress
      - otherwise: untreated_parent_range
        evidence: derived
  cycle_life:
    replaces: untreated_cycle_life
    title: Cycles to failure
    symbol: N_i
    clause: Fuštar 2.7.2.1.1
    evidence: derived
    per: cycle
    cases:
      - when: hfmi_credited and hfmi.as_welded_governs
        value: cycles_on_curve(untreated_weld_range, hfmi.as_welded_knee, 3, 22)
        label: as-welded curve
      - otherwise: untreated_cycle_life
        evidence: derived
  utilisation:
    replaces: untreated_utilisation
    title: Utilisation
    symbol: u
    clause: Fuštar 2.7.2.1.1
    evidence: derived
    per: component
    safer: higher
    report: true
    cases:
      - when: hfmi_credited and constant_amplitude
        value: min(untreated_utilisation, max(untreated_weld_range) / range_on_curve(cycles, hfmi.as_welded_knee, 3, 22))
        label: the better of the treated and the as-welded curve
      - otherwise: untreated_utilisation
        evidence: derived

  hfmi.as_welded_strength:
    title: Design strength as welded
    symbol: FAT_d,aw
    unit: MPa
    clause: Fuštar 2.7.2.1.1
    evidence: derived
    value: normal.as_welded_fat * normal.untreated_thickness_factor * temperature_factor / gamma_M
  hfmi.as_welded_knee:
    title: Stress range at the knee of the as-welded curve
    symbol: Δσ_k,aw
    unit: MPa
    clause: Fuštar 2.7.2.1.1
    evidence: derived
    value: hfmi.as_welded_strength * (2e6 / 1e7) ** (1/3)
  hfmi.crossover_cycles:
    title: Life below which the as-welded line is the better
    symbol: N_x
    clause: Fuštar 2.7.2.1.1
    evidence: derived
    report: true
    applies: hfmi.benefit
    value: 2e6 * (hfmi.uplift * hfmi.as_welded_strength / normal.design_strength) ** 7.5
  hfmi.crossover_range:
    title: Stress range at which the two lines cross
    symbol: Δσ_x
    unit: MPa
    clause: Fuštar 2.7.2.1.1
    evidence: derived
    report: true
    applies: hfmi.benefit
    value: hfmi.as_welded_strength * (2e6 / hfmi.crossover_cycles) ** (1/3)
  hfmi.as_welded_governs:
    title: The as-welded curve gives the longer life
    clause: Fuštar 2.7.2.1.1
    evidence: derived
    report: true
    applies: hfmi.benefit
    cases:
      - when: normal.constant_amplitude
        value: normal.cycles_on_curve(max(normal.untreated_weld_range), hfmi.as_welded_knee, 3, 22) > min(normal.detail_life)
      - otherwise: "False"
        label: a spectrum stays on the treated curve
        evidence: policy
  hfmi.cautious_utilisation:
    title: Utilisation with a slope of 9 beyond the knee
    symbol: u_9
    clause: Fuštar 2.7.2.1.5
    evidence: {level: single-source, sources: [hifit]}
    report: true
    applies: hfmi.benefit and normal.constant_amplitude and normal.cycles > normal.knee_cycles
    value: max(normal.weld_range) / normal.range_on_curve(normal.cycles, normal.knee_range, 5, 9)

checks:
  hfmi.curve_range:
    title: The life lies on the treated curve
    clause: Fuštar 2.7.2.1.5
    evidence: {level: single-source, sources: [fustar-2023]}
    applies: hfmi.benefit and not hfmi.as_welded_governs
    require: min(normal.detail_life) >= 1e4
    otherwise: undetermined
    reason: The treated curve starts at 10,000 cycles, and the largest range gives a shorter life.

notes:
  hfmi.slope_in_doubt:
    kind: condition
    when: normal.utilisation <= 1 and hfmi.cautious_utilisation > 1
    clause: Fuštar 2.7.2.1.5
    evidence: policy
    text: >-
      The pass rests on the unverified slope of 22 beyond the knee; a copy of the recommendations bears it out. With the
      slope of 9 that a tool maker's example suggests, the utilisation is {hfmi.cautious_utilisation}.
  hfmi.as_welded_curve:
    kind: note
    when: hfmi.benefit and hfmi.as_welded_governs
    clause: Fuštar 2.7.2.1.1
    evidence: derived
    text: The range is above {hfmi.crossover_range}, where the curves cross, so the as-welded curve gives the life.

plots:
  sn_curve:
    replaces: true
    title: S-N curve
    per: component
    x: {label: Cycles, scale: log, start: 1e3, end: 1e9}
    y: {label: Stress range, unit: MPa, scale: log}
    series:
      - label: Design curve
        style: line
        applies: not hfmi_credited
        over: {name: endured, start: 1e3, end: 1e9, scale: log, corners: [knee_cycles]}
        x: endured
        y: range_on_curve(endured, knee_range, slope, second_slope)
      - label: HFMI treated
        style: line
        applies: hfmi_credited
        over: {name: endured, start: 1e3, end: 1e9, scale: log, corners: [knee_cycles]}
        x: endured
        y: range_on_curve(endured, knee_range, slope, second_slope)
      - label: As welded
        style: dashed
        applies: hfmi_credited
        over: {name: endured, start: 1e3, end: 1e9, scale: log, corners: [knee_cycles]}
        x: endured
        y: hfmi.uplift * range_on_curve(endured, hfmi.as_welded_knee, 3, slope_beyond_knee(3))
      - label: Cross-over
        style: points
        applies: hfmi_credited and hfmi.crossover_cycles <= knee_cycles
        x: hfmi.crossover_cycles
        y: hfmi.uplift * hfmi.crossover_range
      - label: Parent metal
        style: dashed
        applies: parent_bounded or (hfmi_credited and approach == 'nominal')
        over: {name: endured, start: 1e3, end: 1e9, scale: log, corners: [knee_cycles]}
        x: endured
        y: range_on_curve(endured, parent_knee_range, parent_slope, parent_second_slope)
      - {label: Design spectrum, style: steps, applies: not constant_amplitude, x: cycle_count, y: weld_range}
      - {label: Design load, style: points, applies: constant_amplitude, x: cycles, y: max(weld_range)}
