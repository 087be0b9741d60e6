inputs:
  curve_ratio:
    option: curve.ratio
    title: Stress ratio at which the S-N curve holds
    symbol: R_c
    minimum: -1
    maximum: 0.5
  given_sensitivity:
    option: mean_stress.sensitivity
    title: Mean-stress sensitivity
    description: 0 if the curve holds for every mean stress in service. Unwelded material has an estimate.
    symbol: M_in
    minimum: 0
    below: 1
  alternating_strength:
    option: mean_stress.alternating_amplitude
    title: Endurable amplitude at R = −1
    symbol: S_−1
    unit: MPa
    above: 0
  pulsating_strength:
    option: mean_stress.pulsating_amplitude
    title: Endurable amplitude at R = 0
    symbol: S_0
    unit: MPa
    above: 0
  high_mean_region:
    option: mean_stress.above_half
    title: Course of the mean-stress diagram above R = 0.5
    description: "`sloped` keeps the slope M/3, which is the more severe; `flat` lets the mean do no more harm."
    type: choice
    choices: [sloped, flat]
    default: sloped
    clause: "3.2"
    evidence: policy

tables:
  sensitivity_constants:
    title: Constants of the mean-stress sensitivity of unwelded material
    clause: "3.1"
    evidence: {level: single-source, sources: [pylife]}
    keys: [material_group]
    no_row: The mean-stress sensitivity of this material group has no estimate; give mean_stress.sensitivity.
    columns:
      sensitivity_rise: {title: Rise of the sensitivity with strength, symbol: a_M}
      sensitivity_base: {title: Sensitivity at no strength, symbol: b_M}
    rows:
      - [[steel, fine-grain-steel, weathering-steel, case-hardening-steel, forging-steel], 0.35, -0.10]
      - [cast-steel, 0.35, 0.05]
      - [nodular-iron, 0.35, 0.08]
      - [malleable-iron, 0.35, 0.13]
      - [grey-iron, 0, 0.50]
      - [aluminium, 1.0, -0.04]
      - [cast-aluminium, 1.0, 0.20]

quantities:
  estimated_sensitivity:
    title: Mean-stress sensitivity, estimated from the tensile strength
    symbol: M_est
    clause: "3.1"
    evidence: {level: single-source, sources: [pylife]}
    value: sensitivity_rise * tensile_strength / (1000*MPa) + sensitivity_base
  sensitivity:
    title: Mean-stress sensitivity
    symbol: M
    clause: "3.1"
    evidence: policy
    cases:
      - when: given(given_sensitivity) and given_sensitivity == 0
        value: given_sensitivity
        conditions: ["The S-N curve holds for the highest mean stress in service, since mean stresses are not counted."]
      - when: given(given_sensitivity)
        value: given_sensitivity
        conditions: ["Tests or a code back the mean-stress sensitivity of {given_sensitivity}, for the mean and residual stresses in service."]
      - when: given(alternating_strength) or given(pulsating_strength)
        label: from the strengths at two stress ratios
        evidence: unverified
        value: alternating_strength / pulsating_strength - 1
        conditions: ["The endurable amplitudes at R = −1 and R = 0 are from tests on this part, with its residual stresses."]
      - {when: welded, label: a weld has no estimate, value: given_sensitivity}
      - when: 0 < estimated_sensitivity < 1
        value: estimated_sensitivity
        assumption: The mean-stress sensitivity is estimated from the tensile strength, as {estimated_sensitivity}.
      - undetermined: The estimated mean-stress sensitivity, {estimated_sensitivity}, is not between 0 and 1; give mean_stress.sensitivity.
  mean_counts:
    title: Mean stresses are counted
    clause: "3.1"
    evidence: derived
    value: sensitivity != 0
  curve_ratio_factor:
    title: Amplitude at R = −1 over the equally damaging one at the curve's stress ratio
    symbol: f_R
    clause: "3.2"
    evidence: derived
    value: reversed_amplitude(1*MPa, mean_at_ratio(1*MPa, curve_ratio)) / (1*MPa)
  cycle_amplitude:
    title: Amplitude at the curve's stress ratio
    symbol: S_eq
    unit: MPa
    per: cycle
    clause: "3.2"
    evidence: derived
    cases:
      - {when: not mean_counts, value: stress_range / 2}
      - otherwise: equivalent_amplitude(stress_range / 2, stress_mean)

functions:
  mean_at_ratio:
    title: Mean stress of a cycle with a given stress ratio
    symbol: σ_m
    unit: MPa
    clause: "3.2"
    evidence: derived
    parameters: {amplitude: MPa, ratio: ""}
    value: amplitude * (1 + ratio) / (1 - ratio)
  reversed_amplitude:
    title: Equally damaging amplitude at R = −1
    symbol: S_−1,eq
    unit: MPa
    clause: "3.2"
    evidence: {level: single-source, sources: [pylife]}
    parameters: {amplitude: MPa, mean: MPa}
    cases:
      - {when: mean < -amplitude, label: all in compression, value: amplitude * (1 - sensitivity)}
      - {when: mean <= amplitude, label: R up to 0, value: amplitude + sensitivity * mean}
      - when: mean <= 3 * amplitude or high_mean_region == 'sloped'
        label: R above 0
        value: (1 + sensitivity) * (amplitude + sensitivity * mean / 3) / (1 + sensitivity / 3)
      - otherwise: 3 * amplitude * (1 + sensitivity)**2 / (3 + sensitivity)
        label: R above 0.5
        evidence: unverified
  equivalent_amplitude:
    title: Equally damaging amplitude at the curve's stress ratio
    symbol: S_eq
    unit: MPa
    clause: "3.2"
    evidence: derived
    parameters: {amplitude: MPa, mean: MPa}
    cases:
      - {when: not mean_counts or amplitude == 0, value: amplitude}
      - otherwise: reversed_amplitude(amplitude, mean) / curve_ratio_factor

checks:
  input.sensitivity:
    title: The two strengths give a mean-stress sensitivity
    clause: "3.1"
    evidence: policy
    applies: given(alternating_strength) and given(pulsating_strength)
    require: not given(given_sensitivity) and 1 < alternating_strength / pulsating_strength < 2
    otherwise: refuse
    blame: pulsating_strength
    reason: >-
      Give either the sensitivity or the two amplitudes. The amplitude at R = 0 must be below that at R = −1, and more
      than half of it.
