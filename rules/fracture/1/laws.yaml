inputs:
  given_law:
    option: law
    title: Growth law
    description: Leave it out when giving `paris`. `bilinear` is the mean plus two standard deviations; `bilinear-mean` cannot carry a pass.
    type: choice
    choices: [simplified, bilinear, bilinear-mean]
  given_threshold:
    option: threshold
    title: Threshold, as given
    description: With a named law it counts only where it is below that law's.
    symbol: ΔK_th,given
    unit: MPa√m
    unit_required: true
    minimum: 0
    maximum: 15
  cathodic_protection: {option: cathodic_protection, title: The steel is under cathodic protection, type: flag, default: false, clause: "3.2", evidence: policy}

quantities:
  structural_steel:
    title: The material is an unalloyed or low-alloy steel
    clause: "3.1"
    evidence: policy
    value: material_group in ('steel', 'fine-grain-steel', 'weathering-steel', 'forging-steel')
  highest_yield:
    title: Higher of the declared and the specified yield strength
    symbol: f_y,high
    unit: MPa
    clause: "5"
    evidence: policy
    note: For the limits of the growth laws and for residual stress, a low yield strength is the favourable one.
    safer: higher
    value: >-
      max(yield_strength, declared_yield_strength if given(declared_yield_strength) else yield_strength,
      specified_yield_strength if given(grade) and known(specified_yield_strength) else yield_strength,
      grade_least_yield if given(grade) and known(grade_least_yield) else yield_strength)
  own_law:
    title: The submitter gives the Paris law
    clause: "3.1"
    evidence: policy
    value: given(paris.given_constant) or given(paris.exponent)
  law:
    title: Growth law used
    clause: "3.1"
    evidence: policy
    cases:
      - {when: own_law and given(given_law), undetermined: "Give fracture.law or fracture.paris, not both."}
      - when: own_law
        value: "'given'"
        conditions: ["The Paris law given is an upper bound for this material, stress ratio, temperature and environment."]
      - when: temperature > 100*degC or environment == 'corrosive'
        undetermined: The named growth laws end at 100 °C and do not cover corrosive media. Give fracture.paris.
      - {when: given_law == 'simplified' and material_group == 'aluminium' and environment == 'air', value: "'aluminium'"}
      - when: not structural_steel
        undetermined: "The {given_law} law does not cover {material_group} in {environment} surroundings. Give fracture.paris."
      - when: given_law == 'simplified' and highest_yield > 600*MPa
        undetermined: "The simplified law ends at a yield strength of 600 MPa, and this steel has {highest_yield}."
        evidence: {level: corroborated, sources: [critflaw, public-code]}
      - when: environment == 'marine' and temperature > 20*degC
        undetermined: The marine growth data end at 20 °C, and the crack is at {temperature}. Give fracture.paris.
        note: The source states this limit for its bilinear marine laws and its marine threshold. It is applied to the simplified law too.
      - {when: given_law == 'simplified' and environment == 'marine', value: "'marine'"}
      - {when: given_law == 'simplified', value: "'simplified'"}
      - when: environment != 'air' or highest_yield > 700*MPa
        undetermined: The bilinear law holds in air, up to a yield strength of 700 MPa.
        evidence: {level: single-source, sources: [critflaw]}
      - otherwise: given_law
  bilinear:
    title: The law has two lines
    clause: "3.1"
    evidence: policy
    value: law in ('bilinear', 'bilinear-mean')
  growth_constant:
    title: Constant of the growth law for mm per cycle and MPa√mm
    symbol: C
    clause: "3.1"
    evidence: {level: single-source, sources: [critflaw]}
    safer: higher
    cases:
      - {when: law == 'given', value: paris.constant, evidence: derived}
      - {when: law == 'simplified', value: 5.21e-13, evidence: {level: corroborated, sources: [critflaw, public-code]}}
      - {when: law == 'marine', value: 2.3e-12}
      - {when: law == 'aluminium', value: 1.41e-11, evidence: unverified}
  growth_exponent:
    title: Exponent of the growth law
    symbol: m
    clause: "3.1"
    evidence: {level: corroborated, sources: [critflaw, public-code]}
    cases:
      - {when: law == 'given', value: paris.exponent, evidence: derived}
      - {when: law == 'aluminium', value: 3, evidence: unverified}
      - {when: law == 'marine', value: 3, evidence: {level: single-source, sources: [critflaw]}}
      - otherwise: 3
  crack_ratio:
    title: Stress ratio at the crack
    symbol: R
    per: cycle
    clause: "3.2"
    evidence: {level: single-source, sources: [critflaw]}
    cases:
      - {when: welded, value: 1, label: a weld's residual stress keeps the ratio high}
      - {when: secondary_membrane > 0 or secondary_bending != 0, value: 1, evidence: policy, label: secondary stress keeps the ratio high}
      - {when: known(stress_mean) and stress_max > 0, value: stress_min / stress_max, evidence: derived}
      - {otherwise: 1, evidence: policy, label: "no mean stress is given, or the cycle is wholly in compression"}
  high_ratio:
    title: The stress ratio is 0.5 or more
    per: cycle
    clause: "3.2"
    evidence: {level: single-source, sources: [critflaw]}
    value: crack_ratio >= 0.5
  threshold_ratio:
    title: Stress ratio that sets the threshold
    symbol: R_th
    per: cycle
    clause: "3.2"
    evidence: {level: single-source, sources: [critflaw]}
    cases:
      - when: initial_size < 1*mm
        value: 1
        label: a crack under 1 mm has the lowest threshold
        note: It keeps that threshold as it grows, so that it cannot come to rest merely by passing 1 mm.
      - otherwise: crack_ratio
  law_threshold:
    title: Threshold of the named law
    symbol: ΔK_th,law
    unit: MPa√mm
    per: cycle
    clause: "3.2"
    evidence: {level: single-source, sources: [critflaw]}
    cases:
      - {when: law == 'marine' and not cathodic_protection, value: 0}
      - {when: law == 'marine', value: 63}
      - {when: law == 'aluminium' and threshold_ratio >= 0.5, value: 21}
      - {when: law == 'aluminium' and threshold_ratio >= 0, value: (56.7 - 72.3 * threshold_ratio) * MPa * mm**0.5, evidence: unverified}
      - {when: law == 'aluminium', value: 56.7, evidence: unverified}
      - {when: threshold_ratio >= 0.5, value: 63, evidence: {level: corroborated, sources: [critflaw, public-code]}}
      - {when: threshold_ratio >= 0, value: (170 - 214 * threshold_ratio) * MPa * mm**0.5, evidence: {level: corroborated, sources: [critflaw, public-code]}}
      - otherwise: 170
  threshold:
    title: Threshold
    symbol: ΔK_th
    unit: MPa√mm
    per: cycle
    clause: "3.2"
    evidence: policy
    cases:
      - when: law == 'given' and given(given_threshold)
        value: given_threshold
        conditions: ["The threshold given is a lower bound for this material, stress ratio, crack size and environment."]
      - {when: law == 'given', value: 0, assumption: "No threshold is given, so every cycle grows the crack."}
      - {when: given(given_threshold), value: "min(given_threshold, law_threshold)"}
      - otherwise: law_threshold
  lowest_threshold:
    title: Lowest threshold among the cycles
    symbol: ΔK_th,min
    unit: MPa√mm
    per: component
    clause: "3.2"
    evidence: derived
    report: true
    safer: lower
    value: min(threshold)
  above_named_threshold:
    title: The threshold given is above that of the named laws
    per: component
    clause: "3.2"
    evidence: policy
    value: any(given_threshold > law_threshold)
  deep_crack_threshold:
    title: A threshold is used that a crack under 1 mm would not have
    per: component
    clause: "3.2"
    evidence: policy
    value: law != 'marine' and any(threshold_ratio < 0.5)
  test_intensity:
    title: Range of stress intensity at which a given law is tried
    symbol: ΔK_try
    unit: MPa√m
    clause: "3.1"
    evidence: policy
    note: Metals grow cracks alike at equal ratios of stress intensity to modulus.
    value: 20*MPa * m**0.5 * min(elastic_modulus / (210*GPa), 1)

tables:
  bilinear_laws:
    title: Bilinear law for steel in air, for mm per cycle and MPa√mm
    clause: "3.1"
    evidence: {level: single-source, sources: [critflaw]}
    per: cycle
    keys: [law, high_ratio]
    columns:
      slow_constant: {title: Constant of the steep line, symbol: C_A}
      slow_exponent: {title: Exponent of the steep line, symbol: m_A}
      fast_constant: {title: Constant of the flat line, symbol: C_B}
      fast_exponent: {title: Exponent of the flat line, symbol: m_B}
    rows:
      - [bilinear-mean, false, 1.21e-26, 8.16, 3.98e-13, 2.88]
      - [bilinear, false, 4.37e-26, 8.16, 6.77e-13, 2.88]
      - [bilinear-mean, true, 4.80e-18, 5.10, 5.86e-13, 2.88]
      - [bilinear, true, 2.10e-17, 5.10, 1.29e-12, 2.88]

functions:
  cycle_growth:
    title: Growth in one cycle
    symbol: da/dN
    unit: mm
    per: cycle
    clause: "3.1"
    evidence: {level: corroborated, sources: [pole-plate-thesis, critflaw]}
    parameters: {intensity: MPa√mm}
    cases:
      - {when: intensity < threshold, value: 0}
      - when: bilinear
        value: min(paris_rate(intensity, slow_constant, slow_exponent), paris_rate(intensity, fast_constant, fast_exponent))
        evidence: {level: single-source, sources: [critflaw]}
      - otherwise: paris_rate(intensity, growth_constant, growth_exponent)
  mean_growth:
    title: Mean growth in a cycle of the loading
    symbol: da/dN
    unit: mm
    per: component
    clause: "3.3"
    evidence: derived
    parameters: {k: mm^0.5}
    value: sum(cycle_count * cycle_growth(abs(k) * stress_range)) / cycles

checks:
  scope.upper_bound:
    title: The growth law is an upper bound
    per: component
    clause: "3.1"
    evidence: policy
    applies: given(given_law)
    require: given_law != 'bilinear-mean'
    otherwise: undetermined
    reason: "Half of all cracks grow faster than the mean law. Its life is shown, but a pass needs law: bilinear."
  scope.plausible_law:
    title: The Paris law given is credible for a metal
    per: component
    clause: "3.1"
    evidence: policy
    applies: own_law
    require: >-
      paris_rate(test_intensity, paris.constant, paris.exponent) >= 5e-6*mm
      and paris_rate(test_intensity / 2, paris.constant, paris.exponent) >= 2.5e-7*mm
    otherwise: undetermined
    reason: >-
      This law gives under 5e-6 mm a cycle at {test_intensity}, or under 2.5e-7 mm at half of that, which is over 25 times
      slower than the usual upper bound. Check its two units and its exponent.

notes:
  high_threshold:
    kind: note
    when: normal.loaded and own_law and structural_steel and normal.above_named_threshold
    clause: "3.2"
    evidence: policy
    text: The threshold of {given_threshold} is higher than the named laws allow for this crack. The life may rest on it, so ask for the tests.
  tabulated_depth:
    kind: condition
    when: normal.loaded and shape == 'tabulated' and not own_law and normal.deep_crack_threshold
    clause: "3.2"
    evidence: policy
    text: Whatever the size in the table measures, the initial crack is at least 1 mm deep. A shallower one has a lower threshold.
  surroundings:
    kind: condition
    when: normal.loaded and (temperature > 100*degC or environment == 'corrosive')
    clause: "5"
    evidence: policy
    text: The strengths, modulus and toughness hold at the service temperature, and neither creep nor stress corrosion grows the crack.
