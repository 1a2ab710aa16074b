# Piecewise functions, interpolation, uncertainties and levels. See tests/cases.py for the form of a row.

- {givens: {A: 20.4 kip, w: 4 kip/ft}, step: {kind: formula, formula: A - w * x, symbols: [x in ft], unit: kip}, right: ["V(x) = -4x + 20.4"], not_right: ["4x + 20.4"]}

- givens: &givens {L: 10 ft, a: 6 ft, b: 8 ft, w: 4 kip/ft, P: 18 kip}
  steps: &steps
    A: {formula: (w * a * (L - a / 2) + P * (L - b)) / L, unit: kip}
    B: {formula: w * a + P - A, unit: kip}
    M:
      kind: piecewise
      symbols: [x in ft]
      unit: kip·ft
      formula: A * x - w * x^2 / 2 for 0 < x < a; A * x - w * a * (x - a / 2) for a < x < b; B * (L - x) for b < x < L
      mistakes:
        load-forgotten: {formula: A * x for 0 < x < b; B * (L - x) for b < x < L}
  step: M
  right:
    - M = -2x² + 20.4x for 0 < x < 6; -3.6x + 72 for 6 < x < 8; -21.6x + 216 for 8 < x < 10
    - "M(x) = -21.6x + 216 (8 ≤ x ≤ 10)\nM(x) = -2x^2 + 20.4x (0 ≤ x < 6)\nM(x) = 72 - 3.6x (6 ≤ x < 8)"
    - "Bereich I: 0 ≤ x ≤ 6: M1(x) = 20,4x - 2x²; Bereich II: 6 ≤ x ≤ 8: M2(x) = 72 - 3,6x; Bereich III: 8 ≤ x ≤ 10: M3(x) = 216 - 21,6x"
    - "20,4x - 2x² für 0 < x < 6, 72 - 3,6x für 6 < x < 8 und 216 - 21,6x für 8 < x < 10"
    - "for 0<x<6, M=20.4x-2x^2, for 6<x<8, M=72-3.6x, for 8<x<10, M=21.6(10-x)"
    - "20.4x - 2x^2 if x < 6; 72 - 3.6x if 6 <= x < 8; 216 - 21.6x otherwise"
    - "M(x) = { 20.4x - 2x^2, x <= 6; 72 - 3.6x, 6 < x <= 8; 216 - 21.6x, x > 8 }"
    - "20.4x - 2x² kip·ft for 0 ft < x < 6 ft; 72 - 3.6x kip·ft for 6 ft < x < 8 ft; 216 - 21.6x kip·ft for 8 ft < x < 10 ft"
    - "20.4x - 2x² for 0 < x < 72 in; 72 - 3.6x for 72 < x < 96 in; 216 - 21.6x for 96 in < x < 120 in"
    - "A x - w x²/2 for 0 < x < a; A x - w a (x - a/2) for a < x < b; B (L - x) for b < x < L"
    - "x ∈ [0; 6]: 20,4x - 2x²; x ∈ [6; 8]: 72 - 3,6x; x ∈ [8; 10]: 216 - 21,6x"
    - "20.4x - 2x^2 from 0 to 6; 72 - 3.6x from 6 to 8; 216 - 21.6x from 8 to 10 [kip ft]"
    - "von 0 bis 6 ft: M = 20,4x - 2x²\nvon 6 bis 8 ft: M = 72 - 3,6x\nvon 8 bis 10 ft: M = 216 - 21,6x"
    - "1) M = 20.4x - 4x·x/2 = 20.4x - 2x², 0<x<6\n2) M = 20.4x - 24(x-3) = 72 - 3.6x, 6<x<8\n3) M = 216 - 21.6x, 8<x<10"
    - "20.4x - 2x^2 + 2<x-6>^2 - 18<x-8>"
    - "20.4x - 2x² for 0 < x < 3; 20.4x - 2x² for 3 < x < 6; 72 - 3.6x for 6 < x < 8; 216 - 21.6x for 8 < x < 10; 0 otherwise"
    - "(0 < x < 6) 20.4x - 2x²; (6 < x < 8) -3.6x + 72; (8 < x < 10) -21.6x + 216."
    - "Segment AB (0 < x < 6): M_AB = 20.4x - 2x²\nSegment BC (6 < x < 8): M_BC = -3.6x + 72\nSegment CD (8 < x < 10): M_CD = -21.6x + 216"
    - "1. Bereich: 0 ≦ x ≦ 6: M = 20,4x - 2x² 2. Bereich: 6 ≦ x ≦ 8: M = 72 - 3,6x 3. Bereich: 8 ≦ x ≦ 10: M = 216 - 21,6x"
    - 20.4x - 2x² for x < 6, 72 - 3.6x for 6 < x < 8, else 216 - 21.6x
  never:
    - "20.4x - 2x²; 72 - 3.6x; 216 - 21.6x"
    - "20.4x - 2x² for 0 < x < 6; 72 - 3.6x for 6 < x < 8; 216 - 21.6x for 8 < x < 10 or not"
    - "20.4x - 2x² for 0 < x < 6; 72 - 3.6x for 6 < x < 8; 216 - 21.6x for 8 < x < 10 [kNm]"
    - "20.4x - 2x² for 0 < x < 6 m; 72 - 3.6x for 6 m < x < 8 m; 216 - 21.6x for 8 m < x < 10 m"
    - "not 20.4x - 2x² for 0 < x < 6; 72 - 3.6x for 6 < x < 8; 216 - 21.6x for 8 < x < 10"
    - "-M = 20.4x - 2x² for 0 < x < 6; 72 - 3.6x for 6 < x < 8; 216 - 21.6x for 8 < x < 10"
  mark: partial/fields
  typed:
    - 20.4x - 2x² for 0 < x < 6
    - 20.4x - 2x²
    - 20.4x - 4x² for 0 < x < 6; 72 - 3.6x for 6 < x < 8; 216 - 21.6x for 8 < x < 10
    - 20.4x - 2x² for 0 < x < 6; 72 - 3.6x for 6 < x < 8; 219 - 21.6x for 8 < x < 10
    - 20.4x - 2x² for 0 < x < 5; 72 - 3.6x for 5 < x < 8; 216 - 21.6x for 8 < x < 10
    - 20.4x - 2x² for 0 < x < 6; 72 - 3.6x for 8 < x < 10; 216 - 21.6x for 6 < x < 8
    - 20.4x - 2x² for 0 < x < 6; 72 - 3.6x for 6 < x < 8; 216 - 21.6x for 8 < x < 9
- {givens: *givens, steps: *steps, answers: {A: 24 kip, B: 18 kip, M: 24x - 2x² for 0 < x < 6; 72 for 6 < x < 8; 180 - 18x for 8 < x < 10}, marks: {A: wrong|partial, B: follow_through, M: follow_through}}
- {givens: *givens, steps: *steps, answers: {M: 20.4x - 2x² for 0 < x < 6; 72 - 3.6x for 6 < x < 8}, points: ["0.65", "0.67"]}
- {givens: *givens, steps: *steps, step: M, mark: partial/sign, typed: [2x² - 20.4x for 0 < x < 6; 3.6x - 72 for 6 < x < 8; 21.6x - 216 for 8 < x < 10]}
- {givens: *givens, steps: *steps, step: M, mark: partial/load-forgotten, typed: [20.4x for 0 < x < 8; 216 - 21.6x for 8 < x < 10]}
- {givens: *givens, steps: *steps, step: M, mark: wrong, typed: ["0", x for 0 < x < 10]}
# The limits are in inches, and do not say so.
- {givens: *givens, steps: *steps, step: M, mark: review, typed: [1.7x - x²/72 for 0 < x < 72; 72 - 0.3x for 72 < x < 96; 216 - 1.8x for 96 < x < 120]}
# Each field counts x from its own start.
- {givens: *givens, steps: *steps, step: M, mark: review, typed: [20.4x - 2x² for 0 < x < 6; 50.4 - 3.6x for 0 < x < 2; 43.2 - 21.6x for 0 < x < 2]}
- givens: {U: 10 V, T: 2 ms, tau: 0.5 ms}
  step: {kind: piecewise, symbols: [t in ms], unit: V, formula: U * t / T for 0 < t < T; U * exp(-(t - T) / tau) for t > T}
  right: ["5t for 0 < t < 2; 10 e^(-2(t-2)) for t > 2", "u(t) = 5 V/ms · t für t ≤ 2 ms; 10 V · e^(-(t - 2 ms)/0,5 ms) sonst"]
  not_right: ["5t for 0 < t < 2; 10 e^(-2t) for t > 2", "5t for 0 < t < 2; 10 e^(-2(t-2)) for 2 < t < 3"]

# The branch that is not taken need not have a value, and a student's own value chooses.
- givens: {a: 3 m, b: 5 m}
  steps: &choosing {c: {formula: 2 * a, unit: m}, d: {formula: "if(c > b, sqrt(c^2 - b^2), sqrt(b^2 - c^2))", unit: m}}
  answers: {c: 6 m, d: 3.32 m}
  points: 2
- {givens: {a: 3 m, b: 5 m}, steps: *choosing, answers: {c: 4.5 m, d: 2.18 m}, marks: {d: follow_through}}
- {givens: {i: 2 A, f: "3"}, step: {kind: formula, formula: i * f * x, symbols: [x], unit: A}, right: [ifx]}

- givens: &timed {t: 14.54 s, u: 0.242 s}
  step: &uncertain {kind: uncertain, formula: t ± u, unit: s, mistakes: {of-one-reading: {formula: t +- u * sqrt(5)}}}
  right:
    - 14.5 ± 0.2 s
    - 14.5(2) s
    - 14.54(24) s
    - (14,54 +- 0,24) s
    - 14,5 s ± 0,2 s
    - 14.5s +/- 0.2s
    - 14.54 ± 0.242 s
    - 14.5 ± 0.3 s
    - 14.54 s ± 240 ms
    - 14.5 s ± 0.2
    - 14.5 s ± 1.7 %
    - 14.5 s ± 2%
    - 14.5 s (± 1.7 %)
    - 14.5 s (1 ± 0.017)
    - 14,5 · (1 ± 1,7 %) s
    - (14.5 s ± 0.2 s)
    - (1.45 ± 0.02)·10^1 s
    - 1.45 ± 0.02 × 10^1 s
    - 1.454(24)e1 s
    - (14500 ± 200) ms
    - ans = t ± u = (14.54 ± 0.24) s ≈ (14.5 ± 0.2) s
    - The time is 14.5 ± 0.2 seconds.
    - 14.5 ± 0.2 s ✓
  never:
    - 14.5 ± 0.2 s or 14.9 ± 0.2 s
    - 14.9 ± 0.2 s or 14.5 ± 0.2 s
    - 14.9 s or 14.5 ± 0.2 s
    - 14.5 ± 0.2 ± 0.5 s
    - not 14.5 ± 0.2 s
    - 2 * 14.5 ± 0.2 s
    - 14.5 ± 0.2 s / 10
    - 14.5 s ± 0.2 * 3 s
    - 14.5 s ± 0.2 m
    - 14.5 s ± 0.2 ms
    - 14.5 s ± 0.2 %
    - 14.5 ± 0.2 min
  not_right: [14.7 ± 0.2 s, 14.4 ± 0.2 s, 14.54(2) s, 14.5 ± 0.20 s, 14.5 ± 0 s, 0.2 ± 14.5 s, 10 ± 0.2 s]
- {givens: *timed, step: *uncertain, mark: partial/uncertainty_missing, typed: [14.5 s, ans = 14.54 s]}
- {givens: *timed, step: *uncertain, mark: partial/uncertainty_wrong, typed: [14.5 ± 0.1 s, 14.5 ± 0.4 s, 14.5 ± 3 s]}
- {givens: *timed, step: *uncertain, mark: partial/of-one-reading, typed: [14.5 ± 0.5 s]}
- {givens: *timed, step: *uncertain, mark: partial/unit_missing, typed: [14.5 ± 0.2, 14.5(2)]}
- {givens: *timed, step: *uncertain, mark: partial/rounding, typed: [15 ± 0.2 s]}
- {givens: *timed, step: *uncertain, mark: partial/value_wrong, typed: [15.54 ± 0.24 s]}
- {givens: *timed, step: *uncertain, mark: review, typed: ["14.5 s, Δt = 0.2 s", "t = 14.5 s; u = 0.2 s", 14.3 s to 14.8 s]}
- givens: *timed
  step: {kind: uncertain, formula: t ± u, unit: s, matching_digits: "yes"}
  right: [14.5 ± 0.2 s, 14.54 ± 0.24 s, (14500 ± 200) ms]
  mark: partial/rounding
  typed: [14.54 ± 0.2 s, 14.5 ± 0.24 s, 14.540 ± 0.242 s]
- givens: {v: 1523 N, u: 23 N}
  step: {kind: uncertain, formula: v ± u, unit: N}
  right: [1520 ± 20 N, 1520(20) N, 1.52(2) kN, "1,52 kN ± 20 N", 1520 N ± 20 N (k=2)]
  never: [1500 ± 20 N, "ans = (1520 ± 20) N, Δ = 50 N", "1,523 ± 23 N"]
# A sharp measurement is not excused by 1 %.
- givens: {g: 9.8123 m/s², u: 0.0021 m/s²}
  step: {kind: uncertain, formula: g ± u, unit: m/s²}
  right: [9.812 ± 0.002 m/s², 9.812(2) m/s^2, "9,8123 m/s² ± 0,0021 m/s²", "9.812 m s^-2 ± 0.002 m s^-2"]
  not_right: [9.850 ± 0.002 m/s², 9.81 ± 0.002 m/s²]
- {givens: {t: 21.34 °C, u: 0.4 K}, step: {kind: uncertain, formula: t ± u, unit: °C}, right: [21.3 ± 0.4 °C, 21.3 °C ± 0.4 K, 294.5 ± 0.4 K], not_right: [21.8 ± 0.4 °C]}
- {givens: {e: 45.2 %, u: 2.1 %}, step: {kind: uncertain, formula: e ± u, unit: "%"}, right: [45 ± 2 %, (45 ± 2) %, 45 % ± 2 %, 0.45 ± 0.02], not_right: [45 ± 4 %]}
- {givens: {v: -3.26 V, u: 0.11 V}, step: {kind: uncertain, formula: v ± u, unit: V}, right: [-3.3 ± 0.1 V, (-3.26 ± 0.11) V], not_right: [3.3 ± 0.1 V, -3.3 ± 0.2 V]}
- givens: {s: 0.541 s, t: 14.54 s}
  steps: {u: {formula: s / sqrt(5), unit: s}, T: {kind: uncertain, formula: t ± u, unit: s}, f: {formula: 10 / T, unit: Hz}}
  answers: {u: 0.108 s, T: 14.5 ± 0.1 s, f: 0.690 Hz}
  marks: {u: wrong|partial, T: follow_through, f: full}
- givens: {t: 14.54 s, u: 0.242 s}
  steps: {m: {formula: 2 * t, unit: s}, T: {kind: uncertain, formula: m ± u, unit: s}}
  answers: {m: 1 s, T: 1 s}
  points: [0, 0]

- givens: &link {P_in: 3 dBm, loss: 0.2 dB/ft, l: 4 ft, gain: 30 dB}
  step: &level {formula: P_in - loss * l + gain, unit: dBm}
  right: [32.2 dBm, "3 dBm - 0,8 dB + 30 dB = 32,2 dBm", 3 dBm - 0.8 dB + 30 dB, 30 dB - 4 ft * 0.2 dB/ft + 3 dBm, 1.66 W, 2.2 dBW, 32.2 dBm = 1.66 W, -27 dBW + 29.2 dB]
  not_right: [33 dBm, 33.8 dBm, 32.4 dBm, 32.2 dB, 32.2 mW, 3 dBm + 30 dB]
  never: [3 dBm + 29.2 dBm, 29.2 dB - 3 dBm]
  mark: partial/arithmetic
  typed: [3 dBm - 0.8 dB + 30 dB = 31.2 dBm, P_in - loss * l + gain = 35.5 dBm]
- {givens: *link, step: {formula: P_in - loss * l + gain, unit: W}, right: [1.66 W, 32.2 dBm], not_right: [32.2 W, 2 W]}
- {givens: *link, steps: {L: *level, P: {formula: L, unit: W}}, answers: {L: 33 dBm, P: 2.0 W}, marks: {L: wrong, P: follow_through}}
- {givens: *link, steps: {L: *level}, answers: {L: "3 dBm - 0,8 dB + 30 dB = 32,2 dBm"}, flagged: "no"}
- {givens: {P: -62 dBm, S: -85 dBm, fade: 10 dB}, step: {formula: P - S - fade, unit: dB}, right: [13 dB, -62 dBm - (-85 dBm) - 10 dB], not_right: [23 dB, 13 dBm]}
- {givens: {U: 60 dBµV, G: 20 dB}, step: {formula: U + G, unit: mV}, right: [10 mV, 80 dBµV], not_right: [100 mV]}
- {givens: {B: 1 MHz, F: 5 dB}, step: {formula: -174 dBm + 10 * log(B / 1 Hz) + F, unit: dBm}, right: [-109 dBm], not_right: [-114 dBm]}
- {givens: {P: 10 dBm, S: -60 dBm, loss: 0.35 dB/km}, step: {formula: (P - S) / loss, unit: km}, right: [200 km]}
- {givens: {P: 10 dBm, S: -60 dBm, loss: 0.35 dB/km}, step: {equation: P - loss * ans = S, unit: km, between: [1 km, 900 km]}, right: [200 km]}
- {givens: {P: 10 dBm, S: -60 dBm, loss: 80 dB}, step: {kind: yes_no, formula: P - loss > S}, right: ["no"]}
- {givens: *link, step: {formula: P_in - loss * l + gain, unit: dBm, tolerance: 3 dB}, right: [29.3 dBm, 35.1 dBm], not_right: [28.9 dBm, 20 dBm, 35.4 dBm]}
- {givens: {P: -10 dBm, G: 12 dBi, a: 3 dB}, step: {formula: P + G - a, unit: dBm}, right: [-1 dBm, -10 dBm + 12 dBi - 3 dB, 0.79 mW], not_right: [1 dBm]}
# Two levels still add as the powers that they stand for.
- {givens: {P_1: 3 dBm, P_2: 3 dBm}, step: {formula: P_1 + P_2, unit: dBm}, right: [6.01 dBm]}
- {givens: {P_1: 20 dBm, P_2: 10 dBm}, step: {formula: P_1 - P_2, unit: mW}, right: [90 mW]}
