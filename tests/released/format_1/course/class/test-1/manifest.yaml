# Who got which numbers. Keep this file, and do not hand it out.
format: 1
exam: hoist
seed: released
students:
  - student: Student 01
    id: "101"
    variant: 2YAM59PJAW
    givens: "F = 16.5 kN; d = 250 mm; n = 37 1/min"
  - student: Student 02
    id: "102"
    variant: J4RTJN56JR
    givens: "F = 19 kN; d = 250 mm; n = 28 1/min"
  - student: Student 03
    id: "103"
    variant: DKFX2P36YF
    givens: "F = 10.5 kN; d = 200 mm; n = 41 1/min"
  - student: Student 04
    id: "104"
    variant: J8M3R22753
    givens: "F = 25 kN; d = 200 mm; n = 28 1/min"
