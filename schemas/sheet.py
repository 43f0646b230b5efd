"""Rows of text, whatever file they came from."""

from dataclasses import dataclass
from datetime import date, time, timedelta

Original = str | float | int | bool | date | time | timedelta


@dataclass(frozen=True)
class Sheet:
    """Equal-length rows. `lines` holds each row's line in a text file, or its row in a workbook.

    `originals` keeps a workbook's typed cells, so that a number can be written back as one.
    """

    name: str | None
    rows: list[list[str]]
    lines: list[int]
    originals: list[list[Original]] | None = None
    hidden: bool = False


def squared(rows: list[list[str]]) -> list[list[str]]:
    """The rows padded to one length."""
    width = max(map(len, rows), default=0)
    return [row + [""] * (width - len(row)) for row in rows]


@dataclass(frozen=True)
class OutputSheet:
    """Rows to write. `header` indexes the header row, and `first_added` the first new column."""

    name: str | None
    rows: list[list[Original]]
    header: int | None = None
    first_added: int | None = None
