inputs:
  analysis:
    option: certificate.chemistry.analysis
    title: Kind of chemical analysis
    clause: "EN 10083-3"
    evidence: policy
    description: The limits of the heat analysis are the narrower ones.
    type: choice
    choices: [heat, product]
    default: heat
  carbon: {option: certificate.chemistry.carbon, title: Carbon by mass, symbol: C, unit: "%", minimum: 0, maximum: 100}
  silicon: {option: certificate.chemistry.silicon, title: Silicon by mass, symbol: Si, unit: "%", minimum: 0, maximum: 100}
  manganese: {option: certificate.chemistry.manganese, title: Manganese by mass, symbol: Mn, unit: "%", minimum: 0, maximum: 100}
  phosphorus: {option: certificate.chemistry.phosphorus, title: Phosphorus by mass, symbol: P, unit: "%", minimum: 0, maximum: 100}
  sulphur: {option: certificate.chemistry.sulphur, title: Sulphur by mass, symbol: S, unit: "%", minimum: 0, maximum: 100}
  chromium: {option: certificate.chemistry.chromium, title: Chromium by mass, symbol: Cr, unit: "%", minimum: 0, maximum: 100}
  molybdenum: {option: certificate.chemistry.molybdenum, title: Molybdenum by mass, symbol: Mo, unit: "%", minimum: 0, maximum: 100}

tables:
  carbon_limits:
    title: Carbon in 34CrMo4
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    keys: [analysis]
    columns:
      least_carbon: {title: Least carbon, symbol: C_min, unit: "%"}
      most_carbon: {title: Most carbon, symbol: C_max, unit: "%"}
    rows:
      - [heat, 0.30, 0.37]
      - [product, 0.28, 0.39]
  silicon_limits:
    title: Silicon in 34CrMo4
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    keys: [analysis]
    columns:
      most_silicon: {title: Most silicon, symbol: Si_max, unit: "%"}
    rows:
      - [heat, 0.40]
      - [product, 0.43]
  manganese_limits:
    title: Manganese in 34CrMo4
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    keys: [analysis]
    columns:
      least_manganese: {title: Least manganese, symbol: Mn_min, unit: "%"}
      most_manganese: {title: Most manganese, symbol: Mn_max, unit: "%"}
    rows:
      - [heat, 0.60, 0.90]
      - [product, 0.56, 0.94]
  phosphorus_limits:
    title: Phosphorus in 34CrMo4
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    keys: [analysis]
    columns:
      most_phosphorus: {title: Most phosphorus, symbol: P_max, unit: "%"}
    rows:
      - [heat, 0.035]
      - [product, 0.040]
  sulphur_limits:
    title: Sulphur in 34CrMo4
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    keys: [analysis]
    columns:
      most_sulphur: {title: Most sulphur, symbol: S_max, unit: "%"}
    rows:
      - [heat, 0.035]
      - [product, 0.040]
  chromium_limits:
    title: Chromium in 34CrMo4
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    keys: [analysis]
    columns:
      least_chromium: {title: Least chromium, symbol: Cr_min, unit: "%"}
      most_chromium: {title: Most chromium, symbol: Cr_max, unit: "%"}
    rows:
      - [heat, 0.90, 1.20]
      - [product, 0.85, 1.25]
  molybdenum_limits:
    title: Molybdenum in 34CrMo4
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    keys: [analysis]
    columns:
      least_molybdenum: {title: Least molybdenum, symbol: Mo_min, unit: "%"}
      most_molybdenum: {title: Most molybdenum, symbol: Mo_max, unit: "%"}
    rows:
      - [heat, 0.15, 0.30]
      - [product, 0.12, 0.33]

checks:
  chemistry.carbon:
    title: Carbon content
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    applies: alloy_steel
    require: least_carbon <= carbon <= most_carbon
    reason: The carbon content, {carbon}, is outside {least_carbon} to {most_carbon}.
  chemistry.silicon:
    title: Silicon content
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    applies: alloy_steel
    require: silicon <= most_silicon
    reason: The silicon content, {silicon}, is above {most_silicon}.
  chemistry.manganese:
    title: Manganese content
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    applies: alloy_steel
    require: least_manganese <= manganese <= most_manganese
    reason: The manganese content, {manganese}, is outside {least_manganese} to {most_manganese}.
  chemistry.phosphorus:
    title: Phosphorus content
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    applies: alloy_steel
    require: phosphorus <= most_phosphorus
    reason: The phosphorus content, {phosphorus}, is above {most_phosphorus}.
  chemistry.sulphur:
    title: Sulphur content
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    applies: alloy_steel
    require: sulphur <= most_sulphur
    reason: The sulphur content, {sulphur}, is above {most_sulphur}.
  chemistry.chromium:
    title: Chromium content
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    applies: alloy_steel
    require: least_chromium <= chromium <= most_chromium
    reason: The chromium content, {chromium}, is outside {least_chromium} to {most_chromium}.
  chemistry.molybdenum:
    title: Molybdenum content
    clause: "EN 10083-3"
    evidence: {level: single-source, sources: [granit-2007]}
    applies: alloy_steel
    require: least_molybdenum <= molybdenum <= most_molybdenum
    reason: The molybdenum content, {molybdenum}, is outside {least_molybdenum} to {most_molybdenum}.

notes:
  phosphorus_doubt:
    kind: note
    when: alloy_steel and analysis == 'heat' and 0.025*percent < phosphorus <= most_phosphorus
    clause: EN 10083-3
    evidence: unverified
    text: The 2006 edition may limit the phosphorus of the heat to 0.025 %, and this heat has {phosphorus}. Check the standard.
