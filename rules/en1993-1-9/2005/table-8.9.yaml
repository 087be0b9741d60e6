# Table 8.9: orthotropic decks with open stringers.
entries:
  details:
    "8.9/1":
      title: Open stringer joined to the cross girder, stress in the stringer
      clause: Table 8.9, detail 1
      evidence: unverified
      keywords: [orthotropic, deck]
      assumption: >-
        The thickness that sets the category is read as that of the cross girder web, as in 8.8/1. No source confirms
        this; semio gives the categories.
      conditions:
        - "The stress given for 8.9/1 is: direct stress range along the stringer."
      values: {cracks_at: toe}
      variants:
        - {when: cross_girder_thickness <= 12*mm, values: {category: 80}}
        - {when: cross_girder_thickness > 12*mm, values: {category: 71}}

    "8.9/2":
      title: Continuous open stringer through the cross girder, stress in the girder web
      clause: Table 8.9, detail 2
      evidence: {level: single-source, sources: [semio]}
      keywords: [orthotropic, deck]
      conditions:
        - "The stress given for 8.9/2 is: 0.5*(dsigma + sqrt(dsigma² + 4*dtau**2)) on the net web section."
        - "Beside 8.9/2, these are checked too where they occur: the web between the stringers, to EN 1993-2."
      values: {category: 56, cracks_at: toe}
