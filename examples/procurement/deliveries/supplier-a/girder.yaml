# Meets the standard and the profile: 50 MPa against 80 / 1.35 = 59.3 MPa, a utilisation of 0.84.
format: 1
component: {id: girder, title: Runway girder, revision: B}
standards: [en1993-1-9@2005]
locations:
  - id: stiffener
    material: {group: steel, yield_strength: 345}
    weld: {crack_site: toe, treatment: as-welded}
    geometry: {toe_distance: 30}
    loading:
      normal: {max: 60, min: 10, cycles: 2e6}
    en1993-1-9: {method: safe-life, consequence: high, normal: {detail: 8.4/7}}
