inputs:
  approach:
    field: approach
    title: Kind of stress given
    type: choice
    choices: [nominal, hot-spot, notch, local]
    default: nominal
    clause: presumption
    evidence: policy
  thickness:
    field: thickness
    title: Thickness of the stressed plate, flange or wall
    symbol: t
    unit: mm
    above: 0
    plausible: [0.3, 2000]
  temperature:
    field: temperature
    title: Service temperature
    symbol: T
    unit: °C
    above: -273.15
    default: 20
    clause: presumption
    evidence: policy
  environment:
    field: environment
    title: Surroundings
    description: "`air` is a normal atmosphere with corrosion protection; `marine` is seawater or its spray."
    type: choice
    choices: [air, marine, corrosive]
    default: air
    clause: presumption
    evidence: policy

  material_group:
    field: material.group
    title: Material group
    description: "`steel` is any structural or engineering steel without a group of its own; `aluminium` is wrought."
    type: choice
    choices: [steel, fine-grain-steel, weathering-steel, case-hardening-steel, forging-steel, stainless-steel,
              austenitic-steel, cast-steel, nodular-iron, malleable-iron, grey-iron, aluminium, cast-aluminium,
              magnesium, titanium]
  grade: {field: material.grade, title: Material grade, description: For example S355J2., type: text}
  declared_yield_strength:
    field: material.yield_strength
    title: Yield strength, as declared
    description: The specified minimum for this thickness, not a certificate's test value.
    symbol: f_y,decl
    unit: MPa
    above: 0
    plausible: [15, 3000]
  declared_tensile_strength:
    field: material.tensile_strength
    title: Tensile strength, as declared
    symbol: f_u,decl
    unit: MPa
    above: 0
    plausible: [40, 3500]
  elastic_modulus:
    field: material.elastic_modulus
    title: Elastic modulus
    symbol: E
    unit: MPa
    above: 0
    plausible: [20000, 700000]
  poisson_ratio: {field: material.poisson_ratio, title: Poisson's ratio, symbol: ν, minimum: 0, below: 0.5}
  elongation:
    field: material.elongation
    title: Elongation at fracture
    symbol: A
    unit: "%"
    minimum: 0
    maximum: 100

  crack_site:
    field: weld.crack_site
    title: Where the crack would start
    description: "`root` is also any start inside the weld metal; `base` is the parent metal beside the weld."
    type: choice
    choices: [toe, root, base]
  treatment:
    field: weld.treatment
    title: Treatment of the weld toe
    type: choice
    choices: [as-welded, ground, tig-dressed, hammer-peened, needle-peened, hfmi]
  stress_relieved: {field: weld.stress_relieved, title: The weld is stress relieved, type: flag}
  penetration: {field: weld.penetration, title: Weld penetration, type: choice, choices: [full, partial, fillet]}
  load_carrying: {field: weld.load_carrying, title: The load passes through the weld, type: flag}
  root_location: {field: weld.root_location, title: The location that checks this weld's root, type: text}

  extreme_max:
    field: loading.extremes.max
    title: Highest normal stress of the whole life
    symbol: σ_max,life
    unit: MPa
    plausible: [-20000, 20000]
  extreme_min:
    field: loading.extremes.min
    title: Lowest normal stress of the whole life
    symbol: σ_min,life
    unit: MPa
    plausible: [-20000, 20000]
