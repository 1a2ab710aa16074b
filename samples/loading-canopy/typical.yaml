# A made-up paper with the slips that students make: a load forgotten, a field wrong, and a vector reversed.
exam: loading-canopy
student: Student 07
answers:
  S_2: 11,9 kN (Zug)
  S_1: 10,0 kN (Druck)
  S_5: 11,9 kN Druck
  S_4: 20,0 kN Zug
  phi: -138,8°
  F_B: 2,46 kN
  F_A: 5,22 kN ↑
  V: 5,22 - 2,4x für 0 < x < 3,2; -2,46 für 3,2 < x < 5
  M: 5,22x - 2,4x² für 0 < x < 3,2; 2,46 (5 - x) für 3,2 < x < 5
  M_max: 5,68 kNm
  r: (1,8; -0,8; -1,2) m
  F: (663 | -295 | -442) N
  M_O: (-265; 796; -929) Nm

marks:
  alpha: implied
  S_1: correct
  S_5: partial/hanger-forgotten
  S_4: follow_through
  phi: follow_through
  V: correct
  M: partial/fields
  M_max: correct
  r: partial/sign
  F: follow_through
  M_O: follow_through
