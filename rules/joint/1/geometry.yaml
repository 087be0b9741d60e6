# Dimensions and workmanship that more than one standard reads. A pack declares those that are its own.
inputs:
  attachment_length: {field: geometry.attachment_length, title: Length of the attachment along the stress, symbol: L, unit: mm, above: 0, plausible: [1, 100000]}
  attachment_thickness: {field: geometry.attachment_thickness, title: Thickness of the attachment, symbol: t_att, unit: mm, above: 0, plausible: [0.3, 2000]}
  attachment_height: {field: geometry.attachment_height, title: Height of the attachment, symbol: h_att, unit: mm, above: 0, plausible: [0.3, 100000]}
  toe_distance:
    field: geometry.toe_distance
    title: Distance from toe to toe along the stress
    description: The attached plate's thickness plus both weld legs; for a lap or cover plate, its length.
    symbol: ℓ
    unit: mm
    above: 0
    plausible: [1, 100000]
  transition_radius: {field: geometry.transition_radius, title: Transition radius, symbol: r, unit: mm, minimum: 0}
  cover_plate_thickness: {field: geometry.cover_plate_thickness, title: Thickness of the cover plate, symbol: t_c, unit: mm, above: 0, plausible: [0.3, 2000]}
  intermediate_thickness: {field: geometry.intermediate_thickness, title: Thickness of the plate between the loaded plates, symbol: t_int, unit: mm, above: 0, plausible: [0.3, 2000]}
  misalignment: {field: geometry.misalignment, title: Offset between the centre lines of the loaded plates, symbol: e, unit: mm, minimum: 0}
  width: {field: geometry.width, title: Width of the stressed plate, symbol: b, unit: mm, above: 0, plausible: [1, 100000]}
  diameter: {field: geometry.diameter, title: "Diameter of the tube, bar or bolt", symbol: d, unit: mm, above: 0, plausible: [1, 100000]}
  taper_slope: {field: geometry.taper_slope, title: Slope of the taper, description: "0.25 is 1:4; 0 if there is none.", minimum: 0}
  toe_angle: {field: geometry.toe_angle, title: Angle between the weld flank and the plate, symbol: θ_toe, unit: °, minimum: 0, maximum: 180}
  backing_edge_distance: {field: geometry.backing_edge_distance, title: Distance from the end of the backing's welds to the plate edge, unit: mm, minimum: 0}
  toe_ground: {field: geometry.toe_ground, title: The weld toe is ground, type: flag}
  stop_start: {field: geometry.stop_start, title: The weld has stop and start positions, type: flag}
