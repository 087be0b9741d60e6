inputs:
  section:
    option: section
    title: Shape of the cross-section
    description: "Sizes come from `geometry.diameter`, `thickness` and `geometry.width`."
    type: choice
    choices: [round, rectangle, plate, tube]
  steel_kind:
    option: size.steel_kind
    title: Kind of steel, for the size factor
    description: Anything given under `size` says that the strengths are those of the standard's test bar.
    type: choice
    choices: [structural, fine-grain-din-17102, fine-grain-en-10113, quenched-and-tempered, normalised, case-hardening,
              nitriding, forging-quenched-and-tempered, forging-normalised]
  test_bar_declared: {option: size.test_bar, title: The strengths are those of the standard's test bar, type: flag}
  declared_effective_diameter: {option: size.effective_diameter, title: "Effective diameter, as declared", symbol: "d_eff,decl", unit: mm, above: 0, plausible: [1, 5000]}
  declared_tensile_size_constant: {option: size.tensile_constant, title: The grade's own size constant for tensile strength, symbol: "a_d,m,decl", minimum: 0, maximum: 0.6}
  declared_yield_size_constant: {option: size.yield_constant, title: The grade's own size constant for yield strength, symbol: "a_d,p,decl", minimum: 0, maximum: 0.6}
  declared_test_bar_diameter: {option: size.test_bar_diameter, title: The grade's own test bar diameter, symbol: "d_eff,N,decl", unit: mm, minimum: 7.5, maximum: 250}
  across_rolling:
    option: across_rolling
    title: The normal stress runs across the rolling direction
    clause: "presumption"
    evidence: policy
    type: flag
    default: false

tables:
  fatigue_strength_factors:
    title: Fatigue strength factors
    clause: "4.2.1"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, eng-core]}
    keys: [material_group]
    no_row: The guideline covers steel, cast iron and aluminium only.
    columns:
      endurance_ratio: {title: Fatigue limit over tensile strength, symbol: "f_W,σ"}
      shear_ratio: {title: Shear strength over normal strength, symbol: "f_W,τ"}
    rows:
      - [[case-hardening-steel, stainless-steel, austenitic-steel, forging-steel], 0.40, 0.577]
      - cells: [steel, 0.45, 0.577]
        assumption: The group `steel` is read as the guideline's "other steel", not as case-hardening, stainless or forging steel.
      - [[fine-grain-steel, weathering-steel], 0.45, 0.577]
      - [cast-steel, 0.34, 0.577]
      - [nodular-iron, 0.34, 0.65]
      - [malleable-iron, 0.30, 0.75]
      - {cells: [grey-iron, grey_iron_endurance_ratio, grey_iron_shear_ratio], evidence: derived}
      - {cells: [aluminium, 0.30, 0.577], evidence: {level: corroborated, sources: [pylife, eng-core]}}
      - {cells: [cast-aluminium, 0.30, 0.75], evidence: {level: corroborated, sources: [pylife, eng-core]}}

  size_constants:
    title: Constants of the size factor, as averages of each group
    clause: "Tables 3.2.1, 3.2.2"
    evidence: unverified
    keys: [size_group]
    no_row: No size constants are held for this material. Declare the strengths that hold for the part's size, and leave out `fkm.size`.
    columns:
      group_tensile_bar: {title: Test bar diameter for tensile strength, symbol: "d_eff,N,m", unit: mm}
      group_yield_bar: {title: Test bar diameter for yield strength, symbol: "d_eff,N,p", unit: mm}
      group_tensile_size_constant: {title: Size constant for tensile strength, symbol: "a_d,m"}
      group_yield_size_constant: {title: Size constant for yield strength, symbol: "a_d,p"}
    rows:
      - {cells: [structural, 40, 40, 0.15, 0.30], evidence: {level: single-source, sources: [baffalo]}}
      - [fine-grain-din-17102, 70, 40, 0.20, 0.30]
      - [fine-grain-en-10113, 100, 30, 0.25, 0.30]
      - [quenched-and-tempered, 16, 16, 0.30, 0.40]
      - {cells: [normalised, 16, 16, 0.10, 0.20], evidence: {level: single-source, sources: [fkm-2020]}}
      - [case-hardening, 16, 16, 0.50, 0.50]
      - [nitriding, 40, 40, 0.25, 0.30]
      - [forging-quenched-and-tempered, 250, 250, 0.20, 0.25]
      - [forging-normalised, 250, 250, 0, 0.15]
      - {cells: [cast-steel, 100, 100, 0.15, 0.30], evidence: {level: single-source, sources: [eng-core]}}
      - {cells: [nodular-iron, 60, 60, 0.15, 0.15], evidence: {level: corroborated, sources: [eng-core, baffalo]}}
      - {cells: [malleable-iron, 15, 15, 0.15, 0.15], evidence: {level: single-source, sources: [eng-core]}}

  anisotropy_factors:
    title: Anisotropy factor across the rolling direction
    clause: "Table 3.2.4"
    evidence: unverified
    keys: [material_family, sized_tensile_strength]
    no_row: The guideline gives no anisotropy factor at this strength.
    columns:
      transverse_factor: {title: Strength across over strength along the rolling direction, symbol: "K_A,⊥"}
    rows:
      - [steel, "<= 600", 0.90]
      - [steel, "(600, 900]", 0.86]
      - [steel, "(900, 1200]", 0.83]
      - [steel, "> 1200", 0.80]
      - [aluminium, "<= 200", 1.0]
      - [aluminium, "(200, 400]", 0.95]
      - [aluminium, "(400, 600]", 0.90]

functions:
  size_law:
    title: Size factor
    symbol: K_d
    clause: "3.2.2"
    evidence: {level: corroborated, sources: [surface-module, eng-core, baffalo]}
    parameters: {constant: "1", bar: mm}
    cases:
      - {when: effective_diameter <= bar, value: 1}
      - when: 0.7686 * constant * log10(counted_diameter / (7.5*mm)) >= 1
        undetermined: The part is too large for the size factor. Declare the strengths that hold for its size.
      - otherwise: >-
          (1 - 0.7686 * constant * log10(counted_diameter / (7.5*mm)))
          / (1 - 0.7686 * constant * log10(bar / (7.5*mm)))

quantities:
  grey_iron_endurance_ratio:
    title: Fatigue limit over tensile strength, grey iron
    symbol: f_W,σ,GJL
    clause: "4.2.1"
    evidence: {level: single-source, sources: [pizeta-2019]}
    value: 0.30
  grey_iron_shear_ratio:
    title: Shear strength over normal strength, grey iron
    symbol: f_W,τ,GJL
    clause: "4.2.1"
    evidence: unverified
    value: 0.85
  component_ratio:
    title: Strength factor of this kind of stress
    symbol: f
    per: component
    clause: "3.2.4, 4.2.1"
    evidence: {level: corroborated, sources: [eng-core, fkm-2020]}
    cases:
      - {when: component == 'shear', label: shear, value: shear_ratio}
      - {otherwise: 1, label: normal stress}

  test_bar_strengths:
    title: The strengths are those of the standard's test bar
    clause: "3.2.2"
    evidence: policy
    value: >-
      given(test_bar_declared) and test_bar_declared or given(steel_kind) or given(declared_effective_diameter)
      or given(declared_tensile_size_constant) or given(declared_yield_size_constant) or given(declared_test_bar_diameter)
  size_applies:
    title: The strengths are to be reduced for size
    clause: "3.2.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    cases:
      - {when: welded or not test_bar_strengths, value: "False"}
      - when: material_group in ('stainless-steel', 'austenitic-steel', 'aluminium')
        label: the standard's value for the size counts
        value: "False"
        evidence: unverified
      - otherwise: "True"
  size_group:
    title: Row of the size constants
    clause: "Tables 3.2.1, 3.2.2"
    evidence: derived
    value: material_group if casting else steel_kind
  through_hardened:
    title: The strength depends on the cooling rate
    clause: "Table 3.2.3"
    evidence: {level: corroborated, sources: [pylife, eng-core]}
    value: size_group not in ('structural', 'fine-grain-din-17102', 'fine-grain-en-10113', 'normalised', 'forging-normalised', 'cast-steel')
  effective_diameter:
    title: Effective diameter
    symbol: d_eff
    unit: mm
    clause: "Table 3.2.3"
    evidence: {level: corroborated, sources: [pylife, eng-core]}
    safer: higher
    cases:
      - {when: given(declared_effective_diameter), value: declared_effective_diameter}
      - {when: section == 'round', value: diameter}
      - {when: section == 'rectangle' and through_hardened, value: 2 * width * thickness / (width + thickness)}
      - {when: section == 'rectangle', value: "min(width, thickness)"}
      - {when: through_hardened, value: 2 * thickness}
      - otherwise: thickness
  counted_diameter:
    title: Effective diameter that counts
    symbol: d_eff,c
    unit: mm
    clause: "3.2.2"
    evidence: unverified
    cases:
      - when: size_group in ('structural', 'fine-grain-din-17102', 'fine-grain-en-10113')
        label: rolled steel
        value: min(effective_diameter, 250*mm)
      - {otherwise: effective_diameter, evidence: derived}
  tensile_size_factor:
    title: Size factor of the tensile strength
    symbol: K_d,m
    clause: "3.2.2"
    evidence: {level: corroborated, sources: [festigkeitsnachweis, eng-core, baffalo]}
    safer: lower
    cases:
      - {when: welded, value: 1, evidence: {level: single-source, sources: [fkm-2020]}}
      - when: not size_applies
        value: 1
        assumption: The strengths given hold for the part's size, so no size factor is applied.
      - when: material_group == 'grey-iron'
        value: 1.207 * (max(effective_diameter, 7.5*mm) / (7.5*mm)) ** -0.1922
        evidence: {level: corroborated, sources: [eng-core, baffalo]}
      - otherwise: >-
          size_law(declared_tensile_size_constant if given(declared_tensile_size_constant) else group_tensile_size_constant,
          declared_test_bar_diameter if given(declared_test_bar_diameter) else group_tensile_bar)
  yield_size_factor:
    title: Size factor of the yield strength
    symbol: K_d,p
    clause: "3.2.2"
    evidence: {level: corroborated, sources: [festigkeitsnachweis, eng-core, baffalo]}
    safer: lower
    cases:
      - {when: not size_applies, value: 1}
      - otherwise: >-
          size_law(declared_yield_size_constant if given(declared_yield_size_constant) else group_yield_size_constant,
          declared_test_bar_diameter if given(declared_test_bar_diameter) else group_yield_bar)
  sized_tensile_strength:
    title: Tensile strength at the part's size
    symbol: R_m,d
    unit: MPa
    clause: "3.2.1"
    evidence: {level: corroborated, sources: [festigkeitsnachweis, eng-core, baffalo]}
    safer: lower
    value: tensile_size_factor * tensile_strength
  sized_yield_strength:
    title: Yield strength at the part's size
    symbol: R_p,d
    unit: MPa
    clause: "3.2.1"
    evidence: {level: corroborated, sources: [festigkeitsnachweis, eng-core, baffalo]}
    safer: lower
    cases:
      - {when: material_group == 'grey-iron', label: grey iron does not yield, value: sized_tensile_strength, evidence: unverified}
      - when: yield_strength > tensile_strength
        undetermined: The yield strength, {yield_strength}, is above the tensile strength, {tensile_strength}.
      - otherwise: yield_size_factor * yield_strength
  anisotropy_factor:
    title: Anisotropy factor
    symbol: K_A
    per: component
    clause: "3.2.3"
    evidence: {level: corroborated, sources: [fkm-2020, baffalo]}
    safer: lower
    cases:
      - {when: welded or casting or component == 'shear' or not across_rolling, value: 1}
      - otherwise: transverse_factor
  part_tensile_strength:
    title: Tensile strength of the part
    symbol: R_m
    unit: MPa
    per: component
    clause: "3.2.1"
    evidence: {level: corroborated, sources: [fkm-2020, baffalo]}
    safer: lower
    value: anisotropy_factor * sized_tensile_strength
  part_yield_strength:
    title: Yield strength of the part
    symbol: R_p
    unit: MPa
    per: component
    clause: "3.2.1"
    evidence: {level: corroborated, sources: [fkm-2020, baffalo]}
    safer: lower
    value: anisotropy_factor * sized_yield_strength

checks:
  scope.bar_size:
    title: The grade's strength is that for the size of the bar
    clause: "3.2.2"
    evidence: policy
    applies: given(section) and section == 'round' and given(grade) and known(strength_family) and given(thickness) and given(diameter)
    require: thickness >= diameter
    otherwise: undetermined
    reason: >-
      The grade's strength follows `thickness`, {thickness}, but the bar's diameter is {diameter}. Leave out `thickness`,
      or set `fkm.section` to tube.
