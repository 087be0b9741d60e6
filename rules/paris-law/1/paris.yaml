inputs:
  paris.given_constant: {option: paris.constant, title: "Constant of the Paris law, as given", description: It needs `rate_unit` and `intensity_unit`., symbol: C_given, above: 0, below: 1}
  paris.exponent: {option: paris.exponent, title: Exponent of the Paris law, symbol: m, minimum: 1, maximum: 12}
  paris.rate_unit: {option: paris.rate_unit, title: Unit of the growth rate, type: choice, choices: [mm/cycle, m/cycle, in/cycle]}
  paris.intensity_unit:
    option: paris.intensity_unit
    title: Unit of the stress intensity in the law
    type: choice
    choices: [MPa√mm, MPa*mm^0.5, N/mm^1.5, MPa√m, MPa*m^0.5, ksi√in, ksi*in^0.5]

tables:
  paris.rate_units:
    title: Units of the growth rate
    clause: "P.1"
    evidence: derived
    keys: [paris.rate_unit]
    columns:
      paris.rate_scale: {title: Unit of the rate in mm per cycle, symbol: u_a}
    rows:
      - [mm/cycle, 1]
      - [m/cycle, 1000]
      - [in/cycle, 25.4]
  paris.intensity_units:
    title: Units of the stress intensity
    clause: "P.1"
    evidence: derived
    keys: [paris.intensity_unit]
    columns:
      paris.intensity_scale: {title: Unit of the stress intensity in MPa√mm, symbol: u_K}
    rows:
      - [[MPa√mm, MPa*mm^0.5, N/mm^1.5], 1]
      - [[MPa√m, MPa*m^0.5], sqrt(1000)]
      - [[ksi√in, ksi*in^0.5], 6.894757 * sqrt(25.4)]

quantities:
  paris.constant:
    title: Constant of the Paris law for mm per cycle and MPa√mm
    symbol: C
    clause: "P.1"
    evidence: derived
    safer: higher
    value: paris.given_constant * paris.rate_scale / paris.intensity_scale ** paris.exponent

functions:
  paris_rate:
    title: Growth in one cycle by a Paris law, with C for mm per cycle and MPa√mm
    symbol: da/dN
    unit: mm
    clause: "P.1"
    evidence: derived
    parameters: {intensity: MPa√mm, constant: "1", exponent: "1"}
    value: constant * mm * (intensity / (MPa * mm**0.5)) ** exponent

checks:
  paris.units:
    title: The Paris constant has both its units
    clause: "P.1"
    evidence: policy
    applies: given(paris.given_constant)
    require: given(paris.rate_unit) and given(paris.intensity_unit)
    otherwise: refuse
    blame: paris.given_constant
    reason: >-
      A Paris constant needs both its units: add rate_unit (such as mm/cycle or m/cycle) and intensity_unit (such as
      MPa*m^0.5 or N/mm^1.5). A wrong guess changes the life a thousandfold or more.
