exam: cable_amplifier
answers:
  L_out: 3 dBm - 0.8 dB + 30 dB = 32.2 dBm
  P_out: 1.66 W
marks: {points: 3, L_out: correct, P_out: correct}
