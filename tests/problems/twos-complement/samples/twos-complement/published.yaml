format: 1
exam: twos-complement
student: Published results
answers:
  x_dec: −11
  n_bin: 11111101
  s: 10000011
  overflow: overflow
marks: {points: 5, x_dec: correct, n_bin: correct, s: correct, overflow: correct}
