quantities:
  yield_strength:
    title: Yield strength
    symbol: f_y
    unit: MPa
    clause: submission
    evidence: policy
    safer: lower
    value: declared_yield_strength
  tensile_strength:
    title: Tensile strength
    symbol: f_u
    unit: MPa
    clause: submission
    evidence: policy
    safer: lower
    value: declared_tensile_strength
