format: 1
title: Crack initiation at a notch by the strain-life method
kind: binding
scope: >-
  Unwelded metal parts under proportional loading, up to a crack of about 1 mm, and the static stress of a rotor dovetail.
  This is a textbook method and no standard; the clause numbers are this pack's own.
extends: [notch-strain@1]
options: strain-life
components: [normal]
rank_cycles_by: cycle_damage
sources:
  grubisic-2004: "V. Grubišić, Pogonska čvrstoća, Split, 2004"
covers:
  "1.1": Scaling with rotor speed
  "1.2": Static stress of a dovetail, as a wedge
  "2": Local stress and strain by Neuber's rule
  "3.1": Life by Morrow
  "3.2": Life by Smith, Watson and Topper
  "3.3": Life factor, and the spread between the models
  "3.4": Proportional multiaxial loading
  "4": Scope
omits:
  "5": Non-proportional loading and the search for a critical plane
  "6": The order of cycles, and the relaxation of mean stress
  "7": Creep, corrosion and residual stress
