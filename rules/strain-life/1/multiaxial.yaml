inputs:
  behaviour:
    option: behaviour
    title: Behaviour of the metal
    description: Decides which multiaxial model fits.
    type: choice
    choices: [ductile, brittle]

quantities:
  uniaxial:
    title: The stress is uniaxial
    clause: "3.4"
    evidence: policy
    value: biaxiality == 0 and not given(given_second_strain) and not given(given_third_strain)
  multiaxial_models:
    title: The multiaxial models are evaluated
    clause: "3.4"
    evidence: policy
    value: not uniaxial or (given(model) and model not in ('morrow', 'smith-watson-topper'))
  plastic_strain:
    title: Plastic part of the equivalent strain amplitude
    symbol: ε_p,a
    per: cycle
    clause: "3.4"
    evidence: derived
    value: strain_amplitude - local_amplitude / elastic_modulus
  first_strain:
    title: Strain amplitude along the first principal stress
    symbol: ε_1,a
    per: cycle
    clause: "3.4"
    evidence: derived
    cases:
      - {when: strains_given, value: strain_amplitude}
      - otherwise: ((1 - poisson_ratio * biaxiality) * local_amplitude / elastic_modulus + (1 - biaxiality / 2) * plastic_strain) / equivalent_ratio
        evidence: policy
        assumption: Neuber's rule is applied to the von Mises stress, and the ratio of the principal stresses stays as it is when the notch yields.
  second_strain:
    title: Strain amplitude along the second principal stress
    symbol: ε_2,a
    per: cycle
    clause: "3.4"
    evidence: derived
    cases:
      - {when: strains_given, value: given_second_strain}
      - otherwise: ((biaxiality - poisson_ratio) * local_amplitude / elastic_modulus + (biaxiality - 1 / 2) * plastic_strain) / equivalent_ratio
  third_strain:
    title: Strain amplitude normal to the surface
    symbol: ε_3,a
    per: cycle
    clause: "3.4"
    evidence: derived
    cases:
      - {when: strains_given, value: given_third_strain}
      - otherwise: -(1 + biaxiality) * (poisson_ratio * local_amplitude / elastic_modulus + plastic_strain / 2) / equivalent_ratio
  shear_strain:
    title: Amplitude of the largest shear strain
    symbol: γ_a
    per: cycle
    clause: "3.4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    conditions: ["The loading is proportional: the principal stresses keep their directions and their ratio."]
    value: max(first_strain, second_strain, third_strain) - min(first_strain, second_strain, third_strain)
  plane_strain:
    title: Amplitude of the normal strain on the plane of largest shear
    symbol: ε_n,a
    per: cycle
    clause: "3.4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: abs(max(first_strain, second_strain, third_strain) + min(first_strain, second_strain, third_strain)) / 2
  von_mises_strain:
    title: Amplitude of the von Mises strain
    symbol: ε_v,a
    per: cycle
    clause: "3.4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    note: The elastic Poisson's ratio is used, which gives the larger strain.
    value: >-
      sqrt((first_strain - second_strain)**2 + (second_strain - third_strain)**2 + (third_strain - first_strain)**2)
      / (sqrt(2) * (1 + poisson_ratio))
  first_mean:
    title: Mean of the first principal stress
    symbol: σ_1,m
    unit: MPa
    per: cycle
    clause: "3.4"
    evidence: derived
    cases:
      - {when: strains_given, value: local_mean}
      - otherwise: local_mean / equivalent_ratio
  largest_mean:
    title: Largest mean of a principal stress
    symbol: σ_m,max
    unit: MPa
    per: cycle
    clause: "3.4"
    evidence: policy
    note: The source gives these models no mean stress. Morrow's correction is applied to all, as leaving it out is unsafe.
    cases:
      - {when: biaxiality == 0, value: credited(first_mean)}
      - {when: biaxiality > 0 or strains_given, value: "credited(max(first_mean, biaxiality * first_mean))"}
      - otherwise: credited(max(first_mean, biaxiality * (local_min + local_amplitude) / equivalent_ratio))
        note: The second stress opposes the first, so its mean is highest where the cycle stands on the lowest local stress.
  plane_mean:
    title: Mean normal stress on the plane of largest shear
    symbol: σ_n,m
    unit: MPa
    per: cycle
    clause: "3.4"
    evidence: derived
    value: credited(first_mean * (1 + min(biaxiality, 0)) / 2)

  brown_miller.endurance:
    title: Cycles to a crack by Brown and Miller
    symbol: N_BM
    per: cycle
    clause: "3.4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: initiation(shear_strain + plane_strain, 2 * plane_mean, 1.65, 1.75)
  maximum_shear.endurance:
    title: Cycles to a crack by the largest shear strain
    symbol: N_γ
    per: cycle
    clause: "3.4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: initiation(shear_strain, largest_mean, 1.3, 1.5)
  principal_strain.endurance:
    title: Cycles to a crack by the largest principal strain
    symbol: N_ε1
    per: cycle
    clause: "3.4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: initiation(max(abs(first_strain), abs(second_strain), abs(third_strain)), largest_mean, 1, 1)
  von_mises.endurance:
    title: Cycles to a crack by the von Mises strain
    symbol: N_v
    per: cycle
    clause: "3.4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    note: For comparison only, since it fits tests poorly.
    value: initiation(von_mises_strain, largest_mean, 1, 1)
  brown_miller.life:
    title: Life by Brown and Miller
    symbol: N_f,BM
    per: component
    clause: "3.4"
    evidence: derived
    applies: multiaxial_models
    report: true
    safer: lower
    value: cycles / sum(cycle_count / brown_miller.endurance)
  maximum_shear.life:
    title: Life by the largest shear strain
    symbol: N_f,γ
    per: component
    clause: "3.4"
    evidence: derived
    applies: multiaxial_models
    report: true
    safer: lower
    value: cycles / sum(cycle_count / maximum_shear.endurance)
  principal_strain.life:
    title: Life by the largest principal strain
    symbol: N_f,ε1
    per: component
    clause: "3.4"
    evidence: derived
    applies: multiaxial_models
    report: true
    safer: lower
    value: cycles / sum(cycle_count / principal_strain.endurance)
  von_mises.life:
    title: Life by the von Mises strain
    symbol: N_f,v
    per: component
    clause: "3.4"
    evidence: derived
    applies: multiaxial_models
    report: true
    safer: lower
    value: cycles / sum(cycle_count / von_mises.endurance)

checks:
  scope.behaviour:
    title: The multiaxial model suits the metal
    per: component
    clause: "3.4"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: model not in ('morrow', 'smith-watson-topper')
    require: behaviour == 'brittle' if model == 'principal-strain' else behaviour == 'ductile'
    otherwise: undetermined
    reason: "{model} does not suit a {behaviour} metal. Use brown-miller or maximum-shear for a ductile one, and principal-strain for a brittle one."
