"""The files in `exams/figures`: SVG, PNG and JPEG."""
