tables:
  fatigue_safety_factors:
    replaces: true
    title: Material safety factors for fatigue
    clause: "Tables 4.5.1, 4.5.3"
    evidence: unverified
    keys: [welded, inspected, consequence]
    columns:
      basic_safety_factor: {title: Material safety factor for fatigue, symbol: j_F}
    rows:
      - [false, false, severe, 1.5]
      - [false, false, mean, 1.4]
      - [false, false, moderate, 1.3]
      - [false, true, severe, 1.35]
      - {cells: [false, true, mean, 1.25], evidence: {level: single-source, sources: [fkm-2020]}}
      - [false, true, moderate, 1.2]
      - {cells: [true, false, severe, 1.4], evidence: {level: single-source, sources: [fkm-2020]}}
      - [true, false, mean, 1.25]
      - [true, false, moderate, 1.15]
      - [true, true, severe, 1.2]
      - [true, true, mean, 1.1]
      - {cells: [true, true, moderate, 1.0], evidence: {level: single-source, sources: [fkm-2020]}}

functions:
  effective_spectrum_factor:
    replaces: true
    title: Spectrum factor with the effective damage sum
    symbol: A_eff
    per: component
    clause: "4.4.3"
    evidence: {level: single-source, sources: [pylife]}
    parameters: {factor: "1"}
    value: factor * min(1, max(least_damage_sum, 2 / factor ** 0.25))

quantities:
  notch_class_applies:
    replaces: true
    title: The class of the effective notch stress holds
    per: component
    clause: "4.3.1"
    evidence: {level: single-source, sources: [fkm-2020]}
    cases:
      - {when: approach != 'notch', label: not a notch stress, value: "False"}
      - otherwise: not along_weld and (component not in ('principal_2', 'principal_3') or given(declared_transverse))
        note: A stress along the weld keeps its nominal class, and so do the second and third principal stress unless marked transverse.
  notch_class:
    replaces: true
    title: Class of the effective notch stress, for a radius of 1 mm
    symbol: FAT_notch
    unit: MPa
    per: component
    clause: "4.3.1"
    evidence: {level: single-source, sources: [fkm-2020]}
    conditions:
      - The notch stress comes from a model with a notch radius of 1 mm. A von Mises stress has its own, lower class declared.
    cases:
      - {when: material_family == 'steel', value: 160*MPa if component == 'shear' else 225*MPa}
      - undetermined: This edition's classes for the notch stress of aluminium are not held. Use nominal or hot-spot stress.
  shared_thickness_exponent:
    title: Thickness exponent of the joint, for all its components
    symbol: n_max
    clause: "4.3.2.2"
    evidence: policy
    safer: higher
    value: max_components(thickness_exponent)
  thickness_factor:
    replaces: true
    title: Thickness factor
    symbol: f_t
    per: component
    clause: "4.3.2.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    safer: lower
    cases:
      - {when: notch_class_applies, label: effective notch stress, value: 1}
      - {when: thickness <= 25*mm, label: up to 25 mm, value: 1, evidence: policy}
      - otherwise: (25*mm / thickness) ** shared_thickness_exponent
  class_conversion:
    title: Amplitude at the knee over the class
    symbol: f_FAT
    per: component
    clause: "4.3.2.1"
    evidence: {level: single-source, sources: [fkm-2020]}
    safer: lower
    value: 0.5 * (2e6 / knee_cycles) ** (1 / slope)
  reversed_fatigue_limit:
    replaces: true
    title: Fatigue limit of the part, fully reversed
    symbol: σ_WK
    unit: MPa
    per: component
    clause: "4.4.1"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife]}
    safer: lower
    cases:
      - {when: not welded, value: material_fatigue_limit / design_factor}
      - otherwise: fat * class_conversion * thickness_factor * surface_factor * coating_factor
        evidence: {level: single-source, sources: [fkm-2020]}
  yield_cap:
    replaces: true
    title: Upper limit of the strength by yield
    symbol: σ_BK,max
    unit: MPa
    per: component
    clause: "4.4.3"
    evidence: {level: single-source, sources: [fkm-2020]}
    safer: lower
    note: The 7th edition's limit, without the mean stress factor that it added.
    value: >-
      0.75 * component_ratio * part_yield_strength * section_factor * softening_factor * static_temperature_factor
      * (weld_factor if load_through_weld and not along_weld else 1)
  safety_factor:
    replaces: true
    title: Total safety factor for fatigue
    symbol: j
    clause: "4.5"
    evidence: {level: corroborated, sources: [altair-hyperlife, fkm-2020]}
    safer: higher
    cases:
      - {when: not casting, value: load_factor * basic_safety_factor / fatigue_temperature_factor}
      - otherwise: load_factor * (casting_factor * basic_safety_factor + brittle_addition) / fatigue_temperature_factor
        evidence: unverified

notes:
  thin_weld:
    kind: note
    when: welded and thickness < 7*mm
    clause: "4.3.2.1"
    evidence: {level: single-source, sources: [fkm-2020]}
    text: The weld's fatigue limit is confirmed for plates from 7 mm only. The 7th edition has other values for thinner ones.
