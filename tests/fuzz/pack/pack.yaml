format: 1
title: A pack that uses every part of the rule language
kind: binding
scope: Tests.
options: toy
components: [normal, shear]
loading: required
rank_cycles_by: cycle_damage
sources: {a: One, b: Two}
covers: {"1": Strength}
omits: {"2": Bolts}
