format: 1
title: Energy parameter on the critical plane of a weld toe (research model)
kind: informative
scope: >-
  Toe cracks in as-welded steel at least 5 mm thick, under fully reversed, proportional loading of constant amplitude.
  It is part of no standard. The clause numbers are this pack's own.
extends: [joint@1]
options: energy-density
components: [normal]
sources:
  energy-paper: "Porównanie energetycznego modelu wyznaczania trwałości zmęczeniowej złączy spawanych z zaleceniami międzynarodowymi (authors and year not in the copy; its damaged equations were restored from Hooke's law)"
covers:
  "1": Scope and fictitious radius
  "2": Energy parameter and life
  "3": Comparison with nominal and notch stress
omits:
  "4": Mean stress, spectra, non-proportional loading and treated welds, for which the source has no rule
