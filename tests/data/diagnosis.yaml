# Wrong answers that no rubric names. Each value is worked out by hand from the edit in its comment.
- {exam: hydraulic-drive, step: M_2, mark: wrong/diagnosed, typed: ["224,7 Nm", "225 Nm"]} # divided by the efficiency
- {exam: combine-harvester, step: F_x, mark: wrong/diagnosed, typed: ["-157,8 kN", "51,13 kN"]} # radians; tan
- {exam: combine-harvester, step: F_H, mark: wrong/diagnosed, typed: ["125,8 kN", "125,8"]} # the grain left out
- exam: combine-harvester # the same, never written
  answers: {F_HRad: "62,882 kN"}
  marks: {F_H: wrong/diagnosed, F_HRad: follow_through/inferred}
- {exam: combine-harvester, step: Q_23, mark: wrong/diagnosed, typed: ["9221 J"]} # temperatures added
- {exam: truck-crane, step: n_Tr, mark: wrong/diagnosed|partial, typed: ["0,1592 1/min"]}
- {exam: light-aircraft, step: d_erf, mark: wrong/diagnosed, typed: ["18,73 mm"]} # square root for cube root
- exam: hydraulic-drive
  step: KF1
  mark: wrong/diagnosed
  typed: ["SF1 AND BG1 AND NOT BG3", "SF1 & (BG1 | BG2) & !BG3", "SF1 | BG1 | BG2 | !BG3", "!SF1 & BG1 & BG2 & !BG3"]
- exam: light-aircraft
  step: moments_A
  mark: wrong/diagnosed
  typed: ["F_B * (l_1 + l_3) = F_G2 * l_1", "F_B * 4650 mm = 2400 N * 1350 mm"]
- {exam: shaker, step: P_x, mark: wrong/diagnosed, typed: ["P_0 * (cos(psi) - E * sin(psi))"]}
- givens: {m: 3.2 kg, v: 4.5 m/s}
  step: {formula: m * v^2 / 2, unit: J}
  mark: wrong/diagnosed
  typed: ["64.80 J", "7.200 J", "145.8 J", "10.13 J"] # no half; no square; cubed; no mass
- givens: {p: 2.4 bar, V: 35 l, R: 287 J/(kg*K), t: 27 °C}
  step: {formula: p * V / (R * t), unit: kg}
  mark: wrong/diagnosed
  typed: ["1.084 kg"]
- givens: {R_1: 220 Ω, R_2: 470 Ω, U: 12 V}
  step: {formula: U * R_2 / (R_1 + R_2), unit: V}
  mark: wrong/diagnosed
  typed: ["3.826 V", "25.64 V", "17.62 V"] # the other resistor; R_2 not in the sum; the ratio upside down
- givens: {v: 83 km/h, t: 7 s}
  step: {formula: v * t, unit: m}
  mark: wrong/diagnosed
  typed: ["581.0 m", "2092 m"] # not converted; converted the wrong way
- givens: {L: 47 mH, f: 50 Hz}
  step: {formula: 2 * pi * f * L, unit: Ω}
  mark: wrong/diagnosed
  typed: ["2.350 Ω"]
- givens: {m: 73 kg, h: 4.3 m, g: 9.81 m/s²}
  step: {formula: m * g * h, unit: J}
  mark: wrong/diagnosed
  typed: ["313.9 J"]
- givens: {a: 1.3 m, b: 270 mm}
  step: {formula: a + b, unit: m}
  mark: wrong/diagnosed
  typed: ["271.3 m"]
- givens: {m: 3.2 kg, c: 4.19 kJ/(kg*K), t_1: 180 °C, t_2: 21 °C}
  step: {formula: m * c * (t_1 - t_2), unit: kJ}
  mark: wrong/diagnosed
  typed: ["2413 kJ", "2695 kJ", "5794 kJ"] # t_2 dropped; added; 273.15 added to the difference
- givens: {U: 24 V, t: 65 ms, tau: 155.1 ms}
  step: {formula: U * (1 - exp(-t / tau)), unit: V}
  mark: wrong/diagnosed
  typed: ["15.78 V"]
- givens: {g: 9.81 m/s², mu: "0.18", alpha: 27°}
  step: {formula: g * (sin(alpha) - mu * cos(alpha)), unit: m/s²}
  mark: wrong/diagnosed
  typed: ["7.939 m/s²"] # sine and cosine exchanged
- step: {kind: logic, inputs: [a, b, c], formula: (a or b) and not c}
  mark: wrong/diagnosed
  typed: ["a or b and not c", "not ((a or b) and not c)"]
- givens: {a: 7 m}
  step: {equation: ans^2 + 2 m * ans = a^2, unit: m}
  mark: wrong/diagnosed
  typed: ["8.071 m"] # the sign of the middle term
