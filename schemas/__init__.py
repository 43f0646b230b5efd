"""Every column, error and file format, declared once. Imports nothing else in the package."""
