"""Bytes to text, rows, entries and YAML trees, within limits. Knows no file's keys."""
