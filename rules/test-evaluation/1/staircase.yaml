# Only the rarer outcome is counted. All stresses are of one kind, ranges or amplitudes, and so are the results.
inputs:
  levels:
    option: staircase.levels
    title: Levels of a staircase test
    description: One row to a level, or one to a specimen.
    type: list
    rank_by: level_count
    columns:
      stress: {title: Stress, symbol: S, unit: MPa, plausible: [1, 10000], headers: [level]}
      failures: {title: Failures, symbol: n_f, type: integer, minimum: 0}
      run_outs: {title: Run-outs, symbol: n_r, type: integer, minimum: 0}
  claimed_strength:
    option: staircase.claimed_strength
    title: Claimed fatigue strength at 90 % survival
    description: A range if the levels are ranges, an amplitude if they are amplitudes.
    symbol: S_claim
    unit: MPa
    above: 0

quantities:
  has_staircase:
    title: A staircase test is to be evaluated
    clause: "6"
    evidence: policy
    value: given(levels) or given(claimed_strength)
  walk:
    title: Course of the staircase
    clause: "6.1"
    evidence: derived
    value: ordering.staircase(levels.stress, levels.failures, levels.run_outs)
  staircase.step:
    title: Step between the levels
    symbol: d
    unit: MPa
    clause: "6.1"
    evidence: policy
    cases:
      - when: walk.unevenness > 0.02
        undetermined: The levels of a staircase must be equally spaced, to within 2 % of the step.
      - when: walk.imbalance > 1
        undetermined: >-
          These counts are not from one staircase, in which the run-outs on a level and the failures on the next differ
          by at most one. Evaluate tests on preset levels as S-N results.
      - otherwise: walk.step
  staircase.specimens:
    title: Specimens
    symbol: n
    clause: "6.1"
    evidence: derived
    value: sum(levels.failures + levels.run_outs)
  staircase.counts_failures:
    title: Failures are the rarer outcome
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    value: sum(levels.failures) <= sum(levels.run_outs)
  level_count:
    title: Tests with the rarer outcome
    symbol: f_i
    per: levels
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    value: levels.failures if staircase.counts_failures else levels.run_outs
  staircase.lowest:
    title: Lowest level with the rarer outcome
    symbol: x_0
    unit: MPa
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    cases:
      - {when: staircase.count > 0, value: min(levels.stress if level_count > 0 else inf)}
      - undetermined: A staircase needs both failures and run-outs.
  level_number:
    title: Number of the level
    symbol: i
    per: levels
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    value: (levels.stress - staircase.lowest) / staircase.step
  staircase.count:
    title: Sum of the counts
    symbol: F
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    value: sum(level_count)
  staircase.first_moment:
    title: First moment of the counts
    symbol: A
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    value: sum(level_number * level_count)
  staircase.second_moment:
    title: Second moment of the counts
    symbol: B
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    value: sum(level_number**2 * level_count)
  staircase.variance:
    title: Variance of the level numbers
    symbol: v
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    value: (staircase.count * staircase.second_moment - staircase.first_moment**2) / staircase.count**2
  staircase.mean:
    title: Strength at 50 % survival
    symbol: S_50
    unit: MPa
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    safer: lower
    cases:
      - when: staircase.counts_failures
        label: from the failures
        value: staircase.lowest + staircase.step * (staircase.first_moment / staircase.count - 0.5)
      - otherwise: staircase.lowest + staircase.step * (staircase.first_moment / staircase.count + 0.5)
        label: from the run-outs
  staircase.deviation:
    title: Standard deviation of the strength
    symbol: s
    unit: MPa
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    safer: higher
    assumption: The strength in the staircase test is taken as normally distributed.
    cases:
      - {when: staircase.variance > 0.3, value: 1.62 * staircase.step * (staircase.variance + 0.029)}
      - undetermined: The step is too wide to show the scatter, since v is {staircase.variance} and must exceed 0.3.
  staircase.strength_at_90:
    title: Strength at 90 % survival
    symbol: S_90
    unit: MPa
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    safer: lower
    value: staircase.mean - 1.28 * staircase.deviation
  staircase.strength_at_10:
    title: Strength at 10 % survival
    symbol: S_10
    unit: MPa
    clause: "6.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    applies: has_staircase
    report: true
    value: staircase.mean + 1.28 * staircase.deviation
  staircase.allowance:
    title: Allowance for the uncertain mean
    symbol: ΔS
    unit: MPa
    clause: "6.3"
    evidence: policy
    value: 1.28 * staircase.deviation / sqrt(staircase.count)
  staircase.supported_strength:
    title: Strength at 90 % survival, less an allowance for the uncertain mean
    symbol: S_90,c
    unit: MPa
    clause: "6.3"
    evidence: policy
    safer: lower
    conditions: [The claimed strength is of the same kind as the levels (range or amplitude) and holds at the cycles of the run-outs.]
    cases:
      - {when: staircase.strength_at_90 > staircase.allowance, value: staircase.strength_at_90 - staircase.allowance}
      - undetermined: >-
          A standard deviation of {staircase.deviation} about a mean of {staircase.mean} leaves no strength at 90 % survival.
          Look for specimens that do not belong to the series.

checks:
  strength_supported:
    title: The staircase test supports the claimed strength
    clause: "6.3"
    evidence: policy
    applies: has_staircase
    utilisation: claimed_strength / staircase.supported_strength
    reason: The staircase test supports {staircase.supported_strength}, below the claimed {claimed_strength}.
  scope.specimens:
    title: The staircase has enough specimens
    clause: "6.3"
    evidence: policy
    applies: has_staircase
    require: staircase.specimens >= 15
    otherwise: undetermined
    reason: A staircase of {staircase.specimens} specimens says too little about the scatter; at least 15 are needed.

notes:
  few_specimens:
    when: staircase.specimens <= 40
    clause: "6.3"
    evidence: {level: single-source, sources: [grubisic-2004]}
    text: The staircase has {staircase.specimens} specimens. More than 40 are advised for a reliable scatter.

plots:
  staircase_levels:
    title: Staircase test
    applies: given(levels)
    x: {label: Stress, unit: MPa}
    y: {label: Share that fails, unit: "%", start: 0, end: 100*percent}
    series:
      - {label: Levels tested, style: points, x: levels.stress, y: levels.failures / (levels.failures + levels.run_outs)}
      - label: Normal distribution
        over: {name: z, start: -3, end: 3}
        x: staircase.mean + z * staircase.deviation
        y: distributions.normal_tail(-z)
      - {label: Claimed strength, style: points, x: claimed_strength, y: 10*percent}
