freedom:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "when: failures < «3 → 2.85»"
supported_class:
  - reason: The rule and its table both start at 36 MPa, so either alone keeps the limit.
    changes:
      - "applies: …and characteristic_strength >= «36 → 34.2»*MPa"
usual_classes:
  - reason: The rule and its table both start at 36 MPa, so either alone keeps the limit.
    changes:
      - "row [36, 40), characteristic_strength: [«36 → 34.2», 40)"
scope.scatter:
  - reason: Only a computed value that lands exactly on the limit could tell.
    changes:
      - "require: deviation «>= → >» 0.02"
mean_log_range:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "when: failures >= «3 → 2.85»"
scope.fixed_slope:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "applies: …method != 'free-slope' and failures >= «3 → 2.85» and highest_range > lowest_range"
  - reason: Only a computed value that lands exactly on the limit could tell.
    changes:
      - "require: abs(free.slope - fixed.slope) «<= → <» free.slope_margin or…"
      - "require: …* log10(claimed_class / MPa) «<= → <» free.log_constant - free.slope *…"
scope.free_slope:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "require: failures >= «10 → 9.5» and highest_range >= 1.5 * lowest_range"
level.applies:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "value: given(results) and failures >= «2 → 1.9» and all(failed) and highest_range ==…"
staircase.step:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "when: walk.imbalance > «1 → 1.05»"
staircase.lowest:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "when: staircase.count > «0 → more»"
      - "value: min(levels.stress if level_count > «0 → more» else inf)"
scope.specimens:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "require: staircase.specimens >= «15 → 14.25»"
