cycle_life:
  - reason: >-
      The treated knee always lies above the as-welded one, and both curves go on with slope 22. So the as-welded curve
      never governs beyond its knee.
    changes:
      - "value: …hfmi.as_welded_knee, 3, «22 → 23.1»)"
hfmi.penalty:
  - reason: The table is read only if the treatment is credited, which needs a ratio of at most 0.52.
    changes:
      - "row (0.40, 0.52], normal.highest_ratio: (0.40, «0.52 → 0.546»]"
hfmi.ladder_in:
  - reason: The table is read only if the treatment is credited, which needs a class of at least 50.
    changes:
      - "row [50, 56), hfmi.start_fat: [«50 → 47.5», 56)"
hfmi.rung:
  - reason: Rungs and steps are whole numbers.
    changes:
      - "when: hfmi.start_rung + hfmi.steps > «12 → 12.6»"
hfmi.cautious_utilisation:
  - reason: It applies only beyond the knee, where the first slope plays no part.
    changes:
      - "value: …normal.knee_range, «5 → 5.25», 9)"
