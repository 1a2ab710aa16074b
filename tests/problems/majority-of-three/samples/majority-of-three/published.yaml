format: 1
exam: majority-of-three
student: Published results
answers:
  T: 00010111
  Y: bc + ac + ab
marks: {points: 4, T: correct, Y: correct}
