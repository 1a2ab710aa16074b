"""`kind: formula`: the answer is a function of free variables."""
