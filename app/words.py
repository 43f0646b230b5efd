"""Parts and verdicts in words, the same in the terminal and on the page."""

from typing import NamedTuple

from .. import Candidate, Equivalents, Part
from ..calc.fit import RULES, applies
from ..calc.part import format_value
from ..calc.strength import ratings
from ..schemas.column import Column
from ..schemas.relations import RELATION_OF_KIND, column_of
from .terminal import plural

FIT_HEADINGS = {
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


def headline(answer: Equivalents) -> str:
    """The answer in one sentence."""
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


class ComparedRow(NamedTuple):
    """One line of a comparison. `flag` is empty, `differs`, `unverified` or `short`."""

    label: str
    original: str
    candidate: str
    flag: str
    ratio: float | None = None
    share: str = ""


def mounting_rows(candidate: Candidate) -> list[ComparedRow]:
    """The dimensions that decide the fit, and the length."""
    original, other = candidate.original, candidate.part
    flags = dict.fromkeys(candidate.unverified, "unverified")
    flags |= {difference.field: "differs" for difference in candidate.differences}
    rule = RULES[original.kind]
    return [
        ComparedRow(original.label(f), marked(original, f), marked(other, f), flags.get(f, ""))
        for f in dict.fromkeys((*rule.basis, *rule.details, *rule.envelope, "length_mm"))
        if f in other.values and (applies(original, f) or applies(other, f))
    ]


def rating_rows(candidate: Candidate) -> list[ComparedRow]:
    """The ratings that both kinds of part have."""
    short = {shortfall.rating for shortfall in candidate.shortfalls}
    offered = ratings(candidate.part)
    basis = " at 100 km" if "c100_n" in candidate.part.values else ""
    return [
        ComparedRow(
            rating.replace("_", " ") + (basis if "dynamic" in rating else ""),
            _rating(rating, needed),
            _rating(rating, offered[rating]),
            "short" if rating in short else "",
            candidate.ratios.get(rating),
            percent(candidate.ratios.get(rating)) if needed != 0 else "",
        )
        for rating, needed in ratings(candidate.original).items()
        if rating in offered
    ]


def _rating(rating: str, value: float | None) -> str:
    if value is None:
        return "in doubt"
    return format_value(value, "N·m" if rating.endswith("moment") else "N")
