@clause-7.1
Feature: Choosing the category

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | weld           | {crack_site: toe}                   |
      | loading.normal | {range: 70, cycles: 1e6}            |
      | en1993-1-9     | {gamma_Mf: 1, normal: {fat: 80}}    |

  Scenario: A declared category is marked as the submitter's
    Then an assumption mentions "80 MPa for the normal stress is the submitter's"
    And an assumption mentions "k_s = 1"

  Scenario: A category from the catalogue comes with its requirements and companion checks
    Given "en1993-1-9.normal" is set to {detail: 8.4/9}
    Then no assumption mentions "was not looked up"
    And a condition mentions "nominal stress in the carrying plate"
    And a condition mentions "8.5/10"

  Scenario: No category may be declared above the highest of its kind
    Given "en1993-1-9.truss.model" is set to rigid-jointed
    Then these variations hold:
      | changes                                                                                  | -> verdict | -> refusal |
      | en1993-1-9.normal.fat = 160                                                              | pass       |            |
      | en1993-1-9.normal.fat = 160.1                                                            |            | 160        |
      | en1993-1-9.normal.fat = 112; approach = hot-spot                                         | pass       |            |
      | en1993-1-9.normal.fat = 112.1; approach = hot-spot                                       |            | above 112  |
      | en1993-1-9.normal = {fat: 90, curve: lattice}                                            | pass       |            |
      | en1993-1-9.normal = {fat: 90.1, curve: lattice}                                          |            | above 90   |
      | en1993-1-9.shear = {fat: 100}; loading = {shear: {range: 50, cycles: 1e6}}               | pass       |            |
      | en1993-1-9.shear = {fat: 100.1}; loading = {shear: {range: 50, cycles: 1e6}}             |            | above 100  |
      | en1993-1-9.shear = {fat: 90, curve: stud}; loading = {shear: {range: 50, cycles: 1e6}}   | pass       |            |
      | en1993-1-9.shear = {fat: 90.1, curve: stud}; loading = {shear: {range: 50, cycles: 1e6}} |            | above 90   |
    When the changes approach = hot-spot; en1993-1-9.normal.fat = 125
    Then the check "normal.declared_category" refuses the submission

  Scenario: A detail leaves nothing to declare
    Then these variations hold:
      | en1993-1-9.normal               | -> refusal  |
      | {detail: 8.4/5, fat: 80}        | Give either |
      | {detail: 8.4/5, curve: lattice} | Give either |
      | {detail: 8.4/5, k_s: 0.9}       | Give either |
      | {detail: 8.4/77}                | 8.4/7       |
    When "en1993-1-9.normal.detail" is set to 8.4/5
    Then the check "normal.one_category" refuses the submission

  Scenario: The category must suit the stress
    Then these variations hold:
      | changes                                                                | -> verdict   | -> reason                    |
      | en1993-1-9.normal = {detail: 8.5/8}                                    | undetermined | A category for shear         |
      | en1993-1-9.normal = {detail: 8.5/10}                                   | undetermined | A category for shear         |
      | en1993-1-9.normal.curve = shear                                        | undetermined | A category for shear         |
      | en1993-1-9.shear.detail = 8.4/9; loading.shear = {range: 5, cycles: 1} | undetermined | A category for direct stress |
      | en1993-1-9.normal = {detail: 8.4/9}; approach = hot-spot               | undetermined | is for nominal stress        |
      | en1993-1-9.normal = {detail: B.1/3}; geometry.toe_angle = 45           | undetermined | is for hot-spot stress       |
      | loading.shear = {range: 5, cycles: 1}                                  | undetermined | shear.detail                 |

  @clause-7.2.2
  Scenario: A declared size factor moves the whole curve
    Given "en1993-1-9.normal.k_s" is set to 0.9
    Then the values are:
      | normal.fat             | 80          |
      | normal.design_strength | 72          |
      | normal.fatigue_limit   | 53.05005358 |

  @clause-table-8.1
  Scenario: A weathering grade counts as weathering steel
    Given the changes weld = none; en1993-1-9.normal = {detail: 8.1/1}; thickness = 10
    Then these variations hold:
      | material.grade | -> normal.fat |
      | S355J2         | 160           |
      | S235J0W        | 140           |
      | S235J2W        | 140           |
      | S355J0W        | 140           |
      | S355J2W        | 140           |
      | S355K2W        | 140           |
      | S355J0WP       | 140           |
      | S355J2WP       | 140           |

  @clause-table-8.1
  Scenario: A load that is said never to reverse may not do so in the submission
    Given the location has:
      | weld           | none                                                                  |
      | geometry       | {fitted_bolt: false, thread_in_shear_plane: false, bolt_grade: "8.8"} |
      | en1993-1-9     | {gamma_Mf: 1, load_reversal: false, shear: {detail: 8.1/15}}          |
      | loading.normal |                                                                       |
    Then these variations hold:
      | loading.shear                     | -> shear.fat |
      | {max: 50, min: 0, cycles: 1e6}    | 100          |
      | {max: 0, min: -50, cycles: 1e6}   | 100          |
      | {max: 50, min: -0.1, cycles: 1e6} | unknown      |
      | {max: 0.1, min: -50, cycles: 1e6} | unknown      |
      | {equivalent_range: 50}            | 100          |

  Scenario: A failed location is told the lowest category that would do
    Given the changes en1993-1-9.normal = {detail: 8.4/5}; loading.normal.cycles = 2e6
    Then these variations hold:
      | loading.normal.range | -> advice normal.lowest_class |
      | 40                   | absent                        |
      | 45                   | 45                            |
      | 50                   | 50                            |
      | 56                   | 56                            |
      | 63                   | 63                            |
      | 71                   | 71                            |
      | 71.1                 | 80                            |
      | 90                   | 90                            |
      | 100                  | 100                           |
      | 112                  | 112                           |
      | 125                  | 125                           |
      | 140                  | 140                           |
      | 160                  | 160                           |
    When the changes en1993-1-9.normal = {fat: 20}
    Then these variations hold:
      | loading.normal.range | -> advice normal.lowest_class |
      | 36                   | 36                            |
      | 40                   | 40                            |

  Scenario: Shear has only two categories to advise
    Given the changes loading = {shear: {cycles: 2e6}}; en1993-1-9 = {gamma_Mf: 1, shear: {fat: 50}}
    Then these variations hold:
      | loading.shear.range | -> advice shear.lowest_shear_class | -> advice shear.lowest_class |
      | 60                  | 80                                 | absent                       |
      | 81                  | 100                                | absent                       |
