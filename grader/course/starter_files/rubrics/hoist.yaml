# yaml-language-server: $schema=../schemas/rubric.json
# What the teacher knows. Whoever holds this file holds the solution.
format: 1
points: 3

parts:
  "1":
    points: 3
    steps:
      M:
        label: {en: Torque, de: Drehmoment}
        formula: F * d / 2
        unit: Nm
        points: 2
        expect: 1200 Nm  # your own result, which `grade check` compares
        mistakes:
          diameter-as-radius:
            formula: F * d
            points: 1
            hint: {en: The rope pulls at the radius., de: Das Seil zieht am Radius.}
      P:
        label: {en: Power, de: Leistung}
        formula: 2 * pi * M * n
        unit: kW
        points: 1
        expect: 3.77 kW
