format: 1
title: Hoist
givens:
  F: 2700 lb  # here
  d: 200 mm
parts:
  "1": {text: Find the torque., asks: [M]}
