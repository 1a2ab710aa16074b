format: 1
points: 2
parts:
  "1":
    points: 2
    steps:
      M:
        formula: F * d / 2
        unit: lb*ft
        points: 2
