# Your own marks. “grade review” writes them here, and you may edit them by hand.
# Every later run into this folder uses them. An entry below “marks:” looks like this:
#   - student: Student 07
#     step: free_body
#     points: 1.5
#     comment: One force is missing.
format: 1
marks:
  - student: Student 01
    step: drawing
    points: 2
    answer: on paper
    exam: hoist
    id: "101"
    variant: 2YAM59PJAW
    file: class/submissions/Student 01_101_assignsubmission_file/answers.yaml
  - student: Student 02
    step: drawing
    points: 0
    answer: on paper
    exam: hoist
    id: "102"
    variant: J4RTJN56JR
    file: class/submissions/Student 02_102_assignsubmission_file/answers.yaml
  - student: Student 03
    step: drawing
    points: 1
    answer: on paper
    exam: hoist
    id: "103"
    variant: DKFX2P36YF
    file: class/submissions/Student 03_103_assignsubmission_file/answers.yaml
  - student: Student 03
    step: P
    points: 0.5
    comment: Right on paper, mistyped here.
    answer: 4,058 kW
    exam: hoist
    id: "103"
    variant: DKFX2P36YF
    file: class/submissions/Student 03_103_assignsubmission_file/answers.yaml
  - student: Student 04
    step: drawing
    points: 1.5
