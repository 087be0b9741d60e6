# What the details ask about a joint, beyond the dimensions of joint@1.
inputs:
  # Workmanship and inspection
  ground_flush: {field: geometry.ground_flush, title: The weld is ground flush, type: flag}
  welded_both_sides: {field: geometry.welded_both_sides, title: Welded from both sides, type: flag}
  flat_position: {field: geometry.flat_position, title: Welded in the flat position, type: flag}
  run_off_pieces_removed: {field: geometry.run_off_pieces_removed, title: Run-on and run-off pieces were used and removed, type: flag}
  ndt: {field: geometry.ndt, title: The weld is checked by non-destructive testing, type: flag}
  ndt_full_length: {field: geometry.ndt_full_length, title: The whole weld is checked by non-destructive testing, type: flag}
  penetration_checked: {field: geometry.penetration_checked, title: Non-destructive testing confirms full penetration, type: flag}
  stop_start_repaired: {field: geometry.stop_start_repaired, title: "A specialist repaired the stops and starts, and they were inspected", type: flag}
  repair_ground: {field: geometry.repair_ground, title: "A specialist ground the repair, and it was inspected", type: flag}
  backing_good_fit: {field: geometry.backing_good_fit, title: A good fit of the backing strip is assured, type: flag}
  radius_ground: {field: geometry.radius_ground, title: The radius was cut before welding and ground afterwards, type: flag}
  end_weld_ground: {field: geometry.end_weld_ground, title: The cover plate's end weld is ground flush, type: flag}

  # Welds and attachments
  convexity_ratio: {field: geometry.convexity_ratio, title: Height of the weld cap over its width, minimum: 0}
  weld_face_slope: {field: geometry.weld_face_slope, title: Slope of the weld face, description: "0.5 is 1:2.", minimum: 0}
  penetration_ratio: {field: geometry.penetration_ratio, title: Penetration over wall thickness, minimum: 0, maximum: 1}
  adjoining_thickness: {field: geometry.adjoining_thickness, title: Thickness of the thicker plate, symbol: t_2, unit: mm, above: 0, plausible: [0.3, 2000]}
  weld_gap: {field: geometry.weld_gap, title: Gap between the runs of an intermittent weld, symbol: g, unit: mm, above: 0}
  weld_run_length: {field: geometry.weld_run_length, title: Length of one run of an intermittent weld, symbol: h, unit: mm, above: 0}
  cope_hole_height: {field: geometry.cope_hole_height, title: Height of the cope hole, unit: mm, above: 0, plausible: [1, 100000]}
  weld_end_edge_distance: {field: geometry.weld_end_edge_distance, title: Distance from the weld's end to the plate edge, unit: mm, minimum: 0}
  reinforced_length: {field: geometry.reinforced_length, title: Length of the reinforced weld end, unit: mm, minimum: 0}
  end_angle: {field: geometry.end_angle, title: Angle of the attachment's or tube's end to the stress, symbol: α, unit: °, above: 0, maximum: 90}
  end_slope: {field: geometry.end_slope, title: Slope of the cover plate's ground end, description: "0.25 is 1:4.", above: 0}

  # Bolted joints
  hole_end_distance: {field: geometry.hole_end_distance, title: Distance from the hole to the end of the plate, symbol: e_1, unit: mm, above: 0}
  hole_edge_distance: {field: geometry.hole_edge_distance, title: Distance from the hole to the edge of the plate, symbol: e_2, unit: mm, above: 0}
  hole_spacing_along: {field: geometry.hole_spacing_along, title: Spacing of the holes along the load, description: Any large length if there is no neighbour., symbol: p_1, unit: mm, above: 0}
  hole_spacing_across: {field: geometry.hole_spacing_across, title: Spacing of the holes across the load, description: Any large length if there is no neighbour., symbol: p_2, unit: mm, above: 0}
  fitted_bolt: {field: geometry.fitted_bolt, title: The bolt is a fitted bolt, type: flag}
  bolt_grade: {field: geometry.bolt_grade, title: Property class of the bolt, type: choice, choices: ["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9", "12.9"]}
  thread_in_shear_plane: {field: geometry.thread_in_shear_plane, title: The shear plane passes through the thread, type: flag}
  declared_load_reversal: {option: load_reversal, title: The load on the bolted joint changes sign, type: flag}

  # Lattice joints. For circular sections, widths and depths are diameters.
  hollow_section: {field: geometry.hollow_section, title: Shape of the hollow sections, type: choice, choices: [circular, rectangular]}
  chord_width: {field: geometry.chord_width, title: Width or diameter of the chord, symbol: b_0, unit: mm, above: 0, plausible: [1, 100000]}
  chord_depth: {field: geometry.chord_depth, title: Depth or diameter of the chord, symbol: h_0, unit: mm, above: 0, plausible: [1, 100000]}
  chord_thickness: {field: geometry.chord_thickness, title: Wall of the chord, symbol: t_0, unit: mm, above: 0, plausible: [0.3, 2000]}
  brace_width: {field: geometry.brace_width, title: Width or diameter of the brace, symbol: b_i, unit: mm, above: 0, plausible: [1, 100000]}
  brace_thickness: {field: geometry.brace_thickness, title: Wall of the brace, symbol: t_i, unit: mm, above: 0, plausible: [0.3, 2000]}
  brace_angle: {field: geometry.brace_angle, title: Angle between brace and chord, symbol: θ, unit: °, above: 0, maximum: 90}
  brace_gap: {field: geometry.brace_gap, title: Gap between the braces, symbol: g, unit: mm, minimum: 0}
  brace_overlap_percent: {field: geometry.brace_overlap_percent, title: Overlap of the braces in per cent, symbol: λ_ov, minimum: 0}
  in_plane_eccentricity: {field: geometry.in_plane_eccentricity, title: Eccentricity in the plane of the truss, description: Negative towards the braces., symbol: e_ip, unit: mm}
  out_of_plane_eccentricity: {field: geometry.out_of_plane_eccentricity, title: Eccentricity out of the plane of the truss, symbol: e_op, unit: mm}

  # Orthotropic decks
  cross_girder_thickness: {field: geometry.cross_girder_thickness, title: Thickness of the cross girder's web, symbol: t_w, unit: mm, above: 0, plausible: [0.3, 2000]}
  throat_thickness: {field: geometry.throat_thickness, title: Throat of the weld, symbol: a, unit: mm, above: 0, plausible: [0.3, 2000]}
  root_gap: {field: geometry.root_gap, title: Fit-up gap at the root, unit: mm, minimum: 0}
  unfused_root: {field: geometry.unfused_root, title: Unfused part of the root face, unit: mm, minimum: 0}
  web_stress_by_en1993_2: {option: web_stress_by_en1993_2, title: "The web's stress range was found by EN 1993-2, 9.4.2.2(3)", type: flag}

  original_category: {option: original_category, title: Category of the weld before its repair, unit: MPa, above: 0, maximum: 125}

quantities:
  plates_aligned:
    title: The loaded plates are offset by at most 15 % of the plate between them
    clause: Table 8.5, details 1 to 3
    evidence: {level: corroborated, sources: [circolare, kryova, semio]}
    cases:
      - when: not given(misalignment)
        value: "True"
        label: presumed
        evidence: policy
        assumption: Workmanship is presumed to be within the tolerances of the detail, since `geometry.misalignment` is not given.
      - otherwise: misalignment == 0 or misalignment <= 0.15 * intermediate_thickness
  weathering_steel:
    title: The steel is a weathering steel
    clause: Table 8.1
    evidence: policy
    value: >-
      material_group == 'weathering-steel'
      or (given(grade) and grade_designation in ('S235J0W', 'S235J0W+N', 'S235J0W+AR', 'S235J0W+M', 'S235J2W',
      'S235J2W+N', 'S235J2W+AR', 'S235J2W+M', 'S355J0W', 'S355J0W+N', 'S355J0W+AR', 'S355J0W+M', 'S355J2W', 'S355J2W+N',
      'S355J2W+AR', 'S355J2W+M', 'S355J4W', 'S355J4W+N', 'S355J4W+AR', 'S355J4W+M', 'S355J5W', 'S355J5W+N',
      'S355J5W+AR', 'S355J5W+M', 'S355K2W', 'S355K2W+N', 'S355K2W+AR', 'S355K2W+M', 'S355J0WP', 'S355J0WP+N',
      'S355J0WP+AR', 'S355J0WP+M', 'S355J2WP', 'S355J2WP+N', 'S355J2WP+AR', 'S355J2WP+M', 'S420J0W', 'S420J0W+N',
      'S420J0W+AR', 'S420J0W+M', 'S420J2W', 'S420J2W+N', 'S420J2W+AR', 'S420J2W+M', 'S420J4W', 'S420J4W+N',
      'S420J4W+AR', 'S420J4W+M', 'S420J5W', 'S420J5W+N', 'S420J5W+AR', 'S420J5W+M', 'S420K2W', 'S420K2W+N',
      'S420K2W+AR', 'S420K2W+M', 'S460J0W', 'S460J0W+N', 'S460J0W+AR', 'S460J0W+M', 'S460J2W', 'S460J2W+N',
      'S460J2W+AR', 'S460J2W+M', 'S460J4W', 'S460J4W+N', 'S460J4W+AR', 'S460J4W+M', 'S460J5W', 'S460J5W+N',
      'S460J5W+AR', 'S460J5W+M', 'S460K2W', 'S460K2W+N', 'S460K2W+AR', 'S460K2W+M'))
  weld_gap_ratio:
    title: Gap of an intermittent weld over the length of one run
    symbol: g/h
    clause: Table 8.2, detail 8
    evidence: unverified
    value: weld_gap / weld_run_length
  stress_changes_sign:
    title: The submitted stress changes sign
    per: component
    clause: Table 8.1
    evidence: derived
    value: any(stress_max > 0) and any(stress_min < 0)
  load_reversal:
    title: The load changes sign
    per: component
    clause: Table 8.1
    evidence: policy
    value: declared_load_reversal or (known(stress_changes_sign) and stress_changes_sign)
