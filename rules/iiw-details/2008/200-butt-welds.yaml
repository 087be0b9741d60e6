entries:
  catalogue_details:
    "211":
      title: Transverse butt weld, ground flush, 100 % NDT
      clause: IIW Table 3.2-1, detail 211
      evidence: unverified
      note: "Doubt: The 1996 edition had 125/50."
      conditions:
        - "Detail 211: Run-on and run-off pieces used and removed; plate edges ground along the stress. Welded from both sides; ground along the stress; shown free of significant flaws."
        - "Detail 211: The offset of the plates is under 5 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_steel_fat: 112, catalogue_aluminium_fat: 45, catalogue_exponent: 0.1, catalogue_joint: shop-butt, catalogue_full_penetration: true, catalogue_improved: true}
    "212":
      title: Transverse butt weld, shop-made in flat position, low cap, NDT
      clause: IIW Table 3.2-1, detail 212
      evidence: unverified
      note: "Doubt: EN 1993-1-9 relates the cap height to the weld width, IIW (as recalled) to the thickness."
      conditions:
        - "Detail 212: Run-on and run-off pieces used and removed; plate edges ground along the stress. Welded from both sides. A higher cap falls to 213."
        - "Detail 212: The offset of the plates is under 5 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_exponent: 0.2, catalogue_joint: shop-butt, catalogue_full_penetration: true}
      variants:
        - when: catalogue_cap_height < 0.1*thickness
          values: {catalogue_steel_fat: 90, catalogue_aluminium_fat: 36}
    "213":
      title: Transverse butt weld not meeting 212, NDT
      clause: IIW Table 3.2-1, detail 213
      evidence: unverified
      conditions:
        - "Detail 213: Run-on and run-off pieces used and removed; plate edges ground along the stress. Welded from both sides."
        - "Detail 213: The offset of the plates is under 10 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_exponent: 0.2, catalogue_joint: butt, catalogue_full_penetration: true}
      variants:
        - when: catalogue_steel or toe_angle <= 50*deg
          values: {catalogue_steel_fat: 80, catalogue_aluminium_fat: 32}
        - when: not catalogue_steel and toe_angle > 50*deg
          values: {catalogue_aluminium_fat: 25}
    "214":
      title: Transverse butt weld on temporary non-fusing backing
      clause: IIW Table 3.2-1, detail 214
      evidence: unverified
      conditions:
        - "Detail 214: Run-on and run-off pieces used and removed; plate edges ground along the stress. Backing removed and root inspected by eye."
        - "Detail 214: The offset of the plates is under 10 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_steel_fat: 80, catalogue_aluminium_fat: 28, catalogue_exponent: 0.2, catalogue_site: root, catalogue_joint: butt, catalogue_full_penetration: true}
    "215":
      title: Transverse butt weld on permanent backing bar
      clause: IIW Table 3.2-1, detail 215
      evidence: unverified
      note: "Doubt: The 63/22 row is recalled from drafts before 2008; later editions may print 71/25 only. Kept because it is the safe side."
      conditions:
        - "Detail 215: Run-on and run-off pieces used and removed; plate edges ground along the stress."
        - "Detail 215: The offset of the plates is under 10 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_exponent: 0.2, catalogue_site: root, catalogue_joint: butt, catalogue_full_penetration: true}
      variants:
        - when: backing_edge_distance > 10*mm
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25}
        - when: backing_edge_distance <= 10*mm
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 22}
    "216":
      title: Transverse butt weld from one side, no backing, full penetration
      clause: IIW Table 3.2-1, detail 216
      evidence: unverified
      note: "Doubt: 2016 may add a middle row (about 63) for NDT without a visual check; that case is given 36/12 here."
      conditions:
        - "Detail 216: An inspected root means suitable NDT that includes a visual check of the root."
        - "Detail 216: The offset of the plates is under 10 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_exponent: 0.2, catalogue_site: root, catalogue_joint: butt, catalogue_full_penetration: true}
      variants:
        - when: catalogue_root_inspected and catalogue_steel
          values: {catalogue_steel_fat: 71, catalogue_sourced: true}
          evidence: {level: single-source, sources: [ahola-2024]}
        - when: catalogue_root_inspected and not catalogue_steel
          values: {catalogue_aluminium_fat: 28}
        - when: not catalogue_root_inspected
          values: {catalogue_steel_fat: 36, catalogue_aluminium_fat: 12}
    "217":
      title: Transverse butt weld, partial penetration
      clause: IIW Table 3.2-1, detail 217
      evidence: unverified
      conditions:
        - "Detail 217: Stress on the throat section, cap not counted. Discouraged under fatigue; notch stress or fracture mechanics preferred."
      values: {catalogue_steel_fat: 36, catalogue_aluminium_fat: 12, catalogue_exponent: 0, catalogue_site: root}
    "221":
      title: Butt weld at a tapered change of thickness or width, ground flush, NDT
      clause: IIW Table 3.2-1, detail 221
      evidence: unverified
      conditions:
        - "Detail 221: Run-on and run-off pieces used and removed; plate edges ground along the stress. An intended offset of the centre lines goes into the stress (k_m)."
        - "Detail 221: The offset of the plates is under 5 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_exponent: 0.1, catalogue_joint: shop-butt, catalogue_full_penetration: true, catalogue_improved: true}
      variants:
        - when: 0 < taper_slope <= 1/5
          values: {catalogue_steel_fat: 112, catalogue_aluminium_fat: 45}
        - when: 1/5 < taper_slope <= 1/3
          values: {catalogue_steel_fat: 100, catalogue_aluminium_fat: 40}
        - when: 1/3 < taper_slope <= 1/2
          values: {catalogue_steel_fat: 90, catalogue_aluminium_fat: 32}
    "222":
      title: Butt weld at a tapered change, shop-made in flat position, controlled profile, NDT
      clause: IIW Table 3.2-1, detail 222
      evidence: unverified
      note: "Doubt: The 1:2 row is recalled as printed 72; the class 71 is entered."
      conditions:
        - "Detail 222: Run-on and run-off pieces used and removed; plate edges ground along the stress. An intended offset of the centre lines goes into the stress (k_m)."
        - "Detail 222: The offset of the plates is under 5 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_exponent: 0.2, catalogue_joint: shop-butt, catalogue_full_penetration: true}
      variants:
        - when: 0 < taper_slope <= 1/5
          values: {catalogue_steel_fat: 90, catalogue_aluminium_fat: 32}
        - when: 1/5 < taper_slope <= 1/3
          values: {catalogue_steel_fat: 80, catalogue_aluminium_fat: 28}
        - when: 1/3 < taper_slope <= 1/2
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 25}
    "223":
      title: Butt weld at a tapered change, other, NDT
      clause: IIW Table 3.2-1, detail 223
      evidence: unverified
      conditions:
        - "Detail 223: Run-on and run-off pieces used and removed; plate edges ground along the stress. An intended offset of the centre lines goes into the stress (k_m)."
        - "Detail 223: The offset of the plates is under 10 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_exponent: 0.2, catalogue_joint: butt, catalogue_full_penetration: true}
      variants:
        - when: 0 < taper_slope <= 1/5
          values: {catalogue_steel_fat: 80, catalogue_aluminium_fat: 25}
        - when: 1/5 < taper_slope <= 1/3
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 22}
        - when: 1/3 < taper_slope <= 1/2
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 20}
    "224":
      title: Butt weld between unequal thicknesses, no taper, centres aligned
      clause: IIW Table 3.2-1, detail 224
      evidence: unverified
      conditions:
        - "Detail 224: If the weld profile itself forms a gentle taper, see 222."
        - "Detail 224: The offset of the plates is under 10 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 22, catalogue_exponent: 0.2, catalogue_joint: butt, catalogue_full_penetration: true}
    "225":
      title: Three-plate butt connection
      clause: IIW Table 3.2-1, detail 225
      evidence: unverified
      conditions:
        - "Detail 225: Crack expected from the root."
        - "Detail 225: The offset of the plates is under 10 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 22, catalogue_exponent: 0.2, catalogue_site: root, catalogue_joint: butt, catalogue_full_penetration: true}
    "226":
      title: Flange splice of a built-up section, welded before assembly, ground flush, radius transition, NDT
      clause: IIW Table 3.2-1, detail 226
      evidence: unverified
      conditions:
        - "Detail 226: Run-on and run-off pieces used and removed; plate edges ground along the stress. Ground along the stress."
      values: {catalogue_steel_fat: 100, catalogue_aluminium_fat: 40, catalogue_exponent: 0.1, catalogue_full_penetration: true, catalogue_improved: true}
    "231":
      title: Butt splice in a rolled section or bar (not flats), ground flush, NDT
      clause: IIW Table 3.2-1, detail 231
      evidence: unverified
      conditions:
        - "Detail 231: Run-on and run-off pieces used and removed; plate edges ground along the stress. Ground along the stress."
      values: {catalogue_steel_fat: 80, catalogue_aluminium_fat: 28, catalogue_exponent: 0.1, catalogue_full_penetration: true, catalogue_improved: true}
    "232":
      title: Butt splice in a circular hollow section, from one side, full penetration
      clause: IIW Table 3.2-1, detail 232
      evidence: unverified
      conditions:
        - "Detail 232: Welded in flat position."
      values: {catalogue_exponent: 0.2, catalogue_site: root, catalogue_full_penetration: true}
      variants:
        - when: catalogue_root_inspected
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 28}
        - when: not catalogue_root_inspected
          values: {catalogue_steel_fat: 36, catalogue_aluminium_fat: 12}
    "233":
      title: Tube butt joint on permanent backing
      clause: IIW Table 3.2-1, detail 233
      evidence: unverified
      conditions:
        - "Detail 233: Full penetration."
      values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 28, catalogue_exponent: 0.2, catalogue_site: root, catalogue_full_penetration: true}
    "234":
      title: Butt splice in a rectangular hollow section, from one side, full penetration
      clause: IIW Table 3.2-1, detail 234
      evidence: unverified
      note: "Doubt: The split at 8 mm is recalled from 2016; 2008 may give 56/25 for every inspected wall."
      conditions:
        - "Detail 234: Welded in flat position."
      values: {catalogue_exponent: 0.2, catalogue_site: root, catalogue_full_penetration: true}
      variants:
        - when: catalogue_root_inspected and thickness >= 8*mm
          values: {catalogue_steel_fat: 56, catalogue_aluminium_fat: 25}
        - when: catalogue_root_inspected and thickness < 8*mm
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 22}
        - when: not catalogue_root_inspected and catalogue_steel
          values: {catalogue_steel_fat: 36, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: not catalogue_root_inspected and not catalogue_steel
          values: {catalogue_aluminium_fat: 12}
    "241":
      title: Butt weld at crossing flanges, radius transition, weld and radius ground, 100 % NDT
      clause: IIW Table 3.2-1, detail 241
      evidence: unverified
      conditions:
        - "Detail 241: Run-on and run-off pieces used and removed; plate edges ground along the stress. Welded from both sides. Covers the crack at the butt weld; check the continuous flange as 525 or 526."
        - "Detail 241: The offset of the plates is under 5 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_steel_fat: 100, catalogue_aluminium_fat: 40, catalogue_exponent: 0.1, catalogue_joint: shop-butt, catalogue_full_penetration: true, catalogue_improved: true}
    "242":
      title: Butt weld at crossing flanges, radius transition, shop-made in flat position, controlled profile, NDT
      clause: IIW Table 3.2-1, detail 242
      evidence: unverified
      conditions:
        - "Detail 242: Run-on and run-off pieces used and removed; plate edges ground along the stress. Welded from both sides. Covers the crack at the butt weld; check the continuous flange as 525 or 526."
        - "Detail 242: The offset of the plates is under 5 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_steel_fat: 90, catalogue_aluminium_fat: 36, catalogue_exponent: 0.2, catalogue_joint: shop-butt, catalogue_full_penetration: true}
    "243":
      title: Butt weld at crossing flanges with triangular corner plates, ground flush, NDT
      clause: IIW Table 3.2-1, detail 243
      evidence: unverified
      conditions:
        - "Detail 243: Weld ends ground; welded from both sides. Covers the crack at the butt weld; check the continuous flange as 525 or 526."
        - "Detail 243: The offset of the plates is under 10 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_steel_fat: 80, catalogue_aluminium_fat: 32, catalogue_exponent: 0.1, catalogue_joint: butt, catalogue_full_penetration: true, catalogue_improved: true}
    "244":
      title: Butt weld at crossing flanges with triangular corner plates, as welded, NDT
      clause: IIW Table 3.2-1, detail 244
      evidence: unverified
      conditions:
        - "Detail 244: Weld ends ground; welded from both sides. Covers the crack at the butt weld; check the continuous flange as 525 or 526."
        - "Detail 244: The offset of the plates is under 10 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 28, catalogue_exponent: 0.2, catalogue_joint: butt, catalogue_full_penetration: true}
    "245":
      title: Butt weld at crossing flanges, no transition
      clause: IIW Table 3.2-1, detail 245
      evidence: unverified
      conditions:
        - "Detail 245: Welded from both sides. Covers the crack at the butt weld; check the continuous flange as 525 or 526."
        - "Detail 245: The offset of the plates is under 10 % of the thickness, or is given as `geometry.misalignment`."
      values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 20, catalogue_exponent: 0.2, catalogue_joint: butt, catalogue_full_penetration: true}
