format: 1
vary:
  T: {from: 284 °C, to: 316 °C, step: 2 °C}
  p: {from: 4.25 MPa, to: 5.75 MPa, step: 0.05 MPa}
