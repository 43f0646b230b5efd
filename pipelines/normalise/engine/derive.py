"""Values that follow from printed ones by rules that hold for every maker."""

import math
import re
from collections.abc import Callable
from typing import Any

from ....calc.bolts import bolt_for_hole
from ....calc.life import c50_over_c100
from ....calc.units import tidy
from ....schemas.column import Value
from .record import Fact, Record


def _turns(circuits: str) -> float | None:
    if not re.fullmatch(r"\d+(\.\d+)?(x\d+(\.\d+)?)?", circuits):
        return None
    return tidy(math.prod(map(float, circuits.split("x"))))


# Field, the field it follows from, the rule in words, and the rule. The first that applies wins.
_Rule = tuple[str, str, str, Callable[[Any], Value]]
_RULES: tuple[_Rule, ...] = (
    ("mount_style", "mount_hole_mm", "a plain hole is printed", lambda _: "through"),
    ("mount_style", "mount_bolt", "a thread is printed", lambda _: "tapped"),
    ("mount_bolt", "mount_hole_mm", "largest bolt that passes the hole", bolt_for_hole),
    ("mount_bolt", "bolt_hole_mm", "largest bolt that passes the hole", bolt_for_hole),
    ("rail_bolt", "rail_hole_mm", "largest bolt that passes the hole", bolt_for_hole),
    ("through_bolt", "through_hole_mm", "largest bolt that passes the hole", bolt_for_hole),
    ("rail_style", "rail_hole_mm", "a plain hole is printed", lambda _: "through"),
    ("rail_style", "rail_bolt", "no thread from below is stated", lambda _: "through"),
    ("loaded_turns", "circuits", "turns times rows", _turns),
)


def _rating_rules(record: Record) -> tuple[_Rule, ...]:
    factor = c50_over_c100(record.value("life_model"))
    return (
        ("c100_n", "c50_n", f"C50 / {factor} (ISO 14728-1)", lambda c50: round(c50 / factor, 2)),
        ("c50_n", "c100_n", f"{factor} × C100 (ISO 14728-1)", lambda c100: tidy(c100 * factor)),
    )


def derive_values(record: Record) -> None:
    """Add the fields that the record lacks and that follow from those it has."""
    for field, basis, words, formula in (*_rating_rules(record), *_RULES):
        given = record.value(basis)
        if field in record.relation.by_name and field not in record.facts and given is not None:
            _add(record, field, basis, words, formula(given))
    width_mm, rail_mm = record.value("width_mm"), record.value("rail_width_mm")
    if (
        isinstance(width_mm, float)
        and isinstance(rail_mm, float)
        and "side_offset_mm" not in record.facts
    ):
        rule = "half of block width less rail width"
        record.facts["side_offset_mm"] = Fact(
            tidy((width_mm - rail_mm) / 2),
            "derived",
            conversion=rule,
            inputs=("width_mm", "rail_width_mm"),
        )
    along = record.facts.get("hole_along_mm")
    if record.relation.kind == "guide_block" and along and "hole_count" not in record.facts:
        across = record.facts.get("hole_across_mm")
        if along.value is not None and across and across.value is None and not across.doubt:
            _add(record, "hole_count", "hole_along_mm", "holes are spaced only along", 2)
        elif along.value is not None:
            _add(record, "hole_count", "hole_along_mm", "holes are spaced along and across", 4)
        elif not along.doubt:
            _add(record, "hole_count", "hole_along_mm", "holes are spaced only across", 2)
    if record.value("flange_flats") == 0 and "flange_width_mm" not in record.facts:
        diameter_mm = record.value("flange_diameter_mm")
        _add(record, "flange_width_mm", "flange_diameter_mm", "the flange is round", diameter_mm)
    spread_doubts(record)


def _add(record: Record, field: str, basis: str, words: str, value: Value) -> None:
    if value is not None:
        source = record.facts[basis]
        record.facts[field] = Fact(
            value, "derived", source.cell, source.printed_unit, words, inputs=(basis,)
        )


def spread_doubts(record: Record) -> None:
    """What follows from a suspect value is suspect too."""
    for field, fact in record.facts.items():
        for basis in (
            fact.inputs if field != "rail_style" else ()
        ):  # a doubtful size is still a hole
            if (doubt := record.facts[basis].doubt) and not fact.doubt:
                record.facts[field] = fact._replace(doubt=doubt)
