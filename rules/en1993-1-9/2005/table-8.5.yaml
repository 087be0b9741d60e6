# Table 8.5: load-carrying welded joints.
entries:
  details:
    "8.5/1":
      title: Cruciform or tee joint, toe crack (full or partial penetration)
      clause: Table 8.5, detail 1
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: >-
        The printed table leaves a length of exactly 50 mm uncovered; the lower neighbour, 71, is taken. Above 120 mm
        on plates up to 20 mm, Kryova and semio give 56; the Circolare transcription has 50.
      conditions:
        - "The stress given for 8.5/1 is: nominal stress in the loaded plate."
        - >-
          Detail 8.5/1 requires: inspected; flaws and misalignment within EN 1090 tolerances; misalignment of the
          loaded plates at most 15 % of the intermediate plate's thickness.
      requires: plates_aligned
      values: {cracks_at: toe, root_check: always}
      variants:
        - {when: toe_distance < 50*mm, values: {category: 80}}
        - when: toe_distance == 50*mm
          values: {category: 71}
          evidence: policy
          assumption: Exactly 50 mm lies in a gap of the printed table; the lower category is taken.
        - {when: 50*mm < toe_distance <= 80*mm, values: {category: 71}}
        - {when: 80*mm < toe_distance <= 100*mm, values: {category: 63}}
        - {when: 100*mm < toe_distance <= 120*mm, values: {category: 56}}
        - {when: toe_distance > 120*mm and thickness <= 20*mm, values: {category: 56}}
        - {when: 120*mm < toe_distance <= 200*mm and thickness > 20*mm, values: {category: 50}}
        - {when: toe_distance > 200*mm and 20*mm < thickness <= 30*mm, values: {category: 50}}
        - {when: 200*mm < toe_distance <= 300*mm and thickness > 30*mm, values: {category: 45}}
        - {when: toe_distance > 300*mm and 30*mm < thickness <= 50*mm, values: {category: 45}}
        - {when: toe_distance > 300*mm and thickness > 50*mm, values: {category: 40}}

    "8.5/2":
      title: Toe crack at the edge of an attachment on a flexible panel
      clause: Table 8.5, detail 2
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: The printed table leaves a length of exactly 50 mm uncovered; the lower neighbour, 71, is taken.
      conditions:
        - "The stress given for 8.5/2 is: modified nominal stress, including the peak at the weld ends."
        - >-
          Detail 8.5/2 requires: misalignment of the loaded plates at most 15 % of the intermediate plate's thickness.
      requires: plates_aligned
      values: {cracks_at: toe, root_check: always}
      variants:
        - {when: toe_distance < 50*mm, values: {category: 80}}
        - when: toe_distance == 50*mm
          values: {category: 71}
          evidence: policy
          assumption: Exactly 50 mm lies in a gap of the printed table; the lower category is taken.
        - {when: 50*mm < toe_distance <= 80*mm, values: {category: 71}}
        - {when: 80*mm < toe_distance <= 100*mm, values: {category: 63}}
        - {when: 100*mm < toe_distance <= 120*mm, values: {category: 56}}
        - {when: toe_distance > 120*mm and thickness <= 20*mm, values: {category: 56}}
        - {when: 120*mm < toe_distance <= 200*mm and thickness > 20*mm, values: {category: 50}}
        - {when: toe_distance > 200*mm and 20*mm < thickness <= 30*mm, values: {category: 50}}
        - {when: 200*mm < toe_distance <= 300*mm and thickness > 30*mm, values: {category: 45}}
        - {when: toe_distance > 300*mm and 30*mm < thickness <= 50*mm, values: {category: 45}}
        - {when: toe_distance > 300*mm and thickness > 50*mm, values: {category: 40}}

    "8.5/3":
      title: Root crack in a fillet-welded or partial-penetration tee or cruciform joint
      clause: Table 8.5, detail 3
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.5/3 is: σ_wf on the weld throat."
        - >-
          Detail 8.5/3 requires: misalignment of the loaded plates at most 15 % of the intermediate plate's thickness.
        - >-
          Beside 8.5/3, these are checked too where they occur: τ_wf on the throat (category 80, slope 5, 8.5/8); toe
          crack in the plate (8.5/1).
      requires: plates_aligned
      values: {category: 36, starred: true, cracks_at: root}

    "8.5/4":
      title: Fillet-welded lap joint, main plate
      clause: Table 8.5, detail 4
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: >-
        The printed table leaves a length of exactly 50 mm uncovered; the lower neighbour, 71, is taken. Exactly 10 mm
        from the edge is not classified: Kryova and the Circolare need more, and only semio accepts it.
      conditions:
        - "The stress given for 8.5/4 is: main plate, on the width reached by spreading the load at 1:2."
        - "Detail 8.5/4 requires: welds stop more than 10 mm from the plate edge."
        - "Beside 8.5/4, these are checked too where they occur: weld shear (8.5/8)."
      requires: weld_end_edge_distance > 10*mm
      values: {cracks_at: toe, root_check: weld shear}
      variants:
        - {when: toe_distance < 50*mm, values: {category: 80}}
        - when: toe_distance == 50*mm
          values: {category: 71}
          evidence: policy
          assumption: Exactly 50 mm lies in a gap of the printed table; the lower category is taken.
        - {when: 50*mm < toe_distance <= 80*mm, values: {category: 71}}
        - {when: 80*mm < toe_distance <= 100*mm, values: {category: 63}}
        - {when: 100*mm < toe_distance <= 120*mm, values: {category: 56}}
        - {when: toe_distance > 120*mm and thickness <= 20*mm, values: {category: 56}}
        - {when: 120*mm < toe_distance <= 200*mm and thickness > 20*mm, values: {category: 50}}
        - {when: toe_distance > 200*mm and 20*mm < thickness <= 30*mm, values: {category: 50}}
        - {when: 200*mm < toe_distance <= 300*mm and thickness > 30*mm, values: {category: 45}}
        - {when: toe_distance > 300*mm and 30*mm < thickness <= 50*mm, values: {category: 45}}
        - {when: toe_distance > 300*mm and thickness > 50*mm, values: {category: 40}}

    "8.5/5":
      title: Fillet-welded lap joint, lapping plates
      clause: Table 8.5, detail 5
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: >-
        Exactly 10 mm from the edge is not classified: Kryova and the Circolare need more, and only semio accepts it.
      conditions:
        - "The stress given for 8.5/5 is: nominal stress in the lapping plates."
        - "Detail 8.5/5 requires: welds stop more than 10 mm from the plate edge."
        - "Beside 8.5/5, these are checked too where they occur: weld shear (8.5/8)."
      requires: weld_end_edge_distance > 10*mm
      values: {category: 45, starred: true, cracks_at: toe, root_check: weld shear}

    "8.5/6":
      title: End of a welded cover plate (single or stacked), with or without an end weld
      clause: Table 8.5, detail 6
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: >-
        The toe distance is the length of the cover plate, and the thickness that of the flange. Equal thicknesses
        take the lower category. A plate shorter than 300 mm is classified as detail 1, which is the reading of semio
        alone.
      conditions:
        - "The stress given for 8.5/6 is: nominal stress in the flange at the cover plate end."
        - >-
          Detail 8.5/6 requires: a cover plate wider than the flange needs a transverse end weld, ground free of
          undercut.
      values: {cracks_at: toe}
      variants:
        - when: toe_distance >= 300*mm and cover_plate_thickness < thickness and thickness <= 20*mm
          values: {category: 56, starred: true}
        - when: toe_distance >= 300*mm and cover_plate_thickness < thickness and 20*mm < thickness <= 30*mm
          values: {category: 50}
        - when: toe_distance >= 300*mm and cover_plate_thickness < thickness and 30*mm < thickness <= 50*mm
          values: {category: 45}
        - {when: toe_distance >= 300*mm and cover_plate_thickness < thickness and thickness > 50*mm, values: {category: 40}}
        - when: toe_distance >= 300*mm and cover_plate_thickness >= thickness and thickness <= 20*mm
          values: {category: 50}
        - when: toe_distance >= 300*mm and cover_plate_thickness >= thickness and 20*mm < thickness <= 30*mm
          values: {category: 45}
        - when: toe_distance >= 300*mm and cover_plate_thickness >= thickness and 30*mm < thickness <= 50*mm
          values: {category: 40}
        - when: toe_distance >= 300*mm and cover_plate_thickness >= thickness and thickness > 50*mm
          values: {category: 36}
        - when: toe_distance < 50*mm
          values: {category: 80}
          evidence: {level: single-source, sources: [semio]}
        - when: toe_distance == 50*mm
          values: {category: 71}
          evidence: policy
          assumption: Exactly 50 mm lies in a gap of the printed table; the lower category is taken.
        - when: 50*mm < toe_distance <= 80*mm
          values: {category: 71}
          evidence: {level: single-source, sources: [semio]}
        - when: 80*mm < toe_distance <= 100*mm
          values: {category: 63}
          evidence: {level: single-source, sources: [semio]}
        - when: 100*mm < toe_distance <= 120*mm
          values: {category: 56}
          evidence: {level: single-source, sources: [semio]}
        - when: 120*mm < toe_distance < 300*mm and thickness <= 20*mm
          values: {category: 56}
          evidence: {level: single-source, sources: [semio]}
        - when: 120*mm < toe_distance <= 200*mm and thickness > 20*mm
          values: {category: 50}
          evidence: {level: single-source, sources: [semio]}
        - when: 200*mm < toe_distance < 300*mm and 20*mm < thickness <= 30*mm
          values: {category: 50}
          evidence: {level: single-source, sources: [semio]}
        - when: 200*mm < toe_distance < 300*mm and thickness > 30*mm
          values: {category: 45}
          evidence: {level: single-source, sources: [semio]}

    "8.5/7":
      title: Cover plate end with a reinforced, ground transverse weld
      clause: Table 8.5, detail 7
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: A slope of exactly 1:4 fails in Kryova and semio and passes in the Circolare.
      conditions:
        - "The stress given for 8.5/7 is: nominal stress in the flange at the cover plate end."
        - >-
          Detail 8.5/7 requires: end weld ground flush; reinforced weld at least 5 t_c long; above t_c = 20 mm the
          plate end is also ground to a slope under 1:4.
      requires: >-
        end_weld_ground
        and reinforced_length >= 5 * cover_plate_thickness
        and (cover_plate_thickness <= 20*mm or end_slope < 0.25)
      values: {category: 56, cracks_at: toe}

    "8.5/8":
      title: Continuous fillet weld carrying shear flow
      clause: Table 8.5, detail 8
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      conditions:
        - "The stress given for 8.5/8 is: τ_wf on the weld throat."
      values: {category: 80, cracks_at: root, detail_curve: shear}

    "8.5/9":
      title: Fillet-welded lap joint, shear in the weld
      clause: Table 8.5, detail 9
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      note: >-
        Exactly 10 mm from the edge is not classified: Kryova and the Circolare need more, and only semio accepts it.
      conditions:
        - "The stress given for 8.5/9 is: τ_wf on the throat area of the whole weld length."
        - "Detail 8.5/9 requires: welds stop more than 10 mm from the plate edge."
      requires: weld_end_edge_distance > 10*mm
      values: {category: 80, cracks_at: root, detail_curve: shear}

    "8.5/10":
      title: Welded headed stud in shear (composite construction)
      clause: Table 8.5, detail 10
      evidence: {level: corroborated, sources: [circolare, kryova]}
      note: One slope of 8, with no fatigue limit and no cut-off.
      conditions:
        - "The stress given for 8.5/10 is: nominal cross-section of the stud shank."
      values: {category: 90, cracks_at: toe, detail_curve: stud}

    "8.5/11":
      title: Tube socket (ring flange) joint, butt weld with 80 % penetration
      clause: Table 8.5, detail 11
      evidence: {level: corroborated, sources: [kryova, semio]}
      conditions:
        - "The stress given for 8.5/11 is: nominal stress in the tube."
        - "Detail 8.5/11 requires: weld toe ground."
      requires: penetration_ratio >= 0.8 and toe_ground
      values: {category: 71, cracks_at: toe}

    "8.5/12":
      title: Tube socket (ring flange) joint, fillet welds
      clause: Table 8.5, detail 12
      evidence: {level: corroborated, sources: [kryova, semio]}
      conditions:
        - "The stress given for 8.5/12 is: nominal stress in the tube."
      values: {category: 40, cracks_at: toe}
