"""A question's text: Markdown with LaTeX mathematics, read into a tree of plain data that templates draw."""
