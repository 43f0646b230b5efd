"""Commands about parts: show, equiv and compare."""

from pathlib import Path

import click

from ..options import Format, command, open_catalog, vendor_option
from ..output import emit
from ..part_text import listed_columns, marked, show_comparison, show_equivalents, show_title
from ..terminal import say, table


@command
@click.argument("part")
def show(part: str, output: Format, db: Path | None) -> None:
    """Show one part's dimensions and ratings.

    Example: motioncat show TRH25VN
    """
    found = open_catalog(db).show(part)

    def render() -> None:
        show_title(found)
        say()
        table(("", ""), [(c.label, marked(found, c.name)) for c in listed_columns(found)])

    emit(output, found.to_dict(), render)


@command
@click.argument("part")
@vendor_option
@click.option("--all", "everything", is_flag=True, help="List every candidate and redesign.")
def equiv(part: str, to: str | None, everything: bool, output: Format, db: Path | None) -> None:
    """List what replaces a part, best first.

    Example: motioncat equiv SSR25XWY
    """
    answer = open_catalog(db).equiv(part, to=to, everything=everything)
    rows = [candidate.to_dict() for candidate in answer.candidates]
    emit(output, answer.to_dict(), lambda: show_equivalents(answer, everything=everything), rows)


@command
@click.argument("original")
@click.argument("candidate")
def compare(original: str, candidate: str, output: Format, db: Path | None) -> None:
    """Say whether one part bolts on in another's place, and whether it is as strong.

    Example: motioncat compare SSR30XW TRS30VN
    """
    verdict = open_catalog(db).compare(original, candidate)
    emit(output, verdict.to_dict(), lambda: show_comparison(verdict))
