inputs:
  attachment: {option: attachment, title: Direction of the attachment, type: choice, choices: [longitudinal, transverse]}
  leg_on_attachment: {option: weld_legs.attachment, title: Weld leg on a transverse attachment, symbol: H, unit: mm, above: 0}
  leg_on_plate: {option: weld_legs.plate, title: Weld leg on the plate, symbol: W, unit: mm, above: 0}
  initial_depth: {option: initial_depth, title: Depth of the crack after initiation, symbol: a_i, unit: mm, minimum: 0.01, default: 0.5, clause: "3", evidence: {level: single-source, sources: [fustar-2023]}}
  final_depth: {option: final_depth, title: Depth of the crack at failure, symbol: a_c, unit: mm, minimum: 0.1, default: 5, clause: "3", evidence: {level: single-source, sources: [fustar-2023]}}
  geometry_factor: {option: geometry_factor, title: Geometry factor of the crack, symbol: Y, above: 0, maximum: 5, default: 1.12, clause: "3", evidence: {level: single-source, sources: [fustar-2023]}}

quantities:
  valid_attachment:
    title: Attachment, within the range of its magnification formula
    clause: "3"
    evidence: unverified
    note: The source's sketches are lost, so the meaning of its symbols and the labels of its limits are recalled.
    cases:
      - when: not initial_depth < final_depth < thickness
        undetermined: The crack must grow from {initial_depth} to {final_depth} within the plate's {thickness}.
      - when: >-
          attachment == 'longitudinal' and not (5 <= attachment_length / thickness <= 40 and 2.5 <= width / thickness <= 40
          and 0.67 <= toe_angle / (45*deg) <= 1.33 and 0.25 <= attachment_thickness / thickness <= 2)
        undetermined: >-
          The formula for a longitudinal attachment needs, in plate thicknesses, a length of 5 to 40, a plate width of 2.5 to 40
          and an attachment thickness of 0.25 to 2; and a toe angle of 0.67 to 1.33 times 45°.
      - when: >-
          attachment == 'transverse' and not (0.2 <= leg_on_attachment / thickness <= 1 and 0.2 <= leg_on_plate / thickness <= 1
          and 15*deg <= atan(leg_on_attachment / leg_on_plate) <= 60*deg and throat / thickness >= 0.175
          and 0.125 <= attachment_thickness / thickness <= 2)
        undetermined: >-
          The formula for a transverse attachment needs, in plate thicknesses, weld legs of 0.2 to 1, a throat of at least 0.175
          and an attachment thickness of 0.125 to 2; and a flank of 15° to 60°.
      - otherwise: attachment
  throat:
    title: Throat of the weld
    symbol: A
    unit: mm
    clause: "3"
    evidence: derived
    note: With legs up to the plate's thickness, it cannot pass the formula's upper limit of 0.72 thicknesses.
    value: leg_on_attachment * leg_on_plate / sqrt(leg_on_attachment**2 + leg_on_plate**2)
  magnification_coefficient:
    title: Coefficient of the toe's magnification
    symbol: C_k
    clause: "3"
    evidence: {level: single-source, sources: [fustar-2023]}
    cases:
      - when: valid_attachment == 'longitudinal'
        value: >-
          0.9089 - 0.2357 * attachment_thickness / thickness + 0.0249 * attachment_length / thickness
          - 0.00038 * (attachment_length / thickness)**2 + 0.0186 * width / thickness - 0.1414 * toe_angle / (45*deg)
      - otherwise: 0.8068 - 0.1554 * leg_on_attachment / thickness + 0.0429 * (leg_on_attachment / thickness)**2 + 0.0794 * leg_on_plate / thickness
  magnification_exponent:
    title: Exponent of the toe's magnification
    symbol: k
    clause: "3"
    evidence: {level: single-source, sources: [fustar-2023]}
    cases:
      - when: valid_attachment == 'longitudinal'
        value: -0.02285 + 0.0167 * attachment_thickness / thickness - 0.3863 * toe_angle / (45*deg) + 0.1230 * (toe_angle / (45*deg))**2
      - otherwise: -0.1993 - 0.1839 * leg_on_attachment / thickness + 0.0495 * (leg_on_attachment / thickness)**2 + 0.0815 * leg_on_plate / thickness
  propagation_life:
    title: Cycles of crack growth
    symbol: N_p
    per: component
    clause: "3"
    evidence: {level: single-source, sources: [fustar-2023]}
    note: There is no threshold, and neither the stress ratio nor the treatment has any effect here.
    report: true
    safer: lower
    value: "quadrature.integrate(lambda a: 1 / growth_rate(a, nominal_range, paris.constant), initial_depth, final_depth)"
  life:
    title: Total life, a median
    symbol: N_f
    per: component
    clause: "4"
    evidence: {level: single-source, sources: [fustar-2023]}
    report: true
    safer: lower
    value: initiation_life + propagation_life
  damage:
    title: Service cycles over the median life
    symbol: D
    per: component
    clause: "4"
    evidence: derived
    report: true
    safer: higher
    value: cycles / life

functions:
  magnification:
    title: Magnification by the weld toe
    symbol: M_k
    clause: "3"
    evidence: {level: single-source, sources: [fustar-2023]}
    parameters: {a: mm}
    value: max(1, magnification_coefficient * (a / thickness) ** magnification_exponent)
  growth_rate:
    title: Growth in one cycle
    symbol: da/dN
    unit: mm
    clause: "3"
    evidence: {level: single-source, sources: [fustar-2023]}
    parameters: {a: mm, stress: MPa, constant: "1"}
    value: paris_rate(stress * geometry_factor * magnification(a) * sqrt(pi * a), constant, paris.exponent)

checks:
  median_life:
    title: Service cycles over the median life
    per: component
    clause: "4"
    evidence: policy
    utilisation: damage
    reason: The model's median life of {life} cycles is shorter than the {cycles} service cycles.

notes:
  research_model:
    kind: note
    clause: "4"
    evidence: derived
    text: >-
      This is a research model. It gives a median life without any safety, and decides no verdict. Unfitted, it came within
      a factor of 2 of tests on longitudinal attachments, but was 4 to 33 times unsafe for transverse attachments.
  fitted_exponents:
    kind: note
    when: given(given_fatigue_strength_exponent) or given(given_ductility_exponent)
    clause: "2"
    evidence: derived
    text: The exponents that Fuštar's thesis fits to its test series make up for slips in its arithmetic, and must not be used here.
