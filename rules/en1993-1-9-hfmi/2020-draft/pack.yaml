format: 1
title: Annex F of the second-generation EN 1993-1-9, HFMI-treated welds (draft of 2020)
kind: informative
scope: >-
  Three HFMI-treated details of S235 to S700 under nominal direct stress. Every category, factor and stress limit is
  recalled from a draft, so the pack gives values and never a verdict.
extends: [hfmi-record@1]
options: en1993-1-9-hfmi
components: [normal]
rank_cycles_by: cycle_damage
covers:
  Annex F: Categories by formula, stress limits, the S-N curve and the bridge factor
omits:
  Annex F, tables: The tables of rounded categories
  Annex F, geometry: The geometric conditions of each detail
  other crack sites: The root, untreated toes and the parent plate
