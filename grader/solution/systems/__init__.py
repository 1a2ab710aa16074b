"""Steps that need each other, and so are solved together."""
