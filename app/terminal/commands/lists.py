"""The command that turns a parts list into an order."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .... import InputError
from ..options import PATH, Format, command, open_catalog, vendor_option
from ..output import emit

if TYPE_CHECKING:
    from .... import Bom


@command
@click.argument("file", type=click.Path(path_type=Path, allow_dash=True))
@vendor_option
@click.option(
    "--out", type=PATH, metavar="FILE", help="Write the list with verdicts, as .xlsx or .csv."
)
@click.option("--order", "order_out", type=PATH, metavar="FILE", help="Write the order alone.")
@click.option(
    "--settle", multiple=True, metavar="TEXT=MODEL", help="Say what an unclear text means."
)
@click.option("--choose", multiple=True, metavar="TEXT=MODEL", help="Say what replaces a part.")
@click.option("--column", help="The part column: its heading, letter or number.")
@click.option("--sheet", help="The sheet: its name or number.")
@click.option("--encoding", help="A text file's encoding, if words come out wrong.")
def bom(
    file: Path,
    settle: tuple[str, ...],
    choose: tuple[str, ...],
    output: Format,
    db: Path | None,
    **choices: Any,
) -> None:
    """Turn a parts list into an order. FILE is a workbook, CSV, Markdown, HTML, PDF, text or -.

    Example: motioncat bom examples/bom.csv --to THK --out checked.xlsx
    """
    from ....queries.parts_list.sheets import HEADINGS, verdict_cells
    from ..list_text import show_bom

    source = sys.stdin.buffer if str(file) == "-" else file
    answer = open_catalog(db).bom(source, settled=_pairs(settle), chosen=_pairs(choose), **choices)
    if output == "json":
        _print_json(answer)
        return
    rows = [
        {
            "Row": line.row,
            "Text": line.text,
            **dict(zip(HEADINGS, verdict_cells(line), strict=True)),
        }
        for line in (answer.lines if output == "csv" else ())
    ]
    written = [choices[name] for name in ("out", "order_out") if choices[name]]
    emit(output, None, lambda: show_bom(answer, written), rows)


def _pairs(texts: tuple[str, ...]) -> dict[str, str]:
    if bare := [text for text in texts if "=" not in text]:
        raise InputError(f"Write it as TEXT=MODEL, not {bare[0]!r}.")
    return dict(text.split("=", 1) for text in texts)


def _print_json(answer: "Bom") -> None:
    """A row a line, and each candidate encoded once, so that a long list needs little memory."""
    encoded: dict[int, str] = {}
    sys.stdout.write('{"rows": [')
    for number, line in enumerate(answer.lines):
        if id(line.best) not in encoded:
            encoded[id(line.best)] = json.dumps(line.best and line.best.to_dict())
        own = json.dumps({key: value for key, value in vars(line).items() if key != "best"})
        sys.stdout.write(f'{"," * bool(number)}\n{own[:-1]}, "best": {encoded[id(line.best)]}}}')
    print(f"\n],\n{json.dumps(answer.summary())[1:]}")
