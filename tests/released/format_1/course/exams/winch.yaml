# exams/winch.yaml
format: 1
title: {en: Winch, de: Winde}
source: Made up for this page
text: A winch lifts {m}.             # the introduction; {m} is the value of m
givens:
  m: 800 kg
  d: {value: 200 mm, label: Drum diameter}
  n: 30 1/min
  steel: {value: E295, table: steels}  # a row of a table
  F_b: 9 kN
  t_oil: 70 °C
constants:                           # like givens, but never varied
  g: 9.81 m/s²
unit_meanings: {kg: kp}              # where a force is asked, kg may mean kp
sections:                            # section 1 stands before parts 1, 1.1, 1.2, …
  "1":
    title: Drive
    text: The rope winds onto a drum.
    figures: [drum.svg]              # in exams/figures
    givens: [m, d, n, g]             # givens listed nowhere stand at the top
  "4":
    tables: {ropes: [d]}
parts:
  "1.1":
    text: Find the rope force and the power.
    asks: [F, P]                     # these must be written
    lines: 8                         # room on the printed paper
  "1.2":
    text: Choose shaft, rope and gear.
    tables: {ropes: [d, F_max]}      # printed here, with these columns
    asks: [d_W, rope, z]
  "2":
    text: Answer the questions on brake, oil, motor and control.
    asks: [holds, motor, rise, x, M_x, run]
  "3":
    text: Sketch the drum, and explain the brake.
    asks: [drawing, brake]
  "4":
    text: Choose a sling, a guy rope and the cheaper cover, and find the side of a square plate.
    figures: [drum.svg]
    givens: [F_b]
    asks: [sling, guy, cover, area, a_P, A_x, turns]
