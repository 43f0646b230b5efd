"""The grammars, classes and rails that order codes need, from the database."""

import json
from collections import defaultdict
from functools import cached_property
from typing import Any

from ..calc.codes.classes import Accuracy, LeadGrade, Preload
from ..calc.codes.offer import Offer, made_in_grades
from ..calc.part import Part
from ..calc.replacement.fit import GUIDE_KINDS, SCREW_KINDS
from ..calc.replacement.systems import System, rail_system
from ..schemas.column import Value
from ..schemas.grammar import Grammar, grammar_from_json
from .database import Database, Row
from .parts import PartStore

_Series = tuple[str, str]
_Classes = tuple[
    dict[str, Accuracy], dict[str, Preload], frozenset[tuple[str, str]], dict[str, dict[str, Value]]
]


class OfferStore:
    """Reads each small table once, when a code first needs it."""

    def __init__(self, database: Database, parts: PartStore) -> None:
        self._database, self._parts = database, parts
        self._tables: dict[str, dict[_Series, list[Row]]] = {}
        self._rows: dict[tuple[str, tuple[Value, ...]], list[Row]] = {}
        self._classes: dict[tuple[Value, ...], _Classes] = {}
        self._grammars: dict[int, Grammar] = {}
        self._shafts: dict[tuple[str, str], tuple[Part, ...]] = {}
        self._offers: dict[tuple[str, str], Offer] = {}
        self._stocks: dict[str, dict[str, dict[str, Part]]] = {}
        self._blocks_by_width: dict[Value, dict[System, list[Part]]] = {}

    @cached_property
    def _stored_grammars(self) -> list[tuple[str, Any]]:
        query = "SELECT vendor, grammar FROM order_codes ORDER BY catalog, position"
        return [(vendor, json.loads(text)) for vendor, text in self._database.tuples(query)]

    @property
    def grammars(self) -> list[tuple[str, Grammar]]:
        """Every grammar, with its vendor."""
        return [(vendor, self._grammar(i)) for i, (vendor, _) in enumerate(self._stored_grammars)]

    def rows_for(self, relation: str, part: Part) -> list[Row]:
        """The rows of a reference table that apply to a part's series or family, and size."""
        if relation not in self._tables:
            by_series: dict[_Series, list[Row]] = defaultdict(list)
            for row in self._database.rows(f"FROM {relation}"):
                by_series[row["vendor"], row["series"]].append(row)
            self._tables[relation] = by_series
        vendor, *names, size = key = _kin(part)
        if (relation, key) not in self._rows:
            self._rows[relation, key] = [
                row
                for series in dict.fromkeys(names)
                for row in self._tables[relation].get((str(vendor), str(series)), ())
                if row.get("size") in (None, size)
            ]
        return self._rows[relation, key]

    def offer(self, part: Part) -> Offer:
        """What can be ordered with a part."""
        if (part.vendor, part.model) not in self._offers:
            self._offers[part.vendor, part.model] = self._read_offer(part)
        return self._offers[part.vendor, part.model]

    def _read_offer(self, part: Part) -> Offer:
        kin = (part.kind, *_kin(part))
        if kin not in self._classes:
            self._classes[kin] = self._read_classes(part)
        accuracy, preloads, combinations, drillings = self._classes[kin]
        return Offer(
            part,
            self._grammars_of(part.vendor, part.series),
            accuracy,
            preloads,
            combinations,
            self.stock_of(part),
            self._grades(part) if part.kind in SCREW_KINDS else {},
            drillings,
            self._float_mm(part) if part.kind == "roller_slider" else None,
            self._shafts_of(part) if part.kind == "ball_nut" else (),
            self._longest_mm(part) if part.kind == "ball_nut" else {},
        )

    def _read_classes(self, part: Part) -> _Classes:
        pairs = self._sound_rows("class_combinations", part)
        return (
            {row["class"]: _accuracy(row) for row in self._sound_rows("accuracy_classes", part)},
            self._preloads(part),
            frozenset((row["accuracy_class"], row["preload_class"]) for row in pairs),
            {row["option"]: _drilling(row) for row in self._sound_rows("rail_options", part)},
        )

    def _grammars_of(self, vendor: str, series: str) -> tuple[Grammar, ...]:
        return tuple(self._grammar(index) for index in self._by_series.get((vendor, series), ()))

    def _grammar(self, index: int) -> Grammar:
        if index not in self._grammars:
            self._grammars[index] = grammar_from_json(self._stored_grammars[index][1])
        return self._grammars[index]

    @cached_property
    def _by_series(self) -> dict[_Series, list[int]]:
        by_series = defaultdict(list)
        for index, (vendor, stored) in enumerate(self._stored_grammars):
            for series in stored["series"]:
                by_series[vendor, series].append(index)
        return by_series

    def _specs(self, part: Part, quantity: str) -> list[Row]:
        key = (quantity, _kin(part))
        if key not in self._rows:
            rows = self._sound_rows("series_specs", part)
            self._rows[key] = [row for row in rows if row["quantity"] == quantity]
        return self._rows[key]

    def _sound_rows(self, relation: str, part: Part) -> list[Row]:
        """The family's rows and then the series', which take their place; none that is suspect."""
        if part.kind in SCREW_KINDS and relation != "series_specs":
            return []
        return [row for row in self.rows_for(relation, part)[::-1] if not row.get("suspect_fields")]

    def _preloads(self, part: Part) -> dict[str, Preload]:
        preloads = {}
        for row in self._sound_rows("preload_classes", part):
            clearances = row["clearance_lower_um"], row["clearance_upper_um"]
            preload = Preload(row["preload_share"], *clearances, row["preload_share_lower"])
            if preload.share is None and preload.clearance_um is not None and self._share_per_um:
                squeeze_um = max(-preload.clearance_um, 0)
                share = self._share_per_um * squeeze_um / (part.number("size") or 1)
                preload = preload._replace(estimated_share=share)
            preloads[row["class"]] = preload
        return preloads

    @cached_property
    def _share_per_um(self) -> float | None:
        """Preload per µm of interference at size 1, from the classes that give both figures."""
        ratios = [
            -2 * row["preload_share"] * row["size"] / (row["clearance_lower_um"] + upper_um)
            for rows in self._tables["preload_classes"].values()
            for row in rows
            if row["preload_share"] and row["size"] and row["clearance_lower_um"]
            if (upper_um := row["clearance_upper_um"] or 0) < 0
        ]
        return sorted(ratios)[len(ratios) // 2] if ratios else None

    def _grades(self, part: Part) -> dict[str, LeadGrade]:
        """The lead grades that a screw comes in. Of several standards, the loosest counts."""
        errors_um: dict[str, float] = defaultdict(float)
        for row in self._specs(part, "lead_variation_300"):
            if row["upper"]:
                errors_um[row["class"]] = max(errors_um[row["class"]], row["upper"])
        for row in self._transport_grades:
            if row["vendor"] == part.vendor:
                errors_um.setdefault(row["grade"], row["deviation_300_um"])
        if part.values.get("trade_pattern") and not errors_um:
            errors_um |= self._standard_grades  # the trade means the standard's grades
        made = made_in_grades(part, self.stock_of(part)) or errors_um
        return {grade: LeadGrade(um) for grade, um in errors_um.items() if grade in made}

    @cached_property
    def _standard_grades(self) -> dict[str, float]:
        query = (
            "SELECT class, max(upper) FROM series_specs WHERE quantity = 'lead_variation_300' "
            "AND suspect_fields IS NULL AND upper NOT NULL GROUP BY class"
        )
        return dict(self._database.tuples(query))

    @cached_property
    def _transport_grades(self) -> list[Row]:
        return self._database.rows("FROM lead_accuracy WHERE deviation_300_um IS NOT NULL")

    def _shafts_of(self, nut: Part) -> tuple[Part, ...]:
        """The shafts with the same thread as the nut's own."""
        own = self.stock_of(nut)
        if own is None:
            return ()
        thread = ("diameter_mm", "lead_mm", "ball_mm", "hands")
        if (key := (own.vendor, own.model)) not in self._shafts:
            shafts = self._stock(nut.vendor, "screw_shaft").values()
            self._shafts[key] = tuple(s for s in shafts if all(s[f] == own[f] for f in thread))
        return self._shafts[key]

    def _longest_mm(self, nut: Part) -> dict[str | None, float]:
        diameter_mm = nut.number("diameter_mm") or 0
        return {
            row["class"]: row["upper"]
            for row in self._specs(nut, "max_shaft_length")
            if row["upper"]
            if (row["range_from"] or 0) <= diameter_mm <= (row["range_to"] or diameter_mm)
        }

    def _float_mm(self, part: Part) -> float | None:
        floats = {
            row["quantity"]: row["upper"]
            for row in self._sound_rows("series_specs", part)
            if row["quantity"] in ("float_inward", "float_outward", "misalignment_offset")
        }
        if "float_inward" in floats and "float_outward" in floats:
            return round(float(floats["float_inward"] + floats["float_outward"]), 6)
        return floats.get("misalignment_offset")

    def _stock(self, vendor: str, kind: str) -> dict[str, Part]:
        if kind not in self._stocks:
            by_vendor: dict[str, dict[str, Part]] = defaultdict(dict)
            for stock in sorted(self._parts.every(kind), key=lambda part: part.model):
                by_vendor[stock.vendor][stock.model] = stock
            self._stocks[kind] = by_vendor
        return self._stocks[kind].get(vendor, {})

    def blocks_on(self, rail: Part) -> list[Part]:
        """The blocks that run on a rail."""
        width_mm = rail["rail_width_mm"]
        if width_mm not in self._blocks_by_width:
            by_system = defaultdict(list)
            for block in self._parts.select("guide_block", "WHERE rail_width_mm = ?", (width_mm,)):
                by_system[rail_system(block)].append(block)
            self._blocks_by_width[width_mm] = by_system
        return self._blocks_by_width[width_mm].get(rail_system(rail), [])

    def stock_of(self, part: Part) -> Part | None:
        """The rail or shaft that a part runs on, where its catalog lists one."""
        if part.kind in ("rail", "screw_shaft"):
            return part
        stock = self._stock(part.vendor, "rail" if part.kind in GUIDE_KINDS else "screw_shaft")
        named = part.values.get("rail_model") or part.values.get("shaft_model")
        if named or part.kind not in ("roller_slider", "ball_nut"):
            return stock.get(str(named))
        return next((each for each in stock.values() if runs_on(part, each)), None)


def _kin(part: Part) -> tuple[Value, ...]:
    """Parts that agree in these share their reference rows."""
    return part.vendor, part.series, part["family"], part.values.get("size")


def runs_on(part: Part, stock: Part) -> bool:
    """Whether a block, slider or nut is made for a rail or shaft."""
    if part.kind == "guide_block":
        named = part.vendor == stock.vendor and part["rail_model"] == stock.model
        return named or rail_system(part) == rail_system(stock)
    if (part.vendor, part.values.get("shaft_model")) == (stock.vendor, stock.model):
        return True
    is_slider = part.kind == "roller_slider"
    same = ("raceway", "size") if is_slider else ("diameter_mm", "lead_mm", "ball_mm")
    finishes = {each.values.get("finish") for each in (part, stock)} - {None, "rolled_or_ground"}
    return (
        len(finishes) < 2
        and part["catalog"] == stock["catalog"]
        and all(
            part.values.get(field) is not None and part[field] == stock.values.get(field)
            for field in ("vendor", *same)
        )
    )


def _accuracy(row: Row) -> Accuracy:
    def band_mm(dimension: str) -> float | None:
        lower, upper = row[f"{dimension}_lower_mm"], row[f"{dimension}_upper_mm"]
        return None if lower is None or upper is None else float(upper - lower)

    return Accuracy(
        band_mm("height"), row["height_pair_mm"], band_mm("offset"), row["offset_pair_mm"]
    )


def _drilling(row: Row) -> dict[str, Value]:
    """The pitch and the rows of holes stay those of the standard rail, unless they are given."""
    kept = ("rail_pitch_mm", "rail_hole_across_mm", "rail_mass_kg_m")
    return {
        field: value
        for field, value in row.items()
        if field.startswith("rail_") and (value is not None or field not in kept)
    }
