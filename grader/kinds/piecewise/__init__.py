"""`kind: piecewise`: the answer is a function with another formula in each field, as a beam's bending moment."""
