# Table 8.3: transverse butt welds.
entries:
  details:
    "8.3/1":
      title: Transverse butt splice in plate or flat, ground flush
      clause: Table 8.3, detail 1
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.3/1 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/1 requires: weld ground flush, grinding marks along the stress; no backing; welded from both
          sides; checked by NDT; run-on and run-off pieces used and removed, plate edges ground flush along the
          stress.
      requires: ground_flush and welded_both_sides and ndt and run_off_pieces_removed
      values: {category: 112, cracks_at: root, size_effect: thickness, full_penetration: true}

    "8.3/2":
      title: Flange or web butt splice made before the girder is assembled, ground flush
      clause: Table 8.3, detail 2
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.3/2 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/2 requires: weld ground flush, grinding marks along the stress; no backing; welded from both
          sides; checked by NDT; run-on and run-off pieces used and removed, plate edges ground flush along the
          stress.
      requires: ground_flush and welded_both_sides and ndt and run_off_pieces_removed
      values: {category: 112, cracks_at: root, size_effect: thickness, full_penetration: true}

    "8.3/3":
      title: Full-section butt weld in a rolled section, no cope hole, ground flush
      clause: Table 8.3, detail 3
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.3/3 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/3 requires: weld ground flush, grinding marks along the stress; no backing; welded from both
          sides; checked by NDT; run-on and run-off pieces used and removed, plate edges ground flush along the
          stress; only for a rolled section that is cut and rewelded.
      requires: ground_flush and welded_both_sides and ndt and run_off_pieces_removed
      values: {category: 112, cracks_at: root, size_effect: thickness, full_penetration: true}

    "8.3/4":
      title: Tapered transverse butt splice, ground flush
      clause: Table 8.3, detail 4
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.3/4 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/4 requires: weld ground flush, grinding marks along the stress; no backing; welded from both
          sides; checked by NDT; run-on and run-off pieces used and removed, plate edges ground flush along the
          stress; taper in width or thickness at most 1:4.
      requires: ground_flush and welded_both_sides and ndt and run_off_pieces_removed and taper_slope <= 0.25
      values: {category: 112, cracks_at: root, size_effect: thickness, full_penetration: true}

    "8.3/5":
      title: Transverse butt splice in plate or flat, low cap
      clause: Table 8.3, detail 5
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.3/5 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/5 requires: cap height at most 10 % of the weld width, blending smoothly; no backing; welded from
          both sides; checked by NDT; run-on and run-off pieces used and removed, plate edges ground flush along the
          stress; welded in the flat position.
      requires: convexity_ratio <= 0.10 and welded_both_sides and ndt and run_off_pieces_removed and flat_position
      values: {category: 90, cracks_at: toe, size_effect: thickness, full_penetration: true}

    "8.3/6":
      title: Full-section butt weld in a rolled section, no cope hole, low cap
      clause: Table 8.3, detail 6
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.3/6 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/6 requires: cap height at most 10 % of the weld width, blending smoothly; no backing; welded from
          both sides; checked by NDT; run-on and run-off pieces used and removed, plate edges ground flush along the
          stress.
      requires: convexity_ratio <= 0.10 and welded_both_sides and ndt and run_off_pieces_removed
      values: {category: 90, cracks_at: toe, size_effect: thickness, full_penetration: true}

    "8.3/7":
      title: Tapered transverse butt splice, low cap
      clause: Table 8.3, detail 7
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.3/7 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/7 requires: cap height at most 10 % of the weld width, blending smoothly; no backing; welded from
          both sides; checked by NDT; run-on and run-off pieces used and removed, plate edges ground flush along the
          stress; welded in the flat position; taper at most 1:4, transition machined free of notches.
      requires: >-
        convexity_ratio <= 0.10
        and welded_both_sides
        and ndt
        and run_off_pieces_removed
        and flat_position
        and taper_slope <= 0.25
      values: {category: 90, cracks_at: toe, size_effect: thickness, full_penetration: true}

    "8.3/8":
      title: Full-section butt weld in a rolled section with cope holes, ground flush
      clause: Table 8.3, detail 8
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.3/8 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/8 requires: weld ground flush, grinding marks along the stress; no backing; welded from both
          sides; checked by NDT; run-on and run-off pieces used and removed, plate edges ground flush along the
          stress; both sections of the same size, with no mismatch from rolling tolerances.
      requires: ground_flush and welded_both_sides and ndt and run_off_pieces_removed
      values: {category: 90, cracks_at: toe, size_effect: thickness, full_penetration: true}

    "8.3/9":
      title: Transverse butt splice in a welded plate girder, no cope hole, as welded
      clause: Table 8.3, detail 9
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.3/9 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/9 requires: weld left unground; cap height at most 20 % of the weld width, blending smoothly; no
          backing; welded from both sides; checked by NDT; run-on and run-off pieces used and removed, plate edges
          ground flush along the stress.
      requires: convexity_ratio <= 0.20 and welded_both_sides and ndt and run_off_pieces_removed
      values: {category: 80, cracks_at: toe, size_effect: thickness, full_penetration: true}

    "8.3/10":
      title: Full-section butt weld in a rolled section with cope holes, as welded
      clause: Table 8.3, detail 10
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: The cap limit is 10 %, not the 20 % of details 9 and 11.
      conditions:
        - "The stress given for 8.3/10 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/10 requires: weld left unground; cap height at most 10 % of the weld width, blending smoothly; no
          backing; welded from both sides; checked by NDT; run-on and run-off pieces used and removed, plate edges
          ground flush along the stress.
      requires: convexity_ratio <= 0.10 and welded_both_sides and ndt and run_off_pieces_removed
      values: {category: 80, cracks_at: toe, size_effect: thickness, full_penetration: true}

    "8.3/11":
      title: Transverse butt splice in plate, flat, rolled section or plate girder, as welded
      clause: Table 8.3, detail 11
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.3/11 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/11 requires: weld left unground; cap height at most 20 % of the weld width, blending smoothly; no
          backing; welded from both sides; checked by NDT; run-on and run-off pieces used and removed, plate edges
          ground flush along the stress.
      requires: convexity_ratio <= 0.20 and welded_both_sides and ndt and run_off_pieces_removed
      values: {category: 80, cracks_at: toe, size_effect: thickness, full_penetration: true}

    "8.3/12":
      title: Full-section butt weld in a rolled section, no cope hole, no NDT
      clause: Table 8.3, detail 12
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: No size effect on this row.
      conditions:
        - "The stress given for 8.3/12 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/12 requires: welded from both sides; run-on and run-off pieces used and removed, plate edges
          ground flush along the stress.
      requires: welded_both_sides and run_off_pieces_removed
      values: {category: 63, cracks_at: toe, full_penetration: true}

    "8.3/13":
      title: Transverse butt weld from one side, no backing
      clause: Table 8.3, detail 13
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: The size effect belongs to the 71 row only. The 36 carries no star.
      conditions:
        - "The stress given for 8.3/13 is: nominal stress across the weld, in the thinner plate."
        - "Detail 8.3/13 requires: 71 only when suitable NDT has confirmed full penetration."
      values: {cracks_at: root}
      variants:
        - {when: penetration_checked, values: {category: 71, size_effect: thickness}}
        - {when: not penetration_checked, values: {category: 36}}

    "8.3/14":
      title: Transverse butt splice on a backing strip
      clause: Table 8.3, detail 14
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: Otherwise use detail 16.
      assumption: >-
        Backing welds that end exactly 10 mm from the edge are accepted, as in the English text; the German text and
        the Circolare need more.
      conditions:
        - "The stress given for 8.3/14 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/14 requires: fillet welds holding the backing strip stop at least 10 mm short of the plate edges;
          tack welds lie inside the butt weld.
      requires: backing_edge_distance >= 10*mm and backing_good_fit
      values: {category: 71, cracks_at: root, size_effect: thickness, full_penetration: true}

    "8.3/15":
      title: Tapered transverse butt weld on a backing strip
      clause: Table 8.3, detail 15
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: Otherwise use detail 16.
      assumption: >-
        Backing welds that end exactly 10 mm from the edge are accepted, as in the English text; the German text and
        the Circolare need more.
      conditions:
        - "The stress given for 8.3/15 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/15 requires: fillet welds holding the backing strip stop at least 10 mm short of the plate edges;
          tack welds lie inside the butt weld; taper at most 1:4.
      requires: backing_edge_distance >= 10*mm and backing_good_fit and taper_slope <= 0.25
      values: {category: 71, cracks_at: root, size_effect: thickness, full_penetration: true}

    "8.3/16":
      title: Transverse butt weld on a permanent backing strip, fillets near the edge or fit not assured
      clause: Table 8.3, detail 16
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: For welds that miss the conditions of details 14 and 15.
      conditions:
        - "The stress given for 8.3/16 is: nominal stress across the weld, in the thinner plate."
        - "Detail 8.3/16 requires: taper, if any, at most 1:4; curved plates allowed."
      requires: taper_slope <= 0.25
      values: {category: 50, cracks_at: root, size_effect: thickness, full_penetration: true}

    "8.3/17":
      title: Transverse butt weld between unequal thicknesses without a taper
      clause: Table 8.3, detail 17
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: >-
        The eccentricity term applies at every thickness, the thickness term only above 25 mm. The 1:2 slope rests on
        one source (semio).
      conditions:
        - "The stress given for 8.3/17 is: nominal stress in the thinner plate t1."
        - "Detail 8.3/17 requires: centrelines aligned; any offset e enters through k_s; weld face slope at most 1:2."
      requires: adjoining_thickness >= thickness and weld_face_slope <= 0.5
      values: {category: 71, cracks_at: toe, size_effect: thickness and offset, full_penetration: true}

    "8.3/18":
      title: Transverse butt weld where flanges cross, square corners
      clause: Table 8.3, detail 18
      evidence: {level: corroborated, sources: [kryova, semio]}
      conditions:
        - "The stress given for 8.3/18 is: nominal stress across the weld, in the thinner plate."
        - "Beside 8.3/18, these are checked too where they occur: the continuous flange (8.4/4 or 8.4/5)."
      values: {category: 40, cracks_at: toe, full_penetration: true}

    "8.3/19":
      title: Transverse butt weld where flanges cross, with a transition radius
      clause: Table 8.3, detail 19
      evidence: {level: corroborated, sources: [kryova, semio]}
      note: Classified as 8.4/4, following the corrected English text.
      assumption: >-
        The radius is compared with the length of the attachment, as in the Circolare and semio. Up to a radius of 150
        mm, confirm this against the drawing in the standard. The German text is reported to refer to table 8.5, which
        can give a much lower category.
      conditions:
        - "The stress given for 8.3/19 is: nominal stress across the weld, in the thinner plate."
        - >-
          Detail 8.3/19 requires: radius machined or gas cut in the gusset before welding; afterwards the weld end is
          ground along the stress until no transverse toe remains.
        - "Beside 8.3/19, these are checked too where they occur: the continuous flange (8.4/4 or 8.4/5)."
      requires: radius_ground
      values: {cracks_at: toe, full_penetration: true}
      variants:
        - {when: transition_radius >= attachment_length / 3 or transition_radius > 150*mm, values: {category: 90}}
        - when: transition_radius <= 150*mm and attachment_length / 6 <= transition_radius < attachment_length / 3
          values: {category: 71}
        - {when: transition_radius <= 150*mm and transition_radius < attachment_length / 6, values: {category: 50}}
