format: 1
points: 4
parts:
  "1":
    points: 4
    steps:
      f:
        formula: (-2 * lg(k / 3.7 + 2.51 / (Re * sqrt(f))))^-2
        between: [0.008, 0.08]
        points: 2
        expect: 0.01982
      V: {formula: sqrt(2 * g * h_f * d / (f * L)), unit: ft/s, points: 1, expect: 6.046 ft/s}
      Re: {formula: V * d / nu, points: 1, expect: 274800}
