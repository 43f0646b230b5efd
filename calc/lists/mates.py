"""What a line without a settled name may yet turn out to run with, and so must wait for it."""

from collections.abc import Iterator, Sequence

from .entry import Entry, count_of


def guides_with_mates(
    groups: Sequence[Sequence[Entry]], unplaced: Sequence[Entry]
) -> Iterator[list[Entry]]:
    """Each group with the open block or rail that may be its own. The `unplaced` have no system.

    An open block and an open rail are taken to be each other's, unless a group lacks that half.
    """
    open_blocks, open_rails = _loose_blocks(unplaced), _rails(unplaced)
    for group in groups:
        blocks, rails = _loose_blocks(group), _rails(group)
        has_sets = any(entry.is_set and entry.is_surely_there for entry in group)
        lacks_blocks, lacks_rails = not (blocks or has_sets), not (rails or has_sets)
        if open_blocks and rails and (lacks_blocks or not open_rails):
            yield [open_blocks[0], *group]
        has_blocks_to_spare = not open_blocks and count_of(blocks) > count_of(rails)
        if open_rails and blocks and (lacks_rails or has_blocks_to_spare):
            yield [open_rails[0], *group]


def _loose_blocks(entries: Sequence[Entry]) -> list[Entry]:
    return [e for e in entries if e.sort == "block" and not e.is_set and e.is_surely_there]


def _rails(entries: Sequence[Entry]) -> list[Entry]:
    return [entry for entry in entries if entry.sort == "rail" and entry.is_surely_there]


def nuts_with_mates(entries: Sequence[Entry]) -> Iterator[list[Entry]]:
    """The nuts that have no screw, with the open screw that may be theirs."""
    there = [entry for entry in entries if entry.sort == "screw" and entry.is_surely_there]
    screws = [entry for entry in there if entry.length_mm]
    if open_screw := next((screw for screw in screws if not screw.model), None):
        on_screws = {screw.model for screw in screws}
        yield [open_screw, *(nut for nut in there if nut.model and nut.model not in on_screws)]
