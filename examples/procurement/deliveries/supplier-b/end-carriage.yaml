# Above the buyer's cap at 55 MPa against 59.3 MPa, a utilisation of 0.93; the profile waives that.
format: 1
component: {id: end-carriage, title: End carriage, revision: C}
standards: [en1993-1-9@2005]
locations:
  - id: diaphragm
    material: {group: steel, yield_strength: 345}
    weld: {crack_site: toe, treatment: as-welded}
    geometry: {toe_distance: 30}
    loading:
      normal: {max: 65, min: 10, cycles: 2e6}
    en1993-1-9: {method: safe-life, consequence: high, normal: {detail: 8.4/8}}
