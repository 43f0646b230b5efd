"""Comparing a new database with the one it replaces, and carrying the history over."""

from datetime import UTC, datetime

import duckdb

from ...schemas.ddl import create_table
from ...schemas.errors import BuildError
from ...schemas.history import CHANGES, PUBLISHES
from ...schemas.storage import PACKAGE_VERSION

EARLIER = "earlier"
MAX_PAIRS_LISTED = 100_000
# A refresh stops if a catalog would lose this share of its parts (three at least), or this many.
MANY_PARTS_SHARE, MANY_PARTS = 0.2, 50

_PART_CHANGES = f"""
INSERT INTO changes BY NAME
SELECT $publish AS publish, 'added' AS change, vendor, model
FROM parts ANTI JOIN {EARLIER}.parts USING (vendor, model)
UNION ALL BY NAME
SELECT $publish AS publish, 'removed' AS change, vendor, model
FROM {EARLIER}.parts ANTI JOIN parts USING (vendor, model)
UNION ALL BY NAME
SELECT $publish AS publish, 'changed' AS change, vendor, model, 'suspect_fields' AS field,
    was.suspect_fields AS old, now.suspect_fields AS new
FROM {EARLIER}.parts AS was JOIN parts AS now USING (vendor, model)
WHERE was.suspect_fields IS DISTINCT FROM now.suspect_fields
"""
# The values of a part, or of a vendor, that came or went as a whole are not listed one by one.
_VALUE_CHANGES = f"""
INSERT INTO changes BY NAME
WITH whole AS (SELECT vendor, model FROM changes WHERE publish = $publish AND change <> 'changed'),
    staying AS (SELECT vendor FROM catalogs INTERSECT SELECT vendor FROM {EARLIER}.catalogs),
    was AS (FROM {EARLIER}.facts SEMI JOIN staying USING (vendor)
        ANTI JOIN whole USING (vendor, model)),
    now AS (FROM facts SEMI JOIN staying USING (vendor) ANTI JOIN whole USING (vendor, model))
SELECT $publish AS publish, 'changed' AS change, vendor, model, field,
    was.value AS old, now.value AS new
FROM was FULL JOIN now USING (relation, vendor, model, field)
WHERE was.value IS DISTINCT FROM now.value
"""
_PAIR_CHANGES = f"""
INSERT INTO changes BY NAME
WITH touched AS (SELECT DISTINCT [vendor, model] AS part FROM changes WHERE publish = $publish)
SELECT $publish AS publish, $change AS change, original_vendor AS vendor, original AS model,
    candidate_vendor, candidate
FROM (
    FROM {{has}}.drop_in_pairs
    WHERE [original_vendor, original] IN (FROM touched)
        OR [candidate_vendor, candidate] IN (FROM touched)
)
ANTI JOIN {{lacks}}.drop_in_pairs USING (original_vendor, original, candidate_vendor, candidate)
LIMIT {MAX_PAIRS_LISTED}
"""
_LOSSES = f"""
SELECT was.catalog, count(*) FILTER (now.model IS NULL) AS lost, count(*) AS had
FROM {EARLIER}.parts AS was LEFT JOIN parts AS now USING (vendor, model)
WHERE NOT list_contains($removed, was.catalog)
GROUP BY ALL
HAVING lost >= {MANY_PARTS} OR (lost >= 3 AND lost >= {MANY_PARTS_SHARE} * had)
ORDER BY ALL
"""


def refuse_heavy_losses(connection: duckdb.DuckDBPyConnection, removed: tuple[str, ...]) -> None:
    """A truncated document must not quietly empty the catalog. `removed` were asked for."""
    if losses := connection.execute(_LOSSES, {"removed": list(removed)}).fetchall():
        what = "; ".join(
            f"{catalog} would lose {lost} of its {had} parts" for catalog, lost, had in losses
        )
        raise BuildError(f"Stopped: {what}. If that is right, run `motioncat build --force`.")


def record_history(
    connection: duckdb.DuckDBPyConnection, own_name: str, *, has_earlier: bool
) -> None:
    """Create the history tables in the new file, with the earlier rows and this publish's."""
    for relation in (PUBLISHES, CHANGES):
        connection.execute(create_table(relation))
        if has_earlier:
            connection.execute(
                f"INSERT INTO {relation.name} BY NAME FROM {EARLIER}.{relation.name}"
            )
    (number,) = connection.execute(
        "SELECT coalesce(max(publish), 0) + 1 FROM publishes"
    ).fetchall()[0]
    truncated = False
    if has_earlier:
        listed = sum(
            _insert(connection, query, publish=number) for query in (_PART_CHANGES, _VALUE_CHANGES)
        )
        if not listed:
            return
        for change, has, lacks in (
            ("pair_gained", own_name, EARLIER),
            ("pair_lost", EARLIER, own_name),
        ):
            query = _PAIR_CHANGES.format(has=has, lacks=lacks)
            truncated |= (
                _insert(connection, query, publish=number, change=change) == MAX_PAIRS_LISTED
            )
    now = datetime.now(UTC).isoformat(timespec="seconds")
    connection.execute(
        "INSERT INTO publishes SELECT ?, ?, ?, count(*), ? FROM parts",
        (number, now, PACKAGE_VERSION, truncated),
    )


def _insert(connection: duckdb.DuckDBPyConnection, query: str, **parameters: object) -> int:
    return int(connection.execute(query, parameters).fetchall()[0][0])
