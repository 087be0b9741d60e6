# Table 8.6: hollow sections.
entries:
  details:
    "8.6/1":
      title: Tube with flattened end butt welded (X groove) to a plate
      clause: Table 8.6, detail 1
      evidence: {level: single-source, sources: [semio]}
      keywords: [tube, hollow]
      conditions:
        - "The stress given for 8.6/1 is: nominal stress in the tube."
        - "Detail 8.6/1 requires: tube diameter under 200 mm."
      requires: thickness <= 12.5*mm and diameter < 200*mm
      values: {category: 71, cracks_at: toe, full_penetration: true}

    "8.6/2":
      title: Slotted tube welded to a plate, hole at the slot end
      clause: Table 8.6, detail 2
      evidence: {level: single-source, sources: [semio]}
      keywords: [tube, hollow]
      conditions:
        - "The stress given for 8.6/2 is: nominal stress in the tube."
        - "Beside 8.6/2, these are checked too where they occur: weld shear (8.5/8)."
      requires: thickness <= 12.5*mm
      values: {cracks_at: toe, root_check: weld shear}
      variants:
        - {when: end_angle <= 45*deg, values: {category: 71}}
        - {when: end_angle > 45*deg, values: {category: 63}}

    "8.6/3":
      title: End-to-end butt weld of circular hollow sections
      clause: Table 8.6, detail 3
      evidence: {level: single-source, sources: [semio]}
      keywords: [tube, hollow]
      note: The thicker wall has the higher category (two steps).
      conditions:
        - "The stress given for 8.6/3 is: nominal stress in the tube."
        - >-
          Detail 8.6/3 requires: cap height at most 10 % of the weld width, blending smoothly; welded in the flat
          position, inspected, within EN 1090 tolerances (unverified).
      requires: convexity_ratio <= 0.10
      values: {cracks_at: root, full_penetration: true}
      variants:
        - {when: thickness <= 8*mm, values: {category: 71}}
        - {when: 8*mm < thickness <= 12.5*mm, values: {category: 90}}

    "8.6/4":
      title: End-to-end butt weld of rectangular hollow sections
      clause: Table 8.6, detail 4
      evidence: {level: single-source, sources: [semio]}
      keywords: [tube, hollow]
      note: The thicker wall has the higher category (two steps).
      conditions:
        - "The stress given for 8.6/4 is: nominal stress in the tube."
        - >-
          Detail 8.6/4 requires: cap height at most 10 % of the weld width, blending smoothly; welded in the flat
          position, inspected, within EN 1090 tolerances (unverified).
      requires: convexity_ratio <= 0.10
      values: {cracks_at: root, full_penetration: true}
      variants:
        - {when: thickness <= 8*mm, values: {category: 56}}
        - {when: 8*mm < thickness <= 12.5*mm, values: {category: 71}}

    "8.6/5":
      title: Hollow section fillet welded to another member, weld not load-carrying
      clause: Table 8.6, detail 5
      evidence: {level: single-source, sources: [semio]}
      keywords: [tube, hollow]
      conditions:
        - "The stress given for 8.6/5 is: nominal stress in the carrying member."
        - "Detail 8.6/5 requires: width along the stress at most 100 mm."
      requires: thickness <= 12.5*mm and toe_distance <= 100*mm
      values: {category: 71, cracks_at: toe}

    "8.6/6":
      title: Circular hollow sections butt welded to an intermediate plate
      clause: Table 8.6, detail 6
      evidence: {level: single-source, sources: [semio]}
      keywords: [tube, hollow]
      conditions:
        - "The stress given for 8.6/6 is: nominal stress in the tube."
        - "Detail 8.6/6 requires: load-carrying weld, inspected, within EN 1090 tolerances (unverified)."
      values: {cracks_at: root, full_penetration: true}
      variants:
        - {when: thickness <= 8*mm, values: {category: 50}}
        - {when: 8*mm < thickness <= 12.5*mm, values: {category: 56}}

    "8.6/7":
      title: Rectangular hollow sections butt welded to an intermediate plate
      clause: Table 8.6, detail 7
      evidence: {level: single-source, sources: [semio]}
      keywords: [tube, hollow]
      conditions:
        - "The stress given for 8.6/7 is: nominal stress in the tube."
        - "Detail 8.6/7 requires: load-carrying weld, inspected, within EN 1090 tolerances (unverified)."
      values: {cracks_at: root, full_penetration: true}
      variants:
        - {when: thickness <= 8*mm, values: {category: 45}}
        - {when: 8*mm < thickness <= 12.5*mm, values: {category: 50}}

    "8.6/8":
      title: Circular hollow sections fillet welded to an intermediate plate
      clause: Table 8.6, detail 8
      evidence: {level: single-source, sources: [semio]}
      keywords: [tube, hollow]
      conditions:
        - "The stress given for 8.6/8 is: nominal stress in the tube."
        - "Detail 8.6/8 requires: load-carrying weld; wall at most 8 mm."
      requires: thickness <= 8*mm
      values: {category: 40, cracks_at: root}

    "8.6/9":
      title: Rectangular hollow sections fillet welded to an intermediate plate
      clause: Table 8.6, detail 9
      evidence: {level: single-source, sources: [semio]}
      keywords: [tube, hollow]
      conditions:
        - "The stress given for 8.6/9 is: nominal stress in the tube."
        - "Detail 8.6/9 requires: load-carrying weld; wall at most 8 mm."
      requires: thickness <= 8*mm
      values: {category: 36, cracks_at: root}
