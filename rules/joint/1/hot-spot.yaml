# Each load state is extrapolated with its sign, and the range is formed afterwards.
inputs:
  hot_spot_method:
    field: loading.{component}.hot_spot.method
    per: component
    title: How the hot-spot stress is found
    description: Type a is a toe on a plate's surface, type b a toe on its edge. Fine and coarse describe the mesh.
    type: choice
    choices: [a-fine-linear, a-fine-quadratic, a-coarse, b-fine, b-coarse, through-thickness]
  hot_spot_path:
    field: loading.{component}.hot_spot.path
    per: component
    title: Stresses by distance from the weld toe
    description: Along the surface, or for `through-thickness` into the plate.
    type: list
    columns:
      distance: {title: Distance from the toe, symbol: x, unit: mm, minimum: 0}
      max: {title: Stress in the first load state, symbol: σ_I, unit: MPa, plausible: [-20000, 20000]}
      min: {title: Stress in the second load state, symbol: σ_II, unit: MPa, plausible: [-20000, 20000]}

tables:
  hot_spot_extrapolation:
    title: Reference points and weights of the surface extrapolation
    clause: IIW 2.2.3.4
    evidence: {level: corroborated, sources: [kryova, pizeta-2019]}
    per: component
    keys: [hot_spot_method]
    conditions:
      - The path holds the signed principal stress within 60° of the normal to the toe, or else the stress normal to the toe; never von Mises stress.
      - The mesh suits the extrapolation chosen.
    columns:
      hot_spot_x1: {title: First reference point, symbol: x_1, unit: mm}
      hot_spot_x2: {title: Second reference point, symbol: x_2, unit: mm}
      hot_spot_x3: {title: Third reference point, symbol: x_3, unit: mm}
      hot_spot_w1: {title: Weight of the first point, symbol: w_1}
      hot_spot_w2: {title: Weight of the second point, symbol: w_2}
      hot_spot_w3: {title: Weight of the third point, symbol: w_3}
    rows:
      - [a-fine-linear, 0.4*thickness, thickness, null, 1.67, -0.67, null]
      - cells: [a-fine-quadratic, 0.4*thickness, 0.9*thickness, 1.4*thickness, 2.52, -2.24, 0.72]
        evidence: {level: corroborated, sources: [kryova, design-guide-m11]}
      - [a-coarse, 0.5*thickness, 1.5*thickness, null, 1.5, -0.5, null]
      - [b-fine, 4, 8, 12, 3, -3, 1]
      - [b-coarse, 5, 15, null, 1.5, -0.5, null]

quantities:
  hot_spot_max_1:
    title: Stress at reference point 1, first load state
    symbol: σ_I,1
    unit: MPa
    clause: loading
    evidence: derived
    per: component
    value: interpolation.linear(hot_spot_x1, hot_spot_path.distance, hot_spot_path.max)
  hot_spot_max_2:
    title: Stress at reference point 2, first load state
    symbol: σ_I,2
    unit: MPa
    clause: loading
    evidence: derived
    per: component
    value: interpolation.linear(hot_spot_x2, hot_spot_path.distance, hot_spot_path.max)
  hot_spot_max_3:
    title: Stress at reference point 3, first load state
    symbol: σ_I,3
    unit: MPa
    clause: loading
    evidence: derived
    per: component
    value: interpolation.linear(hot_spot_x3, hot_spot_path.distance, hot_spot_path.max)
  hot_spot_min_1:
    title: Stress at reference point 1, second load state
    symbol: σ_II,1
    unit: MPa
    clause: loading
    evidence: derived
    per: component
    value: interpolation.linear(hot_spot_x1, hot_spot_path.distance, hot_spot_path.min)
  hot_spot_min_2:
    title: Stress at reference point 2, second load state
    symbol: σ_II,2
    unit: MPa
    clause: loading
    evidence: derived
    per: component
    value: interpolation.linear(hot_spot_x2, hot_spot_path.distance, hot_spot_path.min)
  hot_spot_min_3:
    title: Stress at reference point 3, second load state
    symbol: σ_II,3
    unit: MPa
    clause: loading
    evidence: derived
    per: component
    value: interpolation.linear(hot_spot_x3, hot_spot_path.distance, hot_spot_path.min)
  hot_spot_linear_max:
    title: Linear part of the stress through the thickness, first load state
    symbol: σ_lin,I
    clause: IIW 2.2.3
    evidence: {level: single-source, sources: [pizeta-2019]}
    per: component
    conditions: ["The toe lies on a plate's surface, with at least three elements through the thickness."]
    value: interpolation.linearise(hot_spot_path.distance, hot_spot_path.max, thickness)
  hot_spot_linear_min:
    title: Linear part of the stress through the thickness, second load state
    symbol: σ_lin,II
    clause: IIW 2.2.3
    evidence: {level: single-source, sources: [pizeta-2019]}
    per: component
    value: interpolation.linearise(hot_spot_path.distance, hot_spot_path.min, thickness)
  hot_spot_at_max:
    title: Hot-spot stress, first load state
    symbol: σ_hs,I
    unit: MPa
    clause: IIW 2.2.3
    evidence: derived
    per: component
    cases:
      - when: hot_spot_method == 'through-thickness'
        value: hot_spot_linear_max.membrane + hot_spot_linear_max.bending
      - when: hot_spot_method in ('a-fine-quadratic', 'b-fine')
        value: hot_spot_w1*hot_spot_max_1 + hot_spot_w2*hot_spot_max_2 + hot_spot_w3*hot_spot_max_3
      - otherwise: hot_spot_w1*hot_spot_max_1 + hot_spot_w2*hot_spot_max_2
  hot_spot_at_min:
    title: Hot-spot stress, second load state
    symbol: σ_hs,II
    unit: MPa
    clause: IIW 2.2.3
    evidence: derived
    per: component
    cases:
      - when: hot_spot_method == 'through-thickness'
        value: hot_spot_linear_min.membrane + hot_spot_linear_min.bending
      - when: hot_spot_method in ('a-fine-quadratic', 'b-fine')
        value: hot_spot_w1*hot_spot_min_1 + hot_spot_w2*hot_spot_min_2 + hot_spot_w3*hot_spot_min_3
      - otherwise: hot_spot_w1*hot_spot_min_1 + hot_spot_w2*hot_spot_min_2
  hot_spot_range:
    title: Hot-spot stress range
    symbol: Δσ_hs
    unit: MPa
    clause: IIW 2.2.3
    evidence: derived
    per: component
    safer: higher
    cases:
      - when: approach != 'hot-spot'
        undetermined: "A stress extrapolated to the toe is a hot-spot stress: set `approach: hot-spot`."
      - when: hot_spot_at_max == hot_spot_at_min
        undetermined: Both load states give the same hot-spot stress, so there is no cycle to assess.
      - otherwise: abs(hot_spot_at_max - hot_spot_at_min)
