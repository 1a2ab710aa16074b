"""Drafts a generator for an exam, and tries it by the rules of `grade check`."""
