"""Proposes accounts of a paper, and finds the best."""
