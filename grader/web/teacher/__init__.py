"""What the teacher's link reaches."""
