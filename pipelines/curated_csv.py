"""The part tables and findings as sorted CSV, the same bytes for the same catalog."""

import csv
import io
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..calc.spreadsheet import csv_cell
from ..schemas.provenance import FINDINGS
from ..schemas.relations import PART_RELATIONS
from ..schemas.storage import open_read_only
from .files import write_text


def as_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """CSV text that a spreadsheet will not run."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(csv_cell, row) for row in (header, *rows))
    return text.getvalue()


def write_curated(db: Path, folder: Path) -> None:
    """Write one file per relation."""
    with open_read_only(db)[0] as connection:
        for relation in (*PART_RELATIONS, FINDINGS):
            query = f"FROM {relation.name} ORDER BY {', '.join(relation.key)}"
            rows = connection.execute(query).fetchall()
            write_text(folder / f"{relation.name}.csv", as_csv(list(relation.by_name), rows))
