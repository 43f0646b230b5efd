"""Who can supply what. A rail and its blocks are replaced from one system, or not at all."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...calc.codes.mounting import RAIL_OPTION
from ...calc.codes.offer import length_refusal
from ...calc.codes.reading import OrderCode
from ...calc.part import Part
from ...calc.replacement.equivalence import best_of, distance
from ...calc.replacement.fit import RULES, compare_fit, kinds_of_job
from ...calc.replacement.strength import STRENGTH_ORDER, Strength, compare_strength
from ...calc.replacement.systems import System, keys_offered, rail_system
from ...schemas.errors import InputError
from ..replacing import Original
from ..snapshot import Snapshot
from .reading import Item


@dataclass(eq=False)
class Need:
    """One part with one code, however many lines ask for it."""

    original: Original
    with_rail: bool
    notes: tuple[str, ...] = ()
    lines: int = 0


class Supply(NamedTuple):
    """One system's drop-in for each need of a group, with its strength."""

    vendor: str
    parts: dict[Need, Part]
    strengths: dict[Need, Strength]
    lacking: float  # the shares by which the dynamic and static ratings fall short, summed


@dataclass(eq=False)
class Group:
    """Needs that go together, and each maker's best supply for all of them, best first."""

    vendor: str
    needs: list[Need] = field(default_factory=list)
    supplies: dict[str, Supply] = field(default_factory=dict)

    @property
    def kinds(self) -> set[str]:
        """The kinds of part in it."""
        return {need.original.part.kind for need in self.needs}


class Supplier:
    """Collects the needs of one list into groups."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._needs: dict[tuple[object, ...], Need] = {}
        self._by_key: dict[str, dict[str, list[Part]]] = {}
        self.groups: dict[System, Group] = {}

    def need_of(self, item: Item) -> Need | None:
        """The need of a matched item; None for a part that is not cross-referenced."""
        mention = item.mention
        if not (mention and mention.name and item.status == "matched" and item.kind in RULES):
            return None
        name, code = mention.name, mention.code
        if item.with_rail and mention.around.blocks and not code.number("block_count"):
            code = code.with_number("block_count", mention.around.blocks)
        key = (name.vendor, name.model, name.unverified, item.with_rail, code.key)
        if key not in self._needs:
            self._snapshot.parts.every(name.kind)
            try:
                need = Need(
                    Original.of(self._snapshot, name, replace(mention, code=code)), item.with_rail
                )
            except InputError as refusal:
                unread = OrderCode(unread=mention.text if code.grammar else f"{item.length_mm} mm")
                original = Original.of(self._snapshot, name, replace(mention, code=unread))
                need = Need(original, False, (f"{refusal} Its options were left out.",))
            self._needs[key] = need
            system = rail_system(need.original.part)
            self.groups.setdefault(system, Group(name.vendor)).needs.append(need)
        return self._needs[key]

    def find_supplies(self) -> None:
        """Fill in every group's supplies."""
        for group in self.groups.values():
            by_need = {need: self._by_system(need) for need in group.needs}
            systems = set.intersection(*(set(found) for found in by_need.values()))
            supplies = (
                supply_of(group, {n: by_need[n][s] for n in by_need})
                for s in sorted(systems, key=repr)
            )
            for supply in sorted(supplies, key=_merit):
                group.supplies.setdefault(supply.vendor, supply)

    def _by_system(self, need: Need) -> dict[System, list[Part]]:
        by_system = defaultdict(list)
        for part in self.drop_ins(need):
            by_system[rail_system(part)].append(part)
        return by_system

    def drop_ins(self, need: Need) -> Iterable[Part]:
        """Other makers' parts that bolt on, and can be had in the length."""
        original, part = need.original, need.original.part
        if RAIL_OPTION in part.values or part.kind == "roller_slider":
            pool = original.pool(None)
        else:
            pool = self._offering(part.kind).get(str(part["mounting_key"]), [])
        length_mm, count = original.code.number("length"), original.code.number("block_count")
        return (
            other
            for other in pool
            if other.vendor != part.vendor and not other.values.get("trade_pattern")
            if compare_fit(part, other).fit == "drop_in"
            if not (length_mm and length_refusal(original.offer(other), length_mm, count))
        )

    def _offering(self, kind: str) -> dict[str, list[Part]]:
        if kind not in self._by_key:
            self._by_key[kind] = defaultdict(list)
            for job_kind in kinds_of_job(kind):
                self._snapshot.parts.every(job_kind)
            for part in self._snapshot.parts.every(kind):
                for key in keys_offered(part):
                    self._by_key[kind][key].append(part)
        return self._by_key[kind]


def supply_of(group: Group, options: dict[Need, list[Part]]) -> Supply:
    """The best of each need's options. Of rails, the one that the blocks name."""
    parts: dict[Need, Part] = {}
    for need in sorted(group.needs, key=lambda need: need.original.part.kind == "rail"):
        named = {part.values.get("rail_model") for part in parts.values()}
        choices = [part for part in options[need] if part.model in named] or options[need]
        parts[need] = best_of(need.original.part, choices)
    judged = {need: compare_strength(need.original.part, part) for need, part in parts.items()}
    strengths = {need: each.strength for need, each in judged.items()}
    ratios = (
        each.ratios.get(name, 1) for each in judged.values() for name in ("dynamic", "static")
    )
    lacking = sum(max(1 - ratio, 0) for ratio in ratios)
    # A rail is as strong as the weakest of its blocks.
    of_blocks = [strengths[need] for need, part in parts.items() if part.kind != "rail"]
    for need, part in parts.items():
        if part.kind == "rail" and of_blocks:
            strengths[need] = max(of_blocks, key=STRENGTH_ORDER.index)
    return Supply(next(iter(parts.values())).vendor, parts, strengths, lacking)


def _merit(supply: Supply) -> tuple[float, ...]:
    pairs = supply.parts.items()
    return (
        max(map(STRENGTH_ORDER.index, supply.strengths.values())),
        supply.lacking,
        -sum(need.original.kinship(part) for need, part in pairs),
        sum(distance(need.original.part, part) for need, part in pairs),
    )
