format: 1
title: Example Works specification for brackets
kind: binding
scope: Welded steel brackets under direct stress.
extends: [base@1]
components: [normal]
sources:
  works: Example Works, specification 12
covers: {"4": Fatigue strength}
omits: {"5": Bolted brackets}
