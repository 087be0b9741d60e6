inputs:
  static_max:
    option: static_max
    per: component
    title: Highest stress of the worst load case
    description: Beside a weld's notch stress, give the structural stress here.
    symbol: σ_max,stat
    unit: MPa
    plausible: [-20000, 20000]
  static_min: {option: static_min, per: component, title: Lowest stress of the worst load case, symbol: "σ_min,stat", unit: MPa, plausible: [-20000, 20000]}

tables:
  compression_factors:
    title: Compression strength factors
    clause: "3.2.4"
    evidence: unverified
    keys: [material_group]
    columns:
      compression_ratio: {title: Strength in compression over strength in tension, symbol: f_σ}
    rows:
      - [[steel, fine-grain-steel, weathering-steel, case-hardening-steel, forging-steel, stainless-steel,
          austenitic-steel, cast-steel, aluminium], 1]
      - [nodular-iron, 1.3]
      - [[malleable-iron, cast-aluminium], 1.5]
      - [grey-iron, 2.5]

functions:
  signed_static_utilisation:
    title: Static utilisation with the sign of the stress
    symbol: a_SK,±
    per: component
    clause: "3.6.1"
    evidence: unverified
    parameters: {stress: MPa}
    cases:
      - {when: stress < 0 and component != 'shear', value: stress * static_safety_factor / (compression_ratio * static_strength)}
      - otherwise: stress * static_safety_factor / static_strength
  static_blend:
    title: Combined static utilisation of one stress state
    symbol: a_SK,v
    clause: "3.6.2"
    evidence: unverified
    parameters: {x: "1", y: "1", z: "1", t: "1"}
    cases:
      - {when: ductile, label: ductile, value: "distortion_rule(x, y, z, t)"}
      - otherwise: brittleness * normal_stress_rule(x, y, z, t) + (1 - brittleness) * distortion_rule(x, y, z, t)
  static_state:
    title: Combined static utilisation with each normal stress at its highest (1) or lowest (-1)
    symbol: a_SK,v
    clause: "3.6.2"
    evidence: derived
    parameters: {x_end: "1", y_end: "1", z_end: "1"}
    value: >-
      static_blend(static.x_high if x_end == 1 else static.x_low, static.y_high if y_end == 1 else static.y_low,
      static.z_high if z_end == 1 else static.z_low, shear.static_utilisation if shear.loaded else 0)
  static_end:
    title: Worst static utilisation with the first normal stress at its highest (1) or lowest (-1)
    symbol: a_SK,v
    clause: "3.6.2"
    evidence: policy
    parameters: {end: "1"}
    value: >-
      max(static_state(end, y_high_sign * end, z_high_sign * end), static_state(end, y_low_sign * end, z_high_sign * end),
      static_state(end, y_high_sign * end, z_low_sign * end), static_state(end, y_low_sign * end, z_low_sign * end))

quantities:
  takes_extremes:
    title: The extremes of the whole life belong to this component
    per: component
    clause: "loading"
    evidence: policy
    value: axis == 'x' or component == 'parallel' and not normal.loaded
  stated_highest:
    title: Highest stress stated apart from the cycles
    symbol: σ_max,stated
    unit: MPa
    per: component
    clause: "3.1"
    evidence: policy
    value: max(static_max if given(static_max) else -inf, extreme_max if takes_extremes and given(extreme_max) else -inf)
  stated_lowest:
    title: Lowest stress stated apart from the cycles
    symbol: σ_min,stated
    unit: MPa
    per: component
    clause: "3.1"
    evidence: policy
    value: min(static_min if given(static_min) else inf, extreme_min if takes_extremes and given(extreme_min) else inf)
  structural_extremes:
    title: Structural stresses are given beside the notch stress
    per: component
    clause: "3.1"
    evidence: policy
    value: welded and approach == 'notch' and given(static_max) and given(static_min)
  extremes_cover_cycles:
    title: The stated extremes span every cycle
    per: component
    clause: "3.1"
    evidence: derived
    value: stated_highest - stated_lowest >= 2 * peak_amplitude
  highest_stress:
    title: Highest stress
    symbol: σ_max
    unit: MPa
    per: component
    clause: "3.1"
    evidence: policy
    safer: higher
    cases:
      - {when: structural_extremes, label: structural stress, value: "max(stated_highest, stated_lowest)"}
      - {when: known(max(stress_max)), value: "max(max(stress_max), stated_highest)"}
      - {when: extremes_cover_cycles, value: stated_highest}
      - undetermined: >-
          The static check needs the highest and lowest stress. Give the cycles with their mean stress, or give
          `loading.extremes` (or the component's `static_max` and `static_min`) wide enough to hold them.
  lowest_stress:
    title: Lowest stress
    symbol: σ_min
    unit: MPa
    per: component
    clause: "3.1"
    evidence: policy
    safer: lower
    cases:
      - {when: structural_extremes, label: structural stress, value: "min(stated_highest, stated_lowest)"}
      - {when: known(min(stress_min)), value: "min(min(stress_min), stated_lowest)"}
      - {when: extremes_cover_cycles, value: stated_lowest}
      - undetermined: >-
          The static check needs the highest and lowest stress. Give the cycles with their mean stress, or give
          `loading.extremes` (or the component's `static_max` and `static_min`) wide enough to hold them.
  largest_stress:
    title: Largest stress of either sign
    symbol: σ_abs
    unit: MPa
    per: component
    clause: "3.1"
    evidence: derived
    safer: higher
    value: max(highest_stress, -lowest_stress)

  static_base_strength:
    title: Strength on which the static check rests
    symbol: R
    unit: MPa
    per: component
    clause: "3.4"
    evidence: {level: single-source, sources: [festigkeitsnachweis]}
    safer: lower
    value: part_tensile_strength
  static_section_factor:
    title: Section factor for static strength
    symbol: n_pl,stat
    per: component
    clause: "3.3.2"
    evidence: policy
    safer: lower
    cases:
      - when: structural_extremes and section_factor > 1
        value: 1
        assumption: The plastic reserve is that of the notch stress, so it is not credited to the structural stress.
      - {otherwise: section_factor, label: as for the upper limit by yield}
  static_strength:
    title: Static strength of the part
    symbol: σ_SK
    unit: MPa
    per: component
    clause: "3.4"
    evidence: {level: single-source, sources: [festigkeitsnachweis]}
    safer: lower
    value: component_ratio * static_base_strength * static_section_factor * softening_factor
  static_high:
    title: Static utilisation at the highest stress
    symbol: a_SK,max
    per: component
    clause: "3.6.1"
    evidence: derived
    value: signed_static_utilisation(highest_stress)
  static_low:
    title: Static utilisation at the lowest stress
    symbol: a_SK,min
    per: component
    clause: "3.6.1"
    evidence: derived
    value: signed_static_utilisation(lowest_stress)
  static_utilisation:
    title: Static utilisation
    symbol: a_SK
    per: component
    clause: "3.6.1"
    evidence: derived
    safer: higher
    value: max(static_high, -static_low)

  static.x_high: {title: First normal utilisation at its highest, symbol: "a_x,max", clause: "3.6.2", evidence: derived, value: sum_components(static_high if axis == 'x' else 0)}
  static.x_low: {title: First normal utilisation at its lowest, symbol: "a_x,min", clause: "3.6.2", evidence: derived, value: sum_components(static_low if axis == 'x' else 0)}
  static.y_high: {title: Second normal utilisation at its highest, symbol: "a_y,max", clause: "3.6.2", evidence: derived, value: sum_components(static_high if axis == 'y' else 0)}
  static.y_low: {title: Second normal utilisation at its lowest, symbol: "a_y,min", clause: "3.6.2", evidence: derived, value: sum_components(static_low if axis == 'y' else 0)}
  static.z_high: {title: Third normal utilisation at its highest, symbol: "a_z,max", clause: "3.6.2", evidence: derived, value: sum_components(static_high if axis == 'z' else 0)}
  static.z_low: {title: Third normal utilisation at its lowest, symbol: "a_z,min", clause: "3.6.2", evidence: derived, value: sum_components(static_low if axis == 'z' else 0)}
  combined.static_utilisation:
    title: Combined static utilisation
    symbol: a_SK,v
    clause: "3.6.2"
    evidence: policy
    safer: higher
    value: max(static_end(1), static_end(-1))

  weld_stress:
    title: Resultant stress on the weld section
    symbol: σ_w
    unit: MPa
    clause: "3.1"
    evidence: {level: single-source, sources: [fkm-2020]}
    safer: higher
    cases:
      - when: principal_stresses
        label: the largest principal stress, which bounds it
        value: max_components(-inf if along_weld else largest_stress)
        evidence: derived
      - otherwise: sqrt(sum_components(0 if along_weld else largest_stress ** 2))
  weld_static_strength:
    title: Static strength of the weld section
    symbol: σ_SK,w
    unit: MPa
    clause: "3.4"
    evidence: unverified
    safer: lower
    value: weld_factor * softening_factor * min_components(inf if along_weld else static_base_strength * static_section_factor)
  weld_static_utilisation:
    title: Static utilisation of the weld section
    symbol: a_SK,w
    clause: "3.6.1"
    evidence: derived
    safer: higher
    value: weld_stress * static_safety_factor / weld_static_strength

  notch_stress_stands_in:
    title: A weld's notch stress stands in for its structural stress
    clause: "3.1"
    evidence: policy
    value: welded and approach == 'notch' and not all_components(structural_extremes)
  cycle_peak:
    title: Largest stress of the cycles, of either sign
    symbol: σ_peak
    unit: MPa
    per: component
    clause: "3.1"
    evidence: derived
    cases:
      - {when: known(max(stress_max)), value: "max(max(stress_max), -min(stress_min))"}
      - {otherwise: peak_amplitude, label: no mean stress is given}
  static_passes:
    title: All static utilisations are within 1
    clause: "3.6"
    evidence: derived
    value: >-
      all_components(static_utilisation <= 1) and (not several_components or combined.static_utilisation <= 1)
      and (not load_through_weld or weld_static_utilisation <= 1)
  static_decides:
    title: The static stresses can decide
    clause: "3.1"
    evidence: policy
    value: not notch_stress_stands_in or static_passes

checks:
  static:
    title: Static strength
    per: component
    clause: "3.6.1"
    evidence: unverified
    applies: static_decides
    utilisation: static_utilisation
    reason: The stress {largest_stress} times the safety factor {static_safety_factor} exceeds the static strength.
  combined.static:
    title: Static strength under all components
    clause: "3.6.2"
    evidence: unverified
    applies: several_components and static_decides
    utilisation: combined.static_utilisation
    reason: The combined static utilisation exceeds 1.
  weld.static:
    title: Static strength of the weld section
    clause: "3.6.1"
    evidence: unverified
    applies: load_through_weld and static_decides
    utilisation: weld_static_utilisation
    reason: The stress {weld_stress} times the safety factor {static_safety_factor} exceeds the weld's strength {weld_static_strength}.
  scope.static_stress:
    title: The notch stress, standing in for the structural stress, passes the static check
    clause: "3.1"
    evidence: policy
    applies: notch_stress_stands_in
    require: static_passes
    otherwise: undetermined
    reason: >-
      A weld's static strength is assessed with structural stress, and the higher notch stress does not pass in its place.
      Give each component's structural extremes as `static_max` and `static_min` under `fkm`.
  scope.structural_stress:
    title: The structural stress is in keeping with the notch stress
    clause: "3.1"
    evidence: policy
    applies: any_component(structural_extremes)
    require: max_components(cycle_peak) <= 10 * max_components(largest_stress)
    otherwise: undetermined
    reason: The notch stress is over ten times the structural stress. Check `static_max` and `static_min`.
  scope.extremes:
    title: The extremes of the whole life belong to a loaded component
    clause: "3.1"
    evidence: policy
    applies: given(extreme_max) or given(extreme_min)
    require: any_component(takes_extremes)
    otherwise: undetermined
    reason: "`loading.extremes` gives a normal stress, but none is loaded. Add it as a component, with its highest and lowest value."

notes:
  cycles_hold_extremes:
    kind: condition
    when: not given(extreme_max) and not any_component(given(static_max))
    clause: "3.1"
    evidence: policy
    text: The cycles given include the worst load case of the whole life, since the static check uses their extremes.
  structural_stress:
    kind: condition
    when: any_component(structural_extremes)
    clause: "3.1"
    evidence: policy
    text: "`static_max` and `static_min` are the structural stresses of the worst load case at this weld."
  no_load_through_weld:
    kind: condition
    when: welded and given(load_carrying) and not load_carrying
    clause: "3.3"
    evidence: policy
    text: No load passes through the weld, so its section is not checked for static strength.
