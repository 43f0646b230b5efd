"""Helping a user add a catalog: a drafted recipe, and a preview of what it gives."""
