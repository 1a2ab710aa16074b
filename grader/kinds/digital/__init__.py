"""Numbers in bits, and switching logic."""
