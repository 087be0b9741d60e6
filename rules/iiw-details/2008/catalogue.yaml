# Names begin with `catalogue_`, so that any pack can extend this one. The entries are in the other files.
inputs:
  catalogue_detail:
    option: detail
    per: component
    title: Detail of the IIW catalogue
    description: 111 to 932 for nominal stress, S1 and S2 for shear, HS1 to HS9 for hot-spot stress.
    type: choice
    catalogue: catalogue_details
  catalogue_alloy_series: {field: material.alloy_series, title: Series of the aluminium alloy, type: choice, choices: [5xxx, 6xxx, 7xxx, other]}
  catalogue_edge_notch_depth: {field: geometry.edge_notch_depth, title: Deepest notch in the cut edge, unit: mm, minimum: 0}
  catalogue_cap_height: {field: geometry.cap_height, title: Height of the excess weld metal, symbol: h_cap, unit: mm, minimum: 0}
  catalogue_root_inspected: {field: geometry.root_inspected, title: "The root is inspected by NDT, including by eye", type: flag}
  catalogue_nose_height: {field: geometry.nose_height, title: Height left at the end of the gusset, symbol: c, unit: mm, minimum: 0}
  catalogue_end_shape: {field: geometry.end_shape, title: Shape of the gusset's end, type: choice, choices: [radius, snipe]}
  catalogue_snipe_angle: {field: geometry.snipe_angle, title: Angle of the snipe to the plate, symbol: φ, unit: °, above: 0, below: 90}
  catalogue_member_shape: {field: geometry.member_shape, title: Section of the loaded member, type: choice, choices: [flat, bulb, angle]}
  catalogue_shear_ratio: {field: geometry.web_shear_ratio, title: Web shear range over flange stress range at the weld ends, symbol: Δτ/Δσ, minimum: 0}
  catalogue_cope_ratio: {field: geometry.cope_hole_ratio, title: Height of the cope hole over that of the web, above: 0, below: 1}

catalogues:
  catalogue_details:
    title: IIW detail classes
    clause: IIW Table 3.2-1
    evidence: unverified
    per: component
    key: catalogue_detail
    columns:
      catalogue_steel_fat: {title: Class in steel, symbol: FAT_St, unit: MPa}
      catalogue_aluminium_fat: {title: Class in aluminium, symbol: FAT_Al, unit: MPa}
      catalogue_sourced: {title: A source confirms the class, type: flag, default: false}
      catalogue_stress: {title: Stress that the detail is for, type: text, default: normal}
      catalogue_approach: {title: Approach that the detail is for, type: text, default: nominal}
      catalogue_slope: {title: Slope of the detail's curve, symbol: m, default: 3}
      catalogue_improved: {title: The class already includes grinding, type: flag, default: false}
      catalogue_root_owed: {title: The root needs a check of its own, type: flag, default: false}
      # The catalogue prints none of the following. They are assigned from each detail's description.
      catalogue_exponent: {title: Thickness exponent assigned to the detail, symbol: n}
      catalogue_site: {title: Crack site assigned to the detail, type: text, default: toe}
      catalogue_joint: {title: Kind of joint assigned to the detail, type: text, default: other}
      catalogue_full_penetration: {title: The detail needs full penetration, type: flag, default: false}

quantities:
  catalogue_steel:
    title: The material takes the steel classes
    clause: IIW 1.3
    evidence: unverified
    cases:
      - when: material_group in ('steel', 'fine-grain-steel', 'weathering-steel', 'stainless-steel', 'austenitic-steel')
        value: "True"
      - when: material_group == 'aluminium'
        value: "False"
      - undetermined: The IIW classes are for wrought structural steel and aluminium, not for {material_group}.
  catalogue_7000_series:
    title: The alloy is of the 7000 series
    clause: IIW Table 3.2-1, detail 111
    evidence: policy
    value: given(catalogue_alloy_series) and catalogue_alloy_series == '7xxx'
  catalogue_toe_ground:
    title: The toe counts as ground
    clause: IIW Table 3.2-1
    evidence: policy
    cases:
      - when: given(treatment) and treatment == 'ground' and given(toe_ground) and not toe_ground
        undetermined: "`weld.treatment` says that the toe is ground, and `geometry.toe_ground` that it is not."
      - when: given(treatment) and not given(toe_ground)
        value: treatment == 'ground'
      - otherwise: toe_ground
  catalogue_low_nose:
    title: The gusset ends low enough
    clause: IIW Table 3.2-1, details 522 to 524 and 613
    evidence: {level: single-source, sources: [camper-trailer]}
    value: catalogue_nose_height < 2*attachment_thickness and catalogue_nose_height <= 25*mm
  catalogue_soft_end:
    title: The gusset's end is gentle
    clause: IIW Table 3.2-1, details 523 and 524
    evidence: unverified
    cases:
      - when: catalogue_end_shape == 'radius'
        value: transition_radius > 0.5*attachment_height
      - otherwise: catalogue_snipe_angle < 20*deg
  catalogue_formula_fat:
    title: Class by the formula beside the bands
    symbol: FAT_τ
    unit: MPa
    clause: IIW Table 3.2-1, details 324 and 325
    evidence: unverified
    per: component
    cases:
      - when: catalogue_steel
        value: max(36*MPa, (80*MPa if catalogue_detail == '324' else 71*MPa) * (1 - catalogue_shear_ratio))
      - otherwise: max(14*MPa, (32*MPa if catalogue_detail == '324' else 28*MPa) * (1 - catalogue_shear_ratio))
        evidence: policy
        assumption: The formula known for steel is applied to aluminium between its own highest and lowest class.
  catalogue_fat:
    title: Class from the IIW catalogue
    symbol: FAT_cat
    unit: MPa
    clause: IIW 3.2
    evidence: derived
    per: component
    safer: lower
    cases:
      - when: catalogue_detail in ('331', '332', '431')
        undetermined: Detail {catalogue_detail} has no class of its own. Work out the stress in its web or stiffener, and assess that as detail 411, 412, 413 or 414.
      - when: catalogue_detail in ('324', '325')
        value: min(catalogue_steel_fat if catalogue_steel else catalogue_aluminium_fat, catalogue_formula_fat)
        evidence: policy
        assumption: For details 324 and 325 the lower of the band and the formula is taken.
      - when: catalogue_steel
        value: catalogue_steel_fat
      - otherwise: catalogue_aluminium_fat
