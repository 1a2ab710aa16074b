"""Values that are more than one number: complex values, vectors and lists of readings."""
