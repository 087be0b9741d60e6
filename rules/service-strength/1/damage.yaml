inputs:
  miner_rule:
    option: miner
    title: Damage rule below the knee
    description: >-
      `elementary` keeps the slope k, `haibach` takes 2k − 1, and `haibach-welded` 2k − 2, for welds, castings and light
      alloys. `original` counts nothing below the knee; `consistent` lowers the knee as damage grows.
    type: choice
    choices: [elementary, haibach, haibach-welded, consistent, original]
    default: elementary
    clause: "5.1"
    evidence: policy
  allowable_damage:
    option: allowable_damage
    title: Allowable damage sum
    description: From tests under a similar spectrum. 0.5 is a guide, and 0.2 or less where the mean moves much.
    symbol: D_al
    minimum: 0.001
    maximum: 1

quantities:
  lower_slope:
    title: Slope below the knee
    symbol: k_2
    clause: "5.1"
    evidence: {level: corroborated, sources: [pylife, rainflow-c]}
    cases:
      - {when: miner_rule == 'haibach', value: 2 * slope - 1}
      - when: miner_rule == 'haibach-welded'
        evidence: {level: single-source, sources: [grubisic-2004]}
        value: 2 * slope - 2
      - otherwise: slope

  has_cases:
    title: Load cases are given
    clause: "4.1"
    evidence: policy
    value: given(load_cases) and case_count > 0
  has_described_loads:
    title: Load cases or a power spectral density are given
    clause: "4.1"
    evidence: policy
    value: has_cases or has_psd
  described_spectrum:
    title: Spectrum of the load cases and the power spectral density
    clause: "4.1"
    evidence: derived
    cases:
      - {when: not has_psd, value: spectra.merged(case_equivalent_spectrum)}
      - {when: not has_cases, value: psd_equivalent_spectrum}
      - otherwise: spectra.joined(spectra.merged(case_equivalent_spectrum), psd_equivalent_spectrum)
  whole_spectrum:
    title: Spectrum of all loads
    clause: "4.1"
    evidence: derived
    cases:
      - {when: not normal.loaded, value: described_spectrum}
      - {when: not has_described_loads, value: "spectra.of_steps(normal.cycle_amplitude, normal.cycle_count)"}
      - otherwise: spectra.joined(spectra.of_steps(normal.cycle_amplitude, normal.cycle_count), described_spectrum)

  total_cycles:
    title: Cycles of all loads in the design life
    symbol: H_tot
    clause: "4.1"
    evidence: derived
    safer: higher
    value: >-
      (normal.cycles if normal.loaded else 0)
      + (spectra.reaching(described_spectrum, 0) if has_described_loads else 0)
  peak_amplitude:
    title: Largest amplitude, at the curve's stress ratio
    symbol: Ŝ_eq
    unit: MPa
    clause: "6.2"
    evidence: derived
    safer: higher
    value: >-
      max(max(normal.cycle_amplitude) if has_cycles else 0,
      max(spectra.largest(case_equivalent_spectrum)) if has_cases else 0,
      psd_equivalent_peak if has_psd else 0)
  has_cycles:
    title: The normal stress has cycles
    clause: "4.1"
    evidence: policy
    value: normal.loaded and normal.cycles > 0
  psd_equivalent_peak:
    title: Largest amplitude under the power spectral density, at the curve's stress ratio
    symbol: Ŝ_psd,eq
    unit: MPa
    clause: "3.2"
    evidence: derived
    cases:
      - {when: not mean_counts, value: psd.peak_amplitude}
      - otherwise: equivalent_amplitude(psd.peak_amplitude, psd_mean)

  total_damage:
    title: Damage sum of all loads in the design life
    symbol: D
    clause: "5.1"
    evidence: {level: corroborated, sources: [grubisic-2004, pylife, rainflow-c]}
    report: true
    safer: higher
    cases:
      - when: not (normal.loaded or has_described_loads)
        undetermined: No load is given. Supply loading.normal, or load_cases or psd under service-strength.
      - otherwise: damage_at(1)
  elementary_damage:
    title: Damage sum with the slope k throughout
    symbol: D_el
    clause: "5.1"
    evidence: {level: corroborated, sources: [pylife, rainflow-c]}
    value: >-
      (sum(normal.cycle_count * elementary(normal.cycle_amplitude)) if normal.loaded else 0)
      + (spectra.total(described_spectrum, lambda S: elementary(S)) if has_described_loads else 0)
  elementary_utilisation:
    title: Utilisation with the slope k throughout
    symbol: u_el
    clause: "6.1"
    evidence: derived
    value: (elementary_damage / allowable_damage) ** (1 / slope)
  total_utilisation:
    title: Stresses over those at which the damage sum is the allowable one
    symbol: u
    clause: "6.1"
    evidence: derived
    safer: higher
    cases:
      - when: not (normal.loaded or has_described_loads)
        undetermined: No load is given. Supply loading.normal, or load_cases or psd under service-strength.
      - when: miner_rule == 'elementary' or elementary_damage == 0
        value: elementary_utilisation
      - otherwise: >-
          roots.solve_log(lambda u: (damage_at(1 / u) / allowable_damage) ** (1 / slope) - 1,
          elementary_utilisation / 1e9, 2 * elementary_utilisation)
  service_life:
    title: Cycles of this spectrum to the allowable damage sum
    symbol: N̄
    clause: "6.1"
    evidence: {level: single-source, sources: [grubisic-2004]}
    report: true
    safer: lower
    value: total_cycles * allowable_damage / total_damage
  life_multiple:
    title: Life under the spectrum over life under its largest amplitude, at a damage sum of 1
    symbol: A
    clause: "6.2"
    evidence: {level: single-source, sources: [pylife]}
    applies: peak_amplitude >= design_knee
    report: true
    safer: lower
    value: total_cycles / total_damage * elementary(peak_amplitude)
  allowable_peak_amplitude:
    title: Largest amplitude that the Gassner line allows for the design life
    symbol: Ŝ_al
    unit: MPa
    clause: "6.2"
    evidence: derived
    report: true
    safer: lower
    value: peak_amplitude / total_utilisation

  damage:
    title: Damage sum, load cases and power spectral density included
    symbol: D
    per: component
    clause: "5.1"
    evidence: derived
    report: true
    safer: higher
    value: total_damage
  utilisation:
    title: Utilisation, load cases and power spectral density included
    symbol: u
    per: component
    clause: "6.1"
    evidence: derived
    safer: higher
    value: total_utilisation
  life:
    title: Cycles to failure on the design curve
    symbol: N_d
    per: component
    clause: "5.1"
    evidence: derived
    applies: constant_amplitude and not has_described_loads
    report: true
    safer: lower
    value: endurance(max(cycle_amplitude))

functions:
  elementary:
    title: Damage of one cycle on the slope k
    symbol: d_el
    clause: "5.1"
    evidence: {level: corroborated, sources: [pylife, rainflow-c]}
    parameters: {amplitude: MPa}
    value: (amplitude / design_knee) ** slope / knee_cycles
  endurance:
    title: Cycles to failure on the design curve
    symbol: N
    clause: "5.1"
    evidence: {level: corroborated, sources: [grubisic-2004, rainflow-c]}
    parameters: {amplitude: MPa}
    cases:
      - {when: amplitude >= design_knee, label: from the knee up, value: knee_cycles * (design_knee / amplitude) ** slope}
      - {when: "miner_rule in ('original', 'consistent')", label: below the fatigue limit, value: inf}
      - {otherwise: knee_cycles * (design_knee / amplitude) ** lower_slope, label: below the knee}
  damage_at:
    title: Damage sum with all stresses multiplied by a factor
    symbol: D
    clause: "5.1"
    evidence: derived
    parameters: {factor: ""}
    cases:
      - when: miner_rule == 'consistent'
        clause: "5.2"
        evidence: {level: single-source, sources: [rainflow-c]}
        note: The fatigue limit falls with the damage D, as (1 − D) to the power 1 / (k − 1).
        value: spectra.consistent_damage(whole_spectrum, design_knee / factor, knee_cycles, slope)
      - when: not has_described_loads
        value: sum(normal.cycle_count / endurance(factor * normal.cycle_amplitude))
      - otherwise: "spectra.total(whole_spectrum, lambda S: 1 / endurance(factor * S))"

checks:
  fatigue:
    title: Service strength
    clause: "6.1"
    evidence: {level: single-source, sources: [grubisic-2004]}
    per: component
    utilisation: utilisation
    reason: The damage sum is {total_damage}, and {allowable_damage} is allowed.
  spectrum.fatigue:
    title: Service strength under the load cases and the power spectral density
    clause: "6.1"
    evidence: {level: single-source, sources: [grubisic-2004]}
    applies: not normal.loaded
    utilisation: total_utilisation
    reason: The damage sum is {total_damage}, and {allowable_damage} is allowed.
  damage_at_limit:
    title: Damage sum, where it jumps at the fatigue limit
    clause: "6.1"
    evidence: derived
    note: A cycle exactly at the knee does damage, so a utilisation of 1 is not enough.
    applies: miner_rule in ('original', 'consistent')
    require: total_damage <= allowable_damage
    reason: The damage sum is {total_damage}, and {allowable_damage} is allowed.

notes:
  original_rule:
    kind: condition
    when: miner_rule == 'original' and peak_amplitude >= design_knee
    clause: "5.1"
    evidence: policy
    text: >-
      Cycles below the knee do no damage although others exceed it. This overrates the life, so tests must back the
      allowable damage sum.
  high_damage_sum:
    kind: condition
    when: allowable_damage > 0.5 and (has_described_loads or not normal.constant_amplitude)
    clause: "6.1"
    evidence: {level: single-source, sources: [grubisic-2004]}
    text: Tests or a code back the allowable damage sum of {allowable_damage}; under a spectrum the guide value is 0.5.
  moving_mean:
    kind: condition
    when: allowable_damage > 0.2 and (has_described_loads or not normal.constant_amplitude)
    clause: "6.1"
    evidence: {level: single-source, sources: [grubisic-2004]}
    text: The mean stress does not move much in service, or tests back the damage sum. Otherwise at most 0.2 is advised.
  proof_test:
    kind: condition
    clause: "6.1"
    evidence: {level: single-source, sources: [grubisic-2004]}
    text: A safety-critical part is proved by a test as well as by this calculation.

plots:
  gassner:
    title: Design S-N curve, spectrum and Gassner line
    x: {label: Cycles, scale: log, start: 1, end: "max(1e9, 100 * total_cycles)"}
    y: {label: Stress amplitude, unit: MPa, scale: log, start: "min(design_knee, peak_amplitude) / 5"}
    series:
      - label: Design S-N curve
        over: {name: S, unit: MPa, start: design_knee / 5, end: "2 * max(design_knee, peak_amplitude)", scale: log, corners: [design_knee]}
        x: endurance(S)
        y: S
      - label: Gassner line
        style: dashed
        over:
          name: S
          unit: MPa
          start: min(peak_amplitude, allowable_peak_amplitude) / 2
          end: 2 * max(design_knee, peak_amplitude, allowable_peak_amplitude)
          scale: log
          samples: 24
          corners: [design_knee, peak_amplitude]
        x: total_cycles * allowable_damage / damage_at(S / peak_amplitude)
        y: S
      - {label: Spectrum, style: steps, applies: normal.loaded and not has_described_loads, x: normal.cycle_count, y: normal.cycle_amplitude}
      - label: Spectrum of all loads
        applies: has_described_loads
        over: {name: S, unit: MPa, start: peak_amplitude / 50, end: peak_amplitude, samples: 99}
        x: spectra.reaching(whole_spectrum, S)
        y: S
      - {label: Design life at the largest amplitude, style: points, x: total_cycles, y: peak_amplitude}
