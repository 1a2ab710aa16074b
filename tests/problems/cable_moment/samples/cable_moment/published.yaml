exam: cable_moment
student: Published results
answers:
  F: (1.317, −1.114, 1.013) kN
  M: (1.114, 0.911, −0.446) kNm
  M_z: −0.446 kNm
marks: {points: 8, F: correct, M: correct, M_z: correct}
