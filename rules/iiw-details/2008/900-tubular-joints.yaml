entries:
  catalogue_details:
    "911":
      title: Circular tube butt welded to a solid bar
      clause: IIW Table 3.2-1, detail 911
      evidence: unverified
      conditions:
        - "Detail 911: Full penetration; stress in the tube."
      values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 22, catalogue_exponent: 0.2, catalogue_full_penetration: true}
    "912":
      title: Circular tube butt welded from one side to a part with integral backing
      clause: IIW Table 3.2-1, detail 912
      evidence: unverified
      conditions:
        - "Detail 912: Full penetration; stress in the tube."
      values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 22, catalogue_exponent: 0.2, catalogue_site: root, catalogue_full_penetration: true}
    "913":
      title: Circular tube to flange or part, partial penetration or fillets on both sides
      clause: IIW Table 3.2-1, detail 913
      evidence: unverified
      conditions:
        - "Detail 913: Root hard to inspect: allow for it in the safety factor or go down by up to two classes."
      values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 18, catalogue_exponent: 0, catalogue_site: root}
    "921":
      title: Disc welded on a circular tube, carrying no load
      clause: IIW Table 3.2-1, detail 921
      evidence: unverified
      conditions:
        - "Detail 921: K-butt or fillet weld."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: catalogue_toe_ground
          values: {catalogue_steel_fat: 90, catalogue_aluminium_fat: 32, catalogue_exponent: 0.2, catalogue_improved: true}
        - when: not catalogue_toe_ground
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25}
    "931":
      title: Flattened tube butt welded (X-groove) to a plate
      clause: IIW Table 3.2-1, detail 931
      evidence: unverified
      note: "Doubt: 71/25 is recalled from the 1996 edition; the lower pair is entered."
      conditions:
        - "Detail 931: `thickness` is the plate thickness."
      values: {catalogue_exponent: 0.2, catalogue_full_penetration: true}
      variants:
        - when: diameter < 200*mm and thickness < 20*mm
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 18}
    "932":
      title: Slotted tube welded to a plate
      clause: IIW Table 3.2-1, detail 932
      evidence: unverified
      note: "Doubt: Limits are recalled as strict on both sides; a value exactly on a limit takes the lower class here."
      conditions:
        - "Detail 932: `thickness` is the plate thickness."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: diameter < 200*mm and thickness < 20*mm
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 18}
        - when: diameter >= 200*mm or thickness >= 20*mm
          values: {catalogue_steel_fat: 45, catalogue_aluminium_fat: 14}
