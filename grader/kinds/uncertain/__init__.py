"""`kind: uncertain`: the answer is a value with its uncertainty."""
