inputs:
  given_toughness: {option: toughness, title: "Fracture toughness, as given", description: "For this heat at the lowest service temperature, such as \"80 MPa*m^0.5\".", symbol: "K_mat,given", unit: MPa√m, unit_required: true, above: 0, plausible: [1, 1000]}
  test.thickness: {option: toughness_test.thickness, title: Thickness of the specimen, symbol: B, unit: mm, above: 0}
  test.given_net_thickness: {option: toughness_test.net_thickness, title: Thickness between the side grooves, description: The full thickness if there are none., symbol: B_N, unit: mm, above: 0}
  test.width: {option: toughness_test.width, title: Width of the specimen, symbol: W, unit: mm, above: 0}
  test.ligament: {option: toughness_test.ligament, title: Ligament at the start of the test, symbol: b_0, unit: mm, above: 0}
  test.span: {option: toughness_test.span, title: Span of the supports, symbol: S, unit: mm, above: 0}
  test.precrack_force: {option: toughness_test.precrack_force, title: Highest force while precracking, symbol: F_pre, unit: kN, unit_required: true, above: 0}
  test.given_j: {option: toughness_test.j_integral, title: "J at the onset of tearing, as given", symbol: "J_Q,given", unit: kJ/m², above: 0}
  test.given_coefficient: {option: toughness_test.curve.coefficient, title: "Coefficient of the J-R curve, for an extension in mm", symbol: C_1, unit: kJ/m², above: 0}
  test.given_exponent: {option: toughness_test.curve.exponent, title: Exponent of the J-R curve, symbol: C_2, above: 0}
  test.given_offset: {option: toughness_test.curve.offset, title: Offset of the J-R curve, symbol: C_3, unit: kJ/m²}
  points:
    option: toughness_test.points
    title: Points of the J-R curve
    type: list
    columns:
      extension: {title: Crack extension, symbol: Δa, unit: mm}
      j_integral: {title: J-integral, symbol: J, unit: kJ/m², minimum: 0}
  record:
    option: toughness_test.record
    title: Unloadings of a three-point bend test
    type: list
    columns:
      force: {title: Force, symbol: F, unit: kN, unit_required: true, above: 0}
      compliance: {title: Crack-mouth compliance, symbol: C_i, unit: mm/kN, unit_required: true, above: 0}
      plastic_area: {title: Plastic area under force against load-line displacement, symbol: A_pl, unit: J, unit_required: true, minimum: 0}

quantities:
  tested:
    title: A toughness test is given
    clause: "1"
    evidence: policy
    value: given(test.given_j) or given(test.given_coefficient) or given(points) or given(record) or given(test.ligament)
  flow_stress:
    title: Flow stress
    symbol: σ_F
    unit: MPa
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: (yield_strength + tensile_strength) / 2
  test.net_thickness:
    title: Net thickness
    symbol: B_N
    unit: mm
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    cases:
      - {when: not given(test.given_net_thickness), value: test.thickness, assumption: The toughness specimen has no side grooves.}
      - {when: test.given_net_thickness <= test.thickness, value: test.given_net_thickness}
      - undetermined: The specimen's net thickness exceeds its thickness.
  test.effective_thickness:
    title: Effective thickness
    symbol: B_e
    unit: mm
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: test.thickness - (test.thickness - test.net_thickness)**2 / test.thickness
  unloading.compliance:
    title: Normalised compliance
    symbol: u
    per: record
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: 1 / (sqrt(test.effective_thickness * test.width * elastic_modulus * record.compliance / (test.span / 4)) + 1)
  unloading.depth:
    title: Crack depth over width
    symbol: a/W
    per: record
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: >-
      0.999748 - 3.9504 * unloading.compliance + 2.9821 * unloading.compliance**2 - 3.21408 * unloading.compliance**3
      + 51.51564 * unloading.compliance**4 - 113.031 * unloading.compliance**5
  unloading.extension:
    title: Crack extension
    symbol: Δa
    unit: mm
    per: record
    clause: "1"
    evidence: derived
    value: test.width * unloading.depth - (test.width - test.ligament)
  unloading.intensity:
    title: Stress intensity of the specimen
    symbol: K
    unit: MPa√m
    per: record
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: record.force * test.span / (sqrt(test.thickness * test.net_thickness) * test.width**1.5) * bend_specimen_factor(unloading.depth)
  unloading.j_integral:
    title: J-integral
    symbol: J
    unit: kJ/m²
    per: record
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: unloading.intensity**2 * (1 - poisson_ratio**2) / elastic_modulus + 2 * record.plastic_area / (test.net_thickness * test.ligament)
  test.highest_j:
    title: Highest J that the specimen can measure
    symbol: J_max
    unit: kJ/m²
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    note: The further limit of a fifteenth of ligament times flow stress never governs.
    value: min(test.ligament, test.thickness) * flow_stress / 20
  test.valid_points:
    title: Number of valid points
    symbol: n
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    cases:
      - {when: given(record), value: "count(point_valid(unloading.extension, unloading.j_integral))"}
      - otherwise: count(point_valid(points.extension, points.j_integral))
  test.nearest_offset:
    title: Least distance of a valid point from the blunting line
    symbol: δ_min
    unit: mm
    clause: "1"
    evidence: derived
    cases:
      - {when: given(record), value: "min(valid_offset(unloading.extension, unloading.j_integral))"}
      - otherwise: min(valid_offset(points.extension, points.j_integral))
  record_fit:
    title: Power law through the valid unloadings
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: power_law.fit(unloading.extension / mm, unloading.j_integral, 1 if point_valid(unloading.extension, unloading.j_integral) else 0)
  points_fit:
    title: Power law through the valid points
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: power_law.fit(points.extension / mm, points.j_integral, 1 if point_valid(points.extension, points.j_integral) else 0)
  test.source:
    title: Source of the J-R curve
    clause: "1"
    evidence: policy
    cases:
      - {when: not given(record) and not given(points), value: "'curve'"}
      - when: test.valid_points < 5
        undetermined: "Only {test.valid_points} points of the J-R record lie between the exclusion lines and below {test.highest_j}; five are needed."
      - when: test.nearest_offset > 0.5*mm
        undetermined: No valid point of the J-R record lies within 0.5 mm of the blunting line, so the onset of tearing would be a guess.
      - {when: given(record), value: "'record'"}
      - otherwise: "'points'"
  test.offset: {title: Offset from the blunting line, symbol: δ_Q, unit: mm, clause: "1", evidence: {level: single-source, sources: [pole-plate-thesis]}, value: 0.2}
  test.tearing_onset:
    title: Extension where the J-R curve meets the 0.2 mm offset line
    symbol: Δa_Q
    unit: mm
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    cases:
      - when: >-
          test.source == 'record' and not tearing_curve(record_fit.coefficient, record_fit.exponent)
          or test.source == 'points' and not tearing_curve(points_fit.coefficient, points_fit.exponent)
          or test.source == 'curve' and not tearing_curve(test.given_coefficient, test.given_exponent)
        undetermined: The J-R curve does not rise and flatten, so it would overrate the onset of tearing. Its exponent must be below 1; check the record.
        evidence: policy
      - when: resistance(test.offset) <= 0
        undetermined: The J-R curve is not above zero where the offset line starts. Check its offset, or the record.
        evidence: policy
      - otherwise: "roots.solve(lambda extension: resistance(extension) - 2 * flow_stress * (extension - test.offset), test.offset, test.offset + test.ligament)"
  test.j_integral:
    title: J at the onset of tearing
    symbol: J_Q
    unit: kJ/m²
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: tested
    report: true
    safer: lower
    cases:
      - {when: given(test.given_j), value: test.given_j}
      - otherwise: resistance(test.tearing_onset)
  test.least_size:
    title: Least thickness and ligament for a valid result
    symbol: B_min
    unit: mm
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: 25 * test.j_integral / flow_stress
  test.precrack_limit:
    title: Highest force allowed while precracking
    symbol: F_pre,max
    unit: kN
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: 0.5 * test.thickness * test.ligament**2 * flow_stress / test.span
  test.toughness:
    title: Toughness converted from J
    symbol: K_JIc
    unit: MPa√m
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: tested
    report: true
    safer: lower
    cases:
      - when: min(test.thickness, test.ligament) <= test.least_size
        undetermined: "The toughness specimen is too small: its thickness and ligament must both exceed {test.least_size}."
      - when: given(test.precrack_force) and test.precrack_force > test.precrack_limit
        undetermined: The toughness specimen was precracked at {test.precrack_force}, above the limit of {test.precrack_limit}.
      - otherwise: sqrt(elastic_modulus * test.j_integral / (1 - poisson_ratio**2))
  toughness:
    title: Fracture toughness
    symbol: K_mat
    unit: MPa√m
    clause: "1"
    evidence: policy
    safer: lower
    conditions: ["The toughness is the lowest found for this heat and zone, at the lowest service temperature."]
    cases:
      - {when: not tested, value: given_toughness}
      - {when: given(given_toughness), value: "min(given_toughness, test.toughness)"}
      - otherwise: test.toughness
  plane_strain_thickness:
    title: Thickness that a plane-strain test would need
    symbol: B_Ic
    unit: mm
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: tested
    report: true
    value: 2.5 * (test.toughness / yield_strength)**2

functions:
  bend_specimen_factor:
    title: Geometry function of the bend specimen
    symbol: f
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    parameters: {x: "1"}
    value: 3 * sqrt(x) * (1.99 - x * (1 - x) * (2.15 - 3.93 * x + 2.7 * x**2)) / (2 * (1 + 2 * x) * (1 - x)**1.5)
  point_valid:
    title: The point lies between the exclusion lines, and below the specimen's limit
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    parameters: {extension: mm, j: kJ/m²}
    value: j <= test.highest_j and 0.15*mm <= extension - j / (2 * flow_stress) <= 1.5*mm
  tearing_curve:
    title: The J-R curve rises and flattens
    clause: "1"
    evidence: policy
    parameters: {coefficient: kJ/m², exponent: "1"}
    value: sign(coefficient) == 1 and exponent < 1
  valid_offset:
    title: Distance of a valid point from the blunting line
    symbol: δ
    unit: mm
    clause: "1"
    evidence: derived
    parameters: {extension: mm, j: kJ/m²}
    value: extension - j / (2 * flow_stress) if point_valid(extension, j) else inf
  resistance:
    title: J-R curve
    symbol: J_R
    unit: kJ/m²
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    parameters: {extension: mm}
    cases:
      - {when: test.source == 'record', value: record_fit.coefficient * (extension / mm) ** record_fit.exponent + record_fit.offset}
      - {when: test.source == 'points', value: points_fit.coefficient * (extension / mm) ** points_fit.exponent + points_fit.offset}
      - otherwise: test.given_coefficient * (extension / mm) ** test.given_exponent + test.given_offset

checks:
  test.one_form:
    title: The toughness test is given in one form
    clause: "1"
    evidence: policy
    applies: tested
    require: >-
      (1 if given(test.given_j) else 0) + (1 if given(test.given_coefficient) else 0)
      + (1 if given(points) else 0) + (1 if given(record) else 0) == 1
    otherwise: undetermined
    reason: Give exactly one of j_integral, curve, points and record under fracture.toughness_test.

notes:
  precracking:
    kind: condition
    when: tested and not given(test.precrack_force)
    clause: "1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    text: The toughness specimen was precracked within the limit on the force.
