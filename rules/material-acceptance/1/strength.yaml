inputs:
  tested_yield: {option: certificate.yield_strength, title: Yield strength on the certificate, symbol: "R_e,test", unit: MPa, above: 0, plausible: [15, 3000]}
  tested_tensile: {option: certificate.tensile_strength, title: Tensile strength on the certificate, symbol: "R_m,test", unit: MPa, above: 0, plausible: [40, 3500]}
  ordered_yield: {option: order.least_yield_strength, title: Least yield strength ordered, symbol: "R_e,order", unit: MPa, above: 0, plausible: [15, 3000]}
  ordered_least_tensile: {option: order.least_tensile_strength, title: Least tensile strength ordered, symbol: "R_m,min,order", unit: MPa, above: 0, plausible: [40, 3500]}
  ordered_highest_tensile: {option: order.highest_tensile_strength, title: Highest tensile strength ordered, symbol: "R_m,max,order", unit: MPa, above: 0, plausible: [40, 3500]}

quantities:
  in_library:
    title: The material library holds the grade
    clause: delivery limits
    evidence: policy
    value: given(grade) and known(grade_family)
  alloy_steel:
    title: The grade is 34CrMo4
    clause: delivery limits
    evidence: derived
    value: in_library and grade_family == '34CrMo4'
  strength_assessed:
    title: The delivery is assessed for strength
    clause: delivery limits
    evidence: policy
    value: >-
      not given(indications) or given(grade) or given(tested_yield) or given(tested_tensile) or given(ordered_yield)
      or given(ordered_least_tensile) or given(ordered_highest_tensile)
  required_yield:
    title: Least yield strength
    symbol: R_e,min
    unit: MPa
    clause: delivery limits
    evidence: policy
    safer: higher
    cases:
      - {when: in_library, value: "max(specified_yield_strength, ordered_yield if given(ordered_yield) else -inf)"}
      - when: given(ordered_yield)
        value: ordered_yield
        conditions: [The limits under `order` are those of the buyer's order. No product standard was applied.]
      - undetermined: Give a `material.grade` that the library holds, or the limits of the order under `material-acceptance.order`.
  required_least_tensile:
    title: Least tensile strength
    symbol: R_m,min
    unit: MPa
    clause: delivery limits
    evidence: policy
    safer: higher
    cases:
      - {when: in_library, value: "max(specified_tensile_strength, ordered_least_tensile if given(ordered_least_tensile) else -inf)"}
      - otherwise: ordered_least_tensile
  required_highest_tensile:
    title: Highest tensile strength
    symbol: R_m,max
    unit: MPa
    clause: delivery limits
    evidence: policy
    safer: lower
    cases:
      - {when: in_library, value: "min(specified_highest_tensile, ordered_highest_tensile if given(ordered_highest_tensile) else inf)"}
      - otherwise: ordered_highest_tensile

checks:
  designation:
    title: The grade is named in full
    clause: delivery limits
    evidence: policy
    applies: in_library
    require: grade_designation not in ('S235', 'S275', 'S355', 'S450', 'S420', 'S460', 'S500', 'S550', 'S620', 'S690')
    otherwise: undetermined
    reason: "{grade} does not identify the limits. Name the quality too, as in S355J2, S420N or S690QL."
  product_form:
    title: The grade is made in this form
    clause: "EN 10025-6"
    evidence: policy
    applies: in_library and grade_standard == 'EN 10025-6'
    require: given(thickness)
    otherwise: undetermined
    reason: EN 10025-6 covers plate only. Give its `thickness`.
  order:
    title: The order is no weaker than the grade that the name points to
    clause: delivery limits
    evidence: policy
    applies: given(ordered_yield) and given(grade) and not in_library and known(strength_family)
    require: ordered_yield >= specified_yield_strength
    otherwise: undetermined
    reason: >-
      The library does not hold {grade}, and the yield strength ordered, {ordered_yield}, is below the
      {specified_yield_strength} of {strength_family}. Check the grade's spelling and the order.
  yield:
    title: Yield strength
    clause: delivery limits
    evidence: derived
    applies: strength_assessed
    require: tested_yield >= required_yield
    reason: The yield strength, {tested_yield}, is below {required_yield}.
  tensile.least:
    title: Least tensile strength
    clause: delivery limits
    evidence: derived
    applies: strength_assessed
    require: tested_tensile >= required_least_tensile
    reason: The tensile strength, {tested_tensile}, is below {required_least_tensile}.
  tensile.highest:
    title: Highest tensile strength
    clause: delivery limits
    evidence: derived
    applies: in_library or given(ordered_highest_tensile)
    require: tested_tensile <= required_highest_tensile
    reason: The tensile strength, {tested_tensile}, is above {required_highest_tensile}.
  certificate:
    title: The certificate's strengths are possible
    clause: delivery limits
    evidence: derived
    applies: given(tested_yield) and given(tested_tensile)
    require: tested_yield <= tested_tensile
    otherwise: refuse
    blame: tested_yield
    reason: The yield strength, {tested_yield}, is above the tensile strength, {tested_tensile}.

notes:
  s460q_doubt:
    kind: note
    when: in_library and grade_family == 'S460Q' and grade_size <= 50*mm and specified_tensile_strength <= tested_tensile < 570*MPa
    clause: EN 10025-6
    evidence: unverified
    text: One listing gives S460Q a least tensile strength of 570 MPa, and this delivery has {tested_tensile}. Check the standard.
  unchecked_limits:
    kind: condition
    when: in_library and not alloy_steel
    clause: EN 10025
    evidence: policy
    text: >-
      The chemistry meets {grade_standard}, and so do elongation and impact energy where no check here names them. Those
      limits are not held.
