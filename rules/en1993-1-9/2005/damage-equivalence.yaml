# Damage-equivalent factors turn the range under a load model into the equivalent range at 2 million cycles.
# They are used as soon as any of their inputs is given, so a half-filled description cannot pass as a single cycle.
inputs:
  declared_lambda:
    option: lambda
    per: component
    title: Damage-equivalent factor, as declared
    description: Including any impact factor. The load is then the range under the load model, with one cycle.
    symbol: λ_decl
    above: 0
  design_life_years: {option: design_life_years, title: Design life of the bridge in years, symbol: t_Ld, above: 0}

quantities:
  single_passage:
    title: The load is one range under a load model
    per: component
    clause: "6.2"
    evidence: policy
    value: load_form in ('block', 'hot-spot') and cycles == 1
  load_models:
    title: Number of load models described
    clause: "6.2"
    evidence: policy
    value: >-
      (1 if road_bridge else 0) + (1 if railway_bridge else 0) + (1 if crane_runway else 0)
      + (1 if any_component(given(declared_lambda)) else 0)
  uses_lambda:
    title: Damage-equivalent factors are used
    per: component
    clause: "6.2"
    evidence: policy
    value: >-
      road_bridge or railway_bridge or crane_runway or given(declared_lambda)
      or ((any_component(given(declared_lambda)) or given(design_life_years)) and single_passage)
  damage_equivalent_factor:
    title: Damage-equivalent factor
    symbol: λ
    per: component
    clause: "6.2"
    evidence: derived
    safer: higher
    cases:
      - when: load_models > 1
        undetermined: More than one of road, rail, crane and lambda is given. Keep the one that describes the load.
      - when: not (road_bridge or railway_bridge or crane_runway)
        value: declared_lambda
        label: declared
        assumption: The damage-equivalent factor {declared_lambda} for the {component} stress is the submitter's.
      - when: curve == 'stud'
        undetermined: Headed studs have damage-equivalent factors of their own, in EN 1994-2. Declare one as lambda.
      - when: road_bridge
        value: road.factor
        label: road bridge
      - when: railway_bridge
        value: rail.factor
        label: railway bridge
      - otherwise: crane_factor
        label: crane
  impact_factor:
    title: Damage-equivalent impact factor
    symbol: Φ
    per: component
    clause: EN 1993-2, 9.4.1
    evidence: {level: single-source, sources: [eurocodedesign]}
    safer: higher
    cases:
      - when: railway_bridge
        value: rail.dynamic_factor
        label: railway bridge
      - when: crane_runway
        value: crane.impact_factor
        label: crane
        clause: EN 1991-3, 2.12
        evidence: {level: single-source, sources: [crane-loads]}
      - otherwise: 1
        label: part of the load model or of the declared factor
  life_factor:
    title: Factor for the design life
    symbol: λ_3
    clause: EN 1993-2, 9.5.2
    evidence: {level: corroborated, sources: [eurocodedesign, steelconstruction]}
    value: (design_life_years / 100) ** (1 / 5)
