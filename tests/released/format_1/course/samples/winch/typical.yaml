format: 1
exam: winch
student: Student 07
variant:
decimal: comma
answers:
  "1.1":
    balance: F - m * g = 0
    F: 7,848 kN
    v: 0,3142 m/s
    P: 2,466 kW
  d_erf: 38,7 mm
  d_W: 40 mm
  rope: Wire Rope 10
  z: 50
  holds: it holds
  motor: the small motor
  rise: 50
  x: 49,2 kN
  M_x: F * s * sin(phi)
  run: S1 and not S2
  drawing: on paper
  brake: A spring closes the brake when the power fails.
  sling: 10 mm
  guy: Rope 8
  cover: tin
  area: a_P^2 = 4 * d^2
  a_P: 400 mm
  A_x: d * s
  turns: 10
marks:
  points: 20.75
  pending: 0
  F: correct
  rise: partial/unit_missing
