inputs:
  psd_points:
    option: psd.points
    title: One-sided power spectral density of the stress
    description: By rising frequency, joined by straight lines. Two points at one frequency make a step.
    type: list
    columns:
      frequency: {title: Frequency, symbol: f, unit: Hz, minimum: 0, maximum: 1.0e+6}
      density: {title: Density, symbol: G, unit: MPa^2/Hz, minimum: 0, headers: [psd], scales_with_load: true}
  psd_duration: {option: psd.duration, title: Time under this density, symbol: T, unit: h, above: 0, unit_required: true}
  psd_mean: {option: psd.mean, title: Steady stress under the vibration, symbol: σ_m, unit: MPa, plausible: [-20000, 20000], scales_with_load: true}
  psd_method:
    option: psd.method
    title: Distribution of the amplitudes
    type: choice
    choices: [narrow-band, dirlik]
    default: narrow-band
    clause: "8.2"
    evidence: policy

quantities:
  has_psd:
    title: A power spectral density is given
    clause: "8.1"
    evidence: policy
    value: given(psd_points) or given(psd_duration) or given(psd_mean) or given(psd_method)
  moments:
    title: Spectral moments
    symbol: m
    clause: "8.1"
    evidence: {level: single-source, sources: [flife]}
    conditions: ["The stress under the power spectral density is stationary and Gaussian, and the structure linear."]
    value: power_spectrum.moments(psd_points.frequency, psd_points.density)
  psd.rms:
    title: Root mean square of the stress
    symbol: σ_rms
    unit: MPa
    clause: "8.1"
    evidence: derived
    safer: higher
    value: sqrt(moments.m0)
  psd.crossing_rate:
    title: Rate of upward crossings of the mean
    symbol: ν_0
    unit: Hz
    clause: "8.1"
    evidence: {level: single-source, sources: [flife]}
    value: sqrt(moments.m2 / moments.m0)
  psd.peak_rate:
    title: Rate of peaks
    symbol: ν_p
    unit: Hz
    clause: "8.1"
    evidence: {level: single-source, sources: [flife]}
    value: sqrt(moments.m4 / moments.m2)
  psd.irregularity:
    title: Irregularity factor
    symbol: γ
    clause: "8.1"
    evidence: {level: single-source, sources: [flife]}
    applies: has_psd
    report: true
    value: psd.crossing_rate / psd.peak_rate

  dirlik.mean_frequency:
    title: Relative mean frequency
    symbol: x_m
    clause: "8.3"
    evidence: {level: single-source, sources: [flife]}
    value: moments.m1 / moments.m0 / psd.peak_rate
  dirlik.first_weight:
    title: Weight of the exponential part
    symbol: D_1
    clause: "8.3"
    evidence: {level: single-source, sources: [flife]}
    value: 2 * (dirlik.mean_frequency - psd.irregularity**2) / (1 + psd.irregularity**2)
  dirlik.rayleigh_scale:
    title: Scale of the first Rayleigh part
    symbol: R
    clause: "8.3"
    evidence: {level: single-source, sources: [flife]}
    value: >-
      (psd.irregularity - dirlik.mean_frequency - dirlik.first_weight**2)
      / (1 - psd.irregularity - dirlik.first_weight + dirlik.first_weight**2)
  dirlik.second_weight:
    title: Weight of the first Rayleigh part
    symbol: D_2
    clause: "8.3"
    evidence: {level: single-source, sources: [flife]}
    value: (1 - psd.irregularity - dirlik.first_weight + dirlik.first_weight**2) / (1 - dirlik.rayleigh_scale)
  dirlik.third_weight:
    title: Weight of the second Rayleigh part
    symbol: D_3
    clause: "8.3"
    evidence: {level: single-source, sources: [flife]}
    value: 1 - dirlik.first_weight - dirlik.second_weight
  dirlik.exponential_scale:
    title: Scale of the exponential part
    symbol: Q
    clause: "8.3"
    evidence: {level: single-source, sources: [flife]}
    value: 1.25 * (psd.irregularity - dirlik.third_weight - dirlik.second_weight * dirlik.rayleigh_scale) / dirlik.first_weight

  psd_spectrum:
    title: Spectrum under the power spectral density
    clause: "8.2"
    evidence: {level: single-source, sources: [flife]}
    note: The spectrum is followed to 16 times the root mean square, and is not clipped before.
    cases:
      - when: psd_method == 'narrow-band' or psd.irregularity > 0.99
        label: narrow band
        value: "spectra.of_exceedances(lambda S: psd.crossing_rate * psd_duration * rayleigh(S / psd.rms), 0, 16 * psd.rms)"
      - label: Dirlik
        clause: "8.3"
        assumption: Dirlik's distribution is an estimate of the rainflow count, and no bound. It can give too little damage.
        otherwise: >-
          spectra.of_exceedances(lambda S: psd.peak_rate * psd_duration
          * (dirlik.first_weight * exp(-S / (dirlik.exponential_scale * psd.rms))
          + dirlik.second_weight * rayleigh(S / (dirlik.rayleigh_scale * psd.rms))
          + dirlik.third_weight * rayleigh(S / psd.rms)), 0, 16 * psd.rms)
  psd_equivalent_spectrum:
    title: Spectrum under the power spectral density, at the curve's stress ratio
    clause: "3.2"
    evidence: derived
    cases:
      - {when: not mean_counts, value: psd_spectrum}
      - otherwise: "spectra.transformed(psd_spectrum, lambda S: equivalent_amplitude(S, psd_mean))"
  psd.damage:
    title: Damage under the power spectral density
    symbol: D_psd
    clause: "8.2"
    evidence: derived
    applies: has_psd and miner_rule != 'consistent'
    report: true
    safer: higher
    value: "spectra.total(psd_equivalent_spectrum, lambda S: 1 / endurance(S))"
  psd.peak_amplitude:
    title: Amplitude that is reached once, and at least three times the root mean square
    symbol: Ŝ_psd
    unit: MPa
    clause: "8.1"
    evidence: policy
    value: psd.rms * sqrt(max(2 * ln(psd.crossing_rate * psd_duration), 9))
  psd.largest_stress:
    title: Largest stress under the power spectral density
    symbol: σ_peak
    unit: MPa
    clause: "1.2"
    evidence: derived
    cases:
      - {when: given(psd_mean), value: psd.peak_amplitude + abs(psd_mean)}
      - otherwise: psd.peak_amplitude
        conditions: ["No steady stress is given with the vibration. With it, the largest stress stays within {stress_limit}."]

functions:
  rayleigh:
    title: Share of a Rayleigh distribution above a multiple of its scale
    symbol: P_R
    clause: "8.2"
    evidence: derived
    parameters: {z: ""}
    value: exp(-z**2 / 2)
