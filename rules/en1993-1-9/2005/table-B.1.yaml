# Table B.1: categories for hot-spot stress.
entries:
  details:
    "B.1/1":
      title: "Hot spot: full-penetration butt joint, ground flush"
      clause: Table B.1, detail 1
      evidence: {level: corroborated, sources: [kryova, semio]}
      conditions:
        - "The stress given for B.1/1 is: hot-spot (geometric) stress at the weld toe, misalignment included."
        - >-
          Detail B.1/1 requires: weld ground flush, grinding marks along the stress; no backing; welded from both
          sides; checked by NDT; run-on and run-off pieces used and removed, plate edges ground flush along the
          stress.
      requires: ground_flush and welded_both_sides and ndt and run_off_pieces_removed
      values: {category: 112, cracks_at: root, detail_approach: hot-spot, full_penetration: true}

    "B.1/2":
      title: "Hot spot: full-penetration butt joint, as welded"
      clause: Table B.1, detail 2
      evidence: {level: corroborated, sources: [kryova, semio]}
      conditions:
        - "The stress given for B.1/2 is: hot-spot (geometric) stress at the weld toe, misalignment included."
        - >-
          Detail B.1/2 requires: welded from both sides; run-on and run-off pieces used and removed, plate edges
          ground flush along the stress.
      requires: welded_both_sides and run_off_pieces_removed
      values: {category: 100, cracks_at: toe, detail_approach: hot-spot, full_penetration: true}

    "B.1/3":
      title: "Hot spot: cruciform joint with full-penetration K-butt welds"
      clause: Table B.1, detail 3
      evidence: {level: corroborated, sources: [kryova, semio]}
      conditions:
        - "The stress given for B.1/3 is: hot-spot (geometric) stress at the weld toe, misalignment included."
        - "Detail B.1/3 requires: weld toe angle at most 60 degrees."
      requires: toe_angle <= 60*deg
      values: {category: 100, cracks_at: toe, detail_approach: hot-spot, full_penetration: true}

    "B.1/4":
      title: "Hot spot: fillet weld that carries no load"
      clause: Table B.1, detail 4
      evidence: {level: corroborated, sources: [kryova, semio]}
      conditions:
        - "The stress given for B.1/4 is: hot-spot (geometric) stress at the weld toe, misalignment included."
        - "Detail B.1/4 requires: weld toe angle at most 60 degrees."
      requires: toe_angle <= 60*deg
      values: {category: 100, cracks_at: toe, detail_approach: hot-spot, root_check: if load-carrying}

    "B.1/5":
      title: "Hot spot: end of a bracket or longitudinal stiffener"
      clause: Table B.1, detail 5
      evidence: {level: corroborated, sources: [kryova, semio]}
      conditions:
        - "The stress given for B.1/5 is: hot-spot (geometric) stress at the weld toe, misalignment included."
        - "Detail B.1/5 requires: weld toe angle at most 60 degrees."
      requires: toe_angle <= 60*deg
      values: {category: 100, cracks_at: toe, detail_approach: hot-spot, root_check: if load-carrying}

    "B.1/6":
      title: "Hot spot: end of a cover plate and similar joints"
      clause: Table B.1, detail 6
      evidence: {level: corroborated, sources: [kryova, semio]}
      conditions:
        - "The stress given for B.1/6 is: hot-spot (geometric) stress at the weld toe, misalignment included."
        - "Detail B.1/6 requires: weld toe angle at most 60 degrees."
      requires: toe_angle <= 60*deg
      values: {category: 100, cracks_at: toe, detail_approach: hot-spot, root_check: if load-carrying}

    "B.1/7":
      title: "Hot spot: cruciform joint with load-carrying fillet welds"
      clause: Table B.1, detail 7
      evidence: {level: corroborated, sources: [kryova, semio]}
      conditions:
        - "The stress given for B.1/7 is: hot-spot (geometric) stress at the weld toe, misalignment included."
        - "Detail B.1/7 requires: weld toe angle at most 60 degrees."
      requires: toe_angle <= 60*deg
      values: {category: 90, cracks_at: toe, detail_approach: hot-spot, root_check: always}
