inputs:
  tested_elongation: {option: certificate.elongation, title: Elongation on the certificate, symbol: A_test, unit: "%", minimum: 0, maximum: 100}
  tested_reduction: {option: certificate.reduction_of_area, title: Reduction of area on the certificate, symbol: Z_test, unit: "%", minimum: 0, maximum: 100}
  tested_impact: {option: certificate.impact_energy, title: Mean impact energy on the certificate, symbol: KV_test, unit: J, minimum: 0, maximum: 1000}
  impact_temperature: {option: certificate.impact_temperature, title: Temperature of the impact test, symbol: T_test, unit: °C, above: -273.15}
  ordered_elongation: {option: order.least_elongation, title: Least elongation ordered, symbol: A_order, unit: "%", above: 0, maximum: 100}
  ordered_impact: {option: order.least_impact_energy, title: Least impact energy ordered, symbol: KV_order, unit: J, above: 0, maximum: 1000}
  ordered_impact_temperature: {option: order.impact_temperature, title: Temperature of the impact test ordered, symbol: T_order, unit: °C, above: -273.15}

tables:
  plate_elongations:
    title: Least elongation of quenched and tempered plate
    clause: "EN 10025-6"
    evidence: {level: single-source, sources: [grade-listing]}
    keys: [grade_family]
    columns:
      plate_elongation: {title: Least elongation of the plate, symbol: A_plate, unit: "%"}
    rows:
      - [[S460Q, S500Q], 17]
      - [S550Q, 16]
      - [S620Q, 15]
      - [S690Q, 14]

  alloy_ductility:
    title: Ductility of 34CrMo4
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    keys: [grade_row, grade_size]
    no_row: The product standard gives this grade no values at this size.
    columns:
      alloy_elongation: {title: Least elongation of 34CrMo4, symbol: A_alloy, unit: "%"}
      alloy_impact: {title: "Least impact energy of 34CrMo4, or 0 if none is specified", symbol: KV_alloy, unit: J}
    rows:
      - [34CrMo4 round, "<= 16", 11, 0]
      - [34CrMo4 round, "(16, 40]", 12, 40]
      - [34CrMo4 round, "(40, 100]", 14, 45]
      - [34CrMo4 round, "(100, 250]", 15, 45]
      - {cells: [34CrMo4 flat, "<= 8", 11, 0], evidence: unverified}
      - {cells: [34CrMo4 flat, "(8, 20]", 12, 40], evidence: unverified}
      - {cells: [34CrMo4 flat, "(20, 60]", 14, 45], evidence: unverified}
      - {cells: [34CrMo4 flat, "(60, 160]", 15, 45], evidence: unverified}

  alloy_reductions:
    title: Reduction of area of 34CrMo4
    clause: "EN 10083-3"
    evidence: unverified
    keys: [grade_row, grade_size]
    no_row: The product standard gives this grade no values at this size.
    columns:
      required_reduction: {title: Least reduction of area, symbol: Z_min, unit: "%"}
    rows:
      - [34CrMo4 round, "<= 16", 45]
      - [34CrMo4 round, "(16, 40]", 50]
      - [34CrMo4 round, "(40, 160]", 55]
      - [34CrMo4 round, "(160, 250]", 60]
      - [34CrMo4 flat, "<= 8", 45]
      - [34CrMo4 flat, "(8, 20]", 50]
      - [34CrMo4 flat, "(20, 100]", 55]
      - [34CrMo4 flat, "(100, 160]", 60]

  impact_qualities:
    title: Impact qualities
    clause: "EN 10025-2"
    evidence: {level: single-source, sources: [grade-code]}
    keys: [grade_designation]
    no_row: The grade names no impact quality.
    columns:
      quality_impact: {title: Least impact energy of the quality, symbol: KV_quality, unit: J}
      quality_temperature: {title: Test temperature of the quality, symbol: T_quality, unit: °C}
    rows:
      - [[S235JR, S235JR+N, S235JR+AR, S275JR, S275JR+N, S275JR+AR, S355JR, S355JR+N, S355JR+AR], 27, 20]
      - [[S235J0, S235J0+N, S235J0+AR, S275J0, S275J0+N, S275J0+AR, S355J0, S355J0+N, S355J0+AR,
          S450J0, S450J0+N, S450J0+AR], 27, 0]
      - [[S235J2, S235J2+N, S235J2+AR, S275J2, S275J2+N, S275J2+AR, S355J2, S355J2+N, S355J2+AR], 27, -20]
      - [[S355K2, S355K2+N, S355K2+AR], 40, -20]

functions:
  impact_met:
    title: The impact energy is reached
    clause: delivery limits
    evidence: policy
    parameters: {energy: J, at: °C}
    cases:
      - {when: tested_impact >= energy and impact_temperature <= at, value: "True"}
      - {when: tested_impact < energy and impact_temperature >= at, value: "False"}
      - undetermined: A test at {impact_temperature} with {tested_impact} does not decide. Test at the specified temperature.

quantities:
  specified_elongation:
    title: Least elongation of the grade, or 0 if none is held
    symbol: A_spec
    unit: "%"
    clause: delivery limits
    evidence: derived
    cases:
      - {when: alloy_steel, value: alloy_elongation}
      - {when: in_library and grade_standard == 'EN 10025-6', value: plate_elongation}
      - otherwise: 0
  required_elongation:
    title: Least elongation
    symbol: A_min
    unit: "%"
    clause: delivery limits
    evidence: policy
    safer: higher
    value: max(specified_elongation, ordered_elongation if given(ordered_elongation) else 0)
  required_impact:
    title: Least impact energy of the grade, or 0 if none is held
    symbol: KV_min
    unit: J
    clause: delivery limits
    evidence: derived
    safer: higher
    cases:
      - {when: alloy_steel, value: alloy_impact}
      - when: in_library and grade_standard == 'EN 10025-2' and grade_size > 150*mm and tested_impact < quality_impact
        undetermined: Very thick products may have a lower impact energy than {quality_impact}, which is not held. Check the standard.
      - {when: in_library and grade_standard == 'EN 10025-2', value: quality_impact}
      - otherwise: 0
  required_impact_temperature:
    title: Test temperature of the grade
    symbol: T_KV
    unit: °C
    clause: delivery limits
    evidence: derived
    cases:
      - {when: alloy_steel, label: room temperature, value: 20, evidence: unverified}
      - otherwise: quality_temperature

checks:
  elongation.least:
    title: Elongation
    clause: delivery limits
    evidence: derived
    applies: required_elongation > 0
    require: tested_elongation >= required_elongation
    reason: The elongation, {tested_elongation}, is below {required_elongation}.
  reduction_of_area:
    title: Reduction of area
    clause: "EN 10083-3"
    evidence: unverified
    applies: alloy_steel
    require: tested_reduction >= required_reduction
    reason: The reduction of area, {tested_reduction}, is below {required_reduction}.
  impact.grade:
    title: Impact energy of the grade
    clause: delivery limits
    evidence: derived
    applies: required_impact > 0
    require: impact_met(required_impact, required_impact_temperature)
    reason: The impact energy, {tested_impact}, is below {required_impact} at {required_impact_temperature}.
  impact.order:
    title: Impact energy ordered
    clause: delivery limits
    evidence: derived
    applies: given(ordered_impact) or given(ordered_impact_temperature)
    require: impact_met(ordered_impact, ordered_impact_temperature)
    reason: The impact energy, {tested_impact}, is below {ordered_impact} at {ordered_impact_temperature}.
