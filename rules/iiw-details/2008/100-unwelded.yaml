entries:
  catalogue_details:
    "111":
      title: Rolled or extruded product, machined edges, seamless hollow section
      clause: IIW Table 3.2-1, detail 111
      evidence: unverified
      note: "Doubt: FITNET (2006) prints 70 for 5000/6000 alloys. One paper puts the knee of this curve at 1e8; the Ansys curve data and recollection say 1e7, which is used."
      conditions:
        - "Detail 111: Sharp edges and rolling or surface flaws ground out; machining marks run along the stress. This curve is the upper bound of every other normal-stress detail."
      values: {catalogue_exponent: 0.1, catalogue_site: base, catalogue_slope: 5}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 160, catalogue_sourced: true}
          evidence: {level: corroborated, sources: [ansys-weld-fatigue, fitnet-2006]}
        - when: not catalogue_steel and not catalogue_7000_series
          values: {catalogue_aluminium_fat: 71, catalogue_sourced: true}
          evidence: {level: single-source, sources: [ansys-weld-fatigue]}
        - when: not catalogue_steel and catalogue_7000_series
          values: {catalogue_aluminium_fat: 80, catalogue_sourced: true}
          evidence: {level: single-source, sources: [fitnet-2006]}
    "121":
      title: Machine gas-cut or sheared edge, dressed afterwards
      clause: IIW Table 3.2-1, detail 121
      evidence: unverified
      conditions:
        - "Detail 121: Edge machined or ground, burrs off, inspected free of cracks and visible flaws, no weld repair. The notch effect of the edge's shape (hole, cut-out) goes into the stress."
      values: {catalogue_exponent: 0.1, catalogue_site: base}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 140, catalogue_sourced: true}
          evidence: {level: corroborated, sources: [camper-trailer, fitnet-2006]}
    "122":
      title: Machine thermally cut edge, corners removed
      clause: IIW Table 3.2-1, detail 122
      evidence: unverified
      conditions:
        - "Detail 122: Inspected free of cracks. The notch effect of the edge's shape (hole, cut-out) goes into the stress."
      values: {catalogue_steel_fat: 125, catalogue_aluminium_fat: 40, catalogue_exponent: 0.1, catalogue_site: base}
    "123":
      title: Hand thermally cut edge, no cracks or severe notches
      clause: IIW Table 3.2-1, detail 123
      evidence: unverified
      conditions:
        - "Detail 123: The notch effect of the edge's shape (hole, cut-out) goes into the stress."
      values: {catalogue_exponent: 0.1, catalogue_site: base}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 100}
    "124":
      title: Hand thermally cut edge, uncontrolled
      clause: IIW Table 3.2-1, detail 124
      evidence: unverified
      conditions:
        - "Detail 124: The notch effect of the edge's shape (hole, cut-out) goes into the stress."
      values: {catalogue_exponent: 0.1, catalogue_site: base}
      variants:
        - when: catalogue_edge_notch_depth <= 0.5*mm and catalogue_steel
          values: {catalogue_steel_fat: 80}
