"""The calculation sheet: one HTML file that stands alone."""
