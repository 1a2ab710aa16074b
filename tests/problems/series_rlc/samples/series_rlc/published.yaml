exam: series_rlc
student: Published results
answers:
  X_L: 245.04 Ω
  X_C: 1.7684 kΩ
  Z: 250 − j1523.3 Ω
  I: 77.734 mA ∠ 80.68°
  U_C: 137.46 V ∠ −9.32°
  P: 1.51 W
marks: {points: 10, X_L: correct, X_C: correct, Z: correct, I: correct, U_C: correct, P: correct}
