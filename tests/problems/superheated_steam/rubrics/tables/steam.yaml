format: 1
title: Superheated steam
standard: none
checked: The four cells that the exercise prints.
name: "{p} MPa, {T} °C"
columns:
  p: MPa
  T: °C
  h: {unit: kJ/kg, label: Specific enthalpy}
rows:
  - {p: 4, T: 280, h: 2901.8}
  - {p: 4, T: 320, h: 3015.4}
  - {p: 6, T: 280, h: 2804.2}
  - {p: 6, T: 320, h: 2952.6}
