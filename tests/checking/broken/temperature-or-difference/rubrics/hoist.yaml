format: 1
points: 2
parts:
  "1":
    points: 2
    steps:
      M:
        formula: F * d / 2 * (1 + alpha * t)
        unit: Nm
        points: 2
