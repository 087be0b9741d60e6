entries:
  catalogue_details:
    "711":
      title: End of a long cover plate on a beam, as welded
      clause: IIW Table 3.2-1, detail 711
      evidence: unverified
      conditions:
        - "Detail 711: Flange stress at the toe. A plate wider than the flange needs an end weld; no undercut there."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: cover_plate_thickness <= 0.8*thickness and catalogue_steel
          values: {catalogue_steel_fat: 56, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: cover_plate_thickness <= 0.8*thickness and not catalogue_steel
          values: {catalogue_aluminium_fat: 20}
        - when: 0.8*thickness < cover_plate_thickness <= 1.5*thickness
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 18}
        - when: cover_plate_thickness > 1.5*thickness and catalogue_steel
          values: {catalogue_steel_fat: 45, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: cover_plate_thickness > 1.5*thickness and not catalogue_steel
          values: {catalogue_aluminium_fat: 16}
    "712":
      title: End of a long cover plate on a beam, end weld reinforced and ground
      clause: IIW Table 3.2-1, detail 712
      evidence: unverified
      conditions:
        - "Detail 712: Flange stress at the toe; ground along the stress."
      values: {catalogue_exponent: 0.2, catalogue_improved: true}
      variants:
        - when: cover_plate_thickness <= 0.8*thickness and catalogue_steel
          values: {catalogue_steel_fat: 71, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: cover_plate_thickness <= 0.8*thickness and not catalogue_steel
          values: {catalogue_aluminium_fat: 28}
        - when: 0.8*thickness < cover_plate_thickness <= 1.5*thickness
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 25}
        - when: cover_plate_thickness > 1.5*thickness and catalogue_steel
          values: {catalogue_steel_fat: 56, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: cover_plate_thickness > 1.5*thickness and not catalogue_steel
          values: {catalogue_aluminium_fat: 22}
    "721":
      title: End of a reinforcing plate on a rectangular hollow section
      clause: IIW Table 3.2-1, detail 721
      evidence: unverified
      conditions:
        - "Detail 721: No undercut at the end weld."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: thickness < 25*mm
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 20}
    "731":
      title: Fillet-welded reinforcing pad or ring
      clause: IIW Table 3.2-1, detail 731
      evidence: unverified
      conditions:
        - "Detail 731: Modified nominal stress; ground along the stress. Hot-spot analysis preferred."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: catalogue_toe_ground
          values: {catalogue_steel_fat: 80, catalogue_aluminium_fat: 32, catalogue_exponent: 0.2, catalogue_improved: true}
        - when: not catalogue_toe_ground
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25}
