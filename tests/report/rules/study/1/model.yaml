quantities:
  damage:
    title: Damage by the model
    symbol: D_x
    per: component
    clause: "2"
    evidence: derived
    report: true
    value: sum(cycle_count / 1e6 * (cycle_range / (100*MPa)) ** 2)
notes:
  caution: {clause: "3", evidence: policy, text: The model has not been fitted to tests.}
