format: 1
title: Pendulum timings
source: Figures from a published exercise on repeated measurements
text: The same number of swings of a pendulum is timed five times.
givens:
  t: {value: "(14.3, 14.9, 15.2, 14.5, 13.8) s", label: Timings}
parts:
  "1": {text: Find the mean and its standard error., asks: [t_mean, u]}
  "2": {text: State the result with its uncertainty., asks: [result]}
