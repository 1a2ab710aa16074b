exam: two-loop-network
answers:
  node: I1 + I2 = I3
  loop_1: 3 I1 - 8 I2 = -1.8
  loop_2: 8 I2 + I3 = 2.9
  I_1: 0.20 A
  I_2: 0.30 A
  I_3: 0.50 A
marks:
  node: correct
  loop_1: correct
  loop_2: correct
  I_1: correct
  I_2: correct
  I_3: correct
