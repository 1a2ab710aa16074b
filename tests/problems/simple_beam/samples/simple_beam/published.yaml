exam: simple_beam
answers:
  A: 20.4 kip
  B: 21.6 kip
  V: V = -4x + 20.4 for 0 < x < 6; -3.6 for 6 < x < 8; -21.6 for 8 < x < 10
  M: |
    M = -2x² + 20.4x for 0 < x < 6
    M = -3.6x + 72 for 6 < x < 8
    M = -21.6x + 216 for 8 < x < 10
  M_max: 52.02 kip·ft
marks: {points: 10, A: correct, B: correct, V: correct, M: correct, M_max: correct}
