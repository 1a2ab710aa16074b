"""Bit patterns and truth tables."""
