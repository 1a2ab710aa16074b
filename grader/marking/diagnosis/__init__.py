"""Finds out what a student did, where the rubric has no name for it."""
