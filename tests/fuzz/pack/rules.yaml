inputs:
  fat: {option: fat, per: component, title: Class, unit: MPa, above: 0, maximum: 200}
  detail: {option: detail, per: component, title: Detail, type: choice, catalogue: details}
  gamma: {option: gamma, title: Partial factor, symbol: γ, minimum: 1, default: 1, CITE}
  finish: {option: finish, title: Finish, type: choice, choices: [rolled, ground], default: rolled, CITE}
  thickness: {field: thickness, title: Thickness, unit: mm, plausible: [1, 500]}
  temperature: {field: temperature, title: Temperature, unit: degF, default: 68, CITE}
  flaws:
    option: flaws
    title: Flaws
    type: list
    rank_by: flaw_share
    columns:
      depth: {title: Depth, unit: mm, above: 0, headers: [size]}
      open: {title: Open, type: flag, default: false}
quantities:
  size_factor:
    title: Size factor
    clause: "2"
    evidence: {level: corroborated, sources: [a, b]}
    cases:
      - {when: thickness > 100*mm, undetermined: "A plate of {thickness} is too thick."}
      - {when: thickness > 25*mm, value: (25*mm / thickness) ** 0.2, label: thick, conditions: [The plate is flat.]}
      - otherwise: 1
  design_strength:
    {title: Strength, unit: MPa, per: component, safer: lower, CITE,
     value: (fat if given(fat) else listed) * size_factor * bonus / gamma}
  flaw_share: {title: Share of the plate, per: flaws, unit: "%", value: flaws.depth / thickness, CITE}
  deepest: {title: Deepest is open, report: true, value: "at_max(flaws.open, flaws.depth)", CITE}
  cycle_damage: {title: Damage of a block, per: cycle, value: cycle_count / endurance(cycle_range), CITE}
  damage: {title: Damage, per: component, value: sum(cycle_damage), assumption: "Summed to {damage}.", CITE}
  life: {title: Life, per: component, report: true, applies: constant_amplitude, value: endurance(max(cycle_range)), CITE}
  utilisation: {title: Utilisation, per: component, value: damage ** (1 / 3), note: On stress., CITE}
  combined.utilisation: {title: Together, report: true, value: sum_components(utilisation), CITE}
functions:
  endurance:
    title: Endurance
    per: component
    parameters: {s: MPa}
    clause: "3"
    evidence: derived
    cases:
      - {when: s >= 10*MPa, value: 2e6 * (design_strength / s) ** 3}
      - otherwise: inf
tables:
  finishes:
    title: Finishes
    clause: Table 1
    evidence: policy
    keys: [finish, thickness]
    no_row: "No row for {finish}."
    columns:
      bonus: {title: Bonus}
      rough: {title: Rough, type: flag}
      word: {title: Word, type: text}
    rows:
      - [rolled, "*", 1, true, plain]
      - [[ground], "<= 16", 1.1, false, fine]
      - {cells: [ground, "(16, 40]", "min(1.05, gamma)", null, fine], note: Thick.}
catalogues:
  details:
    title: Details
    clause: Table 2
    evidence: derived
    per: component
    key: detail
    columns:
      listed: {title: Class, unit: MPa}
      slope: {title: Slope, default: 3}
entries:
  details:
    "1":
      title: Stiffener
      clause: Row 1
      evidence: derived
      requires: thickness < 80*mm
      keywords: [rib]
      variants:
        - {when: thickness <= 20*mm, values: {listed: 90}}
        - {when: 20*mm < thickness, values: {listed: 80}, evidence: unverified}
    "2": {title: Plate, values: {listed: 160, slope: 5}, CITE}
checks:
  fatigue: {title: Fatigue, per: component, utilisation: utilisation, reason: "The damage is {damage}.", CITE}
  flawless: {title: Flaws, applies: given(flaws), require: all(flaw_share < 0.5 or not flaws.open), CITE}
  cool: {title: Cool, require: temperature < 150*degC, otherwise: undetermined, CITE}
  sound: {title: Sound, applies: given(gamma), require: gamma < 5, otherwise: refuse, blame: gamma, CITE}
notes:
  finishing: {kind: condition, when: "finish in ('ground',) and not rough", text: "Grind it {word}.", CITE}
plots:
  curve:
    title: Curve
    per: component
    applies: loaded
    x: {label: Cycles, scale: log, start: 1e3, end: 1e10}
    y: {label: Range, unit: MPa, scale: log}
    series:
      - label: Curve
        over: {name: s, unit: MPa, start: 1, end: 100, samples: 3, scale: log, corners: [design_strength]}
        x: endurance(s)
        y: s
      - {label: Spectrum, style: steps, x: cycle_count, y: cycle_range}
      - {label: "Class {slope}", style: points, x: 2e6, y: design_strength}
remedies:
  lowest_class: {title: Lowest class, per: component, vary: fat, among: [50, 160], unset: [detail]}
  thinner:
    {title: Thinner, standard: toy@1, applies: thickness > 20*mm, set: {thickness: 10}, derive: {toy.gamma: gamma}}
