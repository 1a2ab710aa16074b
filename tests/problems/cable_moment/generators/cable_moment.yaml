format: 1
vary:
  B: {one_of: ["(-0.9, 1.1, 0) m", "(-0.7, 1.3, 0) m", "(-1.2, 0.8, 0) m"]}
  reach: {from: 0.3 m, to: 0.8 m, step: 0.1 m}
  height: {from: 0.8 m, to: 1.6 m, step: 0.2 m}
  T: {from: 1.5 kN, to: 4 kN, step: 0.5 kN}
derive:
  D: {formula: "vector(reach, 0, height)", step: 0.1 m}
