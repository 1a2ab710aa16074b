# Rope hoist
# Write each answer with its unit after the colon, such as 12,5 kN or M / r =
# 12.5 kN. Lines that start with # are not read. Intermediate results can earn
# points too: “grade new --guided” lists them.
exam: hoist
student: Student 03
variant: DKFX2P36YF
answers:
  #   F = 10.5 kN (Rope force)
  #   d = 200 mm (Drum diameter)
  #   n = 41 1/min (Drum speed)

  # 1 (3 P) Find the torque at the drum and the power it takes.
  # Torque
  M: 1050 Nm
  # Power
  P: 4,058 kW

  # 2 (2 P) Sketch the drum.
  # draw it on paper; write - here if you have none
  drawing: on paper
