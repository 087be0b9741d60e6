# Utilisations are combined, never stresses or damage sums. One pair of formulas serves the bar (y = z = 0), the plane
# (z = 0) and principal stresses (t = 0). There is no factor 3 on t², since the shear strength holds it already.
inputs:
  proportional:
    option: proportional
    title: The components rise and fall in step
    clause: "4.6.2"
    evidence: policy
    description: True if one load causes them all. Otherwise their utilisations are added.
    type: flag
    default: false
  phase:
    option: phase
    per: component
    title: How this stress moves when the first normal stress rises
    description: For `parallel`, `principal_2` and `principal_3`. Without it, the worse of the two is taken.
    type: choice
    choices: [in-phase, opposed]

tables:
  axes:
    title: Place of the component in the combination
    per: component
    clause: "4.6.2"
    evidence: derived
    keys: [component]
    columns:
      axis: {title: Place in the combination, type: text}
    rows:
      - [[normal, principal_1], x]
      - [[parallel, principal_2], y]
      - [principal_3, z]
      - [shear, t]

functions:
  normal_stress_rule:
    title: Utilisation by the largest normal stress
    symbol: a_NH
    clause: "4.6.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    parameters: {x: "1", y: "1", z: "1", t: "1"}
    value: max((abs(x + y) + sqrt((x - y) ** 2 + 4 * t ** 2)) / 2, abs(z))
  distortion_rule:
    title: Utilisation by the distortion energy
    symbol: a_GH
    clause: "4.6.2"
    evidence: unverified
    parameters: {x: "1", y: "1", z: "1", t: "1"}
    cases:
      - {when: y == 0 and z == 0, label: bar, value: sqrt(x ** 2 + t ** 2), evidence: {level: corroborated, sources: [festigkeitsnachweis, eng-core, fkm-2020]}}
      - otherwise: sqrt(((x - y) ** 2 + (y - z) ** 2 + (z - x) ** 2) / 2 + t ** 2)
  blend:
    title: Combined utilisation for one choice of signs
    symbol: a_v
    clause: "4.6.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    parameters: {x: "1", y: "1", z: "1", t: "1"}
    cases:
      - {when: welded, label: weld, value: "normal_stress_rule(x, y, z, t)"}
      - otherwise: brittleness * normal_stress_rule(x, y, z, t) + (1 - brittleness) * distortion_rule(x, y, z, t)
  combination:
    title: Combined utilisation
    symbol: a_v
    clause: "4.6.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    parameters: {x: "1", y: "1", z: "1", t: "1"}
    cases:
      - {when: not proportional, label: not proportional, value: x + y + z + t}
      - label: proportional, with the worst signs that are possible
        otherwise: >-
          max(blend(x, y_high_sign * y, z_high_sign * z, t), blend(x, y_low_sign * y, z_high_sign * z, t),
          blend(x, y_high_sign * y, z_low_sign * z, t), blend(x, y_low_sign * y, z_low_sign * z, t))

quantities:
  several_components:
    title: More than one component is loaded
    clause: "loading"
    evidence: derived
    value: sum_components(1) > 1
  brittleness:
    title: Weight of the normal stress rule
    symbol: q
    clause: "Table 4.6.1"
    evidence: {level: single-source, sources: [fkm-2020]}
    cases:
      - {when: material_group == 'aluminium' and elongation < 6*percent, value: 0.5}
      - {when: material_family == 'steel' or material_group == 'aluminium', value: 0}
      - otherwise: (sqrt(3) - 1 / shear_ratio) / (sqrt(3) - 1)
  in_phase:
    title: The stress is known to rise with the first
    per: component
    clause: "4.6.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    value: given(phase) and phase == 'in-phase' and proportional
  opposed:
    title: The stress is known to fall as the first rises
    per: component
    clause: "4.6.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    value: given(phase) and phase == 'opposed' and proportional
  y_high_sign:
    title: Highest possible sign of the second normal stress
    symbol: s_y,max
    clause: "4.6.2"
    evidence: policy
    value: -1 if any_component(axis == 'y' and opposed) else 1
  y_low_sign:
    title: Lowest possible sign of the second normal stress
    symbol: s_y,min
    clause: "4.6.2"
    evidence: policy
    value: 1 if any_component(axis == 'y' and in_phase) else -1
  z_high_sign:
    title: Highest possible sign of the third normal stress
    symbol: s_z,max
    clause: "4.6.2"
    evidence: policy
    value: -1 if any_component(axis == 'z' and opposed) else 1
  z_low_sign:
    title: Lowest possible sign of the third normal stress
    symbol: s_z,min
    clause: "4.6.2"
    evidence: policy
    value: 1 if any_component(axis == 'z' and in_phase) else -1

  combined.utilisation:
    title: Combined fatigue utilisation
    symbol: a_v
    clause: "4.6.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    applies: several_components
    safer: higher
    report: true
    value: >-
      combination(sum_components(utilisation if axis == 'x' else 0), sum_components(utilisation if axis == 'y' else 0),
      sum_components(utilisation if axis == 'z' else 0), sum_components(utilisation if axis == 't' else 0))
  combined.unlimited_life_utilisation:
    title: Combined utilisation for unlimited life
    symbol: a_v,∞
    clause: "4.6.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    applies: several_components
    safer: higher
    report: true
    value: >-
      combination(sum_components(unlimited_life_utilisation if axis == 'x' else 0),
      sum_components(unlimited_life_utilisation if axis == 'y' else 0),
      sum_components(unlimited_life_utilisation if axis == 'z' else 0),
      sum_components(unlimited_life_utilisation if axis == 't' else 0))

checks:
  combined.fatigue:
    title: Fatigue under all components
    clause: "4.6.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    applies: several_components and (not any_component(few_cycles) or unlimited_life)
    utilisation: combined.utilisation
    reason: >-
      The combined utilisation exceeds 1. If one load causes all components, say so with `fkm.proportional`, and give
      the `phase` of each further normal stress.
  input.phase:
    title: The first normal stress is the reference of the phases
    per: component
    clause: "4.6.2"
    evidence: policy
    applies: given(phase) and axis == 'x'
    require: phase == 'in-phase'
    otherwise: refuse
    blame: phase
    reason: Phases are measured against this stress. Mark the other components as `opposed` instead.
