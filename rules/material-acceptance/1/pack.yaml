format: 1
title: Acceptance of delivered steel
kind: binding
scope: >-
  The values of an inspection certificate against the limits of the grade and of the order, and ultrasonic indications
  against zone limits. The product standards' own texts were not at hand.
extends: [joint@1]
sources:
  pole-plate-thesis: Thesis on the rotor end pole plate of a hydrogenerator, University of Zagreb, about 2012 (author not named in the copy)
covers:
  "EN 10025-2:2004": Yield strength, tensile strength and impact energy of S235, S275, S355 and S450
  "EN 10025-3:2004": Yield and tensile strength of S275N to S460N and NL
  "EN 10025-6:2004": Yield strength, tensile strength and elongation of S460Q to S690Q, QL and QL1
  "EN 10083-3:2006": Strength, elongation, reduction of area, impact energy and chemistry of 34CrMo4, quenched and tempered
  "Ultrasonic test": Size and number of indications by zone; cracks
omits:
  "EN 10025-2:2004": Elongation, chemistry, and the lower impact energy of very thick products
  "EN 10025-3:2004": Elongation, impact energy and chemistry
  "EN 10025-6:2004": Impact energy and chemistry
  "EN 10025:2019": The later editions, with their further sizes and grades
  "EN 10250-3": Forgings; give the limits of the order
