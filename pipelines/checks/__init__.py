"""Plausibility checks."""

from ...schemas.recipe import Recipe
from ..engine.record import Record


def run_checks(records: list[Record], recipe: Recipe) -> None:
    """Mark implausible values as suspect."""
