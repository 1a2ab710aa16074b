"""The lists of who is expected: a roster, or Moodle's worksheet."""
