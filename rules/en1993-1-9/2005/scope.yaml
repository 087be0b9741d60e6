quantities:
  structural_steel:
    title: The material is a structural, weathering or stainless steel
    clause: "1.1(4)"
    evidence: {level: corroborated, sources: [oenorm-scope, sfs-scope]}
    value: material_group in ('steel', 'fine-grain-steel', 'weathering-steel', 'stainless-steel', 'austenitic-steel')
  nominal_or_hot_spot:
    title: The stresses are nominal or hot-spot stresses
    clause: "1.1(5), 7.1(4), 7.1(5)"
    evidence: {level: single-source, sources: [kryova]}
    value: approach in ('nominal', 'hot-spot')

checks:
  scope.material:
    title: Material within the scope
    clause: "1.1(4)"
    evidence: {level: corroborated, sources: [oenorm-scope, sfs-scope]}
    require: structural_steel
    otherwise: undetermined
    reason: The standard covers structural, weathering and stainless steel, not {material_group}.
    conditions:
      - Execution conforms to EN 1090, and the steel meets the toughness rules of EN 1993-1-10.
  scope.approach:
    title: Kind of stress within the scope
    clause: "1.1(5)"
    evidence: {level: single-source, sources: [kryova]}
    require: nominal_or_hot_spot
    otherwise: undetermined
    reason: This edition has no categories for {approach} stress. Give nominal or hot-spot stresses.
  scope.temperature:
    title: Temperature within the scope
    clause: "1.1(7)"
    evidence: {level: single-source, sources: [oenorm-scope]}
    require: temperature <= 150*degC
    otherwise: undetermined
    reason: The standard ends at 150 °C, and the service temperature is {temperature}.
  scope.environment:
    title: Surroundings within the scope
    clause: "1.1(7)"
    evidence: {level: single-source, sources: [oenorm-scope]}
    require: environment == 'air'
    otherwise: undetermined
    reason: The standard covers a normal atmosphere, not {environment} surroundings.
    conditions:
      - The steel is adequately protected against corrosion, and regularly maintained.

notes:
  treatment_earns_nothing:
    kind: note
    when: treatment != 'as-welded'
    clause: "1.1(6)"
    evidence: {level: corroborated, sources: [oenorm-scope, sfs-scope]}
    text: The weld's treatment ({treatment}) earns no credit in this edition, unless the detail itself calls for it.
  hot_spot_basis:
    kind: condition
    when: approach == 'hot-spot'
    clause: Annex B
    evidence: {level: single-source, sources: [kryova]}
    text: >-
      The hot-spot stresses include the effect of misalignment. This edition names no extrapolation rule, so the
      submission says which one was used.
