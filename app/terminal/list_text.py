"""A checked parts list in words, for the terminal."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

from ...calc.stock.wording import quote_in_words, sourcing_in_words
from .. import list_words
from ..list_words import order_remark
from ..words import plural
from .layout import bullets, say, table, verbatim

if TYPE_CHECKING:
    from ... import Answer, Bom, Decision, OrderLine, Quote

_MOST_SHOWN, _MOST_CHOICES, _CHOICES_SHOWN = 60, 5, 2
_OUT = "--out writes them all"


def show_bom(answer: "Bom", written: Sequence[Path], *, everything: bool, in_stock: bool) -> None:
    """What was read, then the questions, then the order."""
    say(list_words.what_was_read(answer), "bold")
    hint = "" if everything else " --all shows how each row was read."
    say(f"{list_words.what_was_not(answer)}{hint}".strip(), "dim")
    bullets(note for note in answer.notes if everything or note.weight != "detail")
    show_questions(plural(len(answer.decisions), "question"), answer.decisions)
    show_questions("Not supplied", answer.unsupplied)
    show_order(answer.order, answer.quote, everything=everything, is_settled=not answer.decisions)
    if not in_stock and any(line.sourcing and line.sourcing.short for line in answer.order):
        say("--in-stock orders what the lists have, the listed parts first.", "dim")
    if everything:
        _show_rows(answer)
    if written:
        say()
        say(f"Written to {' and '.join(map(str, written))}.")


def show_questions(title: str, decisions: Sequence["Decision"], rest: str = _OUT) -> None:
    """Each with the flags that answer it. `rest` says where those that are cut off can be read."""
    if decisions:
        say()
        say(title, "bold")
    for each in decisions[:_MOST_SHOWN]:
        text = textwrap.shorten(each.text, 60, placeholder=" …")
        bullets([f"{list_words.place_of_question(each)} ({text}): {each.question}"])
        for answer in _few(each.answers):
            label = "" if answer.label in answer.values.values() else f"  ({answer.label})"
            verbatim(f"    {answer.flags}{label}")
    _say_more(decisions, rest)


def _few(answers: Sequence["Answer"]) -> Iterator["Answer"]:
    """Of many that differ only in their value, the first show how it is done."""
    for _, alike in groupby(answers, key=lambda answer: list(answer.values)):
        found = list(alike)
        yield from found[:_CHOICES_SHOWN] if len(found) > _MOST_CHOICES else found


def _show_rows(answer: "Bom") -> None:
    say()
    say("Rows", "bold")
    for line in answer.lines:
        say(
            " ".join((f"{line.text} → {list_words.reading_of(line)}.", *line.notes)),
            bullet=f"{line.label}: ",
        )
    if answer.makers:
        say()
        makers = [
            (m.vendor, f"{m.covered} of {m.lines}", str(m.as_strong), str(m.own or ""))
            for m in answer.makers
        ]
        table(("Maker", "Lines replaced", "At least as strong", "Its own"), makers, right=(1, 2, 3))


def show_order(
    order: Sequence["OrderLine"],
    quote: "Quote | None",
    *,
    everything: bool = False,
    is_settled: bool = True,
) -> None:
    """Its state, and then the lines by maker."""
    if order:
        say()
        is_shown_whole = len(order) <= _MOST_SHOWN
        state = list_words.state_of(order, is_shown_whole=is_shown_whole, is_settled=is_settled)
        say(f"The order has {state}", "bold")
    if any(line.is_weaker for line in order):
        say("--no-weaker keeps the listed part wherever no drop-in is as strong.", "dim")
    for vendor, lines in groupby(order[:_MOST_SHOWN], key=lambda line: line.vendor):
        say()
        say(f"Order from {vendor}", "bold")
        for line in lines:
            marks = ["WEAKER" if line.strength == "lower" else "PERHAPS WEAKER"] * line.is_weaker
            marks += [] if line.complete else ["CANNOT BE SENT YET"]
            marks += (
                [f"{short:,} SHORT"] if (short := line.sourcing and line.sourcing.short) else []
            )
            code = line.order_code or line.model
            verbatim(f"{line.quantity or '?':>4} × {code}   {', '.join(marks)}".rstrip())
            notes = line.notes if everything else list_words.notes_that_matter(line)
            say(" ".join((order_remark(line), *notes)), "dim", indent=7)
            if line.sourcing and line.sourcing.takes:
                say(f"{sourcing_in_words(line.sourcing)}.", indent=7)
    _say_more(order)
    if quote and order:
        say()
        say(list_words.what_is_short(order), "bold")
        bullets(quote_in_words(quote))


def _say_more(entries: Sequence[object], rest: str = _OUT) -> None:
    if more := len(entries[_MOST_SHOWN:]):
        say(f"{plural(more, 'more line')}; {rest}.", "dim")
