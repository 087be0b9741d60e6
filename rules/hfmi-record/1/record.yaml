# The clause numbers of the recommendations are not known. "Fuštar" clauses are sections of the thesis that summarises them.
inputs:
  record.accepted:
    field: weld.treatment_record.accepted
    title: The treatment is documented and accepted
    description: Attests the quality requirements that the report lists as conditions.
    type: flag
  record.groove_depth: {field: weld.treatment_record.groove_depth, title: Depth of the groove below the plate's surface, symbol: d_g, unit: mm, minimum: 0, plausible: [0, 5]}
  record.groove_width: {field: weld.treatment_record.groove_width, title: Width of the groove, symbol: w_g, unit: mm, above: 0, plausible: [0.5, 30]}
  record.deviation_accepted:
    field: weld.treatment_record.deviation_accepted
    title: A groove outside the usual dimensions is accepted against the procedure specification
    type: flag
  record.heat_treated: {field: weld.treatment_record.heat_treated_afterwards, title: The weld is heat treated after the treatment, type: flag}
  record.galvanised: {field: weld.treatment_record.galvanised_afterwards, title: The weld is hot-dip galvanised after the treatment, type: flag}
  record.in_service: {field: weld.treatment_record.in_service, title: The weld had been in service before the treatment, type: flag}
  record.crack_free: {field: weld.treatment_record.crack_free, title: The toe was found free of cracks before the treatment, type: flag}

quantities:
  hfmi.treated:
    title: The toe is HFMI treated
    clause: submission
    evidence: derived
    value: given(treatment) and treatment == 'hfmi'
  hfmi.usual_groove:
    title: The groove has the usual dimensions
    clause: Fuštar 2.6.3
    evidence: {level: single-source, sources: [fustar-2023]}
    value: 0.2*mm <= record.groove_depth <= 0.6*mm and 3*mm <= record.groove_width <= 6*mm
  hfmi.meets.quality:
    title: The treatment is recorded and accepted
    clause: Fuštar 2.6.3
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    applies: hfmi.treated
    value: given(record.accepted) and record.accepted and given(record.groove_depth) and given(record.groove_width)
  hfmi.meets.groove:
    title: The groove is acceptable
    clause: Fuštar 2.6.3
    evidence: policy
    report: true
    applies: hfmi.treated
    value: >-
      given(record.groove_depth) and given(record.groove_width) and record.groove_depth >= 0.1*mm
      and (hfmi.usual_groove or (given(record.deviation_accepted) and record.deviation_accepted))
  hfmi.meets.no_heat:
    title: No heat has relieved the groove
    clause: Fuštar 2.6.3
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    applies: hfmi.treated
    cases:
      - when: given(record.galvanised) and record.galvanised
        value: "False"
        evidence: policy
      - when: given(record.heat_treated)
        value: not record.heat_treated
      - otherwise: not (given(stress_relieved) and stress_relieved)
  hfmi.meets.crack_free:
    title: The toe was new, or found free of cracks
    clause: existing structures
    evidence: {level: single-source, sources: [al-karawi-2023]}
    report: true
    applies: hfmi.treated
    cases:
      - when: given(record.crack_free)
        value: record.crack_free
      - otherwise: not (given(record.in_service) and record.in_service)
  hfmi.meets.environment:
    title: Neither corrosion nor heat in service
    clause: surroundings
    evidence: policy
    report: true
    applies: hfmi.treated
    value: environment == 'air' and temperature <= 100*degC
  hfmi.structural_steel:
    title: The material is structural steel of grade S235 or above
    clause: materials
    evidence: policy
    note: The scope names grades, so thick S235 counts although its yield strength is lower.
    value: >-
      material_group in ('steel', 'fine-grain-steel', 'weathering-steel')
      and yield_strength >= (235*MPa if thickness <= 16*mm else 225*MPa if thickness <= 40*mm else 215*MPa)
  hfmi.record_holds:
    title: The record supports a benefit
    clause: Fuštar 2.6.3
    evidence: derived
    value: hfmi.meets.quality and hfmi.meets.groove and hfmi.meets.no_heat and hfmi.meets.crack_free and hfmi.meets.environment

notes:
  hfmi.refused.quality:
    kind: note
    when: hfmi.treated and not hfmi.meets.quality
    clause: Fuštar 2.6.3
    evidence: {level: single-source, sources: [fustar-2023]}
    text: "No HFMI benefit (quality): it needs `weld.treatment_record` with `accepted: true`, `groove_depth` and `groove_width`."
  hfmi.refused.groove:
    kind: note
    when: hfmi.treated and given(record.groove_depth) and given(record.groove_width) and not hfmi.meets.groove
    clause: Fuštar 2.6.3
    evidence: policy
    text: >-
      No HFMI benefit (groove): it is {record.groove_depth} deep and {record.groove_width} wide, against the usual 0.2 to
      0.6 mm and 3 to 6 mm. From a depth of 0.1 mm it may be accepted against the procedure specification, with
      `weld.treatment_record.deviation_accepted`.
  hfmi.refused.heat:
    kind: note
    when: hfmi.treated and not hfmi.meets.no_heat
    clause: Fuštar 2.6.3
    evidence: {level: single-source, sources: [fustar-2023]}
    text: >-
      No HFMI benefit (heat): heat treatment or hot-dip galvanising afterwards undoes it. If the weld was stress relieved
      beforehand, state `weld.treatment_record.heat_treated_afterwards: false`.
  hfmi.refused.precracked:
    kind: note
    when: hfmi.treated and not hfmi.meets.crack_free
    clause: existing structures
    evidence: {level: single-source, sources: [al-karawi-2023]}
    text: "No HFMI benefit (precracked): a weld that has been in service needs `weld.treatment_record.crack_free: true`."
  hfmi.refused.environment:
    kind: note
    when: hfmi.treated and not hfmi.meets.environment
    clause: surroundings
    evidence: policy
    text: "No HFMI benefit (environment): none is given under corrosion or above 100 °C."
  hfmi.workmanship:
    kind: condition
    when: hfmi.treated and hfmi.record_holds
    clause: Fuštar 2.6.3
    evidence: {level: single-source, sources: [fustar-2023]}
    text: >-
      Before HFMI treatment the weld was clean, with a profile to ISO 5817 level B. The groove is centred on the fusion
      line, with 25 to 75 % of its width in weld metal. Each restart began at least 10 mm before the stop.
  hfmi.inspection:
    kind: condition
    when: hfmi.treated and hfmi.record_holds
    clause: Fuštar 2.6.3
    evidence: {level: single-source, sources: [fustar-2023]}
    text: Seen at 3 to 10 times magnification and 350 lx, the groove is smooth, shiny and unbroken, with no crack-like line.
  hfmi.history:
    kind: condition
    when: hfmi.treated and hfmi.record_holds
    clause: Fuštar 2.6.3
    evidence: policy
    text: The toe was new or shown free of cracks when it was treated, and is neither heat treated nor hot-dip galvanised afterwards.
  hfmi.groove_deviation:
    kind: condition
    when: hfmi.treated and hfmi.record_holds and not hfmi.usual_groove
    clause: Fuštar 2.6.3
    evidence: policy
    text: The reviewer accepts a groove {record.groove_depth} deep and {record.groove_width} wide against the procedure specification.
