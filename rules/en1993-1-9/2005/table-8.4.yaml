# Table 8.4: welded attachments and stiffeners.
entries:
  details:
    "8.4/1":
      title: Longitudinal attachment on a plate surface
      clause: Table 8.4, detail 1
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      keywords: [attachment, stiffener]
      note: An attachment at least as thick as it is high is classified by 8.5/5 or 8.5/6.
      conditions:
        - "The stress given for 8.4/1 is: nominal stress in the carrying plate at the weld toe."
        - "Detail 8.4/1 requires: attachment thinner than it is high."
      requires: attachment_thickness < attachment_height
      values: {cracks_at: toe}
      variants:
        - {when: attachment_length <= 50*mm, values: {category: 80}}
        - {when: 50*mm < attachment_length <= 80*mm, values: {category: 71}}
        - {when: 80*mm < attachment_length <= 100*mm, values: {category: 63}}
        - {when: attachment_length > 100*mm, values: {category: 56}}

    "8.4/2":
      title: Long longitudinal attachment with sloped ends, on plate or tube
      clause: Table 8.4, detail 2
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      keywords: [attachment, stiffener]
      note: With shorter attachments or steeper ends, use detail 1.
      conditions:
        - "The stress given for 8.4/2 is: nominal stress in the carrying plate at the weld toe."
      requires: attachment_length > 100*mm and end_angle < 45*deg
      values: {category: 71, cracks_at: toe}

    "8.4/3":
      title: Longitudinal fillet-welded gusset with a radius, on plate or tube
      clause: Table 8.4, detail 3
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      keywords: [attachment]
      conditions:
        - "The stress given for 8.4/3 is: nominal stress in the carrying plate at the weld toe."
        - >-
          Detail 8.4/3 requires: radius machined or gas cut in the gusset before welding; afterwards the weld end is
          ground along the stress until no transverse toe remains; weld end made full penetration over a length
          greater than r.
      requires: radius_ground and transition_radius > 150*mm and reinforced_length > transition_radius
      values: {category: 80, cracks_at: toe}

    "8.4/4":
      title: Gusset on the edge of a plate or flange, with a radius
      clause: Table 8.4, detail 4
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      keywords: [attachment]
      note: >-
        The printed rows for 90 and 71 both include a ratio of exactly 1/3; the Circolare and semio give 90. Without a
        ground radius, use detail 5.
      assumption: >-
        The radius is compared with the length of the attachment, as in the Circolare and semio. Up to a radius of 150
        mm, confirm this against the drawing in the standard.
      conditions:
        - "The stress given for 8.4/4 is: nominal stress in the carrying plate at the weld toe."
        - >-
          Detail 8.4/4 requires: radius machined or gas cut in the gusset before welding; afterwards the weld end is
          ground along the stress until no transverse toe remains.
      requires: radius_ground
      values: {cracks_at: toe}
      variants:
        - {when: transition_radius > 150*mm, values: {category: 90}}
        - {when: attachment_length / 3 <= transition_radius <= 150*mm, values: {category: 90}, evidence: unverified}
        - when: transition_radius <= 150*mm and attachment_length / 6 <= transition_radius < attachment_length / 3
          values: {category: 71}
          evidence: unverified
        - {when: transition_radius <= 150*mm and transition_radius < attachment_length / 6, values: {category: 50}}

    "8.4/5":
      title: Gusset on the edge of a plate or flange, as welded, no radius
      clause: Table 8.4, detail 5
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      keywords: [attachment]
      conditions:
        - "The stress given for 8.4/5 is: nominal stress in the carrying plate at the weld toe."
      values: {category: 40, cracks_at: toe}

    "8.4/6":
      title: Transverse attachment on a plate
      clause: Table 8.4, detail 6
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      keywords: [attachment, stiffener]
      note: No row above a toe distance of 80 mm. Ring stiffeners take the same values.
      conditions:
        - "The stress given for 8.4/6 is: nominal stress in the carrying plate at the weld toe."
        - "Detail 8.4/6 requires: weld ends ground to take out any undercut."
      values: {cracks_at: toe}
      variants:
        - {when: toe_distance <= 50*mm, values: {category: 80}}
        - {when: 50*mm < toe_distance <= 80*mm, values: {category: 71}}

    "8.4/7":
      title: Vertical stiffener on a beam or plate girder
      clause: Table 8.4, detail 7
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      keywords: [attachment, stiffener]
      note: No row above a toe distance of 80 mm. Ring stiffeners take the same values.
      conditions:
        - >-
          The stress given for 8.4/7 is: nominal stress in the carrying plate at the weld toe; principal stress range
          where the stiffener ends in the web.
        - "Detail 8.4/7 requires: weld ends ground to take out any undercut."
      values: {cracks_at: toe}
      variants:
        - {when: toe_distance <= 50*mm, values: {category: 80}}
        - {when: 50*mm < toe_distance <= 80*mm, values: {category: 71}}

    "8.4/8":
      title: Box girder diaphragm welded to flange or web
      clause: Table 8.4, detail 8
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      keywords: [attachment, stiffener]
      note: No row above a toe distance of 80 mm. Ring stiffeners take the same values.
      conditions:
        - "The stress given for 8.4/8 is: nominal stress in the carrying plate at the weld toe."
      values: {cracks_at: toe}
      variants:
        - {when: toe_distance <= 50*mm, values: {category: 80}}
        - {when: 50*mm < toe_distance <= 80*mm, values: {category: 71}}

    "8.4/9":
      title: Plate carrying welded shear studs
      clause: Table 8.4, detail 9
      evidence: {level: corroborated, sources: [circolare, kryova, semio]}
      keywords: [attachment]
      conditions:
        - "The stress given for 8.4/9 is: nominal stress in the carrying plate at the weld toe."
        - "Beside 8.4/9, these are checked too where they occur: the stud in shear (8.5/10)."
      values: {category: 80, cracks_at: toe}
