"""The interchange chart: rows of parts that mount alike, with a column for each maker."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from ..calc.part import Part, format_value
from ..calc.replacement.fit import compare_fit
from ..calc.replacement.systems import keys_offered
from ..schemas.column import Value
from ..schemas.errors import InputError
from ..schemas.sheet import Original, OutputSheet
from .snapshot import Snapshot

# For each kind: its size, its two ratings, and what they are called.
CHARTED = {
    "guide_block": ("size", ("c50_n", "c0_n"), "C at 50 km / C0"),
    "ball_nut": ("diameter_mm", ("ca_n", "c0a_n"), "Ca / C0a"),
    "end_support": ("size", ("max_axial_n", "c_n"), "axial load allowed / C"),
}
_ORDER = ("side", "housing", "rail_width_mm", "diameter_mm", "lead_mm", "bore_mm", "height_mm")


@dataclass(frozen=True)
class ChartRow:
    """One way of mounting, and each maker's parts that have it."""

    size: str
    mounting: str
    parts: dict[str, tuple[Part, ...]]


@dataclass(frozen=True)
class Chart:
    """The rows, and the makers that appear in them."""

    kind: str
    vendors: tuple[str, ...]
    rows: tuple[ChartRow, ...]

    @property
    def notes(self) -> tuple[str, ...]:
        """How to read it."""
        return (
            f"Ratings are {CHARTED[self.kind][2]}, in kN; ? marks one that is unknown or suspect.",
            "Parts in a row mount alike, but differ in length and strength: compare before you "
            "order. A rail or shaft is replaced with them.",
        )

    def cell(self, row: ChartRow, vendor: str) -> list[tuple[list[Part], str]]:
        """One maker's parts in a row, those of equal ratings together."""
        parts = row.parts.get(vendor, ())
        return [(list(alike), text) for text, alike in groupby(parts, key=self._ratings_text)]

    def cell_lines(self, row: ChartRow, vendor: str) -> list[str]:
        """As `cell`, in words."""
        cell = self.cell(row, vendor)
        return [f"{', '.join(part.model for part in parts)}: {text}" for parts, text in cell]

    def _ratings_text(self, part: Part) -> str:
        ratings_n = map(part.trusted_number, CHARTED[self.kind][1])
        return " / ".join(f"{float(f'{n / 1000:.3g}'):g}" if n else "?" for n in ratings_n)

    def sheet(self) -> OutputSheet:
        """The chart as it is pinned up."""
        rows: list[list[Original]] = [["Size", "Mounting", *self.vendors]]
        for row in self.rows:
            cells = ("\n".join(self.cell_lines(row, vendor)) for vendor in self.vendors)
            rows.append([row.size, row.mounting, *cells])
        rows += [["", note] for note in ("", *self.notes)]
        return OutputSheet("Interchange", rows, 0, 0, is_wrapped=True)

    def to_dict(self) -> dict[str, object]:
        """The chart as JSON-ready data."""
        fields = ("vendor", "model", *CHARTED[self.kind][1])
        rows = [
            {
                "size": row.size,
                "mounting": row.mounting,
                "parts": [
                    {field: part.trusted(field) for field in fields}
                    for parts in row.parts.values()
                    for part in parts
                ],
            }
            for row in self.rows
        ]
        return {"kind": self.kind, "vendors": self.vendors, "rows": rows, "notes": self.notes}


def make_chart(
    snapshot: Snapshot, kind: str, size: float | None, vendors: Sequence[str], *, everything: bool
) -> Chart:
    """Without `everything`, only the rows that have more than one maker."""
    if kind not in CHARTED:
        raise InputError(f"No chart of {kind!r}. There are {', '.join(CHARTED)}.")
    size_field, ratings, _ = CHARTED[kind]
    wanted = {snapshot.vendor(name) for name in vendors}
    parts = [part for part in snapshot.parts.every(kind) if not wanted or part.vendor in wanted]

    def in_cell_order(part: Part) -> tuple[object, ...]:
        is_stainless = part.values.get("material") == "stainless"
        ratings_n = [part.number(field) or 0 for field in ratings]
        return part.vendor, ratings_n, is_stainless, len(part.model), part.model

    parts.sort(key=in_cell_order)
    rows = []
    for key, alike in _mounting_alike(parts):
        sizes = sorted({part.number(size_field) or 0 for part in alike})
        by_vendor = {v: tuple(own) for v, own in groupby(alike, key=lambda part: part.vendor)}
        is_shared = len(by_vendor) > 1 or len(wanted) == 1
        if (size is None or size in sizes) and (everything or is_shared):
            row = ChartRow(
                "/".join(f"{each:g}" for each in sizes), _in_words(key, alike), by_vendor
            )
            rows.append(([_sortable(alike[0].values.get(field)) for field in _ORDER], key, row))
    ordered = tuple(row for *_, row in sorted(rows, key=lambda each: each[:2]))
    return Chart(kind, tuple(sorted({vendor for row in ordered for vendor in row.parts})), ordered)


def _sortable(value: Value) -> tuple[str, float]:
    return (value, 0) if isinstance(value, str) else ("", value or 0)


def _mounting_alike(parts: Iterable[Part]) -> Iterator[tuple[str, list[Part]]]:
    """Parts by mounting key. Nuts with the same key are parted where their flanges differ."""
    by_key = defaultdict(list)
    for part in parts:
        for key in keys_offered(part):
            by_key[key].append(part)
    for key, group in by_key.items():
        if not any(part["mounting_key"] == key for part in group):
            continue
        rows: list[list[Part]] = []
        for part in group:
            row = next(
                (row for row in rows if part.kind != "ball_nut" or _fits_all(part, row)), None
            )
            if row is None:
                rows.append(row := [])
            row.append(part)
        yield from ((key, row) for row in rows)


def _fits_all(nut: Part, others: list[Part]) -> bool:
    pairs = (pair for other in others for pair in ((nut, other), (other, nut)))
    return all(compare_fit(*pair).fit == "drop_in" for pair in pairs)


def _in_words(key: str, parts: list[Part]) -> str:
    """`height_mm=40 hole_count=4` as `height 40, holes 4`."""
    values = dict(pair.split("=", 1) for pair in key.split() if "=" in pair)
    if parts[0].kind == "guide_block":
        spacings = "×".join(values[f] for f in ("hole_across_mm", "hole_along_mm") if f in values)
        rail = f"{values['rail_width_mm']}, {values['rail_bolt']} at {values['rail_pitch_mm']}"
        rest = [
            f"{parts[0].label(field)} {values[field]}"
            for field in ("hole_middle_mm", "rail_hole_across_mm", "mount_face")
            if field in values
        ]
        rest += ["rail tapped from below"] * (values.get("rail_style") == "tapped")
        holes = f"{values['hole_count']}×{values['mount_bolt']} {values['mount_style']}"
        own = (f"height {values['height_mm']}", f"offset {values['side_offset_mm']}")
        return "; ".join((*own, f"{holes} on {spacings}", f"rail {rail}", *rest))
    for field in ("flange_diameter_mm", "flange_hole_count") if parts[0].kind == "ball_nut" else ():
        if stated := next(filter(None, (part.number(field) for part in parts)), None):
            values[field] = format_value(stated)
    return "; ".join(f"{parts[0].label(field)} {text}" for field, text in values.items())
