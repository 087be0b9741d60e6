inputs:
  results:
    option: results
    title: S-N test results
    type: list
    rank_by: test_range
    columns:
      range: {title: Stress range, symbol: Δσ_in, unit: MPa, plausible: [1, 10000], headers: [stress range]}
      amplitude: {title: Stress amplitude, symbol: σ_a, unit: MPa, plausible: [1, 5000], headers: [stress amplitude]}
      stress: {title: "Stress, as stress_kind says", symbol: S, unit: MPa, plausible: [1, 10000]}
      cycles: {title: Cycles, symbol: N, minimum: 1, maximum: 1.0e+12, headers: [life, cycles to failure]}
      outcome:
        title: Outcome
        description: "`other-site` is a failure away from the place being classified."
        type: choice
        choices: [failure, run-out, other-site]
        headers: [result, status, comment]
  stress_kind:
    option: stress_kind
    title: Whether a column named stress holds ranges or amplitudes
    type: choice
    choices: [range, amplitude]

quantities:
  has_series:
    title: S-N results are to be evaluated
    clause: "1"
    evidence: policy
    value: given(results) or given(claimed_class) or not has_staircase
  test_range:
    title: Stress range
    symbol: Δσ
    unit: MPa
    per: results
    clause: "1"
    evidence: derived
    cases:
      - {when: given(results.amplitude), value: 2 * results.amplitude}
      - {when: not given(results.stress), value: results.range}
      - {when: stress_kind == 'amplitude', value: 2 * results.stress}
      - otherwise: results.stress
  log_range: {title: Logarithm of the range, symbol: x, per: results, clause: "2.1", evidence: derived, value: log10(test_range / MPa)}
  log_life: {title: Logarithm of the cycles, symbol: y, per: results, clause: "2.1", evidence: derived, value: log10(results.cycles)}
  failed: {title: Failed at the site, per: results, clause: "1", evidence: policy, value: results.outcome == 'failure'}
  failures: {title: Failures at the site, symbol: n, clause: "1", evidence: derived, safer: lower, value: count(failed)}
  run_outs:
    title: Run-outs
    symbol: n_run
    clause: "1"
    evidence: derived
    applies: given(results)
    report: true
    value: count(results.outcome == 'run-out')
  other_failures:
    title: Failures at other sites
    symbol: n_other
    clause: "1"
    evidence: derived
    applies: given(results)
    report: true
    value: count(results.outcome == 'other-site')
  highest_range:
    title: Highest range with a failure
    symbol: Δσ_max
    unit: MPa
    clause: "1"
    evidence: derived
    value: max(test_range if failed else 0)
  lowest_range:
    title: Lowest range with a failure
    symbol: Δσ_min
    unit: MPa
    clause: "1"
    evidence: derived
    value: min(test_range if failed else inf)

  level.applies:
    title: All specimens failed, at one stress
    clause: "5"
    evidence: policy
    value: given(results) and failures >= 2 and all(failed) and highest_range == lowest_range
  level.median_life:
    title: Life at 50 % survival
    symbol: N_50
    clause: "5"
    evidence: derived
    applies: level.applies
    report: true
    safer: lower
    value: 10 ** mean_log_life
  level.deviation:
    title: Standard deviation of the lives' logarithms
    symbol: s_N
    clause: "5"
    evidence: derived
    safer: higher
    value: sqrt(sum((log_life - mean_log_life)**2) / (failures - 1))
  level.scatter:
    title: Life at 10 % survival over life at 90 %
    symbol: T_N
    clause: "5"
    evidence: {level: single-source, sources: [pylife]}
    applies: level.applies
    report: true
    safer: higher
    value: 10 ** (2.5631 * level.deviation)
  level.life_at_90:
    title: Life at 90 % survival
    symbol: N_90
    clause: "5"
    evidence: derived
    applies: level.applies
    report: true
    safer: lower
    value: level.median_life / sqrt(level.scatter)
  sorted_lives: {title: Lives in order, clause: "5", evidence: derived, value: ordering.sort(results.cycles)}
  survival:
    title: Survival probability by rank, from the longest life
    symbol: P_s
    unit: "%"
    per: results
    clause: "5"
    evidence: {level: corroborated, sources: [grubisic-2004, pylife]}
    applies: level.applies
    report: true
    value: (3 * ordering.rank_from_top(sorted_lives, results.cycles) - 1) / (3 * failures + 1)

checks:
  input.stress:
    title: Each result gives its stress once
    clause: "1"
    evidence: policy
    applies: given(results)
    require: >-
      not any((given(results.range) and given(results.amplitude))
      or (given(results.stress) and (given(results.range) or given(results.amplitude))))
    otherwise: refuse
    blame: results
    reason: Give each result only one of range, amplitude and stress.
  input.stress_kind:
    title: The kind of stress agrees with the columns
    clause: "1"
    evidence: policy
    applies: given(results) and given(stress_kind)
    require: not any(given(results.amplitude) if stress_kind == 'range' else given(results.range))
    otherwise: refuse
    blame: stress_kind
    reason: stress_kind says {stress_kind}, but a result gives the other kind. It is needed only for a column named stress.
  scope.high_cycle:
    title: The failures are high-cycle fatigue
    clause: "1"
    evidence: policy
    applies: given(results)
    require: not any(failed and results.cycles < 1e4)
    otherwise: undetermined
    reason: A specimen failed before 10,000 cycles, where a straight S-N line does not hold. Find out why before classifying.

notes:
  whole_series:
    kind: condition
    clause: "1"
    evidence: policy
    text: >-
      Every test of the series is listed once, and the specimens match the structure in material, manufacture, size,
      stress ratio, residual stress and surroundings.
  other_sites:
    kind: assumption
    when: other_failures > 0
    clause: "1"
    evidence: policy
    text: "Failures at other sites are left out: {other_failures}. Those sites need a class of their own."

plots:
  lives:
    title: Lives at one stress level
    applies: level.applies
    x: {label: Cycles, scale: log}
    y: {label: Survival probability, unit: "%", start: 0, end: 100*percent}
    series:
      - {label: Failures, style: points, x: results.cycles, y: survival}
      - label: Log-normal distribution
        over: {name: z, start: -2.5, end: 2.5}
        x: level.median_life * 10 ** (z * level.deviation)
        y: distributions.normal_tail(z)
