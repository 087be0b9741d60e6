format: 1
title: Two-stage life of a welded attachment (research model)
kind: informative
scope: >-
  Toe cracks at non-load-carrying attachments in steel, as welded or treated by HFMI, under constant amplitude: initiation
  by notch strain, then growth by a Paris law. It is part of no standard. The clause numbers are this pack's own.
extends: [notch-strain@1, paris-law@1]
options: two-stage
components: [normal]
sources:
  jcss: "JCSS Probabilistic Model Code, part 3, fatigue (JCSS-PMC/PMC, part-03/fatigue.md)"
covers:
  "1": Scope
  "2": Initiation
  "3": Growth
  "4": Total life, and how it compared with tests
  "5": Monte Carlo form
omits:
  "6": The thesis's own arithmetic, which counts reversals as cycles and drops the plastic strain, and the exponents fitted with it
  "7": Spectra, an endurance limit, and the relaxation of residual stress after the first loading
