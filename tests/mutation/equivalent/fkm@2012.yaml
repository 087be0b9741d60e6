thickness_factor:
  - reason: At 25 mm the formula gives 1 as well.
    changes:
      - "when: thickness «<= → <» 25*mm"
plastic_strain:
  - reason: At 630 MPa both branches give the same strain.
    changes:
      - "when: part_tensile_strength «<= → <» 630*MPa"
