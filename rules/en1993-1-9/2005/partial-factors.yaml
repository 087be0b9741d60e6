inputs:
  method:
    option: method
    title: Assessment method
    description: With `consequence` it chooses the partial factor from table 3.1. Or declare `gamma_Mf`.
    type: choice
    choices: [damage-tolerant, safe-life]
  consequence: {option: consequence, title: Consequence of failure, type: choice, choices: [low, high]}
  declared_gamma_Mf:
    option: gamma_Mf
    title: Partial factor for fatigue strength, as declared
    description: From a national annex or the contract. It takes the place of table 3.1.
    symbol: γ_Mf,decl
    minimum: 1
  gamma_Ff:
    option: gamma_Ff
    title: Partial factor for the fatigue load
    symbol: γ_Ff
    minimum: 1
    default: 1
    clause: EN 1993-2, 9.3(1)
    evidence: {level: single-source, sources: [eurocodedesign]}

tables:
  recommended_partial_factors:
    title: Recommended partial factors for fatigue strength
    clause: Table 3.1
    evidence: {level: corroborated, sources: [kryova, semio]}
    keys: [method, consequence]
    columns:
      recommended_gamma_Mf: {title: Recommended partial factor, symbol: "γ_Mf,rec"}
    rows:
      - [damage-tolerant, low, 1.00]
      - [damage-tolerant, high, 1.15]
      - [safe-life, low, 1.15]
      - [safe-life, high, 1.35]

quantities:
  gamma_Mf:
    title: Partial factor for fatigue strength
    symbol: γ_Mf
    clause: "3(7)"
    evidence: {level: single-source, sources: [kryova]}
    safer: higher
    cases:
      - when: given(declared_gamma_Mf)
        value: declared_gamma_Mf
        label: declared
        assumption: The partial factor {declared_gamma_Mf} is the submitter's, in place of table 3.1.
      - otherwise: recommended_gamma_Mf
        label: table 3.1

notes:
  below_recommended_factor:
    kind: condition
    when: declared_gamma_Mf < recommended_gamma_Mf
    clause: "3(7)"
    evidence: policy
    text: >-
      A national annex or the contract allows the partial factor {declared_gamma_Mf}, where table 3.1 recommends
      {recommended_gamma_Mf}.
  inspection_regime:
    kind: condition
    when: method == 'damage-tolerant'
    clause: "3"
    evidence: unverified
    text: A regime of inspection and repair is prescribed, and the structure can shed load from a cracked part.
