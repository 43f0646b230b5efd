"""The axis to scale, from above and from the side, with its masses, forces and block loads."""

from typing import NamedTuple

from ...calc.part import format_value
from ...calc.sizing.axis import Axis
from ...calc.sizing.cycle import make_cycle
from ...calc.sizing.guides import make_layout

_WIDTH_PX, _MARGIN_PX, _TALLEST_PX = 360, 52, 210


class Mark(NamedTuple):
    """A `block`, `mass` or `force`, in pixels."""

    role: str
    x: float
    y: float
    label: str


class SketchView(NamedTuple):
    """One view. `rails` are heights in pixels, and `origin` the centre of the blocks."""

    title: str
    height: float
    origin: tuple[float, float]
    upward: str
    rails: list[float]
    marks: list[Mark]


def sketch(axis: Axis) -> list[SketchView]:
    """Both views, at one scale. A block is labelled with its peak radial load; minus lifts it."""
    points = []
    if axis.guides:
        layout = make_layout(axis.guides, make_cycle(axis))
        for (x_mm, y_mm), loads in zip(layout.positions, layout.loads, strict=True):
            peak_n = max((load.radial_n for load in loads), key=abs)
            points.append(("block", x_mm, y_mm, 0.0, format_value(peak_n, "N")))
    for mass in axis.masses:
        label = f"{mass.name or ''} {format_value(mass.mass, 'kg')}".strip()
        points.append(("mass", mass.x, mass.y, mass.z, label))
    points += [("force", f.x, f.y, f.z, f.name or "force") for f in axis.forces]
    xs, ys, zs = ([0.0, *values] for values in list(zip(*points, strict=True))[1:4])
    room_px = (_WIDTH_PX - 2 * _MARGIN_PX, _TALLEST_PX, _TALLEST_PX)
    scale = min(
        px / max(max(mm) - min(mm), 1) for px, mm in zip(room_px, (xs, ys, zs), strict=True)
    )
    left_px = _WIDTH_PX / 2 - scale * (max(xs) + min(xs)) / 2

    def view(title: str, upward: str, heights_mm: list[float]) -> SketchView:
        top_px = _MARGIN_PX / 1.5 + scale * max(heights_mm)
        marks = []
        for (role, x_mm, *_, label), height_mm in zip(points, heights_mm[1:], strict=True):
            shown = "" if role == "block" and upward == "z" else label
            marks.append(Mark(role, left_px + scale * x_mm, top_px - scale * height_mm, shown))
        rails = sorted({mark.y for mark in marks if mark.role == "block"})
        height_px = top_px - scale * min(heights_mm) + _MARGIN_PX / 1.5
        return SketchView(title, height_px, (left_px, top_px), upward, rails, marks)

    return [
        view("From above, with each block's peak load", "y", ys),
        view("From the side", "z", zs),
    ]
