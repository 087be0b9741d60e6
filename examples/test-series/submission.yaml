format: 1
component: {id: attachment-tests, title: Fatigue tests on HFMI-treated longitudinal attachments}
standards: [test-evaluation@1]
locations:
  - id: toe
    weld: {treatment: hfmi}    # which fixes the slope at 5
    test-evaluation:
      results: {file: results.csv}
      method: iiw
      claimed_class: 112
