format: 1
vary:
  amount: {from: 100 V, to: 240 V, step: 10 V}
  phase: {one_of: [0°, 15°, 30°, -45°]}
  R: {from: 200 Ω, to: 600 Ω, step: 50 Ω}
  L: {from: 400 mH, to: 900 mH, step: 50 mH}
  C: {one_of: [1 µF, 1.5 µF, 2.2 µF]}
derive:
  U: {formula: "polar(amount, phase)", step: 1 V}
