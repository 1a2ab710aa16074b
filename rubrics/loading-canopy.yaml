format: 1
points: 30

parts:
  "1.1":
    points: 5
    steps:
      alpha:
        label: {en: Slope of the diagonals, de: Neigung der Diagonalen}
        formula: atan(h / a)
        unit: °
        points: 1
        mistakes:
          sides-swapped:
            formula: atan(a / h)
            hint: {en: That is the angle to the vertical., de: Das ist der Winkel zur Senkrechten.}
      S_2: {label: {en: Bar 2, de: Stab 2}, formula: F_1 / sin(alpha), unit: kN, sense: tension, points: 2}
      S_1: {label: {en: Bar 1, de: Stab 1}, formula: -S_2 * cos(alpha), unit: kN, sense: tension, points: 2}
  "1.2":
    points: 4
    steps:
      S_5:
        label: {en: Bar 5, de: Stab 5}
        formula: -S_2 - F_2 / sin(alpha)
        also: [-(F_1 + F_2) / sin(alpha)]
        unit: kN
        sense: tension
        points: 2
        mistakes:
          hanger-forgotten:
            formula: -S_2
            hint: {en: Bar 3 hangs the second load on joint D., de: Stab 3 hängt die zweite Last an den Knoten D.}
      S_4:
        label: {en: Bar 4, de: Stab 4}
        formula: (S_2 - S_5) * cos(alpha)
        also: [(2 * F_1 + F_2) * a / h]
        unit: kN
        sense: tension
        points: 2
  "1.3":
    points: 2
    steps:
      phi:
        label: {en: Direction of the force on the wall, de: Richtung der Kraft auf die Wand}
        formula: atan2(-F_1 - F_2, -S_4)
        also: ["atan2(S_5 * sin(alpha), S_1 + S_5 * cos(alpha))"]
        unit: °
        modulo: 360°
        tolerance: 0.5°
        points: 2
        mistakes:
          reaction-for-action:
            formula: atan2(F_1 + F_2, S_4)
            hint: {en: That is how the wall pushes on the truss., de: So drückt die Wand auf das Fachwerk.}

  "2.1":
    points: 4
    steps:
      F_B:
        label: {en: Reaction at B, de: Auflagerkraft in B}
        equation: F_B * l = q * b^2 / 2
        unit: kN
        sense: up
        points: 2
        mistakes:
          load-at-its-end:
            equation: F_B * l = q * b^2
            hint: {en: A spread load acts at its middle., de: Eine Streckenlast greift in ihrer Mitte an.}
      F_A:
        label: {en: Reaction at A, de: Auflagerkraft in A}
        formula: q * b - F_B
        unit: kN
        sense: up
        points: 2
  "2.2":
    points: 6
    steps:
      V:
        kind: piecewise
        label: {en: Shear force, de: Querkraft}
        symbols: [x in m]
        unit: kN
        formula: |
          F_A - q * x   for 0 < x < b
          -F_B          for b < x < l
        also:
          - F_A - q * x for 0 < x < b; F_A - q * b for b < x < l
        points: 3
      M:
        kind: piecewise
        label: {en: Bending moment, de: Biegemoment}
        symbols: [x in m]
        unit: kNm
        formula: |
          F_A * x - q * x^2 / 2   for 0 < x < b
          F_B * (l - x)           for b < x < l
        also:
          - F_A * x - q * x^2 / 2 for 0 < x < b; F_A * x - q * b * (x - b / 2) for b < x < l
        points: 3
  "2.3":
    points: 3
    steps:
      x_0:
        label: {en: Where the shear force is zero, de: Nullstelle der Querkraft}
        formula: F_A / q
        unit: m
        points: 1
      M_max:
        label: {en: Greatest bending moment, de: Größtes Biegemoment}
        formula: F_A * x_0 - q * x_0^2 / 2
        also: [F_A * x_0 / 2]
        unit: kNm
        points: 2

  "3.1":
    points: 4
    steps:
      r: {kind: vector, label: {en: From P to Q, de: Von P nach Q}, formula: Q - P, unit: m, points: 1}
      s: {label: {en: Length of the cable, de: Länge des Seils}, formula: abs(r), unit: m, points: 1}
      F: {kind: vector, label: {en: Force of the cable, de: Seilkraft}, formula: T * r / s, unit: N, points: 2}
  "3.2":
    points: 2
    steps:
      M_O:
        kind: vector
        label: {en: Moment about O, de: Moment um O}
        formula: cross(P, F)
        also: ["cross(Q, F)"]
        unit: Nm
        points: 2
