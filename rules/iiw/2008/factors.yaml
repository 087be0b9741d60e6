inputs:
  declared_gamma_M: {option: gamma_M, title: Partial factor on resistance as declared, symbol: "γ_M,decl", minimum: 1, plausible: [1, 10]}
  design_strategy: {option: strategy, title: Design strategy, description: "With `consequence`, in place of `gamma_M`.", type: choice, choices: [damage-tolerant, safe-life]}
  failure_consequence: {option: consequence, title: What a failure would cost, type: choice, choices: [secondary-parts, whole-structure, human-life]}
  gamma_F: {option: gamma_F, title: Partial factor on stress, symbol: γ_F, minimum: 1, plausible: [1, 10], default: 1, clause: "5", evidence: policy}
  residual_stress_category:
    option: residual_stress_category
    title: Category of residual stress
    description: I is unwelded or stress relieved; II is small, simple and thin-walled; III is all else.
    type: choice
    choices: [I, II, III]
    default: III
    clause: "3.5.1"
    evidence: policy
  declared_exponent: {option: thickness_exponent, per: component, title: Thickness exponent as declared, symbol: n_decl, minimum: 0, maximum: 0.5}
  use_effective_thickness: {option: effective_thickness, title: Use the effective thickness of a short attachment, description: Needs `geometry.toe_distance`., type: flag}
  declared_temperature_factor: {option: temperature_factor, title: Reduction for temperature as declared, symbol: "f_T,decl", above: 0, maximum: 1}
  hot_modulus: {option: modulus_at_temperature, title: Elastic modulus at the service temperature, symbol: E_T, unit: MPa, above: 0, plausible: [20000, 700000]}
  marine_factor: {option: marine_factor, title: Reduction in a marine environment, symbol: f_sea, above: 0, maximum: 0.7, default: 0.7, clause: "3.5.5", evidence: unverified}

tables:
  example_partial_factors:
    title: Examples of the partial factor on resistance
    clause: "6.4"
    evidence: unverified
    keys: [failure_consequence, design_strategy]
    columns:
      example_gamma_M: {title: Partial factor from the examples, symbol: "γ_M,tab"}
    rows:
      - [secondary-parts, damage-tolerant, 1.00]
      - [secondary-parts, safe-life, 1.15]
      - [whole-structure, damage-tolerant, 1.15]
      - [whole-structure, safe-life, 1.30]
      - [human-life, damage-tolerant, 1.30]
      - [human-life, safe-life, 1.40]

quantities:
  gamma_M:
    title: Partial factor on resistance
    symbol: γ_M
    clause: "5"
    evidence: policy
    report: true
    safer: higher
    cases:
      - when: given(declared_gamma_M) and given(failure_consequence) and given(design_strategy)
        value: max(declared_gamma_M, example_gamma_M)
      - when: not given(declared_gamma_M) and (given(failure_consequence) or given(design_strategy))
        value: example_gamma_M
      - otherwise: declared_gamma_M

  stress_ratio:
    title: Stress ratio
    symbol: R
    clause: "3.5.1"
    evidence: derived
    per: cycle
    cases:
      - when: stress_max > 0
        value: stress_min / stress_max
      - otherwise: -1
        label: wholly in compression, counted as fully reversed
        evidence: unverified
  highest_ratio:
    title: Highest stress ratio of any cycle
    symbol: R_max
    clause: "3.5.1"
    evidence: policy
    per: component
    safer: higher
    value: max(stress_ratio)
  residual_stress_factor:
    title: Gain from a low stress ratio and low residual stress
    symbol: f_R,aw
    clause: "3.5.1"
    evidence: policy
    per: component
    cases:
      - when: residual_stress_category == 'III'
        value: 1
        evidence: {level: corroborated, sources: [design-guide-m11, stage-ahmed]}
      - when: shear_stress
        value: 1
      - when: not peaks_known
        value: 1
        assumption: No gain from the stress ratio is granted, since only ranges of the {component} stress were given.
      - when: residual_stress_category == 'II'
        value: min(1.3, max(1, 0.9 - 0.4*highest_ratio))
        evidence: unverified
        conditions: ["The part is small, simple and thin-walled, with short welds or thermally cut edges and no restraint in assembly."]
      - when: not welded or (given(stress_relieved) and stress_relieved)
        value: min(1.6, max(1, 1.2 - 0.4*highest_ratio))
        evidence: {level: corroborated, sources: [design-guide-m11, stage-ahmed]}
        conditions: ["Residual stresses are under 0.2 of the yield strength, and restraint and secondary stresses are in the analysis."]
      - otherwise: 1
        assumption: "Category I is not granted to a weld without `weld.stress_relieved: true`."
  stress_ratio_factor:
    title: Factor for the stress ratio
    symbol: f_R
    clause: "3.5.1"
    evidence: policy
    per: component
    safer: lower
    cases:
      - when: improved
        value: 1
        label: not combined with an improvement
      - otherwise: residual_stress_factor

  thickness_exponent:
    title: Thickness exponent as welded
    symbol: n
    clause: "3.5.2"
    evidence: policy
    per: component
    safer: higher
    cases:
      - when: given(declared_exponent) and declared_exponent < 0.1 and not shear_stress and not (given(crack_site) and crack_site == 'root')
        undetermined: A thickness exponent below 0.1 is for shear or a root only. Joints take 0.1, 0.2 or 0.3.
        evidence: {level: single-source, sources: [pizeta-2019]}
      - when: given(declared_exponent) and given(catalogue_detail) and declared_exponent < catalogue_exponent
        value: catalogue_exponent
        assumption: The declared thickness exponent {declared_exponent} is below that of detail {catalogue_detail}, and is not used.
      - when: given(declared_exponent)
        value: declared_exponent
        conditions: ["The thickness exponent {declared_exponent} for {component} stress is the submitter's, and suits the joint."]
      - when: given(catalogue_detail)
        value: catalogue_exponent
      - when: shear_stress
        value: 0
      - otherwise: 0.3
        assumption: No `thickness_exponent` was given with the declared class, so the highest, 0.3, is used.
  footprint:
    title: Length of the attachment or weld from toe to toe
    symbol: L
    unit: mm
    clause: "3.5.2"
    evidence: policy
    note: It cannot be shorter than the attachment itself.
    value: >-
      max(toe_distance, attachment_length if given(attachment_length) else 0,
      attachment_thickness if given(attachment_thickness) else 0)
  effective_thickness:
    title: Effective thickness
    symbol: t_eff
    unit: mm
    clause: "3.5.2"
    evidence: policy
    safer: higher
    cases:
      - when: given(use_effective_thickness) and use_effective_thickness and crack_site == 'toe' and footprint < 2*thickness
        value: max(0.5*footprint, 25*mm)
        evidence: unverified
      - otherwise: thickness
  thickness_factor:
    title: Reduction for thickness
    symbol: f_t
    clause: "3.5.2"
    evidence: {level: corroborated, sources: [pizeta-2019, design-guide-m11]}
    per: component
    safer: lower
    cases:
      - when: approach == 'notch' and component != 'parallel' and not given(catalogue_detail)
        value: 1
        evidence: {level: corroborated, sources: [fustar-2023, stage-ahmed]}
      - when: thickness <= 25*mm
        value: 1
      - when: improved and not peened
        value: (25*mm / effective_thickness) ** 0.2
        label: ground or TIG-dressed toe
        evidence: unverified
      - otherwise: (25*mm / effective_thickness) ** thickness_exponent

  hot:
    title: The temperature lowers the strength
    clause: "3.5.4"
    evidence: policy
    value: temperature > (100*degC if catalogue_steel else 50*degC)
  temperature_factor:
    title: Reduction for temperature
    symbol: f_T
    clause: "3.5.4"
    evidence: policy
    safer: lower
    cases:
      - when: temperature > (350*degC if catalogue_steel else 100*degC)
        undetermined: At {temperature} creep cannot be ruled out, which is outside the method. The limit taken is 350 °C for steel and 100 °C for aluminium.
      - when: given(declared_temperature_factor)
        value: declared_temperature_factor
        conditions: ["The temperature factor {declared_temperature_factor} is the submitter's, and the material does not creep at {temperature}."]
      - when: temperature <= 50*degC
        value: 1
      - when: not hot
        value: 1
        evidence: unverified
      - when: catalogue_steel and given(hot_modulus)
        value: min(1, hot_modulus / elastic_modulus)
        evidence: unverified
        assumption: The ratio of the elastic moduli, a rule of the 2016 edition, stands in for the temperature chart of 2008.
        conditions: ["The material does not creep at {temperature}."]
      - undetermined: At {temperature} the strength is reduced. Give `iiw.temperature_factor` or, for steel, `iiw.modulus_at_temperature`.
  environment_factor:
    title: Reduction for the environment
    symbol: f_env
    clause: "3.5.5"
    evidence: policy
    safer: lower
    cases:
      - when: environment == 'air'
        value: 1
      - when: environment == 'marine' and catalogue_steel and not austenitic
        value: marine_factor
        evidence: unverified
      - undetermined: The recommendations cover no corrosive environment except a marine one for steel that is not stainless.
        evidence: unverified
