# For comparison only: the verdict always rests on the rainflow count. Mean stresses are left out, and the slope is k throughout.
inputs:
  compare_counting:
    option: counting.compare
    title: Compare other counting methods with the rainflow count of a history
    type: flag
  given_reference:
    option: counting.reference
    title: Reference level of the level-crossing count
    symbol: σ_ref,in
    unit: MPa
  crossing_levels:
    option: counting.levels
    title: Levels whose crossings are listed
    type: list
    columns:
      stress: {title: Level, symbol: σ, unit: MPa}

quantities:
  comparing:
    title: Counting methods are compared
    clause: "2"
    evidence: policy
    value: given(compare_counting) and compare_counting and normal.loaded and normal.load_form == 'history'
  reversals:
    title: Reversals of the history
    clause: "2"
    evidence: derived
    value: counting.reversals(normal.cycle_start, normal.cycle_end, normal.cycle_range, normal.cycle_mean, normal.cycle_count)
  counting.mean:
    title: Mean of the cycles' mean stresses
    symbol: σ̄_m
    unit: MPa
    clause: "2.3"
    evidence: policy
    value: sum(normal.cycle_count * normal.cycle_mean) / normal.cycles
  counting.reference:
    title: Reference level
    symbol: σ_ref
    unit: MPa
    clause: "2.3"
    evidence: policy
    value: given_reference if given(given_reference) else counting.mean
  range_pair_spectrum:
    title: Range-pair count
    clause: "2.1"
    evidence: {level: single-source, sources: [ffpack]}
    value: counting.range_pairs(reversals)
  level_crossing_spectrum:
    title: Cycles from the level-crossing count
    clause: "2.3"
    evidence: unverified
    value: counting.level_crossing_cycles(reversals, counting.reference)
  level_crossings:
    title: Crossings, upward from the reference level up and downward below it
    symbol: n_cross
    per: crossing_levels
    clause: "2.3"
    evidence: {level: single-source, sources: [ffpack]}
    applies: comparing
    report: true
    value: counting.crossings(reversals, crossing_levels.stress, counting.reference)

  counting.rainflow_damage:
    title: Elementary damage by rainflow, without mean stress
    symbol: D_RF
    clause: "2"
    evidence: derived
    applies: comparing
    report: true
    value: sum(normal.cycle_count * elementary(normal.cycle_range / 2))
  counting.range_pair_damage:
    title: Elementary damage by range pairs
    symbol: D_RP
    clause: "2.1"
    evidence: derived
    applies: comparing
    report: true
    value: "spectra.total(range_pair_spectrum, lambda S: elementary(S))"
  counting.simple_range_damage:
    title: Elementary damage by simple ranges, which split large cycles
    symbol: D_SR
    clause: "2.2"
    evidence: {level: single-source, sources: [ffpack]}
    applies: comparing
    report: true
    value: "spectra.total(counting.simple_ranges(reversals), lambda S: elementary(S))"
  counting.level_crossing_damage:
    title: Elementary damage by level crossings
    symbol: D_LC
    clause: "2.3"
    evidence: derived
    applies: comparing
    report: true
    value: "spectra.total(level_crossing_spectrum, lambda S: elementary(S))"
  counting.irregularity:
    title: Irregularity factor, upward crossings of the mean over peaks
    symbol: I
    clause: "2.3"
    evidence: {level: single-source, sources: [grubisic-2004]}
    applies: comparing
    report: true
    value: counting.crossings(reversals, counting.mean, counting.mean) / counting.rises(reversals)

notes:
  nothing_to_count:
    when: (given(compare_counting) and compare_counting or given(crossing_levels)) and not comparing
    clause: "2"
    evidence: policy
    text: Counting methods are compared only for a history in loading.normal, with counting.compare set to true.

plots:
  counting_methods:
    title: The history by three counting methods
    applies: comparing
    x: {label: Cycles that reach the amplitude, scale: log}
    y: {label: Stress amplitude, unit: MPa}
    series:
      - {label: Rainflow, style: steps, x: normal.cycle_count, y: normal.cycle_range / 2}
      - label: Range pairs
        over: {name: S, unit: MPa, start: 0, end: spectra.largest(range_pair_spectrum), samples: 100}
        x: spectra.reaching(range_pair_spectrum, S)
        y: S
      - label: Level crossings
        style: dashed
        over: {name: S, unit: MPa, start: 0, end: spectra.largest(level_crossing_spectrum), samples: 100}
        x: spectra.reaching(level_crossing_spectrum, S)
        y: S
