# Rope hoist
# Write each answer with its unit after the colon, such as 12,5 kN or M / r =
# 12.5 kN. Lines that start with # are not read. Intermediate results can earn
# points too: “grade new --guided” lists them.
exam: hoist
student: Student 02
variant: J4RTJN56JR
answers:
  #   F = 19 kN (Rope force)
  #   d = 250 mm (Drum diameter)
  #   n = 28 1/min (Drum speed)

  # 1 (3 P) Find the torque at the drum and the power it takes.
  # Torque
  M: 4750 Nm
  # Power
  P: 13,93 kW

  # 2 (2 P) Sketch the drum.
  # draw it on paper; write - here if you have none
  drawing: on paper
