"""HTML, charts, PDFs and the output folders. Nothing here knows a standard."""
