format: 1
title: Cable and amplifier
source: Figures from a published exercise on decibels
text: A signal of {P_in} passes through {l} of cable that loses {loss}, and then through an amplifier of {gain}.
givens:
  P_in: 3 dBm
  l: 4 ft
  loss: 0.2 dB/ft
  gain: 30 dB
parts:
  "1": {text: Find the level at the output., asks: [L_out]}
  "2": {text: What power is that?, asks: [P_out]}
