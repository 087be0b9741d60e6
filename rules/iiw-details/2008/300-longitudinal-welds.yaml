entries:
  catalogue_details:
    "311":
      title: Automatic longitudinal seam of a hollow section
      clause: IIW Table 3.2-1, detail 311
      evidence: unverified
      conditions:
        - "Detail 311: Stress along the seam."
      values: {catalogue_exponent: 0.1, catalogue_site: root}
      variants:
        - when: not stop_start
          values: {catalogue_steel_fat: 125, catalogue_aluminium_fat: 50}
        - when: stop_start
          values: {catalogue_steel_fat: 90, catalogue_aluminium_fat: 36}
    "312":
      title: Longitudinal butt weld, both faces ground flush along the load, 100 % NDT
      clause: IIW Table 3.2-1, detail 312
      evidence: unverified
      conditions:
        - "Detail 312: Shown free of significant flaws."
      values: {catalogue_steel_fat: 125, catalogue_aluminium_fat: 50, catalogue_exponent: 0.1, catalogue_site: root, catalogue_full_penetration: true, catalogue_improved: true}
    "313":
      title: Longitudinal butt weld, as welded, NDT
      clause: IIW Table 3.2-1, detail 313
      evidence: unverified
      note: "Doubt: 125/50 is also recalled for the first row (older editions); the lower pair is entered."
      conditions:
        - "Detail 313: Stress along the weld."
      values: {catalogue_exponent: 0.1, catalogue_site: root, catalogue_full_penetration: true}
      variants:
        - when: not stop_start
          values: {catalogue_steel_fat: 112, catalogue_aluminium_fat: 45}
        - when: stop_start
          values: {catalogue_steel_fat: 90, catalogue_aluminium_fat: 36}
    "321":
      title: Continuous automatic longitudinal K-butt weld, full penetration, no stop/start, NDT
      clause: IIW Table 3.2-1, detail 321
      evidence: unverified
      note: "Doubt: A later edition may give 112/45."
      conditions:
        - "Detail 321: Stress range in the flange. A stop/start is allowed only if repaired by a specialist and inspected; otherwise use 323."
      values: {catalogue_steel_fat: 125, catalogue_aluminium_fat: 50, catalogue_exponent: 0.1, catalogue_site: root, catalogue_full_penetration: true}
    "322":
      title: Continuous automatic longitudinal fillet welds on both sides, no stop/start
      clause: IIW Table 3.2-1, detail 322
      evidence: unverified
      note: "Doubt: 112/45 is also recalled; the lower pair is entered."
      conditions:
        - "Detail 322: Stress range in the flange. A stop/start is allowed only if repaired by a specialist and inspected; otherwise use 323."
      values: {catalogue_steel_fat: 100, catalogue_aluminium_fat: 40, catalogue_exponent: 0.1, catalogue_site: root}
    "323":
      title: Continuous manual longitudinal fillet or butt weld
      clause: IIW Table 3.2-1, detail 323
      evidence: unverified
      conditions:
        - "Detail 323: Stress range in the flange."
      values: {catalogue_exponent: 0.1, catalogue_site: root}
      variants:
        - when: catalogue_steel
          values: {catalogue_steel_fat: 90, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: not catalogue_steel
          values: {catalogue_aluminium_fat: 36}
    "324":
      title: Intermittent longitudinal fillet weld
      clause: IIW Table 3.2-1, detail 324
      evidence: unverified
      note: "Doubt: Band edges are printed as ranges; upper-inclusive follows from the last row being 'greater than'. A formula max(36, 80*(1 - ratio)) is recalled beside the table and can give less than the band."
      conditions:
        - "Detail 324: Normal stress range in the flange; the ratio uses the web shear range at the weld ends."
      values: {catalogue_exponent: 0.1}
      variants:
        - when: catalogue_shear_ratio == 0 and catalogue_steel
          values: {catalogue_steel_fat: 80, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: catalogue_shear_ratio == 0 and not catalogue_steel
          values: {catalogue_aluminium_fat: 32}
        - when: 0 < catalogue_shear_ratio <= 0.2
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 28}
        - when: 0.2 < catalogue_shear_ratio <= 0.3
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 25}
        - when: 0.3 < catalogue_shear_ratio <= 0.4
          values: {catalogue_steel_fat: 56, catalogue_aluminium_fat: 22}
        - when: 0.4 < catalogue_shear_ratio <= 0.5
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 20}
        - when: 0.5 < catalogue_shear_ratio <= 0.6
          values: {catalogue_steel_fat: 45, catalogue_aluminium_fat: 18}
        - when: 0.6 < catalogue_shear_ratio <= 0.7
          values: {catalogue_steel_fat: 40, catalogue_aluminium_fat: 16}
        - when: catalogue_shear_ratio > 0.7 and catalogue_steel
          values: {catalogue_steel_fat: 36, catalogue_sourced: true}
          evidence: {level: single-source, sources: [camper-trailer]}
        - when: catalogue_shear_ratio > 0.7 and not catalogue_steel
          values: {catalogue_aluminium_fat: 14}
    "325":
      title: Longitudinal weld with cope holes
      clause: IIW Table 3.2-1, detail 325
      evidence: unverified
      note: "Doubt: The upper edge of each band belongs to it. A formula max(36, 71*(1 - ratio)) is recalled beside the table and can give less than the band."
      conditions:
        - "Detail 325: Normal stress range in the flange; the ratio uses the web shear range at the weld ends."
      requires: catalogue_cope_ratio <= 0.4
      values: {catalogue_exponent: 0.1}
      variants:
        - when: catalogue_shear_ratio == 0
          values: {catalogue_steel_fat: 71, catalogue_aluminium_fat: 28}
        - when: 0 < catalogue_shear_ratio <= 0.2
          values: {catalogue_steel_fat: 63, catalogue_aluminium_fat: 25}
        - when: 0.2 < catalogue_shear_ratio <= 0.3
          values: {catalogue_steel_fat: 56, catalogue_aluminium_fat: 22}
        - when: 0.3 < catalogue_shear_ratio <= 0.4
          values: {catalogue_steel_fat: 50, catalogue_aluminium_fat: 20}
        - when: 0.4 < catalogue_shear_ratio <= 0.5
          values: {catalogue_steel_fat: 45, catalogue_aluminium_fat: 18}
        - when: 0.5 < catalogue_shear_ratio <= 0.6
          values: {catalogue_steel_fat: 40, catalogue_aluminium_fat: 16}
        - when: catalogue_shear_ratio > 0.6
          values: {catalogue_steel_fat: 36, catalogue_aluminium_fat: 14}
    "331":
      title: Stiffened knuckle of a flange
      clause: IIW Table 3.2-1, detail 331
      evidence: unverified
      conditions:
        - "Detail 331: No class of its own. Stiffener stress = flange stress * A_flange / sum(A_stiffener) * 2 sin(alpha); throat stress likewise with sum(A_throat)."
      values: {catalogue_exponent: 0.3}
    "332":
      title: Unstiffened curved flange welded to a web
      clause: IIW Table 3.2-1, detail 332
      evidence: unverified
      conditions:
        - "Detail 332: No class of its own. Web stress = F_flange / (r * t); throat stress = F_flange / (r * sum(a))."
      values: {catalogue_exponent: 0.3}
