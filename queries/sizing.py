"""`size`: an axis against every part in the catalog."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from ..calc.codes.mounting import FLOATING_GUIDANCE
from ..calc.life import PROFILE_ROLLER, c50_over_c100
from ..calc.part import Part, format_value
from ..calc.replacement.fit import GUIDE_KINDS, RULES, SCREW_KINDS
from ..calc.sizing.ball_blocks import size_block
from ..calc.sizing.ball_screws import size_screw
from ..calc.sizing.coefficients import Coefficients, Specs, by_quantity
from ..calc.sizing.common import Case
from ..calc.sizing.cycle import Cycle, make_cycle
from ..calc.sizing.guides import make_layout
from ..calc.sizing.outcome import Sized, UnratedError
from ..calc.sizing.sliders import size_slider
from ..schemas.column import Value
from ..schemas.errors import InputError
from ..schemas.relations import RELATION_OF_KIND
from .results import Equivalents
from .snapshot import Snapshot

if TYPE_CHECKING:
    from ..calc.sizing.axis import Axis

_NEAREST = 3
_OWN = "Given"
_KINDS_OF_GUIDE = {
    "any": GUIDE_KINDS,
    "ball": ("guide_block",),
    PROFILE_ROLLER: ("guide_block",),
    "roller": ("roller_slider",),
}
_PEER_SPECS = """
SELECT DISTINCT spec.* FROM series_specs AS spec
JOIN (SELECT DISTINCT vendor, series, family FROM parts WHERE list_contains(?, kind)) AS part
    ON part.vendor = spec.vendor AND spec.series IN (part.series, part.family)
ORDER BY spec.vendor, spec.entry
"""


@dataclass(frozen=True)
class Sizing:
    """The parts that pass, smallest first. `nearest` are the best that fail, if none passes."""

    axis: "Axis"
    cycle: Cycle
    guides: tuple[Sized, ...]
    screws: tuple[Sized, ...]
    nearest: tuple[Sized, ...]
    notes: tuple[str, ...]

    @property
    def summary(self) -> str:
        """How many pass, in words."""
        counts = []
        for noun, passing, kinds in (
            ("guide", self.guides, GUIDE_KINDS),
            ("screw", self.screws, SCREW_KINDS),
        ):
            if len(passing) > 1:
                counts.append(f"{len(passing)} {noun}s pass")
            elif passing or any(sized.part.kind in kinds for sized in self.nearest):
                counts.append(f"{len(passing) or 'no'} {noun} passes")
        return f"{', and '.join(counts) or 'nothing passes'}."

    def to_dict(self) -> dict[str, Any]:
        """The answer as JSON-ready data."""
        groups = {"guides": self.guides, "screws": self.screws, "nearest": self.nearest}
        keys = ("name", "time_s", "distance_mm", "acceleration_m_s2", "axial_n")
        return {
            "axis": self.axis.name,
            **{name: [sized.to_dict() for sized in group] for name, group in groups.items()},
            "phases": [{key: getattr(phase, key) for key in keys} for phase in self.cycle.phases],
            "notes": list(self.notes),
        }


class Sizer:
    """Sizes parts on one axis. `name` is the axis file's, for messages."""

    def __init__(self, snapshot: Snapshot, axis: "Axis", name: str) -> None:
        self._snapshot, self._axis, self._name = snapshot, axis, name
        try:
            self._cycle = make_cycle(axis)
        except ValueError as error:
            raise InputError(f"{name}, key {error}") from error
        self._layout = make_layout(axis.guides, self._cycle) if axis.guides else None
        self._peers: dict[tuple[str, ...], Specs] = {}
        self._deviations: dict[str, dict[str, float]] = {}

    def size_part(self, part: Part) -> Sized:
        """One part. Raises InputError if it cannot be sized on this axis."""
        try:
            return self._size(part)
        except UnratedError as error:
            raise InputError(f"{self._name}: cannot size {part.model}: {error}.") from error

    def annotate(self, answer: Equivalents) -> Equivalents:
        """The replacements, each with its result on this axis."""
        if answer.part.kind not in RULES or not (
            self._axis.screw if answer.part.kind in SCREW_KINDS else self._layout
        ):
            self.size_part(answer.part)  # raises, with the reason
        candidates = []
        for candidate in answer.candidates:
            sized, notes = self._try(candidate.part)
            candidates.append(replace(candidate, on_axis=sized, notes=(*candidate.notes, *notes)))
        sized, notes = self._try(answer.part)
        return replace(
            answer, candidates=tuple(candidates), on_axis=sized, notes=(*answer.notes, *notes)
        )

    def _try(self, part: Part) -> tuple[Sized | None, list[str]]:
        try:
            sized = self._size(part)
        except UnratedError as error:
            return None, [f"Unknown on this axis: {error}."]
        return sized, sized.warnings

    def size(self, parts: Sequence[Part], vendor: str | None) -> Sizing:
        """The parts given; else those rated in the file; else the whole catalog."""
        notes: list[str] = []
        passing: dict[tuple[str, ...], list[Sized]] = {GUIDE_KINDS: [], SCREW_KINDS: []}
        nearest: list[Sized] = []
        named = [self.size_part(part) for part in parts or self._own_parts()]
        for kinds, group in passing.items():
            results = [sized for sized in named if sized.part.kind in kinds]
            chosen = bool(parts or results)
            results = results if chosen else self._size_all(self._pool(kinds, vendor, notes), notes)
            group += sorted((sized for sized in results if sized.passes), key=_smallest_first)
            failing = sorted((s for s in results if not s.passes), key=_nearest_first)
            nearest += failing if chosen else [] if group else failing[:_NEAREST]
        guides, screws = map(tuple, passing.values())
        return Sizing(
            self._axis, self._cycle, guides, screws, tuple(nearest), (*self._assumptions(), *notes)
        )

    def _size_all(self, pool: Iterable[Part], notes: list[str]) -> list[Sized]:
        results, unrated = [], []
        for part in pool:
            try:
                results.append(self._size(part))
            except UnratedError as error:
                unrated.append(str(error))
        if unrated:
            notes.append(f"{len(unrated)} parts could not be sized; for example, {unrated[0]}.")
        return results

    def _pool(self, kinds: tuple[str, ...], vendor: str | None, notes: list[str]) -> list[Part]:
        guides, screw = self._axis.guides, self._axis.screw
        if kinds == GUIDE_KINDS:
            kinds = _KINDS_OF_GUIDE[guides.kind] if guides else ()
        elif screw is None:
            kinds = ()
        clause = "WHERE vendor = coalesce(?, vendor)"
        pool = [
            part for kind in kinds for part in self._snapshot.parts.select(kind, clause, (vendor,))
        ]
        if guides and kinds == ("guide_block",):
            on_rollers = guides.kind == PROFILE_ROLLER
            pool = [part for part in pool if (part["life_model"] == PROFILE_ROLLER) == on_rollers]
        if "roller_slider" in kinds:
            notes.append("Floating sliders are left out, since they cannot guide a table alone.")
        if kinds == SCREW_KINDS and screw and screw.lead:
            pool = [part for part in pool if _same(part.number("lead_mm"), screw.lead)]
        if kinds and not pool:
            lead = (
                f" with a lead of {screw.lead:g} mm"
                if kinds == SCREW_KINDS and screw and screw.lead
                else ""
            )
            notes.append(
                f"The catalog has no {format_value(kinds[0])}{lead}"
                + (f" from {vendor}." if vendor else ".")
            )
        return [part for part in pool if part.values.get("guidance") not in FLOATING_GUIDANCE]

    def _size(self, part: Part) -> Sized:
        offers, screw = self._snapshot.offers, self._axis.screw
        peer_kinds = SCREW_KINDS if part.kind in SCREW_KINDS else (part.kind,)
        if peer_kinds not in self._peers:
            self._peers[peer_kinds] = by_quantity(
                self._snapshot.database.rows(_PEER_SPECS, [peer_kinds])
            )
        own = by_quantity(offers.rows_for("series_specs", part))
        case = Case(self._axis, self._cycle, Coefficients(own, self._peers[peer_kinds]))
        stock = offers.stock_of(part)
        if part.kind in SCREW_KINDS and screw:
            return size_screw(part, case, screw, stock, self._lead_deviations(part.vendor))
        if part.kind == "guide_block" and self._layout:
            return size_block(part, case, self._layout, stock)
        if part.kind == "roller_slider" and self._layout:
            classes = offers.rows_for("preload_classes", part)
            reductions = {row["class"]: row["rating_reduction"] or 0 for row in classes}
            return size_slider(part, case, self._layout, stock, reductions)
        if part.kind not in GUIDE_KINDS + SCREW_KINDS:
            raise UnratedError("only guides and screws are sized")
        raise UnratedError(
            f"the file has no {'screw' if part.kind in SCREW_KINDS else 'guides'} section"
        )

    def _lead_deviations(self, vendor: str) -> dict[str, float]:
        """Each grade's error: the maker's own figures, or else the worst of any maker's."""
        if vendor not in self._deviations and self._axis.screw:
            rows = self._snapshot.database.rows(
                "SELECT vendor, grade, coalesce(mean_deviation_um, deviation_300_um * "
                "greatest($stroke, 300) / 300) AS um FROM lead_accuracy WHERE um IS NOT NULL AND "
                "suspect_fields IS NULL AND (up_to_mm IS NULL OR $span > over_mm AND $span "
                "<= up_to_mm) "
                "ORDER BY um",
                {"stroke": self._axis.motion.stroke, "span": self._axis.screw.span},
            )
            rows[:] = [row for row in rows if row["vendor"] == vendor] or rows
            self._deviations[vendor] = {row["grade"]: row["um"] for row in rows}
        return self._deviations[vendor]

    def _own_parts(self) -> list[Part]:
        guides, screw, parts = self._axis.guides, self._axis.screw, []
        if block := guides and guides.ratings:
            factors = (
                f"{way}_{basis}_factor"
                for way in ("reverse", "lateral")
                for basis in ("static", "dynamic")
            )
            values: dict[str, Value] = {
                **dict.fromkeys(factors, 1),
                "c50_n": block.dynamic
                * (c50_over_c100("ball_guide") if block.basis == "100 km" else 1),
                "c0_n": block.static,
                "m_roll_nm": block.roll_moment,
                "m_pitch_nm": block.pitch_moment,
                "m_yaw_nm": block.yaw_moment,
            }
            parts.append(_own_part("guide_block", block.name, values))
        if screw and (nut := screw.ratings):
            values = {
                "diameter_mm": nut.diameter,
                "lead_mm": screw.lead,
                "ca_n": nut.dynamic,
                "c0a_n": nut.static,
                "root_diameter_mm": nut.root_diameter,
                "ball_mm": nut.ball,
                "stiffness_n_um": nut.stiffness,
                "stiffness_load_share": nut.stiffness_load_share,
            }
            parts.append(_own_part("ball_nut", nut.name, values))
        return parts

    def _assumptions(self) -> list[str]:
        axis, motion = self._axis, self._axis.motion
        notes = ["Lives are nominal: 90% of such parts reach them, if clean and lubricated."]
        if "static_safety" not in axis.model_fields_set:
            notes.append(f"No static_safety is given, so {axis.static_safety:g} is required.")
        if "friction" not in axis.model_fields_set:
            notes.append(f"No friction is given, so it is {axis.friction:g} of the weight.")
        if self._cycle.timed and not (motion.cycle_time or motion.cycles_per_minute):
            notes.append("No cycle time is given, so the axis is taken to run without a pause.")
        if not self._cycle.top_acceleration_m_s2:
            notes.append(
                "No acceleration is given, so the loads of starting and stopping are left out."
            )
        if axis.screw and not axis.motor.inertia:
            notes.append("No motor inertia is given, so the torques leave it out.")
        return notes


def _own_part(kind: str, name: str, values: dict[str, Value]) -> Part:
    identity = {"vendor": _OWN, "model": name, "series": _OWN, "family": _OWN}
    return Part(kind, dict.fromkeys(RELATION_OF_KIND[kind].by_name) | identity | values)


def _same(first: float | None, second: float) -> bool:
    return first is not None and abs(first - second) < 1e-6


def _smallest_first(sized: Sized) -> tuple[object, ...]:
    part = sized.part
    measures = (
        ("diameter_mm", "ca_n", "length_mm")
        if part.kind in SCREW_KINDS
        else ("size", "length_mm", "height_mm", "width_mm")
    )
    return (*(part.number(field) or 0 for field in measures), part.vendor, part.model)


def _nearest_first(sized: Sized) -> tuple[object, ...]:
    return (-sized.governing.margin, _smallest_first(sized))
