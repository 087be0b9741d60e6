format: 1
title: IIW Recommendations for the HFMI Treatment (Marquis and Barsoum, 2016)
kind: binding
scope: >-
  Weld toes of structural steel, 5 to 50 mm thick, treated by high-frequency mechanical impact. Other locations get the
  assessment of iiw@2008. The text was not at hand; clauses named "Fuštar" are sections of a thesis that summarises it.
extends: [iiw@2008, hfmi-record@1]
sources:
  marquis-barsoum-2013: Marquis and Barsoum, Procedia Engineering 66, 2013, 98-107 (abstract)
  hifit: HiFIT, worked design examples to the IIW HFMI guideline (a tool maker's page)
covers:
  Fuštar 2.6.3: Quality control
  Fuštar 2.7.2.1: Nominal stress; steel strength, thickness, stress ratio, stress limits and spectra
  Fuštar 2.7.2.2: Structural hot-spot stress
  Fuštar 2.7.2.3: Effective notch stress
omits:
  effective thickness: The relief for short attachments; the real thickness is used
  stress ratio by block: Each block at its own stress ratio; the highest stands for all
  tests: Higher classes, or stress ratios above 0.52, on the strength of tests
