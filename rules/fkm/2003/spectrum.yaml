inputs:
  miner_rule:
    option: miner_rule
    title: Miner rule
    clause: "4.4.3"
    evidence: policy
    description: The elementary rule is the cautious one.
    type: choice
    choices: [elementary, consistent]
    default: elementary

tables:
  curves:
    title: S-N curves
    per: component
    clause: "Table 4.4.3"
    evidence: {level: single-source, sources: [eng-core]}
    keys: [welded, stress_kind]
    columns:
      knee_cycles: {title: Cycles at the knee, symbol: N_D}
      slope: {title: Slope, symbol: k}
    rows:
      - {cells: [false, normal, 1e6, 5], evidence: {level: corroborated, sources: [pizeta-2019, pylife, eng-core]}}
      - [false, shear, 1e6, 8]
      - {cells: [true, normal, 5e6, 3], evidence: {level: corroborated, sources: [pizeta-2019, fkm-2020]}}
      - {cells: [true, shear, 1e8, 5], evidence: {level: single-source, sources: [fkm-2020]}}

functions:
  life_factor:
    title: Strength at constant amplitude over the fatigue limit
    symbol: K_BK,const
    per: component
    clause: "4.4.3"
    evidence: {level: corroborated, sources: [pylife, eng-core, fkm-2020]}
    parameters: {number: "1"}
    cases:
      - {when: number <= knee_cycles, value: (knee_cycles / number) ** (1 / slope)}
      - {when: not falls_past_knee, value: 1}
      - {otherwise: "(knee_cycles / min(number, 1e8)) ** (1 / second_slope)", evidence: {level: single-source, sources: [eng-core]}}
  effective_spectrum_factor:
    title: Spectrum factor with the effective damage sum
    symbol: A_eff
    per: component
    clause: "4.4.3"
    evidence: unverified
    parameters: {factor: "1"}
    value: (factor - 1) * least_damage_sum + 1

quantities:
  cycle_amplitude:
    title: Amplitude of the step
    symbol: σ_a,i
    unit: MPa
    per: cycle
    clause: "4.1"
    evidence: derived
    value: stress_range / 2
  step_varies:
    title: The stress of the step varies
    per: cycle
    clause: "4.1"
    evidence: derived
    value: stress_range > 0
  step_mean:
    title: Mean stress of the step
    symbol: σ_m,i
    unit: MPa
    per: cycle
    clause: "4.4.2"
    evidence: derived
    cases:
      - {when: component == 'shear', label: shear has no sign, value: abs(stress_mean), evidence: unverified}
      - otherwise: stress_mean
  required_cycles:
    title: Required number of cycles
    symbol: N
    per: component
    clause: "4.1"
    evidence: derived
    safer: higher
    cases:
      - when: load_form == 'equivalent'
        undetermined: The guideline needs the cycles themselves. Give a block, a spectrum or a history in place of `equivalent_range`.
      - otherwise: sum(cycle_count if step_varies else 0)
  varies:
    title: The stress varies
    per: component
    clause: "4.1"
    evidence: derived
    value: required_cycles > 0
  peak_amplitude:
    title: Largest amplitude
    symbol: σ_a,1
    unit: MPa
    per: component
    clause: "4.1"
    evidence: derived
    safer: higher
    cases:
      - {when: varies, label: the stress varies, value: max(cycle_amplitude)}
      - {otherwise: 0, label: constant stress}
  peak_mean:
    title: Mean stress of the largest amplitude
    symbol: σ_m,1
    unit: MPa
    per: component
    clause: "4.1"
    evidence: derived
    value: max(step_mean if cycle_amplitude >= peak_amplitude else -inf)
  step_mean_factor:
    title: Mean stress factor of the step
    symbol: K_AK,i
    per: cycle
    clause: "4.4.3"
    evidence: unverified
    cases:
      - {when: step_varies and known(step_mean), value: at_constant_ratio(step_mean / cycle_amplitude)}
      - otherwise: high_mean_factor
  peak_mean_factor:
    title: Mean stress factor of the largest amplitude
    symbol: K_AK,1
    per: component
    clause: "4.4.3"
    evidence: unverified
    value: at_constant_ratio(peak_mean / peak_amplitude) if known(peak_mean) else high_mean_factor
  converted_amplitude:
    title: Amplitude of the step at the stress ratio of the largest
    symbol: σ_a,i,R
    unit: MPa
    per: cycle
    clause: "4.4.3"
    evidence: unverified
    value: cycle_amplitude * peak_mean_factor / step_mean_factor
  amplitude:
    title: Stress amplitude
    symbol: σ_a
    unit: MPa
    per: component
    clause: "4.1"
    evidence: derived
    safer: higher
    cases:
      - {when: not varies or constant_amplitude, label: constant amplitude, value: peak_amplitude}
      - {otherwise: max(converted_amplitude), label: largest of the spectrum}
  mean:
    title: Mean stress
    symbol: σ_m
    unit: MPa
    per: component
    clause: "4.1"
    evidence: derived
    safer: higher
    cases:
      - {when: not varies or constant_amplitude, label: constant amplitude, value: peak_mean}
      - {otherwise: peak_mean * amplitude / peak_amplitude, label: at the stress ratio of the largest step}

  falls_past_knee:
    title: The curve keeps falling past its knee (type II)
    clause: "Table 4.4.3"
    evidence: {level: corroborated, sources: [eng-core, fkm-2020]}
    cases:
      - when: not welded and (material_family == 'aluminium' or material_group == 'austenitic-steel')
        label: aluminium or austenitic steel, without a weld
        value: "True"
        evidence: {level: single-source, sources: [eng-core]}
      - otherwise: "False"
  second_slope:
    title: Slope past the knee of a type II curve
    symbol: k_II
    per: component
    clause: "Table 4.4.3"
    evidence: {level: single-source, sources: [eng-core]}
    value: 25 if component == 'shear' else 15
  least_damage_sum:
    title: Least effective damage sum
    symbol: D_min
    clause: "Table 4.4.4"
    evidence: {level: single-source, sources: [fkm-2020]}
    cases:
      - {when: welded, value: 0.5}
      - {when: material_family == 'iron', value: 1.0}
      - {otherwise: 0.3, evidence: {level: corroborated, sources: [fkm-2020, pylife]}}
  cycle_weight:
    title: The step in cycles of the largest amplitude
    symbol: h_i,eq
    per: cycle
    clause: "4.4.3"
    evidence: {level: single-source, sources: [pylife]}
    value: cycle_count * (converted_amplitude / amplitude) ** slope
  consistent_rule:
    title: The consistent Miner rule is used
    clause: "4.4.3"
    evidence: policy
    value: miner_rule == 'consistent' and not falls_past_knee
  spectrum_factor:
    title: Life under the spectrum over life under its largest amplitude
    symbol: A
    per: component
    clause: "4.4.3"
    evidence: {level: single-source, sources: [pylife]}
    safer: lower
    cases:
      - when: consistent_rule
        label: consistent Miner rule
        value: >-
          consistent_miner.spectrum_factor(converted_amplitude, cycle_count, slope, required_cycles / knee_cycles,
          lambda factor: effective_spectrum_factor(factor))
        evidence: {level: corroborated, sources: [rainflow-notebook, fkm-2020]}
      - {otherwise: required_cycles / sum(cycle_weight), label: elementary Miner rule}
  variable_amplitude_factor:
    title: Variable amplitude factor
    symbol: K_BK
    per: component
    clause: "4.4.3"
    evidence: {level: corroborated, sources: [pylife, eng-core]}
    safer: lower
    cases:
      - {when: not varies, label: constant stress, value: 1, evidence: derived}
      - {when: constant_amplitude, label: constant amplitude, value: life_factor(required_cycles)}
      - label: spectrum
        otherwise: >-
          max((effective_spectrum_factor(spectrum_factor) * knee_cycles / required_cycles) ** (1 / slope),
          life_factor(required_cycles))
        evidence: unverified

notes:
  consistent_rule_unused:
    kind: assumption
    when: miner_rule == 'consistent' and falls_past_knee
    clause: "4.4.3"
    evidence: policy
    text: This material has no fatigue limit at the knee, so the elementary Miner rule is used in place of the consistent one.
  not_austenitic:
    kind: condition
    when: material_group == 'stainless-steel'
    clause: "Table 4.4.3"
    evidence: policy
    text: The stainless steel is not austenitic. An austenitic one belongs in the group `austenitic-steel`, whose curve is lower.
