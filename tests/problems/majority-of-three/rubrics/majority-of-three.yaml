format: 1
points: 4
parts:
  "1":
    points: 2
    steps:
      T:
        kind: logic
        label: Output column
        inputs: [a, b, c]
        formula: Σm(3, 5, 6, 7)
        demand: table
        points: 2
        expect: "00010111"
        mistakes:
          exactly-two: {formula: "00010110", hint: Three inputs are a majority too.}
  "2":
    points: 2
    steps:
      Y: {kind: logic, label: Output, same_as: T, demand: minimal_sum, points: 2, expect: bc + ac + ab}
