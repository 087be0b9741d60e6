local_max:
  - reason: The first stress is zero only without any stress, and then the local range is zero too.
    changes:
      - "when: first_stress «>= → >» 0"
local_amplitude:
  - reason: A wider bracket holds the same root.
    changes:
      - "value: …- given_first_strain, 0*MPa, «2 → 2.1» * elastic_modulus * given_first_strain)"
largest_mean:
  - reason: The case before has taken a ratio of 0.
    changes:
      - "when: biaxiality «> → >=» 0 or strains_given"
