format: 1
points: 2
parts:
  "1":
    points: 2
    steps:
      M:
        formula: F * d * log(2)  # here
        unit: Nm
        points: 2
