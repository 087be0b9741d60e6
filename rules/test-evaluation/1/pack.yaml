format: 1
title: Statistical evaluation of fatigue tests
kind: binding
scope: >-
  Whether constant-amplitude tests on like specimens support a claimed class or fatigue strength. It assesses no loading.
  The formulas named after EN 1990 and the IIW recommendations are recalled, and a pass is no statement of compliance
  with either. The clause numbers are this pack's own.
extends: [joint@1]
options: test-evaluation
loading: optional
sources:
  fustar-2023: "B. Fuštar, doctoral thesis on the fatigue life of welded steel details treated by HFMI, University of Zagreb, 2023"
  grubisic-2004: "V. Grubišić, Pogonska čvrstoća (structural durability), lecture notes, Split, 2004"
  pylife: "Bosch Research, pyLife, module utils.functions"
  jcss: "JCSS Probabilistic Model Code, part 3, fatigue (JCSS-PMC/PMC, part-03/fatigue.md)"
covers:
  "1": Test results
  "2": Mean line, with a fixed or a free slope
  "3": Run-outs by maximum likelihood
  "4": Characteristic strength and class
  "5": Lives at one stress level
  "6": Staircase tests
omits:
  "7": A knee or a fatigue limit fitted to S-N results
  "8": Variable-amplitude tests, a standard deviation known beforehand, and the pooling of series
  "9": Corrections from specimen to structure, for size, stress ratio and residual stress
