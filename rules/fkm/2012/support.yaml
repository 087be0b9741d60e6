# Parts without a weld: what the 6th edition changed or added.
inputs:
  support_model:
    option: support_model
    title: Model of the support factor under local stress
    clause: "4.3.1.3"
    evidence: policy
    type: choice
    choices: [stieler, material-mechanics]
    default: stieler
  stressed_surface: {option: stressed_surface, title: Highly stressed surface, symbol: A_σ, unit: mm², above: 0, plausible: [0.1, 1e8]}
  estimate_notch_factor:
    option: estimate_notch_factor
    title: Estimate the notch factor that weighs the roughness from the stress gradient
    type: flag

tables:
  weibull_exponents:
    title: Weibull exponents
    clause: "4.3.1.3.2"
    evidence: {level: single-source, sources: [pylife]}
    keys: [material_family, casting]
    columns:
      weibull_exponent: {title: Weibull exponent, symbol: k_st}
    rows:
      - [steel, false, 30]
      - [steel, true, 15]
      - [iron, true, 10]
      - [aluminium, false, 20]
      - [aluminium, true, 10]

quantities:
  grey_iron_endurance_ratio:
    replaces: true
    title: Fatigue limit over tensile strength, grey iron
    symbol: f_W,σ,GJL
    clause: "4.2.1"
    evidence: {level: corroborated, sources: [pylife, eng-core]}
    value: 0.34
  grey_iron_shear_ratio:
    replaces: true
    title: Shear strength over normal strength, grey iron
    symbol: f_W,τ,GJL
    clause: "4.2.1"
    evidence: {level: corroborated, sources: [pylife, eng-core]}
    value: 1.0

  statistical_support:
    title: Statistical support factor
    symbol: n_st
    clause: "4.3.1.3.2"
    evidence: {level: single-source, sources: [pylife]}
    safer: lower
    conditions: ["The highly stressed surface is no larger than {stressed_surface}."]
    value: (500*mm**2 / stressed_surface) ** (1 / weibull_exponent)
  plastic_strain:
    title: Alternating plastic strain of steel at the fatigue limit
    symbol: ε_pl
    per: component
    clause: "4.3.1.3.2"
    evidence: {level: single-source, sources: [pylife]}
    cases:
      - {when: part_tensile_strength <= 630*MPa, value: 2e-4}
      - otherwise: 2e-4 * (1 - 0.375 * (part_tensile_strength / (630*MPa) - 1))
  deformation_support:
    title: Support factor from plastic deformation
    symbol: n_vm
    per: component
    clause: "4.3.1.3.2"
    evidence: {level: single-source, sources: [pylife]}
    safer: lower
    cases:
      - {when: casting, value: 1}
      - when: material_family == 'steel'
        value: >-
          sqrt(1 + 210000*MPa * plastic_strain / (endurance_ratio * part_tensile_strength)
          * statistical_support ** (1 / 0.15 - 1))
      - otherwise: >-
          sqrt(1 + 70000*MPa * 1.6e-5 / (endurance_ratio * part_tensile_strength) * statistical_support ** (1 / 0.11 - 1))
  gradient_root:
    title: Root of the stress gradient
    symbol: √G
    per: component
    clause: "4.3.1.3.2"
    evidence: policy
    cases:
      - {when: stress_gradient <= 100/mm, value: "sqrt(max(0, stress_gradient * mm))"}
      - undetermined: The support factor ends at a stress gradient of 100 per mm.
  fracture_support:
    title: Support factor from fracture mechanics
    symbol: n_bm
    per: component
    clause: "4.3.1.3.2"
    evidence: {level: single-source, sources: [pylife]}
    safer: lower
    cases:
      - {when: casting and material_family != 'aluminium', value: 1}
      - otherwise: >-
          max(1, (5 + gradient_root) / (5 * deformation_support * statistical_support
          + part_tensile_strength / (680*MPa if material_family == 'steel' else 270*MPa)
          * sqrt((7.5 + gradient_root) / (1 + 0.2 * gradient_root))))
  support_factor:
    replaces: true
    title: Support factor
    symbol: n
    per: component
    clause: "4.3.1.3"
    evidence: {level: corroborated, sources: [pylife, eng-core, local-script]}
    safer: lower
    cases:
      - {when: support_model == 'stieler' or component == 'principal_3', label: after Stieler, value: stieler(stress_gradient)}
      - label: material-mechanics model
        otherwise: statistical_support * deformation_support * fracture_support
        evidence: {level: single-source, sources: [pylife]}

  substitute_radius:
    title: Notch radius that gives the stress gradient
    symbol: r
    unit: mm
    per: component
    clause: "4.3.1.2"
    evidence: {level: single-source, sources: [pylife]}
    value: (1 if component == 'shear' else 2) / stress_gradient
  substitute_wall:
    title: Substitute wall thickness
    symbol: b
    unit: mm
    clause: "4.3.1.2"
    evidence: {level: single-source, sources: [pylife]}
    value: effective_diameter / 2 if through_hardened else effective_diameter
  estimated_notch_factor:
    replaces: true
    title: Fatigue notch factor that weighs the roughness
    symbol: K_f,est
    per: component
    clause: "4.3.1.2"
    evidence: {level: single-source, sources: [pylife]}
    safer: lower
    cases:
      - {when: not given(estimate_notch_factor) or not estimate_notch_factor, value: typical_notch_factor}
      - {when: stress_gradient <= 0, value: 1}
      - otherwise: max(1, 10 ** (0.066 - 0.36 * log10(substitute_radius / substitute_wall)) / support_factor)
