inputs:
  given_stress_limit:
    option: curve.highest_stress
    title: Highest stress up to which the S-N curve holds
    description: For material without a yield strength, or a curve in elastic notch stress. Otherwise the yield strength counts.
    symbol: σ_lim,in
    unit: MPa
    plausible: [15, 5000]

quantities:
  stress_limit:
    title: Limit on the largest stress
    symbol: σ_lim
    unit: MPa
    clause: "1.2"
    evidence: policy
    safer: lower
    cases:
      - when: given(given_stress_limit)
        value: given_stress_limit
        conditions: ["The tests behind the S-N curve reached a stress of {given_stress_limit}, and the part bears it statically."]
      - otherwise: yield_strength
  largest_cycle_stress:
    title: Largest stress of the cycles, in tension or compression
    symbol: σ_peak
    unit: MPa
    clause: "1.2"
    evidence: derived
    cases:
      - when: all(known(normal.stress_mean))
        value: max(abs(normal.stress_mean) + normal.stress_range / 2)
      - otherwise: max(normal.stress_range) / 2
        conditions: ["The cycles give no mean stress. With it, the largest stress stays within {stress_limit}."]
  largest_stress:
    title: Largest stress of all loads, in tension or compression
    symbol: σ_peak,tot
    unit: MPa
    clause: "1.2"
    evidence: derived
    safer: higher
    value: >-
      max(largest_cycle_stress if has_cycles else 0, max(case_largest_stress) if has_cases else 0,
      psd.largest_stress if has_psd else 0, abs(extreme_max) if given(extreme_max) else 0,
      abs(extreme_min) if given(extreme_min) else 0)

checks:
  scope.largest_stress:
    title: The largest stress lies within the range of the S-N curve
    clause: "1.2"
    evidence: policy
    require: largest_stress <= stress_limit
    otherwise: undetermined
    reason: >-
      The largest stress, {largest_stress}, exceeds {stress_limit}, where a straight S-N line no longer holds. Check the
      static strength, and assess the life by strain.
  scope.fatigue_limit:
    title: A fatigue limit exists
    clause: "5.1"
    evidence: policy
    applies: miner_rule in ('original', 'consistent')
    require: environment == 'air'
    otherwise: undetermined
    reason: Corrosion leaves no fatigue limit. Use a damage rule whose curve goes on falling below the knee.

notes:
  flatter_slope:
    when: >-
      miner_rule == 'haibach' and (welded or material_group in ('cast-steel', 'nodular-iron', 'malleable-iron',
      'grey-iron', 'aluminium', 'cast-aluminium', 'magnesium'))
    clause: "5.1"
    evidence: {level: single-source, sources: [grubisic-2004]}
    text: For welds, castings and light alloys Grubišić advises the slope 2k − 2 (haibach-welded), which gives more damage.
