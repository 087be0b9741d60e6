has_cases:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "value: given(load_cases) and case_count > «0 → more»"
total_utilisation:
  - reason: The root is the same; only the path of the search, or its wide bounds, change.
    changes:
      - "otherwise: …/ u) / allowable_damage) ** («1 → 1.05» / slope) - 1, elementary_utilisation /…"
      - "otherwise: …/ slope) - 1, elementary_utilisation / «1e9 → 1050000000.0», 2 * elementary_utilisation)"
      - "otherwise: …- 1, elementary_utilisation / 1e9, «2 → 2.1» * elementary_utilisation)"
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
