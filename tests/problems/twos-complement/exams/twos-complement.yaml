format: 1
title: Two's complement
text: All bit patterns have eight bits and are in two's complement.
givens:
  x: {value: "11110101", bits: 8, signed: yes}
  n: -3
  p: {value: "01010111", bits: 8, signed: yes}
  q: {value: "00101100", bits: 8, signed: yes}
parts:
  "1": {text: "Which decimal number is {x}?", asks: [x_dec], lines: 2}
  "2": {text: "Write {n} as a bit pattern.", asks: [n_bin], lines: 2}
  "3": {text: "Add {p} and {q}. Does the sum overflow?", asks: [s, overflow], lines: 3}
