exam: pendulum_timings
answers:
  t_mean: 14.54 s
  u: 0.242 s
  result: 14.5 ± 0.2 s
marks: {points: 4, t_mean: correct, u: correct, result: correct}
