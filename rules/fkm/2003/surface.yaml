# Roughness, treatment and coating of the surface.
inputs:
  roughness:
    option: roughness
    title: Mean roughness depth
    symbol: R_z
    unit: µm
    clause: "4.3.1.4"
    evidence: {level: single-source, sources: [fkm-2020]}
    description: In µm. 1 is polished; 200 is a rolling, forging or casting skin.
    above: 0
    maximum: 1000
    plausible: [0.1, 1000]
    default: 200
  surface_treatment:
    option: surface_treatment
    title: Surface treatment
    description: "`induction-hardening` includes flame hardening."
    type: choice
    choices: [nitriding, case-hardening, carbonitriding, cold-rolling, shot-peening, induction-hardening]
  declared_surface_factor: {option: surface_factor, title: "Surface treatment factor, as declared", symbol: "K_V,decl", above: 0}
  notched:
    option: notched
    title: The treated surface is at a notch
    clause: "Table 4.3.7"
    evidence: policy
    type: flag
    default: false
  declared_coating_factor:
    option: coating_factor
    title: Coating factor, as declared
    description: Needed for aluminium. It is 1 for a bare surface, and lower for an anodised one.
    symbol: K_S,decl
    above: 0
    maximum: 1

tables:
  roughness_constants:
    title: Constants of the roughness factor
    clause: "Tables 4.3.1, 4.3.5"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife]}
    keys: [material_group]
    no_row: The guideline covers steel, cast iron and aluminium only.
    columns:
      roughness_constant: {title: Roughness constant, symbol: a_R}
      roughness_strength: {title: Least tensile strength of the group, symbol: "R_m,N,min", unit: MPa}
      typical_notch_factor: {title: Typical fatigue notch factor of the group, symbol: "K_f,typ"}
    rows:
      - [[steel, fine-grain-steel, weathering-steel, case-hardening-steel, forging-steel, stainless-steel,
          austenitic-steel], 0.22, 400, 2.0]
      - [cast-steel, 0.20, 400, 2.0]
      - [nodular-iron, 0.16, 400, 1.5]
      - [malleable-iron, 0.12, 350, 1.2]
      - [grey-iron, 0.06, 100, 1.0]
      - {cells: [aluminium, 0.22, 133, 2.0], evidence: {level: single-source, sources: [pylife]}}
      - {cells: [cast-aluminium, 0.20, 133, 1.2], evidence: {level: single-source, sources: [pylife]}}

  surface_factor_limits:
    title: Upper guide values of the surface treatment factor
    clause: "Table 4.3.7"
    evidence: {level: single-source, sources: [pizeta-2019]}
    keys: [treated_material, surface_treatment, notched]
    no_row: The guideline has no guide value for this treatment of this material.
    columns:
      large_surface_limit: {title: Upper guide value for 30 to 40 mm diameter, symbol: "K_V,40"}
      small_surface_limit: {title: Upper guide value for 8 to 15 mm diameter, symbol: "K_V,15"}
    rows:
      - [steel, nitriding, false, 1.15, 1.25]
      - [steel, nitriding, true, 2.0, 3.0]
      - [steel, case-hardening, false, 1.50, 2.00]
      - [steel, case-hardening, true, 2.0, 2.5]
      - [steel, carbonitriding, false, null, 1.8]
      - [steel, cold-rolling, false, 1.25, 1.40]
      - [steel, cold-rolling, true, 1.8, 2.2]
      - [steel, shot-peening, false, 1.20, 1.30]
      - [steel, shot-peening, true, 1.5, 2.5]
      - [steel, induction-hardening, false, 1.50, 1.60]
      - [steel, induction-hardening, true, 2.5, 2.8]
      - [iron, nitriding, false, 1.1, 1.15]
      - [iron, nitriding, true, 1.3, 1.9]
      - [iron, case-hardening, false, 1.1, 1.2]
      - [iron, case-hardening, true, 1.2, 1.5]
      - [iron, cold-rolling, false, 1.1, 1.2]
      - [iron, cold-rolling, true, 1.3, 1.5]
      - [iron, shot-peening, false, 1.1, 1.1]
      - [iron, shot-peening, true, 1.1, 1.4]
      - [iron, induction-hardening, false, 1.2, 1.3]
      - [iron, induction-hardening, true, 1.5, 1.6]

quantities:
  roughness_factor:
    title: Roughness factor
    symbol: K_R
    per: component
    clause: "4.3.1.4"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, surface-module, eng-core]}
    safer: lower
    cases:
      - {when: roughness <= 1*um, label: polished, value: 1}
      - otherwise: >-
          min(1, 1 - component_ratio * roughness_constant * log10(roughness / um)
          * log10(2 * part_tensile_strength / roughness_strength))
  treated_material:
    title: Kind of material, for the guide values
    clause: "Table 4.3.7"
    evidence: policy
    cases:
      - {when: material_group == 'cast-steel', label: cast steel takes the values of cast iron, value: "'iron'"}
      - otherwise: material_family
  surface_factor_limit:
    title: Upper guide value of the surface treatment factor
    symbol: K_V,max
    clause: "Table 4.3.7"
    evidence: policy
    cases:
      - when: welded
        undetermined: No guide values are held for the surface treatment of a weld. Leave out `fkm.surface_factor`.
      - {when: given(diameter) and diameter <= 15*mm, value: small_surface_limit}
      - otherwise: large_surface_limit
  surface_factor:
    title: Surface treatment factor
    symbol: K_V
    clause: "4.3.3"
    evidence: {level: corroborated, sources: [pizeta-2019, fkm-2020]}
    safer: lower
    cases:
      - {when: not given(declared_surface_factor), label: no treatment credited, value: 1}
      - {when: declared_surface_factor <= 1, value: declared_surface_factor}
      - when: declared_surface_factor <= surface_factor_limit
        label: declared by the submitter
        value: declared_surface_factor
        conditions:
          - >-
            Tests or experience justify the surface treatment factor of {declared_surface_factor} for this size and load;
            under a spectrum the gain is usually smaller. The core below a hardened layer is assessed separately.
      - undetermined: >-
          The surface treatment factor {declared_surface_factor} is above the guide value of {surface_factor_limit}.
  coating_factor:
    title: Coating factor
    symbol: K_S
    clause: "4.3.4"
    evidence: {level: single-source, sources: [pizeta-2019]}
    safer: lower
    cases:
      - {when: given(declared_coating_factor) or material_family == 'aluminium' and not welded, value: declared_coating_factor}
      - otherwise: 1
  nonlinearity_factor:
    title: Factor for the non-linear elasticity of grey iron
    symbol: K_NL,E
    per: component
    clause: "4.3.5"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife]}
    safer: lower
    cases:
      - {when: material_group != 'grey-iron' or component == 'shear', value: 1}
      - {when: tensile_strength <= 150*MPa, value: 1.075}
      - {when: tensile_strength <= 250*MPa, value: 1.05}
      - {when: tensile_strength <= 350*MPa, value: 1.025}
      - {otherwise: 1, evidence: policy}
  estimated_notch_factor:
    title: Fatigue notch factor that weighs the roughness
    symbol: K_f,est
    per: component
    clause: "4.3.1.2"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife]}
    safer: lower
    value: typical_notch_factor

checks:
  scope.notched:
    title: A surface treated as notched has a notch
    clause: "Table 4.3.7"
    evidence: policy
    applies: not welded and given(declared_surface_factor) and declared_surface_factor > 1 and notched
    require: any_component(notch_factor > 1 if approach == 'nominal' else stress_gradient > 0)
    otherwise: undetermined
    reason: "`fkm.notched` asks for the higher guide values, but no component has a notch factor above 1 or a stress gradient."
