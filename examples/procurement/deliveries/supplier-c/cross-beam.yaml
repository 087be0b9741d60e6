# The detail's class depends on a dimension that the supplier has left out.
format: 1
component: {id: cross-beam, title: Cross beam, revision: A}
standards: [en1993-1-9@2005]
locations:
  - id: stiffener
    material: {group: steel, yield_strength: 345}
    weld: {crack_site: toe, treatment: as-welded}
    loading:
      normal: {max: 50, min: 10, cycles: 2e6}
    en1993-1-9: {method: safe-life, consequence: high, normal: {detail: 8.4/7}}
