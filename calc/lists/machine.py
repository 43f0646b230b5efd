"""From entries to a machine: those that belong together are joined, and checked as a whole."""

from collections import defaultdict
from collections.abc import Sequence

from ...schemas.notes import Note
from ..crossref.shelf import Shelf
from ..naming.mention import Mention, Name
from ..naming.naming import Naming
from ..part import Part
from ..replacement.systems import System, rail_system
from ..text.names import name_key
from .checks import check_guides, check_pairing, check_screw
from .clauses import are_one_part
from .entry import (
    ASK,
    GIVE_COUNT,
    GIVE_PART,
    SKIP,
    Doubt,
    Entry,
    Offer,
    count_of,
    question,
    remark,
)
from .mates import guides_with_mates, nuts_with_mates
from .screw_lines import join_screws, join_supports
from .unlisted import weigh_unlisted

_CHOICES_OFFERED = 6
_WHICH = question("which_part", "{why}Which is meant: {choices}?")
_NOT_LOADED = question(
    "unknown_part",
    "It reads like a guide, bushing or screw, but names no loaded part. "
    "Name it, or measure it for `motioncat match`.",
)
_HOW_MANY = question("how_many", "How many? The line gives no count.")
_NO_COUNTS = question("no_counts", "How many of each? No column could be told to be the count.")
_RAIL_OF_BLOCKS = remark(
    "rail_of_blocks", "It is read as the rail alone, for the blocks of row {row}."
)
_ONLY_RAIL = remark("rail_alone", "It is read as the rail alone.")
_ON_THE_RAILS = remark("on_the_rails", "They are ordered on the rails of row {row}.")
_WITH_OR_WITHOUT = question(
    "with_or_without", "Do these rails come with a block, beside those of row {row}?"
)
_NO_RAIL_NAME = question(
    "no_rail_name",
    "The loaded catalog names no rail of its own for {model}. How many blocks are on each?",
)
_ONE_BLOCK_OR_NONE = (
    Offer("with one each", {"blocks": "1"}),
    Offer("rails alone", {"blocks": "0"}),
)
_COUNT_OF_LINE = Doubt(_HOW_MANY(), (GIVE_COUNT,), "nothing")
_ONE_OF_EACH = Offer("one of each", {"counts": "one-each"})
_GIVE_COLUMN = Offer("name the column", {"count-column": ASK})
_COUNTS_OF_TABLE = Doubt(
    _NO_COUNTS(), (_ONE_OF_EACH, _GIVE_COLUMN, GIVE_COUNT), "nothing", of_table=True
)


class Joiner:
    """Completes the entries of one list. Afterwards, whatever is open has a doubt."""

    def __init__(self, shelf: Shelf, naming: Naming) -> None:
        self._shelf, self._naming = shelf, naming
        self._systems: dict[object, System | None] = {}

    def part_of(self, entry: Entry) -> Part | None:
        """The part of a matched entry."""
        name = entry.mention.name if entry.mention and entry.model else None
        return name and self._naming.part(name)

    def join(self, entries: Sequence[Entry], *, one_each: bool) -> list[list[Entry]]:
        """Gives the groups that are ordered together, or not at all."""
        weigh_unlisted([entry for entry in entries if not entry.is_left_out], self._system_of)
        live = [entry for entry in entries if not entry.is_left_out]
        for entry in live:
            if one_each and entry.quantity is None and not entry.doubts:
                entry.quantity = 1
        join_screws(live)
        join_supports(live)
        guides: dict[System | None, list[Entry]] = defaultdict(list)
        for entry in (entry for entry in live if entry.sort in ("block", "rail")):
            guides[self._system_of(entry)].append(entry)
        unplaced = guides.pop(None, [])
        groups = list(guides.values())
        for group in groups:
            self._join_guides([entry for entry in group if entry.is_surely_there])
        _ask_what_is_open([entry for entry in live if not entry.is_left_out])
        for group in groups:
            check_guides([entry for entry in group if entry.is_surely_there], self.part_of)
        paired = check_pairing(groups, self.part_of)
        for entry in (entry for entry in live if entry.sort == "screw" and entry.length_mm):
            check_screw(entry, self.part_of(entry))
        return [*groups, *paired, *guides_with_mates(groups, unplaced), *nuts_with_mates(live)]

    def _system_of(self, entry: Entry) -> System | None:
        """That of its rail. An open name has one if all its choices agree."""
        mention = entry.mention
        if mention is None or mention.status == "unknown":
            return None
        key = entry.model or mention.choices
        if key not in self._systems:
            named = (self._naming.resolve(choice).name for choice in mention.choices)
            names = [mention.name] if entry.model else list(named)
            systems = {self._rail_system(self._naming.part(name)) for name in names if name}
            self._systems[key] = systems.pop() if len(systems) == 1 else None
        return self._systems[key]

    def _rail_system(self, part: Part) -> System:
        rail = self._shelf.offers.offer(part).stock if part.get("rail_model") else None
        return rail_system(rail or part)

    def _join_guides(self, group: Sequence[Entry]) -> None:
        """A rail that is named after its block has none of its own, if those are listed apart."""
        loose = [e for e in group if e.sort == "block" and not e.is_set and "extra" not in e.traits]
        for entry in (entry for entry in group if "rail_only" in entry.traits):
            self._as_rail(entry, loose or [entry], _ONLY_RAIL())
        implied = (e for e in group if e.is_set and "blocks_implied" in e.traits)
        named = [e for e in implied if "confirmed" not in e.traits and _is_among(e, loose)]
        if not named:
            return
        rails = count_of([*named, *(entry for entry in group if entry.sort == "rail")])
        for entry in named:
            if "says_rail" in entry.traits and 0 < rails <= count_of(loose):
                self._as_rail(entry, loose, _RAIL_OF_BLOCKS(row=loose[0].label))
            else:
                entry.doubt(Doubt(_WITH_OR_WITHOUT(row=loose[0].label), _ONE_BLOCK_OR_NONE))

    def _as_rail(self, entry: Entry, blocks: Sequence[Entry], why: Note) -> None:
        block = next(filter(None, map(self.part_of, (entry, *blocks))), None)
        rail = block and self._shelf.offers.offer(block).stock
        if block is None or entry.mention is None:
            return
        if rail is None:
            self._as_sets(entry, block, [other for other in blocks if other is not entry])
            return
        name = Name(name_key(rail.model), rail.vendor, rail.model, rail.kind)
        entry.mention = Mention("matched", entry.mention.text, name, kind=rail.kind)
        entry.sort, entry.is_set, entry.blocks_each = "rail", False, None
        entry.notes += (why,)

    def _as_sets(self, entry: Entry, block: Part, loose: Sequence[Entry]) -> None:
        """Its maker lists no rail by itself, so the blocks are put on it."""
        each, rest = divmod(count_of(loose), entry.quantity or 1)
        are_certain = not any(other.is_left_out or other.doubts for other in loose)
        if entry.quantity and each and not rest and are_certain:
            entry.blocks_each = each
            for other in loose:
                other.cover(_ON_THE_RAILS(row=entry.label))
        else:
            offers = (Offer("give the number", {"blocks": ASK}), SKIP)
            entry.doubt(Doubt(_NO_RAIL_NAME(model=block.model), offers))


def _is_among(entry: Entry, others: Sequence[Entry]) -> bool:
    own = entry.mention
    return any(own and other.mention and are_one_part(own, other.mention) for other in others)


def _ask_what_is_open(entries: Sequence[Entry]) -> None:
    has_counts = len(entries) == 1 or any(e.quantity is not None or e.doubts for e in entries)
    for entry in entries:
        if not entry.model and not entry.asks_for("part"):
            entry.doubts = (which_part(entry), *entry.doubts)
        elif entry.model and entry.quantity is None and not entry.asks_for("count", "count-column"):
            entry.doubts += (_COUNT_OF_LINE if has_counts else _COUNTS_OF_TABLE,)


def which_part(entry: Entry) -> Doubt:
    """The question on an entry that names no one part."""
    mention = entry.mention
    choices = list(dict.fromkeys((mention and mention.choices) or entry.suggestions))
    shown = choices[:_CHOICES_OFFERED]
    field = f"settle.{mention.text}" if mention else "part"
    offers = (*(Offer(choice, {field: choice}) for choice in shown), GIVE_PART, SKIP)
    why = "".join(f"{note} " for note in (mention.notes if mention else ()))
    if mention and mention.status == "ambiguous":
        listing = ", ".join(shown if shown == choices else (*shown, "…"))
        return Doubt(_WHICH(why=why, choices=listing), offers)
    if mention and mention.unloaded:
        return Doubt(mention.notes[0], offers)
    return Doubt(_NOT_LOADED().after(why), offers)
