functions:
  continuous_curve:
    title: Curve for continuous yielding, up to yield
    symbol: f_c
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {ratio: "1"}
    value: (1 + ratio**2 / 2)**-0.5 * (0.3 + 0.7 * exp(-knee_constant * ratio**6))
  beyond_yield:
    title: Fall of the curve beyond yield
    symbol: f_N
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {ratio: "1"}
    value: ratio ** ((hardening - 1) / (2 * hardening))
  continuous_diagram:
    title: Diagram for continuous yielding
    symbol: f_cont
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {ratio: "1"}
    cases:
      - {when: ratio <= 1, value: continuous_curve(ratio)}
      - otherwise: continuous_curve(1) * beyond_yield(ratio)
  plateau_diagram:
    title: Diagram with a yield plateau
    symbol: f_plat
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, public-code]}
    parameters: {ratio: "1"}
    cases:
      - {when: ratio < 1, value: (1 + ratio**2 / 2)**-0.5}
      - otherwise: (plateau_ratio + 1 / (2 * plateau_ratio))**-0.5 * beyond_yield(ratio)
  diagram:
    title: Failure assessment diagram
    symbol: f
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {ratio: "1"}
    cases:
      - {when: ratio >= cut_off, value: 0}
      - {when: yielding == 'continuous', value: continuous_diagram(ratio)}
      - {when: yielding == 'plateau', value: plateau_diagram(ratio)}
      - {otherwise: "min(continuous_diagram(ratio), plateau_diagram(ratio))", evidence: policy}

  through_reference:
    title: Reference stress over primary stress, for a crack through the thickness
    symbol: r_t
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, public-code]}
    parameters: {alpha: "1"}
    value: (bending_share + sqrt(bending_share**2 + 9 * (1 - bending_share)**2)) / (3 * (1 - alpha))
  ligament_bending:
    title: Bending of the ligament over primary stress
    symbol: β_lig
    clause: "4.2"
    evidence: {level: single-source, sources: [critflaw]}
    parameters: {alpha: "1"}
    cases:
      - {when: restraint == 'pinned', value: bending_share + 3 * (1 - bending_share) * alpha}
      - otherwise: bending_share
  surface_reference:
    title: Reference stress over primary stress, for a crack part of the way through
    symbol: r_s
    clause: "4.2"
    evidence: {level: single-source, sources: [critflaw]}
    parameters: {alpha: "1"}
    value: (ligament_bending(alpha) + sqrt(ligament_bending(alpha)**2 + 9 * (1 - bending_share)**2 * (1 - alpha)**2)) / (3 * (1 - alpha)**2)
  cracked_share:
    title: Share of the section that a surface crack takes
    symbol: α
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {a: mm, c: mm}
    cases:
      - {when: width >= 2 * (c + thickness), value: (a / thickness) / (1 + thickness / c)}
      - otherwise: (a / thickness) * (2 * c / width)
  reference_stress:
    title: Reference stress
    symbol: σ_ref
    unit: MPa
    per: component
    clause: "4.2"
    evidence: derived
    parameters: {a: mm, c: mm}
    cases:
      - {when: shape == 'through', value: primary_stress * through_reference(2 * a / width)}
      - {when: bent_in_plane, value: primary_stress * surface_reference(a / width)}
      - {when: shape == 'edge', value: primary_stress * through_reference(a / width), evidence: {level: single-source, sources: [public-code]}}
      - {when: shape == 'surface', value: "primary_stress * surface_reference(cracked_share(a, c))"}
      - when: shape == 'corner' and not given(allowed_size)
        undetermined: A corner crack has no confirmed reference stress. Give fracture.crack.allowed_size, and fracture.reference_stress for a crack of that size.
      - otherwise: stress_factor * given_reference_stress
        evidence: policy
        conditions: ["The reference stress given holds at the highest load, for the largest crack that is assessed."]

  secondary_intensity:
    title: Stress intensity from secondary stress
    symbol: K_s
    unit: MPa√m
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {a: mm, c: mm, phi: deg}
    cases:
      - when: elliptical
        value: max(secondary_membrane + bending_factor(a, c, phi) * secondary_bending, 0*MPa) * ellipse_factor(a, c, phi) * sqrt(pi * a)
      - otherwise: max(secondary_membrane + abs(secondary_bending), 0*MPa) * tension_factor(a) * sqrt(pi * a)
        evidence: policy
        note: The factor for the finite width is kept, and bending counts on its worse face.
  full_interaction:
    title: Plasticity correction at low load
    symbol: ρ_1
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {chi: "1"}
    cases:
      - {when: chi < 5.2, value: 0.1 * chi**0.714 - 0.007 * chi**2 + 0.00003 * chi**5}
      - otherwise: 0.25
  interaction:
    title: Plasticity correction for secondary stress
    symbol: ρ
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {primary: MPa√m, secondary: MPa√m, ratio: "1"}
    cases:
      - {when: secondary == 0, value: 0}
      - when: primary <= 0
        undetermined: The primary stress closes a point of the crack that the secondary stress opens, which the diagram does not cover.
      - {when: ratio <= 0.8, value: full_interaction(secondary * ratio / primary)}
      - {when: ratio < 1.05, value: 4 * full_interaction(secondary * ratio / primary) * (1.05 - ratio)}
      - otherwise: 0
  combined_ratio:
    title: Fracture ratio from both stress intensities
    symbol: K_r
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {primary: MPa√m, secondary: MPa√m, ratio: "1"}
    value: (primary + secondary) / design_toughness + interaction(primary, secondary, ratio)
  fracture_ratio:
    title: Fracture ratio at a point of the front
    symbol: K_r
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {a: mm, c: mm, phi: deg, ratio: "1"}
    value: combined_ratio(primary_stress * unit_intensity(a, c, phi), secondary_intensity(a, c, phi), ratio)
  highest_fracture_ratio:
    title: Fracture ratio at the worse end of the front
    symbol: K_r
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {a: mm, c: mm, ratio: "1"}
    value: max(fracture_ratio(a, c, 90*deg, ratio), fracture_ratio(a, c, 0*deg, ratio))
  acceptable:
    title: The crack lies inside the diagram, which is 0 from the load ratio at collapse on
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    parameters: {a: mm, c: mm, ratio: "1"}
    value: highest_fracture_ratio(a, c, ratio) < diagram(ratio)
  below_toughness:
    title: The stress intensity at the highest stress is below the toughness
    per: component
    clause: "4.1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    parameters: {a: mm, c: mm}
    value: highest_stress * max(unit_intensity(a, c, 90*deg), unit_intensity(a, c, 0*deg)) < toughness
