format: 1
title: Hoist
givens:
  F: 12 kN
  d: 200 mm
  alpha: 12e-6 1/K
  t: 30 °C  # here
parts:
  "1": {text: Find the torque., asks: [M]}
