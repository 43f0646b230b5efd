"""What a check reports, and helpers that the checks share."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ....calc.part import format_value
from ....schemas.column import Value
from ..engine.record import Fact, Record

Suspects = tuple[tuple[Record, str], ...]
BLOCK_RATINGS = ("c50_n", "c0_n", "m_roll_nm", "m_pitch_nm", "m_yaw_nm")
# Groups records by the table that lists them. Makers give each shape of a series its own.
TABLE = "<table>"
# Groups the sizes of one shape: by length class, or else by the letters of the model.
SHAPE = "<shape>"


@dataclass(frozen=True)
class Flag:
    """Values of which at least one looks wrong. `witnesses` are those they were held against."""

    suspects: Suspects
    reason: str
    witnesses: tuple[Fact, ...] = ()

    def printed_values(self) -> Iterator[tuple[Record, str]]:
        """The suspects, with each derived value traced back to the printed one."""
        for record, field in self.suspects:
            for name in record.facts[field].inputs or (field,):
                yield record, name

    def evidence(self) -> list[Fact]:
        """Every fact that an erratum could be attached to."""
        return [*(record.facts[field] for record, field in self.printed_values()), *self.witnesses]


def flag_fields(record: Record, fields: Iterable[str], reason: str) -> Flag:
    """A flag on some fields of one record."""
    return Flag(tuple((record, field) for field in fields if field in record.facts), reason)


def groups(records: Iterable[Record], fields: tuple[str, ...]) -> Iterable[list[Record]]:
    """Records that agree in `fields`. A field ending in `?` may be empty; others must be known."""
    grouped: dict[tuple[Value, ...], list[Record]] = defaultdict(list)
    names = [field.removesuffix("?") for field in fields]
    required = [index for index, field in enumerate(fields) if not field.endswith("?")]
    for record in records:
        key = tuple(_key_value(record, name) for name in names)
        if all(key[index] is not None for index in required):
            grouped[key].append(record)
    return (group for group in grouped.values() if len(group) > 1)


def _key_value(record: Record, name: str) -> Value:
    if name == TABLE:
        return record.origin.table if record.origin else None
    if name == SHAPE:
        return record.trusted("length_class") or re.sub(r"\d", "", record.name)
    return record.trusted(name)


def label(record: Record, field: str) -> str:
    """What people call a field."""
    column = record.relation.by_name.get(field)
    return column.label if column else field


def shown(record: Record, field: str, value: Value = None) -> str:
    """A field's value, or another in its place, with the unit."""
    column = record.relation.by_name.get(field)
    value = record.value(field) if value is None else value
    return "none" if value is None else format_value(value, column.unit if column else "")
