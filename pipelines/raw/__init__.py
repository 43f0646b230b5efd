"""The raw stage: a catalog's folder, read as it is."""
