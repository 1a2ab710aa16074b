format: 1
title: Flow for a given head loss
source: Figures from White, Fluid Mechanics, chapter 6
text: |
  Water loses {h_f} of head along a pipe. In turbulent flow the friction factor obeys

  $$\frac{1}{\sqrt{f}} = -2 \log_{10}\left(\frac{k}{3.7} + \frac{2.51}{Re \sqrt{f}}\right)$$

  Go about it like this:

  1. Guess $f$, and find the velocity from the head loss.
  2. Find the Reynolds number, and from it a better $f$.
  3. Repeat until $f$ settles.
givens:
  d: {value: 6 in, label: Bore}
  L: {value: 200 ft, label: Length}
  h_f: {value: 4.5 ft, label: Head loss}
  nu: {value: 1.1e-5 ft²/s, label: Kinematic viscosity}
  k: {value: 0.0008, label: Relative roughness}
constants:
  g: 32.2 ft/s²
parts:
  "1":
    text: Find the friction factor, the velocity and the Reynolds number.
    asks: [f, V, Re]
