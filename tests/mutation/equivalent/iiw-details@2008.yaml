catalogue_details[721]:
  - reason: &thin The detail is classified only below 25 mm, where the thickness factor is 1.
    changes:
      - "catalogue_exponent: «0.3 → 0.315»"
catalogue_details[931]:
  - reason: *thin
    changes:
      - "catalogue_exponent: «0.2 → 0.21»"
