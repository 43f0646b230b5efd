"""The grammars, classes and rails that order codes need, from the database."""

import json
from collections import defaultdict
from functools import cached_property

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


class OfferStore:
    """Reads each small table once, when a code first needs it."""

    def __init__(self, database: Database, parts: PartStore) -> None:
        self._database, self._parts = database, parts
        self._tables: dict[str, dict[_Series, list[Row]]] = {}
        self._offers: dict[tuple[str, str], Offer] = {}
        self._stocks: dict[tuple[str, str], dict[str, Part]] = {}
        self._blocks_by_width: dict[Value, dict[System, list[Part]]] = {}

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
        key = (part.vendor, part.series)
        pairs = self.rows_for("class_combinations", part)
        return Offer(
            part,
            tuple(self._grammars_by_series.get(key, ())),
            {row["class"]: _accuracy(row) for row in self._sound_rows("accuracy_classes", part)},
            self._preloads(part),
            frozenset((row["accuracy_class"], row["preload_class"]) for row in pairs),
            self.stock_of(part),
            self._grades(part) if part.kind in SCREW_KINDS else {},
            {row["option"]: _drilling(row) for row in self._sound_rows("rail_options", part)},
            self._float_mm(part) if part.kind == "roller_slider" else None,
            self._shafts_of(part) if part.kind == "ball_nut" else (),
            self._longest_mm(part) if part.kind == "ball_nut" else {},
        )

    @cached_property
    def _grammars_by_series(self) -> dict[_Series, list[Grammar]]:
        by_series = defaultdict(list)
        for vendor, grammar in self.grammars:
            for series in grammar.series:
                by_series[vendor, series].append(grammar)
        return by_series

    def _sound_rows(self, relation: str, part: Part) -> list[Row]:
        """The family's rows and then the series', which take their place; none that is suspect."""
        if part.kind in SCREW_KINDS and relation != "series_specs":
            return []
        return [row for row in self.rows_for(relation, part)[::-1] if not row["suspect_fields"]]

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
        for row in self._sound_rows("series_specs", part):
            if row["quantity"] == "lead_variation_300" and row["upper"]:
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
        shafts = self._stock(nut.vendor, "screw_shaft").values()
        return tuple(s for s in shafts if all(s[field] == own[field] for field in thread))

    def _longest_mm(self, nut: Part) -> dict[str | None, float]:
        diameter_mm = nut.number("diameter_mm") or 0
        return {
            row["class"]: row["upper"]
            for row in self._sound_rows("series_specs", nut)
            if row["quantity"] == "max_shaft_length" and row["upper"]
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
        if (vendor, kind) not in self._stocks:
            found = self._parts.select(kind, "WHERE vendor = ? ORDER BY model", (vendor,))
            self._stocks[vendor, kind] = {stock.model: stock for stock in found}
        return self._stocks[vendor, kind]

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
