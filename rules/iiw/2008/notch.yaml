inputs:
  reference_radius:
    option: notch.radius
    title: Reference radius of the modelled notch
    description: 1 mm for plates from 5 mm; 0.05 mm for thinner sheet.
    symbol: r_ref
    unit: mm
    above: 0
  notch_stress_kind: {option: notch.stress, title: Notch stress read from the model, type: choice, choices: [principal, von-mises]}
  notch_factor:
    option: notch_factor
    per: component
    title: Notch stress over hot-spot stress
    symbol: K_w
    above: 0
    plausible: [0.5, 50]

tables:
  notch_classes:
    title: Classes for effective notch stress
    clause: "3.4"
    evidence: unverified
    keys: [reference_radius, notch_stress_kind, catalogue_steel]
    no_row: The notch classes are for a reference radius of 1 mm or 0.05 mm.
    conditions:
      - The toe or root is modelled with the reference radius, a flank angle of 45° (30° for a butt weld), and elements up to a quarter of the radius (a sixth if linear).
    columns:
      notch_normal_fat: {title: Class for notch stress, symbol: FAT_notch, unit: MPa}
    rows:
      # radius, stress, steel (else aluminium), class
      - {cells: [1, principal, true, 225], evidence: {level: corroborated, sources: [ansys-weld-fatigue, energetic-approach]}}
      - {cells: [1, von-mises, true, 200], evidence: {level: single-source, sources: [pizeta-2019]}}
      - {cells: [1, principal, false, 71], evidence: {level: corroborated, sources: [ansys-weld-fatigue, energetic-approach]}}
      - [1, von-mises, false, 63]
      - {cells: [0.05, principal, true, 630], evidence: {level: single-source, sources: [ansys-weld-fatigue]}}
      - [0.05, von-mises, true, 560]
      - {cells: [0.05, principal, false, 180], evidence: {level: single-source, sources: [ansys-weld-fatigue]}}
      - [0.05, von-mises, false, 160]

quantities:
  notch_fat:
    title: Class for this component of notch stress
    symbol: FAT_notch
    unit: MPa
    clause: "3.4"
    evidence: derived
    per: component
    cases:
      - when: component == 'normal'
        value: notch_normal_fat
      - when: shear_stress and reference_radius == 1*mm
        value: 160*MPa if catalogue_steel else 63*MPa
        evidence: unverified
      - undetermined: There is no notch class for stress along the weld, nor for shear with the 0.05 mm radius. Give a nominal `detail` for the {component} stress.
        evidence: unverified
  notch_at_toe:
    title: Normal notch stress at a weld toe
    clause: "3.4"
    evidence: derived
    per: component
    value: approach == 'notch' and component == 'normal' and crack_site == 'toe'
  mild_notch_factor:
    title: Raises a mild notch to 1.6 times the hot-spot stress
    symbol: k_w
    clause: "3.4"
    evidence: {level: single-source, sources: [fustar-2023]}
    per: component
    safer: higher
    value: max(1, 1.6 / notch_factor)

checks:
  notch.crack_site:
    title: Notch stress is used at a toe or root
    clause: "2.2.4"
    evidence: unverified
    applies: approach == 'notch'
    require: welded and crack_site in ('toe', 'root')
    otherwise: undetermined
    reason: Effective notch stress assesses the toe or the root of a weld, not parent metal.
  notch.radius:
    title: The reference radius suits the thickness
    clause: "2.2.4"
    evidence: {level: corroborated, sources: [energetic-approach, fustar-2023]}
    applies: approach == 'notch'
    require: reference_radius == (1*mm if thickness >= 5*mm else 0.05*mm)
    otherwise: undetermined
    reason: The reference radius is 1 mm from a thickness of 5 mm, and 0.05 mm below. Here it is {reference_radius} at {thickness}.

notes:
  thin_sheet_radius:
    kind: assumption
    when: approach == 'notch' and reference_radius == 0.05*mm
    clause: "3.4"
    evidence: unverified
    text: The 0.05 mm radius comes from the companion guideline IIW-2006-09, not from the recommendations of 2008.
