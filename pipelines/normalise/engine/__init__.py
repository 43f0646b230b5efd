"""The recipe engine: raw tables, a recipe and errata in; records with provenance out."""
