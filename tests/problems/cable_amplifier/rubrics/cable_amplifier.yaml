format: 1
points: 3
parts:
  "1":
    points: 2
    steps:
      L_out:
        label: Output level
        formula: P_in - loss * l + gain
        unit: dBm
        points: 2
        expect: 32.2 dBm
        mistakes:
          loss-added: {formula: P_in + loss * l + gain, hint: A cable weakens the signal.}
  "2":
    points: 1
    steps:
      P_out: {label: Output power, formula: L_out, unit: W, points: 1, expect: 1.66 W}
