"""Proposing a field and a unit for each column, from its heading and its cells."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...calc.text.names import fold
from ...schemas.relations import DRAWING_PREFIX, RECIPE_RELATIONS
from ..normalise.engine.numbers import is_dash, parse_number

Marks = tuple[str, str | None]
_MARKS: tuple[Marks, ...] = (
    (".", None),
    (".", ","),
    (",", None),
    (",", " "),
    (".", " "),
    (",", "."),
)
_THREAD = (
    r"(?P<mount_bolt>M[\d.]+)(?:[xX×](?P<mount_pitch_mm>[\d.,]+)(?=[xX×]))?"
    r"(?:[xX×](?P<mount_depth_mm>[\d.,]+))?"
)
_THREAD_OR_HOLE = rf"{_THREAD}|[Øø](?P<mount_hole_mm>[\d.,]+)"
_RAIL_HOLES = (
    r"(?P<rail_hole_mm>[\d.,]+)[xX×](?P<rail_counterbore_mm>[\d.,]+)"
    r"[xX×](?P<rail_counterbore_depth_mm>[\d.,]+)"
)
_UNITS = (
    (r"KGF ?/ ?[UΜ]M", "kgf/µm"),
    (r"\bN ?/ ?[UΜ]M", "N/µm"),
    (r"KGF?[ ·.*-]MM|KGFMM", "kgf·mm"),
    (r"KGF?[ ·.*-]M\b|KGFM\b", "kgf·m"),
    (r"\bKN[ ·.*-]?M\b", "kN·m"),
    (r"\bN[ ·.*-]?M\b", "N·m"),
    (r"K[GГ] ?/ ?M", "kg/m"),
    (r"KGF", "kgf"),
    (r"\bKN\b", "kN"),
    (r"\bDAN\b", "daN"),
    (r"[(\[ ]N[)\]]|. N$", "N"),
    (r"\bK[GГ]\b", "kg"),
    (r"[(\[]G[)\]]", "g"),
    (r"\bINCH|[(\[]IN[)\]]", "in"),
)
# The first pattern that a heading matches decides. Words go before the letters of drawings.
_FIELDS = {
    "guide_blocks": (
        (r"RAIL.*WIDTH", "rail_width_mm"),
        (r"RAIL.*HEIGHT", "rail_height_mm"),
        (r"RAIL.*PITCH", "rail_pitch_mm"),
        (r"RAIL.*HOLE", "rail_hole_mm"),
        (r"RAIL.*BOLT", "rail_bolt"),
        (r"K[GГ] ?/ ?M", "rail_mass_kg_m"),
        (r"\bK[GГ]\b|WEIGHT|MASS", "mass_kg"),
        (r"ROLL|\bM ?(C|R|RO|X)\b", "m_roll_nm"),
        (r"PITCH.*N.?M\b|\bM ?(A|P|PO|Y|PITCH)\b", "m_pitch_nm"),
        (r"YAW|\bM ?(B|YO|Z)\b", "m_yaw_nm"),
        (r"\bC ?100\b", "c100_n"),
        (r"\bC ?[0O]\b|STATIC", "c0_n"),
        (r"\bC ?50\b|DYNAMIC|\bC\b.*\b(K?N|KGF|DAN)\b|\b(K?N|KGF)\b.*\bC\b", "c50_n"),
        (r"OFFSET", "side_offset_mm"),
        (r"ACROSS", "hole_across_mm"),
        (r"ALONG", "hole_along_mm"),
        (r"BODY|\bL ?1\b", "body_length_mm"),
        (r"\bW ?2\b", "side_offset_mm"),
        (r"\bW ?[1R]\b", "rail_width_mm"),
        (r"\b(H ?[1R]|M ?1)\b", "rail_height_mm"),
        (r"HEIGHT|\bH\b", "height_mm"),
        (r"WIDTH|\bW\b", "width_mm"),
        (r"LENGTH|\bL\b", "length_mm"),
        (r"\bB\b(?! ?\d)", "hole_across_mm"),
        (r"\b[JC]\b", "hole_along_mm"),
        (r"PITCH|\b[FP]\b", "rail_pitch_mm"),
    ),
    "ball_nuts": (
        (r"\bC ?[0O] ?A?M?\b|STATIC", "c0a_n"),
        (r"\bCAM?\b|DYNAMIC", "ca_n"),
        (r"STIFF|RIGID|/ ?[UΜ]M", "stiffness_n_um"),
        (r"LEAD|\bPH\b", "lead_mm"),
        (r"BALL|\bD[AW]\b", "ball_mm"),
        (r"CIRCLE|\bPCD\b|\bBCD\b", "bolt_circle_mm"),
        (r"HOLE", "bolt_hole_mm"),
        (r"FLANGE", "flange_diameter_mm"),
        (r"BODY|NUT DIA", "body_diameter_mm"),
        (r"DIAMETER|\bD ?0\b", "diameter_mm"),
        (r"LENGTH|\bL\b", "length_mm"),
    ),
}


class Guess(NamedTuple):
    """A column rule for the draft. `doubt` is what the user must look at."""

    field: str | None
    unit: str | None = None
    pattern: str | None = None
    doubt: str | None = None

    @property
    def fields(self) -> set[str]:
        """The fields it fills."""
        return set(re.compile(self.pattern).groupindex) if self.pattern else {self.field or ""}


def _is_number(text: str, marks: Marks) -> bool:
    try:
        parse_number(text, *marks)
    except ValueError:
        return False
    return True


def heading_rows(cells: Sequence[Sequence[str]]) -> int:
    """How many rows stand above the first that is mostly figures."""
    for index, row in enumerate(cells):
        filled = [cell for cell in row if cell]
        if sum(bool(re.fullmatch(r"[\d ,.]+", cell)) for cell in filled) > 0.4 * len(filled):
            return index
    return len(cells)


def guess_marks(body: Sequence[Sequence[str]]) -> Marks:
    """The decimal and thousands marks that read the most cells."""
    return max(
        _MARKS, key=lambda marks: sum(_is_number(cell, marks) for row in body for cell in row)
    )


def column_headings(headings: Sequence[Sequence[str]]) -> list[tuple[str, str]]:
    """For each column, its own heading and the wider ones above it."""
    texts = []
    for column, own in enumerate(zip(*headings, strict=True)):
        first = next((row for row, cell in enumerate(own) if cell), len(own))
        spans = (next((c for c in row[column::-1] if c), "") for row in headings[:first])
        texts.append((" ".join(filter(None, own)), " ".join(spans)))
    return texts


def guess_relation(headings: Sequence[tuple[str, str]]) -> str:
    """Nuts have a lead, or a rating called Ca."""
    words = fold(" ".join(own for own, _ in headings)).replace("_", " ")
    return "ball_nuts" if re.search(r"\bLEAD\b|\bCA\b|\bC[0O]A\b", words) else "guide_blocks"


def is_model_column(cells: Sequence[str]) -> bool:
    """Distinct names of letters and digits."""
    named = all(re.match(r"\W*\d?[A-Z]{2}.*\d", fold(cell)) for cell in cells)
    return named and len(set(cells)) == len(cells)


def guess_column(
    relation: str, heading: tuple[str, str], cells: Sequence[str], marks: Marks, taken: set[str]
) -> Guess:
    """A field of the relation, or else a `drawing.` value under the column's own heading."""
    own, above = (fold(re.sub(r"[_${}]", " ", text)) for text in heading)
    values = [cell.replace(" ", "") for cell in cells if cell and not is_dash(cell)]
    numeric = all(_is_number(cell, marks) for cell in cells if cell and not is_dash(cell))
    unit = next(
        (unit for text in (own, above) for pattern, unit in _UNITS if re.search(pattern, text)),
        None,
    )
    columns = RECIPE_RELATIONS[relation].by_name
    field = next((name for pattern, name in _FIELDS[relation] if re.search(pattern, own)), None)
    if field == "c100_n" and "c50_n" in taken:
        field = "c100_printed_n"
    if field and field not in taken and values and numeric == (columns[field].type != "VARCHAR"):
        needs_unit = columns[field].unit in ("N", "N·m", "N/µm")
        if unit or not needs_unit:
            basis = (
                "rated at 50 km? If at 100 km, write c100_n"
                if field == "c50_n" and "50" not in own
                else None
            )
            return Guess(field, unit, doubt=basis)
        return _as_drawing(heading[0], numeric, None, taken)._replace(
            doubt=f"{field}, but in which unit?"
        )
    for pattern in (_THREAD_OR_HOLE, _RAIL_HOLES) if relation == "guide_blocks" else ():
        guess = Guess(None, pattern=pattern)
        if (
            values
            and not guess.fields & taken
            and all(re.fullmatch(pattern, value) for value in values)
        ):
            return guess
    return _as_drawing(heading[0], numeric, unit, taken)


def _as_drawing(heading: str, numeric: bool, unit: str | None, taken: set[str]) -> Guess:
    name = DRAWING_PREFIX + (
        re.sub(r"\W+", "_", re.sub(r"[(\[].*?[)\]]", "", heading)).strip("_")[:30] or "column"
    )
    while name in taken:
        name += "_"
    return Guess(name, unit if numeric else "text")
