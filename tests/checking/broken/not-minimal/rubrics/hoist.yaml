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
      run: {kind: logic, inputs: [a, b], formula: ab + ab', demand: minimal, points: 0}  # here
