format: 1
id: buyer@1
title: Buyer
standards: {required: [toy@1], allowed: [toy@1]}
maximum_utilisation: 0.95
minimum_evidence: single-source
rules:
  toy@1:
    quantities:
      margin: {title: Margin, per: component, value: 1 - utilisation, CITE}
    checks:
      buyer.margin: {title: Margin, per: component, require: margin >= 0.1, reason: "It is {margin}.", CITE}
waivers:
  - {component: part, location: L1, standard: toy@1, check: buyer.margin, reason: Seen, author: Buyer, expires: "2099-01-01"}
