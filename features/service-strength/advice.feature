@clause-6.1
Feature: What would pass
  Scenario: Load cases and a power spectral density are lowered with the loading
    # Each row has a damage sum of 4 on a slope of 3, so half the stresses give the allowable 0.5.
    # With M = 0.25 the load case counts as 100 MPa; the density does 0.007464213 of damage in an hour.
    Given the standard "service-strength@1"
    And a location with:
      | material         | {group: steel, yield_strength: 355}  |
      | loading.normal   | {range: 90, mean: 0, cycles: 4e6}    |
      | service-strength | {curve: {knee_range: 90, knee_cycles: 2e6, slope: 3, ratio: -1, basis: characteristic}, mean_stress: {sensitivity: 0.25}, allowable_damage: 0.5} |
    Then these variations hold within 0.5 %:
      | -> normal.damage | -> advice allowable_range | changes |
      | 4                | 45                        | service-strength.load_cases = [{shape: constant, peak_amplitude: 80, mean: 80, cycles: 364500}] |
      | 4                | 45                        | service-strength.psd = {duration: 267.945 h, mean: 0, points: [{frequency: 100, density: 100}, {frequency: 101, density: 100}]} |
