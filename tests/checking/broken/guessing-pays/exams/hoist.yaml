format: 1
title: Hoist
givens:
  F: 10 N
  d: 200 mm
parts:
  "1": {text: Find the torque., asks: [M]}
