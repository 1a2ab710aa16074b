format: 1
vary:
  d: {one_of: [4 in, 6 in, 8 in]}
  h_f: {from: 3 ft, to: 9 ft, step: 0.5 ft}
