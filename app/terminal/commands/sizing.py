"""Commands that size: life and size."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ....calc.part import format_value
from ....calc.sizing.outcome import Sized
from ...words import format_life, format_margin, name_of
from ..layout import bullets, say, table
from ..options import PATH, Format, command, open_catalog, vendor_option
from ..output import emit

if TYPE_CHECKING:
    from ....calc.sizing.quick import Life
    from ....queries.sizing import Sizing

_SHOWN_PER_VENDOR = 3
_CSV_KEYS = (
    "vendor",
    "model",
    "kind",
    "passes",
    "governing",
    "margin",
    "life_km",
    "life_h",
    "static_safety",
    "suspect",
    "warnings",
)


@command
@click.argument("part")
@click.option(
    "--load", required=True, metavar="FORCE", help="The steady or mean load, such as 2614N."
)
@click.option("--fw", metavar="FACTOR", help="Load factor, for shock and speed. Default 1.")
@click.option(
    "--fh", metavar="FACTOR", help="Hardness factor; for a slider, stroke factor. Default 1."
)
@click.option("--ft", metavar="FACTOR", help="Temperature factor. Default 1.")
@click.option("--fc", metavar="FACTOR", help="Contact factor. Default 1.")
@click.option("--rpm", metavar="NUMBER", help="A screw's mean speed, for the life in hours.")
@click.option("--speed", metavar="SPEED", help="The mean travel speed, such as 14m/min.")
@click.option("--stroke", metavar="LENGTH", help="The stroke, such as 3000mm.")
@click.option("--cycles", metavar="NUMBER", help="Round trips a minute; goes with --stroke.")
def life(part: str, load: str, output: Format, db: Path | None, **conditions: str | None) -> None:
    """Give one part's life under one load.

    Example: motioncat life TRH30FE --load 2614N --fw 1.5 --stroke 3000mm --cycles 4
    """
    result = open_catalog(db).life(part, load, **conditions)
    emit(output, result.to_dict(), lambda: _show_life(result))


def _show_life(result: "Life") -> None:
    lives = [format_value(result.life_km, "km")]
    lives += [format_value(result.life_h, "h")] if result.life_h else []
    lives += [f"{result.life_rev:.3g} revolutions"] if result.life_rev else []
    mark = " (suspect)" if result.suspect else ""
    say(f"{name_of(result.part)}: a nominal life of {', or '.join(lives)}{mark}.", "bold")
    rating, load = (format_value(value, "N") for value in (result.rating_n, result.load_n))
    say(f"Dynamic rating {rating}, load {load}, static safety {result.static_safety:.3g}.")
    say(f"Factors: {', '.join(f'{name} {value:g}' for name, value in result.factors.items())}.")
    if result.life_h is None:
        say("For hours, give --speed, --stroke with --cycles, or a screw's --rpm.", "dim")
    bullets(result.warnings)


@command
@click.argument("axis", type=PATH)
@click.option(
    "--part", "parts", multiple=True, metavar="PART", help="Check only this part. Repeatable."
)
@vendor_option
@click.option("--all", "everything", is_flag=True, help="List every part that passes.")
@click.option("--report", type=PATH, metavar="FILE.html", help="Write a calculation sheet.")
def size(
    axis: Path,
    parts: tuple[str, ...],
    to: str | None,
    everything: bool,
    report: Path | None,
    output: Format,
    db: Path | None,
) -> None:
    """List the guides and screws of every maker that pass on an axis, smallest first.

    Example: motioncat size examples/router.yaml --report router.html
    """
    catalog = open_catalog(db)
    result = catalog.size(axis, parts=parts, to=to)
    if report:
        from ...report.sheet import write_report

        write_report(report, catalog, result, axis)
    data = result.to_dict() if output != "table" else {}
    rows = [
        {key: row.get(key) for key in _CSV_KEYS}
        for name in ("guides", "screws", "nearest")
        for row in data.get(name, ())
    ]
    emit(output, data, lambda: _show_sizing(result, everything=everything, report=report), rows)


def _show_sizing(result: "Sizing", *, everything: bool, report: Path | None) -> None:
    groups = [("guide", result.guides), ("screw", result.screws)]
    results = [*result.guides, *result.screws, *result.nearest]
    say(f"{result.axis.name}: {result.summary}", "bold")
    detailed = len(results) <= 2
    for noun, group in groups:
        if group and not detailed:
            _show_passing(noun, group, everything=everything)
    for sized in results if detailed else ():
        _show_working(sized)
    if result.nearest and not detailed:
        say()
        say("Nearest that fail", "bold")
        bullets(f"{name_of(sized.part)} {sized.verdict}." for sized in result.nearest)
    say()
    bullets(result.notes)
    if report:
        say(f"Calculation sheet: {report}")


def _show_passing(noun: str, group: Sequence[Sized], *, everything: bool) -> None:
    shown: list[Sized] = []
    for sized in group:
        if everything or sum(s.part.vendor == sized.part.vendor for s in shown) < _SHOWN_PER_VENDOR:
            shown.append(sized)
    remarks = list(dict.fromkeys(warning for sized in shown for warning in sized.warnings))
    rows = [
        (
            name_of(sized.part) + (" (suspect)" if sized.suspect else ""),
            sized.governing.name,
            format_margin(sized.governing.margin),
            format_life(sized.figures["life_h"]),
            " ".join(str(remarks.index(warning) + 1) for warning in sized.warnings),
        )
        for sized in shown
    ]
    say()
    table(
        (
            f"{noun.capitalize()}s, smallest first",
            "Governed by",
            "Margin",
            "Life, h",
            "Notes" if remarks else "",
        ),
        rows,
        right=(2, 3),
    )
    if len(shown) < len(group):
        say(f"These are each maker's smallest; --all lists {len(group) - len(shown)} more.", "dim")
    for number, remark in enumerate(remarks, start=1):
        say(remark, bullet=f"{number}. ")
    bullets(
        dict.fromkeys(
            a for sized in shown for a in sized.assumptions if a.startswith(("No ", "The root"))
        )
    )


def _show_working(sized: Sized) -> None:
    say()
    say(f"{name_of(sized.part)} {sized.verdict}.", "bold")
    rows = [
        (
            c.name,
            format_value(c.offered, c.unit),
            format_value(c.needed, c.unit),
            format_margin(c.margin),
            "" if c.passes else "fails",
        )
        for c in sized.checks
    ]
    table(("Check", "Offered", "Needed", "Margin", ""), rows, right=(1, 2, 3))
    say()
    table(
        ("", ""),
        [(step.label, format_value(step.value, step.unit)) for step in sized.steps],
        right=(1,),
    )
    bullets((*sized.warnings, *sized.assumptions))
