"""Cutting tables out of documents, cell for cell."""
