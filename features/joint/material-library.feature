@clause-material
Feature: The material library
  A grade with a thickness gives the specified strengths. A higher declared strength earns nothing. The FKM pack shows
  the strengths here, but every pack reads the same.

  Background:
    Given a location with:
      | weld           | none                                  |
      | approach       | local                                 |
      | loading.normal | {amplitude: 10, mean: 0, cycles: 1e7} |

  Scenario: Specified and declared
    Given the standard "fkm@2003"
    Then these variations hold:
      | material                                                                  | thickness | -> yield_strength | -> tensile_strength | -> assumption           |
      | {group: steel, grade: S355J2}                                             | 20        | 345               | 470                 | not: declared yield     |
      | {group: steel, grade: S355J2, yield_strength: 420, tensile_strength: 560} | 20        | 345               | 470                 |                         |
      | {group: steel, grade: S355J2, yield_strength: 300, tensile_strength: 460} | 20        | 300               | 460                 |                         |
      | {group: steel, yield_strength: 420, tensile_strength: 560}                | 20        | 420               | 560                 |                         |
      | {group: steel, grade: A572, yield_strength: 345, tensile_strength: 450}   | 20        | 345               | 450                 | does not hold the grade |
      | {group: steel, grade: A572}                                               | 20        | unknown           | unknown             |                         |
      | {group: steel, grade: S355J2}                                             |           | unknown           | unknown             |                         |
      | {group: steel, grade: S355J2}                                             | 401       | unknown           | unknown             |                         |
      | {group: steel, grade: S355J2, yield_strength: 250, tensile_strength: 440} | 401       | 250               | 440                 | outside the table       |
      | {group: steel, grade: S355J2, yield_strength: 690, tensile_strength: 770} | 401       | 265               | 450                 | outside the table       |

  Scenario: Without a thickness, no more than the grade's thickest band counts
    Given the standard "fkm@2003"
    And the location has:
      | material | {group: steel, yield_strength: 900, tensile_strength: 1000} |
    Then these variations hold:
      | material.grade | -> yield_strength | -> tensile_strength |
      | S235J2         | 165               | 330                 |
      | S275J2         | 195               | 380                 |
      | S355J2         | 265               | 450                 |
      | S450J0         | 380               | 530                 |
      | S275N          | 205               | 350                 |
      | S355N          | 275               | 450                 |
      | S420N          | 320               | 500                 |
      | S460N          | 370               | 530                 |
      | S460Q          | 400               | 500                 |
      | S500Q          | 440               | 540                 |
      | S550Q          | 490               | 590                 |
      | S620Q          | 560               | 650                 |
      | S690Q          | 630               | 710                 |
      | 34CrMo4        | 450               | 700                 |

  Scenario: The strength in the grade's name
    Given the standard "fkm@2012"
    And the location has:
      | material.group | steel             |
      | thickness      | 100               |
      | approach       | nominal           |
      | weld           | {crack_site: toe} |
      | fkm.normal.fat | 80                |
    Then these variations hold:
      | material.grade | -> strength_class |
      | S235J2         | 235               |
      | S275J2         | 275               |
      | S355J2         | 355               |
      | S450J0         | 450               |
      | S275N          | 275               |
      | S355N          | 355               |
      | S420N          | 420               |
      | S460N          | 460               |
      | S460Q          | 460               |
      | S500Q          | 500               |
      | S550Q          | 550               |
      | S620Q          | 620               |
      | S690Q          | 690               |
      | 34CrMo4        | 800               |

  Scenario: A grade that the library lacks earns no more than the one that its name points to
    Given the standard "fkm@2003"
    And the location has:
      | material | {group: steel, yield_strength: 900, tensile_strength: 1000} |
    Then these variations hold:
      | material.grade      | thickness | -> yield_strength | -> tensile_strength | -> assumption           |
      | S355J3              | 20        | 345               | 470                 | those of S355           |
      | s355-j2             | 20        | 345               | 470                 |                         |
      | EN 10025-2 S 235 JR | 20        | 225               | 360                 |                         |
      | S460ML              | 20        | 440               | 540                 |                         |
      | S355J2W             |           | 265               | 450                 |                         |
      | 34CrMo4 QT          | 20        | 650               | 900                 |                         |
      | 1.7220+QT           | 20        | 650               | 900                 |                         |
      | S960QL              | 20        | 900               | 1000                | does not hold the grade |
      | SS355               | 20        | 900               | 1000                | does not hold the grade |

  Scenario: Such a grade has no strength of its own, and a steel grade none in another material
    Given the standard "fkm@2003"
    And the location has:
      | thickness | 20 |
    Then these variations hold:
      | material                                                                         | -> yield_strength | -> tensile_strength | -> reason                |
      | {group: steel, grade: S355J3}                                                    | unknown           | unknown             | does not hold this grade |
      | {group: aluminium, grade: S355J2}                                                | unknown           | unknown             | is a wrought steel       |
      | {group: nodular-iron, grade: S355J2, yield_strength: 300, tensile_strength: 400} | unknown           | unknown             | is a wrought steel       |
      | {group: fine-grain-steel, grade: S355J2}                                         | 345               | 470                 |                          |

  Scenario: A recalled thickest band is listed as unverified
    Given the standard "fkm@2003"
    And the location has:
      | material | {group: steel, yield_strength: 900, tensile_strength: 1000} |
    Then these variations hold:
      | material.grade | -> unverified rule  |
      | S690Q          | thickest_bands      |
      | S355J2         | not: thickest_bands |

  Scenario: A bar is asked for its diameter
    Given the standard "fkm@2003"
    And "material" is set to {group: steel, grade: 34CrMo4}
    Then the check "normal.fatigue" says "`geometry.diameter` for a round bar"
