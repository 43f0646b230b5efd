"""The curated stage: all catalogs merged into validated relations."""
