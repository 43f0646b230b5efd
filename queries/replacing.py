"""Replacements for a typed part: fit, strength and order codes together."""

from dataclasses import dataclass

from ..calc.codes.mapping import with_order_code
from ..calc.codes.offer import explain, in_floating_rail, is_floating, length_notes, refusals
from ..calc.codes.reading import OrderCode
from ..calc.part import Part, format_value
from ..calc.replacement.advice import set_note
from ..calc.replacement.equivalence import Candidate, best_replacement, compare, find_replacements
from ..calc.replacement.fit import FIT_ORDER, RULES
from ..calc.text.resolve import Mention, Name
from ..schemas.errors import InputError
from .results import Equivalents
from .snapshot import Snapshot


@dataclass(frozen=True)
class Original:
    """The part to replace, as its code describes it."""

    snapshot: Snapshot
    part: Part
    code: OrderCode | None
    notes: tuple[str, ...]

    @classmethod
    def of(cls, snapshot: Snapshot, name: Name, mention: Mention) -> "Original":
        """Raises InputError for a code that its own maker does not offer."""
        part, code = snapshot.part(name), mention.code
        if code:
            offer = snapshot.offers.offer(snapshot.parts.get(name.kind, name.vendor, name.model))
            if problems := list(refusals(code, offer)):
                raise InputError(" ".join(problems))
            if is_floating(code):
                part = in_floating_rail(offer)
        return cls(snapshot, part, code, mention.notes)

    def _as_mounted(self, part: Part) -> Part:
        floats = self.code and is_floating(self.code) and part.kind == self.part.kind
        return in_floating_rail(self.snapshot.offers.offer(part)) if floats else part

    def with_code(self, candidate: Candidate) -> Candidate:
        """The candidate with its order code, if the original had one."""
        if self.code is None:
            return candidate
        old, new = (self.snapshot.offers.offer(part) for part in (self.part, candidate.part))
        return with_order_code(candidate, self.code, old, new)

    def compare(self, part: Part) -> Candidate:
        """Judge one part as its replacement."""
        return self.with_code(compare(self.part, self._as_mounted(part)))

    def _pool(self, vendor: str | None, *, everything: bool = False) -> list[Part]:
        pool = self.snapshot.parts.of_same_job(self.part, vendor, everything=everything)
        return list(map(self._as_mounted, pool))

    def best(self, vendor: str | None) -> Candidate | None:
        """The first replacement; the part itself if it already comes from the vendor asked for."""
        if self.part.kind not in RULES:
            return None
        if vendor == self.part.vendor:
            return compare(self.part, self.part)
        pool = self._pool(vendor)
        # A long list asks this of hundreds of parts, and most have a drop-in among a few alike.
        if (key := self.part["mounting_key"]) and not (self.code and is_floating(self.code)):
            alike = best_replacement(self.part, (p for p in pool if p["mounting_key"] == key))
            if alike and alike.fit == "drop_in":
                return alike
        return best_replacement(self.part, pool)

    def equivalents(self, vendor: str | None, *, everything: bool) -> Equivalents:
        """The whole answer of `equiv`."""
        part, code = self.part, self.code
        if part.kind not in RULES:
            note = (
                "Only guides and screws are cross-referenced, and this is a "
                f"{format_value(part.kind)}."
            )
            return Equivalents(part, (), (note,))
        pool = self._pool(vendor, everything=everything)
        candidates = map(self.with_code, find_replacements(part, pool, everything=everything))
        ranked = tuple(sorted(candidates, key=lambda candidate: FIT_ORDER.index(candidate.fit)))
        notes = [set_note(part), *self.notes, *([str(part["note"])] if part["note"] else [])]
        if code is None:
            return Equivalents(part, ranked, tuple(notes))
        offer = self.snapshot.offers.offer(part)
        if length_mm := code.number("length"):
            notes += length_notes(offer, length_mm)
        notes += [
            f"{t} is not defined in {part.vendor}'s text."
            for t in dict.fromkeys(code.texts("undefined"))
        ]
        return Equivalents(part, ranked, tuple(notes), explain(code, offer))
