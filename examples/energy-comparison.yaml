# Transverse stiffeners on both sides of a steel plate, under a fully reversed amplitude of 100 MPa, assessed three ways:
#
#   IIW nominal stress, FAT 80        128,000 cycles
#   IIW effective notch stress        198,458 cycles
#   energy model (informative)        228,616 cycles
#
# The joint is that of the paper behind the energy model. Its dimensions are lost and its notch factor of 2.43 is an
# uncertain reading, so the dimensions here are invented, and the one factor stands for both radii.
format: 1
component: {id: stiffened-plate, title: Plate with transverse stiffeners}
standards: [iiw@2008]
defaults:
  thickness: 10
  material: {group: steel, yield_strength: 355, tensile_strength: 470, elastic_modulus: 210 GPa, poisson_ratio: 0.3}
  weld: {crack_site: toe, treatment: as-welded, load_carrying: false}
  iiw: {gamma_M: 1}
locations:
  - id: toe-nominal
    standards: [iiw@2008, energy-density@1]
    geometry: {attachment_thickness: 10, toe_distance: 22}
    loading:
      normal: {amplitude: 100, mean: 0, cycles: 100000}
    iiw: {normal: {detail: "511"}}
    energy-density:
      radius: 0.8
      notch_factor: 2.43
      second_stress_ratio: 0.3    # plane strain
      compare: {fat: 80, notch_factor: 2.43}

  - id: toe-notch
    approach: notch
    iiw:
      notch: {radius: 1, stress: principal}
      misalignment: {factor: 1}   # as in the paper; without this, IIW adds a default for a real joint
      normal: {notch_factor: 2.43}
    loading:
      normal: {amplitude: 243, mean: 0, cycles: 100000}
