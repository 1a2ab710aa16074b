"""Units: how they are spelt, and what they are worth."""
