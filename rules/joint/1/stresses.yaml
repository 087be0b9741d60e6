quantities:
  stress_range:
    title: Stress range
    symbol: Δσ
    unit: MPa
    per: cycle
    clause: loading
    evidence: derived
    cases:
      - when: load_form == 'hot-spot'
        value: hot_spot_range
      - otherwise: cycle_range
  stress_mean:
    title: Mean stress
    symbol: σ_m
    unit: MPa
    per: cycle
    clause: loading
    evidence: derived
    cases:
      - when: load_form == 'hot-spot'
        value: (hot_spot_at_max + hot_spot_at_min) / 2
      - otherwise: cycle_mean
  stress_max:
    title: Highest stress of the cycle
    symbol: σ_max
    unit: MPa
    per: cycle
    clause: loading
    evidence: derived
    value: stress_mean + stress_range / 2
  stress_min:
    title: Lowest stress of the cycle
    symbol: σ_min
    unit: MPa
    per: cycle
    clause: loading
    evidence: derived
    value: stress_mean - stress_range / 2
  cycles:
    title: Number of cycles, repeats included
    symbol: n_tot
    per: component
    clause: loading
    evidence: derived
    report: true
    safer: higher
    value: sum(cycle_count)
