# A buyer's specification: fatiguecheck check SUBMISSION --profile examples/profile.yaml
format: 1
id: example-buyer@1
title: Fatigue requirements for crane runways and lifting gear (an example)

standards:
  allowed: [en1993-1-9@2005, iiw@2008, iiw-hfmi@2016]
maximum_utilisation: 0.95
# minimum_evidence: single-source   # rules that no source confirms would make a result undetermined

rules:
  en1993-1-9@2005:
    checks:
      buyer.partial_factor:
        title: Least partial factor
        clause: "4.1"
        evidence: policy
        require: gamma_Mf >= 1.15
        reason: The partial factor is {gamma_Mf}; the buyer needs 1.15 or more.
      buyer.catalogue_class:
        title: The category comes from the catalogue
        clause: "4.2"
        evidence: policy
        per: component
        require: not given(declared_fat)
        reason: The buyer accepts no declared category. Name the detail.
      buyer.design_life:
        title: Least design life
        clause: "4.3"
        evidence: policy
        per: component
        applies: not by_equivalent_range
        require: cycles >= 1e5
        reason: The loading has {cycles} cycles; the buyer's design life is 100,000 or more.

  iiw@2008:   # also holds for iiw-hfmi@2016, which extends it
    checks:
      buyer.partial_factor:
        title: Least partial factor
        clause: "4.1"
        evidence: policy
        require: gamma_M >= 1.15
        reason: The partial factor is {gamma_M}; the buyer needs 1.15 or more.

  iiw-hfmi@2016:
    checks:
      buyer.no_hfmi_credit:
        title: No credit for HFMI treatment
        clause: "4.4"
        evidence: policy
        require: not hfmi.benefit
        reason: The buyer gives no credit for HFMI treatment. Check the weld against iiw@2008.

waivers:
  - component: lifting-beam
    revision: A
    location: lug-toe
    standard: en1993-1-9@2005
    check: profile.utilisation
    reason: One beam only, which is inspected every six months.
    author: Purchasing, structural steel
    expires: 2030-12-31
