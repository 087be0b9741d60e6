format: 1
title: IIW catalogue of constructional details (IIW-1823-07)
kind: library
scope: Fatigue classes of steel and aluminium details for nominal, shear and structural hot-spot stress.
extends: [joint@1]
sources:
  ansys-weld-fatigue: Weld Fatigue preference file V192.6 for Ansys R19.2 to 2019 R3
  camper-trailer: LeonardALQ/camper-trailer, an unreviewed chassis design study that quotes IIW Tables 3.2-1 and 3.3-1
  fitnet-2006: FITNET Fitness-for-Service procedure MK7, May 2006, Annex G, Table G.1
  ahola-2024: Ahola, Salerto, Loisa, Lipiäinen and Björk, Welding in the World, 2024, doi 10.1007/s40194-024-01736-2 (abstract)
  energetic-approach: Comparison of energetic approach to international recommendations for fatigue analysis of welded joints (journal paper, in Polish)
covers:
  "3.2": Classified details for nominal normal and shear stress
  "3.3": Classes for structural hot-spot stress
