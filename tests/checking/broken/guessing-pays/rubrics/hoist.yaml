format: 1
points: 2  # here
parts:
  "1":
    points: 2
    steps:
      M:
        formula: F * d / 2
        unit: Nm
        points: 2
