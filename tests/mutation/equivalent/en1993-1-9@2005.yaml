damage_equivalent_factor:
  - reason: The number of load models is whole.
    changes:
      - "when: load_models > «1 → 1.05»"
road.lambda_1:
  - reason: Both lines give 1.7 at 30 m.
    changes:
      - "when: road.critical_length «<= → <» 30*m"
stresses_combine:
  - reason: The number of components is whole.
    changes:
      - "value: sum_components(1) > «1 → 1.05» and any_component(component in…"
limited_range:
  - reason: Where the largest range equals the frequent one, both cases give it.
    changes:
      - "when: …and not any(stress_range «> → >=» frequent_range)"
