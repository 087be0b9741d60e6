format: 1
title: Growth and fracture of a crack
kind: binding
scope: >-
  One planar crack in a metal plate under direct stress, by linear-elastic fracture mechanics and a failure assessment
  diagram. The formulas follow public implementations of Newman and Raju and of BS 7910; neither was read in the original,
  and a pass is no statement of compliance with BS 7910. The clause numbers are this pack's own.
extends: [joint@1, paris-law@1]
options: fracture
components: [normal]
sources:
  pole-plate-thesis: "Thesis on the strength, fatigue and crack growth of a hydrogenerator's end pole plate, University of Zagreb with Končar, about 2012 (author not named in the copy)"
  bluemira: "Fusion-Power-Plant-Framework/bluemira, bluemira/magnets/fatigue.py, after Newman and Raju 1984 (NASA TM-85793)"
  easigrow: "needsglasses/easigrow, src/beta.rs, after Newman and Raju 1984, Tada 1973 and Feddersen 1966"
  critflaw: "RizgarMella/critflaw, a procedure of the BS 7910 type"
  pyintegrity: "vamseeachanta/pyintegrity, fad.py and BS7910_critical_flaw_limits.py, after BS 7910:2013"
  public-code: Public source code whose repository could not be identified
covers:
  "1": Toughness, given or from a J-R record of a bend specimen
  "2.1": Edge crack
  "2.2": Central through crack
  "2.3": Semi-elliptical surface crack
  "2.4": Quarter-elliptical corner crack
  "2.5": Tabulated geometry factors
  "3.1": Growth laws
  "3.2": Thresholds
  "3.3": Life and inspection interval
  "4.1": Linear-elastic critical size
  "4.2": Failure assessment diagram, option 1
  "5": Scope
omits:
  "6": Stress gradients at weld toes and notches, other than by one factor or a table
  "7": Embedded cracks, several cracks, shells, and shear modes
  "8": Retardation after overloads, short cracks and ductile tearing
