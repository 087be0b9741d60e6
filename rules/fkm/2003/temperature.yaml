inputs:
  age_hardening:
    option: age_hardening
    title: The aluminium alloy is age-hardening
    clause: "3.2.5"
    evidence: policy
    type: flag
    default: true
  creep_assessed: {option: creep_assessed, title: Creep is assessed in a separate calculation, type: flag}

quantities:
  fine_grain:
    title: The steel is a fine-grain structural steel
    clause: "4.2.3"
    evidence: policy
    cases:
      - when: material_group != 'fine-grain-steel' and given(grade) and known(grade_standard)
        label: by its grade
        value: grade_standard in ('EN 10025-3', 'EN 10025-6')
      - {otherwise: material_group == 'fine-grain-steel', label: by its group}
  threshold_temperature:
    title: Highest temperature at full strength
    symbol: T_0
    unit: °C
    clause: "4.2.3"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, fkm-2020]}
    cases:
      - {when: material_family == 'aluminium', label: aluminium, value: 50}
      - {when: fine_grain, label: fine-grain steel, value: 60}
      - {otherwise: 100, label: other steel and cast iron}
  raised_temperature:
    title: The temperature lowers the strength
    clause: "4.2.3"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife, fkm-2020]}
    value: temperature > threshold_temperature
  fatigue_temperature_factor:
    title: Temperature factor for fatigue
    symbol: K_T,D
    clause: "4.2.3"
    evidence: {level: corroborated, sources: [pizeta-2019, pylife]}
    safer: lower
    cases:
      - {when: not raised_temperature, label: normal temperature, value: 1}
      - when: material_group in ('stainless-steel', 'austenitic-steel')
        undetermined: The guideline has no temperature factor for stainless steel above 100 °C.
      - {when: temperature > highest_temperature, undetermined: "{temperature} is above the guideline's range."}
      - {when: material_family == 'aluminium', value: 1 - 1.2e-3 * (temperature / degC - 50), evidence: {level: corroborated, sources: [pylife, fkm-2020]}}
      - {when: fine_grain, value: 1 - 1e-3 * temperature / degC}
      - {when: material_group == 'cast-steel', value: 1 - 1.2e-3 * (temperature / degC - 100)}
      - {when: material_group == 'nodular-iron', value: 1 - 1.6 * (1e-3 * temperature / degC) ** 2}
      - {when: material_group == 'malleable-iron', value: 1 - 1.3 * (1e-3 * temperature / degC) ** 2}
      - {when: material_group == 'grey-iron', value: 1 - (1e-3 * temperature / degC) ** 2}
      - otherwise: 1 - 1.4e-3 * (temperature / degC - 100)
  static_temperature_factor:
    title: Temperature factor for short-term static strength
    symbol: K_T
    clause: "3.2.5"
    evidence: unverified
    safer: lower
    cases:
      - {when: not raised_temperature, label: normal temperature, value: 1, evidence: derived}
      - when: material_group in ('stainless-steel', 'austenitic-steel', 'malleable-iron', 'grey-iron')
        undetermined: No static temperature factor is held for {material_group} above 100 °C.
      - {when: temperature > highest_temperature, undetermined: "{temperature} is above the guideline's range."}
      - {when: material_family == 'aluminium' and age_hardening, value: 1 - 4.5e-3 * (temperature / degC - 50)}
      - when: material_family == 'aluminium'
        value: min(1, 1 - 4.5e-3 * (temperature / degC - 100))
        evidence: {level: single-source, sources: [fkm-2020]}
      - {when: fine_grain, value: 1 - 1.2e-3 * temperature / degC}
      - {when: material_group == 'cast-steel', value: 1 - 1.5e-3 * (temperature / degC - 100)}
      - {when: material_group == 'nodular-iron', value: 1 - 2.4 * (1e-3 * temperature / degC) ** 2}
      - otherwise: 1 - 1.7e-3 * (temperature / degC - 100)

checks:
  scope.creep:
    title: Creep is assessed where it may govern
    clause: "3.2.5"
    evidence: policy
    applies: raised_temperature and (material_family == 'aluminium' or temperature > 350*degC)
    require: creep_assessed
    otherwise: undetermined
    reason: Creep may govern at {temperature}, and is not assessed here. Assess it separately and set `fkm.creep_assessed`.

notes:
  creep:
    kind: condition
    when: raised_temperature
    clause: "3.2.5"
    evidence: policy
    text: "Creep not assessed: at {temperature} the result holds for short-term strength only."
