"""Writing CSV, with text that stays text in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

_PLAIN_NUMBER = re.compile(r"[+-]?\d+([.,]\d+)?([eE][+-]?\d+)?")


def csv_cell(value: object) -> str:
    """A value for a CSV file. Text that a spreadsheet would run as a formula gets an apostrophe.

    >>> [csv_cell(value) for value in ("=1+1", "-4", -0.5, 28.0, None)]
    ["'=1+1", '-4', '-0.5', '28', '']
    """
    if value is None:
        return ""
    if isinstance(value, float):
        return f"{value:.15g}"
    text = str(value)
    runs = text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r"))
    return f"'{text}" if runs and not _PLAIN_NUMBER.fullmatch(text) else text


def as_csv(rows: Iterable[Sequence[object]]) -> str:
    """CSV text that a spreadsheet will not run."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(csv_cell, row) for row in rows)
    return text.getvalue()
