"""What `grade review` asks in a terminal."""
