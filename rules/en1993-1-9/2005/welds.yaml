# A detail must describe the weld that is there, and a toe check does not answer for the root.
quantities:
  detail_suits_weld:
    title: The detail cracks where the location says
    per: component
    clause: Tables 8.1 to 8.10 and B.1
    evidence: policy
    cases:
      - when: not welded
        value: cracks_at == 'base'
        label: no weld
      - when: cracks_at != 'base'
        value: cracks_at == 'root' or not given(crack_site) or crack_site != 'root'
        label: a welded detail covers its toe, but not always its root
      - when: not direct_stress and given(penetration) and penetration == 'full'
        value: "True"
        label: shear through a full-penetration weld
      - when: not direct_stress
        value: crack_site in ('base', 'toe')
        label: shear in the parent metal
      - otherwise: crack_site == 'base'
        label: parent metal beside a weld
  root_check_owed:
    title: The weld's root needs a check of its own
    per: component
    clause: Tables 8.5 and B.1
    evidence: {level: corroborated, sources: [kryova, semio]}
    cases:
      - when: root_check == 'if load-carrying'
        value: not given(load_carrying) or load_carrying
      - when: root_check == 'weld shear'
        value: not (shear.loaded and given(shear.detail) and shear.detail in ('8.5/8', '8.5/9'))
        evidence: policy
      - otherwise: root_check == 'always'

checks:
  weld_fit:
    title: The detail suits the weld
    per: component
    clause: Tables 8.1 to 8.10 and B.1
    evidence: policy
    applies: given(detail)
    require: detail_suits_weld
    otherwise: undetermined
    reason: >-
      Detail {detail} has the crack site "{cracks_at}", which does not agree with the location's `weld` and
      `weld.crack_site`. Choose another detail, or correct them.
  penetration_fit:
    title: The weld is fully penetrated, as the detail presumes
    per: component
    clause: Tables 8.3, 8.6, 8.8, 8.10 and B.1
    evidence: policy
    applies: given(detail) and given(penetration) and full_penetration
    require: penetration == 'full'
    otherwise: undetermined
    reason: Detail {detail} is a full-penetration weld, and weld.penetration is {penetration}. Choose another detail.
  root:
    title: The weld's root is checked too
    per: component
    clause: Tables 8.5 and B.1
    evidence: {level: corroborated, sources: [kryova, semio]}
    applies: given(detail) and root_check_owed
    require: given(root_location) or (given(penetration) and penetration == 'full')
    otherwise: undetermined
    reason: >-
      Detail {detail} covers the toe alone, and the root often governs. Add a location for the root (8.5/3, and 8.5/8 for
      shear) and name it in weld.root_location, or state weld.penetration as full if it is. For a lap joint or a slotted
      tube, the throat's shear may instead be this location's `shear`, with detail 8.5/8 or 8.5/9.
  load_path_fit:
    title: The weld carries no load, as the detail presumes
    per: component
    clause: Tables 8.6 and B.1
    evidence: policy
    applies: given(detail) and detail in ('8.6/5', 'B.1/4') and given(load_carrying)
    require: not load_carrying
    otherwise: undetermined
    reason: Detail {detail} is a weld that carries no load, but weld.load_carrying is true. Choose another, such as 8.5/1 or B.1/7.
  toe_distance_fit:
    title: The distance from toe to toe includes the welds
    per: component
    clause: Tables 8.4 and 8.5
    evidence: policy
    applies: >-
      given(detail) and given(toe_distance)
      and ((detail in ('8.4/6', '8.4/7', '8.4/8') and given(attachment_thickness))
      or (detail in ('8.5/1', '8.5/2') and given(intermediate_thickness)))
    require: toe_distance > (intermediate_thickness if detail in ('8.5/1', '8.5/2') else attachment_thickness)
    otherwise: undetermined
    reason: geometry.toe_distance is {toe_distance}, no more than the thickness of the plate between the toes. Add both weld legs to it.
  hot_spot_site:
    title: Hot-spot stress is not used for a root
    per: component
    clause: Annex B
    evidence: {level: corroborated, sources: [kryova, semio]}
    applies: approach == 'hot-spot' and component == 'normal' and given(declared_fat) and given(crack_site)
    require: crack_site != 'root'
    otherwise: undetermined
    reason: The hot-spot categories do not cover a root. Give the nominal stress on the throat, with detail 8.5/3.

notes:
  root_checked_elsewhere:
    kind: condition
    when: given(root_location)
    clause: "5(6)"
    evidence: policy
    text: The location {root_location} is the root of this same weld, with the stresses on its throat and the category of a root.
  above_welded_categories:
    kind: condition
    per: component
    when: given(crack_site) and crack_site != 'base' and declared_fat > 125*MPa
    clause: Tables 8.2 to 8.10
    evidence: policy
    text: The declared category {declared_fat} is justified for a weld's {crack_site}, although no welded detail is above 125.
  root_of_declared_category:
    kind: condition
    per: component
    when: >-
      given(declared_fat) and penetration != 'full' and not given(root_location)
      and (not given(crack_site) or crack_site != 'root') and (not given(load_carrying) or load_carrying)
    clause: "5(6)"
    evidence: {level: corroborated, sources: [circolare, kryova, semio]}
    text: If the weld carries load, its root is checked elsewhere, with the stresses on the throat.
  root_of_loaded_attachment:
    kind: condition
    per: component
    when: cracks_at == 'toe' and root_check == 'never' and load_carrying and penetration != 'full' and not given(root_location)
    clause: "5(6)"
    evidence: {level: corroborated, sources: [circolare, kryova, semio]}
    text: The weld carries load, and detail {detail} covers its toe alone. Its root is checked elsewhere.
