format: 1

vary:
  r: {from: 15 mm, to: 32 mm, step: 1 mm}
  l: {from: 800 mm, to: 1250 mm, step: 2 mm}
  G: {from: 45 kp, to: 95 kp, step: 0.2 kp}
  n: {from: 400 1/min, to: 720 1/min, step: 10 1/min}
  theta: {from: 15°, to: 40°, step: 0.5°}
  # Helpers: the box's proportions, as shares of its length.
  along: {from: 0.45, to: 0.75, step: 0.005}
  across: {from: 0.04, to: 0.13, step: 0.002}
  offset: {from: 0.1, to: 0.2, step: 0.002}
  gyration: {from: 0.28, to: 0.42, step: 0.005}

derive:
  d: {formula: along * l, step: 1 mm}
  e: {formula: across * l, step: 1 mm}
  a: {formula: offset * l, step: 1 mm}
  Theta: {formula: G / g * (gyration * l)^2, step: 0.01 kp·m·s²}

require:
  # The crank is short against the coupler, or the first-order theory fails.
  - r / l <= 0.03
  # Each counterweight is a real mass on the side drawn.
  - 0 < mu_K < 1
  - 0 < mu_opt < 1
  - N_G < 0
  # Neither peak passes for the other, even when rounded to three digits.
  - P_rmax - P_xmax > 3 kp
  - P_rmax < 1000 kp
