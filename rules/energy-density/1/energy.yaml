inputs:
  model_radius: {option: radius, title: Radius of the toe in the stress model, description: It must be 0.8 mm., symbol: ρ, unit: mm, minimum: 0}
  given_notch_factor:
    option: notch_factor
    title: Largest principal stress at the rounded toe over the stress given
    description: "Not needed with `approach: local`."
    symbol: K_t
    minimum: 1
    plausible: [1, 50]
  second_ratio:
    option: second_stress_ratio
    title: Second principal stress over the first
    description: The first is the one of largest magnitude. Plane strain at a toe gives Poisson's ratio; pure shear gives -1.
    symbol: λ_2
    minimum: -1
    maximum: 1
  third_ratio: {option: third_stress_ratio, title: Third principal stress over the first, description: 0 on a free surface., symbol: λ_3, minimum: -1, maximum: 1, default: 0, clause: "2", evidence: derived}
  nominal_fat: {option: compare.fat, title: Class of the detail for nominal stress, symbol: FAT_nom, unit: MPa, above: 0, maximum: 160}
  compared_notch_factor: {option: compare.notch_factor, title: Notch factor for a radius of 1 mm, symbol: "K_t,1", minimum: 1, plausible: [1, 50]}

functions:
  fictitious_radius:
    title: Fictitious radius of a sharp toe in structural steel
    symbol: ρ_f
    unit: mm
    clause: "1"
    evidence: {level: single-source, sources: [energy-paper]}
    parameters: {support: "1"}
    value: support * 0.4*mm
  plane_strain:
    title: Strain normal to a plane
    symbol: ε_n
    clause: "2"
    evidence: {level: single-source, sources: [energy-paper]}
    parameters: {stress: MPa, total: MPa}
    value: ((1 + poisson_ratio) * stress - poisson_ratio * total) / elastic_modulus
  plane_energy:
    title: Energy parameter on a plane
    symbol: W
    unit: MJ/m³
    clause: "2"
    evidence: {level: single-source, sources: [energy-paper]}
    note: Positive in tension, negative in compression, and zero where stress and strain differ in sign.
    parameters: {stress: MPa, strain: "1"}
    value: stress * strain / 2 * (sign(stress) + sign(strain)) / 2
  endurance:
    title: Cycles to failure on a class's curve
    symbol: N
    clause: "3"
    evidence: {level: single-source, sources: [energy-paper]}
    parameters: {strength: MPa, stress: MPa}
    value: 2e6 * (strength / stress)**3

quantities:
  required_radius:
    title: Fictitious radius for the largest normal stress
    symbol: ρ_f
    unit: mm
    clause: "1"
    evidence: {level: single-source, sources: [energy-paper]}
    value: fictitious_radius(2)
  von_mises_radius: {title: Fictitious radius for the von Mises stress, symbol: "ρ_f,v", unit: mm, clause: "1", evidence: {level: single-source, sources: [energy-paper]}, value: fictitious_radius(2.5)}
  round_radius: {title: Fictitious radius for a round section, symbol: "ρ_f,r", unit: mm, clause: "1", evidence: derived, value: fictitious_radius(1)}
  notch_factor:
    title: Notch factor
    symbol: K_t
    clause: "1"
    evidence: policy
    cases:
      - when: model_radius != required_radius
        undetermined: >-
          The energy model needs stresses for a toe radius of {required_radius}, not {model_radius}. Other methods use
          {von_mises_radius} (effective notch stress) or {round_radius} (round sections); a larger radius is unsafe here.
      - when: approach == 'notch'
        undetermined: "A notch stress belongs to a radius of 1 mm. Give the stress for 0.8 mm with approach: local, or the nominal stress with a notch factor."
      - {when: approach == 'local' and not given(given_notch_factor), value: 1}
      - otherwise: given_notch_factor
  given_range:
    title: Stress range given
    symbol: Δσ
    unit: MPa
    per: component
    clause: "1"
    evidence: {level: single-source, sources: [energy-paper]}
    conditions: ["The loading is proportional, and the toe stays elastic."]
    cases:
      - when: not constant_amplitude or max(abs(stress_mean)) > 0
        undetermined: The energy model is for fully reversed loading of constant amplitude only.
      - when: material_group not in ('steel', 'fine-grain-steel', 'weathering-steel') or not welded or crack_site != 'toe' or treatment != 'as-welded'
        undetermined: The energy model is for cracks at an untreated weld toe in structural steel.
      - when: thickness < 5*mm
        undetermined: The energy model needs a plate at least 5 mm thick, not {thickness}.
      - otherwise: max(stress_range)
  first_amplitude:
    title: Amplitude of the first principal stress at the toe
    symbol: σ_1,a
    unit: MPa
    per: component
    clause: "2"
    evidence: derived
    value: notch_factor * given_range / 2
  stress_sum:
    title: Sum of the principal stress amplitudes
    symbol: σ_kk,a
    unit: MPa
    per: component
    clause: "2"
    evidence: derived
    value: first_amplitude * (1 + second_ratio + third_ratio)
  energy:
    title: Energy parameter on the critical plane, normal to the first principal stress
    symbol: W_a
    unit: MJ/m³
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [energy-paper]}
    safer: higher
    value: plane_energy(first_amplitude, plane_strain(first_amplitude, stress_sum))
  second_strain:
    title: Strain along the second principal stress
    symbol: ε_2,a
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [energy-paper]}
    value: plane_strain(second_ratio * first_amplitude, stress_sum)
  second_energy:
    title: Energy parameter on the second principal plane, for comparison
    symbol: W_2
    unit: MJ/m³
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [energy-paper]}
    report: true
    value: plane_energy(second_ratio * first_amplitude, second_strain)
  equivalent_amplitude:
    title: Uniaxial stress amplitude of the same energy
    symbol: σ_eq,a
    unit: MPa
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [energy-paper]}
    safer: higher
    value: sqrt(2 * elastic_modulus * energy)
  fat: {title: Class for the stress at a rounded toe, symbol: FAT, unit: MPa, per: component, clause: "2", evidence: {level: single-source, sources: [energy-paper]}, safer: lower, value: 225}
  life:
    title: Life by the energy model
    symbol: N_W
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [energy-paper]}
    report: true
    safer: lower
    value: endurance(fat, 2 * equivalent_amplitude)
  damage:
    title: Service cycles over the life
    symbol: D
    per: component
    clause: "2"
    evidence: derived
    report: true
    safer: higher
    value: cycles / life
  utilisation:
    title: Equivalent stress over the strength at the service cycles
    symbol: U
    per: component
    clause: "2"
    evidence: derived
    safer: higher
    value: damage ** (1/3)
  nominal_life:
    title: Life by nominal stress, without any partial or size factor
    symbol: N_nom
    per: component
    clause: "3"
    evidence: {level: single-source, sources: [energy-paper]}
    applies: given(nominal_fat) and approach == 'nominal'
    report: true
    value: endurance(nominal_fat, given_range)
  notch_life:
    title: Life by effective notch stress, without any partial factor
    symbol: N_notch
    per: component
    clause: "3"
    evidence: {level: single-source, sources: [energy-paper]}
    applies: given(compared_notch_factor) and approach == 'nominal'
    report: true
    value: endurance(fat, compared_notch_factor * given_range)

checks:
  energy_life:
    title: Fatigue by the energy model
    per: component
    clause: "2"
    evidence: {level: single-source, sources: [energy-paper]}
    utilisation: utilisation
    reason: The energy model gives {life} cycles, fewer than the {cycles} service cycles.

notes:
  research_model:
    kind: note
    clause: "1"
    evidence: {level: single-source, sources: [energy-paper]}
    text: This is a research proposal, supported by four specimens of one joint. It is shown for comparison and decides no verdict.
  beyond_knee:
    kind: note
    when: normal.loaded and (normal.life > 1e7 or normal.nominal_life > 1e7 or normal.notch_life > 1e7)
    clause: "2"
    evidence: {level: single-source, sources: [energy-paper]}
    text: A life shown here lies beyond the knee at 10⁷ cycles, where the line is merely extended.

plots:
  comparison:
    title: Life by the energy model, beside nominal and notch stress
    per: component
    x: {label: Cycles, scale: log, start: 1e4, end: 1e7}
    y: {label: Stress range given, unit: MPa, scale: log}
    series:
      - {label: Energy model, style: line, over: {name: n, start: 1e4, end: 1e7, scale: log}, x: n, y: given_range * (life / n) ** (1/3)}
      - {label: Nominal stress, style: dashed, over: {name: n, start: 1e4, end: 1e7, scale: log}, x: n, y: given_range * (nominal_life / n) ** (1/3)}
      - {label: Notch stress, style: dashed, over: {name: n, start: 1e4, end: 1e7, scale: log}, x: n, y: given_range * (notch_life / n) ** (1/3)}
      - {label: Service, style: points, x: cycles, y: given_range}
