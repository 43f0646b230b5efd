"""A checked parts list and its order in words, the same in the terminal and the page."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..calc.part import first_few, plural

if TYPE_CHECKING:
    from .. import Bom, BomLine, Decision, Note, OrderLine

_LABELS_SHOWN = 8


def what_was_read(bom: "Bom") -> str:
    """The first line of the answer."""
    machine = str(bom.machine)
    if not machine:
        none_found = "No guide, bushing or screw was found in the list."
        return "Nothing is certain yet." if bom.decisions else none_found
    return f"{'Certain so far' if bom.held_lines else 'Read'}: {machine}."


def what_was_not(bom: "Bom") -> str:
    """How many lines are open, and how many rows are about other things."""
    held, ignored = bom.held_lines, bom.counts["ignored"]
    waiting = f"{plural(held, 'line')} {'waits' if held == 1 else 'wait'} for an answer."
    told = (waiting if held else "", f"{plural(ignored, 'row')} ignored." if ignored else "")
    return " ".join(filter(None, told))


def place_of_question(decision: "Decision") -> str:
    """As `Row 5`, `Rows 3, 4` or `Y axis, row 5.2`."""
    sheet, _, lines = decision.lines.rpartition(":")
    labels = lines.split(",")
    listed = first_few(labels, _LABELS_SHOWN)
    noun = "rows" if labels[1:] else "row"
    return f"{sheet}, {noun} {listed}" if sheet else f"{noun.capitalize()} {listed}"


def reading_of(line: "BomLine") -> str:
    """What one line was taken for."""
    if not line.model:
        return line.status
    words = f"{line.quantity or '?'} × {line.vendor} {line.model}"
    words += f", {line.length_mm} mm" if line.length_mm else ""
    return words + (f", {plural(line.blocks_each, 'block')} on each" if line.blocks_each else "")


def state_of(
    order: Sequence["OrderLine"], *, is_shown_whole: bool = True, is_settled: bool = True
) -> str:
    """How many lines are weaker, and, unless that would write every code, cannot be sent yet."""
    weaker = [line for line in order if line.is_weaker]
    surely = sum(line.strength == "lower" for line in weaker)
    counts = {
        "weaker": surely,
        "perhaps weaker": len(weaker) - surely,
        "not ready to send": sum(not line.complete for line in order) if is_shown_whole else 0,
    }
    told = ", ".join(f"{count:,} {what}" for what, count in counts.items() if count)
    if not is_settled:
        all_well = "settle the questions before you send it"
    else:
        all_well = "ready to send" if is_shown_whole else "none weaker"
    return f"{plural(len(order), 'line')}: {told or all_well}."


def what_is_short(order: Sequence["OrderLine"]) -> str:
    """Against the stock lists."""
    short = [line for line in order if line.sourcing and line.sourcing.short]
    unpriced = sum(not line.sourcing.is_priced for line in order if line.sourcing)
    told = f"{len(short):,} of {plural(len(order), 'line')} short" if short else "All in stock"
    return told + (f"; {plural(unpriced, 'line')} not fully priced." if unpriced else ".")


def order_remark(line: "OrderLine") -> str:
    """What a line of an order is, what it is for, and where it falls short."""
    what = f"{line.what.capitalize()}{f', {line.length_mm} mm' * bool(line.length_mm)}"
    if not line.replaces:
        return f"{line.length_mm} mm. {line.verdict}" if line.length_mm else line.verdict
    if line.replaces == (f"{line.vendor} {line.model}",):
        return f"{what}, as listed."
    told = f"{what}, for {', '.join(line.replaces)}."
    if line.is_weaker or line.fit != "drop_in":
        is_shorter = line.life_ratio is not None and line.life_ratio < 1
        told += f" {line.verdict}" + (
            f"; {line.life_ratio:.0%} of the life." if is_shorter else "."
        )
    return told


def notes_that_matter(line: "OrderLine") -> list["Note"]:
    """Those that stop it or change the work. The rest is for the supplier, and on the sheet."""
    return [note for note in line.notes if note.weight != "detail"]
