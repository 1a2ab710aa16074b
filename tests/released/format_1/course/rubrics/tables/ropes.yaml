# rubrics/tables/ropes.yaml
format: 1
title: Wire ropes
standard: none
checked: Made up for this page.
name: "Rope {d}"                     # how a row is named from its cells
size: d                              # what a row stands for as a number; it orders the rows
columns:
  d: mm
  F_max: {unit: kN, label: Breaking force, formula: 0.5 * d^2 * 1200 N/mm²}
rows:
  - {d: [6, 8, 10]}                  # a list gives a row for each entry
  - {d: 12, name: Heavy rope, also: [Rope 12]}
