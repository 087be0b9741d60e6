# An imperfection that is not stated is presumed to be within the detail's tolerances.
inputs:
  undercut_depth: {field: weld.imperfections.undercut_depth, title: Depth of the deepest undercut, symbol: u, unit: mm, minimum: 0}
  inclusion_length: {field: weld.imperfections.inclusion_length, title: Length of the longest inclusion, symbol: l_incl, unit: mm, minimum: 0}
  porosity: {field: weld.imperfections.porosity, title: Porosity as a share of the radiograph's area, unit: "%", minimum: 0, maximum: 100}
  flaw_width: {field: weld.imperfections.largest_width, title: Width of the widest pore or inclusion, unit: mm, minimum: 0}
  crack_like_flaw: {field: weld.imperfections.crack_like, title: "There is a crack, lack of fusion or unintended lack of penetration", type: flag}

tables:
  undercut_classes:
    title: Classes that undercut allows
    clause: "3.8"
    evidence: unverified
    per: component
    keys: [butt_weld, undercut_ratio]
    no_row: An undercut deeper than a tenth of the thickness has no class.
    columns:
      undercut_steel_fat: {title: Class that the undercut allows in steel, symbol: FAT_u, unit: MPa}
      undercut_aluminium_fat: {title: Class that the undercut allows in aluminium, symbol: FAT_u, unit: MPa}
    rows:
      # butt weld (else fillet), depth over thickness, steel, aluminium
      - [true, "<= 0.025", 100, 50]
      - [true, "(0.025, 0.05]", 90, 45]
      - [true, "(0.05, 0.075]", 80, 40]
      - [true, "(0.075, 0.1]", 71, 36]
      - [false, "<= 0.05", 80, 40]
      - [false, "(0.05, 0.075]", 71, 36]
      - [false, "(0.075, 0.1]", 63, 32]
  inclusion_classes:
    title: Classes that inclusions allow
    clause: "3.8"
    evidence: unverified
    keys: [relieved_steel, inclusion_length]
    columns:
      inclusion_steel_fat: {title: Class that the inclusion allows in steel, symbol: FAT_i, unit: MPa}
      inclusion_aluminium_fat: {title: Class that the inclusion allows in aluminium, symbol: FAT_i, unit: MPa}
    rows:
      # stress-relieved steel, length, steel, aluminium
      - [false, "<= 1.5", 100, 50]
      - [false, "(1.5, 2.5]", 90, 36]
      - [false, "(2.5, 4]", 80, 32]
      - [false, "(4, 10]", 71, 28]
      - [false, "(10, 35]", 63, 25]
      - [false, "> 35", 56, null]
      - [true, "<= 7.5", 100, null]
      - [true, "(7.5, 19]", 90, null]
      - [true, "(19, 58]", 80, null]
      - [true, "> 58", 71, null]
  porosity_classes:
    title: Classes that porosity allows
    clause: "3.8"
    evidence: unverified
    keys: [porosity]
    no_row: Porosity above 5 % has no class.
    columns:
      porosity_steel_fat: {title: Class that the porosity allows in steel, symbol: FAT_por, unit: MPa}
      porosity_aluminium_fat: {title: Class that the porosity allows in aluminium, symbol: FAT_por, unit: MPa}
    rows:
      - ["<= 3", 100, 50]
      - ["(3, 5]", 71, 28]

quantities:
  has_undercut: {title: There is undercut, clause: "3.8", evidence: derived, value: given(undercut_depth) and undercut_depth > 0}
  has_inclusion: {title: There are inclusions, clause: "3.8", evidence: derived, value: given(inclusion_length) and inclusion_length > 0}
  has_porosity: {title: There is porosity, clause: "3.8", evidence: derived, value: given(porosity) and porosity > 0}
  imperfect:
    title: A stated imperfection limits the class
    clause: "3.8"
    evidence: derived
    per: component
    value: not shear_stress and (has_undercut or has_inclusion or has_porosity)
  butt_weld:
    title: The joint is a butt weld
    clause: "3.8"
    evidence: policy
    per: component
    value: joint_kind in ('shop-butt', 'butt')
  relieved_steel:
    title: The weld is of stress-relieved steel
    clause: "3.8"
    evidence: policy
    value: catalogue_steel and given(stress_relieved) and stress_relieved
  undercut_ratio:
    title: Undercut over thickness
    symbol: u/t
    clause: "3.8"
    evidence: unverified
    cases:
      - when: undercut_depth > 1*mm
        undetermined: An undercut deeper than 1 mm counts as a crack, and needs fracture mechanics.
      - when: 10*mm <= thickness <= 20*mm
        value: undercut_depth / thickness
      - undetermined: The undercut limits are for plates of 10 to 20 mm, and this one is {thickness} thick.
  imperfection_fat:
    title: Class that the imperfections allow
    symbol: FAT_flaw
    unit: MPa
    clause: "3.8"
    evidence: unverified
    per: component
    safer: lower
    cases:
      - when: approach == 'notch'
        undetermined: Notch stress does not cover undercut or buried flaws. Assess them by nominal stress, as another location.
      - when: catalogue_steel
        value: min(undercut_steel_fat if has_undercut else inf, inclusion_steel_fat if has_inclusion else inf, porosity_steel_fat if has_porosity else inf)
      - otherwise: min(undercut_aluminium_fat if has_undercut else inf, inclusion_aluminium_fat if has_inclusion else inf, porosity_aluminium_fat if has_porosity else inf)

checks:
  imperfections.width:
    title: Pores and inclusions are narrow enough
    clause: "3.8"
    evidence: unverified
    applies: has_inclusion or has_porosity or given(flaw_width)
    require: flaw_width <= min(thickness / 4, 6*mm)
    otherwise: undetermined
    reason: A pore or inclusion {flaw_width} wide exceeds a quarter of the thickness or 6 mm, and has no class.
  imperfections.cracks:
    title: No crack-like flaw
    clause: "3.8"
    evidence: unverified
    applies: given(crack_like_flaw)
    require: not crack_like_flaw
    otherwise: undetermined
    reason: Cracks, lack of fusion and lack of penetration need fracture mechanics; no class covers them.
