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
