freedom:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "when: failures < «3 → 2.85»"
mean_log_range:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "when: failures >= «3 → 2.85»"
scope.fixed_slope:
  - reason: Counts are whole numbers, and none lies between the two limits.
    changes:
      - "applies: …method != 'free-slope' and failures >= «3 → 2.85» and highest_range > lowest_range"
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
