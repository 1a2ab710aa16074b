# Solved by hand: I_1 = 5/3 A, I_2 = 1/9 A, I_3 = 16/9 A.
- givens: &network {U_1: 12 V, U_2: 6 V, R_1: 4 Ω, R_2: 6 Ω, R_3: 3 Ω}
  steps: &loops
    node: {kind: equation, equation: I_1 + I_2 = I_3, unknown: I_3}
    left: {kind: equation, equation: U_1 = R_1 * I_1 + R_3 * I_3, unknown: I_1}
    right:
      kind: equation
      equation: U_2 = R_2 * I_2 + R_3 * I_3
      unknown: I_2
      mistakes: {shared-branch-forgotten: {equation: U_2 = R_2 * I_2}}
    I_1: {solves: left, unit: A}
    I_2: {solves: right, unit: A}
    I_3: {solves: node, unit: A}
  answers: {node: I_3 - I_2 = I_1, left: 4 I1 + 3 I3 = 12, right: 6 I2 + 3 I3 = 6, I_1: 1.667 A, I_2: 0.1111 A, I_3: 1.778 A}
  points: 6
- givens: *network
  steps: *loops
  step: right
  right:
    - "U_2 - I_2*R_2 - I_3*R_3 = 0"
    - "6 V = 6 Ω * I_2 + 3 Ω * I_3"
    - "Masche 2: -6 + 6·I₂ + 3·I₃ = 0"
    - "(II) 2 I2 + I3 = 2"
    - "ΣU = 0: 6 - 6I2 - 3I3 = 0"
    - "I_2 = 1 - 0,5 I_3"
    - "9 I2 + 3 I1 = 6"
    - "I2 + 0.5 I3 = 1.00"
  never: ["6 I2 + 3 I3 = 6.5", "5.7 I2 + 3 I3 = 6", "I_2 = 0.1111 A", "I_2 = I_2", "0 * I_2 = 0", "U_2 = R_1 * I_2 + R_3 * I_3", "2 I_1 - I_1 = I_1"]
- givens: *network
  steps: *loops
  answers: {node: I_1 + I_2 = I_3, left: 4 I1 + 3 I3 = 12, right: 4 I1 - 6 I2 = 6}
  marks: {right: correct}
- givens: *network
  steps: *loops
  answers: {node: 4 I1 - 6 I2 = 6, left: I_1 + I_2 = I_3, right: 4 I1 + 3 I3 = 12}
  points: 3
- givens: *network
  steps: *loops
  answers: {node: I_1 + I_2 = I_3, left: 4 I1 + 3 I3 = 12, right: 8 I1 + 6 I3 = 24}
  marks: {right: wrong/dependent}
- givens: *network
  steps: *loops
  answers: {node: I_1 + I_2 = I_3, left: 4 I1 + 3 I3 = 12, right: 7 I1 + 3 I2 = 12}
  marks: {right: wrong/dependent}
- givens: *network
  steps: *loops
  answers: {node: 4 I1 - 6 I2 = 6, left: 4 I1 + 3 I3 = 12, right: 6 I2 + 3 I3 = 6}
  points: 2
- givens: *network
  steps: *loops
  answers: {node: I_1 + I_2 = I_3, left: 4 I1 + 3 I3 = 12, right: 6 I2 + 3 I3 = -6, I_1: 2.333 A, I_2: -1.444 A, I_3: 0.8889 A}
  marks: {right: wrong/diagnosed, I_1: follow_through, I_2: follow_through, I_3: follow_through}
- givens: *network
  steps: *loops
  answers: {right: 6 I2 = 6, I_1: 1.286 A, I_2: 1 A, I_3: 2.286 A}
  marks: {right: partial/shared-branch-forgotten, I_1: follow_through, I_3: follow_through, node: implied}
- givens: *network
  steps: *loops
  answers: {I_1: 1.5 A, I_2: 0.5 A, I_3: 2 A} # One slip, and the others from it by the node and the left loop.
  marks: {I_1: wrong, I_2: follow_through, I_3: follow_through}
- givens: *network
  steps: *loops
  answers: {I_1: 1.43 A, I_2: 0.27 A, I_3: 2.51 A}
  points: 0
- givens: *network
  steps: *loops
  answers: {I_1: 1.667 A, I_2: 111 mA, I_3: 1.78 A}
  points: 6
# In milliamperes and kiloohms, with one unknown worked out by a formula.
- givens: {U_1: 12 V, U_2: 6 V, R_1: 4 kΩ, R_2: 6 kΩ, R_3: 3 kΩ}
  steps:
    left: {kind: equation, equation: U_1 = R_1 * I_1 + R_3 * I_3, unknown: I_1}
    right: {kind: equation, equation: U_2 = R_2 * I_2 + R_3 * I_3, unknown: I_2}
    I_1: {solves: left, unit: mA}
    I_2: {solves: right, unit: mA}
    I_3: {formula: I_1 + I_2, unit: mA}
  answers: {left: 4 I1 + 3 I3 = 12, right: 6000 I2 + 3000 (I1 + I2) = 6, I_1: 1.667 mA, I_2: 0.111 mA, I_3: 1.778 mA}
  points: 5
# Not linear: a rectangle of 48 m² with a diagonal of 10 m.
- givens: {A: 48 m², d: 10 m}
  steps:
    a: {equation: a^2 + b^2 = d^2, unit: m, between: [7.2 m, 10 m]}
    b: {equation: a * b = A, unit: m}
  answers: {a: 8 m, b: 6 m}
  points: 2
# Iterated: v = 2.2942 m/s.
- givens: &pipe {h: 1.4 m, L: 60 m, d: 0.15 m, nu: 1e-6 m²/s, g: 9.81 m/s²}
  steps: &flow
    v: {formula: sqrt(2 * g * h * d / (f * L)), unit: m/s}
    Re: {formula: v * d / nu}
    f: {formula: 0.316 / Re^0.25, between: ["0.005", "0.1"]}
  answers: {v: 2.294 m/s, Re: 3.441e5, f: "0.01305"}
  points: 3
- givens: *pipe # One pass from f = 0.02, and no more.
  steps: *flow
  answers: {v: 1.853 m/s, Re: 2.779e5, f: "0.01376"}
  marks: {v: wrong, Re: follow_through, f: follow_through}
- givens: *pipe # 0.361 for 0.316, iterated to the end.
  steps: *flow
  answers: {v: 2.126 m/s, Re: 3.189e5, f: "0.01519"}
  marks: {v: follow_through, Re: follow_through, f: wrong}
- {givens: *pipe, steps: *flow, answers: {v: 1.71 m/s, Re: 4.12e5, f: "0.0211"}, points: 0}
# One equation in bare numbers.
- givens: {m: 12 kg, F: 200 N, mu: "0.3", g: 9.81 m/s²}
  steps: {newton: {kind: equation, equation: m * a = F - mu * m * g, unknown: a}, a: {solves: newton, unit: m/s²}}
  step: newton
  right: ["12*a = 200 - 0.3*12*9.81", "12 a = 200 - 35.3"]
  never: ["12*a = 200 + 35.3", "a = 13.72"]

# A sense in words.
- givens: {P: 15.4 kN}
  step: {formula: -P, unit: kN, sense: tension}
  right: ["-15.4 kN", "15.4 kN (C)", "15.4 kN C", "15,4 kN Druck", "-15.4 kN (compression)", "S = 15,4 kN (Druckstab)", "15.4 kN in compression", "15400 N, compressive", "15,4 kN (D)", "Druck: 15,4 kN"]
  not_right: ["15.4 kN (T)", "15.4 kN", "15,4 kN Zug", "17 kN (C)"]
  open: ["-15.4 kN (T)", "assumed tension: -15.4 kN, so compression"]
  never: ["15.4 kN, not compression", "15.4 kN tension or compression"]
- givens: {P: 15.4 kN}
  step: {formula: P, unit: kN, sense: compression}
  right: ["15.4 kN", "15.4 kN (C)"]
  not_right: ["15.4 kN (T)"]
- givens: {v: 15.9 m/s}
  step: {formula: -v, unit: m/s, sense: up}
  right: ["15.9 m/s down", "15,9 m/s nach unten", "15.9 m/s ↓", "15.9 m/s↓", "15.9 m/s (downwards)"]
  not_right: ["15.9 m/s upwards", "15.9 m/s ↑"]
  never: ["15.9 m/s to the left"]
- givens: {F: 3 kN}
  step: {formula: -F, unit: kN, sense: right}
  right: ["3 kN ←", "3 kN to the left", "3 kN (links)", "F = 1,5 kN · 2 → 3 kN nach links"]
  not_right: ["3 kN →", "3 kN nach rechts"]
- givens: {M: 42 Nm}
  step: {formula: M, unit: Nm, sense: counterclockwise}
  right: ["42 Nm ccw", "42 Nm counter-clockwise", "42 Nm gegen den Uhrzeigersinn", "42 Nm ↺", "42 Nm anti clockwise"]
  not_right: ["42 Nm clockwise", "42 Nm im Uhrzeigersinn", "42 Nm (CW)"]
- givens: {phi: 36.9°}
  step: {formula: -phi, unit: °, sense: leading}
  right: ["36.9° lagging", "36,9° nacheilend"]
  not_right: ["36.9° leading"]
- givens: {Q: 5.2 kJ}
  step: {formula: -Q, unit: kJ, sense: {positive: [absorbed, aufgenommen], negative: [released, abgegeben]}}
  right: ["5.2 kJ released", "5,2 kJ abgegeben"]
  not_right: ["5.2 kJ absorbed"]
- {givens: {Q: 5.2 kJ}, step: {formula: -Q, unit: kJ, sense: [[in], [out]]}, right: ["5.2 kJ out"], not_right: ["5.2 kJ"]}

# Directions: atan2(-4, 3) is -53.13°.
- givens: {x: 3 N, y: -4 N}
  step: {formula: "atan2(y, x)", unit: °, modulo: 360°}
  right: ["-53.1°", "306.9°", "307°", "666.9°", "5.356 rad"]
  not_right: ["126.9°", "304.5°", "310°", "53.1°"]
- givens: {x: -3 N, y: 4 N}
  step: {formula: "atan2(y, x)", unit: °, modulo: 360°}
  mark: wrong/diagnosed
  typed: ["-53.13°", "306.87°"]
- {givens: {a: 359.9°}, step: {formula: a, unit: °, modulo: 360°, tolerance: 0.5°}, right: ["0.2°", "0°", "360°"], not_right: ["1°"]}
- givens: {x: 3 N, y: -4 N, F: 20 N}
  steps: {a: {formula: "atan2(y, x)", unit: °, modulo: 360°}, F_y: {formula: F * sin(a), unit: N}}
  answers: {a: 290°, F_y: -18.79 N}
  marks: {a: wrong, F_y: follow_through}

# Ids typed without their underscore, which could be units squared.
- exam: workshop-supply
  step: loop_2
  right: ["U2=R2*I2+R3*I3", "U1-U2=R1 I1-R2 I2"]
  never: ["0.25 I2 = 0.643"]
- givens: {G: 10 kN, alpha: 30°, beta: 45°}
  steps:
    across: {kind: equation, equation: -S_1*cos(alpha) + S_2*cos(beta) = 0, unknown: S_1}
    upright: {kind: equation, equation: S_1*sin(alpha) + S_2*sin(beta) - G = 0, unknown: S_2}
    S_1: {solves: across, unit: kN, sense: tension}
    S_2: {solves: upright, unit: kN, sense: tension}
  step: across
  right: ["-S1 cos α + S2 cos β = 0", "0.707*S2 - 0.866*S1 = 0", "0.5 S1 + 0.707 S2 = 10", "→: -S1·cos(30°) + S2·cos(45°) = 0"]
  not_right: ["S1 cos30° + S2 cos45° = 0"]
- givens: {m_1: 3 kg, m_2: 5 kg, g: 9.81 m/s²}
  steps:
    light: {kind: equation, equation: T - m_1*g = m_1*a, unknown: T}
    heavy: {kind: equation, equation: m_2*g - T = m_2*a, unknown: a}
    T: {solves: light, unit: N}
    a: {solves: heavy, unit: m/s²}
  step: heavy
  right: ["m2 g - T = m2 a", "49 - T = 5a", "49 N - T = 5 kg*a"]
  not_right: ["45 - T = 5a"]
  open: ["m_2 g - S = m_2 a"]
# Words that may be a sense, or may be about something else.
- exam: loading-canopy
  step: S_2
  right: ["11,9 kN (Zugstrebe)", "11.9 kN (tension positive)", "S_2 = 6,5 kN / sin 33° = 11,9 kN Zug"]
  never: ["11,9 kN druckbelastet", "11,9 kN Dr.", "11,9 kN pushing"]
  open: ["11,9 kN, Stab 1 ist Druckstab", "-11,9 kN Druck"]
- exam: loading-canopy
  step: F_A
  open: ["5.22 kN (rounded down)", "5,22 kN, Last wirkt nach unten", "7,68 kN down - 2,46 kN = 5,22 kN"]
- {givens: {F: 24 kN}, step: {formula: -F, unit: kN, sense: right}, never: ["24 kN at the left support"], open: ["24 kN linksgerichtet"]}
- {givens: {a: 53.1°}, step: {formula: a, unit: °, sense: leading}, never: ["53,1° induktiv", "53.1° ind."]}
- {givens: {p: 42 N/mm²}, step: {formula: -p, unit: N/mm², sense: tension}, right: ["42 N/mm2 Druck", "42 N/mm² (C)", "42 Megapascal compression"]}
- givens: {x: 3 m, y: -0.1 m}
  step: {formula: "atan2(y, x)", unit: °, modulo: 360°}
  right: ["358°", "358.1°"]
  not_right: ["357°"]
- {exam: loading-canopy, answers: {phi: "180° + 25,4° = 205,4°"}, marks: {phi: correct}, flagged: "no"}
- {exam: loading-canopy, text: "answers:\n  F: {-663i + 295j + 442k} N", marks: {F: correct}}
