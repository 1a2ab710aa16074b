# yaml-language-server: $schema=../../schemas/submission.json
# A made-up paper. `grade check` makes sure that it keeps getting these marks.
exam: hoist
student: Student 07
answers:
  M: 12 kN · 0,2 m = 2,4 kNm
  P: 7,54 kW

marks:
  points: 2
  M: partial/diameter-as-radius
  P: follow_through
