"""A table as found in a document."""

from dataclasses import dataclass
from pathlib import Path

from ...schemas.manifest import TablePlace
from ...schemas.sheet import squared
from ..files.delimited import read_delimited


@dataclass(frozen=True)
class FoundTable:
    """The cells as printed, and where they stand."""

    id: str
    cells: list[list[str]]
    place: TablePlace


def table_from_lines(
    number: int, rows: list[list[str]], lines: list[int], sheet: str | None = None
) -> FoundTable | None:
    """A table without its empty rows, or None if nothing is left."""
    kept = [(line, row) for line, row in zip(lines, rows, strict=True) if any(map(str.strip, row))]
    if not kept:
        return None
    cells = squared([[" ".join(cell.split()) for cell in row] for _, row in kept])
    kept_lines = tuple(line for line, _ in kept)
    consecutive = kept_lines[-1] - kept_lines[0] == len(kept) - 1
    place = TablePlace(
        rows=len(cells),
        columns=len(cells[0]),
        line=kept_lines[0],
        lines=() if consecutive else kept_lines,
        sheet=sheet,
    )
    return FoundTable(f"t{number:03d}", cells, place)


def read_table(path: Path) -> list[list[str]]:
    """The cells of a raw table's file."""
    rows = [[" ".join(cell.split()) for cell in row] for row in read_delimited(path).rows]
    return [row for row in rows if any(row)]


def table_from_cells(table_id: str, cells: list[list[str]], lines: list[list[int]]) -> FoundTable:
    """A table whose cells each have their own line. `lines` has none for the headings."""
    first = min(map(min, lines))
    distances = [" ".join(str(line - first) for line in row) for row in lines]
    cell_lines = (*[""] * (len(cells) - len(lines)), *distances)
    place = TablePlace(rows=len(cells), columns=len(cells[0]), line=first, cell_lines=cell_lines)
    return FoundTable(table_id, cells, place)
