format: 1

vary:
  U_1: {from: 13.6 V, to: 14.8 V, step: 0.1 V}
  R_1: {from: 0.30 Ω, to: 0.80 Ω, step: 0.05 Ω}
  U_2: {from: 12.0 V, to: 12.8 V, step: 0.1 V}
  R_2: {from: 0.10 Ω, to: 0.30 Ω, step: 0.05 Ω}
  R_3: {from: 1.5 Ω, to: 8.0 Ω, step: 0.1 Ω}
  R: {from: 24 Ω, to: 44 Ω, step: 1 Ω}
  L: {from: 100 mH, to: 180 mH, step: 5 mH}
  C: {one_of: [16 µF, 20 µF, 25 µF, 30 µF]}
  N: {from: 130, to: 250, step: 1}

require:
  - abs(I_2) > 0.4 A # Plainly charging or discharging.
  - abs(I_1 - I_2) > 0.3 A
  - R_1 != R_2
  - abs(X_L / R - 1) > 0.05 # Or exchanging the two parts of the impedance would pass.
  - arg(I) < -15° # The capacitor does not compensate in full.
