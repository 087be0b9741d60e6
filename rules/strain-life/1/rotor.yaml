inputs:
  reference_speed: {option: rotor.reference_speed, title: Speed at which the stresses and forces are given, symbol: n_ref, unit: rpm, unit_required: true, above: 0}
  speed: {option: rotor.speed, title: Speed to be assessed, description: Usually the runaway speed., symbol: n, unit: rpm, unit_required: true, above: 0}
  dovetail.force: {option: dovetail.force, title: Radial force on the dovetail, symbol: F, unit: kN, unit_required: true, above: 0}
  dovetail.loads:
    option: dovetail.loads
    title: Radial forces of the parts that the dovetail carries
    description: They are added up, and added to `force` if that is given too.
    type: list
    columns:
      force: {title: Radial force, symbol: F_i, unit: kN, unit_required: true, above: 0}
  dovetail.faces: {option: dovetail.faces, title: Number of loaded flanks, symbol: n_f, type: integer, minimum: 1}
  dovetail.face_length: {option: dovetail.face_length, title: Length of a flank, symbol: l, unit: mm, above: 0}
  dovetail.face_width: {option: dovetail.face_width, title: Width of a flank, symbol: b_0, unit: mm, above: 0}
  dovetail.angle: {option: dovetail.wedge_angle, title: Angle of the wedge, symbol: α, unit: °, minimum: 2, below: 90}
  dovetail.allowable_stress:
    option: dovetail.allowable_stress
    title: Allowable equivalent stress
    description: From the tender or a company rule. There is no default.
    symbol: σ_allow
    unit: MPa
    above: 0
    plausible: [10, 3500]
  dovetail.probe_angle: {option: dovetail.probe_angle, title: Angle from the loaded flank at which to report the stress, symbol: φ, unit: °, minimum: 0, below: 90}

quantities:
  speed_factor:
    title: Factor on centrifugal loads
    symbol: k_n
    clause: "1.1"
    evidence: derived
    safer: higher
    cases:
      - when: given(speed) or given(reference_speed)
        value: (speed / reference_speed) ** 2
        assumption: All stresses and forces are centrifugal, and are scaled from {reference_speed} to {speed}.
        conditions: ["The rotor never runs faster than {speed}."]
      - otherwise: 1
  dovetail.assessed:
    title: A dovetail is described
    clause: "1.2"
    evidence: policy
    value: >-
      given(dovetail.force) or given(dovetail.loads) or given(dovetail.faces) or given(dovetail.face_length)
      or given(dovetail.face_width) or given(dovetail.angle) or given(dovetail.allowable_stress)
  dovetail.total_force:
    title: Radial force at the speed assessed
    symbol: F_n
    unit: kN
    clause: "1.2"
    evidence: derived
    safer: higher
    cases:
      - when: not given(dovetail.loads)
        value: speed_factor * dovetail.force
      - when: given(dovetail.force)
        value: speed_factor * (dovetail.force + sum(dovetail.loads.force))
      - when: known(max(dovetail.loads.force))
        value: speed_factor * sum(dovetail.loads.force)
      - undetermined: The list of the dovetail's loads is empty.
  dovetail.pressure:
    title: Pressure on the flanks
    symbol: q
    unit: MPa
    clause: "1.2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    safer: higher
    value: dovetail.total_force / (dovetail.faces * dovetail.face_length * dovetail.face_width * cos(dovetail.angle))
  dovetail.wedge_constant:
    title: Constant of the wedge solution
    symbol: k
    unit: MPa
    clause: "1.2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: dovetail.pressure / (tan(dovetail.angle) - dovetail.angle / rad)
  dovetail.flank_radial_stress:
    title: Principal stress along the loaded flank
    symbol: σ_1,0
    unit: MPa
    clause: "1.2"
    evidence: derived
    applies: dovetail.assessed
    report: true
    value: wedge_radial(0*deg)
  dovetail.flank_hoop_stress:
    title: Principal stress across the loaded flank
    symbol: σ_2,0
    unit: MPa
    clause: "1.2"
    evidence: derived
    applies: dovetail.assessed
    report: true
    value: wedge_hoop(0*deg)
  dovetail.stress:
    title: Highest equivalent stress in the wedge
    symbol: σ_v,max
    unit: MPa
    clause: "1.2"
    evidence: derived
    note: The square of the stress is convex in the angle, and always higher on the far side than on the loaded flank.
    assumption: The wedge has no fillet and ignores the dovetail's plane of symmetry.
    safer: higher
    value: wedge_equivalent(dovetail.angle)
  dovetail.probe_stress:
    title: Equivalent stress at the angle asked for
    symbol: σ_v,φ
    unit: MPa
    clause: "1.2"
    evidence: derived
    applies: given(dovetail.probe_angle) and dovetail.probe_angle <= dovetail.angle
    report: true
    value: wedge_equivalent(dovetail.probe_angle)

functions:
  wedge_radial:
    title: Radial stress in the wedge
    symbol: σ_r
    unit: MPa
    clause: "1.2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    parameters: {phi: deg}
    value: dovetail.wedge_constant * ((dovetail.angle - phi) / rad - tan(dovetail.angle) * sin(phi)**2 - sin(phi) * cos(phi))
  wedge_hoop:
    title: Hoop stress in the wedge
    symbol: σ_φ
    unit: MPa
    clause: "1.2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    parameters: {phi: deg}
    value: dovetail.wedge_constant * ((dovetail.angle - phi) / rad - tan(dovetail.angle) * cos(phi)**2 + sin(phi) * cos(phi))
  wedge_shear:
    title: Shear stress in the wedge
    symbol: τ
    unit: MPa
    clause: "1.2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    parameters: {phi: deg}
    value: dovetail.wedge_constant * (sin(phi)**2 - tan(dovetail.angle) * sin(phi) * cos(phi))
  wedge_equivalent:
    title: Von Mises stress in the wedge
    symbol: σ_v
    unit: MPa
    clause: "1.2"
    evidence: derived
    parameters: {phi: deg}
    value: sqrt(wedge_radial(phi)**2 + wedge_hoop(phi)**2 - wedge_radial(phi) * wedge_hoop(phi) + 3 * wedge_shear(phi)**2)

checks:
  dovetail.static:
    title: Static stress of the dovetail
    clause: "1.2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: dovetail.assessed
    conditions: ["The stress under loading.normal is the elastic peak of this dovetail, with its fillet."]
    utilisation: dovetail.stress / dovetail.allowable_stress
    reason: The wedge stress of {dovetail.stress} exceeds the allowable {dovetail.allowable_stress}.
  dovetail.scope.allowable:
    title: The allowable stress lies within the tensile strength
    clause: "1.2"
    evidence: policy
    applies: given(dovetail.allowable_stress) and known(tensile_strength)
    require: dovetail.allowable_stress <= tensile_strength
    otherwise: undetermined
    reason: The allowable stress of {dovetail.allowable_stress} exceeds the tensile strength of {tensile_strength}.

plots:
  wedge:
    title: Equivalent stress across the dovetail's wedge
    applies: dovetail.assessed
    x: {label: Angle from the loaded flank, unit: °, scale: linear}
    y: {label: Equivalent stress, unit: MPa, scale: linear}
    series:
      - label: Wedge solution
        style: line
        over: {name: phi, unit: °, start: 0, end: dovetail.angle, scale: linear}
        x: phi
        y: wedge_equivalent(phi)
      - label: Allowable stress
        style: dashed
        over: {name: phi, unit: °, start: 0, end: dovetail.angle, scale: linear}
        x: phi
        y: dovetail.allowable_stress
