"""`size`: an axis against every part in the catalog."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, cached_property, partial
from typing import TYPE_CHECKING

from ..calc.codes.mounting import FLOATING_GUIDANCE
from ..calc.life import PROFILE_ROLLER
from ..calc.part import Part, format_value
from ..calc.replacement.fit import GUIDE_KINDS, SCREW_KINDS
from ..calc.sizing.applications import applications
from ..calc.sizing.ball_blocks import size_block
from ..calc.sizing.ball_screws import size_screw
from ..calc.sizing.coefficients import Coefficients, Specs, by_quantity
from ..calc.sizing.common import MOTION_LIMITS, Case
from ..calc.sizing.cycle import make_cycle
from ..calc.sizing.guides import make_layout
from ..calc.sizing.outcome import Sized, UnratedError
from ..calc.sizing.recommending import choose_per_maker
from ..calc.sizing.sliders import size_slider
from ..schemas.errors import InputError
from ..schemas.relations import RELATION_OF_KIND
from .axis_order import AxisOrder
from .axis_parts import own_parts
from .results import Equivalents
from .sizing_results import Pick, Sizing
from .snapshot import Snapshot

if TYPE_CHECKING:
    from ..calc.sizing.axis import Axis

_NEAREST = 3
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


class Sizer:
    """Sizes parts on one axis. `name` is the axis file's, for messages."""

    def __init__(self, snapshot: Snapshot, axis: "Axis", name: str) -> None:
        self._snapshot, self._axis, self._name = snapshot, axis, name
        try:
            self._cycle = make_cycle(axis)
        except ValueError as error:
            raise InputError(f"{name}, key {error}") from error
        self._layout = make_layout(axis.guides, self._cycle) if axis.guides else None
        self._application = applications().get(axis.application or "")
        self._peers = cache(self._read_peers)
        self._printed_limits = cache(self._read_printed_limits)
        self._coefficients: dict[tuple[object, ...], Coefficients] = {}
        self._deviations: dict[str, dict[str, float]] = {}

    def size_part(self, part: Part) -> Sized:
        """One part. Raises InputError if it cannot be sized on this axis."""
        try:
            return self._size(part)
        except UnratedError as error:
            raise InputError(f"{self._name}: cannot size {part.model}: {error}.") from error

    def annotate(self, answer: Equivalents) -> Equivalents:
        """The replacements, each with its result on this axis."""
        if answer.part.kind not in GUIDE_KINDS + SCREW_KINDS or not (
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
        named = [self.size_part(part) for part in parts or own_parts(self._axis)]
        for kinds, group in passing.items():
            results = [sized for sized in named if sized.part.kind in kinds]
            chosen = bool(parts or results)
            results = results if chosen else self._size_all(self._pool(kinds, vendor, notes), notes)
            group += sorted((sized for sized in results if sized.passes), key=_smallest_first)
            failing = sorted((s for s in results if not s.passes), key=_nearest_first)
            nearest += failing if chosen else [] if group else failing[:_NEAREST]
        guides, screws = map(tuple, passing.values())
        picks = (*self._picks(guides, notes), *self._picks(screws, notes))
        all_notes = (*self._assumptions(), *notes)
        return Sizing(self._axis, self._cycle, guides, screws, tuple(nearest), all_notes, picks)

    def _picks(self, passing: Sequence[Sized], notes: list[str]) -> list[Pick]:
        order = AxisOrder(self._snapshot, self._axis, self._application)
        span_mm = self._axis.screw.span if self._axis.screw else None
        picks = [
            Pick(choice.sized, choice.reasons, choice.next_up, order.lines(choice.sized))
            for choice in choose_per_maker(passing, span_mm, self._rivals)
        ]
        if passing and not picks:
            notes.append("None is recommended, as the axis is beyond every limit that is printed.")
        return sorted(picks, key=lambda pick: not all(line.complete for line in pick.order))

    def _rivals(self, part: Part) -> int:
        key = part.values.get("mounting_key")
        return len(self._makers_by_mounting.get((part.kind, key), {part.vendor})) - 1

    @cached_property
    def _makers_by_mounting(self) -> dict[tuple[str, object], set[str]]:
        makers = defaultdict(set)
        for kind in ("guide_block", "ball_nut"):
            table = RELATION_OF_KIND[kind].name
            query = f"SELECT DISTINCT mounting_key, vendor FROM {table} WHERE mounting_key NOT NULL"
            for key, vendor in self._snapshot.database.tuples(query):
                makers[kind, key].add(vendor)
        return makers

    def _size_all(self, pool: Iterable[Part], notes: list[str]) -> list[Sized]:
        results, unrated = [], []
        for part in pool:
            try:
                results.append(self._size(part))
            except UnratedError as error:
                unrated.append((part.vendor, str(error)))
        if unrated:
            makers = ", ".join(sorted({vendor for vendor, _ in unrated}))
            notes.append(
                f"{len(unrated)} parts of {makers} could not be sized; for example, "
                f"{unrated[0][1]}."
            )
        undecided = defaultdict(list)
        for sized in results:
            for name, why in sized.undecided.items() if sized.governing.passes else ():
                undecided[name, why].append(sized.part.vendor)
        notes += [
            f"{len(vendors)} parts of {', '.join(sorted(set(vendors)))} pass all but {name}: {why}."
            for (name, why), vendors in undecided.items()
            if name != "finish"
        ]
        return [sized for sized in results if "finish" not in sized.undecided]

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
        return [
            part
            for part in pool
            if part.values.get("guidance") not in FLOATING_GUIDANCE
            and not part.values.get("trade_pattern")
        ]

    def _read_peers(self, kinds: tuple[str, ...]) -> Specs:
        return by_quantity(self._snapshot.database.rows(_PEER_SPECS, [kinds]))

    def _read_printed_limits(self, kind: str) -> dict[str, tuple[float, float]]:
        limits: dict[str, tuple[float, float]] = {}
        for field in MOTION_LIMITS if kind in GUIDE_KINDS else ():
            query = f"SELECT min({field}), max({field}) FROM {RELATION_OF_KIND[kind].name}"
            ((lowest, highest),) = self._snapshot.database.tuples(query)
            limits |= {field: (lowest, highest)} if lowest else {}
        return limits

    def _case(self, part: Part) -> Case:
        offers = self._snapshot.offers
        key = (part.kind, part.vendor, part.series, part["family"], part.values.get("size"))
        if key not in self._coefficients:
            own = by_quantity(offers.rows_for("series_specs", part))
            peers = self._peers(SCREW_KINDS if part.kind in SCREW_KINDS else (part.kind,))
            self._coefficients[key] = Coefficients(own, peers)
        offer, limits = partial(offers.offer, part), self._printed_limits(part.kind)
        return Case(
            self._axis, self._cycle, self._coefficients[key], offer, self._application, limits
        )

    def _roller_rating_n(self, slider: Part) -> float | None:
        """Half the rating of the like slider with three rollers, two of which carry the load."""
        shared = ("vendor", "family", "size", "guidance", "raceway")
        ratings_n = (
            other.trusted_number("c0_radial_n")
            for other in self._snapshot.parts.every("roller_slider")
            if other["roller_count"] == 3 and all(other[key] == slider[key] for key in shared)
        )
        return min((rating_n / 2 for rating_n in ratings_n if rating_n), default=None)

    def _size(self, part: Part) -> Sized:
        offers, screw, layout = self._snapshot.offers, self._axis.screw, self._layout
        if part.kind in SCREW_KINDS and screw:
            return size_screw(part, self._case(part), screw, self._lead_deviations(part.vendor))
        if part.kind == "guide_block" and layout:
            return size_block(part, self._case(part), layout, offers.stock_of(part))
        if part.kind == "roller_slider" and layout:
            classes = offers.rows_for("preload_classes", part)
            reductions = {row["class"]: row["rating_reduction"] or 0 for row in classes}
            roller_n = self._roller_rating_n(part)
            return size_slider(part, self._case(part), layout, reductions, roller_n)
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

    def _assumptions(self) -> list[str]:
        axis, motion = self._axis, self._axis.motion
        notes = ["Lives are nominal: 90% of such parts reach them, if clean and lubricated."]
        if "static_safety" not in axis.model_fields_set and not axis.application:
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
