"""Commands that query the database as a whole."""

from pathlib import Path

import click

from ..options import Format, command, open_catalog
from ..output import emit
from ..terminal import show_rows


@command
@click.argument("text")
def sql(text: str, output: Format, db: Path | None) -> None:
    """Run read-only SQL on the catalog.

    Example: motioncat sql "SELECT vendor, count(*) FROM parts GROUP BY vendor"
    """
    rows = open_catalog(db).sql(text)
    emit(output, rows, lambda: show_rows(rows))
