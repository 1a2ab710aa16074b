format: 1
points: 3
parts:
  "1":
    points: 3
    steps:
      h:
        label: Specific enthalpy
        formula: interpolate(steam.h, steam.p, p, steam.T, T)
        unit: kJ/kg
        tolerance: 1 kJ/kg           # a cell of the table lies within 1 %
        points: 3
        expect: 2908.475 kJ/kg
        mistakes:
          one-direction:
            formula: interpolate(steam.h, steam.p, 6 MPa, steam.T, T)
            points: 1
            hint: The pressure lies between two of the table's as well.
