format: 1
vary:
  U_1: {from: 0.4 V, to: 1.5 V, step: 0.1 V}
  U_2: {from: 2 V, to: 3 V, step: 0.1 V}
  R_2: {from: 5 Ω, to: 10 Ω, step: 1 Ω}
