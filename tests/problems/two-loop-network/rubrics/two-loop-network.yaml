format: 1
points: 6
parts:
  a:
    points: 3
    steps:
      node: {kind: equation, label: Node, equation: I_1 + I_2 = I_3, unknown: I_3, points: 1}
      loop_1: {kind: equation, label: First loop, equation: R_1 * I_1 - R_2 * I_2 = U_1 - U_2, unknown: I_1, points: 1}
      loop_2:
        kind: equation
        label: Second loop
        equation: R_2 * I_2 + R_3 * I_3 = U_2 + U_3
        unknown: I_2
        points: 1
        mistakes:
          source-reversed: {equation: R_2 * I_2 + R_3 * I_3 = U_2 - U_3, hint: Which way does the third source drive?}
  b:
    points: 3
    steps:
      I_1: {solves: loop_1, unit: A, points: 1, expect: 0.20 A}
      I_2: {solves: loop_2, unit: A, points: 1, expect: 0.30 A}
      I_3: {solves: node, unit: A, points: 1, expect: 0.50 A}
