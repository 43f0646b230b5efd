"""Tables in text documents and CSV files."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from ..readers.delimited import read_delimited
from ..readers.limits import check_shape
from ..readers.text import read_text
from .table import FoundTable, table_from_lines


def text_tables(path: Path) -> Iterator[FoundTable]:
    """Each run of tab-separated lines is one table."""
    numbered = enumerate(read_text(path).split("\n"), start=1)
    found = 0
    for tabbed, run in groupby(numbered, key=lambda item: "\t" in item[1]):
        if not tabbed:
            continue
        lines, texts = zip(*run, strict=True)
        rows = [text.split("\t") for text in texts]
        check_shape(f"{path}, line {lines[0]}", len(rows), max(map(len, rows)))
        if table := table_from_lines(found + 1, rows, list(lines)):
            found += 1
            yield table


def delimited_tables(path: Path) -> Iterator[FoundTable]:
    """The whole file is one table."""
    sheet = read_delimited(path)
    if table := table_from_lines(1, sheet.rows, sheet.lines):
        yield table
