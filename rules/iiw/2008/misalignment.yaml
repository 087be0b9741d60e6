# Misalignment magnifies the membrane part of the stress across the weld. The offset itself is `geometry.misalignment`.
inputs:
  peak_deviation:
    field: geometry.peak_deviation
    title: Deviation from straight at a kink
    description: Angular misalignment of a butt joint, or peaking of a seam; 0 if there is none.
    symbol: y
    unit: mm
    minimum: 0
  kink_angle: {field: geometry.kink_angle, title: Angle between the loaded plates of a cruciform joint, symbol: α, unit: °, minimum: 0, maximum: 30}
  ovality: {field: geometry.ovality, title: Largest diameter less the smallest, symbol: ΔD, unit: mm, minimum: 0}
  adjoining_thickness: {field: geometry.adjoining_thickness, title: Thickness of the thicker plate of a butt joint, symbol: t_2, unit: mm, above: 0, plausible: [0.3, 2000]}
  leg_length: {field: geometry.leg_length, title: Leg length of the fillet weld, symbol: h, unit: mm, above: 0, plausible: [0.3, 500]}
  declared_joint:
    option: misalignment.joint
    title: Kind of joint
    description: "`shop-butt` is made in the shop in flat position; `attachment` is fillet welded to a continuous plate."
    type: choice
    choices: [shop-butt, butt, cruciform, attachment, other]
  declared_misalignment_factor: {option: misalignment.factor, title: Misalignment factor as declared, description: "All of it, including what the class covers.", symbol: "k_m,decl", minimum: 1, plausible: [1, 20]}
  permitted_offset: {option: misalignment.permitted_offset, title: Offset that the drawing permits, symbol: e_max, unit: mm, minimum: 0}
  seam:
    option: misalignment.seam
    title: Where the weld lies
    description: A seam of a sphere counts as `girth`.
    type: choice
    choices: [plate, girth, longitudinal]
    default: plate
    clause: "6.3"
    evidence: policy
  restraint: {option: misalignment.restraint, title: Restraint of the joint, description: 6 is free and 3 fully restrained., symbol: λ, minimum: 3, maximum: 6, default: 6, clause: "6.3", evidence: policy}
  cross_plate_held: {option: misalignment.cross_plate_held, title: The cross plate cannot move in its plane, type: flag}
  near_support: {option: misalignment.near_support, title: Distance from the joint to the nearer support, symbol: l_1, unit: mm, above: 0}
  far_support: {option: misalignment.far_support, title: Distance from the joint to the farther support, symbol: l_2, unit: mm, above: 0}
  half_span: {option: misalignment.half_span, title: Half the span of a kinked plate, description: "With `material.elastic_modulus`, it lets tension straighten the kink.", symbol: l, unit: mm, above: 0}
  plate_ends: {option: misalignment.ends, title: Ends of the kinked plate, type: choice, choices: [pinned, fixed], default: pinned, clause: "6.3", evidence: policy}
  shell_pressure: {option: misalignment.pressure, title: Internal pressure that rounds an oval shell, symbol: p, unit: MPa, minimum: 0}
  oval_angle: {option: misalignment.oval_angle, title: Angle from the major axis to the weld, symbol: φ, unit: °, minimum: 0, maximum: 180, default: 0, clause: "6.3", evidence: policy}
  bending_share: {option: misalignment.bending_share, title: Share of the normal stress that is plate bending, symbol: β, minimum: 0, maximum: 1, default: 0, clause: "3.8.2", evidence: policy}

tables:
  misalignment_allowances:
    title: Misalignment that the classes cover, and defaults for local stress
    clause: "3.8.2"
    evidence: unverified
    per: component
    keys: [joint_kind]
    columns:
      nominal_allowance: {title: Misalignment covered by the nominal class, symbol: "k_m,nom"}
      local_default: {title: Default for hot-spot and notch stress, symbol: "k_m,tab"}
    rows:
      - [shop-butt, 1.15, 1.10]
      - [butt, 1.30, 1.25]
      - [cruciform, 1.45, 1.40]
      - [attachment, 1.25, 1.20]
      - cells: [other, 1, 1.40]
        evidence: policy
        assumption: The kind of joint is not known, so misalignment takes the least favourable values. Give `iiw.misalignment.joint`.

quantities:
  joint_kind:
    title: Kind of joint
    clause: "3.8.2"
    evidence: policy
    per: component
    cases:
      - when: given(declared_joint) and (not given(catalogue_detail) or catalogue_joint == 'other')
        value: declared_joint
        conditions: ["The joint is of the kind that the submitter declares, {declared_joint}."]
      - when: given(declared_joint) and declared_joint == 'shop-butt' and given(catalogue_detail) and catalogue_detail == 'HS1'
        value: declared_joint
        conditions: ["The butt joint is made in the shop, in flat position."]
      - when: given(declared_joint) and declared_joint in ('cruciform', 'other') and approach != 'nominal'
        value: declared_joint
        label: the least favourable kind
      - when: given(catalogue_detail)
        value: catalogue_joint
      - otherwise: "'other'"
  covered_misalignment:
    title: Misalignment that the class covers
    symbol: k_m,cov
    clause: "3.8.2"
    evidence: unverified
    per: component
    cases:
      - when: approach != 'nominal'
        value: 1.05
      - when: given(catalogue_detail) and catalogue_detail in ('511', '512')
        value: 1.2
      - otherwise: nominal_allowance
  default_misalignment:
    title: Misalignment presumed for local stress
    symbol: k_m,def
    clause: "3.8.2"
    evidence: unverified
    per: component
    cases:
      - when: joint_kind == 'attachment'
        value: min(local_default, 1 + 0.2 * 25*mm / thickness)
      - when: given(permitted_offset)
        value: min(local_default, 1 + 2.5 * permitted_offset / thickness)
        conditions: ["The plates are offset by at most {permitted_offset}."]
      - otherwise: local_default

  plane_strain:
    title: Stiffening of a shell across its width
    symbol: c_ν
    clause: "6.3"
    evidence: derived
    value: 1 - poisson_ratio ** 2
  seam_exponent:
    title: Exponent for the share of the bending that each plate takes
    symbol: n_s
    clause: "6.3"
    evidence: unverified
    value: 0.6 if seam == 'longitudinal' else 1.5
  bending_taken:
    title: Share of the offset moment that the assessed plate takes
    symbol: c_e
    clause: "6.3"
    evidence: unverified
    cases:
      - when: given(adjoining_thickness) and adjoining_thickness < thickness
        undetermined: The offset formula is for the thinner plate. Give that as `thickness`, and the thicker as `geometry.adjoining_thickness`.
      - when: given(adjoining_thickness)
        value: 1 / (1 + (adjoining_thickness / thickness) ** seam_exponent)
      - when: seam == 'plate' and (given(near_support) or given(far_support))
        value: restraint / 6 * min(near_support, far_support) / (near_support + far_support)
      - when: seam == 'plate'
        value: restraint / 6 / 2
      - otherwise: 1/2
  offset_factor:
    title: Magnification by the offset
    symbol: k_m,axial
    clause: "6.3"
    evidence: unverified
    safer: higher
    cases:
      - when: not given(misalignment) or misalignment == 0
        value: 1
        evidence: derived
      - when: given(leg_length) and given(declared_joint) and declared_joint == 'cruciform' and crack_site == 'root'
        value: 1 + misalignment / (thickness + leg_length)
        label: root of a fillet-welded cruciform joint
      - when: seam == 'plate'
        value: 1 + 6 * misalignment / thickness * bending_taken
      - otherwise: 1 + 6 * misalignment / (thickness * plane_strain) * bending_taken

  straightening_parameter:
    title: Slenderness under the lowest peak of membrane tension
    symbol: β_s
    clause: "6.3"
    evidence: unverified
    per: component
    value: >-
      2 * half_span / thickness * sqrt(3 * (plane_strain if seam == 'longitudinal' else 1)
      * (1 - bending_share) * min(stress_max) / elastic_modulus)
  straightening:
    title: Straightening of the kink under tension
    symbol: c_s
    clause: "6.3"
    evidence: unverified
    per: component
    cases:
      - when: not given(half_span) or approach != 'nominal' or straightening_parameter == 0
        value: 1
        evidence: policy
      - when: plate_ends == 'fixed'
        value: tanh(straightening_parameter / 2) / (straightening_parameter / 2)
      - otherwise: tanh(straightening_parameter) / straightening_parameter
  kink_factor:
    title: Magnification by the kink
    symbol: k_m,angular
    clause: "6.3"
    evidence: unverified
    per: component
    safer: higher
    cases:
      - when: not (given(peak_deviation) and peak_deviation > 0) and not (given(kink_angle) and kink_angle > 0)
        value: 1
        evidence: derived
      - when: given(peak_deviation) and peak_deviation > 0 and given(kink_angle) and kink_angle > 0
        undetermined: Describe the kink once, by `geometry.kink_angle` for a cruciform joint or else by `geometry.peak_deviation`.
      - when: not peaks_known or any(stress_min < 0)
        undetermined: Compression deepens a kink, which the formulas do not cover. Give stresses that stay in tension, or declare `iiw.misalignment.factor`.
        evidence: policy
      - when: given(kink_angle) and kink_angle > 0
        value: >-
          1 + (0.04 if given(cross_plate_held) and cross_plate_held else restraint) * kink_angle / rad
          * near_support * far_support / (thickness * (near_support + far_support))
      - when: seam == 'longitudinal'
        value: 1 + (3 if plate_ends == 'fixed' else 6) * peak_deviation / (thickness * plane_strain) * straightening
      - otherwise: 1 + (3 if plate_ends == 'fixed' else 6) * peak_deviation / thickness * straightening
  ovality_factor:
    title: Magnification by ovality
    symbol: k_m,oval
    clause: "6.3"
    evidence: unverified
    safer: higher
    cases:
      - when: not given(ovality)
        value: 1
        evidence: derived
      - when: given(shell_pressure)
        value: >-
          1 + 1.5 * ovality * abs(cos(2 * oval_angle))
          / (thickness * (1 + 0.5 * shell_pressure * plane_strain / elastic_modulus * (diameter / thickness) ** 3))
      - otherwise: 1 + 1.5 * ovality * abs(cos(2 * oval_angle)) / thickness

  misalignment_factor:
    title: Magnification by all misalignment
    symbol: k_m
    clause: "3.8.2"
    evidence: unverified
    per: component
    safer: higher
    cases:
      - when: given(declared_misalignment_factor)
        value: max(declared_misalignment_factor, offset_factor + (kink_factor if known(kink_factor) else 1) + ovality_factor - 2)
        evidence: policy
        conditions: ["The misalignment factor {declared_misalignment_factor} is the submitter's."]
      - otherwise: 1 + (offset_factor - 1) + (kink_factor - 1) + (ovality_factor - 1)
  misalignment_given:
    title: Some misalignment is stated
    clause: "3.8.2"
    evidence: derived
    value: given(declared_misalignment_factor) or given(misalignment) or given(peak_deviation) or given(kink_angle) or given(ovality)
  effective_misalignment:
    title: Misalignment beyond what the class covers
    symbol: k_m,eff
    clause: "3.8.2"
    evidence: unverified
    per: component
    safer: higher
    cases:
      - when: approach == 'nominal' and not misalignment_given
        value: 1
        evidence: policy
        assumption: Workmanship is presumed to be within the tolerances of the detail, so no misalignment is added.
      - when: not misalignment_given
        value: default_misalignment
      - when: approach == 'nominal' or given(declared_misalignment_factor) or (given(misalignment) and (given(peak_deviation) or given(kink_angle)))
        value: max(1, misalignment_factor / covered_misalignment)
      - otherwise: max(default_misalignment, misalignment_factor / covered_misalignment)
        assumption: >-
          The default misalignment of local stress stays as a floor until both the offset and the kink are stated, as
          `geometry.misalignment` and `geometry.peak_deviation` (0 if there is none), or `iiw.misalignment.factor` is.
  misalignment_magnifier:
    title: Factor on the stress for misalignment
    symbol: k_σ
    clause: "3.8.2"
    evidence: {level: single-source, sources: [fustar-2023]}
    per: component
    safer: higher
    cases:
      - when: effective_misalignment == 1
        value: 1
      - when: bending_share == 0
        value: effective_misalignment
      - otherwise: effective_misalignment * (1 - bending_share) + bending_share
        conditions: ["At least {bending_share} of the normal stress is plate bending, which misalignment does not magnify."]
