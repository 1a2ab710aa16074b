# A faultless paper. Its values were worked out apart from the rubric, to five digits.
exam: loading-canopy
student: Student 01
answers:
  alpha: 33.024°
  S_2: 11.927 kN (tension)
  S_1: 10 kN (compression)
  S_5: -32.111 kN
  S_4: 36.923 kN
  phi: 205.36°
  F_B: 2.4576 kN
  F_A: 5.2224 kN
  V: 5.2224 - 2.4x for 0 < x < 3.2; -2.4576 for 3.2 < x < 5
  M: 5.2224x - 1.2x² for 0 < x < 3.2; 12.288 - 2.4576x for 3.2 < x < 5
  x_0: 2.176 m
  M_max: 5.6820 kNm
  r: (-1.8, 0.8, 1.2) m
  s: 2.3065 m
  F: (-663.34, 294.82, 442.23) N
  M_O: (265.34, -796.01, 928.67) Nm

marks:
  points: 30
  pending: 0
