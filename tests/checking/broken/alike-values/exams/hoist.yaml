format: 1
title: Hoist
givens:
  F: 12 kN
  d: 200 mm
  M_max: 1.21 kNm
parts:
  "1": {text: "Find the torque, of at most {M_max}.", asks: [M]}
