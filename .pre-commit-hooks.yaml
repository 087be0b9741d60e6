- id: fatiguecheck
  name: fatiguecheck
  description: Check fatigue submissions. Anything but a pass stops the commit.
  entry: fatiguecheck check
  language: python
  files: \.fatigue\.(json|ya?ml)$
  require_serial: true
