"""What every command shares. This is click rather than typer, which loads pydantic at start-up."""

from collections.abc import Callable
from pathlib import Path
from typing import Literal

import click

from .. import Catalog
from .streams import report

Format = Literal["table", "json", "csv"]
PATH = click.Path(path_type=Path)

db_option = click.option(
    "--db",
    type=PATH,
    metavar="FILE",
    help="The database. Default: MOTIONCAT_DB, else one in your data folder.",
)
format_option = click.option(
    "--format",
    "output",
    type=click.Choice(["table", "json", "csv"], case_sensitive=False),
    default="table",
    help="How to print the result.",
)
vendor_option = click.option("--to", metavar="VENDOR", help="Only this maker's parts.")


def command(function: Callable[..., None]) -> click.Command:
    """A command with --format and --db, listed by the first sentence of its docstring."""
    summary = " ".join((function.__doc__ or "").split(".")[0].split())
    made = click.command(short_help=f"{summary}.")(function)
    return db_option(format_option(made))


def open_catalog(db: Path | None) -> Catalog:
    """The catalog, built first if it is absent."""
    return Catalog(db, progress=report)
