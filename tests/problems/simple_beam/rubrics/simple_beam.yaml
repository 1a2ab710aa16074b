format: 1
points: 10
parts:
  "1":
    points: 2
    steps:
      A:
        label: Left reaction
        formula: (w * a * (L - a / 2) + P * (L - b)) / L
        unit: kip
        points: 1
        expect: 20.4 kip
      B: {label: Right reaction, formula: w * a + P - A, unit: kip, points: 1, expect: 21.6 kip}
  "2":
    points: 6
    steps:
      V:
        kind: piecewise
        label: Shear force
        symbols: [x in ft]
        unit: kip
        formula: |
          A - w * x   for 0 < x < a
          A - w * a   for a < x < b
          -B          for b < x < L
        also:
          - A - w * x for 0 < x < a; P - B for a < x < b; A - w * a - P for b < x < L
        points: 3
      M:
        kind: piecewise
        label: Bending moment
        symbols: [x in ft]
        unit: kip·ft
        formula: |
          A * x - w * x^2 / 2           for 0 < x < a
          A * x - w * a * (x - a / 2)   for a < x < b
          B * (L - x)                   for b < x < L
        points: 3
        expect: -2x² + 20.4x for 0 < x < 6; -3.6x + 72 for 6 < x < 8; -21.6x + 216 for 8 < x < 10
        mistakes:
          load-at-its-end:
            formula: |
              A * x                     for 0 < x < a
              A * x - w * a * (x - a)   for a < x < b
              B * (L - x)               for b < x < L
            hint: A spread load acts at its middle.
  "3":
    points: 2
    steps:
      M_max:
        label: Greatest bending moment
        formula: if(A < w * a, A^2 / (2 * w), B * (L - b))
        unit: kip·ft
        points: 2
