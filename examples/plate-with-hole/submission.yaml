format: 1
component: {id: tie-plate, title: Tie plate with a drain hole in its butt weld}
standards: [en1993-1-9@2005]

defaults:
  material: {group: steel, yield_strength: 355}
  thickness: 12
  en1993-1-9: {method: safe-life, consequence: low}
  loading:
    finite_elements:
      file: plate.frd
      unit: MPa
      plane: true
      states: [{step: 1}, {step: 2}]
      cycles: 2.0e6

locations:
  - id: plate
    title: Parent metal, every node
    weld: none
    loading:
      finite_elements: {resolve: largest-principal}
    en1993-1-9: {normal: {fat: 100}}

  - id: butt-weld
    title: The weld across the plate, on both sides of the hole
    weld: {crack_site: toe, treatment: as-welded}
    loading:
      finite_elements:
        nodes: [601-608, 1801-1808]
        weld_direction: [0, 1, 0]
        surface_normal: [0, 0, 1]
    en1993-1-9: {normal: {fat: 90}, parallel: {fat: 100}}
