"""Parts and verdicts in words, for the terminal."""

from collections.abc import Sequence

from ... import Candidate, Equivalents, Part
from ...calc.part import format_value
from ..words import (
    FIT_HEADINGS,
    HEADLINE_FIELDS,
    headline,
    listed_columns,
    marked,
    mounting_rows,
    name_of,
    percent,
    rating_rows,
)
from .layout import bullets, say, table
from .output import Rows

_SHOWN_PER_GROUP = 5


def show_title(part: Part) -> None:
    """Which part this is, and from which edition."""
    edition = part.values.get("edition")
    say(f"{name_of(part)}: {format_value(part.kind)}, series {part.series}", "bold")
    say(f"Edition {edition}" if edition else "The catalog prints no edition.", "dim")


def show_values(part: Part, findings: Rows) -> None:
    """The specification, then what is wrong with it."""
    say()
    table(("", ""), [(column.label, marked(part, column.name)) for column in listed_columns(part)])
    fields_by_cause: dict[tuple[str, str], list[str]] = {}
    for finding in findings:
        label = part.label(field) if (field := finding["field"]) in part.values else field
        fields_by_cause.setdefault((finding["finding"], finding["reason"]), []).append(label)
    notes = [
        f"{status.capitalize()} ({', '.join(labels)}): {reason}"
        for (status, reason), labels in fields_by_cause.items()
    ]
    if notes := notes + ([str(part["note"])] if part["note"] else []):
        say()
        bullets(notes)


def show_equivalents(answer: Equivalents, *, everything: bool) -> None:
    """The verdict, then the candidates by fit, then what holds for them all."""
    part = answer.part
    say(headline(answer), "bold")
    if part.kind in HEADLINE_FIELDS:
        facts = (f"{part.label(f)} {marked(part, f)}" for f in HEADLINE_FIELDS[part.kind])
        say(f"Original: {', '.join(facts)}.")
    if answer.on_axis:
        say(f"On this axis it {answer.on_axis.verdict}.")
    if answer.code:
        say()
        width = max(len(piece.text) for piece in answer.code) + 2
        for piece in answer.code:
            say(piece.meaning, indent=2, bullet=piece.text.ljust(width))
    for fit, heading in FIT_HEADINGS.items():
        group = [candidate for candidate in answer.candidates if candidate.fit == fit]
        shown = group if everything or fit == "drop_in" else group[:_SHOWN_PER_GROUP]
        if shown:
            say()
            say(heading, "bold")
        for candidate in shown:
            _show_candidate(
                candidate, answer.notes, brief=fit != "drop_in" and bool(answer.drop_ins)
            )
        if len(group) > len(shown):
            say(f"and {len(group) - len(shown)} more; --all lists them.", "dim", indent=2)
    say()
    bullets(answer.notes)


def _show_candidate(candidate: Candidate, said_once: Sequence[str], *, brief: bool) -> None:
    say(f"{name_of(candidate.part)}: {candidate.strength_verdict}", indent=2)
    dynamic, static = percent(candidate.dynamic_ratio), percent(candidate.static_ratio)
    details = [f"Dynamic rating {dynamic}, static {static} of the original's."]
    if candidate.order_code:
        lacking = " (incomplete)" if candidate.unmapped else ""
        details.insert(0, f"Order: {candidate.order_code}{lacking}")
    if sized := candidate.on_axis:
        life = format_value(sized.figures["life_h"], "h")
        details.append(f"On this axis it {sized.verdict}. Its life is {life}.")
    if candidate.differences:
        details.append(f"Differs: {'; '.join(map(candidate.describe, candidate.differences))}.")
    if not brief:
        details += [note for note in candidate.notes if note not in said_once]
    bullets(details, indent=4)


def show_comparison(candidate: Candidate) -> None:
    """The verdict, then both parts side by side."""
    original, other = candidate.original, candidate.part
    say(f"{name_of(other)} in place of {name_of(original)}", "bold")
    say(f"{candidate.verdict}.", "bold")
    say()
    rows = [(r.label, r.original, r.candidate, r.flag) for r in mounting_rows(candidate)]
    table(("Mounting", original.model, other.model, ""), rows, right=(1, 2))
    say()
    rows = [
        (r.label, r.original, r.candidate, f"{r.share} {r.flag}".strip())
        for r in rating_rows(candidate)
    ]
    table(("Rating", original.model, other.model, "Ratio"), rows, right=(1, 2))
    say()
    if candidate.order_code:
        say(f"Order: {candidate.order_code}", "bold")
    bullets(candidate.notes)
