format: 1
vary:
  L: {from: 10 ft, to: 14 ft, step: 1 ft}
  a: {from: 4 ft, to: 7 ft, step: 0.5 ft}
  w: {from: 3 kip/ft, to: 6 kip/ft, step: 0.5 kip/ft}
  P: {from: 12 kip, to: 24 kip, step: 1 kip}
