"""From the groups' supplies to one choice for each, and from there to the lines of an order."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...calc.codes.mapping import NO_LENGTH
from ...calc.codes.offer import Offer
from ...calc.codes.reading import OrderCode
from ...calc.part import Part
from ...calc.replacement.equivalence import Candidate, best_replacement, compare
from ...calc.replacement.fit import FIT_ORDER, GUIDE_KINDS
from ...calc.replacement.strength import STRENGTH_ORDER, Strength
from ...calc.replacement.systems import rail_system
from ...schemas.grammar import Role
from .results import Coverage, OrderLine
from .supply import Group, Need, Supplier, Supply, supply_of

_KIND_ORDER = (*GUIDE_KINDS, "rail", "ball_nut", "screw_assembly", "end_support")
# The notes of a candidate that belong on an order.
_FOR_THE_SUPPLIER = re.compile(
    r"^Not given, so|end distances of|to a drawing|joined pieces|^By an estimate|^It is looser"
)


class Purchase(NamedTuple):
    """What one unit of a need puts on the order: so many of one replacement."""

    candidate: Candidate
    strength: Strength
    each: int
    length_mm: int | None
    lacks_length: bool = False


class Choice(NamedTuple):
    """What a need's lines show as `best`, and what is ordered for them; nothing if it is held."""

    best: Candidate | None
    purchases: tuple[Purchase, ...]
    notes: tuple[str, ...] = ()


def coverage(groups: Iterable[Group]) -> list[Coverage]:
    """Every maker that can replace a line, or made one; the one that replaces most comes first."""
    covered: Counter[str] = Counter()
    as_strong: Counter[str] = Counter()
    own: Counter[str] = Counter()
    shortfall: Counter[str] = Counter()
    lacking: dict[str, float] = defaultdict(float)
    for group in groups:
        own[group.vendor] += sum(need.lines for need in group.needs)
        for vendor, supply in group.supplies.items():
            lacking[vendor] += supply.lacking
            for need, strength in supply.strengths.items():
                covered[vendor] += need.lines
                as_strong[vendor] += need.lines * (strength == "meets")
                shortfall[vendor] += need.lines * STRENGTH_ORDER.index(strength)
    vendors = sorted(
        covered + own, key=lambda v: (-covered[v], -as_strong[v], shortfall[v], lacking[v], v)
    )
    return [Coverage(v, covered[v], as_strong[v], own[v], own.total()) for v in vendors]


def choose(
    group: Group,
    supplier: Supplier,
    to: str | None,
    makers: Sequence[Coverage],
    asked: Mapping[Need, Part],
) -> dict[Need, Choice]:
    """The supply that was asked for, else that of `to`, else that of the best maker who has one."""
    wanted = next((asked[need] for need in group.needs if need in asked), None)
    if wanted and wanted.vendor != group.vendor:
        supply = _around(group, supplier, asked, wanted)
    elif wanted or to == group.vendor:
        return _as_listed(group, asked, f"Already a {group.vendor} part.")
    elif to:
        supply = group.supplies.get(to)
    else:
        first = makers[0].vendor
        supply = group.supplies.get(first) or next(iter(group.supplies.values()), None)
    if supply:
        return {
            need: purchases_of(need, part, supply.strengths[need])
            for need, part in supply.parts.items()
        }
    vendor = wanted.vendor if wanted else to
    nearest = _nearest(group, vendor)
    if vendor:
        return {need: Choice(nearest[need], ()) for need in group.needs}
    together = " for it and all that goes with it" if len(group.needs) > 1 else ""
    listed = _as_listed(
        group, {}, f"No other maker has a drop-in{together}, so it is ordered as listed."
    )
    return {need: choice._replace(best=nearest[need]) for need, choice in listed.items()}


def _around(
    group: Group, supplier: Supplier, asked: Mapping[Need, Part], wanted: Part
) -> Supply | None:
    """The rest of a group, from the system of a part that was asked for."""
    options = {}
    for need in group.needs:
        parts = (
            [need.original.as_mounted(asked[need])] if need in asked else supplier.drop_ins(need)
        )
        options[need] = [part for part in parts if rail_system(part) == rail_system(wanted)]
    return supply_of(group, options) if all(options.values()) else None


def _as_listed(group: Group, asked: Mapping[Need, Part], note: str) -> dict[Need, Choice]:
    choices = {}
    for need in group.needs:
        part = need.original.as_mounted(asked[need]) if need in asked else need.original.part
        is_same = part.model == need.original.part.model
        choices[need] = purchases_of(need, part, "meets" if is_same else None)._replace(
            notes=(note,)
        )
    return choices


def _nearest(group: Group, vendor: str | None) -> dict[Need, Candidate | None]:
    """The best that is no drop-in. The rest of a group keeps to the system of its first part."""
    nearest: dict[Need, Candidate | None] = {}
    system = None
    for need in sorted(group.needs, key=lambda need: need.original.part.kind == "rail"):
        original = need.original
        pool = original.pool(vendor)
        pool = [part for part in pool if part.vendor != group.vendor] or pool
        if system:
            pool = [part for part in pool if rail_system(part) == system]
        best = best_replacement(original.part, pool)
        system = system or (best and rail_system(best.part))
        nearest[need] = best and original.with_code(best)
    return nearest


def purchases_of(need: Need, part: Part, strength: Strength | None) -> Choice:
    """What is bought when a part meets a need."""
    original = need.original
    best = original.with_code(compare(original.part, part))
    strength = strength or best.strength
    length_mm, code = original.code.number("length"), original.code
    if part.kind not in GUIDE_KINDS or not need.with_rail:
        lacks_length = part.kind == "rail" and not length_mm
        return Choice(best, (Purchase(best, strength, 1, length_mm, lacks_length),))
    apart = original.apart(part)
    offer = original.offer(part)
    as_set = code.is_of_a_set or (part.model == original.part.model and _needs_a_set(offer, code))
    if apart is None or (as_set and offer.has_set_code):
        return Choice(best, (Purchase(best, strength, 1, length_mm, not length_mm),))
    blocks, rail = Purchase(apart[0], strength, code.number("block_count") or 1, None), apart[1]
    notes = () if code.number("block_count") else ("It is read as a rail with one block.",)
    return Choice(best, (blocks, Purchase(rail, strength, 1, length_mm, not length_mm)), notes)


def _needs_a_set(offer: Offer, code: OrderCode) -> bool:
    """Whether a class that is asked for comes only in matched sets."""
    alone, as_set = (offer.ordered(with_length=with_length) for with_length in (False, True))
    roles: tuple[Role, ...] = ("accuracy", "preload")
    return any(
        alone.spelling(role, name) is None and as_set.spelling(role, name) is not None
        for role in roles
        if (name := code.class_of(role))
    )


def order_lines(wanted: Iterable[tuple[Purchase, int, int | None]]) -> list[OrderLine]:
    """Purchases, each with its row and quantity, summed by part, code and length."""
    alike = defaultdict(list)
    for purchase, row, quantity in wanted:
        candidate = purchase.candidate
        if quantity != 0:
            key = (candidate.vendor, candidate.model, candidate.order_code, purchase.length_mm)
            alike[key].append((purchase, row, quantity))
    lines = [_summed(entries) for entries in alike.values()]
    return sorted(lines, key=lambda line: (line.vendor, _KIND_ORDER.index(line.kind), line.rows[0]))


def _summed(entries: list[tuple[Purchase, int, int | None]]) -> OrderLine:
    purchases = list({id(purchase): purchase for purchase, _, _ in entries}.values())
    worst = max(
        purchases,
        key=lambda p: (FIT_ORDER.index(p.candidate.fit), STRENGTH_ORDER.index(p.strength)),
    )
    candidate = worst.candidate
    known = [purchase.each * quantity for purchase, _, quantity in entries if quantity]
    lacking = list(dict.fromkeys(text for purchase in purchases for text in _lacking(purchase)))
    if len(known) < len(entries):
        lacking.append("A quantity is missing" + (", and is not in this sum." if known else "."))
    is_own = all(
        p.candidate.original.model == candidate.model
        and p.candidate.original.vendor == candidate.vendor
        for p in purchases
    )
    return OrderLine(
        candidate.vendor,
        candidate.model,
        candidate.part.kind,
        candidate.order_code,
        not lacking,
        sum(known) if known else None,
        worst.length_mm,
        tuple(dict.fromkeys(row for _, row, _ in entries)),
        candidate.fit,
        worst.strength,
        tuple(
            dict.fromkeys(
                f"{p.candidate.original.vendor} {p.candidate.original.model}" for p in purchases
            )
        ),
        "As listed" if is_own else candidate.verdict,
        (*lacking, *(note for note in candidate.notes if _FOR_THE_SUPPLIER.search(note))),
    )


def _lacking(purchase: Purchase) -> Iterator[str]:
    candidate = purchase.candidate
    if purchase.lacks_length:
        yield "The length is missing."
    unmapped = (
        text for text in candidate.unmapped if text != NO_LENGTH or not purchase.lacks_length
    )
    yield from (f"Not mapped: {option}" for option in unmapped)
    yield from (note for note in candidate.notes if note.startswith("No order code"))
