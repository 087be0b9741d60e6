# Secondary bending in trusses of hollow sections.
inputs:
  truss_model:
    option: truss.model
    title: Model that gave the stresses of the truss
    description: "`pin-jointed` stresses are raised by k_1. `rigid-jointed` ones already hold the joint moments."
    type: choice
    choices: [pin-jointed, rigid-jointed]
  truss_joint:
    option: truss.joint
    title: Type of truss joint
    type: choice
    choices: [gap-k, gap-n, gap-kt, overlap-k, overlap-n, overlap-kt]
  truss_member: {option: truss.member, title: Member assessed, type: choice, choices: [chord, vertical, diagonal]}

tables:
  secondary_bending:
    title: Factors for secondary bending
    clause: Tables 4.1 and 4.2
    evidence: {level: single-source, sources: [semio]}
    keys: [hollow_section, truss_joint, truss_member]
    columns:
      tabulated_k_1: {title: Tabulated factor for secondary bending, symbol: "k_1,tab"}
    no_row: A K joint has no vertical. Correct truss.joint or truss.member.
    rows:
      - [circular, "*", chord, 1.5]
      - [circular, gap-k, diagonal, 1.3]
      - [circular, [gap-n, gap-kt], vertical, 1.8]
      - [circular, [gap-n, gap-kt], diagonal, 1.4]
      - [circular, overlap-k, diagonal, 1.2]
      - [circular, [overlap-n, overlap-kt], vertical, 1.65]
      - [circular, [overlap-n, overlap-kt], diagonal, 1.25]
      - [rectangular, "*", chord, 1.5]
      - [rectangular, gap-k, diagonal, 1.5]
      - [rectangular, [gap-n, gap-kt], vertical, 2.2]
      - [rectangular, [gap-n, gap-kt], diagonal, 1.6]
      - [rectangular, overlap-k, diagonal, 1.3]
      - [rectangular, [overlap-n, overlap-kt], vertical, 2.0]
      - [rectangular, [overlap-n, overlap-kt], diagonal, 1.4]

quantities:
  brace_width_ratio:
    title: Brace width over chord width
    symbol: β
    clause: Tables 4.1 and 4.2
    evidence: {level: single-source, sources: [semio]}
    value: brace_width / chord_width
  chord_slenderness:
    title: Chord width over twice its wall
    symbol: γ
    clause: Tables 4.1 and 4.2
    evidence: {level: single-source, sources: [semio]}
    value: chord_width / (2 * chord_thickness)
  brace_wall_ratio:
    title: Brace wall over chord wall
    symbol: τ
    clause: Tables 4.1 and 4.2
    evidence: {level: single-source, sources: [semio]}
    value: brace_thickness / chord_thickness
  k_1_valid:
    title: The joint lies within the range of the tabulated factors
    clause: Tables 4.1 and 4.2
    evidence: {level: single-source, sources: [semio]}
    cases:
      - when: not (0.25 <= brace_wall_ratio <= 1 and 30*deg <= brace_angle <= 60*deg)
        value: "False"
      - when: hollow_section == 'circular'
        value: 0.30 <= brace_width_ratio <= 0.60 and 12 <= chord_slenderness <= 30
      - otherwise: 0.40 <= brace_width_ratio <= 0.60 and 6.25 <= chord_slenderness <= 12.5
  truss_member_stress:
    title: The stress is that of a truss member
    per: component
    clause: "4"
    evidence: derived
    value: >-
      direct_stress
      and (given(truss_model) or given(truss_joint) or given(truss_member) or (known(curve) and curve == 'lattice'))
  k_1:
    title: Factor for secondary bending in a truss
    symbol: k_1
    per: component
    clause: "4, 6.4"
    evidence: {level: single-source, sources: [semio]}
    safer: higher
    cases:
      - when: not truss_member_stress
        value: 1
        label: no truss
      - when: truss_model == 'rigid-jointed'
        value: 1
        label: rigid-jointed model
        conditions:
          - The {component} stresses include the secondary bending moments at the truss joint.
      - when: k_1_valid
        value: tabulated_k_1
        label: pin-jointed model
      - undetermined: >-
          Tables 4.1 and 4.2 do not cover a joint with β = {brace_width_ratio}, γ = {chord_slenderness},
          τ = {brace_wall_ratio} and θ = {brace_angle}. Take the stresses from a rigid-jointed model.

checks:
  truss_fit:
    title: The detail suits the truss joint
    per: component
    clause: Table 8.7
    evidence: policy
    applies: given(detail) and detail in ('8.7/1', '8.7/2', '8.7/3', '8.7/4')
    require: >-
      (not given(hollow_section)
       or not ((detail == '8.7/1' and hollow_section == 'rectangular') or (detail == '8.7/2' and hollow_section == 'circular')))
      and (not given(truss_joint)
       or (detail in ('8.7/1', '8.7/2') and truss_joint in ('gap-k', 'gap-n', 'gap-kt'))
       or (detail == '8.7/3' and truss_joint == 'overlap-k')
       or (detail == '8.7/4' and truss_joint in ('overlap-n', 'overlap-kt')))
    otherwise: undetermined
    reason: Detail {detail} is another kind of joint than truss.joint and geometry.hollow_section describe.
