format: 1
title: An example of a national annex to EN 1993-1-9 (made up; no country's)
kind: binding
scope: As EN 1993-1-9:2005, with other partial factors and the safe-life method alone.
extends: [en1993-1-9@2005]
covers:
  "NA.3": Assessment method and partial factors
