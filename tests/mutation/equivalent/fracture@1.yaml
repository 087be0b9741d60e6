continuous_diagram:
  - reason: Both branches agree at a load ratio of 1.
    changes:
      - "when: ratio «<= → <» 1"
cracked_share:
  - reason: Both branches agree at that width.
    changes:
      - "when: width «>= → >» 2 * (c + thickness)"
interaction:
  - reason: The correction is continuous at both load ratios.
    changes:
      - "when: ratio «<= → <» 0.8"
      - "when: ratio «< → <=» 1.05"
angle_factor:
  - reason: Both branches give 1 for a circular front.
    changes:
      - "when: r «<= → <» 1"
  - reason: Only the two ends of the front are assessed. There the base is 0 or 1, whatever its exponent.
    changes:
      - "value: (r**2 * cos(phi)**«2 → 2.1» + sin(phi)**2)**0.25"
      - "value: (r**2 * cos(phi)**2 + sin(phi)**«2 → 2.1»)**0.25"
      - "otherwise: (u**2 * sin(phi)**«2 → 2.1» + cos(phi)**2)**0.25"
      - "otherwise: (u**2 * sin(phi)**2 + cos(phi)**«2 → 2.1»)**0.25"
surface_front:
  - reason: Only the two ends of the front are assessed. There the base is 0 or 1, whatever its exponent.
    changes:
      - "value: …* min(u, 1) * x**2) * (1 - sin(phi))**«2 → 2.1»"
corner_front:
  - reason: Only the two ends of the front are assessed. There the base is 0 or 1, whatever its exponent.
    changes:
      - "value: …(0.08 + 0.4 * y**2) * (1 - sin(phi))**«3 → 3.15») * (1 + (0.08 + 0.15 * y**2) * (1 -…"
      - "value: …(0.08 + 0.15 * y**2) * (1 - cos(phi))**«3 → 3.15»)"
surface_bending:
  - reason: Both branches give 1 - 0.45 x for a circular front.
    changes:
      - "when: r «<= → <» 1"
path:
  - reason: A growth is never negative; the condition only passes on why it is unknown.
    changes:
      - "when: initial.growth >= «0 → less»"
  - reason: The kernel asks only whether the condition is above 0.
    changes:
      - "value: …lambda k: mean_growth(k), lambda a, c: «1 → 1.05» if in_range(a, c) else 0,…"
limit:
  - reason: The kernel asks only whether the condition is above 0.
    changes:
      - "value: …and a >= allowed_size else «1 → 1.05»)"
elastic_critical:
  - reason: The kernel asks only whether the condition is above 0.
    changes:
      - "value: growth.until(path, lambda a, c: «1 → 1.05» if below_toughness(a, c) else 0)"
critical:
  - reason: The kernel asks only whether the condition is above 0.
    changes:
      - "value: growth.until(path, lambda a, c: «1 → 1.05» if acceptable(a, c,…"
growth_exponent:
  - reason: Both cases give 3, and neither is unverified.
    changes:
      - "when: law «== → !=» 'marine'"
law_threshold:
  - reason: The threshold is continuous at these ratios.
    changes:
      - "when: law == 'aluminium' and threshold_ratio «>= → >» 0"
      - "when: threshold_ratio «>= → >» 0.5"
      - "when: threshold_ratio «>= → >» 0"
record_fit:
  - reason: Equal weights give the same fit, whatever their size.
    changes:
      - "value: …/ mm, unloading.j_integral, «1 → 1.05» if point_valid(unloading.extension,…"
points_fit:
  - reason: Equal weights give the same fit, whatever their size.
    changes:
      - "value: …/ mm, points.j_integral, «1 → 1.05» if point_valid(points.extension,…"
test.source:
  - reason: The points are counted in whole numbers.
    changes:
      - "when: test.valid_points < «5 → 4.75»"
