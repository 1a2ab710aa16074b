"""Working is written work: what a student wrote beside the answers, tied to steps."""
