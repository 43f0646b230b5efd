"""The grammars, classes and rails that order codes need, from the database."""

import json
from collections import defaultdict
from functools import cached_property

from ..calc.codes.classes import Accuracy, Preload
from ..calc.codes.offer import Offer
from ..calc.part import Part
from ..schemas.grammar import Grammar, grammar_from_json
from .database import Database, Row
from .parts import PartStore

_Series = tuple[str, str]


class OfferStore:
    """Reads each small table once, when a code first needs it."""

    def __init__(self, database: Database, parts: PartStore) -> None:
        self._database, self._parts = database, parts
        self._tables: dict[str, dict[_Series, list[Row]]] = {}
        self._offers: dict[tuple[str, str], Offer] = {}

    @cached_property
    def grammars(self) -> list[tuple[str, Grammar]]:
        """Every grammar, with its vendor."""
        rows = self._database.rows(
            "SELECT vendor, grammar FROM order_codes ORDER BY catalog, position"
        )
        return [(row["vendor"], grammar_from_json(json.loads(row["grammar"]))) for row in rows]

    def rows_for(self, relation: str, part: Part) -> list[Row]:
        """The rows of a reference table that apply to a part's series or family, and size."""
        if relation not in self._tables:
            by_series: dict[_Series, list[Row]] = defaultdict(list)
            for row in self._database.rows(f"FROM {relation}"):
                by_series[row["vendor"], row["series"]].append(row)
            self._tables[relation] = by_series
        return [
            row
            for series in dict.fromkeys((part.series, str(part["family"])))
            for row in self._tables[relation].get((part.vendor, series), ())
            if row.get("size") in (None, part.values.get("size"))
        ]

    def offer(self, part: Part) -> Offer:
        """What can be ordered with a part."""
        if (part.vendor, part.model) not in self._offers:
            self._offers[part.vendor, part.model] = self._read_offer(part)
        return self._offers[part.vendor, part.model]

    def _read_offer(self, part: Part) -> Offer:
        accuracy = {
            row["class"]: Accuracy(
                row["height_upper_mm"] - row["height_lower_mm"],
                row["height_pair_mm"],
                row["offset_upper_mm"] - row["offset_lower_mm"],
                row["offset_pair_mm"],
            )
            for row in self.rows_for("accuracy_classes", part)
            if not row["suspect_fields"]
            and None not in (v for k, v in row.items() if k.endswith("_mm"))
        }
        preload = {
            row["class"]: Preload(
                row["preload_share"], row["clearance_lower_um"], row["clearance_upper_um"]
            )
            for row in self.rows_for("preload_classes", part)
            if not row["suspect_fields"]
        }
        pairs = self.rows_for("class_combinations", part)
        grammars = (
            g for vendor, g in self.grammars if vendor == part.vendor and part.series in g.series
        )
        return Offer(
            part,
            next(grammars, None),
            accuracy,
            preload,
            frozenset((row["accuracy_class"], row["preload_class"]) for row in pairs),
            self.stock_of(part),
        )

    @cached_property
    def _stock(self) -> dict[str, list[Part]]:
        by_vendor = defaultdict(list)
        for kind in ("rail", "screw_shaft"):
            for stock in self._parts.select(kind):
                by_vendor[stock.vendor].append(stock)
        return by_vendor

    def stock_of(self, part: Part) -> Part | None:
        """The rail or shaft that a part runs on, where its catalog lists one."""
        return next((s for s in self._stock[part.vendor] if runs_on(part, s)), None)


def runs_on(part: Part, stock: Part) -> bool:
    """Whether a block, slider or nut is made for a rail or shaft."""
    if part.kind == "guide_block":
        return part.vendor == stock.vendor and part["rail_model"] == stock.model
    same = (
        ("raceway", "size")
        if part.kind == "roller_slider"
        else ("diameter_mm", "lead_mm", "ball_mm")
    )
    return all(
        part.values.get(field) is not None and part[field] == stock.values.get(field)
        for field in ("vendor", *same)
    )
