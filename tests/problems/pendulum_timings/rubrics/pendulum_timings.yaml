format: 1
points: 4
parts:
  "1":
    points: 3
    steps:
      t_mean: {label: Mean, formula: mean(t), unit: s, tolerance: 0.02 s, points: 1, expect: 14.54 s}
      u:
        label: Standard error
        formula: stdev(t) / sqrt(count(t))
        unit: s
        points: 2
        expect: 0.242 s
        mistakes:
          of-one-reading: {formula: stdev(t), hint: A mean scatters less than a single reading.}
  "2":
    points: 1
    steps:
      result:
        kind: uncertain
        label: Result
        formula: t_mean ± u
        unit: s
        points: 1
        expect: 14.5 ± 0.2 s
