has_cases:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "value: given(load_cases) and case_count > «0 → more»"
total_utilisation:
  - reason: The root is the same; only the path of the search, or its wide bounds, change.
    changes:
      - "otherwise: …/ u) / allowable_damage) ** («1 → 1.05» / slope) - 1, elementary_utilisation /…"
      - "otherwise: …/ slope) - 1, elementary_utilisation / «1e6 → 1050000.0», 2 * elementary_utilisation)"
      - "otherwise: …- 1, elementary_utilisation / 1e6, «2 → 2.1» * elementary_utilisation)"
case_count:
  - reason: Every amplitude is above zero.
    changes:
      - "value: count(load_cases.peak_amplitude «> → >=» 0)"
      - "value: count(load_cases.peak_amplitude > «0 → less»)"
reversed_amplitude:
  - reason: The diagram is continuous, so both regions give the same value on their border.
    changes:
      - "when: mean «< → <=» -amplitude"
      - "when: mean «<= → <» amplitude"
psd_spectrum:
  - reason: Only a computed value that lands exactly on the limit could tell.
    changes:
      - "when: …== 'narrow-band' or psd.irregularity «> → >=» 0.99"
  - reason: Too few cycles lie beyond 16 times the root mean square to count.
    changes:
      - "value: …* rayleigh(S / psd.rms), 0, «16 → 16.8» * psd.rms)"
      - "value: …* rayleigh(S / psd.rms)), 0, «16 → 16.8» * psd.rms)"
  - reason: A safeguard. No density is known for which a constant is zero or below.
    changes:
      - "when: …dirlik.exponential_scale) «> → >=» 0"
      - "when: …dirlik.exponential_scale) > «0 → less»"
