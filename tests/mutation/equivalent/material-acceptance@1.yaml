alloy_ductility:
  - reason: Above 250 mm, `grade_size` is already unknown for these grades.
    changes:
      - "row 34CrMo4 round; (100, 250], grade_size: (100, «250 → 262.5»]"
alloy_reductions:
  - reason: Above 250 mm, `grade_size` is already unknown for these grades.
    changes:
      - "row 34CrMo4 round; (160, 250], grade_size: (160, «250 → 262.5»]"
highest_tensile:
  - reason: Above 250 mm, `grade_size` is already unknown for these grades.
    changes:
      - "row S275N; (100, 250], grade_size: (100, «250 → 262.5»]"
      - "row S355N; (100, 250], grade_size: (100, «250 → 262.5»]"
      - "row S420N; (100, 250], grade_size: (100, «250 → 262.5»]"
      - "row 34CrMo4 round; (160, 250], grade_size: (160, «250 → 262.5»]"
impact.grade:
  - reason: The impact energy of a grade is either 0 or at least 27 J.
    changes:
      - "applies: required_impact > «0 → more»"
