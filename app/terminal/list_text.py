"""A checked parts list in words, for the terminal."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..words import order_remark, plural
from .layout import bullets, say, table

if TYPE_CHECKING:
    from ... import Bom, BomLine, Decision, OrderLine

_MOST_SHOWN, _ROWS_SHOWN = 60, 8


def show_bom(answer: "Bom", written: Sequence[Path]) -> None:
    """How the lines were read, who covers them, the order, and what is still open."""
    say(", ".join(f"{count} {status}" for status, count in answer.counts.items()) + ".", "bold")
    for note in answer.notes:
        say(note, "dim")
    read = [line for line in answer.lines if line.status != "ignored" or line.notes]
    if read:
        say()
    for line in read[:_MOST_SHOWN]:
        place = f"{line.sheet}, row" if len(answer.layouts) > 1 else "Row"
        say(f"{line.text} → {_reading(line)}", bullet=f"{place} {line.row}: ")
    _say_more(read)
    if answer.makers:
        say()
        makers = [
            (m.vendor, f"{m.covered} of {m.lines}", str(m.as_strong), str(m.own or ""))
            for m in answer.makers
        ]
        table(("Maker", "Lines replaced", "At least as strong", "Its own"), makers, right=(1, 2, 3))
    show_order(answer.order)
    _show_open("Not supplied", answer.unsupplied)
    _show_open("To decide", answer.decisions)
    if written:
        say()
        say(f"Written to {' and '.join(map(str, written))}.")


def _reading(line: "BomLine") -> str:
    if line.status == "ignored":
        return f"ignored. {' '.join(line.notes)}"
    part = f": {line.vendor} {line.model}" if line.model else ""
    length = f", {line.length_mm} mm" if line.length_mm else ""
    notes = [note for note in line.notes if "no quantity" not in note] if line.model else []
    return " ".join((f"{line.status}{part}{length}.", *notes))


def show_order(order: Sequence["OrderLine"]) -> None:
    """The lines by maker. A mark shows what is weaker, does not bolt on, or is incomplete."""
    vendor = None
    for line in order[:_MOST_SHOWN]:
        if line.vendor != vendor:
            vendor = line.vendor
            say()
            say(f"Order from {vendor}", "bold")
        mark = "!" if line.needs_a_look or not line.complete else " "
        length = f", {line.length_mm} mm" if line.length_mm else ""
        incomplete = "" if line.complete else " (incomplete)"
        code = f"{line.order_code or line.model}{length}{incomplete}"
        say(code, bullet=f"{mark} {line.quantity or '?':>4} × ")
        say(" ".join((order_remark(line), *line.notes)), "dim", indent=9)
    _say_more(order)


def _show_open(title: str, entries: Sequence["Decision"]) -> None:
    if entries:
        say()
        say(title, "bold")
    for each in entries[:_MOST_SHOWN]:
        rows = ", ".join(map(str, each.rows[:_ROWS_SHOWN])) + ", …" * bool(each.rows[_ROWS_SHOWN:])
        bullets([f"Row {rows} ({each.text}): {each.question}"])
    _say_more(entries)


def _say_more(entries: Sequence[object]) -> None:
    if more := len(entries[_MOST_SHOWN:]):
        say(f"{plural(more, 'more line')}; --out writes them all.", "dim")
