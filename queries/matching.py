"""`match`: the parts that agree with some measurements."""

import re
from collections.abc import Mapping

from ..calc.part import Part, format_value
from ..calc.replacement.measuring import (
    MEASURABLE,
    as_candidate,
    best_next_measurement,
    matching_parts,
    misfit,
)
from ..calc.text.amounts import parse_amount
from ..calc.text.names import name_key
from ..schemas.column import Value
from ..schemas.errors import InputError
from ..schemas.relations import RELATION_OF_KIND, column_of
from .results import Matches
from .snapshot import Snapshot

MATCHED_KINDS = ("guide_block", "roller_slider", "ball_nut", "end_support")
DEFAULT_TOLERANCE_MM = 0.5
_NEAR_MISSES = 3
_RAIL_FIELDS = ("rail_width_mm", "rail_height_mm")  # which a slider has only through its rail


def match(
    snapshot: Snapshot,
    given: Mapping[str, object],
    tolerance: object,
    kind: str | None,
    vendor: str | None,
) -> Matches:
    """Every part within the tolerance of each measurement."""
    measured = {field: _read(field, value) for field, value in given.items() if value is not None}
    tolerance_mm = _length_mm("tolerance", tolerance, allow_zero=True)
    kinds = _kinds_with(measured, kind)
    pool = [
        _with_its_rail(snapshot, p) if p.kind == "roller_slider" else p
        for k in kinds
        for p in snapshot.parts.select(k, "WHERE vendor = coalesce(?, vendor)", (vendor,))
    ]
    # An unknown value rules nothing out, but most of what was measured must be known.
    pool = [
        p
        for p in pool
        if sum(p.values.get(field) is None for field in measured) <= len(measured) / 2
    ]
    parts = matching_parts(pool, measured, tolerance_mm)
    unknown = Part(
        parts[0].kind if parts else kinds[0], {"vendor": None, "model": None, **measured}
    )
    field = best_next_measurement(parts, measured, tolerance_mm)
    if not parts:
        notes = _near_misses(pool, measured, tolerance_mm)
    elif field:
        label = next(part.label(field) for part in parts if field in part.values)
        notes = [f"Measure the {label} next: it best tells these apart."]
    else:
        notes = (
            ["No further measurement tells these apart: read the markings."] if parts[1:] else []
        )
    candidates = tuple(as_candidate(unknown, part, measured) for part in parts)
    return Matches(measured, tolerance_mm, candidates, field, tuple(notes))


def _fields_of(kind: str) -> set[str]:
    return {*RELATION_OF_KIND[kind].by_name, *(_RAIL_FIELDS if kind == "roller_slider" else ())}


def _with_its_rail(snapshot: Snapshot, slider: Part) -> Part:
    rail = snapshot.offers.stock_of(slider)
    return slider.with_values(
        **{field: rail.trusted(field) if rail else None for field in _RAIL_FIELDS}
    )


def _kinds_with(measured: Mapping[str, Value], kind: str | None) -> list[str]:
    if not measured:
        raise InputError("Give at least one measurement, such as the height.")
    if kind not in (None, *MATCHED_KINDS):
        raise InputError(f"No kind {kind!r}. There are {', '.join(MATCHED_KINDS)}.")
    kinds = [
        each
        for each in MATCHED_KINDS
        if kind in (None, each) and measured.keys() <= _fields_of(each)
    ]
    if not kinds:
        raise InputError(
            f"No {format_value(kind or 'one kind of part')} has all of: {', '.join(measured)}."
        )
    return kinds


def _read(field: str, value: object) -> Value:
    if field not in MEASURABLE:
        raise InputError(f"{field!r} cannot be matched. These can: {', '.join(MEASURABLE)}.")
    if field.endswith("_mm"):
        return _length_mm(field.removesuffix("_mm").replace("_", " "), value)
    text = str(value).strip()
    if field.endswith("_bolt") and (bolt := re.fullmatch(r"M?(\d+(\.\d+)?)", text.upper())):
        return f"M{bolt[1]}"
    if field.endswith("_count") and re.fullmatch(r"[1-9]\d?", text):
        return int(text)
    if field == "mount_style" and name_key(text) in ("TAPPED", "THROUGH"):
        return name_key(text).lower()
    example = {"bolt": "M6", "count": "4", "style": "tapped or through"}[field.rpartition("_")[2]]
    raise InputError(f"{field.replace('_', ' ')}: write it as {example}, not {text!r}.")


def _length_mm(name: str, value: object, *, allow_zero: bool = False) -> float:
    try:
        length_mm = parse_amount(value, "mm", default_unit="mm")
    except ValueError as error:
        raise InputError(f"{name}: {error}.") from error
    if length_mm < 0 or (length_mm == 0 and not allow_zero):
        raise InputError(f"{name}: must be above zero, not {value}.")
    return length_mm


def _near_misses(pool: list[Part], measured: Mapping[str, Value], tolerance_mm: float) -> list[str]:
    gaps = [(part, misfit(part, measured, tolerance_mm)) for part in pool]
    gaps = [(part, gap) for part, gap in gaps if len(gap) == len(measured)]
    gaps.sort(
        key=lambda item: (
            sum(g > 1 for g in item[1].values()),
            sum(item[1].values()),
            item[0].model,
        )
    )
    notes = []
    for part, gap in gaps[:_NEAR_MISSES]:
        off = (
            f"{part.label(f)} {format_value(part[f] or 'none', column_of(part.kind, f).unit)}"
            for f in gap
            if gap[f] > 1
        )
        notes.append(
            f"Near, but outside the tolerance: {part.vendor} {part.model} has {', '.join(off)}."
        )
    return notes
