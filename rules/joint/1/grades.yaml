# Specified strengths of steel products. A band includes its upper edge; nothing is interpolated.
sources:
  readle-grades: Readle, Steel Grades to Eurocodes (a web reference that reproduces EN 10025-2, table 7)
  nbn-anb-2018: A public transcription of NBN EN 1993-1-1 ANB:2018, tables 3.3 and 3.4, which cite EN 10025-2 and -3
  granit-2007: Granit Engineering, data sheet 34CrMo4 to EN 10083-3:2006, rev. 01, 2007
  grade-listing: A public listing of steel grades, author not identified
  grade-code: Public source code with steel grades, repository not identified

tables:
  grades:
    title: Grades of the material library
    clause: EN 10025-2, -3, -6; EN 10083-3
    evidence: derived
    keys: [grade_designation]
    no_row: The material library does not hold this grade. Give material.yield_strength and material.tensile_strength.
    columns:
      grade_family: {title: Grade in the strength tables, type: text}
      grade_standard: {title: Product standard, type: text}
    rows:
      - [[S235, S235JR, S235JR+N, S235JR+AR, S235J0, S235J0+N, S235J0+AR, S235J2, S235J2+N, S235J2+AR],
         S235, EN 10025-2]
      - [[S275, S275JR, S275JR+N, S275JR+AR, S275J0, S275J0+N, S275J0+AR, S275J2, S275J2+N, S275J2+AR],
         S275, EN 10025-2]
      - [[S355, S355JR, S355JR+N, S355JR+AR, S355J0, S355J0+N, S355J0+AR, S355J2, S355J2+N, S355J2+AR, S355K2,
          S355K2+N, S355K2+AR],
         S355, EN 10025-2]
      - [[S450, S450J0, S450J0+N, S450J0+AR],
         S450, EN 10025-2]
      - [[S275N, S275NL], S275N, EN 10025-3]
      - [[S355N, S355NL], S355N, EN 10025-3]
      - [[S420N, S420NL, S420], S420N, EN 10025-3]
      - [[S460N, S460NL, S460], S460N, EN 10025-3]
      - [[S460Q, S460QL, S460QL1], S460Q, EN 10025-6]
      - [[S500Q, S500QL, S500QL1, S500], S500Q, EN 10025-6]
      - [[S550Q, S550QL, S550QL1, S550], S550Q, EN 10025-6]
      - [[S620Q, S620QL, S620QL1, S620], S620Q, EN 10025-6]
      - [[S690Q, S690QL, S690QL1, S690], S690Q, EN 10025-6]
      - cells: [[34CRMO4+QT, 34CRMO4QT, 34CRMO4, 1.7220+QT], 34CrMo4, EN 10083-3]
        conditions: [The 34CrMo4 is quenched and tempered to EN 10083-3.]

  kindred_grades:
    title: The grade that an unknown name points to
    clause: submission
    evidence: policy
    keys: [grade_stem]
    columns:
      kindred_family: {title: Grade whose strengths are not exceeded, type: text}
    rows:
      - [S235, S235]
      - [S275, S275]
      - [S355, S355]
      - [S420, S420N]
      - [S450, S450]
      - [S460, S460N]
      - [S500, S500Q]
      - [S550, S550Q]
      - [S620, S620Q]
      - [S690, S690Q]

  nominal_strengths:
    title: Yield strength in a grade's thinnest band
    clause: EN 10025-2, -3, -6; EN 10083-3
    evidence: derived
    keys: [strength_family]
    columns:
      grade_nominal_yield: {title: Yield strength in the grade's thinnest band, symbol: "R_e,nom", unit: MPa}
    rows:
      - [S235, 235]
      - [S275, 275]
      - [S355, 355]
      - [S450, 450]
      - [S275N, 275]
      - [S355N, 355]
      - [S420N, 420]
      - [S460N, 460]
      - [S460Q, 460]
      - [S500Q, 500]
      - [S550Q, 550]
      - [S620Q, 620]
      - [S690Q, 690]
      - [34CrMo4, 800]

  thickest_bands:
    title: Strengths in a grade's thickest band
    clause: EN 10025-2, -3, -6; EN 10083-3
    evidence: unverified
    keys: [strength_family]
    columns:
      grade_least_yield: {title: Yield strength in the grade's thickest band, symbol: "R_e,least", unit: MPa}
      grade_least_tensile: {title: Tensile strength in the grade's thickest band, symbol: "R_m,least", unit: MPa}
    rows:
      - {cells: [S235, 165, 330], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S275, 195, 380], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S355, 265, 450], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S450, 380, 530], evidence: {level: single-source, sources: [readle-grades]}}
      - [S275N, 205, 350]
      - {cells: [S355N, 275, 450], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, 320, 500], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460N, 370, 530], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - [S460Q, 400, 500]
      - [S500Q, 440, 540]
      - [S550Q, 490, 590]
      - [S620Q, 560, 650]
      - [S690Q, 630, 710]
      - {cells: [34CrMo4, 450, 700], evidence: {level: single-source, sources: [granit-2007]}}

  specified_yield:
    title: Specified yield strength
    clause: EN 10025-2, -3, -6; EN 10083-3
    evidence: {level: corroborated, sources: [readle-grades, nbn-anb-2018]}
    keys: [grade_row, grade_size]
    no_row: The product standard gives this grade no strength at this size.
    columns:
      specified_yield_strength: {title: Specified yield strength, symbol: R_eH, unit: MPa}
    rows:
      - [S235, "<= 16", 235]
      - [S235, "(16, 40]", 225]
      - [S235, "(40, 100]", 215]
      - [S235, "(100, 150]", 195]
      - [S235, "(150, 200]", 185]
      - [S235, "(200, 250]", 175]
      - {cells: [S235, "(250, 400]", 165], evidence: {level: single-source, sources: [readle-grades]}}
      - [S275, "<= 16", 275]
      - [S275, "(16, 40]", 265]
      - [S275, "(40, 63]", 255]
      - [S275, "(63, 80]", 245]
      - [S275, "(80, 100]", 235]
      - [S275, "(100, 150]", 225]
      - [S275, "(150, 200]", 215]
      - [S275, "(200, 250]", 205]
      - {cells: [S275, "(250, 400]", 195], evidence: {level: single-source, sources: [readle-grades]}}
      - [S355, "<= 16", 355]
      - [S355, "(16, 40]", 345]
      - [S355, "(40, 63]", 335]
      - [S355, "(63, 80]", 325]
      - [S355, "(80, 100]", 315]
      - [S355, "(100, 150]", 295]
      - [S355, "(150, 200]", 285]
      - [S355, "(200, 250]", 275]
      - {cells: [S355, "(250, 400]", 265], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S450, "<= 16", 450], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S450, "(16, 40]", 430], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S450, "(40, 63]", 410], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S450, "(63, 80]", 390], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S450, "(80, 150]", 380], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S275N, "<= 16", 275], evidence: {level: single-source, sources: [grade-code]}}
      - {cells: [S275N, "(16, 40]", 265], evidence: unverified}
      - {cells: [S275N, "(40, 63]", 255], evidence: unverified}
      - {cells: [S275N, "(63, 80]", 245], evidence: unverified}
      - {cells: [S275N, "(80, 100]", 235], evidence: unverified}
      - {cells: [S275N, "(100, 150]", 225], evidence: unverified}
      - {cells: [S275N, "(150, 200]", 215], evidence: unverified}
      - {cells: [S275N, "(200, 250]", 205], evidence: unverified}
      - {cells: [S355N, "<= 16", 355], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S355N, "(16, 40]", 345], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S355N, "(40, 63]", 335], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S355N, "(63, 80]", 325], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S355N, "(80, 100]", 315], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S355N, "(100, 150]", 295], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S355N, "(150, 200]", 285], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S355N, "(200, 250]", 275], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, "<= 16", 420], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, "(16, 40]", 400], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, "(40, 63]", 390], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, "(63, 80]", 370], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, "(80, 100]", 360], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, "(100, 150]", 340], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, "(150, 200]", 330], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, "(200, 250]", 320], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460N, "<= 16", 460], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460N, "(16, 40]", 440], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460N, "(40, 63]", 430], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460N, "(63, 80]", 410], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460N, "(80, 100]", 400], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460N, "(100, 150]", 380], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460N, "(150, 200]", 370], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460Q, "[3, 50]", 460], evidence: {level: single-source, sources: [grade-listing]}}
      - {cells: [S460Q, "(50, 100]", 440], evidence: unverified}
      - {cells: [S460Q, "(100, 150]", 400], evidence: unverified}
      - {cells: [S500Q, "[3, 50]", 500], evidence: {level: corroborated, sources: [grade-listing, grade-code]}}
      - {cells: [S500Q, "(50, 100]", 480], evidence: unverified}
      - {cells: [S500Q, "(100, 150]", 440], evidence: unverified}
      - {cells: [S550Q, "[3, 50]", 550], evidence: {level: corroborated, sources: [grade-listing, grade-code]}}
      - {cells: [S550Q, "(50, 100]", 530], evidence: unverified}
      - {cells: [S550Q, "(100, 150]", 490], evidence: unverified}
      - {cells: [S620Q, "[3, 50]", 620], evidence: {level: corroborated, sources: [grade-listing, grade-code]}}
      - {cells: [S620Q, "(50, 100]", 580], evidence: unverified}
      - {cells: [S620Q, "(100, 150]", 560], evidence: unverified}
      - {cells: [S690Q, "[3, 50]", 690], evidence: {level: corroborated, sources: [grade-listing, grade-code]}}
      - {cells: [S690Q, "(50, 100]", 650], evidence: unverified}
      - {cells: [S690Q, "(100, 150]", 630], evidence: unverified}
      - {cells: [34CrMo4 round, "<= 16", 800], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(16, 40]", 650], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(40, 100]", 550], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(100, 160]", 500], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(160, 250]", 450], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 flat, "<= 8", 800], evidence: unverified}
      - {cells: [34CrMo4 flat, "(8, 20]", 650], evidence: unverified}
      - {cells: [34CrMo4 flat, "(20, 60]", 550], evidence: unverified}
      - {cells: [34CrMo4 flat, "(60, 100]", 500], evidence: unverified}
      - {cells: [34CrMo4 flat, "(100, 160]", 450], evidence: unverified}

  specified_tensile:
    title: Specified tensile strength
    clause: EN 10025-2, -3, -6; EN 10083-3
    evidence: {level: corroborated, sources: [readle-grades, nbn-anb-2018]}
    keys: [grade_row, grade_size]
    no_row: The product standard gives this grade no strength at this size.
    columns:
      specified_tensile_strength: {title: Specified tensile strength, symbol: R_m, unit: MPa}
    rows:
      - [S235, "<= 100", 360]
      - [S235, "(100, 150]", 350]
      - [S235, "(150, 250]", 340]
      - {cells: [S235, "(250, 400]", 330], evidence: {level: single-source, sources: [readle-grades]}}
      - [S275, "< 3", 430]
      - [S275, "[3, 100]", 410]
      - [S275, "(100, 150]", 400]
      - [S275, "(150, 250]", 380]
      - {cells: [S275, "(250, 400]", 380], evidence: {level: single-source, sources: [readle-grades]}}
      - [S355, "< 3", 510]
      - [S355, "[3, 100]", 470]
      - [S355, "(100, 250]", 450]
      - {cells: [S355, "(250, 400]", 450], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S450, "[3, 100]", 550], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S450, "(100, 150]", 530], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S275N, "<= 100", 370], evidence: {level: single-source, sources: [grade-code]}}
      - {cells: [S275N, "(100, 250]", 350], evidence: unverified}
      - {cells: [S355N, "<= 100", 470], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S355N, "(100, 250]", 450], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, "<= 100", 520], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S420N, "(100, 250]", 500], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460N, "<= 100", 540], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460N, "(100, 200]", 530], evidence: {level: single-source, sources: [nbn-anb-2018]}}
      - {cells: [S460Q, "[3, 100]", 550], evidence: unverified}
      - {cells: [S460Q, "(100, 150]", 500], evidence: unverified}
      - {cells: [S500Q, "[3, 50]", 590], evidence: {level: corroborated, sources: [grade-listing, grade-code]}}
      - {cells: [S500Q, "(50, 100]", 590], evidence: unverified}
      - {cells: [S500Q, "(100, 150]", 540], evidence: unverified}
      - {cells: [S550Q, "[3, 50]", 640], evidence: {level: corroborated, sources: [grade-listing, grade-code]}}
      - {cells: [S550Q, "(50, 100]", 640], evidence: unverified}
      - {cells: [S550Q, "(100, 150]", 590], evidence: unverified}
      - {cells: [S620Q, "[3, 50]", 700], evidence: {level: corroborated, sources: [grade-listing, grade-code]}}
      - {cells: [S620Q, "(50, 100]", 700], evidence: unverified}
      - {cells: [S620Q, "(100, 150]", 650], evidence: unverified}
      - {cells: [S690Q, "[3, 50]", 770], evidence: {level: corroborated, sources: [grade-listing, grade-code]}}
      - {cells: [S690Q, "(50, 100]", 760], evidence: unverified}
      - {cells: [S690Q, "(100, 150]", 710], evidence: unverified}
      - {cells: [34CrMo4 round, "<= 16", 1000], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(16, 40]", 900], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(40, 100]", 800], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(100, 160]", 750], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(160, 250]", 700], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 flat, "<= 8", 1000], evidence: unverified}
      - {cells: [34CrMo4 flat, "(8, 20]", 900], evidence: unverified}
      - {cells: [34CrMo4 flat, "(20, 60]", 800], evidence: unverified}
      - {cells: [34CrMo4 flat, "(60, 100]", 750], evidence: unverified}
      - {cells: [34CrMo4 flat, "(100, 160]", 700], evidence: unverified}
