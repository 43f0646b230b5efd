"""Printing a result as a table for people, or as JSON or CSV for programs."""

import io
import json
import math
import sys
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import Any

from ...pipelines.files.csv_text import as_csv
from .options import Format

Rows = Sequence[Mapping[str, Any]]


def emit(output: Format, data: Any, render: Callable[[], None], rows: Rows | None = None) -> None:
    """Print `data` as JSON, `rows` (or else `data`) as CSV, or call `render`."""
    if output == "json":
        print(json.dumps(jsonable(data), indent=2))
    elif output == "csv":
        if rows is None:
            rows = [data] if isinstance(data, Mapping) else data
        _print_csv(rows)
    else:
        render()
    sys.stdout.flush()


def jsonable(value: Any) -> Any:
    """Any query result as plain JSON, which has no NaN, dates or decimals."""
    if isinstance(value, Mapping):
        return {str(key): jsonable(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [jsonable(item) for item in value]
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    return value if value is None or isinstance(value, str | int) else str(value)


def column_names(rows: Rows) -> list[str]:
    """The columns of all rows, in order."""
    known = getattr(rows, "columns", ())
    return list(known or dict.fromkeys(name for row in rows for name in row))


def flat(value: Any) -> Any:
    """A nested value as one cell."""
    if isinstance(value, Mapping):
        return " ".join(f"{key}={flat(item)}" for key, item in value.items())
    if isinstance(value, list | tuple):
        return "; ".join(str(flat(item)) for item in value)
    return value


def _print_csv(rows: Rows) -> None:
    # A file or another program gets every letter, whatever the console could show.
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors=sys.stdout.errors)
    names = column_names(rows)
    cells = ([flat(row.get(name)) for name in names] for row in rows)
    if names:
        sys.stdout.write(as_csv([names, *cells]))
