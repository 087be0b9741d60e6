# Example values for `fatiguecheck init`, by dotted field name. They describe no real part.
# Each group is named after a standard. A starter takes the groups of its standards and of all that those extend, the
# later winning; null takes a value away. A value that no chosen standard reads is left out.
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
    material.group: null
    material.yield_strength: null
    material.tensile_strength: null
    weld.crack_site: null
    weld.treatment: null
    material-acceptance.certificate.yield_strength: 380
    material-acceptance.certificate.tensile_strength: 520
    material-acceptance.certificate.elongation: 26
    material-acceptance.certificate.impact_energy: 60
    material-acceptance.certificate.impact_temperature: 20
