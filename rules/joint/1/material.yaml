quantities:
  yield_strength:
    title: Yield strength
    symbol: f_y
    unit: MPa
    clause: submission
    evidence: policy
    safer: lower
    cases:
      - when: not given(grade)
        value: declared_yield_strength
      - when: grade_contradicts_group
        undetermined: The grade {grade} is a wrought steel, not stainless, but `material.group` is {material_group}.
      - when: not given(declared_yield_strength) and not known(grade_family)
        undetermined: The material library does not hold this grade, {grade}. Check its spelling, or give `material.yield_strength`.
      - when: not given(declared_yield_strength)
        label: as specified for the grade
        value: specified_yield_strength
      - when: known(specified_yield_strength)
        label: the lower of specified and declared
        value: min(specified_yield_strength, declared_yield_strength)
      - when: known(strength_family)
        label: as declared, up to the grade's thickest band
        value: min(declared_yield_strength, grade_least_yield)
        assumption: >-
          The thickness is not given, or lies outside the table of {strength_family}. The declared yield strength counts, but
          no higher than that of the grade's thickest band, {grade_least_yield}.
      - otherwise: declared_yield_strength
        label: as declared
        assumption: The material library does not hold the grade {grade}, so the declared yield strength is unchecked.
  tensile_strength:
    title: Tensile strength
    symbol: f_u
    unit: MPa
    clause: submission
    evidence: policy
    safer: lower
    cases:
      - when: not given(grade)
        value: declared_tensile_strength
      - when: grade_contradicts_group
        undetermined: The grade {grade} is a wrought steel, not stainless, but `material.group` is {material_group}.
      - when: not given(declared_tensile_strength) and not known(grade_family)
        undetermined: The material library does not hold this grade, {grade}. Check its spelling, or give `material.tensile_strength`.
      - when: not given(declared_tensile_strength)
        label: as specified for the grade
        value: specified_tensile_strength
      - when: known(specified_tensile_strength)
        label: the lower of specified and declared
        value: min(specified_tensile_strength, declared_tensile_strength)
      - when: known(strength_family)
        label: as declared, up to the grade's thickest band
        value: min(declared_tensile_strength, grade_least_tensile)
        assumption: >-
          The thickness is not given, or lies outside the table of {strength_family}. The declared tensile strength counts, but
          no higher than that of the grade's thickest band, {grade_least_tensile}.
      - otherwise: declared_tensile_strength
        label: as declared
        assumption: The material library does not hold the grade {grade}, so the declared tensile strength is unchecked.

  grade_designation:
    title: Grade, in capitals and without spaces
    clause: submission
    evidence: policy
    value: spelling.compact(grade)
  grade_stem:
    title: The S and the number in the grade's name
    clause: submission
    evidence: policy
    value: spelling.stem(grade, 'S')
  strength_family:
    title: Grade whose strengths count
    clause: submission
    evidence: policy
    cases:
      - {when: known(grade_family), label: in the library, value: grade_family}
      - otherwise: kindred_family
        label: by its name
        assumption: The material library does not hold the grade {grade}. The declared strengths count, up to those of {kindred_family}.
  grade_contradicts_group:
    title: The grade is not of the material group given
    clause: submission
    evidence: policy
    value: >-
      known(grade_family) and given(material_group)
      and material_group not in ('steel', 'fine-grain-steel', 'weathering-steel', 'case-hardening-steel', 'forging-steel')
  grade_row:
    title: Row of the strength tables
    clause: EN 10083-3
    evidence: policy
    cases:
      - {when: strength_family != '34CrMo4', value: strength_family}
      - {when: given(thickness), value: "'34CrMo4 flat'"}
      - otherwise: "'34CrMo4 round'"
  grade_size:
    title: Nominal size of the product
    symbol: t_nom
    unit: mm
    clause: EN 10025-2, table 7
    evidence: {level: single-source, sources: [readle-grades]}
    cases:
      - when: not given(thickness) and not given(diameter) and strength_family == '34CrMo4'
        undetermined: The grade's strength depends on the size. Give `geometry.diameter` for a round bar, or else `thickness`.
      - when: not given(thickness) and given(diameter) and diameter > 250*mm
        undetermined: The product standards give no strength for bars above 250 mm.
      - {when: not given(thickness) and given(diameter), label: round bar, value: diameter}
      - when: >-
          thickness > 250*mm and grade_designation not in ('S235J2', 'S235J2+N', 'S235J2+AR', 'S275J2', 'S275J2+N',
          'S275J2+AR', 'S355J2', 'S355J2+N', 'S355J2+AR', 'S355K2', 'S355K2+N', 'S355K2+AR')
        undetermined: Above 250 mm, strengths are specified only for flat products in the qualities J2 and K2.
      - otherwise: thickness
