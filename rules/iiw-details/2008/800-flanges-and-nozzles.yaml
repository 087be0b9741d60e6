entries:
  catalogue_details:
    "811":
      title: Stiff block flange, full-penetration weld
      clause: IIW Table 3.2-1, detail 811
      evidence: unverified
      conditions:
        - "Detail 811: Stress in the plate or shell."
      values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25, catalogue_exponent: 0.3, catalogue_full_penetration: true}
    "812":
      title: Stiff block flange, fillet or partial-penetration weld
      clause: IIW Table 3.2-1, detail 812
      evidence: unverified
      conditions:
        - "Detail 812: Toe: stress in the plate. Root: stress on the throat."
        - "Detail 812: Both the toe and the root are checked, each as a location."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: crack_site == 'toe'
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 22, catalogue_root_owed: true}
        - when: crack_site == 'root'
          values: {catalogue_steel_fat: 36, catalogue_aluminium_fat: 12, catalogue_exponent: 0, catalogue_site: root}
    "821":
      title: Flat flange on a pipe, butt welds with over 80 % penetration
      clause: IIW Table 3.2-1, detail 821
      evidence: unverified
      conditions:
        - "Detail 821: Modified nominal stress in the pipe. Hot-spot analysis preferred."
      values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25, catalogue_exponent: 0.3}
    "822":
      title: Flat flange on a pipe, fillet welds
      clause: IIW Table 3.2-1, detail 822
      evidence: unverified
      conditions:
        - "Detail 822: Modified nominal stress in the pipe. Hot-spot analysis preferred."
      values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 22, catalogue_exponent: 0.3}
    "831":
      title: Pipe passing through a plate, K-butt welds
      clause: IIW Table 3.2-1, detail 831
      evidence: unverified
      conditions:
        - "Detail 831: Above 50 mm diameter include the stress concentration of the opening."
      values: {catalogue_steel_fat: 80, catalogue_aluminium_fat: 28, catalogue_exponent: 0.3, catalogue_full_penetration: true}
    "832":
      title: Pipe passing through a plate, fillet welds
      clause: IIW Table 3.2-1, detail 832
      evidence: unverified
      conditions:
        - "Detail 832: Above 50 mm diameter include the stress concentration of the opening. Root: stress on the throat."
        - "Detail 832: Both the toe and the root are checked, each as a location."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: crack_site == 'toe'
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25, catalogue_root_owed: true}
        - when: crack_site == 'root'
          values: {catalogue_steel_fat: 36, catalogue_aluminium_fat: 12, catalogue_exponent: 0, catalogue_site: root}
    "841":
      title: Nozzle on a plate, root pass drilled out
      clause: IIW Table 3.2-1, detail 841
      evidence: unverified
      conditions:
        - "Detail 841: Above 50 mm diameter include the stress concentration of the opening."
      values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25, catalogue_exponent: 0.3}
    "842":
      title: Nozzle on a pipe, root pass as welded
      clause: IIW Table 3.2-1, detail 842
      evidence: unverified
      conditions:
        - "Detail 842: Above 50 mm diameter include the stress concentration of the opening."
      values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 22, catalogue_exponent: 0.3, catalogue_site: root}
