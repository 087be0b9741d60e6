inputs:
  rail.lambda_1:
    option: rail.lambda_1
    title: Factor for the span and the traffic mix
    description: From table 9.3 or 9.4 of EN 1993-2.
    symbol: λ_1
    above: 0
  rail.determinant_length:
    option: rail.determinant_length
    title: Determinant length
    description: With its unit, such as "20 m".
    symbol: L_Φ
    unit: m
    unit_required: true
    minimum: 0.1
  rail.traffic: {option: rail.million_tonnes_per_year, title: Million tonnes a year on one track, symbol: V, above: 0}
  rail.one_track_share:
    option: rail.one_track_share
    title: Range with one track loaded, over that with both
    description: 1 for a single track.
    symbol: a
    above: 0
    maximum: 1

quantities:
  railway_bridge:
    title: Rail traffic is described
    clause: EN 1993-2, 9.5.3
    evidence: policy
    value: given(rail.lambda_1) or given(rail.determinant_length) or given(rail.traffic) or given(rail.one_track_share)
  rail.dynamic_factor:
    title: Dynamic factor for carefully maintained track
    symbol: Φ_2
    clause: EN 1991-2
    evidence: unverified
    value: min(1.67, max(1, 1.44 / (sqrt(rail.determinant_length / m) - 0.2) + 0.82))
  rail.lambda_2:
    title: Factor for the traffic
    symbol: λ_2
    clause: EN 1993-2, 9.5.3
    evidence: unverified
    cases:
      - when: 5 <= rail.traffic <= 50
        value: (rail.traffic / 25) ** (1 / 5)
      - undetermined: The factor is given for 5 to 50 million tonnes a year, not {rail.traffic}. Declare lambda in place of rail.
  rail.lambda_3:
    title: Factor for the design life
    symbol: λ_3
    clause: EN 1993-2, 9.5.3
    evidence: unverified
    cases:
      - when: 50 <= design_life_years <= 120
        value: life_factor
      - undetermined: The factor is given for 50 to 120 years, not {design_life_years}. Declare lambda in place of rail.
  rail.lambda_4:
    title: Factor for a second track
    symbol: λ_4
    clause: EN 1993-2, 9.5.3
    evidence: unverified
    value: (0.12 + 0.88 * (rail.one_track_share ** 5 + (1 - rail.one_track_share) ** 5)) ** (1 / 5)
  rail.factor:
    title: Damage-equivalent factor for rail traffic
    symbol: λ_rail
    clause: EN 1993-2, 9.5.3
    evidence: {level: corroborated, sources: [eurocodedesign, infrabel]}
    value: min(rail.lambda_1 * rail.lambda_2 * rail.lambda_3 * rail.lambda_4, 1.4)
    assumption: The railway factor λ_1 = {rail.lambda_1} is the submitter's.
    conditions:
      - The stress ranges are those of load model 71 on up to two tracks, without the classification factor.

notes:
  low_rail_factor:
    kind: note
    when: rail.lambda_1 < 0.6
    clause: EN 1993-2, table 9.3
    evidence: unverified
    text: λ_1 = {rail.lambda_1} is below 0.60, the lowest value for the standard traffic mix. Check where it comes from.
