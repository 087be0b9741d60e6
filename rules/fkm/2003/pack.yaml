format: 1
title: FKM guideline, Analytical Strength Assessment, 5th edition (2003)
kind: binding
scope: >-
  Static and fatigue strength of machine parts of steel, cast iron and aluminium, welded or not, under linear-elastic
  stresses. The edition's own text was not at hand, and its clause numbers are recalled.
extends: [joint@1, iiw-details@2008]
options: fkm
components: [normal, parallel, shear, principal_1, principal_2, principal_3]
rank_cycles_by: cycle_weight
sources:
  pizeta-2019: "M. Pižeta, Procjena zamora zavarene konstrukcije hidrogeneratora, thesis, University of Zagreb, 2019"
  pylife: Bosch Research, pyLife, modules fkm_linear, miner and solidity (6th edition)
  openfkm: K. Swider, OpenFKM (6th edition, by its form)
  festigkeitsnachweis: noeljoan/festigkeitsnachweis, which quotes the results of a worked example of the guideline
  eng-core: eng-core 0.9.0, fatigue module (constants of the 7th edition at second hand; repository not identified)
  surface-module: An open Python module with FKM roughness and size factors (repository not identified)
  local-script: An open Python script for the FKM local assessment (repository not identified)
  altair-hyperlife: Altair HyperLife Weld Certification help, 2022 and 2023, FKM parameters
  fva-attributes: FVA GmbH, attribute documentation 10.0, on the overload case
  konscha: KONSCHA Simulation, input lists of its FKM calculators for welded parts
  maschinenbau-wissen: maschinenbau-wissen.de, article on the FKM guideline
  fkm-2020: >-
    FKM, Rechnerischer Festigkeitsnachweis für Maschinenbauteile, 7th edition, VDMA Verlag 2020, read as a third party's
    incomplete OCR text and not as a licensed copy. It proves a value for the 7th edition; for earlier ones that is inferred.
  rainflow-notebook: a-ma72/rainflow, notebook on Miner verifications
  baffalo: FE-Berserker/Baffalo, size factor and material table
covers:
  "1, 3": Static strength under nominal and local stress, of the parent metal and of the weld section
  "1.2, 3.2": Size, anisotropy and temperature factors
  "2.3, 4.3": Notch, support, roughness, surface treatment, coating and thickness factors
  "2.4, 4.4": Residual and mean stress, finite life, spectra, the upper limit by yield
  "2.5, 4.5": Safety factors
  "2.6, 4.6": Utilisations and their combination
  "5.2": Stress concentration factors of grooves and shoulders
omits:
  "1.2.3, 3.2.3": Creep
  "2.6": Tension and bending, or shear and torsion, of one bar as separate components
  "5.1": The guideline's grade tables; strengths come from the material library or are declared
  "5.3": Fatigue notch factors of keyways, seats and the like; they are declared
  "5.4": The guideline's own catalogue of weld classes; a class is declared or taken from the IIW catalogue
  "5.5": The core of surface-hardened parts
