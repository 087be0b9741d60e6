format: 1
title: A Paris law with its units
kind: library
scope: What the fracture and two-stage packs share. Clause numbers are this pack's own.
covers:
  "P.1": The constant of a Paris law, converted to mm per cycle and MPa√mm
