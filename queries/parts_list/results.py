"""The verdicts on a parts list."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from ...calc.replacement.equivalence import Candidate
from ...schemas.sheet import Sheet
from .layout import Layout

LineStatus = Literal["matched", "ambiguous", "unknown", "ignored"]
LINE_STATUSES: tuple[LineStatus, ...] = ("matched", "ambiguous", "unknown", "ignored")


@dataclass(frozen=True)
class BomLine:
    """One part named on one row, or a row that names none. `named` is the words that named it."""

    sheet: str | None
    row: int
    text: str
    status: LineStatus
    named: str | None = None
    vendor: str | None = None
    model: str | None = None
    choices: tuple[str, ...] = ()
    best: Candidate | None = None
    notes: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, object]:
        """The line as JSON-ready data."""
        best = self.best and self.best.to_dict()
        return vars(self) | {"choices": list(self.choices), "best": best, "notes": list(self.notes)}


@dataclass(frozen=True)
class Bom:
    """The verdicts, with the sheets as they were read and the layout of those that were checked."""

    lines: tuple[BomLine, ...]
    notes: tuple[str, ...]
    sheets: tuple[Sheet, ...] = field(repr=False)
    layouts: Mapping[str | None, Layout] = field(repr=False)

    @property
    def counts(self) -> dict[str, int]:
        """How many lines have each status."""
        counts = Counter(line.status for line in self.lines)
        return {status: counts[status] for status in LINE_STATUSES}

    def to_dict(self) -> dict[str, object]:
        """The answer as JSON-ready data."""
        rows = [line.to_dict() for line in self.lines]
        return {"rows": rows, "counts": self.counts, "notes": list(self.notes)}
