format: 1
points: 2
parts:
  "1":
    points: 2
    steps:
      M:  # here
        formula: F * d / 2
        unit: Nm
        points: 2
