"""Answers that are more than one number: complex values and vectors."""
