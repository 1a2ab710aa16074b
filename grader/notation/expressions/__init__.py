"""Formulas, conditions and logic: from text to a tree, and from a tree to a value."""
