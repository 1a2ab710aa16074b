format: 1
points: 8
parts:
  "1":
    points: 4
    steps:
      r: {kind: vector, formula: D - B, unit: m, points: 1}
      l: {formula: abs(r), unit: m, points: 1}
      F: {kind: vector, formula: T * r / l, unit: kN, points: 2, expect: "(1.317, -1.114, 1.013) kN"}
  "2":
    points: 4
    steps:
      M:
        kind: vector
        formula: cross(B, F)
        also: ["cross(D, F)"]
        unit: kNm
        points: 3
        expect: (1.114, 0.911, -0.446) kNm
        mistakes:
          factors-exchanged:
            formula: cross(F, B)
            hint: {en: The lever arm comes first., de: Der Hebelarm steht vorn.}
      M_z: {formula: M.z, unit: kNm, points: 1}
