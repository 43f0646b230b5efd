"""`diff` and `sources`: what changed, and what the database is built from."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from ..schemas.errors import InputError
from .database import Database, Row, Rows

_SOURCES = """
SELECT catalog, vendor, edition,
    (SELECT count(*) FROM parts WHERE catalog = c.catalog) AS parts, folder
FROM catalogs AS c JOIN sources USING (catalog) ORDER BY catalog
"""


@dataclass(frozen=True)
class Diff:
    """What one publish changed. The first has no changes, since it had nothing to follow."""

    publish: int
    published_at: str
    package_version: str
    parts: int
    pairs_truncated: bool
    added: list[Row]
    removed: list[Row]
    changed: list[Row]
    pairs_gained: list[Row]
    pairs_lost: list[Row]

    def to_dict(self) -> dict[str, Any]:
        """The changes as JSON-ready data."""
        return asdict(self)


def publishes(database: Database) -> Rows:
    """Every recorded publish, newest first, with how many changes it made."""
    counts = "(SELECT count(*) FROM changes WHERE publish = p.publish) AS changes"
    return database.rows(f"SELECT *, {counts} FROM publishes AS p ORDER BY publish DESC")


def diff(database: Database, number: int | None) -> Diff:
    """One publish, or else the last that changed something."""
    known = {row["publish"]: row for row in database.rows("FROM publishes ORDER BY publish")}
    number = max(known) if number is None else number
    if number not in known:
        raise InputError(f"No publish {number}. They run from 1 to {max(known)}.")
    rows = database.rows("FROM changes WHERE publish = ? ORDER BY ALL", [number])

    def of(change: str, *keys: str) -> list[Row]:
        return [
            {key: row[key] for key in ("vendor", "model", *keys)}
            for row in rows
            if row["change"] == change
        ]

    return Diff(
        **known[number],
        added=of("added"),
        removed=of("removed"),
        changed=of("changed", "field", "old", "new"),
        pairs_gained=of("pair_gained", "candidate_vendor", "candidate"),
        pairs_lost=of("pair_lost", "candidate_vendor", "candidate"),
    )


def sources(database: Database) -> Rows:
    """Each catalog, with its folder and whether that is `bundled`, `added` or `missing`."""
    rows = database.rows(_SOURCES)
    for row in rows:
        row["origin"] = (
            "bundled"
            if row["folder"] is None
            else "added"
            if Path(row["folder"]).is_dir()
            else "missing"
        )
    rows.columns = (*rows.columns, "origin")
    return rows
