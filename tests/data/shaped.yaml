# Complex values, vectors and lists of readings. tests/cases.py says how a row is read.

- givens: {R: 3 Ω, X: 4 Ω}
  step: {kind: complex, formula: R + j * X, unit: Ω}
  right: ["3+4j Ω", "(3 + j4) Ω", "3 Ω + j 4 Ω", "5∠53.1° Ω", "5 Ω ∠ 53,13°", "5 Ω · e^(j53,13°)", "5<53.1° ohms",
    "3+4iΩ", "3 + i4 Ohm", "4j + 3 Ω", "3Ω+j4Ω", "3 Ω + 4 Ω j", "3 + j·4 Ω", "3,0 + 4,0j Ω", "[3 + 4j] Ω", "Ω (3 + 4j)", "3 + 4j [Ω]",
    "(3000 + j4000) mΩ", "0.003 kΩ + j4 Ω", "(3e-3 + 4e-3j) kΩ", "(3 + 4j)·10⁻³ kΩ", "3 + J4 ohm", "3 - j(-4) Ω",
    "5 /_ 53.1° Ω", "5 cis 53.1° Ω", "5 cis(53.1°) Ω", "5 Ω cis(0.927 rad)", "5∠53° Ω", "5 Ω∠53.13 deg", "5 Ω ∠ 53,1 Grad", "5∠53.1 Ω",
    "5 Ω ∠ -306.9°", "-5 Ω ∠ -126.9°", "(5∠53.1°) Ω", "5 Ω @ 53.1°", "5 ohms at 53.1 degrees", "5 Ω angle 53.1°", "5 Ω ∠ (53.1°)",
    "5e^(j0.927) Ω", "5 e^{j53.1°} Ω", "5·e^j53,1° Ω", "5 exp(j0.9273) Ω", "5*exp(0.927i) Ω", "5 Ω e^(j·53.13°)", "5 Ω e^(j 0.295π)",
    "5(cos 53.1° + j sin 53.1°) Ω", "5 Ω (cos(53.13°) + i·sin(53.13°))",
    "Z = R + jX = 3 + 4j Ω", "3 + 4j Ω = 5 Ω ∠ 53.1°", "Z = (3+4j) Ω = 5∠53.1°", "3+4j = 5∠53.1° Ω", "3+4j Ω (= 5 Ω ∠ 53.1°)",
    "X = 4 Ω; Z = 3 + j4 Ω", "R + jX → 3 + 4j Ω", "The impedance is 3 + 4j Ω.", "3 + 4j Ω (inductive)", "Z: 3 + 4j Ω",
    "|Z| = 5 Ω, φ = 53,1°", "Re = 3 Ω, Im = 4 Ω", "3+4j Ω or 5∠53.1° Ω", "3+4j Ω (5∠53.1° Ω)", "3+4j Ω, 5∠53.1° Ω", "3 + 4j Ω = Z"]
  not_right: ["3-4j Ω", "5 Ω", "4+3j Ω", "7 Ω", "3 Ω", "4j Ω", "5∠36.9° Ω", "5∠54.2° Ω", "5.1∠53.1° Ω", "3.1 + 4j Ω", "0", "5 Ω e^(-j53.1°)",
    "5(cos 53.1° - j sin 53.1°) Ω", "5∠53.1 rad Ω"]
  never: ["3+4j Ω or 3-4j Ω", "not 3+4j Ω", "3 ± 4j Ω", "3+4j+1 Ω", "(3+4j)/2 Ω", "1/(3+4j) Ω", "(3+4j)^2 Ω", "(3+4j)* Ω", "half of 3+4j Ω",
    "-Z = 3+4j Ω", "Z* = 3+4j Ω", "3+4j Ω 7", "2 + (3+4j) Ω", "j(3+4j) Ω", "(3+4j) Ω - 1", "3 + 4 Ω", "5 e^(53.1°) Ω", "5 Ω ∠ 53.1° lagging",
    "minus 3+4j Ω", "Z = 1 Ω; Z = 3+4j Ω", "3+4j Ω conjugated", "Z = 3+4j Ω; Z = 1 Ω"]
- {givens: &parts {R: 3 Ω, X: 4 Ω}, step: &impedance {kind: complex, formula: R + j * X, unit: Ω}, mark: partial/unit_missing, typed: ["3+4j", "5∠53.1°", "3000 + 4000j"]}
- {givens: *parts, step: *impedance, mark: partial/unit_wrong, typed: ["3+4j V", "5 A ∠ 53.1°"]}
- {givens: *parts, step: *impedance, mark: partial/power_of_ten, typed: ["3+4j kΩ", "50 Ω ∠ 53.1°"]}
- {givens: *parts, step: *impedance, mark: partial/sign, typed: ["3-4j Ω", "-3-4j Ω", "-(3+4j) Ω", "5 Ω ∠ -53.1°", "5 Ω ∠ 233.1°"]}
- {givens: *parts, step: *impedance, mark: review, typed: ["3-4j Ω = 5 Ω ∠ 53.1°", "3+4j Ω = 5 Ω ∠ 35°", "5∠0.927 Ω", "3 + j0.004 kΩ",
    "1/(0.12 - 0.16j) Ω", "(2 + j)*(2 + j) Ω", "3 + 1/(-0.25j) Ω"]}
# A small component has a tolerance of its own, which is not finer than the large one's digits.
- givens: {Z: 250 - j1523.3 Ω}
  step: {kind: complex, formula: Z, unit: Ω}
  right: ["250 - j1523 Ω", "250 - j1500 Ω", "(0,25 - j1,52) kΩ", "1.54 kΩ ∠ -80.7°", "1544 Ω ∠ 279.3°", "248 - j1520 Ω", "1.54k∠-80.7° Ω", "0.25k - j1.52k Ω"]
  not_right: ["-j1523 Ω", "200 - j1523 Ω", "-250 - j1523 Ω"]
  open: ["250 - j1,523 Ω", "250 - j1.52 kΩ"]
  never: ["240 - j1523 Ω"]
- {givens: {Z: 1000 + 4j Ω}, step: {kind: complex, formula: Z, unit: Ω}, right: ["1000 + j4 Ω", "1 kΩ ∠ 0.23°"], never: ["1000 - j4 Ω", "1000 + j9 Ω"]}
- {givens: {Z: 4j Ω}, step: {kind: complex, formula: Z, unit: Ω}, right: ["j4 Ω", "0 + 4j Ω", "4 Ω ∠ 90°", "4 Ω e^(jπ/2)"], not_right: ["4 Ω", "-j4 Ω"]}
- {givens: {Z: (3 + 4j) Ω}, step: {kind: complex, formula: Z - Z, unit: Ω}, right: ["0", "0 + 0j Ω", "0 Ω ∠ 10°"], not_right: ["1 Ω"]}
- {givens: {z: 1 + j}, step: {kind: complex, formula: sqrt(z^4) * exp(j * pi / 2) * e^(0 * j) * z}, never: ["2"], open: ["-2 - 2i"]}
- {givens: {U: 10 V, phi: 180°}, step: {kind: complex, formula: "polar(U, phi)", unit: V}, right: ["-10 V", "10 V ∠ -180°", "10 V ∠ 179.8°"]}
- {givens: {Z: 2.46 + 3.71j Ω}, step: {kind: complex, formula: Z, unit: Ω}, mark: partial/rounding, typed: ["2 + 4j Ω"]}
- givens: {I: 77.734 mA ∠ -80.68°}
  step: {kind: complex, formula: I, unit: mA}
  right: ["77,7mA*e^-j80,7°", "77.7 mA rms ∠ -80.7°", "ca. 77.7 mA ∠ -80.7° lagging", "I = 120∠0° / 1544∠80.7° = 77.7∠-80.7° mA", "|I|=77.7 mA φ=-80.7°"]
  mark: review
  typed: ["77.7 mA ∠ -80.7° leading", "12.6 - j76.7 mA = 77.7 mA", "a = 12.6 mA; b = 76.7 mA"]
# Ids come first.
- {givens: {j: 3 A, re: "2", mean: "5"}, step: {formula: j * re * mean, unit: A}, right: ["30 A", "j · re · mean = 30 A"]}

- givens: &source {U: 120 V ∠ 30°, R: 3 Ω, X: 4 Ω}
  steps: &circuit
    Z: {kind: complex, formula: R + j * X, unit: Ω, mistakes: {amounts-added: {formula: R + X}}}
    I: {kind: complex, formula: U / Z, unit: A}
    P: {formula: re(U * conj(I)), unit: W}
  answers: {Z: 3 - 4j Ω, I: 24 A ∠ 83.13°, P: 1728 W}
  marks: {Z: wrong|partial, I: follow_through, P: full}
- {givens: *source, steps: *circuit, answers: {Z: 4 + 3j Ω, I: 24 A ∠ -6.87°, P: 2304 W}, marks: {Z: wrong, I: follow_through, P: follow_through}}
- {givens: *source, steps: *circuit, answers: {Z: 7 Ω, I: 17.1 A ∠ 30°, P: 2052 W}, marks: {Z: partial/amounts-added, I: follow_through, P: follow_through}}
- {givens: *source, steps: *circuit, answers: {I: 17.14 A ∠ 30°, P: 2057 W}, marks: {Z: partial/amounts-added, I: follow_through/inferred, P: follow_through}}
- {givens: *source, steps: *circuit, answers: {P: 1728 W}, marks: {Z: implied, I: implied, P: correct}}
- {givens: *source, steps: *circuit, answers: {Z: 3 + 4j Ω, I: 600 A ∠ 83.13°, P: 1234 W}, marks: {I: wrong/diagnosed, P: wrong}}
- {givens: *source, steps: *circuit, answers: {Z: "0", I: "0", P: 0 W}, marks: {}, points: "0"}
- {givens: *source, steps: *circuit, answers: {Z: "3 + ?", I: 11 A ∠ 3°}, marks: {Z: review, I: review}}
- {givens: *source, steps: *circuit, answers: {I: "Z = 4 + 3j Ω; I = 24 A ∠ -6.87°"}, marks: {Z: wrong, I: follow_through}}

- givens: {A: "(1, 2, 0) m", B: "(4, 6, 12) m"}
  step: {kind: vector, formula: B - A, unit: m}
  right: ["<3, 4, 12> m", "(3; 4; 12) m", "(3|4|12) m", "[3 4 12] m", "⟨3, 4, 12⟩ m", "(3,4,12) m", "(3,4,12)m", "{3, 4, 12} m", "3, 4, 12 m", "(3 / 4 / 12) m",
    "(3 m, 4 m, 12 m)", "(300 cm; 4 m; 12000 mm)", "(3,0; 4,0; 12,0) m", "(3,0, 4,0, 12,0) m", "(3.0,4.0,12.0) m", "(3, 4, 12)^T m", "(3, 4, 12)ᵀ m", "(3, 4, 12) [m]",
    "3i + 4j + 12k m", "(3i + 4j + 12k) m", "{3i + 4j + 12k} m", "3 î + 4 ĵ + 12 k̂ m", "12k + 3i + 4j m", "3 m i + 4 m j + 12 m k", "(3 m)i + (4 m)j + (12 m)k",
    "3 e_x + 4 e_y + 12 e_z m", "(3ex + 4ey + 12ez) m", "3 m·e_1 + 4 m·e_2 + 12 m·e_3", "(3 a_x + 4 a_y + 12 a_z) m", "(3x̂ + 4ŷ + 12ẑ) m",
    "13 m · (3/13, 4/13, 12/13)", "(6, 8, 24)/2 m", "-(-3, -4, -12) m", "(3, 4, 12)·10³ mm", "r = B - A = (4-1, 6-2, 12-0) m = (3, 4, 12) m",
    "r = (4, 6, 12) - (1, 2, 0) = (3, 4, 12) m", "r_x = 3 m, r_y = 4 m, r_z = 12 m", "Der Vektor ist (3; 4; 12) m", "r⃗ = (3, 4, 12) m", "ans = (3, 4, 12) m, |r| = 13 m",
    "r = (3, 4, 12) m, |r| = 13 m", "AB = <3, 4, 12> m", "rx=3 m ry=4 m rz=12 m"]
  not_right: ["(4, 3, 12) m", "13 m", "(3, 4) m", "(5, 8, 12) m", "(3, 4, 13) m", "3i + 4j m", "(0, 0, 0) m", "(3, 4, 12) N"]
  never: ["(3, 4, 12, 1) m", "(3, 4, 12) m or (4, 3, 12) m", "(3, 4, 12) m + (1, 1, 1) m", "(3, 4, 12) × (1, 0, 0) m", "3i + 4j + 12km", "(3,4, 12) m",
    "2 (3, 4, 12) m", "(3, 4, 12) m reversed", "-r = (3, 4, 12) m", "3i + 4j + 12k + 1 m", "(3, 4, 12)/13 m"]
- {givens: {a: "(1,5; 2,5) m"}, step: {kind: vector, formula: a, unit: m}, right: ["(1,5; 2,5) m", "(1,5 | 2,5) m", "(1,5, 2,5) m", "(1.5, 2.5) m", "(1,5,2,5) m", "(1,5 2,5) m", "1,5i + 2,5j m", "1.5i + 2.5j + 0k m"]}
- {givens: {a: "(1.5, 2) m"}, step: {kind: vector, formula: a, unit: m}, mark: review, typed: ["(1,5,2) m", "(1.5, 2, 0) m"]}
- {givens: &stated {F: "(60, 0, -240) N"}, step: &force {kind: vector, formula: F, unit: N}, mark: correct, typed: ["60i - 240k N", "(60 N, 0, -0.24 kN)", "60 (1, 0, -4) N"]}
- {givens: *stated, step: *force, mark: partial/sign, typed: ["(-60, 0, 240) N", "(60, 0, 240) N"]}
- {givens: *stated, step: *force, mark: partial/unit_missing, typed: ["(60, 0, -240)", "60i - 240k", "(0.06, 0, -0.24)"]}
- {givens: *stated, step: *force, mark: partial/power_of_ten, typed: ["(60, 0, -240) kN"]}
- {givens: *stated, step: *force, mark: review, typed: ["(60, -240) N"]}
- givens: &points {A: "(1, 2, 0) m", B: "(4, 6, 12) m", T: 260 N}
  steps: &cable
    r: {kind: vector, formula: B - A, unit: m}
    F: {kind: vector, formula: T * r / abs(r), unit: N}
    M: {kind: vector, formula: "cross(A, F)", unit: Nm}
  answers: {r: "<3, 4, 12> m", F: 60i + 80j + 240k N, M: "(480 | -240 | -40) Nm"}
  points: 3
- {givens: *points, steps: *cable, answers: {r: "(3; 4; 12) m", F: "[0.06, 0.08, 0.24] kN"}, points: 2}
- {givens: *points, steps: *cable, answers: {r: "(-3, -4, -12) m", F: "(-60, -80, -240) N", M: "(-480, 240, 40) Nm"}, points: 2.5, marks: {r: partial/sign, F: follow_through, M: follow_through}}
- {givens: *points, steps: *cable, answers: {r: "(5, 8, 12) m", F: "(85.2, 136, 204) N", M: "(408, -204, -34.4) Nm"}, points: 2, marks: {r: wrong/diagnosed, F: follow_through, M: follow_through}}
# A guess carries no guess.
- givens: {a: "(2.5, 3.5) m"}
  steps: {r: {kind: vector, formula: 3 * a, unit: m}, x: {formula: r.x, unit: m}}
  answers: {r: "(1, 1) m", x: 1 m}
  points: "0"
- givens: {F_1: 3 kN, F_2: 4 kN, r: "(2, 1) m"}
  steps:
    F: {kind: vector, formula: "vector(F_1, -F_2)", unit: kN}
    F_y: {formula: F.y, unit: kN}
    R: {formula: abs(F), unit: kN}
    M: {formula: "cross(r, F)", unit: kNm}
    W: {formula: "dot(r, F)", unit: kJ}
  answers: {F: "(7.5, -10) kN", F_y: -10 kN, R: "|F| = √(7.5² + 10²) kN = 12.5 kN", M: -27.5 kNm, W: 5 kJ}
  marks: {F: wrong, F_y: follow_through, R: follow_through, M: follow_through, W: follow_through}

- givens: &timings {t: "(14.3, 14.9, 15.2, 14.5, 13.8) s"}
  steps: &pendulum
    t_m: {formula: mean(t), unit: s}
    s: {formula: stdev(t), unit: s}
    u: {formula: s / sqrt(count(t)), unit: s}
    width: {formula: max(t) - min(t), unit: s}
    all: {formula: sum(t / 10), unit: s}
  answers: {t_m: 14.54 s, s: 0.541 s, u: 0.242 s, width: 1.4 s, all: 7.27 s}
  points: 5
- {givens: *timings, steps: *pendulum, answers: {t_m: 15.54 s, s: 0.484 s, u: 0.216 s, width: 2.81 s, all: 1.23 s}, points: 1, marks: {u: follow_through}}
- {givens: {T: "(20, 22, 27) °C"}, step: {formula: mean(T), unit: °C}, right: ["23 °C"]}
