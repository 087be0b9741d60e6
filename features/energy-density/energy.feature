@clause-1 @clause-2 @clause-3
Feature: Energy parameter at a weld toe
  The source gives its lives only in figures that are lost, so these figures test the arithmetic alone.

  Background: Transverse stiffeners on a plate of S355N
    Given the standard "energy-density@1"
    And a location with:
      | thickness      | 10                                                                                                  |
      | material       | {group: steel, elastic_modulus: 210000, poisson_ratio: 0.3}                                         |
      | weld           | {crack_site: toe, treatment: as-welded}                                                             |
      | loading.normal | {amplitude: 100, mean: 0, cycles: 100000}                                                           |
      | energy-density | {radius: 0.8, notch_factor: 2.43, second_stress_ratio: 0.3, compare: {fat: 80, notch_factor: 2.43}} |

  @case-nominal-fat80 @case-notch-fat225
  Scenario: Beside nominal and notch stress
    Then these variations hold within 0.001 %:
      | loading.normal.amplitude | -> normal.nominal_life | -> normal.notch_life | -> normal.life | -> normal.damage | -> normal.utilisation |
      | 100                      | 128000                 | 198458.1             | 228616         | 0.4374147        | 0.7590979             |
      | 150                      | 37925.93               | 58802.39             | 67738.07       | 1.476275         | 1.138647              |
      | 200                      | 16000                  | 24807.26             | 28577          | 3.499318         | 1.518196              |
    And the plot "normal.comparison" has a series "Energy model" through (1e4, 567.6303) within 0.001 %
    And the plot "normal.comparison" has a series "Nominal stress" through (1e4, 467.8428) within 0.001 %
    And the plot "normal.comparison" has a series "Notch stress" through (1e4, 541.4848) within 0.001 %

  @case-energy-uniaxial @case-energy-plane-strain @case-energy-equibiaxial @case-energy-pure-shear
  Scenario: States of stress at the toe
    Given the changes approach = local; energy-density.notch_factor =
    Then these variations hold within 0.001 %:
      | case         | loading.normal.amplitude | energy-density.second_stress_ratio | -> normal.energy | -> normal.equivalent_amplitude | -> normal.life |
      | uniaxial     | 243                      | 0                                  | 0.1405929        | 243                            | 198458.1       |
      | plane-strain | 243                      | 0.3                                | 0.1279395        | 231.8072                       | 228616         |
      | equibiaxial  | 200                      | 1                                  | 0.06666667       | 167.332                        | 607785.8       |
      | pure-shear   | 150                      | -1                                 | 0.06964286       | 171.0263                       | 569244.4       |

  @case-energy-opposite-signs
  Scenario: The parameter is zero on a plane whose stress and strain differ in sign
    Given the changes loading.normal.amplitude = 200; energy-density.notch_factor = 1
    Then these variations hold within 0.001 %:
      | energy-density.second_stress_ratio | energy-density.third_stress_ratio | -> normal.second_strain | -> normal.second_energy |
      | 0.25                               |                                   | -4.761905e-05           | 0                       |
      | 0.5                                | 0.25                              | 0.0001190476            | 0.005952381             |
      | -1                                 |                                   | -0.001238095            | -0.1238095              |

  @case-fictitious-radius
  Scenario: Stresses for another radius are not accepted
    Given "energy-density.radius" is set to 1
    Then "normal.life" is unknown
    And a note mentions "toe radius of 0.8 mm, not 1 mm"
    And a note mentions "1 mm (effective notch stress) or 0.4 mm (round sections)"

  Scenario: The limits of the model
    Then these variations hold within 0.001 %:
      | changes                                                | -> normal.life | -> note              |
      | thickness = 5                                          | 228616         |                      |
      | material.group = fine-grain-steel                      | 228616         |                      |
      | material.group = weathering-steel                      | 228616         |                      |
      | thickness = 4.9                                        | unknown        | at least 5 mm        |
      | loading.normal.mean = 1                                | unknown        | fully reversed       |
      | loading.normal.mean = -1                               | unknown        | fully reversed       |
      | loading.normal = {history: [-100, 100, -50, 50, -100]} | unknown        | constant amplitude   |
      | weld.treatment = hfmi                                  | unknown        | untreated weld toe   |
      | weld.crack_site = root                                 | unknown        | untreated weld toe   |
      | weld = none                                            | unknown        | untreated weld toe   |
      | material.group = aluminium                             | unknown        | structural steel     |
      | approach = notch                                       | unknown        | radius of 1 mm       |
      | energy-density.radius =                                | unknown        |                      |
      | energy-density.notch_factor =                          | unknown        |                      |
      | energy-density.second_stress_ratio =                   | unknown        |                      |
      | loading.normal.amplitude = 28.4                        |                | not: beyond the knee |
      | loading.normal.amplitude = 28.3                        |                | beyond the knee      |

  Scenario: The model decides no verdict
    Then these variations hold:
      | loading.normal.cycles | -> note         |
      | 228000                | not: fewer than |
      | 229000                | fewer than      |
    And the location's verdict is undetermined
    And a note mentions "research proposal"
