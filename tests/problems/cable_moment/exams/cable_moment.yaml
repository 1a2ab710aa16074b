format: 1
title: {en: Moment of a cable force, de: Moment einer Seilkraft}
source: After Engineering Statics, chapter 4
text:
  en: A cable runs from a bracket at B = {B} to an anchor at D = {D}, and pulls with {T}.
  de: Ein Seil führt von einer Konsole bei B = {B} zu einem Anker bei D = {D} und zieht mit {T}.
givens:
  B: (-0.9, 1.1, 0) m
  D: (0.4, 0, 1) m
  T: 2 kN
parts:
  "1":
    text: {en: Find the force on the bracket as a vector., de: Bestimmen Sie die Kraft auf die Konsole als Vektor.}
    asks: [F]
  "2":
    text:
      en: Find its moment about the origin, and its moment about the z axis.
      de: Bestimmen Sie ihr Moment um den Ursprung und ihr Moment um die z-Achse.
    asks: [M, M_z]
