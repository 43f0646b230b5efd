"""Which series of which makers the database holds."""

from typing import NamedTuple

from .database import Database

_QUERY = """
SELECT vendor, kind, list(DISTINCT name ORDER BY name), count(*)
FROM (
    SELECT vendor, kind, CASE WHEN kind = 'guide_block' THEN family ELSE series END AS name
    FROM parts WHERE list_contains($kinds, kind)
)
GROUP BY vendor, kind ORDER BY lower(vendor), list_position($kinds, kind)
"""
_KINDS = ["guide_block", "roller_slider", "ball_nut", "screw_assembly", "end_support"]


class Covered(NamedTuple):
    """One maker's parts of one kind."""

    vendor: str
    kind: str
    series: list[str]
    parts: int


def covered_series(database: Database) -> list[Covered]:
    """Guides, screws and supports; their rails and shafts go with them."""
    return [Covered(*row) for row in database.tuples(_QUERY, {"kinds": _KINDS})]
