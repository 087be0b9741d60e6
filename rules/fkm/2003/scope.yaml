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
      - [cast-steel, steel, true, -40, 500]
      - [[nodular-iron, malleable-iron, grey-iron], iron, true, -25, 500]
      - [aluminium, aluminium, false, -25, 200]
      - [cast-aluminium, aluminium, true, -25, 200]

quantities:
  principal_stresses:
    title: The stresses are principal stresses
    clause: "loading"
    evidence: derived
    value: principal_1.loaded or principal_2.loaded or principal_3.loaded
  few_cycles:
    title: The cycles are too few for the guideline
    per: component
    clause: "0.2"
    evidence: {level: single-source, sources: [fkm-2020]}
    value: 0 < required_cycles < 1e4
  unlimited_life:
    title: The location passes for unlimited life
    clause: "0.2"
    evidence: policy
    value: >-
      all_components(unlimited_life_utilisation <= 1)
      and (not several_components or combined.unlimited_life_utilisation <= 1)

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
    require: material_family != 'iron' and material_group not in ('stainless-steel', 'austenitic-steel', 'cast-aluminium')
    otherwise: undetermined
    reason: For welds in {material_group} the method is provisional at best, so it gives no pass.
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
  scope.cycles:
    title: Enough cycles, or unlimited life
    clause: "0.2"
    evidence: policy
    applies: any_component(few_cycles)
    require: unlimited_life
    otherwise: undetermined
    reason: >-
      The guideline starts at about 10,000 cycles. With fewer, a location passes only if it passes for unlimited life,
      and this one does not. Add any cycles that were left out, or assess it by a strain-life method.
  scope.varying_stress:
    title: Some stress varies
    clause: "loading"
    evidence: policy
    require: any_component(amplitude > 0)
    otherwise: undetermined
    reason: No stress varies, so there is nothing to assess for fatigue.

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
