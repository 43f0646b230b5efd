"""The order for a sized guide or screw, in the shape of a parts list's."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from rapidfuzz.fuzz import ratio as likeness

from ..calc.codes.mounting import FLOATING, as_coded
from ..calc.codes.offer import Offer
from ..calc.codes.reading import OrderCode
from ..calc.part import Part, format_value
from ..calc.rail_holes import standard_length_mm
from ..calc.sizing.applications import Application
from ..calc.sizing.block_classes import accuracy_for, class_notes, preload_for
from ..calc.sizing.outcome import Sized
from ..calc.sizing.screw_supply import shaft_length_mm
from ..calc.sizing.sliders import second_rail_floats
from .parts_list.ordering import order_lines, purchases_of
from .parts_list.results import OrderLine
from .parts_list.supply import Need
from .replacing import Original
from .snapshot import Snapshot

if TYPE_CHECKING:
    from ..calc.sizing.axis import Axis, Guides, Screw

# A 38 mm screw takes the support of a 40 mm one, if its root is thicker than the bore.
_NEAR_A_LISTED_DIAMETER = 0.1


class AxisOrder:
    """Writes the order for parts on one axis."""

    def __init__(self, snapshot: Snapshot, axis: "Axis", application: Application | None) -> None:
        self._snapshot, self._axis, self._application = snapshot, axis, application

    def lines(self, sized: Sized) -> tuple[OrderLine, ...]:
        """Everything that goes with one part; nothing for a part rated in the axis file."""
        guides, screw = self._axis.guides, self._axis.screw
        if sized.part.values.get("catalog") is None:
            return ()
        if "rail_length_mm" in sized.figures and guides:
            return tuple(self._guide_lines(sized, guides))
        if "top_speed_rpm" in sized.figures and screw:
            return (*self._screw_lines(sized, screw), *self._support_lines(sized, screw))
        return ()

    def _guide_lines(self, sized: Sized, guides: "Guides") -> Iterator[OrderLine]:
        part = sized.part
        offer = self._snapshot.offers.offer(part)
        code, notes = self._with_classes(sized, offer)
        code = code.with_length(_rail_length_mm(offer, sized.figure("rail_length_mm")))
        code = code.with_number("block_count", guides.blocks_per_rail)
        floats = part.kind == "roller_slider" and second_rail_floats(part, guides)
        purpose = f"{guides.blocks_per_rail} to a rail."
        yield from self._lines(part, code, guides.rails - floats, purpose, notes)
        if floats and (partner := self._floating_partner(part)):
            rails = self._snapshot.offers.offer(partner).options("rail_type").items()
            for text, option in [(t, o) for t, o in rails if FLOATING in o.features][:1]:
                code = code.with_option("rail_type", text, option)
            yield from self._lines(partner, code, 1, f"The floating rail, {purpose}", [])

    def _with_classes(self, sized: Sized, offer: Offer) -> tuple[OrderCode, list[str]]:
        code, application, notes = OrderCode(), self._application, []
        preload, accuracy = sized.preload, None
        if application and sized.part.kind == "guide_block":
            preload = preload or preload_for(offer, application)
            accuracy = accuracy_for(offer, application)
            notes = class_notes(offer, application, preload)
        code = code.with_class("preload", preload) if preload else code
        return code.with_class("accuracy", accuracy) if accuracy else code, notes

    def _floating_partner(self, slider: Part) -> Part | None:
        """The slider for the other rail: as like this one as can be, and as strong."""
        offer = self._snapshot.offers.offer
        alike = [
            other
            for other in self._snapshot.parts.every("roller_slider")
            if all(
                other[key] == slider[key] for key in ("vendor", "family", "size", "roller_count")
            )
            if (other.number("c0_radial_n") or 0) >= (slider.number("c0_radial_n") or 0)
            if other["guidance"] == FLOATING
            or any(FLOATING in o.features for o in offer(other).options("rail_type").values())
        ]
        return max(alike, key=lambda other: likeness(other.model, slider.model), default=None)

    def _screw_lines(self, sized: Sized, screw: "Screw") -> Iterator[OrderLine]:
        part, code, notes = sized.part, OrderCode(), []
        if part.kind == "ball_nut":
            length_mm = shaft_length_mm(screw, sized.use("diameter_mm"))
            code = code.with_length(length_mm).with_number("thread_length", math.ceil(screw.span))
            code = code.with_class("accuracy", sized.grade) if sized.grade else code
            if not screw.length:
                notes.append(
                    f"{length_mm - screw.span:g} mm is allowed for the ends: give screw.length "
                    "from your drawing."
                )
        yield from self._lines(part, code, 1, "The screw with its nut.", notes)

    def _support_lines(self, sized: Sized, screw: "Screw") -> Iterator[OrderLine]:
        sides = [side for side in screw.supports.split("-") if side != "free"]
        peak_n, fixed = sized.figure("peak_load_n"), self._fixed_support(sized)
        if fixed is None:
            load = format_value(peak_n, "N")
            yield _open_line(
                sized.part, len(sides), f"No loaded support suits this diameter, speed and {load}."
            )
            return
        # Even between two plain supports, one must take the thrust.
        thrust = f"{format_value(fixed['max_axial_n'], 'N')}, against {format_value(peak_n, 'N')}"
        count = max(sides.count("fixed"), 1)
        yield from self._lines(fixed, OrderCode(), count, f"The fixed end. It takes {thrust}.", [])
        if count < len(sides):
            mate = self._supported_mate(fixed)
            if mate:
                yield from self._lines(mate, OrderCode(), 1, "The other end.", [])
            else:
                yield _open_line(sized.part, 1, f"No loaded support goes with {fixed.model}.")

    def _fixed_support(self, sized: Sized) -> Part | None:
        diameter_mm, root_mm = sized.use("diameter_mm"), sized.figure("root_diameter_mm")
        suited = [
            unit
            for unit in self._snapshot.parts.every("end_support")
            if unit["side"] == "fixed" and (unit.number("bore_mm") or math.inf) < root_mm
            if _off_its_range_mm(unit, diameter_mm) <= _NEAR_A_LISTED_DIAMETER * diameter_mm
            if (unit.trusted_number("max_axial_n") or 0) >= sized.figure("peak_load_n")
            if (unit.number("max_speed_rpm") or math.inf) >= sized.figure("top_speed_rpm")
        ]

        def preference(unit: Part) -> tuple[object, ...]:
            return (
                _off_its_range_mm(unit, diameter_mm),
                self._supported_mate(unit) is None,
                unit.vendor != sized.part.vendor,
                unit["housing"] != "block",
                -(unit.number("max_axial_n") or 0),
                unit.model,
            )

        return min(suited, key=preference, default=None)

    def _supported_mate(self, fixed: Part) -> Part | None:
        shared = ("vendor", "size", "housing", "axis_height_mm")
        mates = [
            unit
            for unit in self._snapshot.parts.every("end_support")
            if unit["side"] == "supported" and all(unit[key] == fixed[key] for key in shared)
        ]
        return max(mates, key=lambda unit: likeness(unit.model, fixed.model), default=None)

    def _lines(
        self, part: Part, code: OrderCode, quantity: int, purpose: str, notes: list[str]
    ) -> Iterator[OrderLine]:
        mounted = as_coded(self._snapshot.offers.offer(part), code)
        need = Need(Original(self._snapshot, mounted, code, ()), with_rail=True)
        wanted = [(each, 0, quantity) for each in purchases_of(need, mounted, "meets").purchases]
        for line in order_lines(wanted):
            is_main = line.kind == part.kind
            yield replace(
                line,
                rows=(),
                replaces=(),
                fit="drop_in",
                verdict=purpose if is_main else "Its rail.",
                notes=(*line.notes, *(notes if is_main else ())),
            )


def _off_its_range_mm(support: Part, diameter_mm: float) -> float:
    least_mm, most_mm = (support.number(f"{end}_screw_mm") or 0 for end in ("min", "max"))
    return max(least_mm - diameter_mm, diameter_mm - most_mm, 0)


def _rail_length_mm(offer: Offer, shortest_mm: float) -> int:
    rail = offer.stock
    if rail is None:
        return standard_length_mm(shortest_mm, offer.part.number("rail_pitch_mm"), None)
    shortest_mm = max(shortest_mm, rail.trusted_number("min_length_mm") or 0)
    if step_mm := rail.number("length_step_mm"):
        return math.ceil(math.ceil(shortest_mm / step_mm) * step_mm)
    return standard_length_mm(
        shortest_mm, rail.number("rail_pitch_mm"), rail.trusted_number("end_distance_mm")
    )


def _open_line(screw: Part, quantity: int, why: str) -> OrderLine:
    return OrderLine(
        screw.vendor,
        "End support",
        "end_support",
        None,
        False,
        quantity,
        None,
        (),
        "unverified",
        "unknown",
        verdict=why,
    )
