"""Replacements for a typed part: fit, strength and order codes together."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..calc.codes.mapping import with_order_code
from ..calc.codes.mounting import RAIL_OPTION, as_coded, as_replacement, best_drilling
from ..calc.codes.offer import Offer, explain, length_notes, refusals
from ..calc.codes.reading import OrderCode
from ..calc.part import Part, format_value
from ..calc.replacement.advice import edition_notes, set_note
from ..calc.replacement.equivalence import Candidate, compare, find_replacements
from ..calc.replacement.fit import FIT_ORDER, RAIL_HOLE_FIELDS, RULES
from ..calc.replacement.systems import blocks_replaced, rail_system
from ..calc.text.resolve import Mention, Name
from ..schemas.errors import InputError
from ..schemas.grammar import Role
from .results import Equivalents
from .snapshot import Snapshot

_OF_THE_RAIL: tuple[Role, ...] = (
    "length",
    "block_count",
    "rail_count",
    "rail_type",
    "joint",
    "cover",
    "rail_material",
    "end_distance",
    "far_end_distance",
)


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
        named = snapshot.part(name)
        part = as_coded(offer if named is offer.part else replace(offer, part=named), mention.code)
        return cls(snapshot, part, mention.code, mention.notes)

    def kinship(self, rail: Part) -> int:
        """For a rail: how many of its blocks have a drop-in on another rail."""
        blocks_on = self.snapshot.offers.blocks_on
        return blocks_replaced(blocks_on(self.part), blocks_on(rail)) if rail.kind == "rail" else 0

    def offer(self, part: Part) -> Offer:
        """What can be ordered with a part, however it is mounted here."""
        listed = self.snapshot.parts.get(part.kind, part.vendor, part.model)
        return self.snapshot.offers.offer(listed)

    def as_mounted(self, part: Part) -> Part:
        """A candidate on the kind of rail that the original has."""
        may_differ = RAIL_OPTION in self.part.values or part.kind == "roller_slider"
        if not may_differ or part.kind != self.part.kind:
            return part
        return as_replacement(replace(self.offer(part), part=part), self.part)

    def with_code(self, candidate: Candidate) -> Candidate:
        """The candidate with its order code."""
        if candidate.part.kind != self.part.kind:
            return candidate
        old, new = self.offer(self.part), self.offer(candidate.part)
        coded = with_order_code(candidate, self.code, old, new)
        if self.code.number("length") and not new.has_set_code and coded.order_code:
            coded = self._as_two_codes(coded)
        notes = (*self._other_rail_note(coded, new), *self._kinship_note(coded.part), *coded.notes)
        return coded if len(notes) == len(coded.notes) else replace(coded, notes=notes)

    def apart(self, part: Part) -> tuple[Candidate, Candidate] | None:
        """A set's replacement as a block and a rail with a code each, if the rail has one."""
        new_rail = self.offer(part).stock if part.kind == "guide_block" else None
        if new_rail is None or not self.offer(new_rail).has_set_code:
            return None
        block = replace(self, code=self.code.without(*_OF_THE_RAIL))
        roles = {*_OF_THE_RAIL, "accuracy"} - {"block_count", "rail_count"}
        code = OrderCode(tuple(read for read in self.code.pieces if read[0].role in roles))
        drilled = {f: value for f, value in self.part.values.items() if f.startswith("rail_")}
        old_rail = self.offer(self.part).stock
        rail = Original(self.snapshot, (old_rail or new_rail).with_values(**drilled), code, ())
        blocks = block.with_code(compare(self.part, part))
        if old_rail is None:  # its maker names no rails, so the class is read as the block's
            drilling = compare(rail.part, rail.as_mounted(new_rail))
            return blocks, with_order_code(
                drilling, code, self.offer(self.part), self.offer(new_rail)
            )
        return blocks, rail.compare(new_rail)

    def _as_two_codes(self, coded: Candidate) -> Candidate:
        """For a maker that sells blocks and rails only apart."""
        if (apart := self.apart(coded.part)) is None or not apart[1].order_code:
            return coded
        block, rail = apart
        count = self.code.number("block_count") or 1
        unmapped = tuple(dict.fromkeys(block.unmapped + rail.unmapped))
        notes = [note for note in coded.notes if not note.startswith("Not mapped")]
        return replace(
            coded,
            order_code=f"{count} × {block.order_code} + {rail.order_code}",
            unmapped=unmapped,
            notes=(*notes, *(f"Not mapped: {option}" for option in unmapped)),
        )

    def _kinship_note(self, rail: Part) -> Iterator[str]:
        own = len(self.snapshot.offers.blocks_on(self.part)) if rail.kind == "rail" else 0
        if own and rail_system(rail) != rail_system(self.part):
            yield f"It has drop-in blocks for {self.kinship(rail)} of the original's {own}."

    def _other_rail_note(self, candidate: Candidate, offer: Offer) -> Iterator[str]:
        """The verdict is on the standard rail, but the maker may drill one that fits."""
        differing = {difference.field for difference in candidate.differences}
        if not differing or not differing <= set(RAIL_HOLE_FIELDS):
            return
        drilled = compare(self.part, best_drilling(offer, self.part))
        if drilled.fit == "drop_in":
            code = with_order_code(drilled, self.code, self.offer(self.part), offer).order_code
            example = f": {code}" if code and self.code.number("length") else ""
            yield f"It drops in on its optional rail {drilled.part[RAIL_OPTION]}{example}."

    def compare(self, part: Part) -> Candidate:
        """Judge one part as its replacement."""
        return self.with_code(compare(self.part, self.as_mounted(part)))

    def pool(self, vendor: str | None, *, everything: bool = False) -> list[Part]:
        """The parts worth judging, each as it would be mounted."""
        pool = self.snapshot.parts.of_same_job(self.part, vendor, everything=everything)
        may_differ = RAIL_OPTION in self.part.values or self.part.kind == "roller_slider"
        return list(map(self.as_mounted, pool)) if may_differ else pool

    def equivalents(self, vendor: str | None, *, everything: bool) -> Equivalents:
        """The whole answer of `equiv`."""
        part, code = self.part, self.code
        if part.kind not in RULES:
            note = (
                "Only guides, screws and their supports are cross-referenced, and this is a "
                f"{format_value(part.kind)}."
            )
            return Equivalents(part, (), (note,))
        pool = self.pool(vendor, everything=everything)
        candidates = map(self.with_code, find_replacements(part, pool, everything=everything))
        ranked = tuple(
            sorted(candidates, key=lambda c: (FIT_ORDER.index(c.fit), -self.kinship(c.part)))
        )
        offer = replace(self.offer(part), part=part)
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
