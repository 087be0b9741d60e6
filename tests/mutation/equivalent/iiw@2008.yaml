range_on_curve:
  - reason: Both branches give the knee's range at the knee's cycles.
    changes:
      - "when: n «<= → <» knee_cycles"
effective_thickness:
  - reason: It is read only above 25 mm, and there half of twice the thickness is the thickness.
    changes:
      - "when: …and crack_site == 'toe' and footprint «< → <=» 2*thickness"
undercut_classes:
  - reason: The undercut is at most 1 mm and the plate at least 10 mm, so the ratio never exceeds 0.1.
    changes:
      - "row True; (0.075, 0.1], undercut_ratio: (0.075, «0.1 → 0.105»]"
      - "row False; (0.075, 0.1], undercut_ratio: (0.075, «0.1 → 0.105»]"
improved_fat:
  - reason: From class 90 (aluminium 36) up, every treatment's factor reaches its cap, so the next case gives the cap too.
    changes:
      - "when: detail_fat «>= → >» (90*MPa if catalogue_steel else 36*MPa)"
      - "when: detail_fat >= («90 → 94.5»*MPa if catalogue_steel else 36*MPa)"
      - "when: …>= (90*MPa if catalogue_steel else «36 → 37.8»*MPa)"
misalignment_magnifier:
  - reason: The share is never negative, and the general case gives the same for a share of 0.
    changes:
      - "when: bending_share == «0 → less»"
footprint:
  - reason: A distance from toe to toe under 1 mm is refused as implausible, so 1 mm is never the larger.
    changes:
      - "value: …if given(attachment_length) else «0 → more», attachment_thickness if…"
      - "value: …if given(attachment_thickness) else «0 → more»)"
