# Example values for `fatiguecheck init`, by dotted field name. They describe no real part.
# Each group is named after a standard. A starter takes the groups of its standards and of all that those extend, the
# later winning. A value that no chosen standard reads is left out.
default: [en1993-1-9@2005]
examples:
  joint:
    thickness: 20
    material.group: steel
    material.yield_strength: 345
    material.tensile_strength: 470
    weld.crack_site: toe
    weld.treatment: as-welded
    loading.normal: {max: 70, min: 20, cycles: 2000000}
  en1993-1-9:
    geometry.toe_distance: 30
    en1993-1-9.normal.detail: 8.4/7
    en1993-1-9.method: safe-life
    en1993-1-9.consequence: high
  iiw:
    geometry.attachment_thickness: 12
    geometry.toe_ground: false
    iiw.normal.detail: "511"
    iiw.gamma_M: 1.4
  hfmi-record:
    weld.treatment: hfmi
    weld.treatment_record.accepted: true
    weld.treatment_record.groove_depth: 0.3
    weld.treatment_record.groove_width: 4
    material.yield_strength: 355
    loading.extremes.max: 120
    loading.extremes.min: 0
  fkm:
    fkm.normal.fat: 80
    fkm.joint_type: transverse-fillet
    fkm.residual_stress: high
    fkm.consequence: severe
    fkm.inspected: false
  material-acceptance:
    material.grade: S355JR
    material-acceptance.certificate.yield_strength: 380
    material-acceptance.certificate.tensile_strength: 520
    material-acceptance.certificate.elongation: 26
    material-acceptance.certificate.impact_energy: 60
    material-acceptance.certificate.impact_temperature: 20
  en1993-1-9-hfmi:
    en1993-1-9-hfmi.detail: transverse-attachment
    en1993-1-9-hfmi.as_welded_category: 80
    en1993-1-9-hfmi.gamma_Mf: 1.35
  notch-strain:
    material.elastic_modulus: 210000
    material.poisson_ratio: 0.3
    material.cyclic.estimate: uniform-material-law
  strain-life:
    approach: local
    weld: none
    loading.normal: {max: 400, min: 0, cycles: 1000}
    strain-life.model: smith-watson-topper
    strain-life.surface_factor: 1
    strain-life.required_life_factor: 20
  fracture:
    weld: none
    material.elastic_modulus: 210000
    loading.normal: {max: 70, min: 20, cycles: 100000}
    fracture.law: simplified
    fracture.required_life_factor: 5
    fracture.partial_factors.stress: 1.2
    fracture.partial_factors.toughness: 1.2
    fracture.crack.shape: edge
    fracture.crack.size: 1
    fracture.toughness: 100 MPa√m
    geometry.width: 100
  two-stage:
    material.brinell_hardness: 161
    material.cyclic.estimate: hardness
    geometry.attachment_length: 104
    geometry.attachment_thickness: 12
    geometry.width: 100
    geometry.toe_angle: 45
    two-stage.attachment: longitudinal
    two-stage.notch_factor: 3.3
    two-stage.residual_stress: 100
    two-stage.paris.constant: 5e-12
    two-stage.paris.exponent: 3
    two-stage.paris.rate_unit: m/cycle
    two-stage.paris.intensity_unit: MPa*m^0.5
  energy-density:
    material.elastic_modulus: 210000
    material.poisson_ratio: 0.3
    loading.normal: {max: 100, min: -100, cycles: 100000}
    energy-density.radius: 0.8
    energy-density.notch_factor: 2.43
    energy-density.second_stress_ratio: 0.3
  service-strength:
    weld: none
    service-strength.curve.knee_amplitude: 100
    service-strength.curve.knee_cycles: 2000000
    service-strength.curve.slope: 5
    service-strength.curve.ratio: -1
    service-strength.curve.basis: characteristic
    service-strength.mean_stress.sensitivity: 0.2
    service-strength.miner: haibach
    service-strength.allowable_damage: 0.3
  test-evaluation:
    test-evaluation.method: iiw
    test-evaluation.slope: 3
    test-evaluation.claimed_class: 71
    test-evaluation.results:
      - {range: 200, cycles: 210000, outcome: failure}
      - {range: 200, cycles: 290000, outcome: failure}
      - {range: 180, cycles: 330000, outcome: failure}
      - {range: 180, cycles: 390000, outcome: failure}
      - {range: 160, cycles: 430000, outcome: failure}
      - {range: 160, cycles: 560000, outcome: failure}
      - {range: 140, cycles: 650000, outcome: failure}
      - {range: 140, cycles: 820000, outcome: failure}
      - {range: 120, cycles: 1000000, outcome: failure}
      - {range: 120, cycles: 1300000, outcome: failure}
