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
      code: {kind: binary, formula: "300", bits: 8, points: 0}  # here
