"""Finds what was handed in, one module for each kind of source."""
