"""Before the test: paper, form, answer file, worked solution and key."""
