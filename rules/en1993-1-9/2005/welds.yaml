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
        value: not given(crack_site) or crack_site == cracks_at
        label: welded detail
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
      shear) and name it in weld.root_location, or state weld.penetration as full if it is.

notes:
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
