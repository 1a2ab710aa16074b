"""The engines that papers and reports share: PDF, HTML, SVG and terminal columns."""
