format: 1
vary:
  P_in: {from: -6 dBm, to: 9 dBm, step: 1 dBm}
  l: {from: 4 ft, to: 20 ft, step: 1 ft}
  gain: {from: 20 dB, to: 36 dB, step: 2 dB}
