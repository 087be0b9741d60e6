# log N = log C − m log Δσ, with log N as the dependent variable. Sums run over the failures at the site.
inputs:
  given_slope:
    option: slope
    title: Fixed slope
    description: Without it, 3 for an as-welded joint and 5 for an HFMI-treated one.
    symbol: m_in
    minimum: 2
    maximum: 30
  run_out_use:
    option: run_outs
    title: Use of the run-outs
    type: choice
    choices: [left-out, maximum-likelihood]
    default: left-out
    clause: "3"
    evidence: policy

quantities:
  by_likelihood:
    title: Run-outs enter by maximum likelihood
    clause: "3"
    evidence: policy
    value: run_out_use == 'maximum-likelihood'
  mean_log_range:
    title: Mean logarithm of the ranges
    symbol: x̄
    clause: "2.1"
    evidence: derived
    cases:
      - {when: failures >= 3, value: sum(log_range if failed else 0) / failures}
      - undetermined: At least 3 failures at the site are needed, and the results hold {failures}.
  mean_log_life:
    title: Mean logarithm of the lives
    symbol: ȳ
    clause: "2.1"
    evidence: derived
    value: sum(log_life if failed else 0) / failures
  range_squares:
    title: Sum of squares of the ranges' logarithms
    symbol: S_xx
    clause: "2.2"
    evidence: derived
    cases:
      - {when: highest_range > lowest_range, value: sum((log_range - mean_log_range)**2 if failed else 0)}
      - undetermined: This method needs failures at more than one stress level.

  fixed.slope:
    title: Fixed slope
    symbol: m_fix
    clause: "2.1"
    evidence: {level: single-source, sources: [fustar-2023]}
    cases:
      - when: given(given_slope) or not given(treatment)
        label: as declared
        evidence: policy
        conditions: ["The declared slope is the accepted one for this kind of detail, and was not chosen to suit the results."]
        value: given_slope
      - {when: treatment == 'as-welded', value: 3, assumption: "The slope is fixed at 3, as for as-welded joints under direct stress."}
      - {when: treatment == 'hfmi', value: 5, assumption: "The slope is fixed at 5, as for HFMI-treated joints."}
      - {otherwise: given_slope, evidence: policy}
  flattest_usual_slope:
    title: Flattest slope that may be extrapolated to 2 million cycles
    symbol: m_max
    clause: "2.3"
    evidence: policy
    cases:
      - {when: given(treatment) and treatment == 'as-welded', value: 3}
      - otherwise: 5
  fixed_fit:
    title: Likelihood fit with the fixed slope
    clause: "3"
    evidence: {level: single-source, sources: [jcss]}
    value: likelihood.normal(log_life + fixed.slope * log_range, failed, results.outcome == 'run-out')
  fixed.log_constant:
    title: Logarithm of the constant, fixed slope
    symbol: log C_fix
    clause: "2.1"
    evidence: derived
    cases:
      - {when: by_likelihood, value: fixed_fit.mean, clause: "3"}
      - otherwise: mean_log_life + fixed.slope * mean_log_range
  fixed.squares:
    title: Sum of squared residuals, fixed slope
    symbol: SS_fix
    clause: "2.1"
    evidence: derived
    cases:
      - {when: by_likelihood, value: failures * fixed_fit.deviation**2, clause: "3", evidence: policy}
      - otherwise: sum((log_life + fixed.slope * log_range - fixed.log_constant)**2 if failed else 0)
  fixed.mean_strength:
    title: Mean strength at 2 million cycles, fixed slope
    symbol: Δσ_50,fix
    unit: MPa
    clause: "2.1"
    evidence: derived
    applies: given(results)
    report: true
    safer: lower
    value: 10 ** ((fixed.log_constant - log10(2e6)) / fixed.slope) * MPa

  free_fit:
    title: Likelihood fit with a free slope
    clause: "3"
    evidence: {level: single-source, sources: [jcss]}
    value: likelihood.line(log_range, log_life, failed, results.outcome == 'run-out')
  free.slope:
    title: Free slope
    symbol: m_free
    clause: "2.2"
    evidence: derived
    cases:
      - {when: by_likelihood, value: -free_fit.slope, clause: "3"}
      - otherwise: -sum((log_range - mean_log_range) * (log_life - mean_log_life) if failed else 0) / range_squares
  free.log_constant:
    title: Logarithm of the constant, free slope
    symbol: log C_free
    clause: "2.2"
    evidence: derived
    cases:
      - {when: by_likelihood, value: free_fit.intercept, clause: "3"}
      - otherwise: mean_log_life + free.slope * mean_log_range
  free.squares:
    title: Sum of squared residuals, free slope
    symbol: SS_free
    clause: "2.2"
    evidence: derived
    cases:
      - {when: by_likelihood, value: failures * free_fit.deviation**2, clause: "3", evidence: policy}
      - otherwise: sum((log_life + free.slope * log_range - free.log_constant)**2 if failed else 0)
  free.slope_margin:
    title: Half the 95 % confidence interval of the free slope
    symbol: Δm
    clause: "2.3"
    evidence: derived
    value: distributions.student_quantile(0.975, failures - 2) * sqrt(free.squares / (failures - 2) / range_squares)

checks:
  scope.fixed_slope:
    title: The results do not contradict the fixed slope
    clause: "2.3"
    evidence: policy
    note: A slope outside the confidence interval is accepted if it gives the shorter life at the claimed class.
    applies: given(results) and method != 'free-slope' and failures >= 3 and highest_range > lowest_range
    require: >-
      abs(free.slope - fixed.slope) <= free.slope_margin
      or fixed.log_constant - fixed.slope * log10(claimed_class / MPa) <= free.log_constant - free.slope * log10(claimed_class / MPa)
    otherwise: undetermined
    reason: >-
      The results have a slope of {free.slope} ± {free.slope_margin}. The fixed slope of {fixed.slope} lies outside, and
      overrates the life at the claimed class. Fix a slope that fits, or test nearer to 2 million cycles.
  scope.flat_slope:
    title: A flat slope is not extrapolated
    clause: "2.3"
    evidence: policy
    applies: given(results) and method != 'free-slope' and given(given_slope) and given_slope > flattest_usual_slope
    require: any(results.cycles >= 2e6 and results.cycles >= claimed_life)
    otherwise: undetermined
    reason: >-
      No test reached both 2 million cycles and the claimed line, so the class would rest on the declared slope of
      {given_slope} alone. Test nearer to the claimed class, or declare a slope of at most {flattest_usual_slope}.
  scope.free_slope:
    title: The results are enough for a free slope
    clause: "2.2"
    evidence: policy
    applies: given(results) and method == 'free-slope'
    require: failures >= 10 and highest_range >= 1.5 * lowest_range
    otherwise: undetermined
    reason: >-
      A free slope needs 10 failures, and a highest range of 1.5 times the lowest. There are {failures}, from
      {lowest_range} to {highest_range}. Use a fixed slope.

notes:
  run_outs_left_out:
    kind: assumption
    when: run_outs > 0 and not by_likelihood
    clause: "3"
    evidence: policy
    text: "Run-outs are left out of the fit: {run_outs}."
  early_run_outs:
    kind: condition
    when: any(results.outcome == 'run-out' and results.cycles < 2e6)
    clause: "3"
    evidence: policy
    text: The run-outs that were stopped before 2 million cycles had no crack, and were not stopped for signs of one.
  likelihood_factor:
    kind: assumption
    when: run_outs > 0 and by_likelihood
    clause: "3"
    evidence: policy
    text: >-
      The factor k is exact only without run-outs. Here it is taken for the failures alone, and the likelihood's
      standard deviation is raised to their degrees of freedom.
