# Newman and Raju's solutions. x = a/t, r = a/c and u = c/a.
functions:
  ellipse_factor:
    title: Geometry factor of an elliptical crack in a wide plate in tension
    symbol: F/√Q
    clause: "2.3"
    evidence: {level: corroborated, sources: [bluemira, critflaw]}
    parameters: {a: mm, c: mm, phi: deg}
    cases:
      - when: shape == 'surface'
        value: surface_terms(a / thickness, a / c, c / a) * surface_front(a / thickness, c / a, phi) * angle_factor(a / c, c / a, phi) / sqrt(shape_factor(a / c, c / a))
      - otherwise: corner_terms(a / thickness, a / c, c / a) * corner_front(min(a, c) / thickness, phi) * angle_factor(a / c, c / a, phi) / sqrt(shape_factor(a / c, c / a))
        clause: "2.4"
  shape_factor:
    title: Shape factor of the ellipse
    symbol: Q
    clause: "2.3"
    evidence: {level: corroborated, sources: [bluemira, critflaw]}
    parameters: {r: "1", u: "1"}
    value: 1 + 1.464 * min(r, u)**1.65
  angle_factor:
    title: Factor for the place on the front
    symbol: f_φ
    clause: "2.3"
    evidence: {level: corroborated, sources: [bluemira, critflaw]}
    parameters: {r: "1", u: "1", phi: deg}
    cases:
      - {when: r <= 1, value: (r**2 * cos(phi)**2 + sin(phi)**2)**0.25}
      - otherwise: (u**2 * sin(phi)**2 + cos(phi)**2)**0.25
  surface_terms:
    title: M_1 + M_2 x² + M_3 x⁴ of a surface crack
    symbol: M
    clause: "2.3"
    evidence: {level: corroborated, sources: [bluemira, critflaw, easigrow]}
    parameters: {x: "1", r: "1", u: "1"}
    cases:
      - when: r <= 1
        value: (1.13 - 0.09 * r) + (-0.54 + 0.89 / (0.2 + r)) * x**2 + (0.5 - 1 / (0.65 + r) + 14 * (1 - r)**24) * x**4
      - otherwise: sqrt(u) * (1 + 0.04 * u) + 0.2 * u**4 * x**2 - 0.11 * u**4 * x**4
  surface_front:
    title: Rise towards the surface, for a surface crack
    symbol: g
    clause: "2.3"
    evidence: {level: corroborated, sources: [bluemira, critflaw, easigrow]}
    parameters: {x: "1", u: "1", phi: deg}
    value: 1 + (0.1 + 0.35 * min(u, 1) * x**2) * (1 - sin(phi))**2
  corner_terms:
    title: M_1 + M_2 x² + M_3 x⁴ of a corner crack
    symbol: M
    clause: "2.4"
    evidence: {level: corroborated, sources: [bluemira, public-code, easigrow]}
    parameters: {x: "1", r: "1", u: "1"}
    cases:
      - when: r <= 1
        value: (1.08 - 0.03 * r) + (-0.44 + 1.06 / (0.3 + r)) * x**2 + (-0.5 + 0.25 * r + 14.8 * (1 - r)**15) * x**4
      - otherwise: sqrt(u) * (1.08 - 0.03 * u) + 0.375 * u**2 * x**2 - 0.25 * u**2 * x**4
  corner_front:
    title: Rise towards both surfaces, for a corner crack
    symbol: g
    clause: "2.4"
    evidence: {level: corroborated, sources: [bluemira, public-code, easigrow]}
    parameters: {y: "1", phi: deg}
    value: (1 + (0.08 + 0.4 * y**2) * (1 - sin(phi))**3) * (1 + (0.08 + 0.15 * y**2) * (1 - cos(phi))**3)
  corner_width:
    title: Factor for the finite width, for a corner crack
    symbol: f_w
    clause: "2.4"
    evidence: {level: single-source, sources: [public-code]}
    parameters: {z: "1"}
    value: 1 - 0.2 * z + 9.4 * z**2 - 19.4 * z**3 + 27.1 * z**4
  width_factor:
    title: Factor for the finite width
    symbol: f_w
    clause: "2.3"
    evidence: {level: single-source, sources: [critflaw]}
    parameters: {a: mm, c: mm}
    cases:
      - {when: shape == 'surface', value: sqrt(1 / cos(180*deg * c / width * sqrt(a / thickness)))}
      - {otherwise: corner_width(c / width * sqrt(a / thickness)), clause: "2.4", evidence: {level: single-source, sources: [public-code]}}
  bending_factor:
    title: Bending over tension, at either end of the front
    symbol: H
    clause: "2.3"
    evidence: {level: corroborated, sources: [bluemira, critflaw]}
    note: Only the two ends are assessed, where the blend along the front gives H_1 and H_2.
    parameters: {a: mm, c: mm, phi: deg}
    cases:
      - {when: phi == 0, value: "surface_bending(a / thickness, a / c, c / a)"}
      - otherwise: deepest_bending(a / thickness, a / c, c / a)
  surface_bending:
    title: Bending over tension at the surface
    symbol: H_1
    clause: "2.3"
    evidence: {level: corroborated, sources: [bluemira, critflaw]}
    parameters: {x: "1", r: "1", u: "1"}
    cases:
      - {when: r <= 1, value: 1 - 0.34 * x - 0.11 * r * x}
      - otherwise: 1 - (0.04 + 0.41 * u) * x + (0.55 - 1.93 * u**0.75 + 1.38 * u**1.5) * x**2
  deepest_bending:
    title: Bending over tension at the deepest point
    symbol: H_2
    clause: "2.3"
    evidence: {level: corroborated, sources: [bluemira, critflaw]}
    parameters: {x: "1", r: "1", u: "1"}
    cases:
      - {when: r <= 1, value: 1 + (-1.22 - 0.12 * r) * x + (bending_constant - 1.05 * r**0.75 + 0.47 * r**1.5) * x**2}
      - otherwise: 1 + (-2.11 + 0.77 * u) * x + (bending_constant - 0.72 * u**0.75 + 0.14 * u**1.5) * x**2

quantities:
  bending_constant:
    title: Constant of the bending factor
    symbol: G_0
    clause: "2.3"
    evidence: {level: corroborated, sources: [bluemira, critflaw]}
    cases:
      - {when: shape == 'surface', value: 0.55}
      - {otherwise: 0.64, clause: "2.4", evidence: {level: corroborated, sources: [bluemira, public-code]}}
