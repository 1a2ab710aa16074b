format: 1
title: {en: Canopy over a loading bay, de: Vordach einer Laderampe}
source: {en: Written for stepgrade, de: Für stepgrade geschrieben}
text:
  en: A canopy rests on trusses that stand out from a wall. Purlins lie across them, and beside it an arm holds a lamp.
  de: Ein Vordach ruht auf Fachwerken, die aus einer Wand ragen. Quer darauf liegen Pfetten, und daneben hält ein Arm eine Leuchte.

givens:
  a: {value: 2.0 m, label: {en: Width of a panel, de: Feldweite}}
  h: {value: 1.3 m, label: {en: Height of the truss, de: Höhe des Fachwerks}}
  F_1: {value: 6.5 kN, label: {en: Load at the tip, de: Last an der Spitze}}
  F_2: {value: 11 kN, label: {en: Load at C, de: Last in C}}
  l: {value: 5.0 m, label: {en: Span, de: Stützweite}}
  b: {value: 3.2 m, label: {en: Length under snow, de: Länge unter Schnee}}
  q: {value: 2.4 kN/m, label: {en: Snow load, de: Schneelast}}
  P: {value: "(1.8, 0.6, 0) m", label: {en: End of the arm, de: Ende des Arms}}
  Q: {value: "(0, 1.4, 1.2) m", label: {en: Anchor of the cable, de: Anker des Seils}}
  T: {value: 850 N, label: {en: Force in the cable, de: Seilkraft}}

sections:
  "1":
    title: {en: Truss, de: Fachwerk}
    text:
      en: All joints are pins. Give a bar's force with its sign, tension being positive, or say “tension” or “compression”.
      de: Alle Knoten sind Gelenke. Geben Sie Stabkräfte mit Vorzeichen an (Zug ist positiv) oder mit dem Zusatz „Zug“ oder „Druck“.
    figures: canopy-truss.svg
    givens: [a, h, F_1, F_2]
  "2":
    title: {en: Purlin, de: Pfette}
    text:
      en: >-
        Snow lies on part of a purlin, whose own weight may be neglected. A sagging moment is positive, and
        $V = \frac{\mathrm{d}M}{\mathrm{d}x}$.
      de: >-
        Auf einem Teil einer Pfette liegt Schnee; ihr Eigengewicht bleibt außer Acht. Ein Moment mit Zug unten ist positiv, und
        $V = \frac{\mathrm{d}M}{\mathrm{d}x}$.
    figures: canopy-beam.svg
    givens: [l, b, q]
  "3":
    title: {en: Arm, de: Arm}
    text:
      en: The arm is clamped at O. A cable pulls its end P towards Q.
      de: Der Arm ist in O eingespannt. Ein Seil zieht sein Ende P in Richtung Q.
    figures: canopy-cable.svg
    givens: [P, Q, T]

parts:
  "1.1":
    text: {en: Find the forces in bars 1 and 2., de: Berechnen Sie die Kräfte in den Stäben 1 und 2.}
    asks: [S_1, S_2]
  "1.2":
    text: {en: Find the forces in bars 4 and 5., de: Berechnen Sie die Kräfte in den Stäben 4 und 5.}
    asks: [S_4, S_5]
  "1.3":
    text:
      en: In which direction does the truss push on the wall at A? Count the angle counterclockwise from the direction of A to C.
      de: In welche Richtung drückt das Fachwerk in A auf die Wand? Zählen Sie den Winkel gegen den Uhrzeigersinn von der Richtung A nach C aus.
    asks: [phi]
  "2.1":
    text: {en: Find the reactions., de: Berechnen Sie die Auflagerkräfte.}
    asks: [F_A, F_B]
  "2.2":
    text:
      en: |
        For both fields, with $x$ in m, give

        - the shear force $V(x)$ in kN,
        - the bending moment $M(x)$ in kNm.
      de: |
        Geben Sie für beide Bereiche an, mit $x$ in m:

        - die Querkraft $V(x)$ in kN,
        - das Biegemoment $M(x)$ in kNm.
    asks: [V, M]
  "2.3":
    text: {en: Find the greatest bending moment., de: Berechnen Sie das größte Biegemoment.}
    asks: [M_max]
  "3.1":
    text: {en: Give the cable's force on the arm as a vector., de: Geben Sie die Seilkraft auf den Arm als Vektor an.}
    asks: [F]
  "3.2":
    text: {en: Give its moment about O as a vector., de: Geben Sie ihr Moment um O als Vektor an.}
    asks: [M_O]
