entries:
  catalogue_details:
    "HS1":
      title: "Hot spot: butt joint"
      clause: IIW Table 3.3-1, row 1
      evidence: unverified
      conditions:
        - "Detail HS1: As welded, NDT."
      values: {catalogue_steel_fat: 100, catalogue_aluminium_fat: 40, catalogue_exponent: 0.2, catalogue_approach: hot-spot, catalogue_joint: butt, catalogue_full_penetration: true}
    "HS2":
      title: "Hot spot: cruciform or T-joint, full-penetration K-butt"
      clause: IIW Table 3.3-1, row 2
      evidence: unverified
      conditions:
        - "Detail HS2: No lamellar tearing."
      values: {catalogue_steel_fat: 100, catalogue_aluminium_fat: 40, catalogue_exponent: 0.3, catalogue_approach: hot-spot, catalogue_joint: cruciform, catalogue_full_penetration: true}
    "HS3":
      title: "Hot spot: transverse attachment, fillets carrying no load"
      clause: IIW Table 3.3-1, row 3
      evidence: unverified
      conditions:
        - "Detail HS3: As welded; attachment no thicker than the plate. Go down one class if the throat is under a third of the plate thickness. Treat as load-carrying (90/36) if the attachment is very large or plate bending is restrained."
      values: {catalogue_exponent: 0.3, catalogue_approach: hot-spot, catalogue_joint: attachment}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 100, catalogue_sourced: true}
          evidence: {level: corroborated, sources: [camper-trailer, design-guide-m11]}
        - when: not catalogue_steel
          values: {catalogue_aluminium_fat: 40}
    "HS4":
      title: "Hot spot: bracket end, end of a longitudinal stiffener"
      clause: IIW Table 3.3-1, row 4
      evidence: unverified
      note: "Doubt: Pižeta, after test data, advises 90 for attachments longer than 100 mm."
      conditions:
        - "Detail HS4: As welded, weld round the end or not. Go down one class if the throat is under a third of the plate thickness. Without a soft end it may count as load-carrying (90/36)."
      values: {catalogue_exponent: 0.3, catalogue_approach: hot-spot, catalogue_joint: attachment}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 100, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: not catalogue_steel
          values: {catalogue_aluminium_fat: 40}
    "HS5":
      title: "Hot spot: cover plate end and the like"
      clause: IIW Table 3.3-1, row 5
      evidence: unverified
      conditions:
        - "Detail HS5: As welded. Go down one class if the throat is under a third of the plate thickness. Treat as load-carrying (90/36) if the attachment is very large or plate bending is restrained."
      values: {catalogue_steel_fat: 100, catalogue_aluminium_fat: 40, catalogue_exponent: 0.3, catalogue_approach: hot-spot, catalogue_joint: attachment}
    "HS6":
      title: "Hot spot: cruciform joint with load-carrying fillets"
      clause: IIW Table 3.3-1, row 6
      evidence: unverified
      conditions:
        - "Detail HS6: As welded. Go down one class if the throat is under a third of the plate thickness. The root needs its own check."
      values: {catalogue_exponent: 0.3, catalogue_approach: hot-spot, catalogue_joint: cruciform, catalogue_root_owed: true}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 90, catalogue_sourced: true}
          evidence: {level: corroborated, sources: [camper-trailer, design-guide-m11]}
        - when: not catalogue_steel
          values: {catalogue_aluminium_fat: 36}
    "HS7":
      title: "Hot spot: lap joint with load-carrying fillets"
      clause: IIW Table 3.3-1, row 7
      evidence: unverified
      conditions:
        - "Detail HS7: As welded. Go down one class if the throat is under a third of the plate thickness. The root needs its own check."
      values: {catalogue_exponent: 0.3, catalogue_approach: hot-spot, catalogue_joint: cruciform, catalogue_root_owed: true}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 90, catalogue_sourced: true}
          evidence: {level: corroborated, sources: [camper-trailer, design-guide-m11]}
        - when: not catalogue_steel
          values: {catalogue_aluminium_fat: 36}
    "HS8":
      title: "Hot spot: type b toe, short attachment"
      clause: IIW Table 3.3-1, row 8
      evidence: unverified
      conditions:
        - "Detail HS8: Fillet or full-penetration weld, as welded."
      values: {catalogue_exponent: 0.1, catalogue_approach: hot-spot}
      variants:
        - when: attachment_length <= 100*mm and catalogue_steel
          values: {catalogue_steel_fat: 100, catalogue_sourced: true}
          evidence: {level: single-source, sources: [pizeta-2019]}
        - when: attachment_length <= 100*mm and not catalogue_steel
          values: {catalogue_aluminium_fat: 40}
    "HS9":
      title: "Hot spot: type b toe, long attachment"
      clause: IIW Table 3.3-1, row 9
      evidence: unverified
      conditions:
        - "Detail HS9: Fillet or full-penetration weld, as welded."
      values: {catalogue_exponent: 0.1, catalogue_approach: hot-spot}
      variants:
        - when: attachment_length > 100*mm and catalogue_steel
          values: {catalogue_steel_fat: 90, catalogue_sourced: true}
          evidence: {level: single-source, sources: [pizeta-2019]}
        - when: attachment_length > 100*mm and not catalogue_steel
          values: {catalogue_aluminium_fat: 36}
