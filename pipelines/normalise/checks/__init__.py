"""Plausibility checks. Each is a general rule; what it flags is suspect until errata settle it."""

from collections import defaultdict

from ..engine.derive import spread_doubts
from ..engine.record import Doubt, Record
from . import designation, geometry, ordering, proportions, siblings
from .flag import Flag

CHECKS = {
    "designation": designation.check,
    "geometry": geometry.check,
    "siblings": siblings.check,
    "ordering": ordering.check,
    "proportions": proportions.check,
}


def find_flags(records: list[Record]) -> list[tuple[str, Flag]]:
    """What each check objects to. Values already in doubt are left out of every comparison."""
    by_relation = defaultdict(list)
    for record in records:
        by_relation[record.relation.name].append(record)
    return [
        (name, flag)
        for relation, group in by_relation.items()
        for name, check in CHECKS.items()
        for flag in check(relation, group)
    ]


def run_checks(records: list[Record]) -> None:
    """Mark as suspect every flagged value that no erratum calls fine."""
    for name, flag in find_flags(records):
        if any(name in fact.cleared_checks for fact in flag.evidence()):
            continue
        for record, field in flag.printed_values():
            fact = record.facts[field]
            if not fact.doubt:
                record.facts[field] = fact._replace(doubt=Doubt("suspect", flag.reason, name))
    for record in records:
        spread_doubts(record)
