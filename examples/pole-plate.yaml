# The end pole plate of a hydrogenerator's rotor, forged from 34CrMo4. One cycle is standstill, runaway at 580 rpm,
# standstill; 20 a year for 50 years are 1,000. The data are from a thesis of the University of Zagreb (about 2012).
#
# The verdict is `undetermined` on purpose: the crack grows at 600 MPa, above the yield strength of 480 MPa, so its
# 84,191 cycles are shown but cannot carry a pass.
#
# The thesis fixes no allowable stress, life factor or partial factor, and gives no surface factor. Those below are
# this example's own.
format: 1
component: {id: end-pole-plate, title: End pole plate of a hydrogenerator rotor}
standards: [strain-life@1]
defaults:
  approach: local             # the stresses are elastic peaks
  weld: none
  material:
    group: steel
    yield_strength: 480
    tensile_strength: 680
    elastic_modulus: 210 GPa
    poisson_ratio: 0.3
    cyclic: {estimate: uniform-material-law, ductility_coefficient: 0.572}   # rounded as in the thesis
  strain-life:
    model: smith-watson-topper
    surface_factor: 1         # a polished surface; a machined one has more
    required_life_factor: 20
locations:
  - id: dovetail
    loading:
      normal: {max: 638, min: 0, cycles: 1000}
    strain-life:
      dovetail: {force: 312.2 kN, faces: 2, face_length: 24.8, face_width: 65, wedge_angle: 45, allowable_stress: 650}

  - id: pole-shoe
    loading:
      normal: {max: 669, min: 0, cycles: 1000}

  - id: pole-shoe-crack
    standards: [fracture@1]
    loading:
      normal: {max: 600, min: 0, cycles: 1000}
    fracture:
      law: simplified
      required_life_factor: 5
      partial_factors: {stress: 1, toughness: 1}
      toughness_test: {thickness: 10, ligament: 11, j_integral: 102 kJ/m²}
      # The thesis gives no reference stress, so the failure assessment diagram stays undetermined too.
      crack:
        shape: tabulated      # from finite elements; the size is the whole length on the surface
        size: 1
        between_rows: steps
        geometry_factors:
          - {size: 1, factor: 0.35}
          - {size: 2, factor: 0.31}
          - {size: 3, factor: 0.28}
          - {size: 4, factor: 0.255}
          - {size: 5, factor: 0.236}
          - {size: 6, factor: 0.222}
          - {size: 7, factor: 0.207}
          - {size: 8, factor: 0.207}
