"""Replacements for a typed part: fit, strength and order codes together."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..calc.codes.mapping import with_order_code
from ..calc.codes.mounting import RAIL_OPTION, as_coded, as_replacement, best_drilling
from ..calc.codes.offer import Offer, explain, length_notes, refusals
from ..calc.codes.reading import OrderCode
from ..calc.part import Part, format_value
from ..calc.replacement.advice import edition_notes, set_note
from ..calc.replacement.equivalence import Candidate, best_replacement, compare, find_replacements
from ..calc.replacement.fit import FIT_ORDER, RAIL_HOLE_FIELDS, RULES
from ..calc.text.resolve import Mention, Name
from ..schemas.errors import InputError
from .results import Equivalents
from .snapshot import Snapshot


@dataclass(frozen=True)
class Original:
    """The part to replace, as its code describes it."""

    snapshot: Snapshot
    part: Part
    code: OrderCode
    notes: tuple[str, ...]

    @classmethod
    def of(cls, snapshot: Snapshot, name: Name, mention: Mention) -> "Original":
        """Raises InputError for a code that the catalog does not list."""
        offer = snapshot.offers.offer(snapshot.parts.get(name.kind, name.vendor, name.model))
        if problems := list(refusals(mention.code, offer)):
            raise InputError(" ".join(problems))
        part = as_coded(replace(offer, part=snapshot.part(name)), mention.code)
        return cls(snapshot, part, mention.code, mention.notes)

    def _offer(self, part: Part) -> Offer:
        listed = self.snapshot.parts.get(part.kind, part.vendor, part.model)
        return self.snapshot.offers.offer(listed)

    def _as_mounted(self, part: Part) -> Part:
        may_differ = RAIL_OPTION in self.part.values or part.kind == "roller_slider"
        if not may_differ or part.kind != self.part.kind:
            return part
        return as_replacement(replace(self._offer(part), part=part), self.part)

    def with_code(self, candidate: Candidate) -> Candidate:
        """The candidate with its order code."""
        if candidate.part.kind != self.part.kind:
            return candidate
        old, new = self._offer(self.part), self._offer(candidate.part)
        coded = with_order_code(candidate, self.code, old, new)
        return replace(coded, notes=(*self._other_rail_note(coded, new), *coded.notes))

    def _other_rail_note(self, candidate: Candidate, offer: Offer) -> Iterator[str]:
        """The verdict is on the standard rail, but the maker may drill one that fits."""
        differing = {difference.field for difference in candidate.differences}
        if not differing or not differing <= set(RAIL_HOLE_FIELDS):
            return
        drilled = compare(self.part, best_drilling(offer, self.part))
        if drilled.fit == "drop_in":
            code = with_order_code(drilled, self.code, self._offer(self.part), offer).order_code
            example = f": {code}" if code and self.code.number("length") else ""
            yield f"It drops in on its optional rail {drilled.part[RAIL_OPTION]}{example}."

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
        return best_replacement(self.part, self._pool(vendor))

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
        offer = replace(self._offer(part), part=part)
        notes = [*self.notes, set_note(part), *edition_notes(part)]
        notes += [str(part[field]) for field in ("name_note", "note") if part[field]]
        if length_mm := code.number("length"):
            notes += length_notes(offer, length_mm, ends=not code.texts("end_distance"))
        notes += [
            f"{text} is not defined in {part.vendor}'s text."
            for text in dict.fromkeys(code.texts("undefined"))
        ]
        pieces = explain(code, offer) if code.has_options or code.unread else ()
        return Equivalents(part, ranked, tuple(notes), pieces)
