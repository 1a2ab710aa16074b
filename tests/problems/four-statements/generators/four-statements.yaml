format: 1
vary:
  m: {from: 2 kg, to: 9 kg, step: 0.5 kg}
  F: {from: 5 N, to: 20 N, step: 1 N}
