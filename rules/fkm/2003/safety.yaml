inputs:
  consequence:
    option: consequence
    title: Consequences of failure
    clause: "4.5"
    evidence: policy
    description: "`moderate` is the lowest class. `mean`, the middle one, came with the 6th edition."
    type: choice
    choices: [severe, mean, moderate]
    default: severe
  inspected:
    option: inspected
    title: The location is inspected regularly in service
    clause: "4.5"
    evidence: policy
    type: flag
    default: false
  casting_tested:
    option: casting_tested
    title: The casting is tested non-destructively
    clause: "4.5"
    evidence: policy
    type: flag
    default: false
  load_probability:
    option: load_probability
    title: Probability that the highest load occurs
    clause: "3.5"
    evidence: policy
    type: choice
    choices: [high, low]
    default: high
  load_factor:
    option: load_factor
    title: Load factor
    symbol: j_S
    clause: "4.5"
    evidence: {level: corroborated, sources: [altair-hyperlife, fkm-2020]}
    description: 1 for loads set on the safe side. Measured or average loads need 10^(2 s), where s is the standard deviation of lg(load).
    minimum: 1
    default: 1

tables:
  fatigue_safety_factors:
    title: Safety factors for fatigue
    clause: "Table 4.5.1"
    evidence: {level: single-source, sources: [pizeta-2019]}
    keys: [product_form, inspected, consequence_class]
    columns:
      basic_safety_factor: {title: Basic safety factor for fatigue, symbol: j_D}
    rows:
      - [wrought, false, severe, 1.5]
      - [wrought, false, moderate, 1.3]
      - [wrought, true, severe, 1.35]
      - [wrought, true, moderate, 1.2]
      - [untested casting, false, severe, 2.1]
      - [untested casting, false, moderate, 1.8]
      - [untested casting, true, severe, 1.9]
      - [untested casting, true, moderate, 1.7]
      - [tested casting, false, severe, 1.9]
      - [tested casting, false, moderate, 1.65]
      - [tested casting, true, severe, 1.7]
      - [tested casting, true, moderate, 1.5]

  static_safety_factors:
    title: Basic safety factors for static strength
    clause: "Table 3.5.1"
    evidence: unverified
    keys: [load_probability, consequence_class]
    columns:
      fracture_safety_factor: {title: Safety factor against fracture, symbol: j_m}
      yield_safety_factor: {title: Safety factor against yield, symbol: j_p}
    rows:
      - [high, severe, 2.0, 1.5]
      - [high, moderate, 1.75, 1.3]
      - [low, severe, 1.8, 1.35]
      - [low, moderate, 1.6, 1.2]

quantities:
  consequence_class:
    title: Consequence class
    clause: "4.5"
    evidence: policy
    cases:
      - when: consequence == 'mean'
        value: "'severe'"
        assumption: This edition has no class for mean consequences, so they count as severe.
      - otherwise: consequence
  product_form:
    title: Row of the safety factors
    clause: "Table 4.5.1"
    evidence: {level: single-source, sources: [pizeta-2019]}
    cases:
      - {when: material_group == 'aluminium', value: "'wrought'", evidence: unverified}
      - {when: not casting, value: "'wrought'"}
      - {when: casting_tested, value: "'tested casting'"}
      - otherwise: "'untested casting'"
  casting_factor:
    title: Casting factor
    symbol: j_G
    clause: "3.5"
    evidence: {level: corroborated, sources: [openfkm, fkm-2020]}
    safer: higher
    cases:
      - {when: not casting, value: 1}
      - {when: casting_tested, value: 1.25}
      - otherwise: 1.4
  brittle_addition:
    title: Addition for castings of low ductility
    symbol: Δj
    clause: "4.5"
    evidence: unverified
    safer: higher
    cases:
      - {when: not casting, value: 0, evidence: derived}
      - {when: material_group == 'grey-iron', value: 0.5}
      - {when: not given(elongation), value: 0.5, assumption: "The casting's elongation is not given, so it counts as brittle."}
      - otherwise: max(0, 0.5 - sqrt(elongation / (50*percent)))
  safety_factor:
    title: Total safety factor for fatigue
    symbol: j
    clause: "4.5"
    evidence: {level: single-source, sources: [pizeta-2019]}
    safer: higher
    value: load_factor * (basic_safety_factor + brittle_addition) / fatigue_temperature_factor
  static_safety_factor:
    title: Total safety factor for static strength
    symbol: j_stat
    clause: "3.5"
    evidence: unverified
    safer: higher
    value: >-
      load_factor * (casting_factor * max(fracture_safety_factor,
      yield_safety_factor * sized_tensile_strength / sized_yield_strength) + brittle_addition) / static_temperature_factor

notes:
  inspection:
    kind: condition
    when: inspected
    clause: "4.5"
    evidence: {level: single-source, sources: [pizeta-2019]}
    text: The location is inspected regularly in service.
  lesser_consequences:
    kind: condition
    when: consequence != 'severe'
    clause: "4.5"
    evidence: policy
    text: The consequences of a failure are {consequence}, not severe.
  unlikely_load:
    kind: condition
    when: load_probability == 'low'
    clause: "3.5"
    evidence: policy
    text: The highest load is unlikely to occur.
  tested_casting:
    kind: condition
    when: casting and casting_tested
    clause: "4.5"
    evidence: policy
    text: The casting is tested non-destructively.
