format: 1

vary:
  a: {from: 1.8 m, to: 2.6 m, step: 0.1 m}
  h: {from: 1.0 m, to: 1.5 m, step: 0.1 m}
  F_1: {from: 4.0 kN, to: 8.0 kN, step: 0.5 kN}
  F_2: {from: 9 kN, to: 15 kN, step: 1 kN}
  l: {from: 4.5 m, to: 6.5 m, step: 0.5 m}
  b: {from: 2.2 m, to: 4.2 m, step: 0.2 m}
  q: {from: 1.6 kN/m, to: 3.4 kN/m, step: 0.2 kN/m}
  T: {from: 600 N, to: 1200 N, step: 50 N}
  # Helpers: where the arm ends, and where the cable is anchored.
  reach: {from: 1.4 m, to: 2.2 m, step: 0.1 m}
  aside: {from: 0.3 m, to: 0.7 m, step: 0.1 m}
  along: {from: 1.2 m, to: 1.8 m, step: 0.1 m}
  height: {from: 1.0 m, to: 1.6 m, step: 0.1 m}

derive:
  P: {formula: "vector(reach, aside, 0)", step: 0.1 m}
  Q: {formula: "vector(0, along, height)", step: 0.1 m}

require:
  - abs(S_1 / F_2 + 1) > 0.05 and abs(S_2 / F_2 - 1) > 0.05 # Or a copied given would pass.
  - 0.45 < b / l < 0.8 # As the figure shows it.
