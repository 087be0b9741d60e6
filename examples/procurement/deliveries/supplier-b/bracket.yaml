# Meets the standard, but not the buyer's cap of 0.9: 57 MPa against 59.3 MPa, a utilisation of 0.96.
format: 1
component: {id: bracket, title: Walkway bracket, revision: A}
standards: [en1993-1-9@2005]
locations:
  - id: rib
    material: {group: steel, yield_strength: 345}
    weld: {crack_site: toe, treatment: as-welded}
    geometry: {toe_distance: 30}
    loading:
      normal: {max: 67, min: 10, cycles: 2e6}
    en1993-1-9: {method: safe-life, consequence: high, normal: {detail: 8.4/6}}
