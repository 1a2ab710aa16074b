format: 1
title: Hoist
givens:
  F: 12 kN
  d: 200 mm
parts:
  "1":
    text: |
      Find the torque $M = F \frac{d}{2}$
      in $\si{kNm}$.  # here
    asks: [M]
