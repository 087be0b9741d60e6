# The coefficients are parameters, so that a simulation can scatter them.
functions:
  cyclic_strain:
    title: Strain on the cyclic stress-strain curve
    symbol: ε
    clause: "N.1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    parameters: {stress: MPa, coefficient: MPa}
    value: stress / elastic_modulus + (stress / coefficient) ** (1 / hardening_exponent)
  neuber:
    title: Local stress by Neuber's rule
    symbol: σ_Neuber
    unit: MPa
    clause: "N.1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    note: The product of stress and strain keeps its elastic value. The root lies below the elastic stress.
    parameters: {elastic: MPa, coefficient: MPa}
    value: >-
      sign(elastic) * roots.solve(
      lambda stress: stress * cyclic_strain(stress, coefficient) - elastic**2 / elastic_modulus, 0*MPa, 2 * abs(elastic))
  reversals:
    title: Reversals at which an elastic and a plastic term add up to a strain
    symbol: 2N
    clause: "N.2"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    parameters: {strain: "1", elastic: "1", elastic_exponent: "1", plastic: "1", plastic_exponent: "1"}
    cases:
      - when: elastic <= 0 or strain > elastic + plastic
        undetermined: The local strain or mean stress is beyond the strain-life curve, so the first loading would crack the part.
      - when: strain <= elastic * 1e50 ** elastic_exponent + plastic * 1e50 ** plastic_exponent
        value: inf
        label: beyond 1e50 reversals
      - otherwise: >-
          roots.solve_log(lambda x: ln((elastic * x ** elastic_exponent + plastic * x ** plastic_exponent) / strain), 0.5, 1e50)
