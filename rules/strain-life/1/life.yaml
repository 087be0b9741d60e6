inputs:
  model:
    option: model
    title: Life model that decides the verdict
    description: The first two are for uniaxial stress. The others are reported beside it.
    type: choice
    choices: [morrow, smith-watson-topper, brown-miller, maximum-shear, principal-strain]
  required_life_factor:
    option: required_life_factor
    title: Required ratio of life to service cycles
    description: There is no default. Lives of real parts have been overrated 6 to 20 times by this method.
    symbol: S_N,req
    minimum: 1
  compression_credit:
    option: compression_credit
    title: A compressive local mean stress may lengthen the life
    type: flag
    default: false
    clause: "3.2"
    evidence: {level: single-source, sources: [grubisic-2004]}

functions:
  initiation:
    title: Cycles to a crack, on the strain-life curve with Morrow's mean stress
    symbol: N
    clause: "3.1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    parameters: {strain: "1", mean: MPa, elastic_weight: "1", plastic_weight: "1"}
    value: >-
      reversals(strain, elastic_weight * (fatigue_strength_coefficient - mean) / elastic_modulus, fatigue_strength_exponent,
      plastic_weight * ductility_coefficient, ductility_exponent) / 2
  credited:
    title: Mean stress that counts
    symbol: σ_m,eff
    unit: MPa
    clause: "3.2"
    evidence: policy
    parameters: {mean: MPa}
    value: mean if compression_credit else max(mean, 0*MPa)

quantities:
  effective_mean:
    title: Mean stress that counts
    symbol: σ_m,eff
    unit: MPa
    per: cycle
    clause: "3.2"
    evidence: policy
    value: credited(local_mean)
  morrow.endurance:
    title: Cycles to a crack by Morrow
    symbol: N_Morrow
    per: cycle
    clause: "3.1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: initiation(strain_amplitude, effective_mean, 1, 1)
  swt.parameter:
    title: Damage parameter of Smith, Watson and Topper
    symbol: P_SWT
    unit: MPa
    per: cycle
    clause: "3.2"
    evidence: {level: single-source, sources: [grubisic-2004]}
    value: sqrt(max(local_amplitude + effective_mean, 0*MPa) * strain_amplitude * elastic_modulus)
  swt.endurance:
    title: Cycles to a crack by Smith, Watson and Topper
    symbol: N_SWT
    per: cycle
    clause: "3.2"
    evidence: derived
    value: >-
      reversals(swt.parameter**2 / (elastic_modulus * fatigue_strength_coefficient),
      fatigue_strength_coefficient / elastic_modulus, 2 * fatigue_strength_exponent,
      ductility_coefficient, fatigue_strength_exponent + ductility_exponent) / 2
  morrow.life:
    title: Life by Morrow
    symbol: N_f,Morrow
    per: component
    clause: "3.1"
    evidence: derived
    applies: uniaxial
    report: true
    safer: lower
    value: cycles / sum(cycle_count / morrow.endurance)
  swt.life:
    title: Life by Smith, Watson and Topper
    symbol: N_f,SWT
    per: component
    clause: "3.2"
    evidence: derived
    applies: uniaxial
    report: true
    safer: lower
    value: cycles / sum(cycle_count / swt.endurance)

  endurance:
    title: Cycles to a crack by the chosen model
    symbol: N_i
    per: cycle
    clause: "3.3"
    evidence: policy
    cases:
      - when: model in ('morrow', 'smith-watson-topper') and not uniaxial
        undetermined: "{model} is for uniaxial stress. Choose brown-miller, maximum-shear or principal-strain."
      - {when: model == 'morrow', value: morrow.endurance}
      - {when: model == 'smith-watson-topper', value: swt.endurance}
      - {when: model == 'brown-miller', value: brown_miller.endurance}
      - {when: model == 'maximum-shear', value: maximum_shear.endurance}
      - {when: model == 'principal-strain', value: principal_strain.endurance}
  cycle_damage:
    title: Damage of the cycle
    symbol: D_i
    per: cycle
    clause: "3.3"
    evidence: derived
    value: cycle_count / endurance
  damage:
    title: Damage sum
    symbol: D
    per: component
    clause: "3.3"
    evidence: derived
    safer: higher
    value: sum(cycle_damage)
  life:
    title: Cycles to a crack of about 1 mm
    symbol: N_f
    per: component
    clause: "3.3"
    evidence: {level: corroborated, sources: [pole-plate-thesis, grubisic-2004]}
    report: true
    safer: lower
    value: cycles / damage
  life_factor:
    title: Life over service cycles
    symbol: S_N
    per: component
    clause: "3.3"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    safer: lower
    value: 1 / damage

  shortest_life:
    title: Shortest life among the models
    symbol: N_f,min
    per: component
    clause: "3.3"
    evidence: derived
    cases:
      - {when: not multiaxial_models, value: "min(morrow.life, swt.life)"}
      - when: uniaxial
        value: min(morrow.life, swt.life, brown_miller.life, maximum_shear.life, principal_strain.life, von_mises.life)
      - otherwise: min(brown_miller.life, maximum_shear.life, principal_strain.life, von_mises.life)
  longest_life:
    title: Longest life among the models
    symbol: N_f,max
    per: component
    clause: "3.3"
    evidence: derived
    cases:
      - {when: not multiaxial_models, value: "max(morrow.life, swt.life)"}
      - when: uniaxial
        value: max(morrow.life, swt.life, brown_miller.life, maximum_shear.life, principal_strain.life, von_mises.life)
      - otherwise: max(brown_miller.life, maximum_shear.life, principal_strain.life, von_mises.life)
  spread:
    title: Spread between the models, longest life over shortest
    symbol: T_N
    per: component
    clause: "3.3"
    evidence: derived
    report: true
    value: longest_life / shortest_life
  other_model_fails:
    title: Another model would fail the part
    per: component
    clause: "3.3"
    evidence: policy
    value: shortest_life < required_life_factor * cycles <= life
  fracture_strain:
    title: Strain of the strain-life curve at one reversal
    symbol: ε_f
    clause: "3.1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: fatigue_strength_coefficient / elastic_modulus + ductility_coefficient

checks:
  first_loading:
    title: The first loading does not crack the part
    per: component
    clause: "3.1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    require: >-
      max(strain_amplitude) <= fracture_strain and max(local_mean) < fatigue_strength_coefficient
      and (strains_given or abs(first_loading_strain) <= fracture_strain)
    reason: The local strain or mean stress is beyond the start of the strain-life curve. This is a static failure.
  initiation_life:
    title: Required life over the life to crack initiation
    per: component
    clause: "3.3"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    utilisation: required_life_factor / life_factor
    reason: A crack starts after {life} cycles, which is {life_factor} times the service cycles; {required_life_factor} times are required.

notes:
  other_model:
    kind: note
    when: normal.loaded and normal.other_model_fails
    clause: "3.3"
    evidence: policy
    text: "The verdict depends on the choice of model: the most severe one gives only {normal.shortest_life} cycles, and would fail the part."
  low_life_factor:
    kind: note
    when: normal.loaded and required_life_factor < 20
    clause: "3.3"
    evidence: {level: single-source, sources: [grubisic-2004]}
    text: In tests of vehicle parts under variable loading, this method overrated the life 6 to 20 times. The required factor is only {required_life_factor}.

plots:
  strain_life:
    title: Strain-life curve
    per: component
    x: {label: Cycles to a crack, scale: log, start: 1, end: 1e9}
    y: {label: Strain amplitude, scale: log}
    series:
      - label: Curve without mean stress
        style: line
        over: {name: n, start: 1, end: 1e9, scale: log}
        x: n
        y: fatigue_strength_coefficient / elastic_modulus * (2 * n) ** fatigue_strength_exponent + ductility_coefficient * (2 * n) ** ductility_exponent
      - {label: Service cycles, style: steps, x: cycle_count, y: strain_amplitude}
      - {label: Life by the chosen model, style: points, applies: constant_amplitude, x: life, y: max(strain_amplitude)}
