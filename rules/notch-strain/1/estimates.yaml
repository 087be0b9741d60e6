quantities:
  low_alloy_steel:
    title: The material is an unalloyed or low-alloy steel
    clause: "M.2"
    evidence: policy
    value: material_group in ('steel', 'fine-grain-steel', 'weathering-steel', 'forging-steel', 'case-hardening-steel')
  estimate_family:
    title: Estimate used
    clause: "M.1"
    evidence: policy
    assumption: The cyclic constants that are not given are estimated. An estimate is a median, so half of all heats are worse.
    cases:
      - when: estimate == 'uniform-material-law' and material_group in ('aluminium', 'titanium')
        value: "'light-alloy'"
      - when: not low_alloy_steel
        undetermined: "The estimate {estimate} does not cover {material_group}. Give measured constants under material.cyclic."
      - when: estimate == 'uniform-material-law'
        value: "'steel'"
      - when: estimate == 'hardness' and not 150 <= hardness <= 700
        undetermined: "The estimate from hardness holds from 150 to 700 HB, not at {hardness}."
        clause: "M.3"
        evidence: {level: single-source, sources: [lcf-strain-life]}
      - when: estimate == 'hardness'
        value: "'hardness'"
      - when: 400*MPa <= tensile_strength <= 2600*MPa
        value: "'extended'"
      - undetermined: "The extended material law holds for tensile strengths from 400 to 2600 MPa, not for {tensile_strength}."
  ductility_factor:
    title: Loss of ductility with strength
    symbol: ψ
    clause: "M.2"
    evidence: {level: corroborated, sources: [pole-plate-thesis, fustar-2023, lcf-strain-life]}
    cases:
      - when: estimate_family == 'extended'
        value: 0.5 * (cos(180*deg * (tensile_strength - 400*MPa) / (2200*MPa)) + 1)
        clause: "M.4"
        evidence: {level: single-source, sources: [fustar-2023]}
      - when: tensile_strength / elastic_modulus <= 0.003
        value: 1
      - when: tensile_strength / elastic_modulus < 0.011
        value: 1.375 - 125 * tensile_strength / elastic_modulus
      - undetermined: "The uniform material law leaves no ductility at {tensile_strength}. Give measured constants under material.cyclic."
  extended_endurance_limit:
    title: Endurance limit of the extended law
    symbol: σ_E
    unit: MPa
    clause: "M.4"
    evidence: unverified
    note: The source prints the bracket elsewhere, which would halve the limit of the plain law.
    value: tensile_strength * (0.32 + ductility_factor / 6)

  estimated_strength_coefficient:
    title: Cyclic strength coefficient, estimated
    symbol: K'_est
    unit: MPa
    clause: "M.2"
    evidence: {level: single-source, sources: [public-code]}
    cases:
      - when: estimate_family == 'steel'
        value: 1.65 * tensile_strength
        evidence: {level: single-source, sources: [lcf-strain-life]}
      - {when: estimate_family == 'light-alloy', value: 1.61 * tensile_strength}
      - when: estimate_family == 'hardness'
        value: strength_coefficient_at(hardness)
        clause: "M.3"
        evidence: {level: single-source, sources: [fustar-2023]}
      - when: estimate_family == 'extended'
        value: estimated_fatigue_strength_coefficient / estimated_ductility_coefficient ** estimated_hardening_exponent
        clause: "M.4"
        evidence: {level: single-source, sources: [fustar-2023]}
  estimated_hardening_exponent:
    title: Cyclic hardening exponent, estimated
    symbol: n'_est
    clause: "M.2"
    evidence: {level: single-source, sources: [public-code]}
    cases:
      - when: estimate_family == 'steel'
        value: 0.15
        evidence: {level: corroborated, sources: [fustar-2023, lcf-strain-life]}
      - {when: estimate_family == 'light-alloy', value: 0.11}
      - when: estimate_family == 'hardness'
        value: 0.15
        clause: "M.3"
        evidence: {level: single-source, sources: [fustar-2023]}
      - when: estimate_family == 'extended'
        value: estimated_fatigue_strength_exponent / estimated_ductility_exponent
        clause: "M.4"
        evidence: {level: single-source, sources: [fustar-2023]}
  estimated_fatigue_strength_coefficient:
    title: Fatigue strength coefficient, estimated
    symbol: σ'_f,est
    unit: MPa
    clause: "M.2"
    evidence: {level: single-source, sources: [public-code]}
    cases:
      - when: estimate_family == 'steel'
        value: 1.5 * tensile_strength
        evidence: {level: corroborated, sources: [fustar-2023, lcf-strain-life]}
      - {when: estimate_family == 'light-alloy', value: 1.67 * tensile_strength}
      - when: estimate_family == 'hardness'
        value: fatigue_strength_coefficient_at(hardness)
        clause: "M.3"
        evidence: {level: corroborated, sources: [fustar-2023, lcf-strain-life]}
      - when: estimate_family == 'extended'
        value: tensile_strength * (1 + ductility_factor)
        clause: "M.4"
        evidence: {level: single-source, sources: [fustar-2023]}
  estimated_fatigue_strength_exponent:
    title: Fatigue strength exponent, estimated
    symbol: b_est
    clause: "M.2"
    evidence: {level: single-source, sources: [public-code]}
    cases:
      - when: estimate_family == 'steel'
        value: -0.087
        evidence: {level: corroborated, sources: [fustar-2023, lcf-strain-life]}
      - {when: estimate_family == 'light-alloy', value: -0.095}
      - when: estimate_family == 'hardness'
        value: -0.09
        clause: "M.3"
        evidence: {level: single-source, sources: [lcf-strain-life]}
      - when: estimate_family == 'extended'
        value: -log10(estimated_fatigue_strength_coefficient / extended_endurance_limit) / 6
        clause: "M.4"
        evidence: {level: single-source, sources: [fustar-2023]}
  estimated_ductility_coefficient:
    title: Fatigue ductility coefficient, estimated
    symbol: ε'_f,est
    clause: "M.2"
    evidence: {level: single-source, sources: [public-code]}
    cases:
      - when: estimate_family == 'steel'
        value: 0.59 * ductility_factor
        evidence: {level: corroborated, sources: [fustar-2023, lcf-strain-life]}
      - {when: estimate_family == 'light-alloy', value: 0.35}
      - when: estimate_family == 'hardness'
        value: ductility_coefficient_at(hardness)
        clause: "M.3"
        evidence: {level: corroborated, sources: [fustar-2023, lcf-strain-life]}
      - when: estimate_family == 'extended'
        value: 0.58 * ductility_factor + 0.01
        clause: "M.4"
        evidence: {level: single-source, sources: [fustar-2023]}
  estimated_ductility_exponent:
    title: Fatigue ductility exponent, estimated
    symbol: c_est
    clause: "M.2"
    evidence: {level: single-source, sources: [public-code]}
    cases:
      - when: estimate_family == 'steel'
        value: -0.58
        evidence: {level: corroborated, sources: [fustar-2023, lcf-strain-life]}
      - {when: estimate_family == 'light-alloy', value: -0.69}
      - when: estimate_family == 'hardness'
        value: -0.56
        clause: "M.3"
        evidence: {level: single-source, sources: [lcf-strain-life]}
      - when: estimate_family == 'extended'
        value: -0.58
        clause: "M.4"
        evidence: {level: single-source, sources: [fustar-2023]}

functions:
  strength_coefficient_at:
    title: Cyclic strength coefficient from hardness
    symbol: K'
    unit: MPa
    clause: "M.3"
    evidence: {level: single-source, sources: [fustar-2023]}
    parameters: {brinell: "1"}
    value: 1.61 * 3.45*MPa * brinell
  fatigue_strength_coefficient_at:
    title: Fatigue strength coefficient from hardness
    symbol: σ'_f
    unit: MPa
    clause: "M.3"
    evidence: {level: corroborated, sources: [fustar-2023, lcf-strain-life]}
    parameters: {brinell: "1"}
    value: 4.25*MPa * brinell + 225*MPa
  ductility_coefficient_at:
    title: Fatigue ductility coefficient from hardness
    symbol: ε'_f
    clause: "M.3"
    evidence: {level: corroborated, sources: [fustar-2023, lcf-strain-life]}
    parameters: {brinell: "1"}
    value: (0.32 * brinell**2 - 487 * brinell + 191000) * MPa / elastic_modulus
