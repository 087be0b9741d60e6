# Utilisations are combined, never stresses or damage sums. One pair of formulas serves the bar (y = z = 0), the plane
# (z = 0) and principal stresses (t = 0). There is no factor 3 on t², since the shear strength holds it already.
inputs:
  declared_proportional:
    option: proportional
    title: The components rise and fall in step, as declared
    description: True if one load causes them all. Without it the utilisations are added, unless the stresses are principal ones.
    type: flag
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
    cases:
      - {when: principal_stresses, label: principal stresses, value: "max(abs(x), abs(y), abs(z))", evidence: unverified}
      - {when: not welded and not parallel.loaded, label: bar, value: (abs(x) + sqrt(x ** 2 + 4 * t ** 2)) / 2, evidence: unverified}
      - {otherwise: (abs(x + y) + sqrt((x - y) ** 2 + 4 * t ** 2)) / 2, label: plane}
  distortion_rule:
    title: Utilisation by the distortion energy
    symbol: a_GH
    clause: "4.6.2"
    evidence: unverified
    parameters: {x: "1", y: "1", z: "1", t: "1"}
    cases:
      - {when: not principal_stresses and not parallel.loaded, label: bar, value: sqrt(x ** 2 + t ** 2), evidence: {level: corroborated, sources: [festigkeitsnachweis, eng-core, fkm-2020]}}
      - otherwise: sqrt(((x - y) ** 2 + (y - z) ** 2 + (z - x) ** 2) / 2 + t ** 2)
  blend:
    title: Combined utilisation for one choice of signs
    symbol: a_v
    clause: "4.6.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    parameters: {x: "1", y: "1", z: "1", t: "1"}
    cases:
      - {when: welded, label: weld, value: "normal_stress_rule(x, y, z, t)"}
      - {when: ductile, label: ductile, value: "distortion_rule(x, y, z, t)"}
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
  stated_cycles:
    title: The stress varies, with a number of cycles that was not counted from a history
    per: component
    clause: "4.6.2"
    evidence: policy
    value: varies and load_form != 'history'
  proportional:
    title: The components rise and fall in step
    clause: "4.6.2"
    evidence: policy
    cases:
      - {when: given(declared_proportional) and not declared_proportional, label: as declared, value: "False"}
      - when: not given(declared_proportional) and not principal_stresses
        label: not declared
        value: "False"
        assumption: The components are taken as independent and their utilisations are added, since fkm.proportional is not given.
      - when: >-
          max_components(required_cycles if stated_cycles else -inf)
          > 1.01 * min_components(required_cycles if stated_cycles else inf)
        label: different numbers of cycles
        value: "False"
        assumption: The components' numbers of cycles differ, so one load cannot cause them all. Their utilisations are added.
      - when: given(declared_proportional)
        label: as declared
        value: "True"
        conditions: ["One load causes all stress components, so that they rise and fall in step."]
      - label: principal stresses
        otherwise: "True"
        conditions: [The principal directions do not turn during a cycle.]
  brittleness:
    title: Weight of the normal stress rule
    symbol: q
    clause: "Table 4.6.1"
    evidence: {level: single-source, sources: [fkm-2020]}
    cases:
      - {when: material_group == 'aluminium' and elongation < 6*percent, value: 0.5}
      - {when: material_family == 'steel' or material_group == 'aluminium', value: 0}
      - otherwise: (sqrt(3) - 1 / shear_ratio) / (sqrt(3) - 1)
  ductile:
    title: The distortion energy alone counts
    clause: "Table 4.6.1"
    evidence: derived
    value: brittleness == 0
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
  combined.short_life_utilisation:
    title: Combined utilisation, for unlimited life where the cycles are too few
    symbol: a_v,scope
    clause: "0.2"
    evidence: policy
    safer: higher
    value: >-
      combination(sum_components(short_life_utilisation if axis == 'x' else 0),
      sum_components(short_life_utilisation if axis == 'y' else 0),
      sum_components(short_life_utilisation if axis == 'z' else 0),
      sum_components(short_life_utilisation if axis == 't' else 0))

checks:
  combined.fatigue:
    title: Fatigue under all components
    clause: "4.6.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    applies: several_components and (not any_component(few_cycles) or short_life_passes)
    utilisation: combined.utilisation
    reason: >-
      The combined utilisation exceeds 1. If one load causes all components, say so with `fkm.proportional`, give them
      one number of cycles, and give the `phase` of each further normal stress.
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
