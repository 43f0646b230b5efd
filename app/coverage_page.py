"""docs/coverage.md, from a database: python -m motioncat.app.coverage_page FILE"""

import sys
from collections.abc import Iterable, Sequence

from .. import Catalog
from ..calc.part import format_value

_CATALOGS = """
SELECT vendor, catalog, title, coalesce(edition, 'none printed') AS edition,
    (SELECT count(*) FROM parts WHERE parts.catalog = catalogs.catalog) AS parts
FROM catalogs ORDER BY lower(vendor), catalog
"""
_QUALITY = """
SELECT count(*) AS parts, count(suspect_fields) AS suspect,
    (SELECT count(*) FROM findings WHERE status = 'corrected') AS corrected,
    (SELECT count(*) FROM findings WHERE status = 'unreadable') AS unreadable
FROM parts
"""


def _table(headings: Sequence[str], rows: Iterable[Iterable[object]]) -> str:
    lines = (headings, ["---"] * len(headings), *rows)
    return "\n".join(f"| {' | '.join(map(str, cells))} |" for cells in lines)


def coverage_page(catalog: Catalog) -> str:
    """The whole page."""
    series = (
        (each.vendor, format_value(each.kind), each.parts, ", ".join(each.series))
        for each in catalog.coverage()
    )
    documents = (row.values() for row in catalog.sql(_CATALOGS))
    parts, suspect, corrected, unreadable = catalog.sql(_QUALITY)[0].values()
    return f"""\
# Coverage

`make generated` writes this page from the bundled database. `motioncat coverage` lists your own.

There are {parts:,} parts, with rails, shafts, rollers and accessories. {suspect} of them \
({suspect / parts:.1%}) have a
suspect value. {corrected} values are corrected, and {unreadable} are unknown because they cannot \
be read or are not printed.

{_table(("Maker", "Kind", "Parts", "Series"), series)}

A trade pattern, which no one maker owns, has dimensions but no ratings.

## Documents

A catalog with few parts of its own is mostly a witness to another edition. What each leaves out,
and why, is in `left_out` of the table `catalogs`.

{_table(("Maker", "Catalog", "Document", "Edition", "Parts"), documents)}
"""


if __name__ == "__main__":
    with Catalog(sys.argv[1]) as _catalog:
        sys.stdout.buffer.write(coverage_page(_catalog).encode())
