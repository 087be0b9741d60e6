# Table 8.7: lattice girder joints.
entries:
  details:
    "8.7/1":
      title: Gap K or N joint, circular hollow sections
      clause: Table 8.7, detail 1
      evidence: {level: single-source, sources: [semio]}
      keywords: [lattice, truss]
      note: >-
        Direct stress on a slope of 5. The category is interpolated in the ratio of the walls, and there is none below
        a ratio of 1.
      conditions:
        - "The stress given for 8.7/1 is: nominal stress in the member, from the model that truss.model names."
        - >-
          Detail 8.7/1 requires: chord and braces are each verified; fillet welds allowed for brace walls up to 8 mm
          (unverified).
      requires: >-
        chord_thickness <= 8*mm
        and brace_thickness <= 8*mm
        and 35*deg <= brace_angle <= 50*deg
        and chord_width <= 25 * brace_thickness
        and brace_width <= chord_width
        and -0.5 * chord_depth <= in_plane_eccentricity <= 0.25 * chord_depth
        and abs(out_of_plane_eccentricity) <= 0.02 * chord_width
        and chord_width <= 300*mm
        and brace_width >= 0.25 * chord_width
        and brace_gap > 0
      values: {cracks_at: toe, detail_curve: lattice}
      variants:
        - {when: chord_thickness >= 2 * brace_thickness, values: {category: 90}}
        - when: brace_thickness <= chord_thickness < 2 * brace_thickness
          values: {category: 45*MPa + 45*MPa * (chord_thickness / brace_thickness - 1)}

    "8.7/2":
      title: Gap K or N joint, rectangular hollow sections
      clause: Table 8.7, detail 2
      evidence: {level: single-source, sources: [semio]}
      keywords: [lattice, truss]
      note: >-
        Direct stress on a slope of 5. The category is interpolated in the ratio of the walls, and there is none below
        a ratio of 1.
      conditions:
        - "The stress given for 8.7/2 is: nominal stress in the member, from the model that truss.model names."
        - >-
          Detail 8.7/2 requires: chord and braces are each verified; fillet welds allowed for brace walls up to 8 mm
          (unverified).
      requires: >-
        chord_thickness <= 8*mm
        and brace_thickness <= 8*mm
        and 35*deg <= brace_angle <= 50*deg
        and chord_width <= 25 * brace_thickness
        and brace_width <= chord_width
        and -0.5 * chord_depth <= in_plane_eccentricity <= 0.25 * chord_depth
        and abs(out_of_plane_eccentricity) <= 0.02 * chord_width
        and chord_width <= 200*mm
        and brace_width >= 0.4 * chord_width
        and brace_gap >= 2 * chord_thickness
        and brace_gap >= 0.5 * (chord_width - brace_width)
        and brace_gap <= 1.1 * (chord_width - brace_width)
      values: {cracks_at: toe, detail_curve: lattice}
      variants:
        - {when: chord_thickness >= 2 * brace_thickness, values: {category: 71}}
        - when: brace_thickness <= chord_thickness < 2 * brace_thickness
          values: {category: 36*MPa + 35*MPa * (chord_thickness / brace_thickness - 1)}

    "8.7/3":
      title: Overlap K joint, circular or rectangular hollow sections
      clause: Table 8.7, detail 3
      evidence: {level: single-source, sources: [semio]}
      keywords: [lattice, truss]
      note: >-
        Direct stress on a slope of 5. The category is interpolated in the ratio of the walls, and there is none below
        a ratio of 1.
      conditions:
        - "The stress given for 8.7/3 is: nominal stress in the member, from the model that truss.model names."
        - >-
          Detail 8.7/3 requires: chord and braces are each verified; fillet welds allowed for brace walls up to 8 mm
          (unverified).
      requires: >-
        chord_thickness <= 8*mm
        and brace_thickness <= 8*mm
        and 35*deg <= brace_angle <= 50*deg
        and chord_width <= 25 * brace_thickness
        and brace_width <= chord_width
        and -0.5 * chord_depth <= in_plane_eccentricity <= 0.25 * chord_depth
        and abs(out_of_plane_eccentricity) <= 0.02 * chord_width
        and 30 <= brace_overlap_percent <= 100
        and ((hollow_section == 'circular' and chord_width <= 300*mm and brace_width >= 0.25 * chord_width) or
        (hollow_section == 'rectangular' and chord_width <= 200*mm and brace_width >= 0.4 * chord_width))
      values: {cracks_at: toe, detail_curve: lattice}
      variants:
        - {when: chord_thickness >= 1.4 * brace_thickness, values: {category: 71}}
        - when: brace_thickness <= chord_thickness < 1.4 * brace_thickness
          values: {category: 56*MPa + 15*MPa * (chord_thickness / brace_thickness - 1) / 0.4}

    "8.7/4":
      title: Overlap N joint, circular or rectangular hollow sections
      clause: Table 8.7, detail 4
      evidence: {level: single-source, sources: [semio]}
      keywords: [lattice, truss]
      note: >-
        Direct stress on a slope of 5. The category is interpolated in the ratio of the walls, and there is none below
        a ratio of 1.
      conditions:
        - "The stress given for 8.7/4 is: nominal stress in the member, from the model that truss.model names."
        - >-
          Detail 8.7/4 requires: chord and braces are each verified; fillet welds allowed for brace walls up to 8 mm
          (unverified).
      requires: >-
        chord_thickness <= 8*mm
        and brace_thickness <= 8*mm
        and 35*deg <= brace_angle <= 50*deg
        and chord_width <= 25 * brace_thickness
        and brace_width <= chord_width
        and -0.5 * chord_depth <= in_plane_eccentricity <= 0.25 * chord_depth
        and abs(out_of_plane_eccentricity) <= 0.02 * chord_width
        and 30 <= brace_overlap_percent <= 100
        and ((hollow_section == 'circular' and chord_width <= 300*mm and brace_width >= 0.25 * chord_width) or
        (hollow_section == 'rectangular' and chord_width <= 200*mm and brace_width >= 0.4 * chord_width))
      values: {cracks_at: toe, detail_curve: lattice}
      variants:
        - {when: chord_thickness >= 1.4 * brace_thickness, values: {category: 71}}
        - when: brace_thickness <= chord_thickness < 1.4 * brace_thickness
          values: {category: 50*MPa + 21*MPa * (chord_thickness / brace_thickness - 1) / 0.4}
