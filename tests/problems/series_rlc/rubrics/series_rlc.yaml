format: 1
points: 10
values:
  omega: {formula: 2 * pi * f, unit: 1/s}
parts:
  "1":
    points: 4
    steps:
      X_L: {formula: omega * L, unit: Ω, points: 1, expect: 245.04 Ω, close_to: [R]}
      X_C: {formula: 1 / (omega * C), unit: Ω, points: 1, expect: 1768.4 Ω}
      Z:
        kind: complex
        formula: R + j * (X_L - X_C)
        unit: Ω
        points: 2
        expect: 250 - j1523.3 Ω
        mistakes:
          reactances-added:
            formula: R + j * (X_L + X_C)
            hint: {en: A capacitor's reactance counts against a coil's., de: Der Blindwiderstand des Kondensators wirkt dem der Spule entgegen.}
  "2":
    points: 6
    steps:
      I: {kind: complex, formula: U / Z, unit: mA, polar: yes, points: 2, expect: 77.734 mA ∠ 80.68°}
      U_C: {kind: complex, formula: -j * X_C * I, unit: V, polar: yes, points: 2, expect: 137.46 V ∠ -9.32°}
      P: {formula: re(U * conj(I)), also: [abs(I)^2 * R], unit: W, points: 2}
