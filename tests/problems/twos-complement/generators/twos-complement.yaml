format: 1
vary:
  x: {from: -100, to: -10, step: 1}
  n: {from: -60, to: -3, step: 1}
  p: {from: 40, to: 100, step: 1}
  total: {from: 105, to: 160, step: 1}
derive:
  q: {formula: total - p, step: 1}
require:
  - x != n
