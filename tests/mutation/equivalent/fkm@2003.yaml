several_components:
  - reason: The number of components is whole.
    changes:
      - "value: sum_components(1) > «1 → 1.05»"
at_constant_mean:
  - reason: The fields of the Haigh diagram meet at each border.
    changes:
      - "when: level «< → <=» -compression_factor"
      - "when: level «<= → <» 1 / (1 + sensitivity)"
      - "when: level «< → <=» 3 * high_mean_factor"
at_constant_ratio:
  - reason: The fields of the Haigh diagram meet at each border.
    changes:
      - "when: level «< → <=» -1"
      - "when: level «<= → <» 1"
      - "when: level «< → <=» 3"
at_constant_minimum:
  - reason: The fields of the Haigh diagram meet at each border.
    changes:
      - "when: level «< → <=» -2 * compression_factor"
      - "when: level «<= → <» 0"
      - "when: level «< → <=» 2 * high_mean_factor"
at_constant_maximum:
  - reason: The fields of the Haigh diagram meet at each border.
    changes:
      - "when: level «< → <=» 0"
      - "when: level «<= → <» 2 / (1 + sensitivity)"
      - "when: level «< → <=» 4 * high_mean_factor"
life:
  - reason: At the knee both slopes give its cycles.
    changes:
      - "when: knee_utilisation «>= → >» 1"
life_factor:
  - reason: At the knee every branch gives 1.
    changes:
      - "when: number «<= → <» knee_cycles"
size_law:
  - reason: At the size of the test bar the formula gives 1 as well.
    changes:
      - "when: effective_diameter «<= → <» bar"
notch_constants:
  - reason: The step term of these rows is 0, so its exponent has no effect.
    changes:
      - "row round-groove; tension, notch_step_exponent: «0 → 0.05»"
      - "row round-groove; bending, notch_step_exponent: «0 → 0.05»"
      - "row round-groove; torsion, notch_step_exponent: «0 → 0.05»"
      - "row round-shoulder; tension, notch_step_exponent: «0 → 0.05»"
      - "row flat-notched; tension, notch_step_exponent: «0 → 0.05»"
      - "row flat-notched; bending, notch_step_exponent: «0 → 0.05»"
      - "row flat-shoulder; tension, notch_step_exponent: «0 → 0.05»"
      - "row flat-shoulder; bending, notch_step_exponent: «0 → 0.05»"
stieler:
  - reason: The branches meet at each limit.
    changes:
      - "when: gradient «<= → <» 0"
      - "when: gradient «<= → <» 0.1/mm"
      - "when: gradient «<= → <» 1/mm"
signed_static_utilisation:
  - reason: A stress of 0 gives 0 in both branches.
    changes:
      - "when: stress «< → <=» 0 and component != 'shear'"
roughness_factor:
  - reason: At 1 µm the formula gives 1 as well.
    changes:
      - "when: roughness «<= → <» 1*um"
thickness_exponent:
  - reason: A thickness exponent is either 0 or at least 0.1.
    changes:
      - "when: stated_thickness_exponent > «0 → more»"
      - "when: …and normal.stated_thickness_exponent > «0 → more»"
      - "when: …> «0 → more»"
thickness_factor:
  - reason: At 25 mm the formula gives 1 as well.
    changes:
      - "when: thickness «<= → <» 25*mm"
