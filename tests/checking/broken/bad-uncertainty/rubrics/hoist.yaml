format: 1
points: 2
parts:
  "1":
    points: 2
    steps:
      M:
        formula: F * d / 2
        unit: Nm
        points: 2
      force: {kind: uncertain, formula: F ± 0 N, unit: kN, points: 0}  # here
