format: 1
title: IIW Recommendations for Fatigue Design of Welded Joints and Components (IIW-1823-07)
kind: binding
scope: >-
  Welded parts of structural steel up to a yield strength of 960 MPa, austenitic steel and wrought aluminium, by nominal,
  structural hot-spot or effective notch stress. Only two pages of the text were at hand, so many values are unverified.
extends: [iiw-details@2008]
options: iiw
components: [normal, parallel, shear]
rank_cycles_by: cycle_damage
sources:
  iiw-2008: Hobbacher, IIW-1823-07, 2008, preface and pages 43 to 44
  hiraku: Kuglof16/hiraku, a fatigue library that cites pages 42, 44 and 110 of IIW-1823-07
  fustar-2023: Fuštar, doctoral thesis on the fatigue life of HFMI-treated steel details, University of Zagreb, 2023
  sladky-2026: Sladký et al., Procedia Structural Integrity 79, 2026, page 423
  mxpy: Notebook on life calculation with the interaction equations of the codes, package mxpy
  stage-ahmed: Morebenk/Stage-Ahmed, a weld fatigue program with its validation report
covers:
  "1.3": Scope
  "2.2.3": Structural hot-spot stress
  "2.2.4": Effective notch stress
  "3.2": Classified details and their S-N curves
  "3.3": Resistance to hot-spot stress
  "3.4": Resistance to effective notch stress
  "3.5": Stress ratio, thickness, grinding, TIG dressing, peening, temperature and corrosion
  "3.8": Misalignment, undercut, porosity and inclusions
  "4.3": Verification by S-N curves, with combined normal and shear stress
  "5": Partial safety factors
omits:
  "1.6": Cases that need no assessment; they never pass automatically
  "3.3, reference detail": A class scaled from a reference detail; declare the result as `fat`
  "3.3, lattice joints": Hollow-section lattice joints
  "3.4, magnesium": Notch classes of magnesium
  "3.6 and 4.4": Crack growth
  "3.7 and 4.5": Resistance from tests, and assessment by service testing
  "4.3, simplifications": Neglecting small shear stresses
