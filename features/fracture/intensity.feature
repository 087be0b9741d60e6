@clause-2.1 @clause-2.2 @clause-2.3 @clause-2.4 @clause-2.5
Feature: Stress intensity of a crack
  Stress intensities are in MPa√m. The figures were computed separately from the published formulas.

  Background: An edge crack in an unwelded plate
    Given the standard "fracture@1"
    And a location with:
      | thickness      | 20                                                                                                          |
      | geometry.width | 100                                                                                                         |
      | weld           | none                                                                                                        |
      | material       | {group: steel, yield_strength: 355, tensile_strength: 470, elastic_modulus: 210000, poisson_ratio: 0.3}     |
      | loading.normal | {max: 100, min: 0, cycles: 10000}                                                                           |
      | fracture       | {law: simplified, toughness: 80 MPa√m, required_life_factor: 2, partial_factors: {stress: 1, toughness: 1}} |
      | fracture.crack | {shape: edge, size: 1}                                                                                      |
    # Without a law the crack is not grown, which these scenarios do not need.
    And "fracture.law" is left out

  @case-k-edge-and-through
  Scenario: Edge and through cracks
    Given "fracture.crack.size" is set to 30
    Then these variations hold within 0.001 %:
      | fracture.crack.shape | fracture.bending_share | fracture.bending_plane | -> initial.geometry_factor | -> normal.initial.intensity_range |
      | edge                 |                        |                        | 1.659919                   | 50.95918                          |
      | edge                 | 1                      | in-plane               | 1.1215                     |                                   |
      | edge                 | 0.25                   | in-plane               | 1.525314                   |                                   |
      | edge                 | 1                      | through-thickness      | 1.659919                   |                                   |
      | edge                 | 0.5                    |                        | unknown                    | unknown                           |
      | through              |                        |                        | 1.30434                    | 40.04296                          |
      | through              | 1                      | in-plane               | 1.30434                    |                                   |

  @case-k-surface-semicircle @case-k-surface-long @case-k-surface-deep @case-k-corner
  Scenario: Surface and corner cracks, at the deepest point and at the surface
    Then these variations hold within 0.0002 %:
      | case                 | fracture.crack                                  | thickness | geometry.width | loading.normal.max | fracture.bending_share | -> normal.initial.intensity_range | -> normal.initial.surface_intensity_range |
      | k-surface-semicircle | {shape: surface, size: 2, surface_length: 4}    | 10        | 20             | 100                | 0.0                    | 5.317879                          | 5.924117                                  |
      | k-surface-long       | {shape: surface, size: 8, surface_length: 40}   | 20        | 200            | 180                | 0.3333333333333333     | 25.91313                          | 21.43925                                  |
      | k-surface-deep       | {shape: surface, size: 6, surface_length: 8}    | 15        | 100            | 150                | 0.3333333333333333     | 8.51259                           | 14.24496                                  |
      | k-corner             | {shape: corner, size: 4, surface_length: 8}     | 20        | 50             | 150                | 0.3333333333333333     | 15.62648                          | 11.83926                                  |
      | very long            | {shape: surface, size: 12, surface_length: 240} | 20        | 400            | 100                | 0.25                   | 38.1811                           | 16.51287                                  |
      | deep                 | {shape: surface, size: 16, surface_length: 28}  | 20        | 100            | 100                | 0.25                   | 10.75623                          | 18.96222                                  |
      | tip in compression   | {shape: surface, size: 18, surface_length: 38}  | 20        | 100            | 100                | 1.0                    | 4.30243                           | 15.77244                                  |
      | deep corner          | {shape: corner, size: 12, surface_length: 8}    | 20        | 50             | 100                | 0.25                   | 10.20237                          | 15.69379                                  |
      | long corner          | {shape: corner, size: 14, surface_length: 60}   | 20        | 130            | 100                | 0.25                   | 60.67255                          | 36.858                                    |

  @case-geometry-factor-from-k
  Scenario: Geometry factors from the stress intensities of the pole plate's model
    Given "fracture.crack.shape" is set to tabulated
    And the list "fracture.crack.stress_intensities":
      | size | stress | intensity   |
      | 1    | 600    | 12.9 MPa√m  |
      | 2    | 600    | 15.5 MPa√m  |
      | 4    | 600    | 17.77 MPa√m |
      | 8    | 600    | 18.66 MPa√m |
    Then these variations hold within 0.001 %:
      | fracture.crack.size | changes                                                                                                                             | -> initial.geometry_factor | -> reason        |
      | 1                   |                                                                                                                                     | 0.3835867                  |                  |
      | 2                   |                                                                                                                                     | 0.3259046                  |                  |
      | 4                   |                                                                                                                                     | 0.264199                   |                  |
      | 8                   |                                                                                                                                     | 0.1961736                  |                  |
      | 3                   |                                                                                                                                     | 0.2950518                  |                  |
      | 3                   | fracture.crack.between_rows = steps                                                                                                 | 0.3259046                  |                  |
      | 2                   | fracture.crack.stress_intensities = [{size: 2, stress: 600, intensity: 12.27 MPa√m}, {size: 2, stress: 600, intensity: 15.5 MPa√m}] | 0.3259046                  |                  |
      | 0.99                |                                                                                                                                     | unknown                    | not extrapolated |
      | 8.01                |                                                                                                                                     | unknown                    | not extrapolated |
      | 2                   | fracture.crack.geometry_factors = [{size: 1, factor: 1}]                                                                            | unknown                    | not both         |

  Scenario: Each solution ends where its source ends
    Then these variations hold:
      | changes                                                                                   | -> initial.geometry_factor | -> reason              |
      | fracture.crack.size = 60                                                                  | above 0                    |                        |
      | fracture.crack.size = 60.1                                                                | unknown                    | 0.6 of the width       |
      | fracture.crack = {shape: through, size: 40}                                               | above 0                    |                        |
      | fracture.crack = {shape: through, size: 40.1}                                             | unknown                    | 0.8 of the width       |
      | fracture.crack = {shape: surface, size: 4, surface_length: 4}                             | above 0                    |                        |
      | fracture.crack = {shape: surface, size: 4.1, surface_length: 4}                           | unknown                    | surface crack solution |
      | fracture.crack = {shape: surface, size: 4, surface_length: 80}                            | above 0                    |                        |
      | fracture.crack = {shape: surface, size: 4, surface_length: 80.1}                          | unknown                    | surface crack solution |
      | fracture.crack = {shape: surface, size: 19.9, surface_length: 40}                         | above 0                    |                        |
      | fracture.crack = {shape: surface, size: 20, surface_length: 40}                           | unknown                    | surface crack solution |
      | fracture.crack = {shape: surface, size: 17.4, surface_length: 348}; geometry.width = 1000 | above 0                    |                        |
      | fracture.crack = {shape: surface, size: 17.5, surface_length: 350}; geometry.width = 1000 | unknown                    | surface crack solution |
      | fracture.crack = {shape: corner, size: 4, surface_length: 2}                              | above 0                    |                        |
      | fracture.crack = {shape: corner, size: 4.1, surface_length: 2}                            | unknown                    | corner crack solution  |
      | fracture.crack = {shape: corner, size: 4, surface_length: 20}                             | above 0                    |                        |
      | fracture.crack = {shape: corner, size: 3.9, surface_length: 20}                           | unknown                    | corner crack solution  |
      | fracture.crack = {shape: corner, size: 15, surface_length: 49.9}                          | above 0                    |                        |
      | fracture.crack = {shape: corner, size: 15, surface_length: 50}                            | unknown                    | corner crack solution  |
      | fracture.crack = {shape: corner, size: 19.9, surface_length: 20}                          | above 0                    |                        |
      | fracture.crack = {shape: corner, size: 20, surface_length: 20}                            | unknown                    | corner crack solution  |

  @clause-5
  Scenario: A weld toe is never left out
    Given "fracture.crack.size" is set to 30
    Then these variations hold within 0.001 %:
      | weld              | changes                   | -> normal.initial.intensity_range | -> reason             | -> condition     |
      | {crack_site: toe} |                           | unknown                           | fracture.notch_factor |                  |
      | {crack_site: toe} | approach = hot-spot       | unknown                           | fracture.notch_factor |                  |
      | {crack_site: toe} | fracture.notch_factor = 2 | 101.9184                          |                       |                  |
      | {crack_site: toe} | approach = local          | 50.95918                          |                       |                  |
      | {crack_site: toe} | approach = notch          | 50.95918                          |                       |                  |
      | none              |                           | 50.95918                          |                       | clear of notches |
