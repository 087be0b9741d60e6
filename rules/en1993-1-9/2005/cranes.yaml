inputs:
  crane.declared_class:
    option: crane.class
    title: Fatigue class of the crane
    description: Or give `working_cycles` and `load_spectrum_factor`.
    type: choice
    choices: [S0, S1, S2, S3, S4, S5, S6, S7, S8, S9]
  crane.working_cycles: {option: crane.working_cycles, title: Working cycles of the crane in its life, symbol: C, minimum: 1}
  crane.load_spectrum_factor: {option: crane.load_spectrum_factor, title: Load spectrum factor, symbol: kQ, above: 0, maximum: 1}
  crane.phi_1: {option: crane.phi_1, title: Dynamic factor on the crane's own weight, symbol: φ_1, above: 0}
  crane.phi_2: {option: crane.phi_2, title: Dynamic factor on the hoist load, symbol: φ_2, minimum: 1}
  declared_wheels:
    option: wheels
    per: component
    title: Stress cycles in one passage of the crane
    description: For a local stress under the wheels, the number of wheels on one rail.
    symbol: n_w,decl
    type: integer
    minimum: 1

tables:
  crane_use:
    title: Classes of the number of working cycles
    clause: EN 1991-3, table 2.11
    evidence: unverified
    keys: [crane.working_cycles]
    columns:
      crane.use_class: {title: Class of the working cycles, symbol: U}
    no_row: The crane classes end at 8 million working cycles. Give the stress spectrum.
    rows:
      - ["<= 16000", 0]
      - ["(16000, 31500]", 1]
      - ["(31500, 63000]", 2]
      - ["(63000, 125000]", 3]
      - ["(125000, 250000]", 4]
      - ["(250000, 500000]", 5]
      - ["(500000, 1000000]", 6]
      - ["(1000000, 2000000]", 7]
      - ["(2000000, 4000000]", 8]
      - ["(4000000, 8000000]", 9]
  crane_load_spectrum:
    title: Classes of the load spectrum
    clause: EN 1991-3, table 2.11
    evidence: unverified
    keys: [crane.load_spectrum_factor]
    columns:
      crane.spectrum_class: {title: Class of the load spectrum, symbol: Q}
    rows:
      - ["<= 0.0313", 0]
      - ["(0.0313, 0.0625]", 1]
      - ["(0.0625, 0.125]", 2]
      - ["(0.125, 0.25]", 3]
      - ["(0.25, 0.5]", 4]
      - ["> 0.5", 5]
  crane_class_numbers:
    title: Numbers of the crane classes
    clause: EN 1991-3, table 2.12
    evidence: derived
    keys: [crane.declared_class]
    columns:
      crane.declared_number: {title: Number of the declared class, symbol: S_decl}
    rows: [[S0, 0], [S1, 1], [S2, 2], [S3, 3], [S4, 4], [S5, 5], [S6, 6], [S7, 7], [S8, 8], [S9, 9]]
  crane_factors:
    title: Damage-equivalent factors by crane class
    clause: EN 1991-3, table 2.12
    evidence: {level: single-source, sources: [crane-loads]}
    keys: [crane.class_number]
    columns:
      crane.lambda_normal: {title: Factor for a slope of 3, symbol: λ_σ}
      crane.lambda_shear: {title: Factor for a slope of 5, symbol: λ_τ}
    rows:
      - [0, 0.198, 0.379]
      - [1, 0.250, 0.436]
      - [2, 0.315, 0.500]
      - [3, 0.397, 0.575]
      - [4, 0.500, 0.660]
      - [5, 0.630, 0.758]
      - [6, 0.794, 0.871]
      - [7, 1.000, 1.000]
      - [8, 1.260, 1.149]
      - [9, 1.587, 1.320]

quantities:
  crane_runway:
    title: A crane is described
    clause: EN 1991-3, 2.12
    evidence: policy
    value: >-
      given(crane.declared_class) or given(crane.working_cycles) or given(crane.load_spectrum_factor)
      or given(crane.phi_1) or given(crane.phi_2) or any_component(given(declared_wheels))
  crane.class_number:
    title: Fatigue class of the crane
    symbol: S
    clause: EN 1991-3, 2.12
    evidence: derived
    safer: higher
    cases:
      - when: not given(crane.working_cycles) and not given(crane.load_spectrum_factor)
        value: crane.declared_number
        label: declared
      - when: given(crane.declared_class)
        undetermined: Give either crane.class, or crane.working_cycles and crane.load_spectrum_factor.
      - otherwise: max(0, crane.use_class + crane.spectrum_class - 5)
        clause: EN 1991-3, table 2.11
        evidence: unverified
  crane.impact_factor:
    title: Damage-equivalent impact factor of the crane
    symbol: φ_fat
    clause: EN 1991-3, 2.12
    evidence: {level: single-source, sources: [crane-loads]}
    value: (1 + max(crane.phi_1, crane.phi_2)) / 2
  wheels:
    title: Stress cycles in one passage
    symbol: n_w
    per: component
    clause: EN 1993-6, 9
    evidence: unverified
    cases:
      - when: >-
          given(declared_wheels)
          or any_component(given(detail) and detail in ('8.10/1', '8.10/2', '8.10/3', '8.10/4', '8.10/5', '8.10/6', '8.10/7'))
        value: declared_wheels
        label: local stress under the wheels
      - otherwise: 1
        evidence: policy
        assumption: One passage of the crane gives one cycle of the {component} stress. For a local stress, give wheels.
  crane_factor:
    title: Damage-equivalent factor for the crane
    symbol: λ_crane
    per: component
    clause: EN 1991-3, 2.12
    evidence: {level: single-source, sources: [crane-loads]}
    conditions:
      - One crane uses the runway, and the stress ranges are those of its largest characteristic wheel loads.
    cases:
      - when: slope == 3
        value: crane.lambda_normal * wheels ** (1 / 3)
      - otherwise: crane.lambda_shear * wheels ** (1 / 5)
