"""What the Catalog's methods return."""

from dataclasses import dataclass

from ..calc.equivalence import Candidate
from ..calc.part import Part


@dataclass(frozen=True)
class Equivalents:
    """The replacements for one part, best first."""

    part: Part
    candidates: tuple[Candidate, ...]
    notes: tuple[str, ...]

    @property
    def drop_ins(self) -> tuple[Candidate, ...]:
        """The candidates that bolt on."""
        return tuple(candidate for candidate in self.candidates if candidate.fit == "drop_in")

    def to_dict(self) -> dict[str, object]:
        """The answer as JSON-ready data."""
        return {
            "part": self.part.to_dict(),
            "candidates": [candidate.to_dict() for candidate in self.candidates],
            "notes": list(self.notes),
        }
