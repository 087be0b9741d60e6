@clause-4
Feature: Secondary bending in trusses of hollow sections

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material         | {group: steel, yield_strength: 355}                                                                                     |
      | weld             | {crack_site: toe}                                                                                                       |
      | loading.normal   | {range: 20, cycles: 1e6}                                                                                                |
      | en1993-1-9       | {gamma_Mf: 1, normal: {fat: 71, curve: lattice}}                                                                        |
      | en1993-1-9.truss | {model: pin-jointed, joint: gap-k, member: chord}                                                                       |
      | geometry         | {hollow_section: circular, chord_width: 200, chord_thickness: 8, brace_width: 100, brace_thickness: 8, brace_angle: 45} |

  Scenario: Tables 4.1 and 4.2
    Then these variations hold:
      | geometry.hollow_section | en1993-1-9.truss.joint | en1993-1-9.truss.member | -> normal.k_1 | -> normal.largest_design_range |
      | circular                | gap-k                  | chord                   | 1.5           | 30                             |
      | circular                | gap-n                  | chord                   | 1.5           | 30                             |
      | circular                | gap-kt                 | chord                   | 1.5           | 30                             |
      | circular                | overlap-k              | chord                   | 1.5           | 30                             |
      | circular                | overlap-n              | chord                   | 1.5           | 30                             |
      | circular                | overlap-kt             | chord                   | 1.5           | 30                             |
      | circular                | gap-k                  | vertical                | unknown       | unknown                        |
      | circular                | gap-n                  | vertical                | 1.8           | 36                             |
      | circular                | gap-kt                 | vertical                | 1.8           | 36                             |
      | circular                | overlap-k              | vertical                | unknown       | unknown                        |
      | circular                | overlap-n              | vertical                | 1.65          | 33                             |
      | circular                | overlap-kt             | vertical                | 1.65          | 33                             |
      | circular                | gap-k                  | diagonal                | 1.3           | 26                             |
      | circular                | gap-n                  | diagonal                | 1.4           | 28                             |
      | circular                | gap-kt                 | diagonal                | 1.4           | 28                             |
      | circular                | overlap-k              | diagonal                | 1.2           | 24                             |
      | circular                | overlap-n              | diagonal                | 1.25          | 25                             |
      | circular                | overlap-kt             | diagonal                | 1.25          | 25                             |
      | rectangular             | gap-k                  | chord                   | 1.5           | 30                             |
      | rectangular             | gap-n                  | chord                   | 1.5           | 30                             |
      | rectangular             | gap-kt                 | chord                   | 1.5           | 30                             |
      | rectangular             | overlap-k              | chord                   | 1.5           | 30                             |
      | rectangular             | overlap-n              | chord                   | 1.5           | 30                             |
      | rectangular             | overlap-kt             | chord                   | 1.5           | 30                             |
      | rectangular             | gap-k                  | vertical                | unknown       | unknown                        |
      | rectangular             | gap-n                  | vertical                | 2.2           | 44                             |
      | rectangular             | gap-kt                 | vertical                | 2.2           | 44                             |
      | rectangular             | overlap-k              | vertical                | unknown       | unknown                        |
      | rectangular             | overlap-n              | vertical                | 2.0           | 40                             |
      | rectangular             | overlap-kt             | vertical                | 2.0           | 40                             |
      | rectangular             | gap-k                  | diagonal                | 1.5           | 30                             |
      | rectangular             | gap-n                  | diagonal                | 1.6           | 32                             |
      | rectangular             | gap-kt                 | diagonal                | 1.6           | 32                             |
      | rectangular             | overlap-k              | diagonal                | 1.3           | 26                             |
      | rectangular             | overlap-n              | diagonal                | 1.4           | 28                             |
      | rectangular             | overlap-kt             | diagonal                | 1.4           | 28                             |

  Scenario: The limits of the tables
    Then these variations hold:
      | case     | geometry.hollow_section | changes                                                  | -> normal.k_1 |
      | τ = 0.25 | circular                | geometry.brace_thickness = 2                             | 1.5           |
      |          | circular                | geometry.brace_thickness = 1.99                          | unknown       |
      | τ = 1    | circular                | geometry.brace_thickness = 8                             | 1.5           |
      |          | circular                | geometry.brace_thickness = 8.01                          | unknown       |
      | θ = 30°  | circular                | geometry.brace_angle = 30                                | 1.5           |
      |          | circular                | geometry.brace_angle = 29.9                              | unknown       |
      | θ = 60°  | circular                | geometry.brace_angle = 60                                | 1.5           |
      |          | circular                | geometry.brace_angle = 60.1                              | unknown       |
      | β = 0.3  | circular                | geometry.brace_width = 60                                | 1.5           |
      |          | circular                | geometry.brace_width = 59.9                              | unknown       |
      | β = 0.6  | circular                | geometry.brace_width = 120                               | 1.5           |
      |          | circular                | geometry.brace_width = 120.1                             | unknown       |
      | γ = 12   | circular                | geometry.chord_width = 192                               | 1.5           |
      |          | circular                | geometry.chord_width = 191.9                             | unknown       |
      | γ = 30   | circular                | geometry.brace_width = 200; geometry.chord_width = 480   | 1.5           |
      |          | circular                | geometry.brace_width = 200; geometry.chord_width = 480.1 | unknown       |
      | β = 0.4  | rectangular             | geometry.brace_width = 80                                | 1.5           |
      |          | rectangular             | geometry.brace_width = 79.9                              | unknown       |
      | β = 0.6  | rectangular             | geometry.brace_width = 120                               | 1.5           |
      |          | rectangular             | geometry.brace_width = 120.1                             | unknown       |
      | γ = 6.25 | rectangular             | geometry.brace_width = 50; geometry.chord_width = 100    | 1.5           |
      |          | rectangular             | geometry.brace_width = 50; geometry.chord_width = 99.9   | unknown       |
      | γ = 12.5 | rectangular             | geometry.chord_width = 200                               | 1.5           |
      |          | rectangular             | geometry.chord_width = 200.1                             | unknown       |

  Scenario: A lattice joint must say which model gave its stresses
    Then these variations hold:
      | changes                                                             | -> normal.k_1 | -> verdict   | -> missing  |
      | en1993-1-9.truss = {model: rigid-jointed}                           | 1             | pass         |             |
      | en1993-1-9.truss =                                                  | unknown       | undetermined | truss.model |
      | en1993-1-9.normal.curve =                                           | 1.5           | pass         |             |
      | en1993-1-9.normal.curve = ; en1993-1-9.truss = {member: chord}      | unknown       | undetermined | truss.model |
      | en1993-1-9.normal.curve = ; en1993-1-9.truss = {joint: gap-k}       | unknown       | undetermined | truss.model |
      | en1993-1-9.normal.curve = ; en1993-1-9.truss = {model: pin-jointed} | unknown       | undetermined | truss.joint |
      | en1993-1-9.normal.curve = ; en1993-1-9.truss =                      | 1             | pass         |             |

  Scenario: The factor also raises the range that is limited, but not shear
    Given the changes loading.shear = {range: 20, cycles: 1e6}; en1993-1-9.shear.fat = 80
    Then "normal.limited_range" is 30
    And "shear.k_1" is 1

  @clause-table-8.7
  Scenario: The detail must be the joint that is described
    Given "en1993-1-9.normal" is left out
    Then these variations hold:
      | en1993-1-9.normal.detail | en1993-1-9.truss.joint | geometry.hollow_section | -> check normal.truss_fit |
      | 8.7/1                    | gap-k                  | circular                | pass                      |
      | 8.7/1                    | gap-n                  | circular                | pass                      |
      | 8.7/1                    | gap-k                  | rectangular             | undetermined              |
      | 8.7/1                    | overlap-k              | circular                | undetermined              |
      | 8.7/2                    | gap-kt                 | rectangular             | pass                      |
      | 8.7/2                    | gap-k                  | circular                | undetermined              |
      | 8.7/3                    | overlap-k              | circular                | pass                      |
      | 8.7/3                    | overlap-n              | circular                | undetermined              |
      | 8.7/3                    | gap-k                  | rectangular             | undetermined              |
      | 8.7/4                    | overlap-n              | rectangular             | pass                      |
      | 8.7/4                    | overlap-kt             | circular                | pass                      |
      | 8.7/4                    | overlap-k              | circular                | undetermined              |
      | 8.7/4                    |                        |                         | pass                      |
      | 8.4/5                    | gap-k                  | circular                | not-applicable            |
