"""Cells, facts and records: values that remember where they were printed."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ....schemas.column import Relation, Value
from ....schemas.errata import Erratum, ErratumCell

FactStatus = Literal["printed", "inherited", "derived", "corrected"]


class Cell(NamedTuple):
    """A cell of a raw table. `row` and `column` stay those of the print, wherever it is moved."""

    table: str
    row: int
    column: int
    printed: str
    text: str
    errata: tuple[tuple[Erratum, ErratumCell], ...] = ()
    inherited: bool = False
    shifted: bool = False
    lost: bool = False


class Doubt(NamedTuple):
    """Why a value is suspect or unreadable, and what said so."""

    status: Literal["suspect", "unreadable"]
    reason: str
    raised_by: str


class Fact(NamedTuple):
    """One value with its origin. A None value with no doubt means the part has no such feature."""

    value: Value
    status: FactStatus
    cell: Cell | None = None
    printed_unit: str | None = None
    conversion: str | None = None
    reason: str | None = None
    line: int | None = None
    page: int | None = None
    doubt: Doubt | None = None
    cleared_checks: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()


@dataclass(eq=False)
class Record:
    """One future row. `conflicts` are values that another table gave for a field already set."""

    relation: Relation
    facts: dict[str, Fact]
    origin: Cell | None
    conflicts: list[tuple[str, Fact]] = field(default_factory=list)

    def value(self, name: str) -> Value:
        """A value, suspect or not."""
        fact = self.facts.get(name)
        return fact.value if fact else None

    def trusted(self, name: str) -> Value:
        """A value that is not in doubt, or None."""
        fact = self.facts.get(name)
        return fact.value if fact and not fact.doubt else None

    def number(self, name: str) -> float | None:
        """A number that is not in doubt, or None."""
        value = self.trusted(name)
        return None if isinstance(value, str) else value

    @property
    def name(self) -> str:
        """The model of a part, or the key values of any other row."""
        values = (self.value(name) for name in self.relation.key if name != "vendor")
        return " ".join(
            f"{v:g}" if isinstance(v, float) else str(v) for v in values if v is not None
        )

    def add(self, name: str, fact: Fact) -> None:
        """Set a field. A printed value replaces an equal derived one; an unequal one conflicts."""
        present = self.facts.get(name)
        if present is None or (present.value == fact.value and present.status == "derived"):
            self.facts[name] = fact
        elif present.value != fact.value or fact.status == "corrected":
            if present.value == fact.value or present.status == "derived":
                self.facts[name], fact = fact, present
            if self.facts[name].value != fact.value:
                self.conflicts.append((name, fact))
