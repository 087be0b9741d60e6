# The default limits are one buyer's, for forged pole plates tested to SEP 1921. An order can tighten them; only the
# buyer can accept wider ones.
inputs:
  indications:
    option: indications
    title: Ultrasonic indications
    description: An empty list says that the test found none.
    type: list
    columns:
      zone: {title: Zone of the purchase drawing, type: choice, choices: [A, B]}
      kind: {title: Kind of indication, type: choice, choices: [round, elongated, crack]}
      diameter: {title: Diameter of a round indication, unit: mm, above: 0}
  ordered_a_diameter:
    option: order.zone_a.largest_diameter
    title: Largest indication ordered for zone A
    symbol: d_A,order
    unit: mm
    minimum: 0
  ordered_a_number:
    option: order.zone_a.most_indications
    title: Most indications ordered for zone A
    symbol: n_A,order
    type: integer
    minimum: 0
  ordered_b_diameter:
    option: order.zone_b.largest_diameter
    title: Largest indication ordered for zone B
    symbol: d_B,order
    unit: mm
    minimum: 0
  ordered_b_number:
    option: order.zone_b.most_indications
    title: Most indications ordered for zone B
    symbol: n_B,order
    type: integer
    minimum: 0

quantities:
  default_a_diameter:
    title: Largest indication in zone A, by default
    symbol: d_A,0
    unit: mm
    clause: "purchase drawing"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: 3
  zone_a_diameter:
    title: Largest indication allowed in zone A
    symbol: d_A,max
    unit: mm
    clause: "purchase drawing"
    evidence: policy
    safer: lower
    cases:
      - {when: given(ordered_a_diameter), label: as ordered, value: ordered_a_diameter}
      - {otherwise: default_a_diameter, assumption: "Largest indication in zone A: the default, {default_a_diameter}, since the order gives none."}
  default_a_number:
    title: Most indications in zone A, by default
    symbol: n_A,0
    clause: "purchase drawing"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: 4
  zone_a_number:
    title: Most indications allowed in zone A
    symbol: n_A,max
    clause: "purchase drawing"
    evidence: policy
    safer: lower
    cases:
      - {when: given(ordered_a_number), label: as ordered, value: ordered_a_number}
      - {otherwise: default_a_number, assumption: "Most indications in zone A: the default, {default_a_number}, since the order gives none."}
  default_b_diameter:
    title: Largest indication in zone B, by default
    symbol: d_B,0
    unit: mm
    clause: "purchase drawing"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: 5
  zone_b_diameter:
    title: Largest indication allowed in zone B
    symbol: d_B,max
    unit: mm
    clause: "purchase drawing"
    evidence: policy
    safer: lower
    cases:
      - {when: given(ordered_b_diameter), label: as ordered, value: ordered_b_diameter}
      - {otherwise: default_b_diameter, assumption: "Largest indication in zone B: the default, {default_b_diameter}, since the order gives none."}
  default_b_number:
    title: Most indications in zone B, by default
    symbol: n_B,0
    clause: "purchase drawing"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: 8
  zone_b_number:
    title: Most indications allowed in zone B
    symbol: n_B,max
    clause: "purchase drawing"
    evidence: policy
    safer: lower
    cases:
      - {when: given(ordered_b_number), label: as ordered, value: ordered_b_number}
      - {otherwise: default_b_number, assumption: "Most indications in zone B: the default, {default_b_number}, since the order gives none."}
  zone_a_count:
    title: Indications in zone A
    symbol: n_A
    clause: "purchase drawing"
    evidence: derived
    safer: higher
    value: count(indications.zone == 'A')
  zone_b_count:
    title: Indications in zone B
    symbol: n_B
    clause: "purchase drawing"
    evidence: derived
    safer: higher
    value: count(indications.zone == 'B')
  wider_limits_used:
    title: Indications are beyond a default limit that the order replaces
    clause: "purchase drawing"
    evidence: policy
    value: >-
      given(ordered_a_number) and zone_a_count > default_a_number
      or given(ordered_b_number) and zone_b_count > default_b_number
      or given(ordered_a_diameter)
      and any(indications.zone == 'A' and indications.kind == 'round' and indications.diameter > default_a_diameter)
      or given(ordered_b_diameter)
      and any(indications.zone == 'B' and indications.kind == 'round' and indications.diameter > default_b_diameter)

checks:
  ultrasonic.tested:
    title: The ordered ultrasonic test is reported
    clause: "purchase drawing"
    evidence: policy
    applies: given(ordered_a_diameter) or given(ordered_a_number) or given(ordered_b_diameter) or given(ordered_b_number)
    require: given(indications)
    otherwise: undetermined
    reason: The order has zone limits. Give `material-acceptance.indications`, as an empty list if the test found none.
  ultrasonic.cracks:
    title: No cracks
    clause: "purchase drawing"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: given(indications)
    require: not any(indications.kind == 'crack')
    reason: A crack is never accepted.
  ultrasonic.elongated:
    title: No elongated indications
    clause: "purchase drawing"
    evidence: policy
    applies: given(indications)
    require: not any(indications.kind == 'elongated')
    otherwise: undetermined
    reason: No limit is held for elongated indications. A reviewer must decide.
  ultrasonic.zone_a.size:
    title: Size of the indications in zone A
    clause: "purchase drawing"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: given(indications)
    require: not any(indications.zone == 'A' and indications.kind == 'round' and indications.diameter > zone_a_diameter)
    reason: An indication in zone A is larger than {zone_a_diameter}.
  ultrasonic.zone_a.number:
    title: Number of indications in zone A
    clause: "purchase drawing"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: given(indications)
    require: zone_a_count <= zone_a_number
    reason: Zone A has {zone_a_count} indications, and {zone_a_number} are allowed.
  ultrasonic.zone_b.size:
    title: Size of the indications in zone B
    clause: "purchase drawing"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: given(indications)
    require: not any(indications.zone == 'B' and indications.kind == 'round' and indications.diameter > zone_b_diameter)
    reason: An indication in zone B is larger than {zone_b_diameter}.
  ultrasonic.zone_b.number:
    title: Number of indications in zone B
    clause: "purchase drawing"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    applies: given(indications)
    require: zone_b_count <= zone_b_number
    reason: Zone B has {zone_b_count} indications, and {zone_b_number} are allowed.
  ultrasonic.wider_limits:
    title: No indication relies on a limit that the submission widens
    clause: "purchase drawing"
    evidence: policy
    applies: given(indications)
    require: not wider_limits_used
    otherwise: undetermined
    reason: >-
      The indications are beyond the default limits, which a submission cannot widen. If the purchase drawing allows them,
      the buyer waives this check in a profile.

notes:
  zone_limits:
    kind: condition
    when: given(indications)
    clause: purchase drawing
    evidence: policy
    text: >-
      The purchase drawing allows {zone_a_number} indications up to {zone_a_diameter} in zone A, and {zone_b_number} up
      to {zone_b_diameter} in zone B.
  no_ultrasonic_test:
    kind: note
    when: not given(indications)
    clause: purchase drawing
    evidence: policy
    text: No ultrasonic test is reported, so inner soundness is not assessed.
