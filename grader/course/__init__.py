"""Finds and compiles exams, with the kinds of answer plugged in."""
