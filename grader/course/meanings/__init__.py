"""Follows through a rubric's formulas what dimensions alone cannot tell."""
