@clause-table-7
Feature: Strength by grade and size
  The limits are those of the product standards as their sources list them. Each band is tried just above its lower
  edge and on its upper edge.

  Background:
    Given the standard "material-acceptance@1"
    And a location with:
      | material-acceptance.certificate | {yield_strength: 400, tensile_strength: 500} |

  Scenario: S235J2
    Then these variations hold:
      | material.grade | thickness | -> required_yield | -> required_least_tensile | -> required_highest_tensile |
      | S235J2         | 2.9       | 235               | 360                       | 510                         |
      | S235J2         | 3         | 235               | 360                       | 510                         |
      | S235J2         | 16        | 235               | 360                       | 510                         |
      | S235J2         | 16.1      | 225               | 360                       | 510                         |
      | S235J2         | 40        | 225               | 360                       | 510                         |
      | S235J2         | 40.1      | 215               | 360                       | 510                         |
      | S235J2         | 63        | 215               | 360                       | 510                         |
      | S235J2         | 63.1      | 215               | 360                       | 510                         |
      | S235J2         | 80        | 215               | 360                       | 510                         |
      | S235J2         | 80.1      | 215               | 360                       | 510                         |
      | S235J2         | 100       | 215               | 360                       | 510                         |
      | S235J2         | 100.1     | 195               | 350                       | 500                         |
      | S235J2         | 150       | 195               | 350                       | 500                         |
      | S235J2         | 150.1     | 185               | 340                       | 490                         |
      | S235J2         | 200       | 185               | 340                       | 490                         |
      | S235J2         | 200.1     | 175               | 340                       | 490                         |
      | S235J2         | 250       | 175               | 340                       | 490                         |
      | S235J2         | 250.1     | 165               | 330                       | 480                         |
      | S235J2         | 400       | 165               | 330                       | 480                         |
      | S235J2         | 400.1     | unknown           | unknown                   | unknown                     |

  Scenario: S275J2
    Then these variations hold:
      | material.grade | thickness | -> required_yield | -> required_least_tensile | -> required_highest_tensile |
      | S275J2         | 2.9       | 275               | 430                       | 580                         |
      | S275J2         | 3         | 275               | 410                       | 560                         |
      | S275J2         | 16        | 275               | 410                       | 560                         |
      | S275J2         | 16.1      | 265               | 410                       | 560                         |
      | S275J2         | 40        | 265               | 410                       | 560                         |
      | S275J2         | 40.1      | 255               | 410                       | 560                         |
      | S275J2         | 63        | 255               | 410                       | 560                         |
      | S275J2         | 63.1      | 245               | 410                       | 560                         |
      | S275J2         | 80        | 245               | 410                       | 560                         |
      | S275J2         | 80.1      | 235               | 410                       | 560                         |
      | S275J2         | 100       | 235               | 410                       | 560                         |
      | S275J2         | 100.1     | 225               | 400                       | 540                         |
      | S275J2         | 150       | 225               | 400                       | 540                         |
      | S275J2         | 150.1     | 215               | 380                       | 540                         |
      | S275J2         | 200       | 215               | 380                       | 540                         |
      | S275J2         | 200.1     | 205               | 380                       | 540                         |
      | S275J2         | 250       | 205               | 380                       | 540                         |
      | S275J2         | 250.1     | 195               | 380                       | 540                         |
      | S275J2         | 400       | 195               | 380                       | 540                         |
      | S275J2         | 400.1     | unknown           | unknown                   | unknown                     |

  Scenario: S355J2
    Then these variations hold:
      | material.grade | thickness | -> required_yield | -> required_least_tensile | -> required_highest_tensile |
      | S355J2         | 2.9       | 355               | 510                       | 680                         |
      | S355J2         | 3         | 355               | 470                       | 630                         |
      | S355J2         | 16        | 355               | 470                       | 630                         |
      | S355J2         | 16.1      | 345               | 470                       | 630                         |
      | S355J2         | 40        | 345               | 470                       | 630                         |
      | S355J2         | 40.1      | 335               | 470                       | 630                         |
      | S355J2         | 63        | 335               | 470                       | 630                         |
      | S355J2         | 63.1      | 325               | 470                       | 630                         |
      | S355J2         | 80        | 325               | 470                       | 630                         |
      | S355J2         | 80.1      | 315               | 470                       | 630                         |
      | S355J2         | 100       | 315               | 470                       | 630                         |
      | S355J2         | 100.1     | 295               | 450                       | 600                         |
      | S355J2         | 150       | 295               | 450                       | 600                         |
      | S355J2         | 150.1     | 285               | 450                       | 600                         |
      | S355J2         | 200       | 285               | 450                       | 600                         |
      | S355J2         | 200.1     | 275               | 450                       | 600                         |
      | S355J2         | 250       | 275               | 450                       | 600                         |
      | S355J2         | 250.1     | 265               | 450                       | 600                         |
      | S355J2         | 400       | 265               | 450                       | 600                         |
      | S355J2         | 400.1     | unknown           | unknown                   | unknown                     |

  Scenario: S450J0
    Then these variations hold:
      | material.grade | thickness | -> required_yield | -> required_least_tensile | -> required_highest_tensile |
      | S450J0         | 2.9       | 450               | unknown                   | unknown                     |
      | S450J0         | 3         | 450               | 550                       | 720                         |
      | S450J0         | 16        | 450               | 550                       | 720                         |
      | S450J0         | 16.1      | 430               | 550                       | 720                         |
      | S450J0         | 40        | 430               | 550                       | 720                         |
      | S450J0         | 40.1      | 410               | 550                       | 720                         |
      | S450J0         | 63        | 410               | 550                       | 720                         |
      | S450J0         | 63.1      | 390               | 550                       | 720                         |
      | S450J0         | 80        | 390               | 550                       | 720                         |
      | S450J0         | 80.1      | 380               | 550                       | 720                         |
      | S450J0         | 100       | 380               | 550                       | 720                         |
      | S450J0         | 100.1     | 380               | 530                       | 700                         |
      | S450J0         | 150       | 380               | 530                       | 700                         |
      | S450J0         | 150.1     | unknown           | unknown                   | unknown                     |

  Scenario: S275N
    Then these variations hold:
      | material.grade | thickness | -> required_yield | -> required_least_tensile | -> required_highest_tensile |
      | S275N          | 16        | 275               | 370                       | 510                         |
      | S275N          | 16.1      | 265               | 370                       | 510                         |
      | S275N          | 40        | 265               | 370                       | 510                         |
      | S275N          | 40.1      | 255               | 370                       | 510                         |
      | S275N          | 63        | 255               | 370                       | 510                         |
      | S275N          | 63.1      | 245               | 370                       | 510                         |
      | S275N          | 80        | 245               | 370                       | 510                         |
      | S275N          | 80.1      | 235               | 370                       | 510                         |
      | S275N          | 100       | 235               | 370                       | 510                         |
      | S275N          | 100.1     | 225               | 350                       | 480                         |
      | S275N          | 150       | 225               | 350                       | 480                         |
      | S275N          | 150.1     | 215               | 350                       | 480                         |
      | S275N          | 200       | 215               | 350                       | 480                         |
      | S275N          | 200.1     | 205               | 350                       | 480                         |
      | S275N          | 250       | 205               | 350                       | 480                         |
      | S275N          | 250.1     | unknown           | unknown                   | unknown                     |

  Scenario: S355N
    Then these variations hold:
      | material.grade | thickness | -> required_yield | -> required_least_tensile | -> required_highest_tensile |
      | S355N          | 16        | 355               | 470                       | 630                         |
      | S355N          | 16.1      | 345               | 470                       | 630                         |
      | S355N          | 40        | 345               | 470                       | 630                         |
      | S355N          | 40.1      | 335               | 470                       | 630                         |
      | S355N          | 63        | 335               | 470                       | 630                         |
      | S355N          | 63.1      | 325               | 470                       | 630                         |
      | S355N          | 80        | 325               | 470                       | 630                         |
      | S355N          | 80.1      | 315               | 470                       | 630                         |
      | S355N          | 100       | 315               | 470                       | 630                         |
      | S355N          | 100.1     | 295               | 450                       | 600                         |
      | S355N          | 150       | 295               | 450                       | 600                         |
      | S355N          | 150.1     | 285               | 450                       | 600                         |
      | S355N          | 200       | 285               | 450                       | 600                         |
      | S355N          | 200.1     | 275               | 450                       | 600                         |
      | S355N          | 250       | 275               | 450                       | 600                         |
      | S355N          | 250.1     | unknown           | unknown                   | unknown                     |

  Scenario: S420N
    Then these variations hold:
      | material.grade | thickness | -> required_yield | -> required_least_tensile | -> required_highest_tensile |
      | S420N          | 16        | 420               | 520                       | 680                         |
      | S420N          | 16.1      | 400               | 520                       | 680                         |
      | S420N          | 40        | 400               | 520                       | 680                         |
      | S420N          | 40.1      | 390               | 520                       | 680                         |
      | S420N          | 63        | 390               | 520                       | 680                         |
      | S420N          | 63.1      | 370               | 520                       | 680                         |
      | S420N          | 80        | 370               | 520                       | 680                         |
      | S420N          | 80.1      | 360               | 520                       | 680                         |
      | S420N          | 100       | 360               | 520                       | 680                         |
      | S420N          | 100.1     | 340               | 500                       | 650                         |
      | S420N          | 150       | 340               | 500                       | 650                         |
      | S420N          | 150.1     | 330               | 500                       | 650                         |
      | S420N          | 200       | 330               | 500                       | 650                         |
      | S420N          | 200.1     | 320               | 500                       | 650                         |
      | S420N          | 250       | 320               | 500                       | 650                         |
      | S420N          | 250.1     | unknown           | unknown                   | unknown                     |

  Scenario: S460N
    Then these variations hold:
      | material.grade | thickness | -> required_yield | -> required_least_tensile | -> required_highest_tensile |
      | S460N          | 16        | 460               | 540                       | 720                         |
      | S460N          | 16.1      | 440               | 540                       | 720                         |
      | S460N          | 40        | 440               | 540                       | 720                         |
      | S460N          | 40.1      | 430               | 540                       | 720                         |
      | S460N          | 63        | 430               | 540                       | 720                         |
      | S460N          | 63.1      | 410               | 540                       | 720                         |
      | S460N          | 80        | 410               | 540                       | 720                         |
      | S460N          | 80.1      | 400               | 540                       | 720                         |
      | S460N          | 100       | 400               | 540                       | 720                         |
      | S460N          | 100.1     | 380               | 530                       | 710                         |
      | S460N          | 150       | 380               | 530                       | 710                         |
      | S460N          | 150.1     | 370               | 530                       | 710                         |
      | S460N          | 200       | 370               | 530                       | 710                         |
      | S460N          | 200.1     | unknown           | unknown                   | unknown                     |

  Scenario: Quenched and tempered plate
    Then these variations hold:
      | material.grade | thickness | -> required_yield | -> required_least_tensile | -> required_highest_tensile |
      | S460Q          | 2.9       | unknown           | unknown                   | unknown                     |
      | S460Q          | 3         | 460               | 550                       | 720                         |
      | S460Q          | 50        | 460               | 550                       | 720                         |
      | S460Q          | 50.1      | 440               | 550                       | 720                         |
      | S460Q          | 100       | 440               | 550                       | 720                         |
      | S460Q          | 100.1     | 400               | 500                       | 670                         |
      | S460Q          | 150       | 400               | 500                       | 670                         |
      | S460Q          | 150.1     | unknown           | unknown                   | unknown                     |
      | S500Q          | 2.9       | unknown           | unknown                   | unknown                     |
      | S500Q          | 3         | 500               | 590                       | 770                         |
      | S500Q          | 50        | 500               | 590                       | 770                         |
      | S500Q          | 50.1      | 480               | 590                       | 770                         |
      | S500Q          | 100       | 480               | 590                       | 770                         |
      | S500Q          | 100.1     | 440               | 540                       | 720                         |
      | S500Q          | 150       | 440               | 540                       | 720                         |
      | S500Q          | 150.1     | unknown           | unknown                   | unknown                     |
      | S550Q          | 2.9       | unknown           | unknown                   | unknown                     |
      | S550Q          | 3         | 550               | 640                       | 820                         |
      | S550Q          | 50        | 550               | 640                       | 820                         |
      | S550Q          | 50.1      | 530               | 640                       | 820                         |
      | S550Q          | 100       | 530               | 640                       | 820                         |
      | S550Q          | 100.1     | 490               | 590                       | 770                         |
      | S550Q          | 150       | 490               | 590                       | 770                         |
      | S550Q          | 150.1     | unknown           | unknown                   | unknown                     |
      | S620Q          | 2.9       | unknown           | unknown                   | unknown                     |
      | S620Q          | 3         | 620               | 700                       | 890                         |
      | S620Q          | 50        | 620               | 700                       | 890                         |
      | S620Q          | 50.1      | 580               | 700                       | 890                         |
      | S620Q          | 100       | 580               | 700                       | 890                         |
      | S620Q          | 100.1     | 560               | 650                       | 830                         |
      | S620Q          | 150       | 560               | 650                       | 830                         |
      | S620Q          | 150.1     | unknown           | unknown                   | unknown                     |
      | S690Q          | 2.9       | unknown           | unknown                   | unknown                     |
      | S690Q          | 3         | 690               | 770                       | 940                         |
      | S690Q          | 50        | 690               | 770                       | 940                         |
      | S690Q          | 50.1      | 650               | 760                       | 930                         |
      | S690Q          | 100       | 650               | 760                       | 930                         |
      | S690Q          | 100.1     | 630               | 710                       | 900                         |
      | S690Q          | 150       | 630               | 710                       | 900                         |
      | S690Q          | 150.1     | unknown           | unknown                   | unknown                     |

  Scenario: 34CrMo4, round
    Given the location has:
      | material.grade | 34CrMo4+QT |
    Then these variations hold:
      | geometry.diameter | -> required_yield | -> required_least_tensile | -> required_highest_tensile | -> required_elongation | -> required_reduction | -> required_impact |
      | 16                | 800               | 1000                      | 1200                        | 11                     | 45                    | 0                  |
      | 16.1              | 650               | 900                       | 1100                        | 12                     | 50                    | 40                 |
      | 40                | 650               | 900                       | 1100                        | 12                     | 50                    | 40                 |
      | 40.1              | 550               | 800                       | 950                         | 14                     | 55                    | 45                 |
      | 100               | 550               | 800                       | 950                         | 14                     | 55                    | 45                 |
      | 100.1             | 500               | 750                       | 900                         | 15                     | 55                    | 45                 |
      | 160               | 500               | 750                       | 900                         | 15                     | 55                    | 45                 |
      | 160.1             | 450               | 700                       | 850                         | 15                     | 60                    | 45                 |
      | 250               | 450               | 700                       | 850                         | 15                     | 60                    | 45                 |
      | 250.1             | unknown           | unknown                   | unknown                     | unknown                | unknown               | unknown            |

  Scenario: 34CrMo4, flat
    Given the location has:
      | material.grade | 34CrMo4+QT |
    Then these variations hold:
      | thickness | -> required_yield | -> required_least_tensile | -> required_highest_tensile | -> required_elongation | -> required_reduction | -> required_impact |
      | 8         | 800               | 1000                      | 1200                        | 11                     | 45                    | 0                  |
      | 8.1       | 650               | 900                       | 1100                        | 12                     | 50                    | 40                 |
      | 20        | 650               | 900                       | 1100                        | 12                     | 50                    | 40                 |
      | 20.1      | 550               | 800                       | 950                         | 14                     | 55                    | 45                 |
      | 60        | 550               | 800                       | 950                         | 14                     | 55                    | 45                 |
      | 60.1      | 500               | 750                       | 900                         | 15                     | 55                    | 45                 |
      | 100       | 500               | 750                       | 900                         | 15                     | 55                    | 45                 |
      | 100.1     | 450               | 700                       | 850                         | 15                     | 60                    | 45                 |
      | 160       | 450               | 700                       | 850                         | 15                     | 60                    | 45                 |
      | 160.1     | unknown           | unknown                   | unknown                     | unknown                | unknown               | unknown            |

  Scenario: Above 250 mm only flat products in J2 and K2 have limits
    Then these variations hold:
      | material.grade | thickness | geometry.diameter | -> required_yield |
      | S355K2         | 300       |                   | 265               |
      | S355JR         | 250       |                   | 275               |
      | S355JR         | 250.1     |                   | unknown           |
      | S355J2         |           | 250               | 275               |
      | S355J2         |           | 250.1             | unknown           |
      | S355J2         |           |                   | unknown           |

  Scenario: Spellings and qualities
    Given the location has:
      | thickness | 20 |
    Then these variations hold:
      | material.grade | -> required_yield | -> check designation |
      | s355 j2 +N     | 345               | pass                 |
      | S235JR+AR      | 225               | pass                 |
      | S420NL         | 400               | pass                 |
      | S690QL1        | 690               | pass                 |
      | S355           | 345               | undetermined         |
      | S460           | 440               | undetermined         |
      | S690           | 690               | undetermined         |
      | S355J3         | unknown           | not-applicable       |

  Scenario: The limits are inclusive
    Given the location has:
      | material.grade | S355N |
      | thickness      | 20    |
    Then these variations hold:
      | material-acceptance.certificate.yield_strength | material-acceptance.certificate.tensile_strength | -> check yield | -> check tensile.least | -> check tensile.highest | -> verdict   | -> refusal                 |
      | 345                                            | 470                                              | pass           | pass                   | pass                     | pass         |                            |
      | 344                                            | 470                                              | fail           | pass                   | pass                     | fail         |                            |
      | 345                                            | 469                                              | pass           | fail                   | pass                     | fail         |                            |
      | 345                                            | 630                                              | pass           | pass                   | pass                     | pass         |                            |
      | 345                                            | 631                                              | pass           | pass                   | fail                     | fail         |                            |
      |                                                | 500                                              | undetermined   |                        |                          | undetermined |                            |
      | 500                                            | 500                                              |                |                        |                          | pass         |                            |
      | 501                                            | 500                                              |                |                        |                          |              | above the tensile strength |

  Scenario: Strengths entered the wrong way round
    Given the location has:
      | material.grade                  | S355N                                        |
      | thickness                       | 20                                           |
      | material-acceptance.certificate | {yield_strength: 520, tensile_strength: 480} |
    Then the check "certificate" refuses the submission

  Scenario: An order can tighten the limits of a grade, or stand in for one
    Given the location has:
      | thickness | 20 |
    Then these variations hold:
      | material.grade | material-acceptance.order                                                               | -> required_yield | -> required_least_tensile | -> required_highest_tensile | -> verdict   |
      | S355N          | {least_yield_strength: 410, least_tensile_strength: 480, highest_tensile_strength: 600} | 410               | 480                       | 600                         | fail         |
      | S355N          | {least_yield_strength: 200, least_tensile_strength: 300, highest_tensile_strength: 900} | 345               | 470                       | 630                         | pass         |
      |                | {least_yield_strength: 390, least_tensile_strength: 490}                                | 390               | 490                       |                             | pass         |
      |                | {least_yield_strength: 390, least_tensile_strength: 490, highest_tensile_strength: 499} | 390               | 490                       | 499                         | fail         |
      |                | {least_yield_strength: 390}                                                             | 390               | unknown                   |                             | undetermined |
      |                |                                                                                         | unknown           | unknown                   |                             | undetermined |

  Scenario: The two readings of S460Q
    Given the location has:
      | material.grade | S460Q |
    Then these variations hold:
      | thickness | geometry.diameter | material-acceptance.certificate.tensile_strength | -> note  | -> check product_form |
      | 50        |                   | 549                                              | not: 570 | pass                  |
      | 50        |                   | 550                                              | 570 MPa  |                       |
      | 50        |                   | 569                                              | 570 MPa  |                       |
      | 50        |                   | 570                                              | not: 570 |                       |
      | 51        |                   | 560                                              | not: 570 |                       |
      |           | 40                | 600                                              |          | undetermined          |

  Scenario: The pole plate's heat met its drawing, but not the grade
    Given the location has:
      | material.grade                  | 34CrMo4+QT                                   |
      | geometry.diameter               | 200                                          |
      | material-acceptance.certificate | {yield_strength: 480, tensile_strength: 680} |
    Then the check "yield" passes
    And the check "tensile.least" fails
    And the verdict is fail

  Scenario: A misspelt grade does not let an order undercut it
    Given the location has:
      | material.grade | S355J3 |
      | thickness      | 20     |
    Then these variations hold:
      | material-acceptance.order                                | -> check order | -> verdict   |
      | {least_yield_strength: 344, least_tensile_strength: 400} | undetermined   | undetermined |
      | {least_yield_strength: 345, least_tensile_strength: 400} | pass           | pass         |
