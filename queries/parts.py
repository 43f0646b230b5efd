"""Parts from the database, as the objects that calc works on."""

from functools import cached_property

from ..calc.part import Part
from ..calc.replacement.fit import RULES, kinds_of_job
from ..schemas.relations import RELATION_OF_KIND
from .database import Database, Parameters, Row

# Of the parts that could only be redesigns, so many of each maker's nearest are looked at.
_NEAREST_POOL = 20
_WEIGHTS = {"lead_mm": 20}  # a screw of the same lead is the nearest, whatever its diameter


class PartStore:
    """Reads parts, and remembers those it has read."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._known: dict[tuple[str, str], Part] = {}
        self._pools: dict[tuple[str, str, str | None], list[Part]] = {}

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

    def _select_new(self, kind: str, clause: str, parameters: Parameters) -> list[Part]:
        """As `select`, but fetches whole rows only of the parts not yet known."""
        query = f"SELECT vendor, model FROM {RELATION_OF_KIND[kind].name} {clause}"
        keys = self._database.tuples(query, parameters)
        if new := [model for vendor, model in keys if (vendor, model) not in self._known]:
            self.select(kind, "WHERE model IN (SELECT unnest(?))", (new,))
        return [self._known[key] for key in keys]

    def get(self, kind: str, vendor: str, model: str) -> Part:
        """One part that is known to exist."""
        if (vendor, model) not in self._known:
            self.select(kind, "WHERE vendor = ? AND model = ?", (vendor, model))
        return self._known[vendor, model]

    def of_same_job(self, original: Part, vendor: str | None, *, everything: bool) -> list[Part]:
        """Every part that might fit in the original's place, and the nearest of the rest."""
        pool = []
        for kind in kinds_of_job(original.kind):
            basis = [f for f in RULES[kind].basis if original.trusted_number(f)]
            if kind != original.kind:
                basis = [f for f in basis if f in RULES[original.kind].basis]
            gaps = [
                f"CASE WHEN list_contains(string_split(suspect_fields, ','), '{f}') THEN 0 "
                f"ELSE coalesce(abs(ln({f} / {original[f]!r})), 0) END * {_WEIGHTS.get(f, 1)}"
                for f in basis
            ]
            gap = " + ".join(gaps) or "0"
            nearest = (
                f"QUALIFY {gap} < 0.02 "
                f"OR row_number() OVER (PARTITION BY vendor ORDER BY {gap}, model) "
                f"<= {_NEAREST_POOL}"
            )
            clause = f"WHERE vendor = coalesce(?, vendor) {'' if everything else nearest}"
            if (key := (kind, clause, vendor)) not in self._pools:
                self._pools[key] = self._select_new(kind, clause, (vendor,))
            pool += self._pools[key]
        return pool
