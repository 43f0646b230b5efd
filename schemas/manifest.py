"""The format of tables.yaml, which `extract` writes beside the raw tables."""

from typing import Literal

from .file_model import FileModel

MANIFEST_NAME = "tables.yaml"


class TablePlace(FileModel):
    """Where a table stands in its document. `lines` is given when rows are not consecutive."""

    rows: int
    columns: int
    line: int | None = None
    lines: tuple[int, ...] = ()
    sheet: str | None = None
    page: int | None = None
    box_pt: tuple[float, float, float, float] | None = None

    def line_of(self, row: int) -> int | None:
        """The document line of a row, counted from one."""
        if self.lines:
            return self.lines[row - 1] if row <= len(self.lines) else None
        return None if self.line is None else self.line + row - 1


class Manifest(FileModel):
    """Every table of one document."""

    format: Literal[1] = 1
    document: str
    sha256: str
    tables: dict[str, TablePlace]
