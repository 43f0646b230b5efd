"""The part tables and findings as sorted CSV, the same bytes for the same catalog."""

from pathlib import Path

from ...schemas.provenance import FINDINGS
from ...schemas.relations import PART_RELATIONS
from ...schemas.storage import open_read_only
from ..files.csv_text import as_csv
from ..files.replace import write_text


def write_curated(db: Path, folder: Path) -> None:
    """Write one file per relation."""
    with open_read_only(db)[0] as connection:
        for relation in (*PART_RELATIONS, FINDINGS):
            query = f"FROM {relation.name} ORDER BY {', '.join(relation.key)}"
            rows = connection.execute(query).fetchall()
            write_text(folder / f"{relation.name}.csv", as_csv([list(relation.by_name), *rows]))
