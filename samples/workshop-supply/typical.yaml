# A made-up paper with the slips that students make: a source reversed, and the frequency for ω.
exam: workshop-supply
student: Student 07
answers:
  node: I1 + I2 = I3
  loop_1: 14,4 = 0,6 I1 + 1,8 I3
  loop_2: 0,25 I2 + 1,8 I3 + 12,6 = 0
  I_1: 31,07 A
  I_2: -33,43 A
  I_3: -2,357 A
  P_3: 10,0 W
  charged: ja
  Z_M: 32,0 + j6,00 Ω
  I_M: 7,064 A · e^(-j10,62°)
  I: (6,943 + j0,866) A
  P: 1,597 kW
  without: c
  column: "00010111"
  Y: ab + ac + bc
  N_bin: 10101101

marks:
  loop_2: wrong/diagnosed
  I_1: follow_through
  I_2: follow_through
  P_3: follow_through
  charged: follow_through
  X_L: partial/frequency-for-angular-frequency
  I_M: follow_through
  I: follow_through
  P: follow_through
  column: partial/smoke-alone-forgotten
  Y: follow_through
  N_bin: correct
