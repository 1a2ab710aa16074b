format: 1
exam: four-statements
student: Published results
answers:
  true_ones: (a), (d)
  unit: (b)
  inertia: "false"
marks: {points: 4, true_ones: correct, unit: correct, inertia: correct}
