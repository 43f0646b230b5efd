"""Sizing an axis from a form. A field's name is its key in an axis file."""

from typing import Any, NamedTuple, get_args

import yaml
from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse, Response

from ... import InputError, PartNotFoundError, Sizing
from ...calc.sizing.axis import Supports
from ..report.sheet import render_report
from .context import Filled, OpenCatalog, page

router = APIRouter(prefix="/size")


class Field(NamedTuple):
    """One input. `unit` is added to a bare number, and `example` fills the empty form."""

    key: str
    label: str
    unit: str = ""
    example: str = ""
    choices: tuple[str, ...] = ()


SECTIONS = {
    "Axis": (
        Field("name", "Name", example="My axis"),
        Field("mounting", "Mounting", choices=("horizontal", "vertical", "wall", "inverted")),
        Field("life", "Life wanted", "h", "20000"),
        Field("static_safety", "Static safety", example="2"),
    ),
    "Load": (
        Field("masses.mass", "Moving mass m", "kg", "150"),
        Field("masses.x", "Its centre, x", "mm", "50"),
        Field("masses.y", "Its centre, y", "mm", "0"),
        Field("masses.z", "Its centre, z", "mm", "150"),
        Field("forces.resisting", "Working force F", "N"),
        Field("forces.z", "Its height, z", "mm"),
    ),
    "Motion": (
        Field("motion.stroke", "Stroke", "mm", "1000"),
        Field("motion.speed", "Speed", "m/s", "0.25"),
        Field("motion.acceleration", "Acceleration", "m/s²", "2"),
        Field("motion.cycle_time", "Time out and back", "s", "12"),
    ),
    "Guides": (
        Field("guides.kind", "Kind", choices=("any", "ball", "roller")),
        Field("guides.rails", "Rails", choices=("2", "1")),
        Field("guides.blocks_per_rail", "Blocks per rail", choices=("2", "1", "3", "4")),
        Field("guides.rail_spacing", "Rail spacing", "mm", "400"),
        Field("guides.block_spacing", "Block spacing", "mm", "250"),
        Field("guides.load_factor", "Load factor", example="1.5"),
    ),
    "Screw": (
        Field("screw.supports", "Supports", choices=("none", *get_args(Supports))),
        Field("screw.span", "Support span", "mm", "1150"),
        Field("screw.lead", "Lead", "mm"),
        Field("screw.load_factor", "Load factor", example="1.2"),
    ),
}
_FIELDS = [field for fields in SECTIONS.values() for field in fields]


def axis_of(given: dict[str, str]) -> dict[str, Any]:
    """The form as an axis file's keys and values."""
    axis: dict[str, Any] = {}
    for field in _FIELDS:
        if text := given.get(field.key):
            section, _, key = field.key.rpartition(".")
            value = f"{text} {field.unit}".strip() if text[-1].isdigit() else text
            (axis.setdefault(section, {}) if section else axis)[key] = value
    if axis.get("screw", {}).get("supports", "none") == "none":
        axis.pop("screw", None)
    # The form always shows both spacings, but a single rail or block has none.
    for count, spacing in (("rails", "rail_spacing"), ("blocks_per_rail", "block_spacing")):
        if given.get(f"guides.{count}") == "1":
            axis["guides"].pop(spacing, None)
    return axis | {name: [axis[name]] for name in ("masses", "forces") if name in axis}


def _size(catalog: OpenCatalog, given: dict[str, str]) -> Sizing:
    return catalog.size(axis_of(given), parts=given.get("part", ()), to=given.get("to"))


@router.get("")
def form(request: Request, catalog: OpenCatalog, given: Filled) -> Response:
    """The form, and once it is sent, the parts that pass."""
    sizing = problem = None
    try:
        sizing = _size(catalog, given) if given else None
    except (InputError, PartNotFoundError) as error:
        problem = str(error)
        for field in _FIELDS:
            for key in (field.key, field.key.replace(".", ".1.")):
                problem = problem.replace(f"axis, key {key}:", f"{field.label}:")
    return page(
        request,
        "size",
        status=400 if problem else 200,
        error=problem,
        sections=SECTIONS,
        values=given or {field.key: field.example for field in _FIELDS},
        sizing=sizing,
    )


@router.get("/report")
def report(catalog: OpenCatalog, given: Filled) -> Response:
    """The calculation sheet."""
    return HTMLResponse(render_report(catalog, _size(catalog, given)))


@router.get("/axis.yaml")
def axis_file(given: Filled) -> Response:
    """The form as a file for `motioncat size`, which can say much more."""
    text = yaml.safe_dump(axis_of(given), allow_unicode=True, sort_keys=False)
    return Response(text, 200, {"Content-Disposition": "attachment"}, "application/yaml")
