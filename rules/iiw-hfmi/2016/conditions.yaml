# A failed condition refuses the benefit, not the weld. What is not stated counts as failed.
quantities:
  hfmi_assessed:
    replaces: true
    title: These rules assess HFMI treatment
    clause: Fuštar 2.7.2
    evidence: derived
    value: "True"
  hfmi.meets.weld_toe:
    title: The crack site is the treated toe, under normal stress
    clause: Fuštar 2.6.2
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    applies: hfmi.treated
    value: normal.loaded and normal.at_toe
  hfmi.meets.thickness:
    title: The plate is 5 to 50 mm thick
    clause: Fuštar 2.7.2.1.2
    evidence: {level: corroborated, sources: [fustar-2023, marquis-barsoum-2013]}
    report: true
    applies: hfmi.treated
    value: 5*mm <= thickness <= 50*mm
  hfmi.meets.yield_strength:
    title: The steel is of grade S235 to S960
    clause: Fuštar 2.7.2.1.3
    evidence: {level: single-source, sources: [marquis-barsoum-2013]}
    report: true
    applies: hfmi.treated
    value: hfmi.structural_steel and yield_strength <= 960*MPa
  hfmi.meets.detail_class:
    title: The as-welded class is one that gains
    clause: Fuštar 2.7.2.1.1
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    applies: hfmi.treated and normal.loaded
    cases:
      - when: given(normal.catalogue_detail) and normal.catalogue_improved
        value: "False"
        label: the class already includes grinding
        evidence: policy
      - when: approach == 'nominal'
        value: 50*MPa <= normal.as_welded_fat <= 90*MPa
      - when: approach == 'hot-spot'
        value: normal.as_welded_fat >= 90*MPa
        evidence: unverified
      - otherwise: approach == 'notch' and reference_radius == 1*mm and normal.as_welded_fat == 225*MPa
  hfmi.meets.sound_weld:
    title: No imperfection limits the class
    clause: Fuštar 2.6.2
    evidence: policy
    report: true
    applies: hfmi.treated
    value: not (has_undercut or has_inclusion or has_porosity or (given(quality_level) and quality_level == 'C63'))
  hfmi.meets.stresses_known:
    title: The extreme stresses and the mean of every cycle are given
    clause: Fuštar 2.7.2.1.4
    evidence: policy
    report: true
    applies: hfmi.treated
    value: given(extreme_max) and given(extreme_min) and normal.loaded and normal.peaks_known
  hfmi.meets.stress_ratio:
    title: The stress ratio is at most 0.52
    clause: Fuštar 2.7.2.1.4
    evidence: unverified
    report: true
    applies: hfmi.treated and normal.loaded and normal.peaks_known
    value: normal.highest_ratio <= 0.52
  hfmi.meets.max_stress:
    title: The highest stress is at most 0.8 of the yield strength
    clause: Fuštar 2.7.2.1.4
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    applies: hfmi.treated and given(extreme_max)
    value: highest_stress <= 0.8*yield_strength
  hfmi.meets.stress_range:
    title: The span of all stresses is at most 0.9 of the yield strength
    clause: Fuštar 2.7.2.1.4
    evidence: unverified
    report: true
    applies: hfmi.treated and given(extreme_max) and given(extreme_min)
    value: highest_stress - lowest_stress <= 0.9*yield_strength
  hfmi.meets.min_stress:
    title: The compression is at most 0.45 of the yield strength
    clause: Fuštar 2.7.2.1.4
    evidence: unverified
    report: true
    applies: hfmi.treated and given(extreme_min)
    value: lowest_stress >= -0.45*yield_strength
  hfmi.benefit:
    title: The HFMI treatment is credited
    clause: Fuštar 2.7.2
    evidence: derived
    report: true
    cases:
      - when: hfmi.treated
        value: >-
          hfmi.meets.weld_toe and hfmi.meets.thickness and hfmi.meets.yield_strength and hfmi.meets.detail_class
          and hfmi.meets.sound_weld and hfmi.meets.stresses_known and hfmi.meets.stress_ratio and hfmi.meets.max_stress
          and hfmi.meets.stress_range and hfmi.meets.min_stress and hfmi.record_holds
      - otherwise: "False"
        label: not treated
  hfmi_credited:
    title: The treatment is credited to this stress
    clause: Fuštar 2.7.2
    evidence: policy
    per: component
    note: Shear, and stress along the weld, gain nothing.
    value: component == 'normal' and hfmi.benefit
  hfmi_worth_trying:
    replaces: hfmi_possible
    title: HFMI treatment could be credited, and is not yet
    clause: Fuštar 2.7.2
    evidence: policy
    value: hfmi_possible and not hfmi.benefit

notes:
  hfmi.refused:
    kind: note
    when: hfmi.treated and not hfmi.benefit
    clause: Fuštar 2.7.2
    evidence: derived
    text: The HFMI treatment is not credited, so the weld is assessed on its as-welded curve.
  hfmi.refused.not_weld_toe:
    kind: note
    when: hfmi.treated and not hfmi.meets.weld_toe
    clause: Fuštar 2.6.2
    evidence: {level: single-source, sources: [fustar-2023]}
    text: "No HFMI benefit (not_weld_toe): it helps only a toe under `normal` stress. `weld.crack_site` and the detail must both be those of a toe."
  hfmi.refused.thickness:
    kind: note
    when: hfmi.treated and not hfmi.meets.thickness
    clause: Fuštar 2.7.2.1.2
    evidence: {level: corroborated, sources: [fustar-2023, marquis-barsoum-2013]}
    text: "No HFMI benefit (thickness): {thickness} is outside 5 to 50 mm."
  hfmi.refused.yield_strength:
    kind: note
    when: hfmi.treated and not hfmi.meets.yield_strength
    clause: Fuštar 2.7.2.1.3
    evidence: {level: single-source, sources: [marquis-barsoum-2013]}
    text: "No HFMI benefit (yield_strength): it is for structural steel from S235 to S960, not {material_group} of {yield_strength}."
  hfmi.refused.detail_class:
    kind: note
    when: hfmi.treated and not hfmi.meets.detail_class
    clause: Fuštar 2.7.2.1.1
    evidence: {level: single-source, sources: [fustar-2023]}
    text: >-
      No HFMI benefit (detail_class): the class is {normal.as_welded_fat}. It must be one without grinding: 50 to 90 for
      nominal stress, 90 to 100 for hot-spot stress, or 225 for principal notch stress at the 1 mm radius.
  hfmi.refused.imperfections:
    kind: note
    when: hfmi.treated and not hfmi.meets.sound_weld
    clause: Fuštar 2.6.2
    evidence: policy
    text: "No HFMI benefit (imperfections): undercut, pores and inclusions keep the class that they allow as welded, and the weld must be of quality level B."
  hfmi.refused.stresses_unknown:
    kind: note
    when: hfmi.treated and not hfmi.meets.stresses_known
    clause: Fuštar 2.7.2.1.4
    evidence: policy
    text: "No HFMI benefit (stresses_unknown): it needs `loading.extremes`, and the highest and lowest stress of every cycle, permanent stress included."
  hfmi.refused.stress_ratio:
    kind: note
    when: hfmi.treated and not hfmi.meets.stress_ratio
    clause: Fuštar 2.7.2.1.4
    evidence: unverified
    text: "No HFMI benefit (stress_ratio): the highest ratio of any cycle is {normal.highest_ratio}, above 0.52."
  hfmi.refused.max_stress:
    kind: note
    when: hfmi.treated and not hfmi.meets.max_stress
    clause: Fuštar 2.7.2.1.4
    evidence: {level: single-source, sources: [fustar-2023]}
    text: "No HFMI benefit (max_stress): {highest_stress} exceeds 0.8 of the yield strength of {yield_strength}."
  hfmi.refused.stress_range:
    kind: note
    when: hfmi.treated and not hfmi.meets.stress_range
    clause: Fuštar 2.7.2.1.4
    evidence: unverified
    text: "No HFMI benefit (stress_range): the span from {lowest_stress} to {highest_stress} exceeds 0.9 of the yield strength of {yield_strength}."
  hfmi.refused.min_stress:
    kind: note
    when: hfmi.treated and not hfmi.meets.min_stress
    clause: Fuštar 2.7.2.1.4
    evidence: unverified
    text: "No HFMI benefit (min_stress): {lowest_stress} is more compression than 0.45 of the yield strength of {yield_strength}."
  hfmi.ratio_in_doubt:
    kind: note
    when: hfmi.benefit and normal.highest_ratio > 0.5
    clause: Fuštar 2.7.2.1.4
    evidence: policy
    text: The stress ratio {normal.highest_ratio} is within the recalled limit of 0.52, but above the 0.5 that the one source gives.
  hfmi.extremes_complete:
    kind: condition
    when: hfmi.benefit
    clause: Fuštar 2.7.2.1.4
    evidence: policy
    text: The nominal stress stays between {lowest_stress} and {highest_stress} after the treatment, in proof loading, transport and erection too.
  hfmi.other_sites:
    kind: condition
    when: hfmi.benefit
    clause: Fuštar 2.6.2
    evidence: {level: single-source, sources: [fustar-2023]}
    text: Treatment often moves the crack elsewhere. The root and every untreated toe are checked as locations of their own.
