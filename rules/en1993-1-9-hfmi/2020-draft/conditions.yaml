# Where a condition fails, the pack gives its reasons and no values: the as-welded curve of the main text applies.
quantities:
  highest_stress:
    title: Highest stress of the whole life
    symbol: σ_top
    unit: MPa
    clause: Annex F
    evidence: derived
    value: max(extreme_max, max(normal.stress_max)) if known(max(normal.stress_max)) else extreme_max
  lowest_stress:
    title: Lowest stress of the whole life
    symbol: σ_bottom
    unit: MPa
    clause: Annex F
    evidence: derived
    value: min(extreme_min, min(normal.stress_min)) if known(min(normal.stress_min)) else extreme_min
  hfmi.meets.weld_toe:
    title: The crack site is the treated toe, under nominal normal stress
    clause: Annex F
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    applies: hfmi.treated
    value: given(crack_site) and crack_site == 'toe' and approach == 'nominal' and normal.loaded
  hfmi.meets.thickness:
    title: The plate is at least 5 mm thick
    clause: Annex F
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    applies: hfmi.treated
    value: thickness >= 5*mm
  hfmi.meets.yield_strength:
    title: The steel is of grade S235 to S700
    clause: Annex F
    evidence: unverified
    report: true
    applies: hfmi.treated
    value: hfmi.structural_steel and yield_strength <= 700*MPa
  hfmi.meets.stresses_known:
    title: The extreme stresses and the mean of every cycle are given
    clause: Annex F
    evidence: policy
    report: true
    applies: hfmi.treated
    value: given(extreme_max) and given(extreme_min) and (bridge.given or known(max(normal.stress_max)))
  hfmi.meets.max_stress:
    title: The highest stress is at most the yield strength
    clause: Annex F
    evidence: unverified
    report: true
    applies: hfmi.treated and given(extreme_max)
    value: highest_stress <= yield_strength
  hfmi.meets.min_stress:
    title: The compression is within the limit of the detail
    clause: Annex F
    evidence: unverified
    report: true
    applies: hfmi.treated and given(extreme_min)
    value: lowest_stress >= -compression_share * yield_strength
  hfmi.meets.stress_range:
    title: The range is at most 1.5 times the yield strength
    clause: Annex F
    evidence: unverified
    report: true
    applies: hfmi.treated and normal.loaded
    value: max(normal.stress_range) <= 1.5*yield_strength
  hfmi.meets.gain:
    title: The treated curve rises above the as-welded one before its knee
    clause: Annex F
    evidence: policy
    report: true
    applies: hfmi.treated and hfmi.meets.stresses_known
    value: least_cycles_of(hfmi.strength_factor * min(normal.cycle_ratio_factor) * hfmi.size_factor * reference_category) <= 5e6
  hfmi.benefit:
    title: The HFMI treatment is credited
    clause: Annex F
    evidence: derived
    report: true
    value: >-
      hfmi.treated and hfmi.meets.weld_toe and hfmi.meets.thickness and hfmi.meets.yield_strength
      and hfmi.meets.stresses_known and hfmi.meets.max_stress and hfmi.meets.min_stress and hfmi.meets.stress_range
      and hfmi.meets.gain and hfmi.record_holds

notes:
  hfmi.untreated:
    kind: note
    when: not hfmi.treated
    clause: Annex F
    evidence: derived
    text: "The annex is for `weld.treatment: hfmi`, so it gives no values here."
  hfmi.refused.not_weld_toe:
    kind: note
    when: hfmi.treated and not hfmi.meets.weld_toe
    clause: Annex F
    evidence: {level: single-source, sources: [fustar-2023]}
    text: "No HFMI benefit (not_weld_toe): the annex covers a toe (`weld.crack_site`) under nominal `normal` stress."
  hfmi.refused.thickness:
    kind: note
    when: hfmi.treated and not hfmi.meets.thickness
    clause: Annex F
    evidence: {level: single-source, sources: [fustar-2023]}
    text: "No HFMI benefit (thickness): {thickness} is under 5 mm."
  hfmi.refused.yield_strength:
    kind: note
    when: hfmi.treated and not hfmi.meets.yield_strength
    clause: Annex F
    evidence: unverified
    text: "No HFMI benefit (yield_strength): the annex covers structural steel from S235 to S700."
  hfmi.refused.stresses_unknown:
    kind: note
    when: hfmi.treated and not hfmi.meets.stresses_known
    clause: Annex F
    evidence: policy
    text: "No HFMI benefit (stresses_unknown): it needs `loading.extremes`, and either the highest and lowest stress of every cycle or the `bridge` options."
  hfmi.refused.max_stress:
    kind: note
    when: hfmi.treated and not hfmi.meets.max_stress
    clause: Annex F
    evidence: unverified
    text: "No HFMI benefit (max_stress): {highest_stress} exceeds the yield strength of {yield_strength}."
  hfmi.refused.min_stress:
    kind: note
    when: hfmi.treated and not hfmi.meets.min_stress
    clause: Annex F
    evidence: unverified
    text: "No HFMI benefit (min_stress): {lowest_stress} is more compression than {compression_share} of the yield strength of {yield_strength}."
  hfmi.refused.stress_range:
    kind: note
    when: hfmi.treated and not hfmi.meets.stress_range
    clause: Annex F
    evidence: unverified
    text: "No HFMI benefit (stress_range): a range exceeds 1.5 times the yield strength of {yield_strength}."
  hfmi.refused.no_gain:
    kind: note
    when: hfmi.treated and not hfmi.meets.gain
    clause: Annex F
    evidence: policy
    text: "No HFMI benefit (no_gain): at this stress ratio the treated curve is no better than the as-welded one."
