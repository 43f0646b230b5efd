"""Fit and strength together: comparing two parts, and ranking replacements."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, partial

from ...schemas.errors import InputError
from ...schemas.relations import column_of
from ..part import Part, format_value
from ..sizing.outcome import Sized
from .advice import loses_float, swap_notes
from .fit import FIT_ORDER, RULES, Difference, Fit, compare_fit, does_same_job, kinds_of_job
from .strength import STRENGTH_ORDER, Shortfall, Strength, compare_strength

NEAREST_REDESIGNS = 5
_ENOUGH_FLOAT = 0.75
_FIT_WORDS = {
    "drop_in": "Drop-in",
    "unverified": "Fit unverified",
    "rework": "Needs rework",
    "redesign": "Needs a redesign",
}


@dataclass(frozen=True)
class Candidate:
    """One possible replacement. Ratios are candidate over original; None if not comparable."""

    original: Part
    part: Part
    fit: Fit
    strength: Strength
    ratios: dict[str, float]
    shortfalls: tuple[Shortfall, ...]
    differences: tuple[Difference, ...]
    unverified: tuple[str, ...]
    notes: tuple[str, ...]
    order_code: str | None = None
    unmapped: tuple[str, ...] = ()
    on_axis: Sized | None = None

    @property
    def vendor(self) -> str:
        """The candidate's maker."""
        return self.part.vendor

    @property
    def model(self) -> str:
        """The candidate's designation."""
        return self.part.model

    @property
    def dynamic_ratio(self) -> float | None:
        """Dynamic ratings, on one basis."""
        return self.ratios.get("dynamic")

    @property
    def static_ratio(self) -> float | None:
        """Radial static ratings, or axial ones for screws."""
        return self.ratios.get("static")

    @property
    def verdict(self) -> str:
        """Both answers in one line."""
        return f"{_FIT_WORDS[self.fit]}, {self.strength_verdict}"

    @property
    def strength_verdict(self) -> str:
        """The strength in words, naming the worst shortfall."""
        if self.part.kind == "rail":
            return "as strong as its blocks"
        worst = ""
        if self.shortfalls:
            rating, ratio = self.shortfalls[0].rating, self.shortfalls[0].ratio
            worst = f"{rating.replace('_', ' ')} rating at {ratio:.0%}"
        return {
            "meets": "at least as strong",
            "lower": f"weaker ({worst})",
            "unknown": "strength unknown" + (f" ({worst})" if worst else ""),
            "depends": "strength depends on the load" + (f" ({worst})" if worst else ""),
        }[self.strength]

    def describe(self, difference: Difference) -> str:
        """A difference in words, the candidate's value first."""
        label, unit = "kind", ""
        if difference.field != "kind":
            column = column_of(self.part.kind, difference.field)
            label, unit = column.label, column.unit
        new, old = (
            "none" if value is None else format_value(value, unit)
            for value in (difference.candidate, difference.original)
        )
        return f"{label} {new} against {old}"

    def to_dict(self) -> dict[str, object]:
        """The candidate as JSON-ready data."""
        return {
            "vendor": self.vendor,
            "model": self.model,
            "fit": self.fit,
            "strength": self.strength,
            "verdict": self.verdict,
            "dynamic_ratio": self.dynamic_ratio,
            "static_ratio": self.static_ratio,
            "ratios": self.ratios,
            "shortfalls": [dict(vars(shortfall)) for shortfall in self.shortfalls],
            "differences": [dict(vars(difference)) for difference in self.differences],
            "unverified": list(self.unverified),
            "notes": list(self.notes),
            "order_code": self.order_code,
            "unmapped": list(self.unmapped),
            "axis": self.on_axis and self.on_axis.to_dict(),
            "edition": self.part.values.get("edition"),
        }


def compare(original: Part, candidate: Part) -> Candidate:
    """Judge one part as a replacement for another."""
    if not does_same_job(original, candidate):
        old, new = (f"{p.model} ({format_value(p.kind)})" for p in (original, candidate))
        raise InputError(
            f"{new} cannot be compared with {old}: blocks and sliders replace each other, "
            "and so do ball nuts and screw assemblies. Rails and supports keep to their kind."
        )
    fit, strength = compare_fit(original, candidate), compare_strength(original, candidate)
    return Candidate(
        original,
        candidate,
        fit.fit,
        strength.strength,
        {rating: round(ratio, 4) for rating, ratio in strength.ratios.items()},
        strength.shortfalls,
        fit.differences,
        fit.unverified,
        swap_notes(original, candidate, fit, strength),
    )


def find_replacements(
    original: Part, pool: Iterable[Part], *, everything: bool = False
) -> list[Candidate]:
    """Replacements by fit, then strength, then closeness.

    Redesigns are listed only when no other maker has a drop-in, and then only the nearest.
    """
    by_fit = _by_fit(original, pool)
    if not everything:
        has_rival = any(part.vendor != original.vendor for part in by_fit["drop_in"])
        far = by_fit["redesign"]
        if by_fit["drop_in"]:
            far = [] if has_rival else [part for part in far if part.vendor != original.vendor]
        by_fit["redesign"] = _nearest_redesigns(original, far)
    chosen = [part for parts in by_fit.values() for part in parts]
    return [compare(original, part) for part in sorted(chosen, key=partial(rank, original))]


def best_replacement(original: Part, pool: Iterable[Part]) -> Candidate | None:
    """The first of `find_replacements`, without judging the parts that fit less well."""
    by_fit = _by_fit(original, pool)
    parts = next(filter(None, (by_fit[fit] for fit in FIT_ORDER)), [])
    if parts is by_fit["redesign"]:
        parts = _nearest_redesigns(original, parts)
    return compare(original, best_of(original, parts)) if parts else None


def best_of(original: Part, parts: Sequence[Part]) -> Part:
    """The first in rank."""
    return parts[0] if len(parts) == 1 else min(parts, key=partial(rank, original))


def _by_fit(original: Part, pool: Iterable[Part]) -> dict[Fit, list[Part]]:
    by_fit: dict[Fit, list[Part]] = {fit: [] for fit in FIT_ORDER}
    kinds = kinds_of_job(original.kind)
    for part in pool:
        itself = part.model == original.model and part.vendor == original.vendor
        if not itself and part.kind in kinds:
            by_fit[compare_fit(original, part).fit].append(part)
    return by_fit


def _nearest_redesigns(original: Part, parts: list[Part]) -> list[Part]:
    """The nearest of its own kind, of the other kind that does the job, and of other makers."""
    parts = sorted(
        parts,
        key=lambda part: (
            _change_of_screw(original, part),
            distance(original, part),
            part.vendor,
            part.model,
        ),
    )
    own_kind = [part for part in parts if part.kind == original.kind][:NEAREST_REDESIGNS]
    other_kind = [part for part in parts if part.kind != original.kind]
    nearest = own_kind + other_kind[: max(2, NEAREST_REDESIGNS - len(own_kind))]
    rivals = [part for part in parts if part.vendor != original.vendor][:2]
    return nearest + [part for part in rivals if not any(part is other for other in nearest)]


def rank(original: Part, candidate: Part) -> tuple[object, ...]:
    """Sorts the better replacement first."""
    fit = compare_fit(original, candidate)
    strength = compare_strength(original, candidate).strength
    is_stainless = [part.values.get("material") == "stainless" for part in (original, candidate)]
    return (
        FIT_ORDER.index(fit.fit),
        _change_of_screw(original, candidate),
        loses_float(original, candidate, _ENOUGH_FLOAT),
        STRENGTH_ORDER.index(strength),
        len(fit.differences) if fit.fit == "rework" else 0,
        is_stainless[0] != is_stainless[1],
        round(distance(original, candidate), 9),
        candidate.vendor,
        len(candidate.model),
        candidate.model,
    )


def _change_of_screw(original: Part, candidate: Part) -> tuple[float, ...]:
    """In a redesign the same lead comes first, and then the least change of diameter."""
    old, new = _logarithms(original), _logarithms(candidate)
    if "lead_mm" not in old:
        return 0, 0
    sizes = ("lead_mm", "diameter_mm")
    return tuple(round(abs(new[f] - old[f]), 9) if f in old and f in new else 0 for f in sizes)


def distance(original: Part, candidate: Part) -> float:
    """How unlike two parts are: basic sizes weigh most, then the other dimensions and ratings.

    A weaker rating counts three times as much as a stronger one.
    """
    old, new = _logarithms(original), _logarithms(candidate)
    had, has = original.values, candidate.values
    total = 0.0
    for name, weight in _weights(original.kind, candidate.kind):
        if name in old and name in new:
            total += weight * abs(new[name] - old[name])
        elif name in has and had.get(name) != has[name]:
            total += weight * 0.3
    rating = "ca_n" if "ca_n" in had else "c100_n"
    if rating not in old or rating not in new:
        return total + 1
    gain = new[rating] - old[rating]
    return total + (-1.5 * gain if gain < 0 else 0.5 * gain)


@cache
def _weights(kind: str, other_kind: str) -> tuple[tuple[str, float], ...]:
    weights = dict.fromkeys(RULES[kind].basis, 3.0)
    if kind == other_kind:
        weights |= dict.fromkeys((*RULES[kind].details, "length_mm", "rail_height_mm"), 0.5)
    else:
        weights.pop("size", None)
    return tuple(weights.items())


def _logarithms(part: Part) -> dict[str, float]:
    """Those of a part's figures that `distance` reads."""
    if "logarithms" not in part.memo:
        figures = ((name, part.number(name)) for name in _MEASURED)
        part.memo["logarithms"] = {name: math.log(x) for name, x in figures if x and x > 0}
    logarithms: dict[str, float] = part.memo["logarithms"]
    return logarithms


_MEASURED = {"ca_n", "c100_n", *(name for kind in RULES for name, _ in _weights(kind, kind))}
