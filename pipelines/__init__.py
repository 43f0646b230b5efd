"""The write side: readers, the recipe engine, checks, publishing and the Dagster graph."""
