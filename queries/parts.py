"""Parts from the database, as the objects that calc works on."""

import math
from functools import cached_property
from operator import itemgetter

from ..calc.part import Part
from ..calc.replacement.fit import RULES, kinds_of_job
from ..schemas.column import Value
from ..schemas.relations import RELATION_OF_KIND
from .database import Database, Parameters, Row

# Of the parts that could only be redesigns, about so many of the nearest in size are looked at,
# and as many again of other makers.
_NEAREST_POOL = 25
_SAME_SIZE = 0.02
_WEIGHTS = {"lead_mm": 20}  # a screw of the same lead is the nearest, whatever its diameter
_Size = tuple[Value, ...]


class PartStore:
    """Reads parts, and remembers those it has read."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._known: dict[tuple[str, str], Part] = {}
        self._every: dict[str, list[Part]] = {}
        self._sizes: dict[str, list[tuple[str, _Size, list[str]]]] = {}
        self._pools: dict[tuple[object, ...], list[Part]] = {}

    @cached_property
    def _editions(self) -> dict[str, str | None]:
        rows = self._database.rows("SELECT catalog, edition FROM catalogs")
        return {row["catalog"]: row["edition"] for row in rows}

    def select(self, kind: str, clause: str = "", parameters: Parameters = ()) -> list[Part]:
        """The parts of one kind that an SQL clause picks."""
        query = f"SELECT * FROM {RELATION_OF_KIND[kind].name} {clause}"
        return [self._remember(kind, row) for row in self._database.rows(query, parameters)]

    def _remember(self, kind: str, row: Row) -> Part:
        key = (row["vendor"], row["model"])
        if key not in self._known:
            row["edition"] = self._editions[row["catalog"]]
            self._known[key] = Part.from_row(kind, row)
        return self._known[key]

    def every(self, kind: str) -> list[Part]:
        """All parts of one kind. Worth its time before hundreds of lookups."""
        if kind not in self._every:
            self._every[kind] = self.select(kind)
        return self._every[kind]

    def get(self, kind: str, vendor: str, model: str) -> Part:
        """One part that is known to exist."""
        if (vendor, model) not in self._known:
            self.select(kind, "WHERE vendor = ? AND model = ?", (vendor, model))
        return self._known[vendor, model]

    def of_same_job(self, original: Part, vendor: str | None, *, everything: bool) -> list[Part]:
        """Every part that might fit in the original's place, and the nearest of the rest."""
        pool = []
        for kind in kinds_of_job(original.kind):
            shared = set(RULES[original.kind].basis)
            size = tuple(original.trusted(f) if f in shared else None for f in RULES[kind].basis)
            key = (kind, size, vendor, everything or original.vendor)
            if key not in self._pools:
                self._pools[key] = self._nearest(kind, size, original.vendor, vendor, everything)
            pool += self._pools[key]
        # A trade pattern is nobody's product, so it is offered only to those who ask for it.
        asked = vendor or everything
        return pool if asked else [part for part in pool if not part.values.get("trade_pattern")]

    def _nearest(
        self, kind: str, size: _Size, own_vendor: str, vendor: str | None, everything: bool
    ) -> list[Part]:
        groups = [group for group in self._by_size(kind) if vendor in (None, group[0])]
        gap_of = {other: _gap(RULES[kind].basis, size, other) for other in {g[1] for g in groups}}
        gaps = [gap_of[other] for _, other, _ in groups]
        keys: list[tuple[str, str]] = []
        farther = {True: 0, False: 0}  # parts of another size so far, by whether they are rivals
        for gap, (maker, _, models) in sorted(zip(gaps, groups, strict=True), key=itemgetter(0)):
            if everything or gap < _SAME_SIZE or farther[maker != own_vendor] < _NEAREST_POOL:
                keys += [(maker, model) for model in models]
                farther[maker != own_vendor] += len(models) if gap >= _SAME_SIZE else 0
        if new := [model for maker, model in keys if (maker, model) not in self._known]:
            self.select(kind, "WHERE model IN (SELECT unnest(?))", (new,))
        return [self._known[key] for key in keys]

    def _by_size(self, kind: str) -> list[tuple[str, _Size, list[str]]]:
        """Each maker's models, grouped by the values that decide a redesign; None if suspect."""
        if kind not in self._sizes:
            sure = ", ".join(
                f"CASE WHEN NOT contains(coalesce(suspect_fields, ''), '{field}') THEN {field} END"
                for field in RULES[kind].basis
            )
            rows = self._database.tuples(
                f"SELECT vendor, {sure}, list(model ORDER BY model) "
                f"FROM {RELATION_OF_KIND[kind].name} GROUP BY ALL ORDER BY ALL"
            )
            self._sizes[kind] = [(row[0], row[1:-1], row[-1]) for row in rows]
        return self._sizes[kind]


def _gap(fields: tuple[str, ...], size: _Size, other: _Size) -> float:
    """How far apart two sizes are. What is unknown may be the same."""
    gap = 0.0
    for field, own, others in zip(fields, size, other, strict=True):
        if isinstance(own, str) or isinstance(others, str):
            gap += 0.1 * (own not in (None, others) and others is not None)
        elif own and others:
            gap += _WEIGHTS.get(field, 1) * abs(math.log(others / own))
    return gap
