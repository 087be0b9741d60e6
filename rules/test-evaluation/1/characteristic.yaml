inputs:
  method:
    option: method
    title: Method for the characteristic strength
    description: "`fustar` only repeats the figures of that thesis, and cannot give a pass."
    type: choice
    choices: [en1990-annex-d, iiw, free-slope, fustar]
  claimed_class:
    option: claimed_class
    title: Claimed class, as a stress range at 2 million cycles
    symbol: Δσ_C,claim
    unit: MPa
    plausible: [5, 4000]

quantities:
  slope:
    title: Slope
    symbol: m
    clause: "4.1"
    evidence: derived
    cases:
      - {when: method != 'free-slope', value: fixed.slope}
      - {when: free.slope > 0, value: free.slope}
      - undetermined: The lives do not fall as the stress rises, so there is no free slope.
  log_constant:
    title: Logarithm of the mean line's constant
    symbol: log C
    clause: "4.1"
    evidence: derived
    value: free.log_constant if method == 'free-slope' else fixed.log_constant
  log_mean_strength:
    title: Logarithm of the mean strength
    symbol: x_50
    clause: "4.1"
    evidence: derived
    value: (log_constant - log10(2e6)) / slope
  mean_strength:
    title: Mean strength at 2 million cycles
    symbol: Δσ_50
    unit: MPa
    clause: "4.1"
    evidence: derived
    safer: lower
    value: 10 ** log_mean_strength * MPa
  freedom:
    title: Degrees of freedom
    symbol: ν
    clause: "4.1"
    evidence: derived
    cases:
      - when: failures < 3
        undetermined: At least 3 failures at the site are needed, and the results hold {failures}.
      - {when: "method in ('free-slope', 'fustar')", value: failures - 2}
      - otherwise: failures - 1
  deviation:
    title: Standard deviation of log N
    symbol: s
    clause: "4.1"
    evidence: derived
    safer: higher
    value: sqrt((free.squares if method == 'free-slope' else fixed.squares) / freedom)
  widening:
    title: Widening of the prediction band at 2 million cycles
    symbol: f
    clause: "4.2"
    evidence: derived
    value: 1 + 1 / failures + (log_mean_strength - mean_log_range)**2 / range_squares
  fractile_factor:
    title: Standard deviations from the mean line to the characteristic one
    symbol: k
    clause: "4.2"
    evidence: unverified
    safer: higher
    cases:
      - when: method == 'en1990-annex-d'
        label: "EN 1990, annex D: 95 % prediction bound, scatter unknown"
        value: distributions.student_quantile(0.95, freedom) * sqrt(1 + 1 / failures)
      - when: method == 'iiw'
        label: "IIW: 95 % survival, two-sided 75 % confidence"
        value: >-
          distributions.student_quantile(0.875, freedom) / sqrt(failures)
          + 1.645 * sqrt(freedom / distributions.chi_square_quantile(0.125, freedom))
      - when: method == 'free-slope'
        label: "free slope: 95 % prediction bound"
        value: distributions.student_quantile(0.95, freedom) * sqrt(widening)
      - otherwise: distributions.student_quantile(0.975, freedom) * sqrt(widening)
        label: "Fuštar: 97.5 % prediction bound"
        note: The thesis gives no formula; this one is inferred from one of its series.
  characteristic_strength:
    title: Characteristic strength at 2 million cycles
    symbol: Δσ_C
    unit: MPa
    clause: "4.2"
    evidence: derived
    applies: has_series
    report: true
    safer: lower
    assumption: The lives are taken as log-normal, with one scatter at all stresses, and evaluated by the method {method}.
    conditions:
      - >-
        The class goes with the slope {slope}. The failures span {lowest_range} to {highest_range}; beyond them, the
        line is extrapolated.
    value: mean_strength / 10 ** (fractile_factor * deviation / slope)
  supported_class:
    title: Highest usual class that the tests support
    symbol: FAT
    unit: MPa
    clause: "4.3"
    evidence: policy
    applies: has_series and method != 'fustar' and characteristic_strength >= 36*MPa
    report: true
    safer: lower
    value: class_below
  claimed_life:
    title: Life on the claimed line
    symbol: N_claim
    per: results
    clause: "4.3"
    evidence: derived
    value: 2e6 * (claimed_class / test_range) ** slope
  failures_below_claim:
    title: Failures, at any site, below the claimed line
    symbol: n_below
    clause: "4.3"
    evidence: derived
    value: count(results.outcome != 'run-out' and results.cycles < claimed_life)

tables:
  usual_classes:
    title: Usual classes of welded steel
    clause: "4.3"
    evidence: policy
    keys: [characteristic_strength]
    columns:
      class_below: {title: Class next below, symbol: FAT, unit: MPa}
    rows:
      - ["< 40", 36]
      - ["[40, 45)", 40]
      - ["[45, 50)", 45]
      - ["[50, 56)", 50]
      - ["[56, 63)", 56]
      - ["[63, 71)", 63]
      - ["[71, 80)", 71]
      - ["[80, 90)", 80]
      - ["[90, 100)", 90]
      - ["[100, 112)", 100]
      - ["[112, 125)", 112]
      - ["[125, 140)", 125]
      - ["[140, 160)", 140]
      - [">= 160", 160]

checks:
  class_supported:
    title: The tests support the claimed class
    clause: "4.3"
    evidence: policy
    applies: has_series
    utilisation: claimed_class / characteristic_strength
    reason: The tests give a characteristic strength of {characteristic_strength}, below the claimed {claimed_class}.
  scope.method:
    title: The method is fit for certification
    clause: "4.2"
    evidence: policy
    applies: has_series
    require: method != 'fustar'
    otherwise: undetermined
    reason: The method fustar is inferred from one series of a thesis. Choose en1990-annex-d, iiw or free-slope.
  scope.tested_range:
    title: The claimed class is not above all failures
    clause: "4.3"
    evidence: policy
    note: Long lives may lie beyond the knee, from where a straight line overrates the strength at 2 million cycles.
    applies: given(results) and given(claimed_class) and any(failed)
    require: claimed_class <= highest_range
    otherwise: undetermined
    reason: >-
      The highest range with a failure is {highest_range}, so the claimed {claimed_class} would rest on the slope alone.
      Test at the claimed class or above.
  scope.scatter:
    title: The scatter is credible
    clause: "4.1"
    evidence: policy
    applies: has_series and known(deviation)
    require: deviation >= 0.02
    otherwise: undetermined
    reason: >-
      The standard deviation of log N is {deviation}, far less than fatigue tests show. Look for repeated or calculated
      rows, or test more specimens.

notes:
  few_failures:
    kind: condition
    when: 3 <= failures < 10
    clause: "4.3"
    evidence: unverified
    text: The governing code accepts a class from {failures} failures; EN 1993-1-9 asks for at least ten results.
  below_claim:
    when: failures_below_claim > 0
    clause: "4.3"
    evidence: policy
    text: "Failures below the claimed line, those at other sites included: {failures_below_claim}."

plots:
  test_results:
    title: Test results and S-N lines
    applies: given(results)
    x: {label: Cycles, scale: log}
    y: {label: Stress range, unit: MPa, scale: log}
    series:
      - label: Mean line
        over: {name: life, start: "min(min(results.cycles), 1e6) / 2", end: "2 * max(max(results.cycles), 2e6)", scale: log, samples: 2}
        x: life
        y: mean_strength * (2e6 / life) ** (1 / slope)
      - label: Characteristic line
        over: {name: life, start: "min(min(results.cycles), 1e6) / 2", end: "2 * max(max(results.cycles), 2e6)", scale: log, samples: 2}
        x: life
        y: characteristic_strength * (2e6 / life) ** (1 / slope)
      - label: Claimed class
        style: dashed
        over: {name: life, start: "min(min(results.cycles), 1e6) / 2", end: "2 * max(max(results.cycles), 2e6)", scale: log, samples: 2}
        x: life
        y: claimed_class * (2e6 / life) ** (1 / slope)
      - {label: Failures, style: points, x: results.cycles, y: test_range if failed else 0}
      - {label: Run-outs, style: points, x: results.cycles, y: test_range if results.outcome == 'run-out' else 0}
      - {label: Failures at other sites, style: points, x: results.cycles, y: test_range if results.outcome == 'other-site' else 0}
