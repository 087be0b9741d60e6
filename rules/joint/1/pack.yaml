format: 1
title: The joint, described once for all standards
kind: library
scope: Material, size, surroundings and weld of a location, and the stresses of its cycles.
sources:
  kryova: Achraf-bhl/Kryova-backend, a page-by-page reading record of IIW-1823-07, section 2.2.3
  pizeta-2019: Pižeta, Procjena zamora zavarene konstrukcije hidrogeneratora, thesis, University of Zagreb, 2019
  design-guide-m11: "M11 - Welds, frames and pressure parts, an open design guide, chapter 4"
