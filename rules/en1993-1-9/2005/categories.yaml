# From a detail, or a declared category, to the design strength. The details are in table-*.yaml.
inputs:
  detail:
    option: detail
    per: component
    title: Constructional detail, unless `fat` declares the category
    description: Table and number, such as 8.4/7. `fatiguecheck details` searches them. Or declare the category as `fat`.
    type: choice
    catalogue: details
  declared_fat:
    option: fat
    per: component
    title: Detail category, as declared
    description: In place of `detail`. The result marks it as the submitter's.
    symbol: Δσ_C,decl
    unit: MPa
    above: 0
    maximum: 160
  declared_curve:
    option: curve
    per: component
    title: Strength curve of a declared category
    description: By default `shear` for shear stress and `direct` for all others.
    type: choice
    choices: [direct, shear, lattice, stud]
  declared_size_factor:
    option: k_s
    per: component
    title: Size factor of a declared category
    symbol: k_s,decl
    above: 0
    maximum: 1
  starred_alternative:
    option: starred_alternative
    per: component
    title: Raise a starred category by one, with the fatigue limit at 10 million cycles
    type: flag

catalogues:
  details:
    title: Detail categories
    clause: Tables 8.1 to 8.10 and B.1
    evidence: {level: single-source, sources: [semio]}
    per: component
    key: detail
    columns:
      category: {title: Category of the detail, symbol: "Δσ_C,tab", unit: MPa}
      starred: {title: The category carries a star, type: flag, default: false}
      detail_curve: {title: Strength curve of the detail, type: text, default: direct}
      detail_approach: {title: Kind of stress for the detail, type: text, default: nominal}
      size_effect: {title: Size effect of the detail, type: text, default: none}
      cracks_at: {title: Where the detail cracks, type: text}
      full_penetration: {title: The detail is a full-penetration weld, type: flag, default: false}
      root_check: {title: When the detail owes a root check, type: text, default: never}

tables:
  starred_categories:
    title: Alternative categories of starred details
    clause: "7.1, note 3"
    evidence: {level: corroborated, sources: [kryova, circolare]}
    per: component
    keys: [category]
    columns:
      raised_category: {title: Category one step higher, symbol: "Δσ_C,alt", unit: MPa}
    rows:
      - [36, 40]
      - [45, 50]
      - [56, 63]

quantities:
  curve:
    title: Strength curve
    per: component
    clause: "7.1"
    evidence: {level: corroborated, sources: [kryova, blueprints]}
    cases:
      - when: not given(declared_fat) and given(starred_alternative) and starred_alternative and starred
        value: "'starred'"
        label: starred alternative
      - when: not given(declared_fat)
        value: detail_curve
        label: of the detail
      - when: given(declared_curve)
        value: declared_curve
        label: declared
        assumption: The {declared_curve} curve for the {component} stress is the submitter's choice.
      - when: direct_stress
        value: "'direct'"
      - otherwise: "'shear'"
  fat:
    title: Detail category
    symbol: Δσ_C
    unit: MPa
    per: component
    clause: "7.1"
    evidence: {level: corroborated, sources: [kryova, esdep]}
    report: true
    safer: lower
    cases:
      - when: not nominal_or_hot_spot or (given(material_group) and not structural_steel)
        undetermined: The standard has no categories for this material or this kind of stress.
      - when: direct_stress and curve in ('shear', 'stud')
        undetermined: A category for shear was chosen for the {component} stress. Choose one for direct stress.
      - when: not direct_stress and curve not in ('shear', 'stud')
        undetermined: A category for direct stress was chosen for the shear stress. Choose one for shear, such as 8.1/6 or 8.5/8.
      - when: given(declared_fat)
        value: declared_fat
        label: declared
        assumption: The category {declared_fat} for the {component} stress is the submitter's; it was not looked up.
      - when: detail_approach != approach and not (detail_approach == 'nominal' and component in ('parallel', 'shear'))
        undetermined: >-
          Detail {detail} is for {detail_approach} stress, and the location gives {approach} stress. Table B.1 holds
          the hot-spot details, and tables 8.1 to 8.10 the nominal ones.
      - when: curve == 'starred'
        value: raised_category
        label: starred alternative
      - otherwise: category
        label: from the catalogue
  highest_category:
    title: Highest category of its kind
    symbol: Δσ_C,max
    unit: MPa
    per: component
    clause: Tables 8.1, 8.5, 8.7 and B.1
    evidence: {level: single-source, sources: [semio]}
    cases:
      - when: curve in ('stud', 'lattice')
        value: 90
      - when: curve == 'shear'
        value: 100
      - when: approach == 'hot-spot'
        value: 112
      - otherwise: 160
  k_s:
    title: Size factor
    symbol: k_s
    per: component
    clause: "7.2.2"
    evidence: {level: corroborated, sources: [circolare, kryova, semio]}
    safer: lower
    cases:
      - when: given(declared_size_factor)
        value: declared_size_factor
        label: declared
      - when: given(declared_fat)
        value: 1
        evidence: policy
        assumption: The declared category for the {component} stress has no size effect, or includes it (k_s = 1).
      - when: size_effect == 'thickness'
        value: min(1, (25*mm / thickness) ** 0.2)
        label: transverse butt weld
        clause: Table 8.3
      - when: size_effect == 'thickness and offset'
        value: >-
          min(1, (25*mm / thickness) ** 0.2)
          / (1 + 6 * misalignment / thickness * thickness ** 1.5 / (thickness ** 1.5 + adjoining_thickness ** 1.5))
        label: unequal thicknesses
        clause: Table 8.3, detail 17
      - when: size_effect == 'diameter'
        value: min(1, (30*mm / diameter) ** 0.25)
        label: bolt in tension
        clause: Table 8.1, detail 14
        evidence: {level: corroborated, sources: [circolare, semio]}
      - otherwise: 1
        label: no size effect
  design_strength:
    title: Design fatigue strength at 2 million cycles
    symbol: Δσ_C,d
    unit: MPa
    per: component
    clause: "7.2.2, 8(2)"
    evidence: {level: corroborated, sources: [kryova, semio]}
    report: true
    safer: lower
    value: k_s * fat / gamma_Mf

checks:
  one_category:
    title: The category is either looked up or declared
    per: component
    clause: "7.1"
    evidence: policy
    applies: given(detail) and (given(declared_fat) or given(declared_curve) or given(declared_size_factor))
    require: not given(detail)
    otherwise: refuse
    blame: detail
    reason: A detail fixes its own category, curve and size factor. Give either `detail`, or `fat` with any `curve` and `k_s`.
  declared_category:
    title: The declared category is no higher than the standard's highest
    per: component
    clause: "7.1"
    evidence: policy
    applies: given(declared_fat)
    require: declared_fat <= highest_category
    otherwise: refuse
    blame: declared_fat
    reason: "{declared_fat} is above {highest_category}, the highest category for this kind of stress."

notes:
  not_starred:
    kind: note
    per: component
    when: starred_alternative and curve != 'starred'
    clause: "7.1, note 3"
    evidence: {level: corroborated, sources: [kryova, circolare]}
    text: The {component} category was not raised, since that is open only to a catalogue detail with a star.

remedies:
  lowest_class:
    title: Lowest sufficient category on the standard curve, after any size effect
    per: component
    applies: direct_stress
    vary: declared_fat
    among: [36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160]
    unset: [detail, declared_curve, declared_size_factor]
  lowest_shear_class:
    title: Lowest sufficient category for shear
    per: component
    applies: curve == 'shear'
    vary: declared_fat
    among: [80, 100]
    unset: [detail, declared_size_factor]
