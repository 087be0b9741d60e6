# An invented buyer's specification for crane structures.
format: 1
id: crane-structures@1
title: Fatigue specification for crane structures
standards:
  required: [en1993-1-9@2005]
maximum_utilisation: 0.9
waivers:
  - component: end-carriage
    revision: C
    location: diaphragm
    standard: en1993-1-9@2005
    check: profile.utilisation
    reason: The weld is open to view and is inspected every year.
    author: Structural integrity office
    expires: "2030-12-31"
