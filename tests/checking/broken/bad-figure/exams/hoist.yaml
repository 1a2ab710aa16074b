format: 1
title: Hoist
givens:
  F: 12 kN
  d: 200 mm
parts:
  "1": {text: Find the torque., asks: [M], figures: drum.svg}
