tables:
  recommended_partial_factors:
    replaces: true
    title: Partial factors for fatigue strength
    clause: Table NA.1
    evidence: policy
    keys: [method, consequence]
    no_row: This annex allows the safe-life method alone.
    columns:
      recommended_gamma_Mf: {title: Partial factor of the annex, symbol: "γ_Mf,NA"}
    rows:
      - [safe-life, low, 1.25]
      - [safe-life, high, 1.50]

checks:
  annex.partial_factor:
    title: A declared partial factor is no lower than the annex's
    clause: "NA.3"
    evidence: policy
    applies: given(declared_gamma_Mf)
    require: declared_gamma_Mf >= recommended_gamma_Mf
    reason: The declared factor {declared_gamma_Mf} is below the annex's {recommended_gamma_Mf}.
