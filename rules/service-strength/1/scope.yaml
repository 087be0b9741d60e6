inputs:
  given_stress_limit:
    option: curve.highest_stress
    title: Highest stress up to which the S-N curve holds
    description: >-
      For material without a yield strength, or a curve in elastic notch stress. Without it the yield strength counts.
      A nominal stress never goes above the tensile strength, or the yield strength if only that is known.
    symbol: σ_lim,in
    unit: MPa
    plausible: [15, 5000]

quantities:
  declared_stress_limit:
    title: Declared limit on the largest stress
    symbol: σ_lim,decl
    unit: MPa
    clause: "1.2"
    evidence: policy
    cases:
      - {when: approach != 'nominal', value: given_stress_limit}
      - {when: known(tensile_strength), label: up to the tensile strength, value: "min(given_stress_limit, tensile_strength)"}
      - {when: known(yield_strength), label: up to the yield strength, value: "min(given_stress_limit, yield_strength)"}
      - otherwise: given_stress_limit
  stress_limit:
    title: Limit on the largest stress
    symbol: σ_lim
    unit: MPa
    clause: "1.2"
    evidence: policy
    safer: lower
    cases:
      - when: given(given_stress_limit)
        value: declared_stress_limit
        conditions: ["The tests behind the S-N curve reached a stress of {declared_stress_limit}, and the part bears it statically."]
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
      - otherwise: max(max(normal.stress_range) / 2, normal.stated_peak)
        conditions: ["Some cycles give no mean stress. With it, the largest stress stays within {stress_limit}."]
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
  scope.knee:
    title: The material can bear the amplitude at the knee
    clause: "1.2"
    evidence: policy
    applies: approach == 'nominal' and known(tensile_strength) and known(knee_amplitude)
    require: knee_amplitude < tensile_strength
    otherwise: undetermined
    reason: >-
      The amplitude at the knee, {knee_amplitude}, is not below the tensile strength of {tensile_strength}. Give a range
      as knee_range, and for a curve in notch stress set `approach: notch`.
  scope.fatigue_limit:
    title: A fatigue limit exists
    clause: "5.1"
    evidence: policy
    applies: miner_rule in ('original', 'consistent')
    require: environment == 'air'
    otherwise: undetermined
    reason: Corrosion leaves no fatigue limit. Use a damage rule whose curve goes on falling below the knee.

notes:
  true_fatigue_limit:
    kind: condition
    when: miner_rule in ('original', 'consistent')
    clause: "5.1"
    evidence: policy
    text: >-
      The knee is a true fatigue limit for the cycles of the design life, and the governing code accepts it. Light alloys,
      austenitic steel and fretting contacts may have none.
  flatter_slope:
    when: >-
      miner_rule == 'haibach' and (welded or material_group in ('cast-steel', 'nodular-iron', 'malleable-iron',
      'grey-iron', 'aluminium', 'cast-aluminium', 'magnesium'))
    clause: "5.1"
    evidence: {level: single-source, sources: [grubisic-2004]}
    text: For welds, castings and light alloys Grubišić advises the slope 2k − 2 (haibach-welded), which gives more damage.
