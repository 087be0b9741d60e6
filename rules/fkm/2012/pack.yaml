format: 1
title: FKM guideline, Analytical Strength Assessment, 6th edition (2012)
kind: binding
scope: >-
  Static and fatigue strength of machine parts of steel, cast iron and aluminium, welded or not, under linear-elastic
  stresses. The edition's own text was not at hand, and its clause numbers are recalled. It is not the 7th edition (2020),
  which can fail a part that passes here.
extends: [fkm@2003]
rank_cycles_by: cycle_weight
covers:
  "1, 3": Static strength under nominal and local stress, of the parent metal and of the weld section
  "1.2, 3.2": Size, anisotropy and temperature factors
  "2.3, 4.3": Notch, roughness, surface treatment, coating and thickness factors; both support factors
  "2.4, 4.4": Residual and mean stress, finite life, spectra, the upper limit by yield
  "2.5, 4.5": Safety factors
  "2.6, 4.6": Utilisations and their combination
  "5.2": Stress concentration factors of grooves and shoulders
omits:
  "1.2.3, 3.2.3": Creep
  "1.3": The plastic reserve under nominal stress
  "2.6": Tension and bending, or shear and torsion, of one bar as separate components
  "3.6": The hydrostatic check, and the static check of a weld by notch stress
  "4.3.2.2": The bonus for thin plates
  "5.1": The guideline's grade tables; strengths come from the material library or are declared
  "5.3": Fatigue notch factors of keyways, seats and the like; they are declared
  "5.4": The guideline's own catalogue of weld classes; a class is declared or taken from the IIW catalogue
  "5.5": The core of surface-hardened parts
