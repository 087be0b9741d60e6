# The least strengths are in the material library of joint@1. A band includes its upper edge.
tables:
  highest_tensile:
    title: Highest tensile strength
    clause: "EN 10025-2, -3, -6; EN 10083-3"
    evidence: unverified
    keys: [grade_row, grade_size]
    no_row: The product standard gives this grade no strength at this size.
    columns:
      specified_highest_tensile: {title: Highest specified tensile strength, symbol: "R_m,max,spec", unit: MPa}
    rows:
      - {cells: [S235, "<= 100", 510], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S235, "(100, 150]", 500], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S235, "(150, 250]", 490], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S235, "(250, 400]", 480], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S275, "< 3", 580], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S275, "[3, 100]", 560], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S275, "(100, 400]", 540], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S355, "< 3", 680], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S355, "[3, 100]", 630], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S355, "(100, 400]", 600], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S450, "[3, 100]", 720], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S450, "(100, 150]", 700], evidence: {level: single-source, sources: [readle-grades]}}
      - {cells: [S275N, "<= 100", 510], evidence: {level: single-source, sources: [grade-code]}}
      - [S275N, "(100, 250]", 480]
      - {cells: [S355N, "<= 100", 630], evidence: {level: single-source, sources: [grade-code]}}
      - [S355N, "(100, 250]", 600]
      - {cells: [S420N, "<= 100", 680], evidence: {level: single-source, sources: [grade-code]}}
      - [S420N, "(100, 250]", 650]
      - {cells: [S460N, "<= 100", 720], evidence: {level: single-source, sources: [grade-code]}}
      - [S460N, "(100, 200]", 710]
      - {cells: [S460Q, "[3, 50]", 720], evidence: {level: single-source, sources: [grade-listing]}}
      - [S460Q, "(50, 100]", 720]
      - [S460Q, "(100, 150]", 670]
      - {cells: [S500Q, "[3, 50]", 770], evidence: {level: single-source, sources: [grade-listing]}}
      - [S500Q, "(50, 100]", 770]
      - [S500Q, "(100, 150]", 720]
      - {cells: [S550Q, "[3, 50]", 820], evidence: {level: single-source, sources: [grade-listing]}}
      - [S550Q, "(50, 100]", 820]
      - [S550Q, "(100, 150]", 770]
      - {cells: [S620Q, "[3, 50]", 890], evidence: {level: single-source, sources: [grade-listing]}}
      - [S620Q, "(50, 100]", 890]
      - [S620Q, "(100, 150]", 830]
      - {cells: [S690Q, "[3, 50]", 940], evidence: {level: single-source, sources: [grade-listing]}}
      - [S690Q, "(50, 100]", 930]
      - [S690Q, "(100, 150]", 900]
      - {cells: [34CrMo4 round, "<= 16", 1200], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(16, 40]", 1100], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(40, 100]", 950], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(100, 160]", 900], evidence: {level: single-source, sources: [granit-2007]}}
      - {cells: [34CrMo4 round, "(160, 250]", 850], evidence: {level: single-source, sources: [granit-2007]}}
      - [34CrMo4 flat, "<= 8", 1200]
      - [34CrMo4 flat, "(8, 20]", 1100]
      - [34CrMo4 flat, "(20, 60]", 950]
      - [34CrMo4 flat, "(60, 100]", 900]
      - [34CrMo4 flat, "(100, 160]", 850]
