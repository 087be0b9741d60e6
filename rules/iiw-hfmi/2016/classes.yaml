tables:
  hfmi.gain:
    title: Gain by yield strength
    clause: Fuštar 2.7.2.1.3
    evidence: unverified
    keys: [yield_strength]
    columns:
      hfmi.steps: {title: Classes gained, symbol: s}
    rows:
      - {cells: ["<= 355", 4], evidence: {level: corroborated, sources: [fustar-2023, hifit]}}
      - ["(355, 550]", 5]
      - ["(550, 750]", 6]
      - ["(750, 950]", 7]
      - {cells: ["> 950", 8], evidence: {level: corroborated, sources: [fustar-2023, hifit]}}
  hfmi.local_classes:
    title: Treated classes for hot-spot and notch stress
    clause: Fuštar 2.7.2.2 and 2.7.2.3
    evidence: unverified
    keys: [yield_strength]
    columns:
      hfmi.carrying_fat: {title: Hot-spot class of a load-carrying weld, symbol: "FAT_hs,lc", unit: MPa}
      hfmi.carrying_least: {title: Least structural factor of a load-carrying weld, symbol: "K_s,min"}
      hfmi.other_fat: {title: Hot-spot class of a weld that carries no load, symbol: "FAT_hs,nlc", unit: MPa}
      hfmi.other_least: {title: Least structural factor of a weld that carries no load, symbol: "K_s,min"}
      hfmi.notch_fat: {title: Notch class, symbol: FAT_notch, unit: MPa}
    rows:
      - ["<= 355", 140, 1, 160, 1, 320]
      - ["(355, 550]", 160, 1, 180, 1, 360]
      - ["(550, 750]", 180, 1, 200, 1.15, 400]
      - ["(750, 950]", 200, 1.15, 225, 1.25, 450]
      - ["> 950", 225, 1.25, 250, 1.40, 500]
  hfmi.penalty:
    title: Penalty for the stress ratio
    clause: Fuštar 2.7.2.1.4
    evidence: unverified
    keys: [normal.highest_ratio]
    columns:
      hfmi.classes_lost: {title: Classes lost to the stress ratio, symbol: s_R}
    rows:
      - {cells: ["<= 0.15", 0], evidence: {level: corroborated, sources: [fustar-2023, hifit]}}
      - ["(0.15, 0.28]", 1]
      - ["(0.28, 0.40]", 2]
      - ["(0.40, 0.52]", 3]
  hfmi.ladder_in:
    title: Place of a class on the ladder
    clause: Fuštar 2.7.2.1.1
    evidence: unverified
    note: A class between two rungs takes the lower.
    keys: [hfmi.start_fat]
    columns:
      hfmi.start_rung: {title: Rung to start from, symbol: i_0}
    rows:
      - ["[50, 56)", 1]
      - ["[56, 63)", 2]
      - ["[63, 71)", 3]
      - ["[71, 80)", 4]
      - ["[80, 90)", 5]
      - [90, 6]
      - [140, 10]
      - [160, 11]
      - [180, 12]
      - [200, 13]
      - [225, 14]
      - [250, 15]
      - [320, 17]
      - [360, 18]
      - [400, 19]
      - [450, 20]
      - [500, 21]
  hfmi.ladder_out:
    title: Ladder of classes
    clause: Fuštar 2.7.2.1.1
    evidence: unverified
    keys: [hfmi.rung]
    columns:
      hfmi.fat: {title: Class of the treated toe, symbol: FAT_HFMI, unit: MPa}
    rows:
      - [2, 56]
      - [3, 63]
      - [4, 71]
      - [5, 80]
      - [6, 90]
      - [7, 100]
      - [8, 112]
      - [9, 125]
      - [10, 140]
      - [11, 160]
      - [12, 180]
      - [13, 200]
      - [14, 225]
      - [15, 250]
      - {cells: [16, 280], evidence: policy, note: This rung fills the gap between the hot-spot and the notch classes.}
      - [17, 320]
      - [18, 360]
      - [19, 400]
      - [20, 450]
      - [21, 500]

quantities:
  catalogue_toe_ground:
    replaces: stated_toe_ground
    title: The toe counts as ground
    clause: Fuštar 2.7.2.1.1
    evidence: policy
    cases:
      - when: hfmi.treated
        value: "False"
        label: HFMI starts from the as-welded class
      - otherwise: stated_toe_ground
  hfmi.start_fat:
    title: Class to start from
    symbol: FAT_start
    unit: MPa
    clause: Fuštar 2.7.2
    evidence: derived
    cases:
      - when: approach == 'nominal'
        value: normal.as_welded_fat
      - when: approach == 'notch'
        value: hfmi.notch_fat
      - when: normal.not_load_carrying
        value: hfmi.other_fat
      - otherwise: hfmi.carrying_fat
  hfmi.rung:
    title: Rung of the treated class
    symbol: i
    clause: Fuštar 2.7.2.1.3
    evidence: {level: single-source, sources: [fustar-2023]}
    cases:
      - when: approach != 'nominal'
        value: hfmi.start_rung - hfmi.classes_lost
      - when: hfmi.start_rung + hfmi.steps > 12
        value: 12 - hfmi.classes_lost
        label: capped at class 180
        assumption: The cap of class 180 is applied before the penalty for the stress ratio, the lower of two readings.
      - otherwise: hfmi.start_rung + hfmi.steps - hfmi.classes_lost
  hfmi.least_structural_factor:
    title: Least structural factor
    symbol: K_s,min
    clause: Fuštar 2.7.2.2
    evidence: policy
    cases:
      - when: approach == 'hot-spot'
        value: hfmi.other_least if normal.not_load_carrying else hfmi.carrying_least
      - otherwise: hfmi.carrying_least if given(load_carrying) and load_carrying else hfmi.other_least
  hfmi.uplift:
    title: Raises a mild detail to the least structural factor
    symbol: k_s
    clause: Fuštar 2.7.2.2
    evidence: derived
    safer: higher
    cases:
      - when: approach == 'nominal'
        value: 1
      - otherwise: max(1, hfmi.least_structural_factor / normal.structural_factor)
  fat:
    replaces: untreated_fat
    title: Fatigue class
    symbol: FAT
    unit: MPa
    clause: Fuštar 2.7.2
    evidence: derived
    per: component
    report: true
    safer: lower
    cases:
      - when: hfmi_credited
        value: hfmi.fat
      - otherwise: untreated_fat

notes:
  hfmi.band_edge:
    kind: assumption
    when: hfmi.benefit and yield_strength == 355*MPa
    clause: Fuštar 2.7.2.1.3
    evidence: policy
    text: A yield strength of exactly 355 MPa is put in the lowest band, of four classes. The sources differ, and this is the safe reading.
  hfmi.spectrum_ratio:
    kind: assumption
    when: hfmi.benefit and not normal.constant_amplitude
    clause: Fuštar 2.7.2.1.5
    evidence: policy
    text: The highest stress ratio of any cycle, and the treated curve, are used for the whole spectrum.
