inputs:
  overload_case:
    option: overload_case
    title: What stays constant when the load rises
    clause: "4.4.2"
    evidence: {level: single-source, sources: [fva-attributes]}
    description: F1 the mean stress, F2 the stress ratio, F3 the lowest stress, F4 the highest.
    type: choice
    choices: [F1, F2, F3, F4]
    default: F2

tables:
  mean_stress_constants:
    title: Constants of the mean stress sensitivity
    clause: "Table 4.4.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, eng-core]}
    keys: [material_group]
    no_row: The guideline covers steel, cast iron and aluminium only.
    columns:
      sensitivity_slope: {title: Slope of the mean stress sensitivity, symbol: a_M}
      sensitivity_offset: {title: Offset of the mean stress sensitivity, symbol: b_M}
    rows:
      - [[steel, fine-grain-steel, weathering-steel, case-hardening-steel, forging-steel, stainless-steel,
          austenitic-steel], 0.35, -0.10]
      - [cast-steel, 0.35, 0.05]
      - [nodular-iron, 0.35, 0.08]
      - [malleable-iron, 0.35, 0.13]
      - [grey-iron, 0, 0.50]
      - {cells: [aluminium, 1.0, -0.04], evidence: {level: corroborated, sources: [pylife, eng-core]}}
      - {cells: [cast-aluminium, 1.0, 0.20], evidence: {level: corroborated, sources: [pylife, eng-core]}}

# One Haigh diagram, read along four load paths. Each function is continuous at its field borders.
functions:
  at_constant_mean:
    title: Mean stress factor in overload case F1
    symbol: K_AK,F1
    per: component
    clause: "4.4.2"
    evidence: derived
    parameters: {level: "1"}
    cases:
      - {when: level < -compression_factor, label: field I, value: compression_factor}
      - {when: level <= 1 / (1 + sensitivity), label: field II, value: 1 - sensitivity * level}
      - {when: level < 3 * high_mean_factor, label: field III, value: tension_intercept - sensitivity * level / 3}
      - {otherwise: high_mean_factor, label: field IV}
  at_constant_ratio:
    title: Mean stress factor in overload case F2
    symbol: K_AK,F2
    per: component
    clause: "4.4.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, fkm-2020]}
    parameters: {level: "1"}
    cases:
      - {when: level < -1, label: field I, value: compression_factor}
      - {when: level <= 1, label: field II, value: 1 / (1 + sensitivity * level)}
      - {when: level < 3, label: field III, value: tension_intercept / (1 + sensitivity * level / 3)}
      - {otherwise: high_mean_factor, label: field IV}
  at_constant_minimum:
    title: Mean stress factor in overload case F3
    symbol: K_AK,F3
    per: component
    clause: "4.4.2"
    evidence: derived
    parameters: {level: "1"}
    cases:
      - {when: level < -2 * compression_factor, label: field I, value: compression_factor}
      - {when: level <= 0, label: field II, value: (1 - sensitivity * level) / (1 + sensitivity)}
      - when: level < 2 * high_mean_factor
        label: field III
        value: (tension_intercept - sensitivity * level / 3) / (1 + sensitivity / 3)
      - {otherwise: high_mean_factor, label: field IV}
  at_constant_maximum:
    title: Mean stress factor in overload case F4
    symbol: K_AK,F4
    per: component
    clause: "4.4.2"
    evidence: derived
    parameters: {level: "1"}
    cases:
      - {when: level < 0, label: field I, value: compression_factor}
      - {when: level <= 2 / (1 + sensitivity), label: field II, value: (1 - sensitivity * level) / (1 - sensitivity)}
      - when: level < 4 * high_mean_factor
        label: field III
        value: (tension_intercept - sensitivity * level / 3) / (1 - sensitivity / 3)
      - {otherwise: high_mean_factor, label: field IV}

quantities:
  material_fatigue_limit:
    title: Fatigue limit of the material, fully reversed
    symbol: σ_W
    unit: MPa
    per: component
    clause: "4.2.1.1"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, eng-core]}
    safer: lower
    value: component_ratio * endurance_ratio * part_tensile_strength
  design_factor:
    title: Design factor
    symbol: K_WK
    per: component
    clause: "2.3.1, 4.3.1"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, festigkeitsnachweis]}
    safer: higher
    cases:
      - when: welded
        label: weld
        value: reference_class / (fat * thickness_factor * surface_factor * coating_factor)
        evidence: {level: single-source, sources: [pizeta-2019]}
      - when: approach != 'nominal'
        label: local stress
        value: >-
          (1 + (1 / roughness_factor - 1) / estimated_notch_factor)
          / (support_factor * surface_factor * coating_factor * nonlinearity_factor)
      - label: nominal stress
        otherwise: (notch_factor + 1 / roughness_factor - 1) / (surface_factor * coating_factor * nonlinearity_factor)
  reversed_fatigue_limit:
    title: Fatigue limit of the part, fully reversed
    symbol: σ_WK
    unit: MPa
    per: component
    clause: "4.4.1"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife]}
    safer: lower
    cases:
      - {when: not welded, value: material_fatigue_limit / design_factor}
      - {otherwise: weld_fatigue_limit / design_factor, evidence: {level: single-source, sources: [pizeta-2019]}}

  residual_stress_factor:
    title: Residual stress factor
    symbol: K_E
    per: component
    clause: "4.4.2"
    evidence: {level: single-source, sources: [pizeta-2019]}
    safer: lower
    cases:
      - {when: welded, value: weld_residual_stress_factor}
      - otherwise: 1
  zero_mean_limit:
    title: Fatigue limit at zero mean stress
    symbol: σ_WK,E
    unit: MPa
    per: component
    clause: "4.4.2"
    evidence: {level: single-source, sources: [pizeta-2019]}
    safer: lower
    value: residual_stress_factor * reversed_fatigue_limit
  material_sensitivity:
    title: Mean stress sensitivity of the material
    symbol: M_σ
    per: component
    clause: "4.4.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, eng-core]}
    value: max(0, sensitivity_slope * part_tensile_strength / (1000*MPa) + sensitivity_offset)
  sensitivity:
    title: Mean stress sensitivity
    symbol: M
    per: component
    clause: "4.4.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, eng-core]}
    cases:
      - {when: welded, value: weld_mean_stress_sensitivity}
      - {when: material_sensitivity < 1, value: component_ratio * material_sensitivity}
      - undetermined: A tensile strength of {tensile_strength} is beyond the range of this material group.
  compression_factor:
    title: Mean stress factor in field I
    symbol: K_I
    per: component
    clause: "4.4.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, fkm-2020]}
    value: 1 / (1 - sensitivity)
  tension_intercept:
    title: Intercept of field III
    symbol: c
    per: component
    clause: "4.4.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, fkm-2020]}
    value: (1 + sensitivity / 3) / (1 + sensitivity)
  high_mean_factor:
    title: Mean stress factor in field IV
    symbol: K_IV
    per: component
    clause: "4.4.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife]}
    value: (3 + sensitivity) / (3 * (1 + sensitivity) ** 2)

  equivalent_mean:
    title: Equivalent mean stress of a bar
    symbol: σ_m,v
    unit: MPa
    clause: "4.4.2.6"
    evidence: {level: corroborated, sources: [festigkeitsnachweis, eng-core, fkm-2020]}
    safer: higher
    cases:
      - {when: ductile, value: sqrt(normal.mean ** 2 + 3 * shear.mean ** 2)}
      - otherwise: >-
          brittleness * (normal.mean + sqrt(normal.mean ** 2 + 4 * shear.mean ** 2)) / 2
          + (1 - brittleness) * sqrt(normal.mean ** 2 + 3 * shear.mean ** 2)
        evidence: unverified
  effective_mean:
    title: Mean stress that counts
    symbol: σ_m,eff
    unit: MPa
    per: component
    clause: "4.4.2.6"
    evidence: policy
    safer: higher
    cases:
      - when: not welded and normal.loaded and shear.loaded and not parallel.loaded and normal.mean >= 0
        label: equivalent mean stress
        value: max(mean, component_ratio * equivalent_mean)
      - otherwise: mean
  lowest_level:
    title: Lowest stress over the fatigue limit
    symbol: s_min
    per: component
    clause: "4.4.2"
    evidence: derived
    value: (effective_mean - amplitude) / zero_mean_limit
  highest_level:
    title: Highest stress over the fatigue limit
    symbol: s_max
    per: component
    clause: "4.4.2"
    evidence: derived
    value: (effective_mean + amplitude) / zero_mean_limit
  overload_factor:
    title: Mean stress factor in overload case F1, F3 or F4
    symbol: K_AK,F
    per: component
    clause: "4.4.2"
    evidence: derived
    safer: lower
    conditions: ["When the load rises, the stresses follow overload case {overload_case}, not a constant stress ratio."]
    cases:
      - {when: overload_case == 'F1', label: F1, value: at_constant_mean(effective_mean / zero_mean_limit)}
      - when: component != 'shear'
        value: at_constant_minimum(lowest_level) if overload_case == 'F3' else at_constant_maximum(highest_level)
      - when: overload_case == 'F3'
        label: F3, on a diagram that is symmetrical in shear
        value: min(at_constant_minimum(lowest_level), at_constant_maximum(-lowest_level))
      - label: F4, on a diagram that is symmetrical in shear
        otherwise: min(at_constant_maximum(highest_level), at_constant_minimum(-highest_level))
  mean_stress_factor:
    title: Mean stress factor
    symbol: K_AK
    per: component
    clause: "4.4.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, fkm-2020]}
    safer: lower
    cases:
      - {when: not varies, label: constant stress, value: high_mean_factor, evidence: derived}
      - when: not known(effective_mean)
        value: high_mean_factor
        evidence: policy
        assumption: The mean stress is not known, so the least favourable one is taken.
      - {when: overload_case == 'F2', label: F2, value: at_constant_ratio(effective_mean / amplitude)}
      - when: not constant_amplitude and any(step_varies and step_mean_factor != peak_mean_factor)
        label: steps with different stress ratios
        value: min(overload_factor, at_constant_ratio(effective_mean / amplitude))
        evidence: policy
        assumption: The steps are converted at constant stress ratio, so overload case {overload_case} counts only if it is less favourable than F2.
      - {otherwise: overload_factor, label: "F1, F3 or F4", evidence: derived}
  fatigue_limit_amplitude:
    title: Fatigue limit of the part at its mean stress
    symbol: σ_AK
    unit: MPa
    per: component
    clause: "4.4.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife]}
    safer: lower
    report: true
    value: mean_stress_factor * zero_mean_limit

notes:
  weld_mean_stress:
    kind: note
    when: welded and residual_stress != 'high' and normal.loaded and shear.loaded and not parallel.loaded
    clause: "4.4.2.6"
    evidence: policy
    text: Each component of the weld takes its own mean stress. The 7th edition uses an equivalent one here, which can be less favourable.
