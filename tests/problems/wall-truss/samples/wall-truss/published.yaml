exam: wall-truss
answers:
  F_BC: 20.0 kN (T)
  F_AC: 16.0 kN (C)
marks:
  F_BC: correct
  F_AC: correct
