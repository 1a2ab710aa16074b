format: 1
points: 5
parts:
  "1":
    points: 1
    steps:
      x_dec:
        kind: count
        formula: x
        points: 1
        expect: -11
        mistakes:
          read-unsigned: {formula: x + 256, points: 0, hint: The highest bit has a negative weight.}
  "2":
    points: 2
    steps:
      n_bin:
        kind: binary
        formula: n
        bits: 8
        signed: yes
        points: 2
        expect: "11111101"
        mistakes:
          only-inverted: {formula: n - 1, hint: Inverting the bits is only the first step.}
  "3":
    points: 2
    steps:
      s: {kind: binary, label: Sum, formula: p + q, bits: 8, signed: yes, wraps: yes, points: 1, expect: "10000011"}
      overflow: {kind: yes_no, label: Overflow, overflow_of: s, points: 1, expect: overflow}
