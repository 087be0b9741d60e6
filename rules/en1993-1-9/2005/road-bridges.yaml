inputs:
  road.section: {option: road.section, title: Zone of the span, type: choice, choices: [midspan, support]}
  road.critical_length:
    option: road.critical_length
    title: Critical length of the influence line
    description: With its unit, such as "60 m".
    symbol: L
    unit: m
    unit_required: true
    above: 0
  road.lorries_per_year: {option: road.lorries_per_year, title: Lorries a year in the slow lane, symbol: N_obs, minimum: 1}
  road.declared_lorry_weight:
    option: road.mean_lorry_weight
    title: Mean lorry weight in the slow lane, as declared
    description: With its unit, such as "400 kN". Or list the traffic as `lorries`.
    symbol: Q_m1,decl
    unit: kN
    unit_required: true
    above: 0
    plausible: [20, 5000]
  lorries:
    option: road.lorries
    title: Lorries in the slow lane
    type: list
    columns:
      weight: {title: Gross weight, symbol: Q_i, unit: kN, unit_required: true, above: 0, plausible: [20, 5000]}
      share: {title: Number or share of such lorries, symbol: n_i, above: 0}
  road.declared_lane_factor:
    option: road.lambda_4
    title: Factor for the other lanes, as declared
    description: 1 if only one lane carries lorries. Or list them as `other_lanes`.
    symbol: λ_4,decl
    minimum: 1
  other_lanes:
    option: road.other_lanes
    title: Other lanes with lorries
    type: list
    columns:
      lorries_per_year: {title: Lorries a year, symbol: N_j, minimum: 0}
      mean_lorry_weight: {title: Mean lorry weight, symbol: Q_mj, unit: kN, unit_required: true, above: 0, plausible: [20, 5000]}
      influence_ratio: {title: Influence of the lane over that of the slow lane, symbol: η_j/1, minimum: 0}

quantities:
  road_bridge:
    title: Road traffic is described
    clause: EN 1993-2, 9.5.2
    evidence: policy
    value: >-
      given(road.section) or given(road.critical_length) or given(road.lorries_per_year) or given(road.declared_lorry_weight)
      or given(lorries) or given(road.declared_lane_factor) or given(other_lanes)
  road.lambda_1:
    title: Factor for the span
    symbol: λ_1
    clause: EN 1993-2, 9.5.2
    evidence: {level: single-source, sources: [eurocodedesign]}
    cases:
      - when: not 10*m <= road.critical_length <= 80*m
        undetermined: The road factors hold from 10 to 80 m, not at {road.critical_length}. Declare lambda in place of road.
      - when: road.section == 'midspan'
        value: 2.55 - 0.7 * (road.critical_length - 10*m) / (70*m)
      - when: road.critical_length <= 30*m
        value: 2.0 - 0.3 * (road.critical_length - 10*m) / (20*m)
      - otherwise: 1.7 + 0.5 * (road.critical_length - 30*m) / (50*m)
  road.mean_lorry_weight:
    title: Mean lorry weight in the slow lane
    symbol: Q_m1
    unit: kN
    clause: EN 1993-2, 9.5.2
    evidence: {level: single-source, sources: [eurocodedesign]}
    cases:
      - when: given(lorries) and given(road.declared_lorry_weight)
        undetermined: Give either road.mean_lorry_weight or road.lorries.
      - when: given(lorries)
        value: (sum(lorries.share * lorries.weight ** 5) / sum(lorries.share)) ** (1 / 5)
        evidence: unverified
      - otherwise: road.declared_lorry_weight
  road.lambda_2:
    title: Factor for the traffic
    symbol: λ_2
    clause: EN 1993-2, 9.5.2
    evidence: {level: single-source, sources: [eurocodedesign]}
    value: road.mean_lorry_weight / (480*kN) * (road.lorries_per_year / 5e5) ** (1 / 5)
  road.lambda_4:
    title: Factor for the other lanes
    symbol: λ_4
    clause: EN 1993-2, 9.5.2
    evidence: {level: single-source, sources: [eurocodedesign]}
    cases:
      - when: given(other_lanes) and given(road.declared_lane_factor)
        undetermined: Give either road.lambda_4 or road.other_lanes.
      - when: given(other_lanes)
        value: >-
          (1 + sum(other_lanes.lorries_per_year / road.lorries_per_year
          * (other_lanes.influence_ratio * other_lanes.mean_lorry_weight / road.mean_lorry_weight) ** 5)) ** (1 / 5)
        evidence: unverified
      - otherwise: road.declared_lane_factor
  road.lambda_max:
    title: Highest factor, set by the fatigue limit
    symbol: λ_max
    clause: EN 1993-2, 9.5.2
    evidence: {level: single-source, sources: [eurocodedesign]}
    cases:
      - when: road.section == 'midspan'
        value: max(2.0, 2.5 - 0.5 * (road.critical_length - 10*m) / (15*m))
      - otherwise: max(1.8, 1.8 + 0.9 * (road.critical_length - 30*m) / (50*m))
  road.factor:
    title: Damage-equivalent factor for road traffic
    symbol: λ_road
    clause: EN 1993-2, 9.5.2
    evidence: {level: corroborated, sources: [eurocodedesign, infrabel, semio]}
    value: min(road.lambda_1 * road.lambda_2 * life_factor * road.lambda_4, road.lambda_max)
    conditions:
      - The stress ranges are those of one passage of fatigue load model 3 of EN 1991-2.
