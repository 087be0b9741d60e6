@clause-1
Feature: The limits of the inputs
  Scenario: Values beyond them are refused
    Given the standard "service-strength@1"
    And a location with:
      | weld | none |
    Then the inputs have these limits:
      | service-strength.curve.knee_cycles                 | at least 1e4, at most 1e10      |
      | service-strength.curve.slope                       | at least 2, at most 30          |
      | service-strength.curve.tests                       | at least 1                      |
      | service-strength.curve.ratio                       | at least -1, at most 0.5        |
      | service-strength.scatter.strength                  | above 1, at most 10             |
      | service-strength.scatter.load                      | at least 1, at most 10          |
      | service-strength.failure_probability               | at least 1e-12, at most 0.1     |
      | service-strength.safety_factor                     | at least 1                      |
      | service-strength.allowable_damage                  | at least 0.001, at most 1       |
      | service-strength.mean_stress.sensitivity           | at least 0, below 1             |
      | service-strength.mean_stress.alternating_amplitude | above 0                         |
      | service-strength.mean_stress.pulsating_amplitude   | above 0                         |
      | service-strength.design_life.distance              | above 0 km                      |
      | service-strength.design_life.duration              | above 0 h                       |
      | service-strength.psd.duration                      | above 0 h                       |
      | service-strength.psd.points[].frequency            | at least 0, at most 1e6         |
      | service-strength.psd.points[].density              | at least 0                      |
      | service-strength.load_cases[].exponent             | at least 0.2, at most 20        |
      | service-strength.load_cases[].floor                | at least 0, below 1             |
      | service-strength.load_cases[].cycles               | above 0, at most 1e15           |
      | service-strength.load_cases[].cycles_per_km        | above 0, at most 1e9            |
      | service-strength.load_cases[].cycles_per_hour      | above 0, at most 1e9            |
      | service-strength.load_cases[].share                | above 0, at most 1              |
      | service-strength.load_cases[].peak_cycles          | above 0                         |
      | service-strength.load_cases[].peak_share           | at least 1e-15, below 1         |
