# Grinding, TIG dressing and peening. A refused benefit leaves the weld on its as-welded curve.
tables:
  improvements:
    title: Benefit of a post-weld improvement
    clause: "3.5.3"
    evidence: unverified
    keys: [treatment, catalogue_steel, yield_strength]
    columns:
      improvement_factor: {title: Factor on the class, symbol: f_imp}
      improvement_cap: {title: Highest improved nominal class, symbol: FAT_cap, unit: MPa}
      improvement_cap_carrying: {title: Improved hot-spot class of a load-carrying weld, symbol: "FAT_hs,lc", unit: MPa}
      improvement_cap_other: {title: Improved hot-spot class of other welds, symbol: "FAT_hs,nlc", unit: MPa}
      improvement_thinnest: {title: Least thickness, symbol: t_min, unit: mm}
      improvement_thickest: {title: Greatest thickness, symbol: t_max, unit: mm}
    rows:
      # treatment, steel (else aluminium), yield strength, then the columns above
      - [ground, true, "*", 1.3, 112, 112, 125, 6, 150]
      - [tig-dressed, true, "*", 1.3, 112, 112, 125, 10, 150]
      - [[ground, tig-dressed], false, "*", 1.3, 45, 45, 50, 4, 50]
      - [[hammer-peened, needle-peened], true, "< 355", 1.3, 112, 112, 125, 10, 50]
      - cells: [[hammer-peened, needle-peened], true, ">= 355", 1.5, 125, 125, 140, 10, 50]
        note: "Doubt: the 2008 text is recalled with 1.6 and hot-spot classes of 125 and 160. The lower figures of later texts are used."
      - cells: [[hammer-peened, needle-peened], false, "*", 1.5, 56, 50, 56, 5, 25]
        note: "Doubt: the 2008 text is recalled with 1.6 and hot-spot classes of 56 and 63. The lower figures of later texts are used."

quantities:
  hfmi_assessed:
    title: These rules assess HFMI treatment
    clause: "3.5.3"
    evidence: derived
    value: "False"
  improvement_asked:
    title: The toe is ground, TIG dressed or peened
    clause: "3.5.3"
    evidence: derived
    per: component
    value: component == 'normal' and given(treatment) and treatment in ('ground', 'tig-dressed', 'hammer-peened', 'needle-peened')
  peened:
    title: The toe is peened
    clause: "3.5.3"
    evidence: derived
    value: treatment in ('hammer-peened', 'needle-peened')
  not_load_carrying:
    title: The weld takes the hot-spot classes of one that carries no load
    clause: "3.5.3"
    evidence: policy
    per: component
    cases:
      - when: given(load_carrying)
        value: not load_carrying and as_welded_fat >= (100*MPa if catalogue_steel else 40*MPa)
      - otherwise: "False"
        assumption: Without `weld.load_carrying`, the treated weld takes the lower class of a load-carrying one.
  improvement_site_ok:
    title: The improvement reaches the crack site
    clause: "3.5.3"
    evidence: unverified
    per: component
    value: at_toe and approach != 'notch'
  improvement_not_in_class:
    title: The catalogue has no class of its own for the treated detail
    clause: "3.5.3"
    evidence: unverified
    per: component
    value: not given(catalogue_detail) or not (catalogue_improved or (treatment == 'ground' and catalogue_detail in ('412', '711')))
  improvement_class_ok:
    title: The as-welded class is low enough to gain
    clause: "3.5.3"
    evidence: unverified
    per: component
    value: approach == 'hot-spot' or detail_fat <= (90*MPa if catalogue_steel else 32*MPa)
  improvement_material_ok:
    title: The material can be improved
    clause: "3.5.3"
    evidence: unverified
    cases:
      - when: catalogue_steel
        value: yield_strength <= 900*MPa
      - otherwise: given(catalogue_alloy_series) and catalogue_alloy_series in ('5xxx', '6xxx')
  improvement_thickness_ok:
    title: The thickness is within the improvement's range
    clause: "3.5.3"
    evidence: unverified
    value: improvement_thinnest <= thickness <= improvement_thickest
  peening_stress_ok:
    title: The stresses keep the compression that peening leaves
    clause: "3.5.3"
    evidence: unverified
    per: component
    value: peaks_known and given(extreme_min) and lowest_stress > -0.25*yield_strength and highest_ratio <= 0.4
  peened_range:
    title: Effective range of a peened toe
    symbol: Δσ_eff
    unit: MPa
    clause: "3.5.3"
    evidence: unverified
    per: cycle
    note: The highest stress where the cycle stays in tension, and otherwise the full range.
    value: max(stress_range, stress_max)
  improved_fat:
    title: Class after the improvement
    symbol: FAT_imp
    unit: MPa
    clause: "3.5.3"
    evidence: unverified
    per: component
    safer: lower
    cases:
      - when: approach == 'nominal'
        value: min(improvement_factor * detail_fat, improvement_cap)
      - when: not_load_carrying
        value: improvement_cap_other
      - when: detail_fat >= (90*MPa if catalogue_steel else 36*MPa)
        value: improvement_cap_carrying
      - otherwise: min(improvement_factor * detail_fat, improvement_cap_carrying)
        label: below the tabulated hot-spot classes
        evidence: policy
  improvement_allowed:
    title: All conditions of the improvement hold
    clause: "3.5.3"
    evidence: derived
    per: component
    value: >-
      improvement_site_ok and improvement_not_in_class and improvement_class_ok and improvement_material_ok
      and improvement_thickness_ok and environment == 'air' and (not peened or peening_stress_ok)
  improvement_pays:
    title: The improved curve is better than the as-welded one
    clause: "3.5.3"
    evidence: policy
    per: component
    cases:
      - when: peened
        value: >-
          sum(cycle_count * (peened_range / (min(improved_fat, imperfection_fat) if imperfect else improved_fat)) ** 3)
          < sum(cycle_count * (stress_range / (as_welded_fat * residual_stress_factor)) ** 3)
      - otherwise: improved_fat > as_welded_fat * residual_stress_factor
  improved:
    title: An improvement is credited
    clause: "3.5.3"
    evidence: derived
    per: component
    cases:
      - when: improvement_asked
        value: improvement_allowed and improvement_pays
      - otherwise: "False"

notes:
  improvement_workmanship:
    kind: condition
    per: component
    when: improved
    clause: "3.5.3"
    evidence: unverified
    text: The toe is {treatment} along its whole length to a qualified procedure, and is protected from corrosion.
  peened_aluminium:
    kind: condition
    per: component
    when: improved and peened and not catalogue_steel
    clause: "3.5.3"
    evidence: unverified
    text: The yield strength of {yield_strength} is that of the heat-affected zone.
  no_improvement.site:
    kind: note
    per: component
    when: improvement_asked and not improvement_site_ok
    clause: "3.5.3"
    evidence: unverified
    text: "No benefit from the treatment: it counts only for a toe (`weld.crack_site`), under nominal or hot-spot stress."
  no_improvement.in_class:
    kind: note
    per: component
    when: improvement_asked and not improvement_not_in_class
    clause: "3.5.3"
    evidence: unverified
    text: "No factor for the treatment: the catalogue has its own class for the ground detail (411 for 412, 712 for 711), or detail {catalogue_detail} already includes grinding."
  no_improvement.class:
    kind: note
    per: component
    when: improvement_asked and improvement_site_ok and improvement_not_in_class and not improvement_class_ok
    clause: "3.5.3"
    evidence: unverified
    text: "No benefit from the treatment: the class {detail_fat} is too high. The limit is 90 for steel and 32 for aluminium."
  no_improvement.material:
    kind: note
    per: component
    when: improvement_asked and not improvement_material_ok
    clause: "3.5.3"
    evidence: unverified
    text: "No benefit from the treatment: it is for steel up to 900 MPa, and for aluminium whose `material.alloy_series` is 5xxx or 6xxx."
  no_improvement.thickness:
    kind: note
    per: component
    when: improvement_asked and not improvement_thickness_ok
    clause: "3.5.3"
    evidence: unverified
    text: "No benefit from the treatment: the thickness {thickness} is outside {improvement_thinnest} to {improvement_thickest}."
  no_improvement.corrosion:
    kind: note
    per: component
    when: improvement_asked and environment != 'air'
    clause: "3.5.3"
    evidence: unverified
    text: "No benefit from the treatment: corrosion undoes it."
  no_improvement.stresses:
    kind: note
    per: component
    when: improvement_asked and peened and not peening_stress_ok
    clause: "3.5.3"
    evidence: unverified
    text: >-
      No benefit from peening: it needs the highest and lowest stress of every cycle, a stress ratio up to 0.4, and
      `loading.extremes` that show less compression than a quarter of the yield strength.
  no_improvement.no_gain:
    kind: note
    per: component
    when: improvement_asked and improvement_allowed and not improvement_pays
    clause: "3.5.3"
    evidence: policy
    text: "No benefit from the treatment: the as-welded curve gives as much or more here, and is used."
  no_improvement.hfmi:
    kind: note
    when: treatment == 'hfmi' and not hfmi_assessed
    clause: "3.5.3"
    evidence: policy
    text: These recommendations give HFMI treatment no benefit. List the standard `iiw-hfmi@2016` in their place to claim it.
