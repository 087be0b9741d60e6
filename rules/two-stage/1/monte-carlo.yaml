inputs:
  scatter.seed: {option: monte_carlo.seed, title: Seed of the random numbers, type: integer, minimum: 0, maximum: 4294967295, default: 0, clause: "5", evidence: policy}
  scatter.draws: {option: monte_carlo.draws, title: Number of draws, symbol: n, type: integer, minimum: 100, maximum: 200000, default: 10000, clause: "5", evidence: {level: single-source, sources: [fustar-2023]}}
  scatter.hardness: {option: monte_carlo.hardness_deviation, title: Standard deviation of the hardness, description: Giving it starts the simulation., symbol: s_HB, minimum: 0, maximum: 200}
  scatter.notch: {option: monte_carlo.notch_factor_variation, title: Coefficient of variation of the stress concentration, symbol: V_K, minimum: 0, maximum: 1, default: 0.2, clause: "5", evidence: {level: corroborated, sources: [fustar-2023, jcss]}}
  scatter.residual: {option: monte_carlo.residual_stress_variation, title: Coefficient of variation of the residual stress, symbol: V_res, minimum: 0, maximum: 1, default: 0.2, clause: "5", evidence: {level: corroborated, sources: [fustar-2023, jcss]}}
  scatter.depth: {option: monte_carlo.initial_depth_variation, title: Coefficient of variation of the initial depth, symbol: V_a, minimum: 0, maximum: 2, default: 0.66, clause: "5", evidence: {level: corroborated, sources: [fustar-2023, jcss]}}
  scatter.paris: {option: monte_carlo.paris_variation, title: Coefficient of variation of the Paris constant, symbol: V_C, minimum: 0, maximum: 2, default: 0.58, clause: "5", evidence: {level: single-source, sources: [fustar-2023]}}
  scatter.lowest_range: {option: monte_carlo.lowest_range, title: Lowest stress range of the simulated tests, symbol: Δσ_low, unit: MPa, above: 0, default: 75, clause: "5", evidence: {level: single-source, sources: [fustar-2023]}}
  scatter.highest_range: {option: monte_carlo.highest_range, title: Highest stress range of the simulated tests, symbol: Δσ_high, unit: MPa, above: 0, default: 400, clause: "5", evidence: {level: single-source, sources: [fustar-2023]}}

functions:
  lognormal:
    title: Lognormal factor with a mean of 1
    symbol: X
    clause: "5"
    evidence: derived
    parameters: {variation: "1", z: "1"}
    value: exp(sqrt(ln(1 + variation**2)) * z - ln(1 + variation**2) / 2)
  drawn_cycles:
    title: Cycles to the initial crack, from the local stresses of a draw
    symbol: N_i
    clause: "5"
    evidence: policy
    parameters: {peak: MPa, amplitude: MPa, brinell: "1"}
    cases:
      - {when: peak - amplitude >= fatigue_strength_coefficient_at(brinell), value: 0, label: cracks at once}
      - when: >-
          cyclic_strain(amplitude, strength_coefficient_at(brinell))
          > (fatigue_strength_coefficient_at(brinell) - peak + amplitude) / elastic_modulus + ductility_coefficient_at(brinell)
        value: 0
        label: cracks at once
      - otherwise: >-
          reversals(cyclic_strain(amplitude, strength_coefficient_at(brinell)),
          (fatigue_strength_coefficient_at(brinell) - peak + amplitude) / elastic_modulus, fatigue_strength_exponent,
          ductility_coefficient_at(brinell), ductility_exponent) / 2
  drawn_initiation:
    title: Cycles to the initial crack, for a draw
    symbol: N_i
    per: component
    clause: "5"
    evidence: {level: single-source, sources: [fustar-2023]}
    parameters: {notch_range: MPa, residual: MPa, brinell: "1"}
    value: >-
      drawn_cycles(neuber(peak_ratio * notch_range + residual, strength_coefficient_at(brinell)),
      neuber(notch_range / 2, strength_coefficient_at(brinell)), brinell)
  drawn_propagation:
    title: Cycles of crack growth, for a draw
    symbol: N_p
    clause: "5"
    evidence: {level: single-source, sources: [fustar-2023]}
    parameters: {stress: MPa, depth: mm, constant: "1"}
    value: "quadrature.smooth_log(lambda a: 1 / growth_rate(a, stress, constant), depth, final_depth)"
  drawn_life:
    title: Life for a draw of five standard normal variables
    symbol: N_f
    per: component
    clause: "5"
    evidence: policy
    parameters: {stress: MPa, z1: "1", z2: "1", z3: "1", z4: "1", z5: "1"}
    value: >-
      drawn_initiation(stress * max(1, notch_factor * (1 + scatter.notch * z1)), residual_stress * lognormal(scatter.residual, z2),
      min(max(hardness + scatter.hardness * z3, 50), 700))
      + drawn_propagation(stress, min(initial_depth * lognormal(scatter.depth, z4), final_depth - 0.01*mm),
      paris.constant * lognormal(scatter.paris, z5))

quantities:
  simulated:
    title: A simulation is asked for
    clause: "5"
    evidence: policy
    value: given(scatter.hardness) or given(scatter.seed) or given(scatter.draws)
  draws:
    title: Number of draws
    symbol: n
    per: component
    clause: "5"
    evidence: policy
    assumption: >-
      The variables are independent. Draws are held to a stress concentration of at least 1, a hardness of 50 to 700 HB and an
      initial crack short of the final one. The cyclic coefficients follow each drawn hardness.
    cases:
      - when: estimate != 'hardness' or given(given_strength_coefficient) or given(given_fatigue_strength_coefficient) or given(given_ductility_coefficient)
        undetermined: "The simulation derives the cyclic coefficients from each drawn hardness. Set material.cyclic.estimate: hardness, and give none of them."
      - {when: life > 0 and scatter.hardness >= 0, value: scatter.draws}
  service_cloud:
    title: Simulated lives at the service stress
    per: component
    clause: "5"
    evidence: derived
    value: "sampling.simulate(lambda s, z1, z2, z3, z4, z5: drawn_life(s, z1, z2, z3, z4, z5), nominal_range, nominal_range, draws, scatter.seed)"
  test_cloud:
    title: Simulated test series
    per: component
    clause: "5"
    evidence: {level: single-source, sources: [fustar-2023]}
    value: >-
      sampling.simulate(lambda s, z1, z2, z3, z4, z5: drawn_life(s, z1, z2, z3, z4, z5),
      scatter.lowest_range, scatter.highest_range, draws, scatter.seed)
  slope:
    title: Slope of the line through the simulated tests
    symbol: m_SN
    clause: "5"
    evidence: {level: single-source, sources: [fustar-2023]}
    value: 5 if treatment == 'hfmi' else 3
  line:
    title: Line through the simulated lives below 10⁷ cycles
    per: component
    clause: "5"
    evidence: policy
    assumption: >-
      Simulated lives of 10⁷ cycles and more are dropped before the line is fitted. The cloud is strongly curved, so this choice
      dominates the strength; a scatter band around computed points is no evidence of strength.
    value: sampling.strength(test_cloud, slope, 1e7, 2e6, 0.975)
  monte_carlo.low_life:
    title: Life that 5 % of the draws fall short of
    symbol: N_5%
    per: component
    clause: "5"
    evidence: derived
    applies: simulated
    report: true
    safer: lower
    value: sampling.quantile(service_cloud, 0.05)
  monte_carlo.median_life:
    title: Median life of the draws
    symbol: N_50%
    per: component
    clause: "5"
    evidence: derived
    applies: simulated
    report: true
    safer: lower
    value: sampling.quantile(service_cloud, 0.5)
  monte_carlo.high_life:
    title: Life that 95 % of the draws fall short of
    symbol: N_95%
    per: component
    clause: "5"
    evidence: derived
    applies: simulated
    report: true
    safer: lower
    value: sampling.quantile(service_cloud, 0.95)
  monte_carlo.share_failed:
    title: Share of the draws that fail within the service cycles
    symbol: P_f
    per: component
    clause: "5"
    evidence: derived
    applies: simulated
    report: true
    safer: higher
    value: sampling.share_failed(service_cloud, cycles)
  monte_carlo.mean_strength:
    title: Mean strength of the simulated tests at 2·10⁶ cycles
    symbol: Δσ_50%
    unit: MPa
    per: component
    clause: "5"
    evidence: derived
    applies: simulated
    report: true
    safer: lower
    value: line.mean
  monte_carlo.characteristic_strength:
    title: Strength at 2·10⁶ cycles that 97.5 % of the simulated tests exceed
    symbol: Δσ_C
    unit: MPa
    per: component
    clause: "5"
    evidence: derived
    applies: simulated
    report: true
    safer: lower
    value: line.bound

checks:
  scattered_life:
    title: Service cycles over the life that 5 % of the draws fall short of
    per: component
    clause: "5"
    evidence: policy
    applies: simulated
    utilisation: cycles / monte_carlo.low_life
    reason: A share of {monte_carlo.share_failed} of the draws fails within the service cycles.

plots:
  scatter:
    title: Distribution of the simulated lives at the service stress
    per: component
    applies: simulated
    x: {label: Cycles, scale: log}
    y: {label: Share failed, scale: linear, start: 0, end: 1}
    series:
      - label: Simulated lives
        style: line
        over: {name: share, start: 0.01, end: 0.99, scale: linear}
        x: sampling.quantile(service_cloud, share)
        y: share
      - {label: Service cycles, style: points, x: cycles, y: monte_carlo.share_failed}
