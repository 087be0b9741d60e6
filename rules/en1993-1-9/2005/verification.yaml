inputs:
  frequent_range:
    option: frequent_range
    per: component
    title: Stress range under the frequent load
    description: Without partial or damage-equivalent factors. It lets the range limit be checked beside an equivalent range.
    symbol: Δσ_freq
    unit: MPa
    above: 0

quantities:
  # Annex A: the damage sum
  cycle_endurance:
    title: Cycles to failure at this range
    symbol: N_Ri
    per: cycle
    clause: "A.5"
    evidence: {level: corroborated, sources: [souto, steelfatigue]}
    value: endurance(design_range)
  cycle_damage:
    title: Damage of these cycles
    symbol: D_i
    per: cycle
    clause: "A.5"
    evidence: {level: corroborated, sources: [blueprints, souto, steelfatigue]}
    value: cycle_count / cycle_endurance
  damage_sum:
    title: Damage sum down to the cut-off
    symbol: D_sum
    per: component
    clause: "A.5, (A.1)"
    evidence: {level: corroborated, sources: [blueprints, souto, steelfatigue]}
    safer: higher
    value: sum(cycle_damage)
  below_fatigue_limit:
    title: No range exceeds the fatigue limit
    per: component
    clause: "7.1(2)"
    evidence: {level: corroborated, sources: [fustar-2023, ntc]}
    cases:
      - when: by_equivalent_range
        value: "False"
        label: an equivalent range has no limit
      - when: curve in ('direct', 'starred')
        value: largest_design_range <= fatigue_limit
        label: curve with a knee
      - otherwise: largest_design_range < cut_off
        label: curve with one slope
  damage:
    title: Damage
    symbol: D_d
    per: component
    clause: "A.6, (A.2)"
    evidence: {level: corroborated, sources: [blueprints, souto, steelfatigue]}
    report: true
    safer: higher
    cases:
      - when: by_equivalent_range
        value: (design_equivalent_range / design_strength) ** slope
        label: of the equivalent range
        evidence: derived
      - when: below_fatigue_limit
        value: 0
        label: below the fatigue limit
        evidence: {level: corroborated, sources: [fustar-2023, ntc]}
      - otherwise: damage_sum
        label: damage sum
  life:
    title: Cycles to failure at constant amplitude
    symbol: N_R
    per: component
    clause: "7.1(2)"
    evidence: {level: corroborated, sources: [kryova, blueprints, fatpack]}
    applies: not by_equivalent_range and constant_amplitude
    report: true
    safer: lower
    cases:
      - when: below_fatigue_limit
        value: inf
        label: below the fatigue limit
      - otherwise: endurance(largest_design_range)
        label: above the fatigue limit

  # 8(2): the check as a ratio of stresses
  utilisation:
    title: Fatigue utilisation
    symbol: u
    per: component
    clause: "8(2), A.6"
    evidence: derived
    safer: higher
    cases:
      - when: by_equivalent_range
        value: design_equivalent_range / design_strength
        label: equivalent range
        clause: "8(2), (8.2)"
        evidence: {level: corroborated, sources: [kryova, semio]}
      - when: below_fatigue_limit
        value: min(largest_design_range / fatigue_limit, damage_sum ** (1 / slope))
        label: below the fatigue limit
        note: Either the fatigue limit or the damage sum suffices, so the lower ratio counts.
      - otherwise: damage ** (1 / slope)
        label: damage sum

  # 8(3): stresses that act together
  interaction_utilisation:
    title: Utilisation that enters the interaction
    symbol: u_int
    per: component
    clause: "8(3)"
    evidence: policy
    cases:
      - when: curve == 'stud'
        undetermined: A headed stud under both shear and direct stress is verified by EN 1994-2, which these rules do not hold.
      - when: all_components(below_fatigue_limit)
        value: 0
        label: no component does damage
      - when: below_fatigue_limit
        value: damage_sum ** (1 / slope)
        label: without the fatigue limit
        assumption: >-
          Another stress component does damage, so the {component} ranges enter the interaction down to the cut-off,
          although none exceeds the fatigue limit.
      - otherwise: utilisation
        label: as in the fatigue check
  interaction_term:
    title: Share of the interaction
    symbol: D_int
    per: component
    clause: "8(3), (8.3)"
    evidence: {level: corroborated, sources: [kryova, semio]}
    cases:
      - when: direct_stress
        value: interaction_utilisation ** 3
        label: direct stress
      - otherwise: interaction_utilisation ** 5
        label: shear
  stresses_combine:
    title: Several stress components act, other than principal stresses
    clause: "8(3)"
    evidence: policy
    value: sum_components(1) > 1 and any_component(component in ('normal', 'parallel', 'shear'))
  combined.utilisation:
    title: Interaction of the stress components
    symbol: u_comb
    clause: "8(3), (8.3)"
    evidence: {level: corroborated, sources: [kryova, semio]}
    applies: stresses_combine
    safer: higher
    value: sum_components(interaction_term)

  # 8(1): the limit on the range
  limited_range:
    title: Range to which the limit applies
    symbol: Δσ_max
    unit: MPa
    per: component
    clause: "8(1)"
    evidence: policy
    safer: higher
    cases:
      - when: load_form == 'equivalent'
        value: k_f * k_1 * frequent_range
        label: frequent range
      - when: given(frequent_range) and not any(stress_range > frequent_range)
        value: k_f * k_1 * frequent_range
        label: frequent range
      - when: cycles > 0
        value: k_f * k_1 * max(stress_range)
        label: largest range
        note: The largest range stands for the frequent one, before any reduction of compression.
      - otherwise: 0
        label: no cycles
  allowed_range:
    title: Limit on the range
    symbol: Δσ_lim
    unit: MPa
    per: component
    clause: "8(1), (8.1)"
    evidence: {level: corroborated, sources: [kryova, semio, idea-statica]}
    safer: lower
    cases:
      - when: direct_stress
        value: 1.5 * yield_strength
        label: direct stress
      - otherwise: 1.5 * yield_strength / sqrt(3)
        label: shear

checks:
  fatigue:
    title: Fatigue
    per: component
    clause: "8(2)"
    evidence: {level: corroborated, sources: [kryova, semio]}
    utilisation: utilisation
    reason: The damage is {damage} and may be at most 1, on a design strength of {design_strength}.
  interaction:
    title: Stress components together
    clause: "8(3)"
    evidence: {level: corroborated, sources: [kryova, semio]}
    applies: stresses_combine
    utilisation: combined.utilisation
    reason: The shares of the stress components add up to {combined.utilisation}, and may be at most 1.
  range_limit:
    title: Limit on the stress range
    per: component
    clause: "8(1)"
    evidence: {level: corroborated, sources: [kryova, semio, idea-statica]}
    applies: nominal_or_hot_spot and (load_form != 'equivalent' or given(frequent_range))
    utilisation: limited_range / allowed_range
    reason: The range of {limited_range} exceeds the limit of {allowed_range} that the yield strength sets.

notes:
  frequent_range_unseen:
    kind: condition
    per: component
    when: by_equivalent_range and not given(frequent_range)
    clause: "8(1)"
    evidence: policy
    text: >-
      Under the frequent load the {component} range is at most 1.5 f_y (for shear, 1.5 f_y/√3). Give frequent_range to
      have this checked.
  two_direct_stresses:
    kind: assumption
    when: normal.loaded and parallel.loaded
    clause: "8(3)"
    evidence: policy
    text: The standard combines one direct stress with shear. The shares of both direct stresses are added, to be safe.
  principal_stresses_apart:
    kind: assumption
    when: any_component(component in ('principal_1', 'principal_2', 'principal_3'))
    clause: "8(3)"
    evidence: policy
    text: Principal stresses already hold the shear, so each is verified on its own.
  short_life:
    kind: note
    per: component
    when: not by_equivalent_range and endurance(largest_design_range) < 1e4
    clause: "7.1"
    evidence: policy
    text: The curves begin at 10 000 cycles. For the largest {component} range the line was extended to a shorter life.
