format: 1
component: {id: front-axle, title: Front axle of a 7 t truck}
standards: [service-strength@1]
locations:
  - id: stub-axle-fillet
    weld: none
    material: {group: forging-steel, yield_strength: 750, tensile_strength: 950}
    service-strength:
      curve: {knee_amplitude: 330, knee_cycles: 2000000, slope: 6, ratio: -1, basis: median, tests: 12}
      scatter: {strength: 1.2, load: 1}    # the spectra are an upper bound
      failure_probability: 1.0e-4
      miner: haibach
      allowable_damage: 0.2
      design_life: {distance: 500000 km}
      load_cases:
        - {name: straight, shape: linear, peak_amplitude: 255, ratio: -0.6, cycles_per_km: 300, share: 0.96, peak_share: 1.0e-6}
        - {name: cornering, shape: gaussian, peak_amplitude: 420, ratio: -0.6, cycles_per_km: 15, share: 0.04, peak_cycles: 50}
        - {name: braking, shape: gaussian, peak_amplitude: 180, ratio: -0.7, cycles: 500000, peak_cycles: 10000}
