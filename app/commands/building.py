"""Commands that make the database: extract and build."""

from dataclasses import asdict
from pathlib import Path

import click

from ... import api
from ..options import PATH, Format, command
from ..output import emit
from ..streams import report
from ..terminal import plural, say, table


@command
@click.option(
    "--source",
    type=PATH,
    multiple=True,
    metavar="DIR",
    help="Add a catalog folder; it is remembered. Repeatable.",
)
@click.option("--full", is_flag=True, help="Redo unchanged catalogs too.")
@click.option(
    "--curated",
    type=PATH,
    metavar="DIR",
    help="Also write the part tables and findings there, as CSV.",
)
def build(
    source: tuple[Path, ...], full: bool, curated: Path | None, output: Format, db: Path | None
) -> None:
    """Build or refresh the database. A failed build leaves the last one untouched.

    Example: motioncat build
    """
    summary = api.build(db, sources=source, full=full, curated=curated, progress=report)

    def counts(by_name: dict[str, int]) -> str:
        return ", ".join(f"{name} {count:,}" for name, count in by_name.items())

    def render() -> None:
        say(f"{plural(summary.parts, 'part')}: {counts(summary.parts_by_vendor)}.", "bold")
        say(f"{plural(summary.findings, 'finding')}: {counts(summary.findings_by_status)}.")
        say(f"Database: {summary.database}")

    emit(output, asdict(summary), render)


@command
@click.argument("document", type=PATH)
@click.option("--out", type=PATH, required=True, metavar="DIR", help="Where to write the tables.")
def extract(document: Path, out: Path, output: Format, db: Path | None) -> None:
    """Cut a document's tables into TSV files, cell for cell.

    Example: motioncat extract examples/acme/catalog.csv --out acme
    """
    written = api.extract(document, out)

    def render() -> None:
        say(f"{plural(len(written), 'table')} written to {out}.", "bold")
        rows = [
            (t.table, f"page {t.page}" if t.page else f"line {t.line}", str(t.rows), str(t.columns))
            for t in written
        ]
        table(("Table", "From", "Rows", "Columns"), rows, right=(2, 3))

    emit(output, [asdict(each) for each in written], render)
