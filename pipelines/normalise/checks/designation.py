"""A value must agree with the designation, and with any other table that prints it."""

import math
from collections.abc import Iterator

from ..engine.record import Record
from .flag import Flag, label, shown

_ROUNDING = 0.01


def check(relation: str, records: list[Record]) -> Iterator[Flag]:
    """Report the conflicts that came up while the tables were joined."""
    for record in records:
        for field, other in record.conflicts:
            own = record.facts[field]
            if own.doubt or other.doubt or _only_rounded(own.value, other.value):
                continue
            rival = f"Table {other.cell.table}" if other.cell else "The recipe"
            if other.status == "derived":
                rival = "The designation"
            yield Flag(
                ((record, field),),
                f"{rival} gives the {label(record, field)} as {shown(record, field, other.value)}, "
                f"not {shown(record, field)}.",
                (other,),
            )


def _only_rounded(own: object, other: object) -> bool:
    if isinstance(own, float) and isinstance(other, float):
        return math.isclose(own, other, rel_tol=_ROUNDING)
    return False
