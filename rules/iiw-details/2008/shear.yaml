entries:
  catalogue_details:
    "S1":
      title: "Shear: parent metal or full-penetration butt weld"
      clause: IIW Table 3.2-2, row 1
      evidence: unverified
      values: {catalogue_steel_fat: 100, catalogue_aluminium_fat: 36, catalogue_exponent: 0, catalogue_site: base, catalogue_stress: shear, catalogue_slope: 5, catalogue_full_penetration: true}
    "S2":
      title: "Shear: fillet or partial-penetration weld"
      clause: IIW Table 3.2-2, row 2
      evidence: unverified
      conditions:
        - "Detail S2: Shear on the throat."
      values: {catalogue_exponent: 0, catalogue_site: root, catalogue_stress: shear, catalogue_slope: 5}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 80, catalogue_sourced: true}
          evidence: {level: single-source, sources: [design-guide-m11]}
        - when: not catalogue_steel
          values: {catalogue_aluminium_fat: 28}
