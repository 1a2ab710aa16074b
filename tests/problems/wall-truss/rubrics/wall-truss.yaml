format: 1
points: 4
values:
  theta: {formula: atan(h / a), unit: °}
parts:
  "1":
    points: 4
    steps:
      F_BC: {formula: P / sin(theta), unit: kN, sense: tension, points: 2, expect: 20 kN (T)}
      F_AC: {formula: -F_BC * cos(theta), unit: kN, sense: tension, points: 2, expect: 16 kN (C)}
