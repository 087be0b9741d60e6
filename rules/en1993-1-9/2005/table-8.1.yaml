# Table 8.1: plain members and bolted joints.
entries:
  details:
    "8.1/1":
      title: Rolled plate or flat, edges as rolled
      clause: Table 8.1, detail 1
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [plain, unwelded]
      conditions:
        - "The stress given for 8.1/1 is: nominal stress in the member."
        - "Detail 8.1/1 requires: sharp edges, surface flaws and rolling flaws ground out to a smooth surface."
      values: {cracks_at: base}
      variants:
        - {when: not weathering_steel, values: {category: 160}}
        - {when: weathering_steel, values: {category: 140}}

    "8.1/2":
      title: Rolled section, edges as rolled
      clause: Table 8.1, detail 2
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [plain, unwelded]
      conditions:
        - "The stress given for 8.1/2 is: nominal stress in the member."
        - "Detail 8.1/2 requires: sharp edges, surface flaws and rolling flaws ground out to a smooth surface."
      values: {cracks_at: base}
      variants:
        - {when: not weathering_steel, values: {category: 160}}
        - {when: weathering_steel, values: {category: 140}}

    "8.1/3":
      title: Seamless hollow section, round or rectangular
      clause: Table 8.1, detail 3
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [plain, unwelded]
      conditions:
        - "The stress given for 8.1/3 is: nominal stress in the member."
        - "Detail 8.1/3 requires: sharp edges, surface flaws and rolling flaws ground out to a smooth surface."
      values: {cracks_at: base}
      variants:
        - {when: not weathering_steel, values: {category: 160}}
        - {when: weathering_steel, values: {category: 140}}

    "8.1/4":
      title: Plate edge machine gas cut or sheared, then dressed
      clause: Table 8.1, detail 4
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [plain, unwelded]
      conditions:
        - "The stress given for 8.1/4 is: nominal stress in the member."
        - >-
          Detail 8.1/4 requires: no visible edge flaws left; cut face machined or ground, burrs off; any machining
          marks run parallel to the stress; re-entrant corners ground to a slope of at most 1:4, or else allowed for
          with a stress concentration factor; no repair by weld filling.
      values: {cracks_at: base}
      variants:
        - {when: not weathering_steel, values: {category: 140}}
        - {when: weathering_steel, values: {category: 125}}

    "8.1/5":
      title: Plate edge machine gas cut with shallow even drag lines, or hand gas cut and then dressed
      clause: Table 8.1, detail 5
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [plain, unwelded]
      conditions:
        - "The stress given for 8.1/5 is: nominal stress in the member."
        - >-
          Detail 8.1/5 requires: edge flaws removed; re-entrant corners ground to a slope of at most 1:4, or else
          allowed for with a stress concentration factor; no repair by weld filling.
      values: {cracks_at: base}
      variants:
        - {when: not weathering_steel, values: {category: 125}}
        - {when: weathering_steel, values: {category: 112}}

    "8.1/6":
      title: Rolled open product in shear
      clause: Table 8.1, detail 6
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [plain, unwelded]
      conditions:
        - "The stress given for 8.1/6 is: shear stress V·S/(I·t)."
        - "Detail 8.1/6 requires: surface as for details 1 to 3."
      values: {category: 100, cracks_at: base, detail_curve: shear}

    "8.1/7":
      title: Seamless hollow section in shear
      clause: Table 8.1, detail 7
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [plain, unwelded]
      conditions:
        - "The stress given for 8.1/7 is: shear stress V·S/(I·t)."
        - "Detail 8.1/7 requires: surface as for details 1 to 3."
      values: {category: 100, cracks_at: base, detail_curve: shear}

    "8.1/8":
      title: Double-cover symmetric splice, preloaded high-strength or preloaded injection bolts
      clause: Table 8.1, detail 8
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [bolted]
      note: >-
        The distance limits rest on one source (semio), which takes d as the bolt diameter; the hole diameter would be
        the stricter reading.
      conditions:
        - "The stress given for 8.1/8 is: gross cross-section of the plate."
        - "Detail 8.1/8 requires: end and edge distance at least 1.5 d, hole spacing at least 2.5 d both ways."
      requires: >-
        hole_end_distance >= 1.5 * diameter
        and hole_edge_distance >= 1.5 * diameter
        and hole_spacing_along >= 2.5 * diameter
        and hole_spacing_across >= 2.5 * diameter
      values: {category: 112, cracks_at: base}

    "8.1/9":
      title: Double-cover splice, fitted bolts or non-preloaded injection bolts
      clause: Table 8.1, detail 9
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [bolted]
      note: >-
        The distance limits rest on one source (semio), which takes d as the bolt diameter; the hole diameter would be
        the stricter reading.
      conditions:
        - "The stress given for 8.1/9 is: net cross-section of the plate."
        - "Detail 8.1/9 requires: end and edge distance at least 1.5 d, hole spacing at least 2.5 d both ways."
      requires: >-
        hole_end_distance >= 1.5 * diameter
        and hole_edge_distance >= 1.5 * diameter
        and hole_spacing_along >= 2.5 * diameter
        and hole_spacing_across >= 2.5 * diameter
      values: {category: 90, cracks_at: base}

    "8.1/10":
      title: One-sided joint, preloaded high-strength or preloaded injection bolts
      clause: Table 8.1, detail 10
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [bolted]
      note: >-
        The distance limits rest on one source (semio), which takes d as the bolt diameter; the hole diameter would be
        the stricter reading.
      conditions:
        - "The stress given for 8.1/10 is: gross cross-section of the plate."
        - "Detail 8.1/10 requires: end and edge distance at least 1.5 d, hole spacing at least 2.5 d both ways."
      requires: >-
        hole_end_distance >= 1.5 * diameter
        and hole_edge_distance >= 1.5 * diameter
        and hole_spacing_along >= 2.5 * diameter
        and hole_spacing_across >= 2.5 * diameter
      values: {category: 90, cracks_at: base}

    "8.1/11":
      title: Member with holes under bending and axial force
      clause: Table 8.1, detail 11
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [bolted]
      note: >-
        The distance limits rest on one source (semio), which takes d as the bolt diameter; the hole diameter would be
        the stricter reading.
      conditions:
        - "The stress given for 8.1/11 is: net cross-section of the plate."
        - "Detail 8.1/11 requires: end and edge distance at least 1.5 d, hole spacing at least 2.5 d both ways."
      requires: >-
        hole_end_distance >= 1.5 * diameter
        and hole_edge_distance >= 1.5 * diameter
        and hole_spacing_along >= 2.5 * diameter
        and hole_spacing_across >= 2.5 * diameter
      values: {category: 90, cracks_at: base}

    "8.1/12":
      title: One-sided joint, fitted bolts or non-preloaded injection bolts
      clause: Table 8.1, detail 12
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [bolted]
      note: >-
        The distance limits rest on one source (semio), which takes d as the bolt diameter; the hole diameter would be
        the stricter reading.
      conditions:
        - "The stress given for 8.1/12 is: net cross-section of the plate."
        - "Detail 8.1/12 requires: end and edge distance at least 1.5 d, hole spacing at least 2.5 d both ways."
      requires: >-
        hole_end_distance >= 1.5 * diameter
        and hole_edge_distance >= 1.5 * diameter
        and hole_spacing_along >= 2.5 * diameter
        and hole_spacing_across >= 2.5 * diameter
      values: {category: 80, cracks_at: base}

    "8.1/13":
      title: One-sided or double-cover joint, non-preloaded bolts in normal clearance holes
      clause: Table 8.1, detail 13
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [bolted]
      note: >-
        The distance limits rest on one source (semio), which takes d as the bolt diameter; the hole diameter would be
        the stricter reading. The Circolare transcription says 'with preload' here; that would duplicate details 8 and
        10, so semio's 'non-preloaded' is kept.
      conditions:
        - "The stress given for 8.1/13 is: net cross-section of the plate."
        - >-
          Detail 8.1/13 requires: end and edge distance at least 1.5 d, hole spacing at least 2.5 d both ways; the
          load never changes sign.
      requires: >-
        hole_end_distance >= 1.5 * diameter
        and hole_edge_distance >= 1.5 * diameter
        and hole_spacing_along >= 2.5 * diameter
        and hole_spacing_across >= 2.5 * diameter
        and not load_reversal
      values: {category: 50, cracks_at: base}

    "8.1/14":
      title: Bolt or threaded rod in tension, rolled or cut thread
      clause: Table 8.1, detail 14
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [bolted]
      conditions:
        - "The stress given for 8.1/14 is: tensile stress area of the thread."
        - >-
          Detail 8.1/14 requires: prying and any other bending included in the stress; for a preloaded bolt only the
          bolt's share of the external load range need be counted.
      values: {category: 50, cracks_at: base, size_effect: diameter}

    "8.1/15":
      title: Bolt in single or double shear
      clause: Table 8.1, detail 15
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [bolted]
      conditions:
        - "The stress given for 8.1/15 is: shank area."
        - >-
          Detail 8.1/15 requires: shear plane passes through the plain shank; ordinary (not fitted) bolts only in
          grades 5.6, 8.8, 10.9 and without load reversal.
      requires: >-
        not thread_in_shear_plane
        and (fitted_bolt or (not load_reversal and bolt_grade in ('5.6', '8.8', '10.9')))
      values: {category: 100, cracks_at: base, detail_curve: shear}
