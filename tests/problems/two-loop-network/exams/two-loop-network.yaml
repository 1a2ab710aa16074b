format: 1
title: Two-loop network
source: Figures from OpenStax, University Physics 2, section 10.3
text: >-
  Three branches join the nodes A and B. Branches 1 and 2 each hold a source that drives towards A, and their currents
  I_1 and I_2 count towards A. The source in branch 3 drives towards B, and so does I_3.
givens:
  U_1: 0.5 V
  U_2: 2.3 V
  U_3: 0.6 V
  R_1: 3 Ω
  R_2: 8 Ω
  R_3: 1 Ω
parts:
  a:
    text: Write one equation for a node and two for loops.
    asks: [node, loop_1, loop_2]
  b:
    text: Find the three currents.
    asks: [I_1, I_2, I_3]
