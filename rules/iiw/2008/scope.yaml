inputs:
  structural_factor:
    option: structural_factor
    per: component
    title: Hot-spot stress over nominal stress
    description: For the hot-spot and notch approaches. The default of 1 is the least favourable.
    symbol: K_s
    minimum: 1
    maximum: 20
    default: 1
    clause: "1.3"
    evidence: policy

quantities:
  stress_over_nominal:
    title: Stress given over nominal stress
    symbol: K
    clause: "2.2"
    evidence: derived
    per: component
    cases:
      - when: approach == 'notch' and given(notch_factor)
        value: structural_factor * notch_factor
      - when: approach in ('hot-spot', 'notch')
        value: structural_factor
      - otherwise: 1
  nominal_range:
    title: Largest nominal stress range
    symbol: Δσ_nom
    unit: MPa
    clause: "1.3"
    evidence: derived
    per: component
    value: max(stress_range) / stress_over_nominal
  nominal_max:
    title: Highest nominal stress of the cycles
    symbol: σ_max,nom
    unit: MPa
    clause: "1.3"
    evidence: derived
    per: component
    value: max(stress_max) / stress_over_nominal
  nominal_min:
    title: Lowest nominal stress of the cycles
    symbol: σ_min,nom
    unit: MPa
    clause: "1.3"
    evidence: derived
    per: component
    value: min(stress_min) / stress_over_nominal
  peaks_known:
    title: The highest and lowest stress of every cycle are known
    clause: "1.3"
    evidence: derived
    per: component
    value: known(max(stress_max))
  extremes_over_nominal:
    title: Extreme stress given over nominal stress
    symbol: K_ext
    clause: "1.3"
    evidence: policy
    cases:
      - when: normal.loaded and approach != 'nominal'
        value: normal.stress_over_nominal
        conditions: ["`loading.extremes` are {approach} stresses, like the cycles, and not nominal ones."]
      - otherwise: 1
  highest_stress:
    title: Highest nominal stress of the whole life
    symbol: σ_top
    unit: MPa
    clause: "1.3"
    evidence: policy
    cases:
      - when: normal.loaded and normal.peaks_known
        value: max(extreme_max / extremes_over_nominal, normal.nominal_max)
      - otherwise: extreme_max / extremes_over_nominal
  lowest_stress:
    title: Lowest nominal stress of the whole life
    symbol: σ_bottom
    unit: MPa
    clause: "1.3"
    evidence: policy
    cases:
      - when: normal.loaded and normal.peaks_known
        value: min(extreme_min / extremes_over_nominal, normal.nominal_min)
      - otherwise: extreme_min / extremes_over_nominal
  yield_limit:
    title: Stress at which this component yields
    symbol: f_y,c
    unit: MPa
    clause: "1.3"
    evidence: derived
    per: component
    cases:
      - when: shear_stress
        value: yield_strength / sqrt(3)
        evidence: policy
      - otherwise: yield_strength
  varies:
    title: The stress varies
    clause: "4.3"
    evidence: derived
    per: component
    value: load_form == 'equivalent' or any(stress_range > 0)
  austenitic:
    title: The steel is austenitic
    clause: "1.3"
    evidence: derived
    value: material_group == 'austenitic-steel'

checks:
  scope.material:
    title: Material within the scope
    clause: "1.3"
    evidence: unverified
    require: material_group in ('steel', 'fine-grain-steel', 'weathering-steel', 'austenitic-steel', 'aluminium')
    otherwise: undetermined
    reason: The recommendations cover structural steel, `austenitic-steel` and wrought aluminium, not {material_group}.
  scope.yield_strength:
    title: Yield strength within the scope
    clause: "1.3"
    evidence: unverified
    require: yield_strength <= 960*MPa
    otherwise: undetermined
    reason: The recommendations end at a yield strength of 960 MPa, and this one is {yield_strength}.
  scope.approach:
    title: Kind of stress within the scope
    clause: "2.2"
    evidence: policy
    require: approach in ('nominal', 'hot-spot', 'notch')
    otherwise: undetermined
    reason: The recommendations assess `nominal`, `hot-spot` or `notch` stress, not {approach} stress.
  scope.stress_range:
    title: Nominal range below the low-cycle limit
    clause: "1.3"
    evidence: unverified
    per: component
    applies: varies
    require: nominal_range <= 1.5*yield_limit
    otherwise: undetermined
    reason: >-
      The nominal range of {nominal_range} exceeds 1.5 times the yield strength of {yield_limit}: low-cycle fatigue is outside the method.
      A hot-spot or notch stress counts as nominal unless `structural_factor` and `notch_factor` are given.
  scope.peak_stress:
    title: Nominal stress below yield
    clause: "1.3"
    evidence: unverified
    per: component
    applies: peaks_known
    require: max(nominal_max, -nominal_min) <= yield_limit
    otherwise: undetermined
    reason: >-
      The nominal stress runs from {nominal_min} to {nominal_max}, beyond the yield strength of {yield_limit}.
      A hot-spot or notch stress counts as nominal unless `structural_factor` and `notch_factor` are given.
  scope.stated_peak:
    title: Nominal stress below yield in the blocks that give it
    clause: "1.3"
    evidence: unverified
    per: component
    applies: stated_peak > 0
    require: stated_peak / stress_over_nominal <= yield_limit
    otherwise: undetermined
    reason: A block of the spectrum reaches {stated_peak}, which as nominal stress is beyond the yield strength of {yield_limit}.
  scope.extreme_stress:
    title: Extreme stresses below yield
    clause: "1.3"
    evidence: unverified
    applies: given(extreme_max) or given(extreme_min)
    require: (not given(extreme_max) or highest_stress <= yield_strength) and (not given(extreme_min) or lowest_stress >= -yield_strength)
    otherwise: undetermined
    reason: "The nominal values of `loading.extremes` go beyond the yield strength of {yield_strength}."

notes:
  peak_stress_unchecked:
    kind: condition
    per: component
    when: varies and not peaks_known
    clause: "1.3"
    evidence: unverified
    text: Only ranges of the {component} stress were given. Its highest nominal value stays below the yield strength.
  declared_structural_factor:
    kind: condition
    per: component
    when: given(structural_factor) and approach != 'nominal'
    clause: "2.2"
    evidence: policy
    text: The ratio {structural_factor} of hot-spot to nominal {component} stress is the submitter's. A higher one eases the limits on stress.
  declared_notch_factor:
    kind: condition
    per: component
    when: given(notch_factor) and approach == 'notch'
    clause: "2.2"
    evidence: policy
    text: The ratio {notch_factor} of notch to hot-spot {component} stress is the submitter's. A higher one eases the checks.
