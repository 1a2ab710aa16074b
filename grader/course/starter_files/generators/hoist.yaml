# yaml-language-server: $schema=../schemas/generator.json
# How the givens vary from student to student.
format: 1

vary:
  F: {from: 5 kN, to: 25 kN, step: 0.5 kN}
  d: {one_of: [160 mm, 200 mm, 250 mm, 315 mm]}
  n: {from: 20 1/min, to: 45 1/min, step: 1 1/min}

require:
  - P < 11 kW
