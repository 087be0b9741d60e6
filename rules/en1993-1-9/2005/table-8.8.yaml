# Table 8.8: orthotropic decks with closed stringers.
entries:
  details:
    "8.8/1":
      title: Closed stringer running through the cross girder, with an extra cut-out
      clause: Table 8.8, detail 1
      evidence: {level: single-source, sources: [semio]}
      keywords: [orthotropic, deck]
      conditions:
        - "The stress given for 8.8/1 is: direct stress range along the stringer."
      values: {cracks_at: toe}
      variants:
        - {when: cross_girder_thickness <= 12*mm, values: {category: 80}}
        - {when: cross_girder_thickness > 12*mm, values: {category: 71}}

    "8.8/2":
      title: Closed stringer running through the cross girder, no extra cut-out
      clause: Table 8.8, detail 2
      evidence: {level: single-source, sources: [semio]}
      keywords: [orthotropic, deck]
      conditions:
        - "The stress given for 8.8/2 is: direct stress range along the stringer."
      values: {cracks_at: toe}
      variants:
        - {when: cross_girder_thickness <= 12*mm, values: {category: 80}}
        - {when: cross_girder_thickness > 12*mm, values: {category: 71}}

    "8.8/3":
      title: Closed stringer in separate lengths, welded to each side of the cross girder
      clause: Table 8.8, detail 3
      evidence: {level: single-source, sources: [semio]}
      keywords: [orthotropic, deck]
      conditions:
        - "The stress given for 8.8/3 is: direct stress range along the stringer."
      values: {category: 36, cracks_at: root}

    "8.8/4":
      title: Closed stringer splice, full-penetration butt weld on a steel backing plate
      clause: Table 8.8, detail 4
      evidence: {level: single-source, sources: [semio]}
      keywords: [orthotropic, deck]
      conditions:
        - "The stress given for 8.8/4 is: direct stress range along the stringer."
        - "Detail 8.8/4 requires: tack welds of the backing lie inside the finished butt weld."
      values: {category: 71, cracks_at: root, full_penetration: true}

    "8.8/5":
      title: Closed stringer splice, full-penetration butt weld from both sides, no backing
      clause: Table 8.8, detail 5
      evidence: {level: single-source, sources: [semio]}
      keywords: [orthotropic, deck]
      conditions:
        - "The stress given for 8.8/5 is: direct stress range along the stringer."
        - "Detail 8.8/5 requires: workmanship as table 8.3: details 1, 2, 4 for 112; 5, 7 for 90; 9, 11 for 80."
      requires: welded_both_sides and ndt and run_off_pieces_removed
      values: {cracks_at: toe, size_effect: thickness, full_penetration: true}
      variants:
        - {when: ground_flush, values: {category: 112}}
        - {when: not ground_flush and convexity_ratio <= 0.10 and flat_position, values: {category: 90}}
        - when: not ground_flush and convexity_ratio <= 0.20 and not (convexity_ratio <= 0.10 and flat_position)
          values: {category: 80}

    "8.8/6":
      title: Cross girder web between the cut-outs
      clause: Table 8.8, detail 6
      evidence: {level: single-source, sources: [semio]}
      keywords: [orthotropic, deck]
      conditions:
        - "The stress given for 8.8/6 is: stress in the critical web section, Vierendeel action included."
        - "Detail 8.8/6 requires: 112 only when the stress range is found by EN 1993-2, 9.4.2.2(3)."
      values: {cracks_at: base}
      variants:
        - {when: not web_stress_by_en1993_2, values: {category: 71}}
        - {when: web_stress_by_en1993_2, values: {category: 112}}

    "8.8/7":
      title: Deck plate to trough rib, partial-penetration weld with throat at least the rib wall
      clause: Table 8.8, detail 7
      evidence: {level: single-source, sources: [semio]}
      keywords: [orthotropic, deck]
      note: A weld that does not meet these limits is detail 8.
      conditions:
        - "The stress given for 8.8/7 is: bending stress ΔM/W per unit length, W = t²/6 (t = rib wall)."
      requires: throat_thickness >= thickness and root_gap <= 2*mm and unfused_root <= 2*mm
      values: {category: 71, cracks_at: root}

    "8.8/8":
      title: Deck plate to trough rib, fillet weld or partial penetration short of detail 7
      clause: Table 8.8, detail 8
      evidence: {level: single-source, sources: [semio]}
      keywords: [orthotropic, deck]
      conditions:
        - "The stress given for 8.8/8 is: bending stress ΔM/W per unit length, W = a²/6 (a = throat)."
      requires: root_gap <= 0.5*mm
      values: {category: 50, cracks_at: root}
