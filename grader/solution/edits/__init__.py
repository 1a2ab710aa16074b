"""What a formula becomes through one likely mistake."""
