format: 1
title: Service strength on a component's own S-N curve
kind: binding
scope: >-
  Metal parts under one direct stress of varying amplitude, whose S-N curve is known from tests. Where a code prescribes
  its own curve, mean-stress rule or damage sum, that code governs. The clause numbers are this pack's own.
extends: [joint@1]
options: service-strength
components: [normal]
loading: optional
rank_cycles_by: cycle_amplitude
sources:
  grubisic-2004: "V. Grubišić, Pogonska čvrstoća (structural durability), lecture notes, Split, 2004"
  pylife: "Bosch Research, pyLife, modules miner, meanstress, fkm_linear and utils.functions"
  rainflow-c: "a-ma72/rainflow, which reproduces Haibach, Betriebsfestigkeit, table 3.2-6"
  ffpack: "dpzhuX/ffpack, lcc/astmCounting.py, which reproduces the examples of ASTM E1049-85"
  flife: "ladisk/FLife, freq_domain/narrowband.py and dirlik.py"
covers:
  "1": The S-N curve, and the scope
  "2": Range-pair, simple-range and level-crossing counts, for comparison
  "3": Mean stress
  "4": Standard spectra and load cases
  "5": Damage accumulation
  "6": Allowable damage and the Gassner line
  "7": Safety factors from scatter
  "8": Power spectral densities
omits:
  "9": Shear and multiaxial stress
  "10": Static strength, beyond a limit on the largest stress
  "11": Sequence effects, and the cycles that arise from changing between load cases
  "12": Fibre-reinforced plastics, and rules for particular vehicle parts
