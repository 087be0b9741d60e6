plots:
  haigh_diagram:
    title: Haigh diagram
    per: component
    applies: varies
    x: {label: Mean stress, unit: MPa, scale: linear}
    y: {label: Stress amplitude, unit: MPa, scale: linear, start: 0}
    series:
      - label: Fatigue limit
        style: line
        over:
          name: stress
          unit: MPa
          start: 0 if component == 'shear' else min(-1.5 * compression_factor * zero_mean_limit, 1.1 * effective_mean if known(effective_mean) else 0)
          end: max(4 * zero_mean_limit, 1.1 * effective_mean if known(effective_mean) else 0)
          scale: linear
          corners: [-compression_factor * zero_mean_limit, zero_mean_limit / (1 + sensitivity), 3 * high_mean_factor * zero_mean_limit]
        x: stress
        y: zero_mean_limit * at_constant_mean(stress / zero_mean_limit)
      - {label: Allowed for the required life, style: points, x: effective_mean, y: fatigue_strength / safety_factor}
      - {label: Operating point, style: points, x: effective_mean, y: amplitude}
  sn_curve:
    title: S-N curve
    per: component
    applies: varies
    x: {label: Cycles, scale: log}
    y: {label: Stress amplitude, unit: MPa, scale: log}
    series:
      - label: Strength of the part
        style: dashed
        over: {name: number, start: 1e4, end: 1e9, scale: log, corners: [knee_cycles, 1e8]}
        x: number
        y: life_factor(number) * fatigue_limit_amplitude
      - label: Design curve, with the upper limit by yield
        style: line
        over:
          name: number
          start: 1e4
          end: 1e9
          scale: log
          corners: [knee_cycles, 1e8, knee_cycles * (fatigue_limit_amplitude / yield_cap) ** slope]
        x: number
        y: min(life_factor(number) * fatigue_limit_amplitude, yield_cap) / safety_factor
      - {label: Operating point, style: points, applies: constant_amplitude, x: required_cycles, y: amplitude}
      - {label: Spectrum, style: steps, applies: not constant_amplitude, x: cycle_count, y: converted_amplitude}

remedies:
  lowest_class:
    title: Lowest sufficient weld class
    per: component
    applies: welded and not notch_class_applies
    vary: declared_fat
    unset: [catalogue_detail]
    among: [36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125]
  smoother_surface:
    title: Highest sufficient roughness
    applies: not welded and roughness > 1*um
    vary: roughness
    among: [100, 50, 25, 12.5, 6.3, 3.2, 1]
  stress_relief:
    title: Stress relief of the weld
    applies: welded and residual_stress != 'low'
    set: {fkm.residual_stress: low, weld.stress_relieved: true}
  inspection_in_service:
    title: Regular inspection in service
    applies: not inspected
    set: {fkm.inspected: true}
  consistent_miner_rule:
    title: The consistent Miner rule
    applies: miner_rule != 'consistent' and not falls_past_knee and not all_components(constant_amplitude)
    set: {fkm.miner_rule: consistent}
