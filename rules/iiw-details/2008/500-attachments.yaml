entries:
  catalogue_details:
    "511":
      title: Transverse attachment carrying no load
      clause: IIW Table 3.2-1, detail 511
      evidence: unverified
      conditions:
        - "Detail 511: The ground row needs a K-butt or fillets on both sides, grinding marks across the toe. Angular misalignment up to k_m = 1.2 is in the class."
      values: {catalogue_exponent: 0.3, catalogue_joint: attachment}
      variants:
        - when: attachment_thickness <= thickness and catalogue_toe_ground
          values: {catalogue_steel_fat: 100, catalogue_aluminium_fat: 36, catalogue_exponent: 0.2, catalogue_improved: true}
        - when: attachment_thickness <= thickness and not catalogue_toe_ground and catalogue_steel
          values: {catalogue_steel_fat: 80, catalogue_sourced: true}
          evidence: {level: single-source, sources: [energetic-approach]}
        - when: attachment_thickness <= thickness and not catalogue_toe_ground and not catalogue_steel
          values: {catalogue_aluminium_fat: 28}
        - when: attachment_thickness > thickness
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25}
    "512":
      title: Transverse stiffener on a girder web or flange
      clause: IIW Table 3.2-1, detail 512
      evidence: unverified
      note: "Doubt: One source takes 1.3 * 80 for a ground toe; the catalogue's own ground row (100) is lower and governs."
      conditions:
        - "Detail 512: The ground row needs a K-butt or fillets on both sides, grinding marks across the toe. Where the weld ends on a web, use the principal stress range."
      values: {catalogue_exponent: 0.3, catalogue_joint: attachment}
      variants:
        - when: attachment_thickness <= thickness and catalogue_toe_ground
          values: {catalogue_steel_fat: 100, catalogue_aluminium_fat: 36, catalogue_exponent: 0.2, catalogue_improved: true}
        - when: attachment_thickness <= thickness and not catalogue_toe_ground and catalogue_steel
          values: {catalogue_steel_fat: 80, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: attachment_thickness <= thickness and not catalogue_toe_ground and not catalogue_steel
          values: {catalogue_aluminium_fat: 28}
        - when: attachment_thickness > thickness
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25}
    "513":
      title: Flat stud, pad or plate carrying no load, rectangular or round
      clause: IIW Table 3.2-1, detail 513
      evidence: unverified
      conditions:
        - "Detail 513: Length measured along the stress."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: attachment_length <= 50*mm and catalogue_steel
          values: {catalogue_steel_fat: 80, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: attachment_length <= 50*mm and not catalogue_steel
          values: {catalogue_aluminium_fat: 28}
        - when: 50*mm < attachment_length <= 150*mm and catalogue_steel
          values: {catalogue_steel_fat: 71, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: 50*mm < attachment_length <= 150*mm and not catalogue_steel
          values: {catalogue_aluminium_fat: 25}
        - when: 150*mm < attachment_length <= 300*mm and catalogue_steel
          values: {catalogue_steel_fat: 63, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: 150*mm < attachment_length <= 300*mm and not catalogue_steel
          values: {catalogue_aluminium_fat: 20}
        - when: attachment_length > 300*mm and catalogue_steel
          values: {catalogue_steel_fat: 50, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: attachment_length > 300*mm and not catalogue_steel
          values: {catalogue_aluminium_fat: 18}
    "514":
      title: Trapezoidal stiffener to deck plate, full-penetration weld
      clause: IIW Table 3.2-1, detail 514
      evidence: unverified
      conditions:
        - "Detail 514: Out-of-plane bending stress range on the stiffener thickness."
      values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25, catalogue_exponent: 0.3, catalogue_full_penetration: true}
    "515":
      title: Trapezoidal stiffener to deck plate, fillet or partial-penetration weld
      clause: IIW Table 3.2-1, detail 515
      evidence: unverified
      note: "Doubt: Low confidence: 45/16 (1996), 50/16 and 71/25 (later editions) are all recalled."
      conditions:
        - "Detail 515: Out-of-plane bending stress range on the smaller of stiffener thickness and throat."
      values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 16, catalogue_exponent: 0, catalogue_site: root}
    "521":
      title: Longitudinal gusset fillet welded on a plate face
      clause: IIW Table 3.2-1, detail 521
      evidence: unverified
      note: "Doubt: Limits are recalled as strict on both sides; a value exactly on a limit takes the lower class here."
      conditions:
        - "Detail 521: Weld carried round the end. For a gusset on an edge use 525."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: attachment_length < 50*mm
          values: {catalogue_steel_fat: 80, catalogue_aluminium_fat: 28}
        - when: 50*mm <= attachment_length < 150*mm
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25}
        - when: 150*mm <= attachment_length < 300*mm
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 20}
        - when: attachment_length >= 300*mm
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 18}
    "522":
      title: Longitudinal gusset on a face, radius transition, end welded round and toe ground
      clause: IIW Table 3.2-1, detail 522
      evidence: unverified
      note: "Doubt: One source words the nose limit as 'no taller than' twice the thickness; recollection says strictly less, which is entered."
      conditions:
        - "Detail 522: Nominal stress of the member at the gusset end."
      values: {catalogue_exponent: 0.2, catalogue_improved: true}
      variants:
        - when: transition_radius > 150*mm and catalogue_low_nose and catalogue_steel
          values: {catalogue_steel_fat: 90, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: transition_radius > 150*mm and catalogue_low_nose and not catalogue_steel
          values: {catalogue_aluminium_fat: 32}
    "523":
      title: Longitudinal gusset on a face with sniped or radiused end
      clause: IIW Table 3.2-1, detail 523
      evidence: unverified
      note: "Doubt: The table names the upper row by radius only and the lower row by radius or a snipe angle over 20 degrees; giving a flatter snipe the upper row is an inference (the 1996 edition is recalled with the angle sign reversed). One class more is recalled for an attachment under half the plate thickness (not for welded-on profiles); not granted."
      conditions:
        - "Detail 523: Weld carried round the end."
      requires: catalogue_low_nose
      values: {catalogue_exponent: 0.3}
      variants:
        - when: catalogue_soft_end
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25}
        - when: not catalogue_soft_end
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 20}
    "524":
      title: Flat gusset on a plate or flange edge with sniped or radiused end
      clause: IIW Table 3.2-1, detail 524
      evidence: unverified
      note: "Doubt: The table names the upper row by radius only and the lower row by radius or a snipe angle over 20 degrees; giving a flatter snipe the upper row is an inference (the 1996 edition is recalled with the angle sign reversed). A 12 % rise is recalled for a gusset thinner than 0.7 of the plate; not granted."
      conditions:
        - "Detail 524: Weld carried round the end."
      requires: catalogue_low_nose
      values: {catalogue_exponent: 0.1}
      variants:
        - when: catalogue_soft_end
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 18}
        - when: not catalogue_soft_end
          values: {catalogue_steel_fat: 45, catalogue_aluminium_fat: 16}
    "525":
      title: Gusset on a plate or flange edge, square end
      clause: IIW Table 3.2-1, detail 525
      evidence: unverified
      note: "Doubt: Limits are recalled as strict on both sides; a value exactly on a limit takes the lower class here. A 12 % rise is recalled for a gusset thinner than 0.7 of the plate; not granted."
      conditions:
        - "Detail 525: In-plane or out-of-plane gusset."
      values: {catalogue_exponent: 0.1}
      variants:
        - when: attachment_length < 150*mm
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 18}
        - when: 150*mm <= attachment_length < 300*mm
          values: {catalogue_steel_fat: 45, catalogue_aluminium_fat: 16}
        - when: attachment_length >= 300*mm
          values: {catalogue_steel_fat: 40, catalogue_aluminium_fat: 14}
    "526":
      title: Flat gusset on a plate or flange edge, ground radius transition
      clause: IIW Table 3.2-1, detail 526
      evidence: unverified
      note: "Doubt: Limits are recalled as strict on both sides; a value exactly on a limit takes the lower class here."
      conditions:
        - "Detail 526: Full-penetration weld in the transition, ground along the stress until no toe remains."
      values: {catalogue_exponent: 0.1, catalogue_full_penetration: true, catalogue_improved: true}
      variants:
        - when: (transition_radius > 150*mm or 3*transition_radius > width) and catalogue_steel
          values: {catalogue_steel_fat: 90, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: (transition_radius > 150*mm or 3*transition_radius > width) and not catalogue_steel
          values: {catalogue_aluminium_fat: 36}
        - when: transition_radius <= 150*mm and 3*transition_radius <= width and 6*transition_radius > width
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 28}
        - when: transition_radius <= 150*mm and 6*transition_radius <= width
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 22}
    "531":
      title: Hollow section fillet welded to another section, carrying no load
      clause: IIW Table 3.2-1, detail 531
      evidence: unverified
      conditions:
        - "Detail 531: Length is the section's width along the stress; from 100 mm treat it as a longitudinal attachment (521)."
      values: {catalogue_exponent: 0.3}
      variants:
        - when: attachment_length < 100*mm
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 28}
