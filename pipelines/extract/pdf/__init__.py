"""Tables in PDF files. Lengths are in points, with y growing down the page."""
