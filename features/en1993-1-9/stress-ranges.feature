Feature: Stress ranges

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | weld           | {crack_site: toe}                   |
      | loading.normal | {range: 70, cycles: 1e6}            |
      | en1993-1-9     | {gamma_Mf: 1, normal: {fat: 80}}    |

  @clause-6.3
  Scenario: Gross geometry raises every form of load, and the range that is limited
    Given the changes en1993-1-9.normal.k_f = 1.2; en1993-1-9.gamma_Ff = 1.1
    Then "normal.largest_design_range" is 92.4
    And "normal.limited_range" is 84
    And an unverified rule mentions "k_f"
    When the changes loading.normal = {equivalent_range: 50}; en1993-1-9.normal.frequent_range = 100
    Then "normal.design_equivalent_range" is 66
    And "normal.limited_range" is 120

  @clause-7.2.1
  Scenario: Compression is reduced only on request, and only without welding stresses
    Given "loading.normal" is set to {max: 50, min: -50, cycles: 1e6}
    Then these variations hold:
      | weld                     | en1993-1-9.reduce_compression | -> normal.largest_design_range | -> note           | -> condition   |
      | none                     | true                          | 80                             | not: whole normal | permanent load |
      | none                     | false                         | 100                            | not: whole normal |                |
      | none                     |                               | 100                            |                   |                |
      | {stress_relieved: true}  | true                          | 80                             |                   |                |
      | {stress_relieved: true}  |                               | 100                            |                   |                |
      | {stress_relieved: false} | true                          | 100                            | whole normal      |                |
      | {crack_site: toe}        | true                          | 100                            | whole normal      |                |
      |                          | true                          | unknown                        |                   |                |

  @clause-7.2.1
  Scenario: Where the reduction has no place
    Given the changes weld = none; en1993-1-9.reduce_compression = true; en1993-1-9.shear.fat = 100
    Then these variations hold:
      | case             | loading                                  | -> verdict   | -> normal.utilisation | -> shear.largest_design_range | -> note          |
      | no mean stress   | {normal: {range: 70, cycles: 1e6}}       | undetermined | unknown               |                               |                  |
      | equivalent range | {normal: {equivalent_range: 40}}         | pass         | 0.5                   |                               | whole normal     |
      | shear            | {shear: {max: 0, min: -50, cycles: 1e6}} | pass         |                       | 50                            | not: whole shear |
