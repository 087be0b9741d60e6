format: 1
title: Cyclic material curves and the strain at a notch
kind: library
scope: What the strain-life and two-stage packs share. Clause numbers are this pack's own.
extends: [joint@1]
sources:
  pole-plate-thesis: "Thesis on the strength, fatigue and crack growth of a hydrogenerator's end pole plate, University of Zagreb with Končar, about 2012 (author not named in the copy)"
  fustar-2023: "B. Fuštar, fatigue life of welded steel details treated by high-frequency mechanical impact, doctoral thesis, University of Zagreb, 2023"
  lcf-strain-life: "Python package lcf-strain-life 0.2.0, lcf/estimate.py"
  public-code: Public source code whose repository could not be identified
covers:
  "M.1": Cyclic constants, as given or estimated
  "M.2": Uniform material law of Bäumel and Seeger
  "M.3": Estimate from hardness
  "M.4": Extended uniform material law
  "N.1": Neuber's rule
  "N.2": Strain-life curve
