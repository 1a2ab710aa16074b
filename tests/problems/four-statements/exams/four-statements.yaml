format: 1
title: Four statements
givens:
  m: 4 kg
  F: 10 N
parts:
  "1": {text: "A cart of {m} starts from rest on a level track, pulled by a constant net force of {F}.", asks: [true_ones], lines: 2}
  "2": {text: Answer without calculating., asks: [unit, inertia], lines: 1}
