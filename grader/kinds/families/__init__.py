"""What several kinds share. None of these is a kind itself."""
