format: 1
title: Simple beam
source: Figures from StrengthBook (EngineeringMechanicsOER), section 7.2
text: >
  A beam of length {L} rests on a support at each end. A load of {w} is spread over the first {a},
  and a force of {P} acts {b} from the left end. Count x from the left end; a sagging moment is positive.
givens:
  L: 10 ft
  a: 6 ft
  b: 8 ft
  w: 4 kip/ft
  P: 18 kip
parts:
  "1": {text: Find the reactions at the left and at the right end., asks: [A, B]}
  "2": {text: Give the shear force and the bending moment in each field., asks: [V, M]}
  "3": {text: Find the greatest bending moment., asks: [M_max]}
