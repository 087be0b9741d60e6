entries:
  catalogue_details:
    "411":
      title: Cruciform or T-joint, full-penetration K-butt, toes ground
      clause: IIW Table 3.2-1, detail 411
      evidence: unverified
      note: "Doubt: Recollection gives one class more (90/32) for a T-joint with a member on one side only; the sources for 411 and 413 put T-joints in the cruciform class. Not granted until checked."
      conditions:
        - "Detail 411: Through plate checked against lamellar tearing. Stress in the loaded plate."
        - "Detail 411: The offset of the plates is under 15 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_exponent: 0.2, catalogue_joint: cruciform, catalogue_full_penetration: true, catalogue_improved: true}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 80, catalogue_sourced: true}
          evidence: {level: single-source, sources: [pizeta-2019]}
        - when: not catalogue_steel
          values: {catalogue_aluminium_fat: 28}
    "412":
      title: Cruciform or T-joint, full-penetration K-butt, as welded
      clause: IIW Table 3.2-1, detail 412
      evidence: unverified
      note: "Doubt: Recollection gives one class more (80/28) for a T-joint with a member on one side only; the sources for 411 and 413 put T-joints in the cruciform class. Not granted until checked."
      conditions:
        - "Detail 412: Through plate checked against lamellar tearing. Stress in the loaded plate."
        - "Detail 412: The offset of the plates is under 15 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25, catalogue_exponent: 0.3, catalogue_joint: cruciform, catalogue_full_penetration: true}
    "413":
      title: Cruciform or T-joint, fillet or partial-penetration welds, toe crack
      clause: IIW Table 3.2-1, detail 413
      evidence: unverified
      note: "Doubt: Recollection gives one class more (71/25) for a T-joint with a member on one side only; the sources for 411 and 413 put T-joints in the cruciform class. Not granted until checked."
      conditions:
        - "Detail 413: Through plate checked against lamellar tearing. Stress in the loaded plate."
        - "Detail 413: The offset of the plates is under 15 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_exponent: 0.3, catalogue_joint: cruciform, catalogue_root_owed: true}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 63, catalogue_sourced: true}
          evidence: {level: corroborated, sources: [camper-trailer, pizeta-2019]}
        - when: not catalogue_steel
          values: {catalogue_aluminium_fat: 22}
    "414":
      title: Cruciform or T-joint, fillet or partial-penetration welds, root crack
      clause: IIW Table 3.2-1, detail 414
      evidence: unverified
      note: "Doubt: Recollection adds 40/14 for throat/thickness <= 1/3; one source quotes that condition beside 36. Not granted until checked."
      conditions:
        - "Detail 414: Stress on the throat: force / sum(throat * length). Applies with ground toes too."
        - "Detail 414: The toe is checked as detail 413."
      values: {catalogue_exponent: 0, catalogue_site: root}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 36, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: not catalogue_steel
          values: {catalogue_aluminium_fat: 12}
    "415":
      title: Cruciform or T-joint, single-sided V-butt (arc or laser), full penetration
      clause: IIW Table 3.2-1, detail 415
      evidence: unverified
      conditions:
        - "Detail 415: Through plate checked against lamellar tearing. Penetration confirmed by inspecting the root."
        - "Detail 415: The offset of the plates is under 15 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_exponent: 0.3, catalogue_joint: cruciform, catalogue_full_penetration: true}
      variants:
        - when: catalogue_root_inspected
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25}
        - when: not catalogue_root_inspected
          values: {catalogue_steel_fat: 36, catalogue_aluminium_fat: 12, catalogue_exponent: 0, catalogue_site: root}
    "416":
      title: Cruciform or T-joint welded from one side, partial penetration, root crack
      clause: IIW Table 3.2-1, detail 416
      evidence: unverified
      conditions:
        - "Detail 416: Valid only with the root stress = throat stress * (1 + 6 e / a), e the offset between plate centre and throat centre, a the throat with penetration. Notch stress analysis preferred."
      values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25, catalogue_exponent: 0, catalogue_site: root}
    "421":
      title: Rolled section spliced through an intermediate plate, fillet welds
      clause: IIW Table 3.2-1, detail 421
      evidence: unverified
      conditions:
        - "Detail 421: Through plate checked against lamellar tearing. Stress on the throat."
      values: {catalogue_steel_fat: 36, catalogue_aluminium_fat: 12, catalogue_exponent: 0, catalogue_site: root}
    "422":
      title: Circular hollow section spliced through a plate, single-sided butt weld
      clause: IIW Table 3.2-1, detail 422
      evidence: unverified
      note: "Doubt: Printed as above and below 8 mm; exactly 8 mm takes the lower class here."
      conditions:
        - "Detail 422: NDT confirms root penetration. Stress in the tube."
      values: {catalogue_exponent: 0.3, catalogue_full_penetration: true}
      variants:
        - when: thickness > 8*mm
          values: {catalogue_steel_fat: 56, catalogue_aluminium_fat: 22}
        - when: thickness <= 8*mm
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 20}
    "423":
      title: Circular hollow section spliced through a plate, fillet weld
      clause: IIW Table 3.2-1, detail 423
      evidence: unverified
      note: "Doubt: Printed as above and below 8 mm; exactly 8 mm takes the lower class here."
      conditions:
        - "Detail 423: Stress on the throat."
      values: {catalogue_exponent: 0, catalogue_site: root}
      variants:
        - when: thickness > 8*mm
          values: {catalogue_steel_fat: 45, catalogue_aluminium_fat: 16}
        - when: thickness <= 8*mm
          values: {catalogue_steel_fat: 40, catalogue_aluminium_fat: 14}
    "424":
      title: Rectangular hollow section spliced through a plate, single-sided butt weld
      clause: IIW Table 3.2-1, detail 424
      evidence: unverified
      note: "Doubt: Printed as above and below 8 mm; exactly 8 mm takes the lower class here."
      conditions:
        - "Detail 424: NDT confirms root penetration. Stress in the tube."
      values: {catalogue_exponent: 0.3, catalogue_full_penetration: true}
      variants:
        - when: thickness > 8*mm
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 20}
        - when: thickness <= 8*mm
          values: {catalogue_steel_fat: 45, catalogue_aluminium_fat: 18}
    "425":
      title: Rectangular hollow section spliced through a plate, fillet weld
      clause: IIW Table 3.2-1, detail 425
      evidence: unverified
      note: "Doubt: Printed as above and below 8 mm; exactly 8 mm takes the lower class here."
      conditions:
        - "Detail 425: Stress on the throat."
      values: {catalogue_exponent: 0, catalogue_site: root}
      variants:
        - when: thickness > 8*mm
          values: {catalogue_steel_fat: 40, catalogue_aluminium_fat: 16}
        - when: thickness <= 8*mm
          values: {catalogue_steel_fat: 36, catalogue_aluminium_fat: 14}
    "431":
      title: Web-to-flange weld under a concentrated force in the web plane
      clause: IIW Table 3.2-1, detail 431
      evidence: unverified
      conditions:
        - "Detail 431: No class of its own. Spread the force over 2 h + 50 mm (h from the loaded surface to the weld); add local bending from any eccentricity."
      values: {catalogue_exponent: 0.3}
