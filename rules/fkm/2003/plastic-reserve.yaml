inputs:
  declared_plastic_factor:
    option: plastic_factor
    title: Fully plastic load over the load at first yield, as declared
    symbol: K_p,decl
    minimum: 1
  quality_verified:
    option: weld_quality_verified
    title: Radiography or ultrasound on 10 % of the welds found no fault
    clause: "Table 1.3.4"
    evidence: policy
    type: flag
    default: false
  declared_weld_factor:
    option: weld_factor
    title: Weld factor, as declared
    description: Needed for aluminium. For steel it can only lower the tabulated value.
    symbol: α_w,decl
    above: 0
    maximum: 1
  declared_softening_factor:
    option: softening_factor
    title: Softening factor of welded aluminium
    symbol: ρ_decl
    above: 0
    maximum: 1

tables:
  plastic_factors:
    title: Plastic shape factors
    per: component
    clause: "Table 1.3.2"
    evidence: derived
    keys: [section, nominal_load]
    columns:
      section_plastic_factor: {title: Plastic shape factor of the section, symbol: "K_p,sec"}
    rows:
      - {cells: [round, bending, 1.70], evidence: {level: single-source, sources: [festigkeitsnachweis]}}
      - {cells: [round, torsion, 1.33], evidence: {level: single-source, sources: [festigkeitsnachweis]}}
      - [[rectangle, plate], bending, 1.5]
      - {cells: [[rectangle, plate], torsion, 1], evidence: policy}
      - [tube, bending, 1.27]
      - [tube, torsion, 1]

quantities:
  plastic_factor:
    title: Fully plastic load over the load at first yield
    symbol: K_p
    per: component
    clause: "3.3.2"
    evidence: policy
    safer: lower
    cases:
      - {when: "approach == 'nominal' and nominal_load in ('tension', 'shear')", value: 1}
      - {when: approach == 'nominal' and given(section), value: section_plastic_factor}
      - when: given(declared_plastic_factor)
        label: declared by the submitter
        value: declared_plastic_factor
        conditions: ["A calculation shows that the fully plastic load is {declared_plastic_factor} times the load at first yield."]
      - otherwise: 1
        assumption: No plastic reserve is credited, since `fkm.plastic_factor` is not given. That is very cautious at a notch.
  plastic_reserve:
    title: The part may yield locally
    per: component
    clause: "1.3.2.1"
    evidence: policy
    value: >-
      (elongation >= 6*percent if given(elongation) else material_family == 'steel' and not casting)
      and not (given(surface_treatment) and surface_treatment not in ('cold-rolling', 'shot-peening'))
      and (not welded or given(penetration) and penetration == 'full')
  nominal_section_factor:
    title: Section factor under nominal stress
    symbol: n_pl,nom
    per: component
    clause: "1.3.2"
    evidence: unverified
    cases:
      - when: material_family == 'steel'
        value: max(1, min(sqrt(1050*MPa / part_yield_strength), plastic_factor))
      - {when: material_group == 'nodular-iron', value: "max(1, min(sqrt(320*MPa / part_yield_strength), plastic_factor))"}
      - {when: material_group == 'aluminium', value: "max(1, min(sqrt(250*MPa / part_yield_strength), plastic_factor))"}
      - {otherwise: 1, evidence: policy}
  section_factor:
    title: Section factor
    symbol: n_pl
    per: component
    clause: "1.3.2, 3.3.2"
    evidence: policy
    safer: lower
    cases:
      - when: approach == 'nominal' and material_family == 'steel' and part_yield_strength > 1150*MPa
        undetermined: Above a yield strength of 1150 MPa nominal stress is not safe. Give the local stress.
      - {when: plastic_factor == 1 or not plastic_reserve, label: no plastic reserve, value: 1}
      - when: approach == 'nominal' and welded
        value: min(nominal_section_factor, 1.25) if nominal_load == 'bending' else 1
        evidence: {level: single-source, sources: [fkm-2020]}
      - {when: approach == 'nominal', value: nominal_section_factor}
      - when: material_family == 'steel' and not casting
        value: min(sqrt(210000*MPa * 0.05 / part_yield_strength), plastic_factor)
        evidence: {level: single-source, sources: [local-script]}
      - otherwise: 1

  softening_factor:
    title: Softening factor beside the weld
    symbol: ρ
    clause: "3.3"
    evidence: policy
    safer: lower
    cases:
      - {when: welded and material_family == 'aluminium', label: welded aluminium, value: declared_softening_factor}
      - {otherwise: 1, label: no softening}
  load_through_weld:
    title: The load passes through the weld
    clause: "3.3"
    evidence: policy
    value: welded and (not given(load_carrying) or load_carrying) and any_component(not along_weld)
  sound_weld:
    title: Full penetration, verified or in compression only
    clause: "Table 1.3.4"
    evidence: {level: single-source, sources: [fkm-2020]}
    value: >-
      given(penetration) and penetration == 'full'
      and (quality_verified or all_components(along_weld or component != 'shear' and highest_stress <= 0))
  steel_weld_factor:
    title: Weld factor of steel
    symbol: α_w,steel
    clause: "Table 1.3.4"
    evidence: unverified
    cases:
      - {when: sound_weld, value: 1}
      - when: given(grade) and known(strength_family)
        label: by the grade
        value: 0.95 if strength_family == 'S235' else 0.80
      - {when: tensile_strength <= 360*MPa, value: 0.95}
      - otherwise: 0.80
  weld_factor:
    title: Weld factor
    symbol: α_w
    clause: "3.3"
    evidence: policy
    safer: lower
    cases:
      - {when: material_family != 'steel', label: declared by the submitter, value: declared_weld_factor}
      - {when: given(declared_weld_factor), value: "min(declared_weld_factor, steel_weld_factor)"}
      - otherwise: steel_weld_factor

notes:
  verified_weld:
    kind: condition
    when: load_through_weld and sound_weld and quality_verified
    clause: "Table 1.3.4"
    evidence: {level: single-source, sources: [fkm-2020]}
    text: Radiography or ultrasound on 10 % of the welds found no fault.
