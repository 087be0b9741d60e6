# The guideline's own catalogue is not held. It follows IIW's, so a class may be taken from there, and is marked as such.
quantities:
  borrowed_fat:
    title: Weld class from the IIW catalogue
    symbol: FAT_IIW
    unit: MPa
    per: component
    clause: "5.4"
    evidence: policy
    safer: lower
    cases:
      - when: catalogue_stress != stress_kind
        undetermined: IIW detail {catalogue_detail} is for {catalogue_stress} stress, not for this component.
      - when: catalogue_approach == 'hot-spot' and approach == 'nominal'
        undetermined: IIW detail {catalogue_detail} is for hot-spot stress, and nominal stress is given.
      - when: catalogue_slope != slope
        undetermined: IIW detail {catalogue_detail} has another slope than a weld. Assess parent metal with `weld` set to none.
      - otherwise: catalogue_fat
        assumption: The class of detail {catalogue_detail} is taken from the IIW catalogue, not from the guideline's own.

checks:
  detail.root:
    title: The root is checked
    per: component
    clause: "5.4"
    evidence: policy
    applies: welded and given(catalogue_detail) and catalogue_root_owed
    require: given(root_location) or given(penetration) and penetration == 'full'
    otherwise: undetermined
    reason: >-
      IIW detail {catalogue_detail} covers the toe only. Check the root at a location of its own and name that in
      `weld.root_location`, or state `weld.penetration` as full if it is.
  detail.site:
    title: The detail covers a crack from the root
    per: component
    clause: "5.4"
    evidence: policy
    applies: welded and given(catalogue_detail) and given(crack_site) and crack_site == 'root' and stress_kind == 'normal' and not along_weld
    require: catalogue_site == 'root' or catalogue_site == 'toe' and catalogue_full_penetration
    otherwise: undetermined
    reason: The crack site is the root, which IIW detail {catalogue_detail} does not cover.
  detail.penetration:
    title: The weld has the penetration that the detail needs
    per: component
    clause: "5.4"
    evidence: policy
    applies: welded and given(catalogue_detail) and catalogue_full_penetration and given(penetration)
    require: penetration == 'full'
    otherwise: undetermined
    reason: IIW detail {catalogue_detail} needs full penetration, and `weld.penetration` is {penetration}.
  detail.weld:
    title: The detail of a location without a weld is parent metal
    per: component
    clause: "5.4"
    evidence: policy
    applies: not welded and given(catalogue_detail)
    require: catalogue_site == 'base'
    otherwise: undetermined
    reason: IIW detail {catalogue_detail} is a weld, but `weld` is none. A weld is assessed by its class, even if the model does not show it.
  detail.hot_spot:
    title: The extrapolation suits the detail's type of hot spot
    per: component
    clause: "5.4"
    evidence: policy
    applies: load_form == 'hot-spot' and given(catalogue_detail) and catalogue_approach == 'hot-spot'
    require: (hot_spot_method in ('b-fine', 'b-coarse')) == (catalogue_detail in ('HS8', 'HS9'))
    otherwise: undetermined
    reason: The method {hot_spot_method} does not suit IIW detail {catalogue_detail}. The type b methods go with HS8 and HS9 alone.
