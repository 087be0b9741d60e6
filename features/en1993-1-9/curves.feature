@clause-7.1
Feature: Strength curves

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | weld           | {crack_site: toe}                   |
      | loading.normal | {range: 70, cycles: 1e6}            |
      | en1993-1-9     | {gamma_Mf: 1, normal: {fat: 80}}    |

  Scenario: Direct stress has slopes of 3 and 5, then a cut-off
    The fatigue limit of category 80 is 58.94 MPa, and its cut-off 32.38 MPa.
    Given the normal spectrum:
      | range | cycles |
      | 160   | 1      |
      | 58.95 | 1      |
      | 58.94 | 1      |
      | 32.38 | 1      |
      | 32.37 | 1      |
    Then "normal.fatigue_limit" is 58.94450398
    And "normal.cut_off" is 32.37705316
    And the column "normal.cycle_endurance" is 250000, 4998601.652, 5001910.7, 99954504.23, unlimited
    And "normal.life" is unknown

  Scenario: A range exactly at the cut-off does damage
    Given the normal spectrum:
      | range             | cycles |
      | 80                | 1e6    |
      | 32.37705315762587 | 1e7    |
    Then "normal.damage" is 0.6

  Scenario: No damage is done unless a range exceeds the fatigue limit
    Given "loading.normal.cycles" is set to 1e9
    Then these variations hold:
      | loading.normal.range | -> normal.damage | -> normal.life | -> normal.utilisation | -> verdict |
      | 30                   | 0                | unlimited      | 0                     | pass       |
      | 58.94                | 0                | unlimited      | 0.9999235895          | pass       |
      | 58.94450397824619    | 0                | unlimited      | 1                     | pass       |
      | 58.95                | 200.0559496      | 4998601.652    | 5.848580751           | fail       |

  Scenario: Below the fatigue limit, few cycles give the lower utilisation
    Given "loading.normal" is set to {range: 50, cycles: 1e5}
    Then "normal.damage" is 0
    And "normal.damage_sum" is 0.008783415553
    And "normal.utilisation" is 0.2063262461

  Scenario: One cycle above the fatigue limit makes all the others count
    Given the normal spectrum:
      | range | cycles |
      | 80    | 1      |
      | 50    | 1e8    |
    Then "normal.damage" is 8.783416053
    And the check "normal.fatigue" fails

  Scenario: Shear has one slope of 5 down to its cut-off
    Given the changes loading = {shear: {cycles: 1e9}}; en1993-1-9 = {gamma_Mf: 1, shear: {fat: 100}}
    Then these variations hold:
      | loading.shear.range | -> shear.life | -> shear.utilisation |
      | 200                 | 62500         | 6.931448432          |
      | 45.74               | 99896252.01   | 1.585222256          |
      | 45.730505192732636  | 1e8           | 1.584893192          |
      | 45.73               | unlimited     | 0                    |

  @clause-table-8.7
  Scenario: A lattice joint has one slope of 5 down to a cut-off
    Given the changes en1993-1-9.normal.curve = lattice; en1993-1-9.truss.model = rigid-jointed
    Then an assumption mentions "keeps its slope of 5"
    And these variations hold:
      | loading.normal.range | -> normal.life |
      | 160                  | 62500          |
      | 40                   | 6.4e7          |
      | 36.59                | 99923556.51    |
      | 36.58                | unlimited      |

  @clause-table-8.5
  Scenario: A headed stud has a slope of 8 and no limit
    Given the changes loading = {shear: {cycles: 1e6}}; en1993-1-9 = {gamma_Mf: 1, shear: {detail: 8.5/10}}
    Then these variations hold:
      | loading.shear.range | -> shear.life | -> shear.utilisation | -> condition |
      | 180                 | 7812.5        | 1.834008086          | EN 1994-2    |
      | 9                   | 2e14          | 0.09170040432        | EN 1994-2    |

  Scenario: The starred alternative is better at short lives and worse at the fatigue limit
    Given the changes weld.crack_site = root; en1993-1-9.normal = {detail: 8.10/4}
    Then these variations hold:
      | en1993-1-9.normal.starred_alternative | loading.normal.range | -> normal.fat | -> normal.life | -> normal.cut_off |
      |                                       | 40                   | 36            | 1458000        |                   |
      | false                                 | 25                   | 36            | unlimited      | 14.56967392       |
      | true                                  | 40                   | 40            | 2e6            |                   |
      | true                                  | 25                   | 40            | 8192000        |                   |
      | true                                  | 23.39                | 40            | unlimited      | 14.75944374       |

  Scenario: Below its knee the starred alternative has a slope of 5, which no source confirms
    Given the changes weld.crack_site = root; en1993-1-9.normal = {detail: 8.10/4, starred_alternative: true}
    And the normal spectrum:
      | range | cycles |
      | 40    | 1      |
      | 20    | 1      |
    Then the column "normal.cycle_endurance" is 2e6, 21887692.12
    And an unverified rule mentions "cut_off"
    And no note mentions "not raised"

  Scenario: A category without a star is not raised
    Then these variations hold:
      | en1993-1-9.normal                          | -> normal.fat | -> note    |
      | {detail: 8.4/5, starred_alternative: true} | 40            | not raised |
      | {fat: 36, starred_alternative: true}       | 36            | not raised |

  Scenario: A life below 10 000 cycles is an extrapolation
    Given "loading.normal.cycles" is set to 10
    Then these variations hold:
      | loading.normal.range | -> note            |
      | 467.8428381140585    | not: 10 000 cycles |
      | 467.9                | 10 000 cycles      |

  Scenario: The plot shows the design curve and the load
    Then the plot "normal.sn_curve" has a series "Design curve" through (2e6, 80)
    And the plot "normal.sn_curve" has a series "Design curve" through (5e6, 58.9445) within 0.001 %
    And the plot "normal.sn_curve" has a series "Design curve" through (1e8, 32.3771) within 0.001 %
    And the plot "normal.sn_curve" has a series "Fatigue limit" through (5e6, 58.9445) within 0.001 %
    And the plot "normal.sn_curve" has a series "Design spectrum" through (1e6, 70)
    When "loading.normal" is set to {equivalent_range: 60}
    Then the plot "normal.sn_curve" has a series "Equivalent range" through (2e6, 60)
