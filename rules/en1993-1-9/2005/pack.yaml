format: 1
title: "EN 1993-1-9:2005 + AC:2009, fatigue of steel structures"
kind: binding
scope: >-
  Welded, bolted and plain details of structural steel in a normal atmosphere up to 150 °C, by nominal or hot-spot
  stress, with the recommended partial factors or declared ones. Compiled from secondary sources.
extends: [joint@1]
components: [normal, parallel, shear, principal_1, principal_2, principal_3]
rank_cycles_by: cycle_damage
sources:
  kryova: "Achraf-bhl/Kryova-backend, app/fatigue: a transcription of BS EN 1993-1-9:2005 with AC2"
  semio: "usalu/semio, the EN 1993 catalogue evaluators and their test tables, after DIN EN 1993-1-9:2010-12"
  circolare: "Circolare 21 gennaio 2019 n. 7, C4.2.4.1.4, as transcribed in claudiopagani/structural-codes"
  ntc: "Norme tecniche per le costruzioni 2018, 4.2.4.1.4, as transcribed in claudiopagani/structural-codes"
  blueprints: "Blueprints-org/blueprints, en_1993_1_9_2005 and pull request 1056"
  fatpack: "Gunnstein/fatpack, endurance.py and stresscorrection.py"
  souto: "carlos-souto/Fatigue-Damage-Accumulation, source/fatdamage.m"
  steelfatigue: "jmurgass99/steelfatigue, README and tests/test_ec3_sn_golden.py"
  eurocodedesign: "domthom21/eurocodedesign, standard/ec3/steel_bridges/fatigue.py"
  crane-loads: "pmav99/crane_loads, crane_loads.py"
  fustar-2023: "B. Fuštar, doctoral thesis on HFMI-treated welded details, University of Zagreb, 2023, section 2.7"
  esdep: "ESDEP lecture 12.8, Basic Fatigue Design Concepts in Eurocode 3"
  infrabel: "A third party's summary of Infrabel PTR CE01, fascicule 1 (2022), section 6.5"
  steelconstruction: "SteelConstruction.info, Fatigue design of bridges"
  idea-statica: "IDEA StatiCa, support article Fatigue analysis according to EN 1993-1-9"
  oenorm-scope: "Clause 1.1 in the catalogue record of ÖNORM EN 1993-1-9:2005"
  sfs-scope: "Clause 1.1 in the catalogue record of SFS-EN 1993-1-9"
covers:
  "1.1": Scope
  "3": Partial factors, from table 3.1 or declared
  "4": Secondary bending in hollow-section trusses, tables 4.1 and 4.2
  "6": Design stress ranges, with a declared k_f
  "7.1": Strength curves for direct stress, shear, headed studs, lattice joints and starred categories
  "7.2": Compression in details free of welding stresses; size effects
  "8": Range limit, verification and interaction; tables 8.1 to 8.10
  "Annex A": Damage sum
  "Annex B": Hot-spot categories
  "EN 1993-2, 9.5": Damage-equivalent factors for road and railway bridges
  "EN 1991-3, 2.12": Damage-equivalent factors for one crane
omits:
  "5": Stress analysis, including the stresses on a weld throat; the submitter gives them
  "A.4": Leaving out rare peak ranges; every range is counted
  "National annexes": Declare their partial factors, or extend this pack
  "EN 1993-6, 9.4.2": Several cranes on one runway; give their joint spectrum
  "EN 1994-2": Partial factor and interaction for headed studs; lightweight concrete
