"""Parts and verdicts in words, for the terminal."""

from collections.abc import Sequence

from .. import Candidate, Equivalents, Part
from ..calc.fit import RULES, applies
from ..calc.part import format_value
from ..calc.strength import ratings
from ..schemas.column import Column
from ..schemas.relations import RELATION_OF_KIND, column_of
from .output import Rows
from .terminal import bullets, plural, say, table

_FIT_HEADINGS = {
    "drop_in": "Drop-in",
    "unverified": "Unverified: nothing known differs, but a deciding dimension is in doubt",
    "rework": "With rework",
    "redesign": "With a redesign",
}
_STRENGTH_WORDS = {
    "meets": "at least as strong",
    "depends": "strong enough only for some loads",
    "unknown": "of unknown strength",
    "lower": "weaker",
}
HEADLINE_FIELDS = {
    "guide_block": ("height_mm", "width_mm", "length_mm", "c50_n", "c0_n"),
    "roller_slider": ("height_mm", "length_mm", "c100_n", "c0_radial_n"),
    "ball_nut": ("diameter_mm", "lead_mm", "ca_n", "c0a_n"),
    "screw_assembly": ("diameter_mm", "lead_mm", "length_mm", "ca_n", "c0a_n"),
}
_NOT_LISTED = ("model", "length_class", "life_model")
_SHOWN_PER_GROUP = 5


def name_of(part: Part) -> str:
    """Maker and model."""
    return f"{part.vendor} {part.model}"


def marked(part: Part, field: str) -> str:
    """A value with its unit, marked if it is suspect."""
    if part.values.get(field) is None and not applies(part, field):
        return "none"
    text = format_value(part.values.get(field), column_of(part.kind, field).unit)
    return f"{text} (suspect)" if field in part.suspect else text


def listed_columns(part: Part) -> list[Column]:
    """The columns worth showing: those with a value, and expected ones without."""
    return [
        column
        for column in RELATION_OF_KIND[part.kind].columns
        if not column.computed
        and column.name not in _NOT_LISTED
        and (part[column.name] is not None or column.expected)
    ]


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
    say(_headline(answer), "bold")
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
    for fit, heading in _FIT_HEADINGS.items():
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


def _headline(answer: Equivalents) -> str:
    drop_ins = answer.drop_ins
    if not drop_ins:
        maybe = sum(candidate.fit == "unverified" for candidate in answer.candidates)
        if maybe:
            return f"No sure drop-in for {name_of(answer.part)}; {maybe} may fit, unverified."
        return f"No drop-in replacement for {name_of(answer.part)}."
    strengths = [candidate.strength for candidate in drop_ins]
    counts = {
        words: strengths.count(key) for key, words in _STRENGTH_WORDS.items() if key in strengths
    }
    summary = ", ".join(f"{count} {words}" for words, count in counts.items())
    if len(counts) == 1:
        summary = {1: "", 2: "both "}.get(len(drop_ins), "all ") + next(iter(counts))
    return f"{plural(len(drop_ins), 'drop-in replacement')} for {name_of(answer.part)}, {summary}."


def percent(ratio: float | None) -> str:
    """A ratio of ratings."""
    return "unknown" if ratio is None else f"{ratio:.0%}"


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
    flags = dict.fromkeys(candidate.unverified, "unverified")
    flags |= {difference.field: "differs" for difference in candidate.differences}
    rule = RULES[original.kind]
    rows: list[tuple[str, ...]] = [
        (original.label(field), marked(original, field), marked(other, field), flags.get(field, ""))
        for field in dict.fromkeys((*rule.basis, *rule.details, *rule.envelope, "length_mm"))
        if field in other.values and (applies(original, field) or applies(other, field))
    ]
    table(("Mounting", original.model, other.model, ""), rows, right=(1, 2))
    say()
    short = {shortfall.rating for shortfall in candidate.shortfalls}
    offered = ratings(other)
    rows = [
        (
            rating.replace("_", " ")
            + (" at 100 km" if "dynamic" in rating and "c100_n" in other.values else ""),
            *(_rating(rating, value) for value in (needed, offered[rating])),
            f"{percent(candidate.ratios.get(rating))}{' short' if rating in short else ''}"
            if needed != 0
            else "",
        )
        for rating, needed in ratings(original).items()
        if rating in offered
    ]
    table(("Rating", original.model, other.model, "Ratio"), rows, right=(1, 2))
    say()
    if candidate.order_code:
        say(f"Order: {candidate.order_code}", "bold")
    bullets(candidate.notes)


def _rating(rating: str, value: float | None) -> str:
    if value is None:
        return "in doubt"
    return format_value(value, "N·m" if rating.endswith("moment") else "N")
