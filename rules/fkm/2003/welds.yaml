inputs:
  declared_fat:
    option: fat
    per: component
    title: Weld class, as declared
    description: The stress range at 2·10⁶ cycles, for the kind of stress given.
    symbol: FAT_decl
    unit: MPa
    above: 0
    maximum: 225
  declared_thickness_exponent: {option: thickness_exponent, per: component, title: "Thickness exponent, as declared", symbol: n_decl, minimum: 0.1, maximum: 0.5}
  joint_type:
    option: joint_type
    title: Kind of joint, for the thickness exponent
    description: >-
      `transverse-fillet` is a cruciform joint, a T-joint, a transverse attachment or the end of a longitudinal stiffener.
      `longitudinal` is a weld or attachment along the stress.
    type: choice
    choices: [transverse-fillet, transverse-fillet-ground, transverse-butt, butt-ground-flush, longitudinal]
  declared_transverse:
    option: transverse
    per: component
    title: The stress acts across the weld
    description: Only for principal stresses, which count as acting across the weld unless this is false.
    type: flag
  residual_stress:
    option: residual_stress
    title: Residual stress in the weld
    clause: "4.4.2"
    evidence: policy
    description: "`high` without precautions, `moderate` with precautions, `low` after stress relief."
    type: choice
    choices: [high, moderate, low]
    default: high

tables:
  thickness_exponents:
    title: Thickness exponent by kind of joint
    clause: "4.3.2.2"
    evidence: {level: single-source, sources: [pizeta-2019]}
    keys: [joint_type]
    columns:
      joint_thickness_exponent: {title: Thickness exponent of the joint, symbol: n_joint}
    rows:
      - [transverse-fillet, 0.3]
      - [[transverse-fillet-ground, transverse-butt], 0.2]
      - [[butt-ground-flush, longitudinal], 0.1]

  weld_reference:
    title: Fatigue limit of a weld and the class that it stands for
    per: component
    clause: "4.2.1, 4.3.1"
    evidence: unverified
    keys: [material_family, stress_kind]
    no_row: The guideline covers welds in steel and aluminium.
    columns:
      weld_fatigue_limit: {title: Fatigue limit of a weld, symbol: "σ_W,weld", unit: MPa}
      reference_class: {title: Class of the effective notch stress, symbol: FAT_0, unit: MPa}
    rows:
      - {cells: [steel, normal, 92, 225], evidence: {level: single-source, sources: [pizeta-2019]}}
      - [steel, shear, 37, 145]
      - [aluminium, normal, 33, 81]
      - [aluminium, shear, 13, 52]

  highest_classes:
    title: Class of the parent metal, which no weld exceeds
    per: component
    clause: "5.4"
    evidence: policy
    keys: [material_family, stress_kind]
    no_row: The guideline covers welds in steel and aluminium.
    columns:
      parent_class: {title: Class of the parent metal, symbol: FAT_parent, unit: MPa}
    rows:
      - [steel, normal, 160]
      - [steel, shear, 100]
      - [aluminium, normal, 80]
      - [aluminium, shear, 36]

  residual_stress_factors:
    title: Residual stress factor and mean stress sensitivity of a weld
    per: component
    clause: "Table 4.4.1"
    evidence: {level: single-source, sources: [pizeta-2019]}
    keys: [stress_kind, residual_stress]
    columns:
      weld_residual_stress_factor: {title: Residual stress factor of the weld, symbol: "K_E,weld"}
      weld_mean_stress_sensitivity: {title: Mean stress sensitivity of the weld, symbol: M_weld}
    rows:
      - [normal, high, 1.00, 0]
      - [normal, moderate, 1.26, 0.15]
      - [normal, low, 1.54, 0.30]
      - {cells: [shear, high, 1.00, 0], evidence: unverified}
      - {cells: [shear, moderate, 1.15, 0.09], evidence: {level: single-source, sources: [fkm-2020]}}
      - {cells: [shear, low, 1.30, 0.17], evidence: {level: single-source, sources: [fkm-2020]}}

quantities:
  stress_kind:
    title: Kind of stress
    per: component
    clause: "loading"
    evidence: derived
    value: "'shear' if component == 'shear' else 'normal'"
  along_weld:
    title: The stress acts along the weld
    per: component
    clause: "4.3.2.2"
    evidence: derived
    value: >-
      component == 'parallel'
      or component in ('principal_1', 'principal_2', 'principal_3') and given(declared_transverse) and not declared_transverse
  notch_class_applies:
    title: The class of the effective notch stress holds
    per: component
    clause: "4.3.1"
    evidence: {level: single-source, sources: [pizeta-2019]}
    cases:
      - {when: approach != 'notch', label: not a notch stress, value: "False"}
      - {when: along_weld, label: a stress along the weld keeps its nominal class, value: "False", evidence: policy}
      - {otherwise: "True", label: notch stress}
  notch_class:
    title: Class of the effective notch stress, for a radius of 1 mm
    symbol: FAT_notch
    unit: MPa
    per: component
    clause: "4.3.1"
    evidence: {level: single-source, sources: [pizeta-2019]}
    value: reference_class
    conditions:
      - The notch stress comes from a model with a notch radius of 1 mm. A von Mises stress has its own, lower class declared.
  highest_class:
    title: Highest class for this stress
    symbol: FAT_max
    unit: MPa
    per: component
    clause: "5.4"
    evidence: policy
    value: notch_class if approach == 'notch' else parent_class
  fat:
    title: Weld class
    symbol: FAT
    unit: MPa
    per: component
    clause: "5.4"
    evidence: policy
    safer: lower
    cases:
      - when: approach == 'notch' and not notch_class_applies and given(declared_fat) and declared_fat > parent_class
        undetermined: >-
          The {component} stress counts as acting along the weld, where it keeps its nominal class, and {declared_fat} is a
          notch class. Give the nominal one, or mark a principal stress that acts across the weld as `transverse`.
      - when: given(catalogue_detail) and given(declared_fat)
        label: the lower of the declared class and that of the IIW catalogue
        value: min(declared_fat, borrowed_fat)
      - {when: given(catalogue_detail), label: from the IIW catalogue, value: borrowed_fat}
      - when: given(declared_fat)
        label: declared by the submitter
        value: declared_fat
        assumption: The weld class {declared_fat} is the submitter's, and is not checked against a catalogue.
      - {when: notch_class_applies, label: effective notch stress, value: notch_class}
      - when: approach == 'notch'
        undetermined: >-
          The {component} stress counts as acting along the weld, where it keeps its nominal class. Give `fkm.{component}.fat`,
          or mark a principal stress that acts across the weld as `transverse`.
      - undetermined: The {component} stress has no weld class. Give `fkm.{component}.fat`, or an IIW detail as `fkm.{component}.detail`.

  submitted_thickness_exponent:
    title: Thickness exponent submitted, or 0
    symbol: n_sub
    per: component
    clause: "4.3.2.2"
    evidence: policy
    cases:
      - {when: given(declared_thickness_exponent) and given(joint_type), value: "max(declared_thickness_exponent, joint_thickness_exponent)"}
      - {when: given(declared_thickness_exponent), label: declared by the submitter, value: declared_thickness_exponent}
      - {when: given(joint_type), label: by the kind of joint, value: joint_thickness_exponent}
      - {otherwise: 0, label: none}
  stated_thickness_exponent:
    title: Highest thickness exponent stated, or 0
    symbol: n_stated
    per: component
    clause: "4.3.2.2"
    evidence: policy
    cases:
      - when: given(catalogue_detail) and known(catalogue_exponent)
        label: with that of the IIW detail
        value: max(catalogue_exponent, submitted_thickness_exponent)
      - {otherwise: submitted_thickness_exponent, label: as submitted}
  thickness_exponent:
    title: Thickness exponent
    symbol: n
    per: component
    clause: "4.3.2.2"
    evidence: policy
    safer: higher
    cases:
      - {when: stated_thickness_exponent > 0, value: stated_thickness_exponent}
      - when: normal.loaded and normal.stated_thickness_exponent > 0
        label: that of the normal stress
        value: normal.stated_thickness_exponent
      - when: principal_1.loaded and principal_1.stated_thickness_exponent > 0
        label: that of the first principal stress
        value: principal_1.stated_thickness_exponent
      - otherwise: 0.3
        assumption: The kind of joint is not given, so the highest thickness exponent, 0.3, is used.
  thickness_factor:
    title: Thickness factor
    symbol: f_t
    per: component
    clause: "4.3.2.2"
    evidence: {level: single-source, sources: [pizeta-2019]}
    safer: lower
    cases:
      - {when: notch_class_applies, label: effective notch stress, value: 1}
      - {when: along_weld, label: stress along the weld, value: 1}
      - {when: thickness <= 25*mm, label: up to 25 mm, value: 1}
      - otherwise: (25*mm / thickness) ** thickness_exponent

checks:
  input.fat:
    title: The declared class is possible
    per: component
    clause: "5.4"
    evidence: policy
    applies: welded and given(declared_fat)
    require: declared_fat <= highest_class
    otherwise: refuse
    blame: declared_fat
    reason: The class {declared_fat} is above the highest for this material and kind of stress, {highest_class}.
  scope.ground_toe:
    title: A joint with a ground toe is ground
    clause: "4.3.2.2"
    evidence: policy
    applies: welded and given(joint_type) and joint_type == 'transverse-fillet-ground'
    require: not (given(treatment) and treatment == 'as-welded' or given(toe_ground) and not toe_ground)
    otherwise: undetermined
    reason: "`fkm.joint_type` says that the toe is ground, and `weld.treatment` or `geometry.toe_ground` that it is not."
  scope.residual_stress:
    title: Low residual stress comes from stress relief
    clause: "4.4.2"
    evidence: policy
    applies: welded and residual_stress == 'low' and given(stress_relieved)
    require: stress_relieved
    otherwise: undetermined
    reason: The residual stress is given as low, but the weld is not stress relieved.

notes:
  root_of_declared_class:
    kind: condition
    when: >-
      welded and given(penetration) and penetration != 'full' and not given(root_location)
      and not (given(crack_site) and crack_site == 'root')
    clause: "5.4"
    evidence: policy
    text: The weld is not fully penetrated. If it carries load, its root is assessed too, with its own stress and class.
  residual_stress_credit:
    kind: condition
    when: welded and residual_stress != 'high'
    clause: "4.4.2"
    evidence: {level: single-source, sources: [pizeta-2019]}
    text: "The fabrication record shows why the residual stress is {residual_stress}: precautions in welding, or stress relief."
  class_without_weld:
    kind: condition
    when: not welded and any_component(given(declared_fat) or given(catalogue_detail))
    clause: "5.4"
    evidence: policy
    text: A weld class is given but not used, since `weld` is none. The drawing shows no weld at this location.
  root_class:
    kind: condition
    when: welded and approach == 'nominal' and crack_site == 'root'
    clause: "5.4"
    evidence: policy
    text: The class is that of a crack from the root, and the stress is that in the weld's throat where the class asks for it.
  treatment_unused:
    kind: note
    when: welded and treatment != 'as-welded'
    clause: "4.3.3"
    evidence: policy
    text: The weld's treatment ({treatment}) earns no credit beyond what its class holds.
