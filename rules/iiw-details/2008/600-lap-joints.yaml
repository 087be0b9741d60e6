entries:
  catalogue_details:
    "611":
      title: Lap joint with transverse fillet welds
      clause: IIW Table 3.2-1, detail 611
      evidence: unverified
      note: "Doubt: The root class is above the 36 that 414 and 614 give a throat; confirm it before relying on it."
      conditions:
        - "Detail 611: Toe: stress in the main plate over a width equal to the weld length. Root: stress on the throat. Bending of the joint prevented by design or loading."
        - "Detail 611: Both the toe and the root are checked, each as a location."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: crack_site == 'toe'
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 22, catalogue_root_owed: true}
        - when: crack_site == 'root'
          values: {catalogue_steel_fat: 45, catalogue_aluminium_fat: 16, catalogue_exponent: 0, catalogue_site: root}
    "612":
      title: Lap joint with side fillet welds
      clause: IIW Table 3.2-1, detail 612
      evidence: unverified
      conditions:
        - "Detail 612: Toe: the more highly stressed of the two members. Root: count at most 40 throats of weld length. Welds stop more than 10 mm from the plate edge; bending prevented."
        - "Detail 612: Both the toe and the root are checked, each as a location."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: crack_site == 'toe'
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 18, catalogue_root_owed: true}
        - when: crack_site == 'root'
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 18, catalogue_exponent: 0, catalogue_site: root}
    "613":
      title: Lapped gusset carrying no load, sniped (under 20 degrees) or radiused end
      clause: IIW Table 3.2-1, detail 613
      evidence: unverified
      conditions:
        - "Detail 613: Fillet welded to the loaded member."
      requires: catalogue_low_nose
      values: {catalogue_exponent: 0.3}
      variants:
        - when: catalogue_member_shape == 'flat'
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 22}
        - when: catalogue_member_shape == 'bulb'
          values: {catalogue_steel_fat: 56, catalogue_aluminium_fat: 20}
        - when: catalogue_member_shape == 'angle'
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 18}
    "614":
      title: Single overlap joint with transverse fillet welds
      clause: IIW Table 3.2-1, detail 614
      evidence: unverified
      conditions:
        - "Detail 614: Plate width equal to the weld length; the plate stress includes bending from the eccentricity. Root: stress on the throat."
        - "Detail 614: Both the toe and the root are checked, each as a location."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: crack_site == 'toe'
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 22, catalogue_root_owed: true}
        - when: crack_site == 'root'
          values: {catalogue_steel_fat: 36, catalogue_aluminium_fat: 12, catalogue_exponent: 0, catalogue_site: root}
