# Table 8.10: top flange to web junction of runway beams.
entries:
  details:
    "8.10/1":
      title: "Runway beam: rolled I or H section"
      clause: Table 8.10, detail 1
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [crane, wheel]
      conditions:
        - "The stress given for 8.10/1 is: vertical compressive stress range in the web from the wheel load."
      values: {category: 160, cracks_at: base}

    "8.10/2":
      title: "Runway beam: web to flange, full-penetration tee-butt weld"
      clause: Table 8.10, detail 2
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [crane, wheel]
      conditions:
        - "The stress given for 8.10/2 is: vertical compressive stress range in the web from the wheel load."
      values: {category: 71, cracks_at: toe, full_penetration: true}

    "8.10/3":
      title: "Runway beam: web to flange, partial-penetration or only effectively full-penetration weld"
      clause: Table 8.10, detail 3
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [crane, wheel]
      conditions:
        - "The stress given for 8.10/3 is: vertical compressive stress range in the weld throat from the wheel load."
      values: {category: 36, starred: true, cracks_at: root}

    "8.10/4":
      title: "Runway beam: web to flange, fillet welds"
      clause: Table 8.10, detail 4
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [crane, wheel]
      conditions:
        - "The stress given for 8.10/4 is: vertical compressive stress range in the weld throat from the wheel load."
      values: {category: 36, starred: true, cracks_at: root}

    "8.10/5":
      title: "Runway beam: T-section flange, full-penetration tee-butt weld"
      clause: Table 8.10, detail 5
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [crane, wheel]
      conditions:
        - "The stress given for 8.10/5 is: vertical compressive stress range in the web from the wheel load."
      values: {category: 71, cracks_at: toe, full_penetration: true}

    "8.10/6":
      title: "Runway beam: T-section flange, partial-penetration or only effectively full-penetration weld"
      clause: Table 8.10, detail 6
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [crane, wheel]
      conditions:
        - "The stress given for 8.10/6 is: vertical compressive stress range in the weld throat from the wheel load."
      values: {category: 36, starred: true, cracks_at: root}

    "8.10/7":
      title: "Runway beam: T-section flange, fillet welds"
      clause: Table 8.10, detail 7
      evidence: {level: corroborated, sources: [circolare, semio]}
      keywords: [crane, wheel]
      conditions:
        - "The stress given for 8.10/7 is: vertical compressive stress range in the weld throat from the wheel load."
      values: {category: 36, starred: true, cracks_at: root}
