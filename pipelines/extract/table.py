"""A table as found in a document."""

from dataclasses import dataclass

from ...schemas.manifest import TablePlace
from ...schemas.sheet import squared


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
