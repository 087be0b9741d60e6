Feature: Verification

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | weld           | {crack_site: toe}                   |
      | loading.normal | {range: 70, cycles: 1e6}            |
      | en1993-1-9     | {gamma_Mf: 1, normal: {fat: 80}}    |

  @clause-8.2
  Scenario: Equality passes
    Then these variations hold:
      | loading.normal               | -> normal.damage | -> utilisation of check normal.fatigue | -> check normal.fatigue |
      | {range: 80, cycles: 2.5e5}   | 0.125            | 0.5                                    | pass                    |
      | {range: 80, cycles: 2e6}     | 1                | 1                                      | pass                    |
      | {range: 80, cycles: 2000001} | above 1          | above 1                                | fail                    |
      | {equivalent_range: 80}       | 1                | 1                                      | pass                    |
      | {equivalent_range: 80.01}    | above 1          | 1.000125                               | fail                    |

  @clause-8.2
  Scenario: An equivalent range meets no knee and no cut-off
    Given "loading.normal" is set to {equivalent_range: 8}
    Then "normal.utilisation" is 0.1
    And "normal.damage" is 0.001
    And "normal.life" is unknown
    And an assumption mentions "its spectrum was not seen"

  @clause-A.3
  Scenario: A history is counted, half cycles included
    Given the normal history 0, 80, 20, 160, 0
    Then "normal.cycles" is 2
    And "normal.damage" is 4.2109375e-06

  @clause-A.3
  Scenario: A flat history does no damage, and proves nothing
    Given the normal history 12, 12, 12
    Then the values are:
      | normal.largest_design_range | 0            |
      | normal.limited_range        | 0            |
      | normal.damage               | 0            |
      | verdict                     | undetermined |

  @clause-A.3
  Scenario: Half a cycle is a load
    Given the normal history 0, 160
    Then "normal.largest_design_range" is 160
    And "normal.damage" is 2e-6

  @clause-8.1
  Scenario: The range is limited to 1.5 times the yield strength
    Given the changes material.yield_strength = 200; en1993-1-9.shear.fat = 100
    Then these variations hold:
      | loading                               | -> check normal.range_limit | -> check shear.range_limit | -> verdict |
      | {normal: {range: 300, cycles: 0.5}}   | pass                        |                            | pass       |
      | {normal: {range: 300.1, cycles: 0.5}} | fail                        |                            | fail       |
      | {shear: {range: 173.2, cycles: 2}}    |                             | pass                       | pass       |
      | {shear: {range: 173.3, cycles: 2}}    |                             | fail                       | fail       |

  @clause-8.1
  Scenario: The limit takes no partial factor and no reduction of compression
    Given the changes weld = none; en1993-1-9.reduce_compression = true; en1993-1-9.gamma_Ff = 1.2
    And "loading.normal" is set to {max: 0, min: -213, cycles: 10}
    Then the check "normal.range_limit" has utilisation 0.4

  @clause-8.1
  Scenario: The limit needs the yield strength
    Given "material.yield_strength" is left out
    Then the check "normal.range_limit" is undetermined
    And the check "normal.fatigue" passes

  @clause-8.1
  Scenario: The frequent range can only add to what is checked
    Then these variations hold:
      | loading.normal           | en1993-1-9.normal.frequent_range | -> normal.limited_range | -> check normal.range_limit | -> condition       |
      | {equivalent_range: 50}   |                                  | unknown                 | not-applicable              | frequent load      |
      | {equivalent_range: 50}   | 532.5                            | 532.5                   | pass                        | not: frequent load |
      | {equivalent_range: 50}   | 533                              | 533                     | fail                        |                    |
      | {range: 70, cycles: 1e6} | 100                              | 100                     | pass                        |                    |
      | {range: 70, cycles: 1e6} | 50                               | 70                      | pass                        |                    |
      | {range: 70, cycles: 1e6} |                                  | 70                      | pass                        | not: frequent load |

  @clause-8.3
  Scenario: Direct stress and shear interact
    Given "en1993-1-9.shear.fat" is set to 100
    Then these variations hold:
      | loading.normal           | loading.shear                 | -> combined.utilisation | -> check interaction | -> verdict |
      | {equivalent_range: 68}   | {equivalent_range: 85}        | 1.0578303125            | fail                 | fail       |
      | {equivalent_range: 40}   | {equivalent_range: 50}        | 0.15625                 | pass                 | pass       |
      | {range: 80, cycles: 1e6} | {range: 100, cycles: 1e6}     | 1                       | pass                 | pass       |
      | {range: 80, cycles: 1e6} | {range: 100, cycles: 1.002e6} | 1.001                   | fail                 | fail       |
      | {range: 80, cycles: 1e6} | {history: [5, 5]}             | 0.5                     | pass                 | pass       |
      | {range: 80, cycles: 1e6} |                               | unknown                 | not-applicable       | pass       |

  @clause-8.3
  Scenario: The fatigue limit is lost once another component does damage
    Given the changes en1993-1-9.shear.fat = 100; loading.normal = {range: 50, cycles: 1e8}
    Then these variations hold:
      | loading.shear             | -> normal.damage | -> combined.utilisation | -> check interaction |
      | {range: 45, cycles: 1e8}  | 0                | 0                       | pass                 |
      | {range: 100, cycles: 2e5} | 0                | 8.883415553             | fail                 |
      | {equivalent_range: 50}    | 0                | 8.814665553             | fail                 |

  @clause-8.3
  Scenario: Two direct stresses are added
    Given the changes en1993-1-9.parallel.fat = 100; loading.parallel = {range: 100, cycles: 1.5e6}; loading.normal.range = 80
    Then "combined.utilisation" is 1.25
    And an assumption mentions "both direct stresses"
    And the verdict is fail

  @clause-8.3
  Scenario: Principal stresses are verified one by one
    Given the location has:
      | en1993-1-9          | {gamma_Mf: 1, principal_1: {fat: 80}, principal_2: {fat: 80}, principal_3: {fat: 100}} |
      | loading.normal      |                                                                                        |
      | loading.principal_1 | {range: 80, cycles: 2e6}                                                               |
      | loading.principal_2 | {range: 80, cycles: 1e6}                                                               |
      | loading.principal_3 | {range: 100, cycles: 1.5e6}                                                            |
    Then "principal_3.damage" is 0.75
    And the check "interaction" does not apply
    And an assumption mentions "on its own"
    And the verdict is pass

  @clause-8.3
  Scenario: The interaction of a headed stud belongs to another standard
    Given the changes en1993-1-9.shear.detail = 8.5/10; loading.shear = {range: 20, cycles: 1e6}
    Then the check "interaction" is undetermined
    And the check "interaction" says "EN 1994-2"
