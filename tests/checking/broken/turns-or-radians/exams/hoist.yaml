format: 1
title: Hoist
givens:
  F: 12 kN
  d: 200 mm
  n: 30 rpm
parts:
  "1": {text: Find the torque., asks: [M]}
