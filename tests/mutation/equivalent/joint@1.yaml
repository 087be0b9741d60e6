specified_yield:
  - reason: &no-size Above 250 mm, `grade_size` is already unknown for these grades.
    changes:
      - "row S275N; (200, 250], grade_size: (200, «250 → 262.5»]"
      - "row S355N; (200, 250], grade_size: (200, «250 → 262.5»]"
      - "row S420N; (200, 250], grade_size: (200, «250 → 262.5»]"
      - "row 34CrMo4 round; (160, 250], grade_size: (160, «250 → 262.5»]"
specified_tensile:
  - reason: *no-size
    changes:
      - "row S275N; (100, 250], grade_size: (100, «250 → 262.5»]"
      - "row S355N; (100, 250], grade_size: (100, «250 → 262.5»]"
      - "row S420N; (100, 250], grade_size: (100, «250 → 262.5»]"
      - "row 34CrMo4 round; (160, 250], grade_size: (160, «250 → 262.5»]"
