inputs:
  fluctuating_mean:
    option: fluctuating_mean
    title: The mean stress of the spectrum fluctuates strongly
    type: flag
  proportional:
    option: proportional
    title: Normal and shear stress rise and fall together
    type: flag
    default: false
    clause: "4.3"
    evidence: policy

quantities:
  load_factor:
    title: Factor from the stress given to the design stress
    symbol: k_F
    clause: "4.3"
    evidence: derived
    per: component
    safer: higher
    cases:
      - when: component == 'normal'
        value: gamma_F * misalignment_magnifier
      - otherwise: gamma_F
  design_range:
    title: Design stress range
    symbol: Δσ_d
    unit: MPa
    clause: "4.3"
    evidence: derived
    per: cycle
    value: load_factor * stress_range
  weld_range:
    title: Stress range set against the detail's curve
    symbol: Δσ_w
    unit: MPa
    clause: "4.3"
    evidence: derived
    per: cycle
    cases:
      - when: improved and peened
        value: load_factor * peened_range
      - when: notch_at_toe and reference_radius == 1*mm
        value: mild_notch_factor * design_range
      - otherwise: design_range
  below_fatigue_limit:
    title: Every range lies below a flat knee
    clause: "4.3.1"
    evidence: policy
    per: component
    cases:
      - when: has_fatigue_limit and not constant_amplitude
        value: max(weld_range) < knee_range and not (parent_bounded and max(parent_range) >= parent_knee_range)
        evidence: unverified
      - otherwise: "False"
  detail_life:
    title: Cycles to failure on the detail's curve
    symbol: N_w
    clause: "3.2"
    evidence: derived
    per: cycle
    value: cycles_on_curve(weld_range, knee_range, slope, second_slope)
  cycle_life:
    title: Cycles to failure
    symbol: N_i
    clause: "3.2"
    evidence: {level: corroborated, sources: [ansys-weld-fatigue, energetic-approach]}
    per: cycle
    cases:
      - when: parent_bounded
        value: min(detail_life, parent_life)
      - otherwise: detail_life
  cycle_damage:
    title: Damage of the cycles
    symbol: D_i
    clause: "4.3.1"
    evidence: derived
    per: cycle
    value: cycle_count / cycle_life
  damage:
    title: Miner sum
    symbol: D
    clause: "4.3.1"
    evidence: derived
    per: component
    report: true
    safer: higher
    applies: load_form != 'equivalent'
    cases:
      - when: below_fatigue_limit
        value: 0
      - otherwise: sum(cycle_damage)
  allowed_damage:
    title: Allowed Miner sum
    symbol: D_max
    clause: "4.3.1"
    evidence: {level: corroborated, sources: [fustar-2023, mxpy]}
    safer: lower
    cases:
      - when: given(fluctuating_mean) and fluctuating_mean
        value: 0.2
        evidence: unverified
      - otherwise: 0.5
        conditions: ["The mean stress does not fluctuate strongly; if it does, `iiw.fluctuating_mean` lowers the allowed Miner sum to 0.2."]
  life:
    title: Cycles to failure at constant amplitude
    symbol: N_R
    clause: "4.3"
    evidence: derived
    per: component
    report: true
    safer: lower
    applies: constant_amplitude
    value: min(cycle_life)
  equivalent_range:
    title: Equivalent range at the cycles assessed
    symbol: Δσ_eq
    unit: MPa
    clause: "4.3.1"
    evidence: {level: single-source, sources: [fustar-2023]}
    per: component
    report: true
    safer: higher
    applies: load_form != 'equivalent' and not constant_amplitude
    note: It holds the allowed Miner sum, and belongs to the first slope carried on past the knee. The Miner sum decides.
    value: knee_range * (knee_cycles * sum(cycle_count / detail_life) / (allowed_damage * cycles)) ** (1 / slope)
  resistance:
    title: Stress range that the detail endures for the cycles assessed
    symbol: Δσ_R
    unit: MPa
    clause: "4.3"
    evidence: derived
    per: component
    safer: lower
    value: range_on_curve(cycles, knee_range, slope, second_slope)
  utilisation:
    title: Utilisation
    symbol: u
    clause: "4.3"
    evidence: derived
    per: component
    report: true
    safer: higher
    cases:
      - when: load_form == 'equivalent'
        undetermined: An `equivalent_range` belongs to the curves of another standard. Give the {component} stress as a block, a spectrum or a history.
      - when: not any(stress_range > 0)
        label: no cycles
        value: 0
      - when: constant_amplitude and parent_bounded
        value: max(max(weld_range) / resistance, parent_utilisation)
      - when: constant_amplitude
        value: max(weld_range) / resistance
      - when: below_fatigue_limit
        value: min(max(weld_range) / knee_range, (sum(cycle_damage) / allowed_damage) ** (1 / slope))
      - otherwise: (damage / allowed_damage) ** (1 / slope)

  parent_checked:
    title: The parent metal has a check of its own
    clause: "3.4"
    evidence: policy
    per: component
    value: notch_at_toe
  parent_range:
    title: Design range in the parent metal
    symbol: Δσ_p
    unit: MPa
    clause: "3.2"
    evidence: derived
    per: cycle
    cases:
      - when: notch_at_toe
        value: design_range / notch_factor
        label: hot-spot stress at the toe
        clause: "3.4"
        evidence: unverified
      - otherwise: design_range
  parent_life:
    title: Cycles to failure of the parent metal
    symbol: N_p
    clause: "3.2"
    evidence: derived
    per: cycle
    value: cycles_on_curve(parent_range, parent_knee_range, parent_slope, parent_second_slope)
  parent_utilisation:
    title: Utilisation of the parent metal
    symbol: u_p
    clause: "4.3"
    evidence: derived
    per: component
    safer: higher
    cases:
      - when: constant_amplitude
        value: max(parent_range) / range_on_curve(cycles, parent_knee_range, parent_slope, parent_second_slope)
      - when: has_fatigue_limit and max(parent_range) < parent_knee_range
        value: min(max(parent_range) / parent_knee_range, (sum(cycle_count / parent_life) / allowed_damage) ** (1 / parent_slope))
        evidence: unverified
      - otherwise: (sum(cycle_count / parent_life) / allowed_damage) ** (1 / parent_slope)

  combined.limit:
    title: Comparison value
    symbol: CV
    clause: "4.3"
    evidence: unverified
    safer: lower
    cases:
      - when: not catalogue_steel
        value: 1
      - when: proportional
        value: 1
        evidence: {level: single-source, sources: [stage-ahmed]}
        conditions: [Normal and shear stress are in phase and keep their ratio.]
      - otherwise: 0.5
        evidence: {level: single-source, sources: [mxpy]}
  combined.direct:
    title: Utilisation by direct stress
    symbol: u_σ
    clause: "4.3"
    evidence: derived
    cases:
      - when: normal.loaded and parallel.loaded
        value: max(normal.utilisation, parallel.utilisation)
        evidence: policy
        assumption: The worse of the normal and the parallel stress is combined with shear.
      - when: normal.loaded
        value: normal.utilisation
      - otherwise: parallel.utilisation
  combined.interaction:
    title: Interaction of normal and shear stress
    symbol: I
    clause: "4.3"
    evidence: {level: corroborated, sources: [mxpy, stage-ahmed]}
    safer: higher
    value: combined.direct ** 2 + shear.utilisation ** 2
  combined.utilisation:
    title: Utilisation by normal and shear stress together
    symbol: u_comb
    clause: "4.3"
    evidence: derived
    safer: higher
    value: combined.interaction / combined.limit
  hfmi_worth_trying:
    title: HFMI treatment could be credited
    clause: "3.5.3"
    evidence: policy
    value: catalogue_steel and normal.loaded and normal.at_toe and normal.peaks_known

checks:
  fatigue:
    title: Fatigue
    clause: "4.3"
    evidence: derived
    per: component
    utilisation: utilisation
    reason: The {component} stress is more than class {fat} endures for {cycles} cycles.
  parent_metal:
    title: Fatigue of the parent metal
    clause: "3.2"
    evidence: derived
    per: component
    applies: parent_checked
    utilisation: parent_utilisation
    reason: The plate beside the weld does not endure the load on the parent metal's curve, class {parent_fat}.
  combined:
    title: Normal and shear stress together
    clause: "4.3"
    evidence: {level: corroborated, sources: [mxpy, stage-ahmed]}
    applies: shear.loaded and shear.varies and any_component(varies and not shear_stress)
    utilisation: combined.utilisation
    reason: The interaction {combined.interaction} exceeds the comparison value {combined.limit}.

notes:
  fatigue_limit_granted:
    kind: condition
    per: component
    when: has_fatigue_limit
    clause: "3.2"
    evidence: {level: single-source, sources: [iiw-2008]}
    text: The curve is taken as flat beyond its knee. The application is a standard one, without very high numbers of cycles.
  fatigue_limit_refused:
    kind: note
    per: component
    when: given(flat_beyond_knee) and flat_beyond_knee and not has_fatigue_limit
    clause: "3.2"
    evidence: policy
    text: The flat curve that was asked for is not granted. It holds for the untreated curves of steel in air only.

remedies:
  lowest_class:
    title: Lowest sufficient class
    per: component
    applies: approach == 'nominal'
    vary: declared_fat
    among: [12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160]
  hfmi_treatment:
    title: HFMI treatment of the toe, with an accepted record and no stress beyond those given
    applies: hfmi_worth_trying
    standard: iiw-hfmi@2016
    set:
      weld.treatment: hfmi
      weld.treatment_record.accepted: true
      weld.treatment_record.groove_depth: 0.4
      weld.treatment_record.groove_width: 4
    derive:
      loading.extremes.max: max(normal.stress_max)
      loading.extremes.min: min(normal.stress_min)
