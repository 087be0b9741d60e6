# Parts without a weld: what a notch does to the fatigue limit.
inputs:
  load_type:
    option: load_type
    per: component
    title: What causes the nominal stress
    description: Without it, a normal stress counts as tension and a shear stress as transverse shear.
    type: choice
    choices: [tension, bending, shear, torsion]
  declared_notch_factor: {option: notch_factor, per: component, title: "Fatigue notch factor, as declared", symbol: "K_f,decl", minimum: 1}
  declared_stress_concentration: {option: stress_concentration, per: component, title: "Stress concentration factor, as declared", symbol: "K_t,decl", minimum: 1}
  notch_shape:
    option: notch.shape
    title: Shape of the notch
    description: "`flat-notched` has a notch on each side."
    type: choice
    choices: [round-groove, round-shoulder, flat-notched, flat-shoulder]
  notch_radius: {option: notch.radius, title: Notch radius, symbol: r, unit: mm, above: 0}
  net_size: {option: notch.net_size, title: Diameter or width at the notch, symbol: d, unit: mm, above: 0, plausible: [1, 100000]}
  gross_size: {option: notch.gross_size, title: Diameter or width beside the notch, symbol: D, unit: mm, above: 0, plausible: [1, 100000]}
  declared_gradient: {option: stress_gradient, per: component, title: "Related stress gradient, as declared", symbol: G_decl, unit: 1/mm, maximum: 100}
  amplitude_below: {option: amplitude_below_surface, per: component, title: Largest amplitude at a depth below the surface, symbol: "σ_a,below", unit: MPa, minimum: 0}
  gradient_depth: {option: depth_below_surface, per: component, title: Depth of that amplitude, symbol: Δs, unit: mm, above: 0}

tables:
  support_constants:
    title: Constants of the support factor
    clause: "Table 4.3.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife]}
    keys: [material_group]
    no_row: The guideline covers steel, cast iron and aluminium only.
    columns:
      support_offset: {title: Constant of the support factor, symbol: a_G}
      support_strength: {title: Reference strength of the support factor, symbol: b_G, unit: MPa}
    rows:
      - [[steel, fine-grain-steel, weathering-steel, case-hardening-steel, forging-steel], 0.50, 2700]
      - [[stainless-steel, austenitic-steel], 0.40, 2400]
      - [cast-steel, 0.25, 2000]
      - [nodular-iron, 0.05, 3200]
      - [[malleable-iron, grey-iron], -0.05, 3200]
      - {cells: [aluminium, 0.05, 850], evidence: {level: corroborated, sources: [pylife, eng-core]}}
      - {cells: [cast-aluminium, -0.05, 3200], evidence: {level: corroborated, sources: [pylife, eng-core]}}

  notch_constants:
    title: Constants of the stress concentration factor
    per: component
    clause: "5.2"
    evidence: {level: corroborated, sources: [pizeta-2019, eng-core]}
    keys: [notch_shape, nominal_load]
    no_row: >-
      No formula covers this notch under this load. Check the component's `load_type`, or declare its
      `stress_concentration` or `notch_factor`.
    columns:
      notch_depth_term: {title: Constant of the depth term, symbol: A}
      notch_section_term: {title: Constant of the section term, symbol: B}
      notch_step_term: {title: Constant of the step term, symbol: C}
      notch_step_exponent: {title: Exponent of the step term, symbol: z}
    rows:
      - [round-groove, tension, 0.22, 1.37, 0, 0]
      - [round-groove, bending, 0.20, 2.75, 0, 0]
      - [round-groove, torsion, 0.70, 10.3, 0, 0]
      - [round-shoulder, tension, 0.62, 3.5, 0, 0]
      - [round-shoulder, bending, 0.62, 5.8, 0.2, 3]
      - [round-shoulder, torsion, 3.4, 19, 1, 2]
      - {cells: [flat-notched, tension, 0.22, 0.85, 0, 0], evidence: {level: single-source, sources: [pizeta-2019]}}
      - {cells: [flat-notched, bending, 0.20, 2.1, 0, 0], evidence: {level: single-source, sources: [pizeta-2019]}}
      - {cells: [flat-shoulder, tension, 0.50, 2.5, 0, 0], evidence: {level: single-source, sources: [pizeta-2019]}}
      - {cells: [flat-shoulder, bending, 0.50, 6.0, 0, 0], evidence: {level: single-source, sources: [pizeta-2019]}}

functions:
  stieler:
    title: Support factor after Stieler
    symbol: n
    per: component
    clause: "4.3.1.3.1"
    evidence: {level: corroborated, sources: [pylife, eng-core, local-script]}
    parameters: {gradient: 1/mm}
    cases:
      - {when: gradient <= 0, value: 1, evidence: policy}
      - {when: gradient <= 0.1/mm, value: 1 + gradient * mm * 10 ** (0.5 - support_exponent)}
      - {when: gradient <= 1/mm, value: 1 + (gradient * mm) ** 0.5 * 10 ** -support_exponent}
      - {when: gradient <= 100/mm, value: 1 + (gradient * mm) ** 0.25 * 10 ** -support_exponent}
      - undetermined: The support factor ends at a stress gradient of 100 per mm.

quantities:
  support_exponent:
    title: Exponent of the support factor
    symbol: e
    per: component
    clause: "4.3.1.3.1"
    evidence: {level: corroborated, sources: [pylife, eng-core, local-script]}
    cases:
      - when: component == 'shear'
        label: shear
        value: support_offset + shear_ratio * part_tensile_strength / support_strength
        evidence: {level: single-source, sources: [pylife]}
      - {otherwise: support_offset + part_tensile_strength / support_strength, label: normal stress}

  stress_gradient:
    title: Related stress gradient
    symbol: G
    unit: 1/mm
    per: component
    clause: "4.3.1.3.3"
    evidence: {level: single-source, sources: [pizeta-2019]}
    safer: lower
    cases:
      - {when: component == 'principal_3', label: normal to the surface, value: 0}
      - when: given(declared_gradient)
        label: declared by the submitter
        value: declared_gradient
        assumption: The stress gradient {declared_gradient} is the submitter's, and is not checked.
      - when: (given(amplitude_below) or given(gradient_depth)) and varies
        value: (1 - amplitude_below / peak_amplitude) / gradient_depth
      - otherwise: 0
        evidence: policy
        assumption: No stress gradient is given, so the support effect is not credited.
  support_factor:
    title: Support factor
    symbol: n
    per: component
    clause: "4.3.1.3"
    evidence: {level: corroborated, sources: [pylife, eng-core, local-script]}
    safer: lower
    value: stieler(stress_gradient)

  nominal_load:
    title: What causes the nominal stress
    per: component
    clause: "2.1"
    evidence: policy
    cases:
      - {when: given(load_type), value: load_type}
      - {when: component == 'shear', value: "'shear'"}
      - otherwise: "'tension'"
  notch_depth:
    title: Depth of the notch
    symbol: t
    unit: mm
    clause: "5.2"
    evidence: derived
    cases:
      - {when: gross_size > net_size, value: (gross_size - net_size) / 2}
      - undetermined: The gross size of the notch, {gross_size}, must exceed its net size, {net_size}.
  shape_concentration:
    title: Stress concentration factor of the notch described
    symbol: K_t,shape
    per: component
    clause: "5.2"
    evidence: {level: corroborated, sources: [pizeta-2019, eng-core]}
    safer: higher
    value: >-
      1 + 1 / sqrt(notch_depth_term * notch_radius / notch_depth
      + 2 * notch_section_term * notch_radius / net_size * (1 + 2 * notch_radius / net_size) ** 2
      + notch_step_term * (notch_radius / notch_depth) ** notch_step_exponent * net_size / gross_size)
  stress_concentration:
    title: Stress concentration factor
    symbol: K_t
    per: component
    clause: "5.2"
    evidence: policy
    safer: higher
    cases:
      - {when: not given(declared_stress_concentration), label: from the notch's shape, value: shape_concentration}
      - when: known(shape_concentration)
        label: the higher of declared and computed
        value: max(declared_stress_concentration, shape_concentration)
      - {otherwise: declared_stress_concentration, label: declared by the submitter}
  shallow_notch_term:
    title: Addition for a shallow notch
    symbol: φ
    clause: "Table 2.3.3"
    evidence: {level: single-source, sources: [eng-core]}
    cases:
      - {when: notch_depth / net_size <= 0.25, value: 1 / (4 * sqrt(notch_depth / notch_radius) + 2)}
      - otherwise: 0
  notch_gradient:
    title: Stress gradient from the notch
    symbol: G_r
    unit: 1/mm
    per: component
    clause: "Table 2.3.3"
    evidence: {level: single-source, sources: [eng-core]}
    safer: lower
    cases:
      - {when: "component == 'shear' and notch_shape in ('round-groove', 'flat-notched')", value: 1 / notch_radius}
      - {when: component == 'shear', value: 1.15 / notch_radius}
      - {when: notch_shape == 'round-groove', value: 2 * (1 + shallow_notch_term) / notch_radius}
      - {when: notch_shape == 'round-shoulder', value: 2.3 * (1 + shallow_notch_term) / notch_radius}
      - {when: notch_shape == 'flat-notched', value: 2 * (1 + shallow_notch_term) / notch_radius, evidence: unverified}
      - {otherwise: 2.3 * (1 + shallow_notch_term) / notch_radius, evidence: unverified}
  notch_support:
    title: Support factor from the notch
    symbol: n_r
    per: component
    clause: "2.3.2"
    evidence: {level: single-source, sources: [eng-core]}
    safer: lower
    value: min(stieler(notch_gradient), stress_concentration)
  shape_notch_factor:
    title: Fatigue notch factor of the notch described
    symbol: K_f,shape
    per: component
    clause: "2.3.2"
    evidence: unverified
    safer: higher
    cases:
      - {when: "nominal_load in ('tension', 'shear')", value: stress_concentration / notch_support}
      - otherwise: stress_concentration / (notch_support * stieler(2 / net_size))
  notch_factor:
    title: Fatigue notch factor
    symbol: K_f
    per: component
    clause: "2.3.2"
    evidence: policy
    safer: higher
    cases:
      - when: given(declared_notch_factor) and given(notch_shape) and known(shape_notch_factor)
        label: the higher of declared and computed
        value: max(declared_notch_factor, shape_notch_factor)
      - when: given(declared_notch_factor)
        label: declared by the submitter
        value: declared_notch_factor
        assumption: The fatigue notch factor {declared_notch_factor} is the submitter's, and is not checked.
      - {when: given(notch_shape), label: from the notch's shape, value: shape_notch_factor}
      - when: given(declared_stress_concentration)
        value: declared_stress_concentration
        assumption: The notch's shape is not given, so the support effect is not credited.
      - undetermined: >-
          Nominal stress needs the notch. Describe it under `fkm.notch`, or declare `fkm.{component}.notch_factor`
          (1 if there is no notch).

checks:
  input.load_type:
    title: The load type fits the component
    per: component
    clause: "2.1"
    evidence: derived
    applies: given(load_type)
    require: (component == 'shear') == (load_type in ('shear', 'torsion'))
    otherwise: refuse
    blame: load_type
    reason: A shear stress comes from `shear` or `torsion`, and a normal stress from `tension` or `bending`.
  scope.notch_factor:
    title: A declared notch factor is used
    per: component
    clause: "2.3.2"
    evidence: policy
    applies: >-
      given(declared_notch_factor) and declared_notch_factor > 1
      or given(declared_stress_concentration) and declared_stress_concentration > 1
    require: not welded and approach == 'nominal'
    otherwise: undetermined
    reason: >-
      A `notch_factor` or `stress_concentration` goes only with nominal stress away from a weld. Here the stress must
      include it: multiply the stress by it if need be, and leave it out.
