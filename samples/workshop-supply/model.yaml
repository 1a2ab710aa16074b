# A faultless paper. Its values were worked out apart from the rubric, to five digits.
exam: workshop-supply
student: Student 01
answers:
  node: I_1 + I_2 - I_3 = 0
  loop_1: 0.6 I_1 + 1.8 I_3 = 14.4
  loop_2: U_1 - U_2 = R_1 * I_1 - R_2 * I_2
  I_1: 4.0714 A
  I_2: 2.5714 A
  I_3: 6.6429 A
  P_3: 79.430 W
  charged: no
  X_L: 37.699 Ω
  Z_M: (32 + j37.699) Ω
  I_M: 4.6512 A ∠ -49.675°
  I_C: j2.1677 A
  I: 3.3105 A ∠ -24.604°
  P: 692.29 W
  without: b, c
  column: "01010111"
  Y: c + ab
  N_bin: 1010 1101

marks:
  points: 30
  pending: 0
