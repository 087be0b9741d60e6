inputs:
  declared_fat:
    option: fat
    per: component
    title: Class declared by the submitter
    description: The as-welded class at 2 million cycles, for example from your own copy. It wins over that of `detail`.
    symbol: FAT_decl
    unit: MPa
    above: 0
    maximum: 630
    plausible: [5, 630]
  quality_level:
    field: weld.fatigue_quality_level
    title: Quality level of the fatigue annex of ISO 5817
    type: choice
    choices: [C63, B90, B125]

quantities:
  shear_stress:
    title: The component is a shear stress
    clause: "3.2"
    evidence: derived
    per: component
    value: component == 'shear'
  detail_fat:
    title: Class of the detail
    symbol: FAT_0
    unit: MPa
    clause: "3.2"
    evidence: derived
    per: component
    safer: lower
    cases:
      - when: given(declared_fat)
        value: declared_fat
        label: declared by the submitter
        evidence: policy
        conditions:
          - The class {declared_fat} for {component} stress is the submitter's. It suits the detail and the crack site, and includes no treatment that is credited here.
      - when: approach == 'notch' and not given(catalogue_detail)
        value: notch_fat
      - when: not given(catalogue_detail)
        undetermined: The {component} stress has no class. Give `iiw.{component}.detail` or `iiw.{component}.fat`.
      - when: detail_suits_stress
        value: catalogue_fat
      - undetermined: Detail {catalogue_detail} is not a detail for {approach} {component} stress.
  detail_suits_stress:
    title: The detail is one for this stress and approach
    clause: "3.2 and 3.3"
    evidence: derived
    per: component
    value: >-
      (catalogue_stress == 'shear') == shear_stress
      and catalogue_approach == (approach if component == 'normal' else 'nominal')
  highest_fat:
    title: Highest class of the recommendations for this stress
    symbol: FAT_max
    unit: MPa
    clause: "3.2 and 3.4"
    evidence: derived
    per: component
    cases:
      - when: approach == 'notch' and component != 'parallel'
        value: notch_fat
      - when: shear_stress
        value: 100*MPa if catalogue_steel else 36*MPa
        evidence: unverified
      - when: approach == 'hot-spot' and component == 'normal'
        value: 100*MPa if catalogue_steel else 40*MPa
        evidence: unverified
      - otherwise: parent_fat
  as_welded_fat:
    title: Class without any treatment
    symbol: FAT_aw
    unit: MPa
    clause: "3.8"
    evidence: derived
    per: component
    safer: lower
    cases:
      - when: imperfect
        value: min(detail_fat, imperfection_fat)
      - otherwise: detail_fat
  fat:
    title: Fatigue class
    symbol: FAT
    unit: MPa
    clause: "3.2"
    evidence: derived
    per: component
    report: true
    safer: lower
    cases:
      - when: improved and imperfect
        value: min(improved_fat, imperfection_fat)
      - when: improved
        value: improved_fat
      - otherwise: as_welded_fat
  at_toe:
    title: The crack site is a weld toe
    clause: "3.5.3"
    evidence: derived
    per: component
    value: given(crack_site) and crack_site == 'toe' and (not given(catalogue_detail) or catalogue_site == 'toe')

checks:
  declared_class:
    title: Declared class within the recommendations
    clause: "3.2"
    evidence: policy
    per: component
    applies: given(declared_fat)
    require: declared_fat <= highest_fat
    otherwise: refuse
    blame: declared_fat
    reason: The class {declared_fat} is above {highest_fat}, the highest as-welded class that the recommendations give for this material and stress.
  detail.stress:
    title: The detail is one for this stress
    clause: "3.2 and 3.3"
    evidence: policy
    per: component
    applies: given(catalogue_detail)
    require: detail_suits_stress
    otherwise: undetermined
    reason: >-
      Detail {catalogue_detail} is not for {approach} {component} stress. Nominal stress takes 111 to 932, shear S1 or S2,
      normal hot-spot stress HS1 to HS9, and notch stress no detail.
  detail.crack_site:
    title: The detail covers the crack site
    clause: "3.2"
    evidence: policy
    per: component
    applies: component == 'normal' and given(catalogue_detail) and given(crack_site)
    require: >-
      crack_site == 'base' or catalogue_site == crack_site or catalogue_site == 'root'
      or (catalogue_site == 'toe' and catalogue_full_penetration and given(penetration))
    otherwise: undetermined
    reason: >-
      Detail {catalogue_detail} classifies a crack at the {catalogue_site}, but `weld.crack_site` is {crack_site}. A
      full-penetration detail covers its root too if `weld.penetration: full` is stated.
  detail.weld:
    title: The detail is welded if the location is
    clause: "3.2"
    evidence: policy
    per: component
    applies: given(catalogue_detail) and not shear_stress and (known(welded) or catalogue_site == 'base') and welded == (catalogue_site == 'base')
    require: welded and crack_site == 'base'
    otherwise: undetermined
    reason: "Detail {catalogue_detail} contradicts `weld`. Details 111 to 124 need `weld: none` or `weld.crack_site: base`, and all others a weld."
  detail.penetration:
    title: The weld has the penetration that the detail needs
    clause: "3.2"
    evidence: policy
    per: component
    applies: >-
      given(catalogue_detail) and catalogue_full_penetration
      and (crack_site == 'root' if shear_stress and given(crack_site) else given(penetration))
    require: penetration == 'full'
    otherwise: undetermined
    reason: Detail {catalogue_detail} needs full penetration, but `weld.penetration` is {penetration}.
  detail.load_path:
    title: The weld carries no load, as the detail presumes
    clause: "3.2 and 3.3"
    evidence: policy
    per: component
    applies: given(catalogue_detail) and catalogue_detail in ('511', '513', '531', '613', '921', 'HS3') and given(load_carrying)
    require: not load_carrying
    otherwise: undetermined
    reason: Detail {catalogue_detail} carries no load, but `weld.load_carrying` is true. Choose another, such as 412, 413 or HS6.
  detail.root:
    title: The root is checked too
    clause: "3.2"
    evidence: unverified
    per: component
    applies: given(catalogue_detail) and catalogue_root_owed
    require: given(root_location) or (given(penetration) and penetration == 'full')
    otherwise: undetermined
    reason: >-
      Detail {catalogue_detail} covers the toe only. Check the root as another location and name that in
      `weld.root_location`, or state `weld.penetration: full`.
  hot_spot.toe:
    title: Hot-spot stress is used at a weld toe
    clause: "2.2.3"
    evidence: {level: corroborated, sources: [fustar-2023, sladky-2026]}
    applies: approach == 'hot-spot'
    require: welded and crack_site == 'toe'
    otherwise: undetermined
    reason: Hot-spot stress assesses a weld toe only. Use nominal or notch stress for a root or the parent metal.
  hot_spot.type:
    title: The extrapolation suits the type of hot spot
    clause: "2.2.3.4"
    evidence: {level: corroborated, sources: [kryova, pizeta-2019]}
    per: component
    applies: load_form == 'hot-spot' and given(catalogue_detail) and catalogue_approach == 'hot-spot'
    require: (hot_spot_method in ('b-fine', 'b-coarse')) == (catalogue_detail in ('HS8', 'HS9'))
    otherwise: undetermined
    reason: The method {hot_spot_method} does not suit detail {catalogue_detail}. The type b methods go with HS8 and HS9, and only with them.

notes:
  recalled_class:
    kind: note
    per: component
    when: given(catalogue_detail) and not given(declared_fat) and not catalogue_sourced
    clause: "3.2"
    evidence: policy
    text: >-
      No source confirms the class {catalogue_fat} of detail {catalogue_detail}. To rest on your own copy of the
      recommendations, give its class as `iiw.{component}.fat` and its `thickness_exponent`, in place of `detail`.
  declared_above_catalogue:
    kind: condition
    per: component
    when: given(catalogue_detail) and given(declared_fat) and declared_fat > catalogue_fat
    clause: "3.2"
    evidence: policy
    text: The declared class {declared_fat} is above the {catalogue_fat} held here for detail {catalogue_detail}. A copy of the recommendations bears it out.
  other_crack_sites:
    kind: condition
    when: welded and not given(root_location) and not (given(penetration) and penetration == 'full')
    clause: "3.2"
    evidence: policy
    text: Each other place where the weld could crack, such as the root of a load-carrying weld, is checked as a location of its own.
  root_checked_elsewhere:
    kind: condition
    when: given(root_location)
    clause: "3.2"
    evidence: policy
    text: The location {root_location} is the root of this same weld, with the stresses and the class of a root.
  above_welded_classes:
    kind: condition
    per: component
    when: approach == 'nominal' and given(crack_site) and crack_site != 'base' and declared_fat > (125*MPa if catalogue_steel else 50*MPa)
    clause: "3.2"
    evidence: policy
    text: The declared class {declared_fat} is justified for a weld's {crack_site}, although no welded detail is that high.
  ground_but_as_welded:
    kind: condition
    per: component
    when: treatment == 'as-welded' and toe_ground and catalogue_improved
    clause: "3.2"
    evidence: policy
    text: The toe is ground, as `geometry.toe_ground` says and the class presumes, although `weld.treatment` is as-welded.
  low_quality_level:
    kind: note
    per: component
    when: >-
      given(quality_level) and approach == 'nominal' and catalogue_steel and not shear_stress
      and fat > (63*MPa if quality_level == 'C63' else 90*MPa if quality_level == 'B90' else 125*MPa)
    clause: "3.8"
    evidence: unverified
    text: The quality level {quality_level} of ISO 5817 does not by itself support the class {fat}.
