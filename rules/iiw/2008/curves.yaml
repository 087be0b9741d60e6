inputs:
  flat_beyond_knee:
    option: fatigue_limit
    title: Take the curve as flat beyond its knee
    description: For standard applications in steel. Without it the curve keeps falling, as for very high cycle applications.
    type: flag

functions:
  cycles_on_curve:
    title: Cycles to failure on a curve with two slopes
    symbol: N
    clause: "3.2"
    evidence: {level: corroborated, sources: [ansys-weld-fatigue, hiraku]}
    per: component
    parameters: {stress: MPa, knee: MPa, m1: "1", m2: "1"}
    cases:
      - when: stress >= knee
        value: knee_cycles * (knee / stress) ** m1
      - otherwise: knee_cycles * (knee / stress) ** m2
  range_on_curve:
    title: Stress range on a curve with two slopes
    symbol: Δσ_R
    unit: MPa
    clause: "3.2"
    evidence: derived
    per: component
    parameters: {n: "1", knee: MPa, m1: "1", m2: "1"}
    cases:
      - when: n <= knee_cycles
        value: knee * (knee_cycles / n) ** (1 / m1)
      - otherwise: knee * (knee_cycles / n) ** (1 / m2)
  slope_beyond_knee:
    title: Slope beyond the knee
    symbol: m_2
    clause: "3.2 and 4.3.1"
    evidence: {level: corroborated, sources: [ansys-weld-fatigue, hiraku]}
    per: component
    parameters: {m1: "1"}
    cases:
      - when: environment == 'marine'
        value: m1
        label: no knee in a marine environment
        clause: "3.5.5"
        evidence: unverified
      - when: not constant_amplitude
        value: 2*m1 - 1
      - when: has_fatigue_limit
        value: inf
        label: flat
        evidence: {level: single-source, sources: [iiw-2008]}
      - otherwise: 22

quantities:
  has_fatigue_limit:
    title: The curve is flat beyond its knee
    clause: "3.2"
    evidence: {level: single-source, sources: [iiw-2008]}
    per: component
    value: given(flat_beyond_knee) and flat_beyond_knee and catalogue_steel and environment == 'air'
  slope:
    title: Slope before the knee
    symbol: m_1
    clause: "3.2"
    evidence: {level: corroborated, sources: [ansys-weld-fatigue, hiraku]}
    per: component
    cases:
      - when: shear_stress
        value: 5
        evidence: {level: single-source, sources: [design-guide-m11]}
      - when: given(catalogue_detail)
        value: catalogue_slope
      - otherwise: 3
  second_slope:
    title: Slope beyond the knee
    symbol: m_2
    clause: "3.2 and 4.3.1"
    evidence: derived
    per: component
    value: slope_beyond_knee(slope)
  knee_cycles:
    title: Cycles at the knee
    symbol: N_k
    clause: "3.2"
    evidence: {level: corroborated, sources: [iiw-2008, ansys-weld-fatigue]}
    per: component
    cases:
      - when: shear_stress
        value: 1e8
        evidence: unverified
      - otherwise: 1e7
  design_strength:
    title: Design strength at 2 million cycles
    symbol: FAT_d
    unit: MPa
    clause: "3.5 and 4.3"
    evidence: policy
    per: component
    report: true
    safer: lower
    value: fat * stress_ratio_factor * thickness_factor * temperature_factor * environment_factor / gamma_M
  knee_range:
    title: Stress range at the knee of the design curve
    symbol: Δσ_k
    unit: MPa
    clause: "3.2"
    evidence: derived
    per: component
    report: true
    safer: lower
    value: design_strength * (2e6 / knee_cycles) ** (1 / slope)

  parent_fat:
    title: Class of the parent metal
    symbol: FAT_p
    unit: MPa
    clause: "3.2"
    evidence: {level: corroborated, sources: [ansys-weld-fatigue, fitnet-2006]}
    cases:
      - when: catalogue_steel
        value: 160
      - when: catalogue_7000_series
        value: 80
        evidence: {level: single-source, sources: [fitnet-2006]}
      - otherwise: 71
        evidence: {level: single-source, sources: [ansys-weld-fatigue]}
  parent_slope:
    title: Slope of the parent metal's curve
    symbol: m_p
    clause: "3.2"
    evidence: {level: corroborated, sources: [ansys-weld-fatigue, fitnet-2006]}
    value: 5
  parent_second_slope:
    title: Slope of the parent metal's curve beyond the knee
    symbol: m_p,2
    clause: "3.2"
    evidence: {level: single-source, sources: [ansys-weld-fatigue]}
    per: component
    value: slope_beyond_knee(parent_slope)
  parent_knee_range:
    title: Stress range at the knee of the parent metal's design curve
    symbol: Δσ_k,p
    unit: MPa
    clause: "3.2"
    evidence: policy
    per: component
    note: The parent metal takes no factor for stress ratio, thickness or treatment.
    value: parent_fat * temperature_factor * environment_factor / gamma_M * (2e6 / knee_cycles) ** (1 / parent_slope)
  parent_bounded:
    title: The parent metal's curve bounds that of the detail
    clause: "3.2"
    evidence: {level: single-source, sources: [ansys-weld-fatigue]}
    per: component
    value: component == 'parallel' or (component == 'normal' and approach != 'notch')
  parent_crossing_cycles:
    title: Life below which the parent metal governs
    symbol: N_x,p
    clause: "3.2"
    evidence: derived
    per: component
    report: true
    applies: parent_bounded and slope < parent_slope
    value: knee_cycles * (knee_range / parent_knee_range) ** (slope * parent_slope / (parent_slope - slope))

plots:
  sn_curve:
    title: S-N curve
    per: component
    x: {label: Cycles, scale: log, start: 1e4, end: 1e9}
    y: {label: Stress range, unit: MPa, scale: log}
    series:
      - label: Design curve
        style: line
        over: {name: endured, start: 1e4, end: 1e9, scale: log, corners: [knee_cycles]}
        x: endured
        y: range_on_curve(endured, knee_range, slope, second_slope)
      - label: Parent metal
        style: dashed
        applies: parent_bounded
        over: {name: endured, start: 1e4, end: 1e9, scale: log, corners: [knee_cycles]}
        x: endured
        y: range_on_curve(endured, parent_knee_range, parent_slope, parent_second_slope)
      - {label: Design spectrum, style: steps, applies: not constant_amplitude, x: cycle_count, y: weld_range}
      - {label: Design load, style: points, applies: constant_amplitude, x: cycles, y: max(weld_range)}
