neuber:
  - reason: A wider bracket holds the same root.
    changes:
      - "value: …- elastic**2 / elastic_modulus, 0*MPa, «2 → 2.1» * abs(elastic))"
reversals:
  - reason: The earlier cases leave only roots from 1 to 1e50, which the changed bracket holds too.
    changes:
      - "otherwise: …* x ** plastic_exponent) / strain), «0.5 → 0.525», 1e50)"
      - "otherwise: …x ** plastic_exponent) / strain), 0.5, «1e50 → 1.05e+50»)"
ductility_factor:
  - reason: Both branches give 1 at 0.003.
    changes:
      - "when: tensile_strength / elastic_modulus «<= → <» 0.003"
