"""`kind: quantity`: a number with its unit."""
