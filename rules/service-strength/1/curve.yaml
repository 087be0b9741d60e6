inputs:
  given_knee_amplitude:
    option: curve.knee_amplitude
    title: Stress amplitude at the knee of the S-N curve
    description: Or give `knee_range`.
    symbol: S_D,in
    unit: MPa
    plausible: [1, 2000]
  given_knee_range:
    option: curve.knee_range
    title: Stress range at the knee of the S-N curve
    symbol: Δσ_D,in
    unit: MPa
    plausible: [2, 4000]
  knee_cycles: {option: curve.knee_cycles, title: Cycles at the knee, symbol: N_D, minimum: 1.0e+4, maximum: 1.0e+10}
  slope: {option: curve.slope, title: Slope above the knee, symbol: k, minimum: 2, maximum: 30}
  curve_basis:
    option: curve.basis
    title: Survival probability of the curve
    description: "`median` is 50 %, and needs the scatter. A `characteristic` curve is a lower bound already."
    type: choice
    choices: [median, characteristic]
  curve_tests: {option: curve.tests, title: Number of tests behind the median curve, symbol: n, type: integer, minimum: 1}
  strength_scatter:
    option: scatter.strength
    title: Scatter of the strength
    description: The stress at 10 % survival over that at 90 %. For a scatter written 1:1.5, give 1.5.
    symbol: T_S
    above: 1
    maximum: 10
  load_scatter:
    option: scatter.load
    title: Scatter of the load
    description: As for the strength. Give 1 if the loads are an upper bound already.
    symbol: T_L
    minimum: 1
    maximum: 10
  failure_probability:
    option: failure_probability
    title: Accepted probability of failure
    symbol: P_f
    minimum: 1.0e-12
    maximum: 0.1
  further_factor:
    option: safety_factor
    title: Further safety factor on stress
    symbol: γ
    minimum: 1
    default: 1
    clause: "7.3"
    evidence: policy

quantities:
  knee_amplitude:
    title: Stress amplitude at the knee
    symbol: S_D
    unit: MPa
    clause: "1.1"
    evidence: derived
    safer: lower
    conditions:
      - The S-N curve holds for this part's material, manufacture, size, surface, temperature and surroundings.
      - The S-N curve and the loads are in the same kind of stress, at the same place.
    cases:
      - {when: given(given_knee_range), label: given as a range, value: given_knee_range / 2}
      - {otherwise: given_knee_amplitude, label: given as an amplitude}

  strength_deviation:
    title: Standard deviation of the strength's logarithm
    symbol: s_S
    clause: "7.1"
    evidence: {level: single-source, sources: [pylife]}
    value: log10(strength_scatter) / 2.5631
  load_deviation:
    title: Standard deviation of the load's logarithm
    symbol: s_L
    clause: "7.1"
    evidence: {level: single-source, sources: [pylife]}
    cases:
      - when: load_scatter == 1
        value: 0
        conditions: [The loads are an upper bound of those in service.]
      - otherwise: log10(load_scatter) / 2.5631
  joint_deviation:
    title: Standard deviation of both together
    symbol: s
    clause: "7.1"
    evidence: derived
    assumption: Strength and load are taken as independent and log-normal.
    value: sqrt(strength_deviation**2 + load_deviation**2)
  safety_index:
    title: Standard deviations to the accepted probability of failure
    symbol: z
    clause: "7.1"
    evidence: derived
    value: -distributions.normal_quantile(failure_probability)
  scatter_factor:
    title: Safety factor on stress, from scatter
    symbol: j
    clause: "7.1"
    evidence: derived
    safer: higher
    value: 10 ** (safety_index * joint_deviation)
  life_factor:
    title: The same, as a factor on life above the knee
    symbol: j_N
    clause: "7.1"
    evidence: derived
    applies: curve_basis == 'median'
    report: true
    value: scatter_factor ** slope
  risk_factor:
    title: Factor for a median from few tests, at 90 % confidence
    symbol: j_n
    clause: "7.2"
    evidence: derived
    safer: higher
    value: strength_scatter ** (1 / (2 * sqrt(curve_tests)))
  safety_factor:
    title: Safety factor on stress
    symbol: j_tot
    clause: "7.3"
    evidence: derived
    safer: higher
    cases:
      - {when: curve_basis == 'median', label: median curve, value: scatter_factor * risk_factor * further_factor}
      - otherwise: further_factor
        label: characteristic curve
        conditions: ["The S-N curve is a lower bound at the required survival probability, and the loads are an upper bound."]
  design_knee:
    title: Stress amplitude at the knee of the design curve
    symbol: S_D,d
    unit: MPa
    clause: "7.3"
    evidence: derived
    safer: lower
    value: knee_amplitude / safety_factor

checks:
  input.knee:
    title: The knee is given once
    clause: "1.1"
    evidence: policy
    require: not (given(given_knee_amplitude) and given(given_knee_range))
    otherwise: refuse
    blame: given_knee_range
    reason: Give the knee as an amplitude or as a range, not as both.
  input.scatter:
    title: Scatter is applied to a median curve only
    clause: "7.3"
    evidence: policy
    applies: given(curve_basis) and curve_basis == 'characteristic'
    require: not (given(failure_probability) or given(strength_scatter) or given(load_scatter))
    otherwise: refuse
    blame: curve_basis
    reason: >-
      A characteristic curve holds its scatter already, so scatter and failure_probability would go unused. Give the
      median curve, or leave them out and use safety_factor.
