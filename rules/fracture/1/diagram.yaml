inputs:
  stress_factor: {option: partial_factors.stress, title: Partial factor on the primary stress in the diagram, description: There is no default; the diagram holds no safety of its own., symbol: γ_σ, minimum: 1}
  toughness_factor: {option: partial_factors.toughness, title: Partial factor on the toughness, symbol: γ_K, minimum: 1}
  given_secondary_membrane: {option: secondary_stress.membrane, title: "Secondary membrane stress, as given", description: Residual and thermal stress., symbol: "Q_m,given", unit: MPa, plausible: [-3500, 3500]}
  given_secondary_bending: {option: secondary_stress.bending, title: "Secondary bending stress, as given", symbol: "Q_b,given", unit: MPa, plausible: [-3500, 3500]}
  yielding:
    option: yielding
    title: How the metal yields
    description: S235 to S460 usually have a plateau. With `either`, the lower curve counts.
    type: choice
    choices: [continuous, plateau, either]
    default: either
    clause: "4.2"
    evidence: policy
  restraint:
    option: bending_restraint
    title: Restraint of the plate's ends against bending
    type: choice
    choices: [normal, pinned]
    default: pinned
    clause: "4.2"
    evidence: policy
  given_reference_stress:
    option: reference_stress
    title: Reference stress, as given
    description: For corner and tabulated cracks; at the highest load and the largest size, before the partial factor.
    symbol: σ_ref,given
    unit: MPa
    above: 0
    plausible: [1, 10000]

quantities:
  highest_stress:
    title: Highest stress of the whole life
    symbol: σ_max
    unit: MPa
    per: component
    clause: "4.1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    safer: higher
    cases:
      - {when: not given(extreme_max), value: max(stress_max)}
      - {when: all(known(stress_mean)), value: "max(max(stress_max), extreme_max)"}
      - otherwise: extreme_max
  lowest_stress:
    title: Lowest stress of the whole life
    symbol: σ_min
    unit: MPa
    per: component
    clause: "5"
    evidence: derived
    cases:
      - {when: not given(extreme_min), value: min(stress_min)}
      - {when: all(known(stress_mean)), value: "min(min(stress_min), extreme_min)"}
      - otherwise: extreme_min
  primary_stress:
    title: Primary stress at the surface, with its partial factor
    symbol: P
    unit: MPa
    per: component
    clause: "4.2"
    evidence: policy
    cases:
      - {when: highest_stress > 0, value: stress_factor * highest_stress}
      - undetermined: The diagram needs a primary stress that opens the crack, and the highest is {highest_stress}.
  secondary_membrane:
    title: Secondary membrane stress
    symbol: Q_m
    unit: MPa
    clause: "4.2"
    evidence: policy
    safer: higher
    cases:
      - when: given(given_secondary_membrane)
        value: given_secondary_membrane
        conditions: ["The secondary stress given is shown by measurement or by a record of stress relief, and lasts through the service life."]
      - {when: welded, value: highest_yield, evidence: unverified, assumption: The weld's residual stress equals the yield strength.}
      - {otherwise: 0, conditions: [The unwelded part has no residual or thermal stress at the crack.]}
  secondary_bending:
    title: Secondary bending stress
    symbol: Q_b
    unit: MPa
    clause: "4.2"
    evidence: policy
    cases:
      - when: given(given_secondary_bending)
        value: given_secondary_bending
        conditions: ["The secondary bending stress given is shown by measurement or analysis, and lasts through the service life."]
      - otherwise: 0
  design_toughness:
    title: Toughness with its partial factor
    symbol: K_mat,d
    unit: MPa√m
    clause: "4.2"
    evidence: policy
    safer: lower
    value: toughness / toughness_factor
  cut_off:
    title: Load ratio at plastic collapse
    symbol: L_r,max
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    safer: lower
    cases:
      - {when: tensile_strength > yield_strength, value: (yield_strength + tensile_strength) / (2 * yield_strength)}
      - undetermined: The diagram needs a tensile strength above the yield strength.
  knee_constant:
    title: Constant of the curve for continuous yielding
    symbol: μ
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    value: min(0.001 * elastic_modulus / yield_strength, 0.6)
  hardening:
    title: Strain-hardening exponent
    symbol: N
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    value: 0.3 * (1 - yield_strength / tensile_strength)
  plateau_ratio:
    title: Strain at the end of the plateau over the yield strain
    symbol: λ
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, public-code]}
    cases:
      - {when: yield_strength < 946*MPa, value: 1 + elastic_modulus * 0.0375 * (1 - 0.001 * yield_strength / MPa) / yield_strength}
      - undetermined: "The curve for a yield plateau ends at 946 MPa. State fracture.yielding: continuous."

  initial.reference_stress:
    title: Reference stress of the initial crack
    symbol: σ_ref
    unit: MPa
    per: component
    clause: "4.2"
    evidence: derived
    safer: higher
    value: reference_stress(checked_size, initial_length)
  uncracked_reference:
    title: Reference stress without a crack
    symbol: σ_ref,0
    unit: MPa
    per: component
    clause: "4.2"
    evidence: derived
    value: highest_stress * through_reference(0)
  initial.load_ratio:
    title: Load ratio of the initial crack
    symbol: L_r
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    safer: higher
    value: initial.reference_stress / yield_strength
  initial.limit:
    title: Fracture ratio that the diagram allows
    symbol: f(L_r)
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    report: true
    safer: lower
    value: diagram(initial.load_ratio)
  deepest.primary:
    title: Primary stress intensity at the deepest point
    symbol: K_p,a
    unit: MPa√m
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    safer: higher
    value: primary_stress * unit_intensity(checked_size, initial_length, 90*deg)
  deepest.secondary:
    title: Secondary stress intensity at the deepest point
    symbol: K_s,a
    unit: MPa√m
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    safer: higher
    value: secondary_intensity(checked_size, initial_length, 90*deg)
  deepest.interaction:
    title: Plasticity correction at the deepest point
    symbol: ρ_a
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    safer: higher
    value: interaction(deepest.primary, deepest.secondary, initial.load_ratio)
  deepest.fracture_ratio:
    title: Fracture ratio at the deepest point
    symbol: K_r,a
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    safer: higher
    value: (deepest.primary + deepest.secondary) / design_toughness + deepest.interaction
  surface.primary:
    title: Primary stress intensity at the surface
    symbol: K_p,c
    unit: MPa√m
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    applies: elliptical
    safer: higher
    value: primary_stress * unit_intensity(checked_size, initial_length, 0*deg)
  surface.secondary:
    title: Secondary stress intensity at the surface
    symbol: K_s,c
    unit: MPa√m
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    applies: elliptical
    safer: higher
    value: secondary_intensity(checked_size, initial_length, 0*deg)
  surface.interaction:
    title: Plasticity correction at the surface
    symbol: ρ_c
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    applies: elliptical
    safer: higher
    value: interaction(surface.primary, surface.secondary, initial.load_ratio)
  surface.fracture_ratio:
    title: Fracture ratio at the surface
    symbol: K_r,c
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    applies: elliptical
    safer: higher
    value: (surface.primary + surface.secondary) / design_toughness + surface.interaction
  initial.fracture_ratio:
    title: Fracture ratio of the initial crack
    symbol: K_r
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    safer: higher
    cases:
      - {when: elliptical, value: "max(deepest.fracture_ratio, surface.fracture_ratio)"}
      - otherwise: deepest.fracture_ratio
  plastic_zone:
    title: Radius of the plastic zone at the deepest point
    symbol: r_p
    unit: mm
    per: component
    clause: "5"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    report: true
    value: (highest_stress * unit_intensity(checked_size, initial_length, 90*deg) / yield_strength)**2 / (2 * pi)

checks:
  collapse:
    title: The initial crack leaves enough section
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    require: initial.load_ratio < cut_off
    reason: "The section collapses: the load ratio is {initial.load_ratio}, and the diagram ends at {cut_off}."
  fracture:
    title: The initial crack lies inside the diagram
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    applies: initial.load_ratio < cut_off
    utilisation: initial.fracture_ratio / initial.limit
    reason: The fracture ratio is {initial.fracture_ratio}, and the diagram allows {initial.limit}.
  scope.reference_stress:
    title: The reference stress given is at least that of the uncracked section
    per: component
    clause: "4.2"
    evidence: derived
    applies: given(given_reference_stress) and approach == 'nominal'
    require: given_reference_stress >= uncracked_reference
    otherwise: undetermined
    reason: >-
      The reference stress of {given_reference_stress} is below the {uncracked_reference} that the nominal stress causes without
      any crack. If loading.normal is a peak stress, state approach: local.

notes:
  large_secondary_stress:
    kind: note
    when: >-
      normal.loaded and (normal.deepest.secondary * normal.initial.load_ratio > 4 * normal.deepest.primary
      or elliptical and normal.surface.secondary * normal.initial.load_ratio > 4 * normal.surface.primary)
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    text: The secondary stress is so large against the primary that the plasticity correction is uncertain (χ is above 4).

plots:
  failure_assessment:
    title: Failure assessment diagram
    per: component
    x: {label: Load ratio, scale: linear, start: 0}
    y: {label: Fracture ratio, scale: linear, start: 0}
    series:
      - label: Limit
        style: line
        over: {name: ratio, start: 0, end: cut_off, scale: linear, corners: [0.9999, 1, 0.9999 * cut_off]}
        x: ratio
        y: diagram(ratio)
      - {label: Initial crack, style: points, x: initial.load_ratio, y: initial.fracture_ratio}
      - label: Crack at the end of its life
        style: points
        x: reference_stress(final_size, final_length) / yield_strength
        y: highest_fracture_ratio(final_size, final_length, reference_stress(final_size, final_length) / yield_strength)
