inputs:
  required_life_factor: {option: required_life_factor, title: Required ratio of life to the cycles to be borne, description: There is no default., symbol: "S_N,req", minimum: 1}
  inspection_interval: {option: inspection_interval, title: Cycles between inspections, description: Without it the crack must last for all service cycles., symbol: N_insp, minimum: 1}

quantities:
  path:
    title: Path of the crack, to the end of its solution's range
    per: component
    clause: "3.3"
    evidence: {level: corroborated, sources: [pole-plate-thesis, critflaw]}
    note: Depth and length grow by the same law, in steps of at most 1 %.
    assumption: The whole stress range grows the crack, compression included. The cycles are evenly mixed, and overloads do not slow the crack.
    cases:
      - when: initial.growth >= 0
        value: >-
          growth.follow(lambda a, c: abs(unit_intensity(a, c, 90*deg)),
          lambda a, c: abs(unit_intensity(a, c, 0*deg)) if elliptical else 0,
          lambda k: mean_growth(k), lambda a, c: 1 if in_range(a, c) else 0, checked_size, initial_length,
          count(known(cycle_count)))
  initial.growth:
    title: Mean growth of the initial crack in a cycle, at the faster end of its front
    symbol: da/dN_0
    unit: mm
    per: component
    clause: "3.3"
    evidence: derived
    safer: higher
    value: max(mean_growth(unit_intensity(checked_size, initial_length, 90*deg)), mean_growth(unit_intensity(checked_size, initial_length, 0*deg)))
  grows:
    title: The initial crack grows
    per: component
    clause: "3.3"
    evidence: derived
    report: true
    value: initial.growth > 0
  limit:
    title: Crack at the allowed size, or at the end of its solution's range
    per: component
    clause: "3.3"
    evidence: policy
    value: "growth.until(path, lambda a, c: 0 if given(allowed_size) and a >= allowed_size else 1)"
  cycles_to_limit:
    title: Cycles to the allowed size or the end of the range, whether or not the part breaks before
    symbol: N_lim
    per: component
    clause: "3.3"
    evidence: derived
    report: true
    safer: lower
    value: limit.cycles
  limit_size:
    title: Allowed size, or size at the end of the range
    symbol: a_lim
    unit: mm
    per: component
    clause: "3.3"
    evidence: derived
    value: limit.size
  limit_kind:
    title: What limits the crack, other than its critical size
    per: component
    clause: "3.3"
    evidence: policy
    cases:
      - {when: limit.reached, value: "'allowed size'"}
      - {when: elliptical and limit_size >= 0.999 * thickness, value: "'breakthrough'"}
      - otherwise: "'end of the range'"
  elastic_critical:
    title: First crack whose stress intensity reaches the toughness
    per: component
    clause: "4.1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    value: "growth.until(path, lambda a, c: 1 if below_toughness(a, c) else 0)"
  elastic_critical_size:
    title: Linear-elastic critical size, which decides nothing
    symbol: a_c,el
    unit: mm
    per: component
    clause: "4.1"
    evidence: {level: single-source, sources: [pole-plate-thesis]}
    note: Tough steel usually collapses before this size, so the diagram decides.
    applies: known(below_toughness(checked_size, initial_length)) and elastic_critical.reached
    report: true
    safer: lower
    value: elastic_critical.size
  critical:
    title: First crack that leaves the diagram
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    value: "growth.until(path, lambda a, c: 1 if acceptable(a, c, reference_stress(a, c) / yield_strength) else 0)"
    note: A crack for which the diagram gives no answer counts as outside it.
  range_end:
    title: Size at the end of the solution's range
    symbol: a_end
    unit: mm
    per: component
    clause: "5"
    evidence: derived
    applies: not critical.reached
    value: critical.size
  critical_at_once:
    title: The initial crack is already outside the diagram
    per: component
    clause: "4.2"
    evidence: derived
    value: initial.load_ratio >= cut_off or initial.fracture_ratio >= initial.limit
  critical_size:
    title: Critical size
    symbol: a_c
    unit: mm
    per: component
    clause: "4.2"
    evidence: {level: corroborated, sources: [critflaw, pyintegrity]}
    applies: not critical_at_once and critical.reached
    report: true
    safer: lower
    value: critical.size
  ending:
    title: What ends the life
    per: component
    clause: "3.3"
    evidence: policy
    report: true
    cases:
      - {when: critical_at_once, value: "'critical size'"}
      - {when: critical.reached and critical.size <= limit.size and critical.length <= limit.length, value: "'critical size'"}
      - otherwise: limit_kind
  final_size:
    title: Size at the end of the life
    symbol: a_f
    unit: mm
    per: component
    clause: "3.3"
    evidence: derived
    report: true
    value: critical.size if ending == 'critical size' else limit_size
  final_length:
    title: Second dimension at the end of the life
    symbol: c_f
    unit: mm
    per: component
    clause: "3.3"
    evidence: derived
    value: critical.length if ending == 'critical size' else limit.length
  final_surface_length:
    title: Whole length on the surface at the end of the life
    symbol: ℓ_f
    unit: mm
    per: component
    clause: "3.3"
    evidence: derived
    applies: elliptical
    report: true
    value: 2 * final_length if shape == 'surface' else final_length
  life:
    title: Cycles from the initial to the final crack
    symbol: N_f
    per: component
    clause: "3.3"
    evidence: derived
    report: true
    safer: lower
    cases:
      - {when: ending == 'critical size', value: critical.cycles}
      - otherwise: cycles_to_limit
  elastic_stress:
    title: The stress stays within the yield strength
    per: component
    clause: "5"
    evidence: policy
    value: max(highest_stress, -lowest_stress) <= yield_strength
  longest_inspection_interval:
    title: Longest interval between inspections, in cycles
    symbol: N_insp,max
    per: component
    clause: "3.3"
    evidence: derived
    applies: elastic_stress
    report: true
    safer: lower
    value: life / required_life_factor
  required_life:
    title: Required life
    symbol: N_req
    per: component
    clause: "3.3"
    evidence: policy
    safer: higher
    cases:
      - when: given(inspection_interval) and inspection_interval < cycles
        value: required_life_factor * inspection_interval
        conditions: ["The part is inspected at least every {inspection_interval} cycles, by a method that finds every crack larger than {initial_size}, and such cracks are repaired."]
      - otherwise: required_life_factor * cycles
  required_crack:
    title: Crack after the required life
    per: component
    clause: "3.3"
    evidence: derived
    value: growth.after(path, required_life)
  growth_usage:
    title: Required life over the life of the crack
    symbol: U_N
    per: component
    clause: "3.3"
    evidence: policy
    safer: higher
    cases:
      - when: cycles_to_limit == 0
        undetermined: The initial crack is already at its allowed size, or at the end of its solution's range.
      - when: required_life > cycles_to_limit and limit_kind == 'end of the range' and not (known(ending) and ending == 'critical size')
        undetermined: >-
          After {cycles_to_limit} cycles the crack leaves the range of its solution at {limit_size}, and {required_life} are
          required. Use a solution that reaches further, or make that size a limit with fracture.crack.allowed_size.
      - when: not known(life) and required_life > cycles_to_limit
        value: required_life / cycles_to_limit
        label: too short whatever the critical size
      - when: not elastic_stress and not (known(life) and 0 < life < required_life)
        undetermined: >-
          The crack takes {cycles_to_limit} cycles to reach {limit_size}, but the stress is above the yield strength of
          {yield_strength}. This linear-elastic figure cannot carry a pass.
      - when: life == 0
        undetermined: The initial crack is already critical, so it has no life.
      - otherwise: required_life / life

checks:
  initial_crack_size:
    title: The initial crack is smaller than allowed
    per: component
    clause: "3.3"
    evidence: policy
    applies: given(allowed_size)
    require: initial_size < allowed_size
    reason: The crack's size is already {initial_size}, and {allowed_size} is allowed.
  growth_life:
    title: Required life over the life of the crack
    per: component
    clause: "3.3"
    evidence: policy
    utilisation: growth_usage
    reason: The crack becomes critical, reaches its allowed size or breaks through the plate before the required {required_life} cycles.
  scope.elastic:
    title: The stress stays within the yield strength
    per: component
    clause: "5"
    evidence: policy
    require: elastic_stress
    otherwise: undetermined
    reason: The stress runs from {lowest_stress} to {highest_stress}, beyond the yield strength of {yield_strength}. Linear-elastic crack growth does not hold there.

notes:
  initial_crack:
    kind: condition
    when: normal.loaded
    clause: "3.3"
    evidence: policy
    text: No crack is larger than the initial one, which is taken as normal to the largest principal stress.
  no_growth:
    kind: note
    when: normal.loaded and not normal.grows
    clause: "3.3"
    evidence: derived
    text: "No growth: every cycle stays below the threshold, at every point assessed."
  not_critical:
    kind: note
    when: normal.loaded and not normal.critical_at_once and not normal.critical.reached
    clause: "4.2"
    evidence: derived
    text: "The critical size is not reached within {normal.range_end}, where the crack's solution ends."
  large_surface_crack:
    kind: note
    when: normal.loaded and shape == 'surface' and (normal.final_size / thickness > 0.8 or 2 * normal.final_length / width > 0.5)
    clause: "2.3"
    evidence: unverified
    text: The final crack is deeper than 0.8 of the thickness or longer than half the width, where the solution is less accurate.

plots:
  crack_growth:
    title: Size of the crack over cycles
    per: component
    applies: grows
    x: {label: Cycles, scale: linear, start: 0}
    y: {label: Size of the crack, unit: mm, scale: linear, start: 0}
    series:
      - label: Growth
        style: line
        over: {name: a, unit: mm, start: initial_size, end: final_size if known(final_size) else limit_size, scale: log}
        x: growth.cycles_to(path, a)
        y: a
      - {label: "End of the life", style: points, x: life, y: final_size}
      - {label: Required life, style: points, x: required_life, y: required_crack.size}
