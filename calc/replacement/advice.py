"""What else matters in a swap, beyond fit and strength."""

import re
from collections.abc import Iterator

from ..life import PROFILE_ROLLER
from ..part import Part, format_value
from .fit import GUIDE_KINDS, RULES, SCREW_KINDS, FitResult
from .strength import (
    ENOUGH_RATIO,
    STRENGTH_WORDS,
    StrengthResult,
    compare_strength,
    takes_load_from_other_side,
)

_NOTICEABLE_MM = 0.05
_LIMITS = (
    ("max_temperature_c", "temperature", "°C"),
    ("max_speed_m_s", "speed", "m/s"),
    ("max_acceleration_m_s2", "acceleration", "m/s²"),
)


def set_note(original: Part, candidate: Part | None = None) -> str:
    """Whether the rail or shaft goes too. With no candidate, the rule for other makers."""
    if original.kind == "end_support":
        return "The journal's length and lock nut thread may differ: compare the shaft end."
    if original.kind == "rail":
        return "The blocks are replaced too: a block runs only on the rail made for it."
    if original.kind not in GUIDE_KINDS:
        return "The shaft is replaced too: a nut runs only on the shaft made for it."
    if candidate is not None and _share_a_rail(original, candidate):
        return "It is made for the same rail; replace a worn or matched rail too, as a set."
    runner = "block" if original.kind == "guide_block" else "slider"
    return f"The rail is replaced too: a {runner} runs only on the rail made for it."


def swap_notes(
    original: Part, candidate: Part, fit: FitResult, strength: StrengthResult
) -> tuple[str, ...]:
    """Everything a buyer should read before ordering the candidate."""
    notes = [set_note(original, candidate), *_doubts(original, candidate, fit, strength)]
    if original.kind == candidate.kind and fit.fit != "redesign":
        notes += _hole_notes(original, candidate, fit.mounted)
        notes += _dimension_notes(original, candidate)
    notes += _edition_doubts(original, candidate, strength)
    notes += _kind_notes(original, candidate)
    notes += _limit_notes(original, candidate)
    both = (str(part.values.get("note") or "") for part in (original, candidate))
    notes += _without_repeats(*both)
    return tuple(dict.fromkeys(notes))


def edition_notes(part: Part) -> Iterator[str]:
    """The main ratings, where another edition prints them otherwise."""
    dynamic = "c100_n" if part.values.get("rating_basis_km") == 100 else "c50_n"
    for edition, other in part.other_editions().items():
        figures = [
            f"{part.label(field)} {format_value(other[field], 'N')} "
            f"(here {format_value(part[field], 'N')})"
            for field in (dynamic, "c0_n", "ca_n", "c0a_n")
            if part.values.get(field) != other.values.get(field)
        ]
        if figures:
            yield f"For {part.model}, {edition} gives {' and '.join(figures)}."


def _edition_doubts(original: Part, candidate: Part, strength: StrengthResult) -> Iterator[str]:
    """The part on the machine, or on the shelf, may be that of another edition."""
    cases = [(original, name, old, candidate) for name, old in original.other_editions().items()]
    cases += [(candidate, name, original, new) for name, new in candidate.other_editions().items()]
    for part, edition, old, new in cases:
        other = compare_strength(old, new)
        if other.strength != strength.strength:
            worst = other.shortfalls[0] if other.shortfalls else None
            yield (
                f"With {part.model} rated as in {edition}, it is {STRENGTH_WORDS[other.strength]}"
                + (
                    f" ({format_value(worst.rating)} rating at {worst.ratio:.0%})."
                    if worst
                    else "."
                )
            )


def _hole_notes(original: Part, candidate: Part, mounted: Part) -> Iterator[str]:
    if original.kind != "guide_block":
        return
    holes, used = candidate.number("hole_count") or 0, mounted.number("hole_count") or 0
    if holes > used:
        yield f"{holes - used:g} of its {holes:g} holes stay empty."
    elif used > 4 and used == original["hole_count"] and not original["hole_middle_mm"]:
        yield "Only the drawings show where the middle holes lie: compare them."
    below = original["through_bolt"]
    if mounted["mount_style"] != candidate["mount_style"]:
        yield f"It is bolted from below, with {mounted['mount_bolt']} through its tapped holes."
    elif below and candidate["mount_style"] == "through" and candidate["mount_bolt"] == below:
        yield f"Its holes take the original's bolts only if those are {below}, from below."
    elif below and candidate["through_bolt"] != below:
        yield (
            f"The original can also be bolted from below with {below}. If yours is, the loaded "
            "catalog does not give that for this block."
        )


def _share_a_rail(original: Part, candidate: Part) -> bool:
    field = "rail_model" if original.kind == "guide_block" else "raceway"
    same = ("vendor", "size", field)
    return all(
        original.values.get(name) is not None and original[name] == candidate.values.get(name)
        for name in same
    )


def _doubts(
    original: Part, candidate: Part, fit: FitResult, strength: StrengthResult
) -> Iterator[str]:
    if fit.unverified:
        labels = ", ".join(original.label(field) for field in fit.unverified)
        yield f"Unknown or suspect, so check on the drawings: {labels}."
    for part in (original, candidate):
        rated = sorted(f for f in part.suspect if f.endswith(("_n", "_nm")) and f in part.values)
        if rated:
            yield f"{part.model} has suspect ratings: {', '.join(map(part.label, rated))}."
    different_guides = original.kind != candidate.kind and original.kind in GUIDE_KINDS
    if strength.not_compared and strength.ratios and not different_guides:
        names = ", ".join(rating.replace("_", " ") for rating in strength.not_compared)
        yield f"Ratings that could not be compared: {names}."


def _growth_mm(original: Part, candidate: Part, field: str) -> float:
    old, new = original.number(field), candidate.number(field)
    return 0 if old is None or new is None or abs(new - old) < _NOTICEABLE_MM else new - old


def _dimension_notes(original: Part, candidate: Part) -> Iterator[str]:
    def growth_mm(field: str) -> float:
        return round(_growth_mm(original, candidate, field), 2)

    def change(field: str) -> str:
        return f"{candidate[field]:g} mm against {original[field]:g}"

    if original.kind == "end_support":
        for field in ("length_mm", "width_mm", "height_mm", "flange_diameter_mm"):
            if growth_mm(field) > 0:
                yield f"Its {candidate.label(field)} is {change(field)}: check the room."
        if growth_mm("face_hole_spacing_mm"):
            yield f"The holes in its face are spaced {change('face_hole_spacing_mm')}."
    elif original.kind not in ("screw_assembly", "rail"):
        if growth_mm("length_mm") > 0:
            yield f"It is {growth_mm('length_mm'):g} mm longer, which costs that much stroke."
        elif None in (original.number("length_mm"), candidate.number("length_mm")):
            yield "A length is unknown, so the stroke may change."
    if original.kind == "guide_block" and growth_mm("width_mm") > 0:
        yield f"The block is wider ({change('width_mm')}): check the room beside it."
    if growth_mm("mount_depth_mm") < 0:
        yield f"The threads are shallower ({change('mount_depth_mm')}): check bolt length."
    if growth_mm("rail_height_mm"):
        yield f"The rail height is {change('rail_height_mm')}: check rail bolt length."
    if growth_mm("flange_thickness_mm"):
        yield f"The flange thickness is {change('flange_thickness_mm')}: check bolt length."
    if original.values.get("mounting") == candidate.values.get("mounting") == "flange":
        unstated = [
            original.label(field).removeprefix("flange ")
            for field in RULES["ball_nut"].where_stated
            if None in (original.trusted(field), candidate.trusted(field))
        ]
        if unstated:
            yield f"Compare on the drawings the flanges' {' and '.join(unstated)}."


def _screw_notes(original: Part, candidate: Part) -> Iterator[str]:
    def both(field: str) -> tuple[str, ...]:
        return tuple(format_value(part.values.get(field)) for part in (original, candidate))

    old, new = both("rating_standard")
    if old != new and None not in (part.values.get("ca_n") for part in (original, candidate)):
        stated = " against ".join(text.replace("unknown", "none stated") for text in (new, old))
        yield f"The rating standards differ ({stated}), so the ratios are approximate."
    for field in ("finish", "arrangement"):
        old, new = both(field)
        if "unknown" not in (old, new) and old not in new and new not in old:
            yield f"It is {new}, and the original {old}."
    if both("preload") == ("preloaded", "none"):
        yield "The original is preloaded, and this one has axial play."
    if both("preload") == ("preloaded", "optional"):
        yield "The original is preloaded: order this one so too."


def _kind_notes(original: Part, candidate: Part) -> Iterator[str]:
    kinds = {original.kind, candidate.kind}
    if kinds == set(GUIDE_KINDS):
        yield (
            "Roller guide against ball guide: dynamic ratings are compared at 100 km; "
            "moments, stiffness and accuracy cannot be compared."
        )
    if kinds == {"ball_nut", "screw_assembly"}:
        yield "One is a loose nut and one a finished screw: compare the nut and shaft ends."
    if kinds <= set(SCREW_KINDS):
        yield from _screw_notes(original, candidate)
    models = {part.values.get("life_model") for part in (original, candidate)}
    if kinds == {"guide_block"} and PROFILE_ROLLER in models and len(models) > 1:
        yield "One runs on rollers and one on balls: dynamic ratings are compared at 100 km."
    if original.values.get("material") == "stainless" != candidate.values.get("material"):
        yield "The original is stainless. The loaded catalog does not say that of this one."
    if kinds == {"roller_slider"}:
        if loses_float(original, candidate):
            old_mm, new_mm = (format_value(p["float_mm"]) for p in (original, candidate))
            yield f"The float falls from {old_mm} to {new_mm} mm, so the rails must be truer."
        if original["guidance"] != candidate["guidance"]:
            old, new = (format_value(part["guidance"]) for part in (original, candidate))
            yield f"It guides differently ({new} against {old}), even where it bolts on."
        if takes_load_from_other_side(original, candidate):
            yield "Its rollers are mirrored, so it is strong in the opposite radial direction."


def loses_float(original: Part, candidate: Part, kept_share: float = ENOUGH_RATIO) -> bool:
    """Whether a floating slider's replacement has less than a share of its travel."""
    old_mm, new_mm = original.number("float_mm"), candidate.number("float_mm")
    return bool(old_mm and new_mm and new_mm < kept_share * old_mm)


def _limit_notes(original: Part, candidate: Part) -> Iterator[str]:
    for field, name, unit in _LIMITS:
        old, new = original.number(field), candidate.number(field)
        if new is not None and (new < old if old else field == "max_temperature_c"):
            against = "" if old is None else f", against {old:g}"
            yield f"Its {name} limit is {new:g} {unit}{against}."


def _without_repeats(first: str, second: str) -> list[str]:
    """Two parts' notes, the second without the sentences that the first has too."""
    rest = [sentence for sentence in re.split(r"(?<=\.) ", second) if sentence not in first]
    return list(filter(None, (first, " ".join(rest))))
