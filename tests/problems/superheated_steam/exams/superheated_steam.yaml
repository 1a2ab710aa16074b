format: 1
title: Superheated steam
source: Figures from a published exercise on steam tables
givens:
  T: {value: 300 °C, label: Temperature}
  p: {value: 5.25 MPa, label: Pressure}
parts:
  "1":
    text: Steam leaves a boiler at {T} and {p}. Find its specific enthalpy from the table.
    tables: {steam: [p, T, h]}
    asks: [h]
