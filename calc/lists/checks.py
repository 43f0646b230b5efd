"""Whether the parts of a list can be one machine."""

from collections.abc import Callable, Sequence
from functools import reduce
from operator import or_

from ..part import Part
from .entry import GIVE_COUNT, GIVE_LENGTH, GIVE_PART, KEEP, SKIP, Doubt, Entry, count_of, question

MOST_BLOCKS_ON_A_RAIL = 4
PartOf = Callable[[Entry], Part | None]

_TOO_SHORT = question(
    "too_short", "Is {length_mm} mm right? What runs on it takes {taken_mm:g} mm."
)
_UNEVEN = question(
    "uneven", "Are the counts right? {blocks} blocks do not divide evenly over {rails} rails."
)
_TOO_MANY = question(
    "too_many_blocks", "Are the counts right? That is {blocks} blocks for {rails} rails."
)
_RAIL_TWICE = question(
    "rail_twice", "Is this rail wanted? The blocks of row {row} come with their own."
)
_MISMATCH = question(
    "mismatch",
    "Which is meant? {block} does not run on this rail, and the list has no other for either.",
)


def check_guides(group: Sequence[Entry], part_of: PartOf) -> None:
    """The rails and blocks of one system."""
    sets = [entry for entry in group if entry.is_set]
    rails = [entry for entry in group if entry.sort == "rail"]
    loose = [entry for entry in group if entry.sort == "block" and not entry.is_set]
    for entry in sets:
        _check_length(entry, _length_mm(part_of(entry)) * (entry.blocks_each or 1))
    if not rails or any("confirmed" in entry.traits for entry in group):
        return
    fitted_rails, fitted = ([e for e in side if "extra" not in e.traits] for side in (rails, loose))
    bring_their_own = any("says_rail" not in entry.traits for entry in sets)
    if bring_their_own and not loose and all(entry.blocks_each in (None, 1) for entry in sets):
        for entry in fitted_rails:
            entry.doubt(Doubt(_RAIL_TWICE(row=sets[0].label), (KEEP, SKIP)))
    are_counted = all(entry.quantity and not entry.is_held for entry in (*fitted_rails, *fitted))
    each = _check_counts(fitted_rails, fitted) if are_counted and fitted_rails and fitted else 1
    shortest_mm = min(filter(None, (_length_mm(part_of(entry)) for entry in loose)), default=0)
    for entry in rails:
        _check_length(entry, shortest_mm * each)


def _check_counts(rails: Sequence[Entry], blocks: Sequence[Entry]) -> int:
    """Gives how many blocks each rail surely carries."""
    rail_count, block_count = count_of(rails), count_of(blocks)
    if _can_be_shared_out(block_count, [entry.quantity or 0 for entry in rails]):
        return block_count // rail_count if len(rails) == 1 else 1
    notice = _TOO_MANY if block_count > MOST_BLOCKS_ON_A_RAIL * rail_count else _UNEVEN
    blocks[0].doubt(Doubt(notice(blocks=block_count, rails=rail_count), (KEEP, GIVE_COUNT)))
    return 1


def _can_be_shared_out(blocks: int, rails: Sequence[int]) -> bool:
    """Whether each row's rails can all have one same number of blocks, with none left over.

    >>> [_can_be_shared_out(blocks, [2, 2]) for blocks in (3, 6, 7, 8, 34)]
    [False, True, False, True, False]
    """
    totals = 1  # bit n is set if the rows so far can take n blocks
    for count in rails:
        taken = (count * each for each in range(1, MOST_BLOCKS_ON_A_RAIL + 1))
        shifted = (totals << more for more in taken if more <= blocks)
        totals = reduce(or_, shifted, 0) & ((2 << blocks) - 1)
    return bool(totals >> blocks & 1)


def _length_mm(part: Part | None) -> float:
    return (part.number("length_mm") if part else None) or 0


def _check_length(entry: Entry, taken_mm: float) -> None:
    if entry.length_mm and entry.length_mm <= taken_mm:
        note = _TOO_SHORT(length_mm=entry.length_mm, taken_mm=taken_mm)
        entry.doubts += (Doubt(note, (GIVE_LENGTH, SKIP)),)


def check_screw(entry: Entry, nut: Part | None) -> None:
    """A screw is longer than its nut."""
    _check_length(entry, _length_mm(nut))


def check_pairing(groups: Sequence[Sequence[Entry]], part_of: PartOf) -> list[list[Entry]]:
    """Rails with no blocks and blocks of their width with no rails were likely meant as one.

    Gives each such rail that is asked about, with those blocks.
    """
    alone: dict[tuple[object, object], list[Entry]] = {}
    for group in groups:
        there = [entry for entry in group if entry.is_surely_there]
        part = part_of(there[0]) if there else None
        if part and len({entry.sort for entry in there}) == 1 and not any(e.is_set for e in there):
            alone.setdefault((there[0].sort, part.get("rail_width_mm")), there)
    paired = []
    for (sort, width_mm), (rail, *_) in alone.items():
        if sort == "rail" and (blocks := alone.get(("block", width_mm))):
            rail.doubt(Doubt(_MISMATCH(block=blocks[0].name), (GIVE_PART, KEEP)))
            paired += [[rail, *blocks]] if rail.asks_for("part") else []
    return paired
