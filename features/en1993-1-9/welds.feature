@clause-table-8.5
Feature: The detail and the weld

  Background:
    Given the standard "en1993-1-9@2005"
    And a location with:
      | material       | {group: steel, yield_strength: 355} |
      | weld           | {crack_site: toe}                   |
      | loading.normal | {range: 70, cycles: 1e6}            |
      | en1993-1-9     | {gamma_Mf: 1, normal: {fat: 80}}    |

  Scenario: A detail for direct stress must describe the weld that is there
    Given "en1993-1-9.normal" is left out
    Then these variations hold:
      | case        | en1993-1-9.normal.detail | weld                   | -> check normal.weld_fit |
      | plain plate | 8.1/1                    | none                   | pass                     |
      | plain plate | 8.1/1                    | {crack_site: base}     | pass                     |
      | plain plate | 8.1/1                    | {crack_site: toe}      | undetermined             |
      | plain plate | 8.1/1                    | {penetration: full}    | undetermined             |
      | plain plate | 8.1/1                    |                        | undetermined             |
      | gusset      | 8.4/5                    | {crack_site: toe}      | pass                     |
      | gusset      | 8.4/5                    | {treatment: as-welded} | pass                     |
      | gusset      | 8.4/5                    | {crack_site: root}     | undetermined             |
      | gusset      | 8.4/5                    | none                   | undetermined             |
      | long seam   | 8.2/3                    | {crack_site: root}     | pass                     |
      | long seam   | 8.2/3                    | {crack_site: toe}      | pass                     |
      | gusset      | 8.4/5                    | {crack_site: base}     | pass                     |

  Scenario: The shear category of parent metal does not serve a fillet weld
    Given the changes loading = {shear: {range: 50, cycles: 1e6}}; en1993-1-9 = {gamma_Mf: 1, shear: {detail: 8.1/6}}
    Then these variations hold:
      | weld                                    | -> check shear.weld_fit |
      | {crack_site: toe}                       | pass                    |
      | {crack_site: base}                      | pass                    |
      | {penetration: full}                     | pass                    |
      | {penetration: fillet}                   | undetermined            |
      | {crack_site: root, penetration: fillet} | undetermined            |

  Scenario: A cruciform joint owes a root check unless it is fully penetrated
    Given the changes en1993-1-9.normal = {detail: 8.5/1}; geometry = {toe_distance: 40, misalignment: 0, intermediate_thickness: 20}
    And another location "root" like the first, but:
      | weld.crack_site          | root  |
      | en1993-1-9.normal.detail | 8.5/3 |
      | loading.normal.range     | 30    |
    Then these variations hold:
      | weld.penetration | weld.root_location | weld.load_carrying | -> check normal.root | -> verdict   |
      | full             |                    |                    | pass                 | pass         |
      | partial          |                    |                    | undetermined         | undetermined |
      | fillet           |                    |                    | undetermined         | undetermined |
      | fillet           |                    | false              | undetermined         | undetermined |
      |                  |                    |                    | undetermined         | undetermined |
      | fillet           | root               |                    | pass                 | pass         |

  @clause-table-B.1
  Scenario: Hot-spot stress says nothing about the root
    Given the changes approach = hot-spot; geometry.toe_angle = 45; en1993-1-9.normal =
    Then these variations hold:
      | en1993-1-9.normal.detail | weld.load_carrying | -> check normal.root |
      | B.1/3                    | true               | not-applicable       |
      | B.1/4                    | false              | not-applicable       |
      | B.1/4                    | true               | undetermined         |
      | B.1/4                    |                    | undetermined         |
      | B.1/5                    | false              | not-applicable       |
      | B.1/6                    | false              | not-applicable       |
      | B.1/7                    | false              | undetermined         |

  Scenario: With a declared category, the root of a fillet weld is a condition
    Then these variations hold:
      | weld                                        | -> condition                   |
      | {crack_site: toe, penetration: fillet}      | root is checked elsewhere      |
      | {penetration: partial, load_carrying: true} | root is checked elsewhere      |
      | {penetration: fillet, load_carrying: false} | not: root is checked elsewhere |
      | {crack_site: root, penetration: fillet}     | not: root is checked elsewhere |
      | {crack_site: toe, penetration: full}        | not: root is checked elsewhere |

  Scenario: So is the root of an attachment whose weld is said to carry load
    Given the changes en1993-1-9.normal = {detail: 8.4/5}
    Then these variations hold:
      | weld                                        | -> condition                   |
      | {penetration: fillet, load_carrying: true}  | root is checked elsewhere      |
      | {penetration: fillet, load_carrying: false} | not: root is checked elsewhere |
      | {penetration: full, load_carrying: true}    | not: root is checked elsewhere |

  @clause-table-8.10
  Scenario: A fillet weld cannot take the category of a full-penetration weld
    Given the changes en1993-1-9.normal = {detail: 8.10/2}
    Then these variations hold:
      | weld.penetration | changes                          | -> check normal.penetration_fit | -> verdict   |
      | full             |                                  | pass                            | pass         |
      | fillet           |                                  | undetermined                    | undetermined |
      |                  |                                  | not-applicable                  | pass         |
      | fillet           | en1993-1-9.normal.detail = 8.4/9 | not-applicable                  | pass         |
