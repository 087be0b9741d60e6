tables:
  static_safety_factors:
    replaces: true
    title: Basic safety factors for static strength
    clause: "Table 3.5.1"
    evidence: {level: single-source, sources: [openfkm]}
    keys: [load_probability, consequence]
    columns:
      fracture_safety_factor: {title: Safety factor against fracture, symbol: j_m}
      yield_safety_factor: {title: Safety factor against yield, symbol: j_p}
    rows:
      - [high, severe, 2.0, 1.5]
      - [high, mean, 1.85, 1.4]
      - [high, moderate, 1.75, 1.3]
      - [low, severe, 1.8, 1.35]
      - [low, mean, 1.7, 1.25]
      - [low, moderate, 1.6, 1.2]

  weld_factors:
    title: Weld factors of steel
    clause: "Table 1.3.4"
    evidence: {level: single-source, sources: [fkm-2020]}
    keys: [sound_weld, strength_class]
    no_row: The guideline has no weld factor for steel stronger than S690.
    columns:
      tabulated_weld_factor: {title: Weld factor of the grade, symbol: "α_w,tab"}
    rows:
      - [true, "<= 460", 1.0]
      - [true, "(460, 690]", 0.9]
      - {cells: [false, "<= 235", 0.95], evidence: unverified}
      - [false, "(235, 275]", 0.85]
      - {cells: [false, "(275, 355]", 0.80], evidence: unverified}
      - [false, "(355, 460]", 0.70]
      - [false, "(460, 690]", 0.55]

functions:
  signed_static_utilisation:
    replaces: true
    title: Static utilisation with the sign of the stress
    symbol: a_SK,±
    per: component
    clause: "3.6.1"
    evidence: {level: single-source, sources: [local-script]}
    parameters: {stress: MPa}
    value: stress * static_safety_factor / static_strength
  static_blend:
    replaces: true
    title: Equivalent stress over the design strength
    symbol: a_SK,v
    clause: "3.1, 3.6"
    evidence: {level: single-source, sources: [openfkm]}
    parameters: {x: "1", y: "1", z: "1", t: "1"}
    note: The shear utilisation t is turned back into a stress over the normal strength.
    cases:
      - {when: ductile, label: ductile, value: "distortion_rule(x, y, z, sqrt(3) * shear_ratio * t)"}
      - otherwise: >-
          brittleness * normal_stress_rule(x, y, z, shear_ratio * t)
          + (1 - brittleness) * distortion_rule(x, y, z, sqrt(3) * shear_ratio * t)
  triaxial:
    title: The mean of the principal stresses exceeds 4/3 of the von Mises stress
    clause: "3.6"
    evidence: unverified
    parameters: {x: "1", y: "1", z: "1"}
    value: abs(x + y + z) / 3 > 4 / 3 * distortion_rule(x, y, z, 0)

quantities:
  strength_class:
    title: Yield strength in the name of the grade
    symbol: R_e,class
    unit: MPa
    clause: "Table 1.3.4"
    evidence: policy
    cases:
      - {when: given(grade) and known(grade_nominal_yield), value: grade_nominal_yield}
      - otherwise: yield_strength
        assumption: The weld factor is that of the first grade at or above the yield strength given, {yield_strength}.
  steel_weld_factor:
    replaces: true
    title: Weld factor of steel
    symbol: α_w,steel
    clause: "Table 1.3.4"
    evidence: derived
    value: tabulated_weld_factor
  nominal_section_factor:
    replaces: true
    title: Section factor under nominal stress
    symbol: n_pl,nom
    per: component
    clause: "1.3.2"
    evidence: policy
    value: 1
    assumption: Under nominal stress this edition's plastic reserve is not credited.
  static_base_strength:
    replaces: true
    title: Strength on which the static check rests
    symbol: R
    unit: MPa
    per: component
    clause: "3.4"
    evidence: {level: single-source, sources: [local-script]}
    safer: lower
    value: part_yield_strength
  static_safety_factor:
    replaces: true
    title: Total safety factor for static strength
    symbol: j_stat
    clause: "3.5"
    evidence: {level: single-source, sources: [openfkm]}
    safer: higher
    value: >-
      load_factor * (additional_safety_factor * max(fracture_safety_factor * sized_yield_strength / sized_tensile_strength,
      yield_safety_factor) / static_temperature_factor + brittle_addition)
  additional_safety_factor:
    title: Additional safety factor
    symbol: j_z
    clause: "3.5"
    evidence: {level: single-source, sources: [openfkm]}
    safer: higher
    cases:
      - {when: welded and material_group == 'aluminium', value: 1.13, evidence: unverified}
      - otherwise: casting_factor

checks:
  scope.hydrostatic:
    title: The stress state needs no hydrostatic check
    clause: "3.6"
    evidence: policy
    applies: principal_3.loaded
    require: >-
      not (triaxial(static.x_high, static.y_high, static.z_high)
      if static.x_high + static.y_high + static.z_high >= -(static.x_low + static.y_low + static.z_low)
      else triaxial(static.x_low, static.y_low, static.z_low))
    otherwise: undetermined
    reason: The three principal stresses are so alike that the guideline asks for a hydrostatic check, which is not covered.
