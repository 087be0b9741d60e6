tables:
  material_families:
    title: Kind of material and its range of temperature
    clause: "0.2"
    evidence: {level: corroborated, sources: [maschinenbau-wissen, fkm-2020]}
    keys: [material_group]
    no_row: The guideline covers steel, cast iron and aluminium only.
    columns:
      material_family: {title: Kind of material, type: text}
      casting: {title: The part is a casting, type: flag}
      lowest_temperature: {title: Lowest temperature in the scope, symbol: T_min, unit: °C}
      highest_temperature: {title: Highest temperature in the scope, symbol: T_max, unit: °C}
    rows:
      - [[steel, fine-grain-steel, weathering-steel, case-hardening-steel, forging-steel, stainless-steel,
          austenitic-steel], steel, false, -40, 500]
      - {cells: [cast-steel, steel, true, -25, 500], evidence: policy, note: Cast steel takes the range of the cast irons.}
      - [[nodular-iron, malleable-iron, grey-iron], iron, true, -25, 500]
      - [aluminium, aluminium, false, -25, 200]
      - [cast-aluminium, aluminium, true, -25, 200]

quantities:
  principal_stresses:
    title: The stresses are principal stresses
    clause: "loading"
    evidence: derived
    value: principal_1.loaded or principal_2.loaded or principal_3.loaded
  counted_cycles:
    title: Cycles that count towards the scope
    symbol: N_scope
    per: component
    clause: "0.2"
    evidence: policy
    cases:
      - {when: not varies or constant_amplitude, label: all cycles, value: required_cycles}
      - label: those from a tenth of the largest amplitude, or all by their damage
        otherwise: max(sum(cycle_count if cycle_amplitude >= 0.1 * peak_amplitude else 0), sum(cycle_weight))
  few_cycles:
    title: The cycles are too few for the guideline
    per: component
    clause: "0.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    value: varies and counted_cycles < 1e4
  short_life_utilisation:
    title: Utilisation, for unlimited life if the cycles are too few
    symbol: a_scope
    per: component
    clause: "0.2"
    evidence: policy
    value: unlimited_life_utilisation if few_cycles else utilisation
  short_life_passes:
    title: The stresses with too few cycles pass for unlimited life
    clause: "0.2"
    evidence: policy
    value: >-
      all_components(not few_cycles or unlimited_life_utilisation <= 1)
      and (not several_components or combined.short_life_utilisation <= 1)

checks:
  scope.temperature:
    title: Material and temperature within the scope
    clause: "0.2"
    evidence: {level: corroborated, sources: [maschinenbau-wissen, fkm-2020]}
    require: lowest_temperature <= temperature <= highest_temperature
    otherwise: undetermined
    reason: "{temperature} is outside the range for this material, {lowest_temperature} to {highest_temperature}."
  scope.environment:
    title: No corrosion
    clause: "0.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    require: environment == 'air'
    otherwise: undetermined
    reason: The guideline does not cover corrosion.
  scope.strength:
    title: Strength of the steel within the scope
    clause: "0.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    applies: material_family == 'steel'
    require: tensile_strength <= 1400*MPa
    otherwise: undetermined
    reason: The guideline covers steel up to a tensile strength of 1400 MPa, and this one has {tensile_strength}.
  scope.weld_material:
    title: Welded material within the scope
    clause: "0.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    applies: welded
    require: >-
      material_family != 'iron' and material_group not in ('stainless-steel', 'austenitic-steel', 'cast-aluminium')
      and not (given(grade) and known(grade_family) and grade_family == '34CrMo4')
    otherwise: undetermined
    reason: >-
      For welds in stainless steel, in poorly weldable steel such as 34CrMo4, and in cast iron or cast aluminium, the method
      is provisional at best, so it gives no pass.
  scope.approach:
    title: The kind of stress fits the location
    clause: "0.3"
    evidence: policy
    require: approach != ('local' if welded else 'hot-spot')
    otherwise: undetermined
    reason: >-
      A weld is assessed with nominal, hot-spot or notch stress, and a location without one with nominal or local stress.
      Here `approach` is {approach}.
  scope.hot_spot:
    title: Hot-spot stress is used at a toe
    clause: "5.4.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    applies: welded and approach == 'hot-spot'
    require: crack_site != 'root'
    otherwise: undetermined
    reason: Hot-spot stress does not cover the root. Assess it with nominal or notch stress.
  scope.notch_thickness:
    title: The plate is thick enough for a notch radius of 1 mm
    clause: "4.3.1"
    evidence: policy
    applies: welded and approach == 'notch' and given(thickness)
    require: thickness >= 5*mm
    otherwise: undetermined
    reason: The effective notch stress holds for plates from 5 mm, and this one has {thickness}. Use nominal or hot-spot stress.
  scope.cycles:
    title: Enough cycles, or unlimited life
    clause: "0.2"
    evidence: policy
    applies: any_component(few_cycles)
    require: short_life_passes
    otherwise: undetermined
    reason: >-
      The guideline starts at about 10,000 cycles, not counting those below a tenth of the largest amplitude. A stress with
      fewer passes only if it passes for unlimited life, and this location does not. Add any cycles that were left out,
      assess the largest for 10,000 cycles, or use a strain-life method.

notes:
  method_limits:
    kind: condition
    clause: "0.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    text: The stresses are linear-elastic. The part has no cracks, and buckling and brittle fracture are ruled out separately.
  parent_metal:
    kind: condition
    when: not welded
    clause: "0.2"
    evidence: policy
    text: The location is away from every weld. A weld is assessed by its class, even if the model does not show it.
  weldable:
    kind: condition
    when: welded
    clause: "0.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    text: The material is readily weldable. Toe and root are each assessed, with their own stress and class.
