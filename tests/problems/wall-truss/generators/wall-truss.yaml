format: 1
vary:
  P: {from: 8 kN, to: 20 kN, step: 1 kN}
  h: {from: 1.0 m, to: 1.8 m, step: 0.1 m}
