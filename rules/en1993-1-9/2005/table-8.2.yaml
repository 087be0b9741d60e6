# Table 8.2: welded built-up sections.
entries:
  details:
    "8.2/1":
      title: Continuous longitudinal automatic butt weld, both sides
      clause: Table 8.2, detail 1
      evidence: {level: corroborated, sources: [circolare, semio]}
      conditions:
        - "The stress given for 8.2/1 is: nominal stress parallel to the weld."
        - >-
          Detail 8.2/1 requires: automatic or fully mechanised process; no stop/start, unless a specialist repaired it
          and the repair was inspected.
      requires: not stop_start or stop_start_repaired
      values: {category: 125, cracks_at: root}

    "8.2/2":
      title: Continuous longitudinal automatic fillet weld
      clause: Table 8.2, detail 2
      evidence: {level: corroborated, sources: [circolare, semio]}
      conditions:
        - "The stress given for 8.2/2 is: nominal stress parallel to the weld."
        - >-
          Detail 8.2/2 requires: automatic or fully mechanised process; no stop/start, unless a specialist repaired it
          and the repair was inspected.
        - >-
          Beside 8.2/2, these are checked too where they occur: cover plate ends (8.5/6 or 8.5/7); shear flow in the
          weld (8.5/8).
      requires: not stop_start or stop_start_repaired
      values: {category: 125, cracks_at: root}

    "8.2/3":
      title: Longitudinal automatic fillet or butt weld, both sides, with stop/starts
      clause: Table 8.2, detail 3
      evidence: {level: corroborated, sources: [circolare, semio]}
      conditions:
        - "The stress given for 8.2/3 is: nominal stress parallel to the weld."
        - "Detail 8.2/3 requires: automatic or fully mechanised process."
        - "Beside 8.2/3, these are checked too where they occur: shear flow in a fillet weld (8.5/8)."
      values: {category: 112, cracks_at: root}

    "8.2/4":
      title: Longitudinal automatic butt weld from one side on a continuous backing bar
      clause: Table 8.2, detail 4
      evidence: {level: corroborated, sources: [circolare, semio]}
      conditions:
        - "The stress given for 8.2/4 is: nominal stress parallel to the weld."
        - "Detail 8.2/4 requires: automatic or fully mechanised process; backing bar continuous."
      values: {cracks_at: root}
      variants:
        - {when: not stop_start, values: {category: 112}}
        - {when: stop_start, values: {category: 100}}

    "8.2/5":
      title: Longitudinal manual fillet or butt weld
      clause: Table 8.2, detail 5
      evidence: {level: corroborated, sources: [circolare, semio]}
      conditions:
        - "The stress given for 8.2/5 is: nominal stress parallel to the weld."
        - >-
          Detail 8.2/5 requires: web and flange fit closely; web edge prepared so that the root penetrates evenly
          without breaking out.
        - "Beside 8.2/5, these are checked too where they occur: shear flow in a fillet weld (8.5/8)."
      values: {category: 100, cracks_at: root}

    "8.2/6":
      title: Longitudinal butt weld from one side only, manual or automatic (box girders)
      clause: Table 8.2, detail 6
      evidence: {level: corroborated, sources: [circolare, semio]}
      conditions:
        - "The stress given for 8.2/6 is: nominal stress parallel to the weld."
        - >-
          Detail 8.2/6 requires: web and flange fit closely; web edge prepared so that the root penetrates evenly
          without breaking out.
      values: {category: 100, cracks_at: root}

    "8.2/7":
      title: Repaired longitudinal weld of details 1 to 6
      clause: Table 8.2, detail 7
      evidence: {level: corroborated, sources: [circolare, semio]}
      conditions:
        - "The stress given for 8.2/7 is: nominal stress parallel to the weld."
        - >-
          Detail 8.2/7 requires: the original category returns only after specialist grinding that leaves no visible
          trace, and a suitable inspection.
      values: {cracks_at: root}
      variants:
        - {when: not repair_ground, values: {category: 100}}
        - {when: repair_ground and original_category == 125*MPa, values: {category: 125}}
        - {when: repair_ground and original_category == 112*MPa, values: {category: 112}}
        - {when: repair_ground and original_category == 100*MPa, values: {category: 100}}

    "8.2/8":
      title: Intermittent longitudinal fillet weld
      clause: Table 8.2, detail 8
      evidence: {level: corroborated, sources: [circolare, semio]}
      assumption: >-
        In the limit g/h ≤ 2.5, h is read as the length of one weld run. No source confirms this; it is normally the
        stricter reading.
      conditions:
        - "The stress given for 8.2/8 is: direct stress in the flange."
        - "Detail 8.2/8 requires: g/h at most 2.5."
      requires: weld_gap_ratio <= 2.5
      values: {category: 80, cracks_at: toe}

    "8.2/9":
      title: Longitudinal weld interrupted by a cope hole
      clause: Table 8.2, detail 9
      evidence: {level: corroborated, sources: [circolare, semio]}
      note: >-
        Exactly 60 mm is included by the English text and the Circolare; semio treats that one value as
        edition-dependent.
      conditions:
        - "The stress given for 8.2/9 is: direct stress in the flange."
        - "Detail 8.2/9 requires: cope hole at most 60 mm high."
      requires: cope_hole_height <= 60*mm
      values: {category: 71, cracks_at: toe}

    "8.2/10":
      title: Longitudinal butt weld in a plate
      clause: Table 8.2, detail 10
      evidence: {level: corroborated, sources: [circolare, semio]}
      conditions:
        - "The stress given for 8.2/10 is: nominal stress parallel to the weld."
        - "Detail 8.2/10 requires: for category 125, both faces are ground flush along the stress."
      values: {cracks_at: root}
      variants:
        - {when: ground_flush and ndt_full_length, values: {category: 125}}
        - {when: not (ground_flush and ndt_full_length) and not stop_start, values: {category: 112}}
        - {when: not (ground_flush and ndt_full_length) and stop_start, values: {category: 90}}

    "8.2/11":
      title: Automatic longitudinal seam of a hollow section
      clause: Table 8.2, detail 11
      evidence: {level: corroborated, sources: [circolare, semio]}
      note: >-
        The Circolare adds 100 % NDT for 140 and gives 125 to any as-welded seam without stop/starts; semio separates
        140 and 125 by wall thickness alone, as used here.
      conditions:
        - "The stress given for 8.2/11 is: nominal stress parallel to the weld."
        - "Detail 8.2/11 requires: 140 needs freedom from defects beyond the EN 1090 tolerances."
      values: {cracks_at: root}
      variants:
        - {when: not stop_start and thickness <= 12.5*mm, values: {category: 140}}
        - {when: not stop_start and thickness > 12.5*mm, values: {category: 125}}
        - {when: stop_start, values: {category: 90}}
