# In all functions, a is the size of the crack and c its second dimension: half the surface length of a surface crack,
# or the whole surface length of a corner crack. phi is 90° at the end of a, and 0 at the end of c.
inputs:
  shape: {option: crack.shape, title: Shape of the crack, type: choice, choices: [edge, through, surface, corner, tabulated]}
  initial_size:
    option: crack.size
    title: Size of the initial crack
    description: The depth, or half the length of a through crack. Take the largest flaw found, or the largest that the inspection could miss.
    symbol: a_0
    unit: mm
    above: 0
    plausible: [0.01, 10000]
  surface_length: {option: crack.surface_length, title: Whole length of the initial crack on the surface, description: For surface and corner cracks., symbol: ℓ_0, unit: mm, above: 0, plausible: [0.01, 10000]}
  allowed_size: {option: crack.allowed_size, title: Largest size that the crack may reach, symbol: a_allow, unit: mm, above: 0}
  bending_share:
    option: bending_share
    title: Share of bending in the stress at the cracked surface
    description: "`loading.normal` is membrane plus bending stress. 0 is pure membrane stress. If bending relieves the cracked surface, leave the bending out."
    symbol: β
    minimum: 0
    maximum: 1
    default: 0
    clause: "5"
    evidence: policy
  bending_plane:
    option: bending_plane
    title: How a plate with an edge crack is bent
    type: choice
    choices: [in-plane, through-thickness]
  given_notch_factor:
    option: notch_factor
    title: Magnification by a notch or weld toe, as given
    description: Applied to the stress intensity at every size of the crack.
    symbol: M_k
    minimum: 1
    plausible: [1, 50]
  factors:
    option: crack.geometry_factors
    title: Geometry factors
    description: K = factor × stress × √(π × size). The table is never extrapolated.
    type: list
    columns:
      size: {title: Size of the crack, symbol: a, unit: mm, above: 0}
      factor: {title: Geometry factor, symbol: Y, above: 0}
  intensities:
    option: crack.stress_intensities
    title: Stress intensities, as from finite elements
    type: list
    columns:
      size: {title: Size of the crack, symbol: a, unit: mm, above: 0}
      stress: {title: Stress applied to the model, symbol: σ, unit: MPa, above: 0}
      intensity: {title: Stress intensity, symbol: K, unit: MPa√m, unit_required: true, above: 0}
  between_rows:
    option: crack.between_rows
    title: Geometry factor between the rows of the table
    description: With `steps`, a factor holds up to the next row, unless that row's is higher.
    type: choice
    choices: [linear, steps]
    default: linear
    clause: "2.5"
    evidence: policy

quantities:
  elliptical:
    title: The crack grows in depth and in length
    clause: "2.3"
    evidence: policy
    value: shape in ('surface', 'corner')
  initial_length:
    title: Second dimension of the initial crack
    symbol: c_0
    unit: mm
    clause: "2.3"
    evidence: derived
    cases:
      - {when: shape == 'surface', value: surface_length / 2}
      - {when: shape == 'corner', value: surface_length}
      - {otherwise: initial_size, label: not used by this shape}
  bent_in_plane:
    title: An edge crack is bent in the plane of the plate
    clause: "2.1"
    evidence: policy
    value: shape == 'edge' and bending_share > 0 and bending_plane == 'in-plane'
  notch_factor:
    title: Magnification by a notch or weld toe
    symbol: M_k
    clause: "5"
    evidence: policy
    safer: higher
    cases:
      - when: given(given_notch_factor)
        value: given_notch_factor
        conditions: ["The magnification of {given_notch_factor} covers every notch, weld toe and misalignment at the crack, from its initial size on."]
      - when: shape == 'tabulated'
        value: 1
        conditions: ["The table of geometry factors holds the effect of any notch or weld, for the worst point of the crack front."]
      - {when: "approach in ('local', 'notch')", value: 1, label: the stress is already the peak stress}
      - when: not welded
        value: 1
        conditions: ["The crack is clear of notches, or the stress given already holds their effect."]
      - undetermined: The crack solutions hold no weld toe, so a {approach} stress alone is unsafe. Give fracture.notch_factor, or a table of geometry factors.
  row_factor:
    title: Geometry factor of the row
    symbol: Y
    per: intensities
    clause: "2.5"
    evidence: derived
    value: intensities.intensity / (intensities.stress * sqrt(pi * intensities.size))
  table_start:
    title: Smallest size in the table
    symbol: a_min
    unit: mm
    clause: "2.5"
    evidence: derived
    cases:
      - {when: given(intensities) and given(factors), undetermined: "Give geometry_factors or stress_intensities, not both."}
      - {when: given(intensities), value: min(intensities.size)}
      - otherwise: min(factors.size)
  table_end:
    title: Largest size in the table
    symbol: a_max
    unit: mm
    clause: "2.5"
    evidence: derived
    cases:
      - {when: given(intensities), value: max(intensities.size)}
      - otherwise: max(factors.size)
  checked_size:
    title: Size of the initial crack, within the range of its solution
    symbol: a
    unit: mm
    clause: "5"
    evidence: policy
    cases:
      - {when: "in_range(initial_size, initial_length)", value: initial_size}
      - {when: shape == 'edge', undetermined: "The edge crack solution ends at 0.6 of the width; the crack is {initial_size} deep in {width}."}
      - {when: shape == 'through', undetermined: "The through crack solution ends at a length of 0.8 of the width; the crack is twice {initial_size} long in {width}."}
      - {when: shape == 'surface', undetermined: "The surface crack solution needs a depth below the thickness and up to the surface length, and a surface length up to 0.8 of the width."}
      - {when: shape == 'corner', undetermined: "The corner crack solution needs a depth below the thickness and the allowed size, from 0.2 to 2 times the surface length, and a surface length below half the width."}
      - undetermined: "The table runs from {table_start} to {table_end} and is not extrapolated; the crack's size is {initial_size}."

  initial.geometry_factor:
    title: Geometry factor of the initial crack, at its deepest point
    symbol: Y_a
    clause: "2"
    evidence: derived
    applies: normal.loaded
    report: true
    safer: higher
    value: geometry_factor(checked_size, initial_length, 90*deg)
  initial.intensity_range:
    title: Largest range of stress intensity at the deepest point
    symbol: ΔK_a
    unit: MPa√m
    per: component
    clause: "2"
    evidence: derived
    report: true
    safer: higher
    value: max(stress_range) * abs(unit_intensity(checked_size, initial_length, 90*deg))
  initial.surface_intensity_range:
    title: Largest range of stress intensity at the surface
    symbol: ΔK_c
    unit: MPa√m
    per: component
    clause: "2.3"
    evidence: derived
    applies: elliptical
    report: true
    safer: higher
    value: max(stress_range) * abs(unit_intensity(checked_size, initial_length, 0*deg))

functions:
  in_range:
    title: The crack is within the range of its solution
    clause: "5"
    evidence: policy
    parameters: {a: mm, c: mm}
    cases:
      - when: shape == 'edge'
        value: a / width <= 0.6
        clause: "2.1"
        evidence: {level: corroborated, sources: [easigrow, public-code]}
      - {when: shape == 'through', value: 2 * a / width <= 0.8, clause: "2.2", evidence: unverified}
      - when: shape == 'surface'
        value: a / c <= 2 and 2 * c / width <= 0.8 and a / thickness < min(1, 1.25 * (a / c + 0.6))
        clause: "2.3"
        evidence: {level: single-source, sources: [critflaw]}
      - when: shape == 'corner'
        value: 0.2 <= a / c <= 2 and c / width < 0.5 and a / thickness < 1 and (not given(allowed_size) or a <= allowed_size)
        clause: "2.4"
        evidence: {level: single-source, sources: [public-code]}
        note: The reference stress of a corner crack is given for the allowed size, so nothing is said beyond it.
      - {otherwise: table_start <= a <= table_end, clause: "2.5"}
  edge_tension:
    title: Geometry factor of an edge crack in tension
    symbol: Y_t
    clause: "2.1"
    evidence: {level: corroborated, sources: [easigrow, public-code]}
    parameters: {x: "1"}
    value: 1.12 - 0.231 * x + 10.55 * x**2 - 21.72 * x**3 + 30.39 * x**4
  edge_bending:
    title: Geometry factor of an edge crack bent in the plate's plane
    symbol: Y_b
    clause: "2.1"
    evidence: {level: single-source, sources: [public-code]}
    parameters: {x: "1"}
    value: 1.12 - 1.39 * x + 7.32 * x**2 - 13.1 * x**3 + 14 * x**4
  row_below:
    title: Size in the last row at or below a crack
    symbol: a_j
    unit: mm
    clause: "2.5"
    evidence: derived
    parameters: {a: mm}
    cases:
      - {when: given(intensities), value: max(intensities.size if intensities.size <= a else 0*mm)}
      - otherwise: max(factors.size if factors.size <= a else 0*mm)
  row_above:
    title: Size in the first row above a crack
    symbol: a_j+1
    unit: mm
    clause: "2.5"
    evidence: derived
    parameters: {a: mm}
    cases:
      - {when: given(intensities), value: min(intensities.size if intensities.size > a else inf)}
      - otherwise: min(factors.size if factors.size > a else inf)
  factor_at:
    title: Highest geometry factor among the rows of one size
    symbol: Y_j
    clause: "2.5"
    evidence: policy
    note: So a table may hold a row for each point of the crack front.
    parameters: {size: mm}
    cases:
      - {when: given(intensities), value: max(row_factor if intensities.size == size else 0)}
      - otherwise: max(factors.factor if factors.size == size else 0)
  between:
    title: Geometry factor on the straight line between two rows
    symbol: Y_lin
    clause: "2.5"
    evidence: derived
    parameters: {a: mm, below: mm, above: mm}
    value: (factor_at(below) * (above - a) + factor_at(above) * (a - below)) / (above - below)
  tabulated_factor:
    title: Geometry factor from the table
    symbol: Y_tab
    clause: "2.5"
    evidence: policy
    parameters: {a: mm}
    cases:
      - {when: not table_start <= a <= table_end, undetermined: The table of geometry factors is not extrapolated.}
      - {when: a == table_end, value: factor_at(table_end)}
      - when: between_rows == 'steps'
        value: max(factor_at(row_below(a)), between(a, row_below(a), row_above(a)))
        note: A step would underrate a rising factor, so there the straight line counts.
      - otherwise: between(a, row_below(a), row_above(a))
  tension_factor:
    title: Geometry factor in tension, for a straight crack front
    symbol: Y
    clause: "2"
    evidence: derived
    parameters: {a: mm}
    cases:
      - {when: shape == 'edge', value: edge_tension(a / width)}
      - when: shape == 'through'
        value: sqrt(1 / cos(180*deg * a / width))
        clause: "2.2"
        evidence: {level: corroborated, sources: [easigrow, critflaw]}
      - otherwise: tabulated_factor(a)
  geometry_factor:
    title: Geometry factor for the stress at the surface
    symbol: Y
    clause: "2"
    evidence: derived
    parameters: {a: mm, c: mm, phi: deg}
    cases:
      - when: elliptical
        value: ellipse_factor(a, c, phi) * width_factor(a, c) * (1 - bending_share + bending_share * bending_factor(a, c, phi))
        clause: "2.3"
        evidence: {level: corroborated, sources: [bluemira, critflaw]}
      - when: bent_in_plane
        value: (1 - bending_share) * edge_tension(a / width) + bending_share * edge_bending(a / width)
        clause: "2.1"
      - otherwise: tension_factor(a)
        note: Bending through the thickness counts as tension.
  unit_intensity:
    title: Stress intensity for a unit stress
    symbol: k
    unit: mm^0.5
    clause: "2"
    evidence: derived
    parameters: {a: mm, c: mm, phi: deg}
    value: notch_factor * geometry_factor(a, c, phi) * sqrt(pi * a)

checks:
  scope.crack_fields:
    title: All that is given about the crack belongs to its shape
    per: component
    clause: "5"
    evidence: policy
    applies: given(surface_length) or given(factors) or given(intensities) or given(given_reference_stress)
    require: >-
      (elliptical or not given(surface_length)) and (shape == 'tabulated' or not (given(factors) or given(intensities)))
      and (shape in ('corner', 'tabulated') or not given(given_reference_stress))
    otherwise: undetermined
    reason: >-
      The shape {shape} would ignore part of what is given. surface_length is for surface and corner cracks, geometry_factors and
      stress_intensities for tabulated ones, and reference_stress for corner and tabulated ones. Change the shape, or leave the field out.
