"""What a class folder owns: the hand-ins, the options, and the teacher's marks and decisions."""
