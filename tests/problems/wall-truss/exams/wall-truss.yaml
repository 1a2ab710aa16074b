format: 1
title: Wall truss
source: After the wall truss in section 1.4 of the EngineeringMechanicsOER StrengthBook, with figures of our own
givens:
  P: {value: 12 kN, label: Load at C}
  a: {value: 2.0 m, label: Length of bar AC}
  h: {value: 1.5 m, label: Height of B above A}
parts:
  "1":
    text: Find the forces in the bars AC and BC, and say for each whether it is tension (T) or compression (C).
    figures: [truss.png]
    asks: [F_BC, F_AC]
