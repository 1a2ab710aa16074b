"""After the test: step report, feedback, gradebook, class report and JSON."""
