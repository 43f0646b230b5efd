"""A plan written as a recipe and its errata, with the evidence for each column beside it."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...calc.text.names import name_key
from ...schemas.relations import DRAWING_PREFIX
from .basis import ASSUMED, Basis, basis_in
from .figures import DECORATION, FIGURE, THREAD, TIMES
from .knowledge import plain_heading
from .naming import stem_of
from .plan import Meaning, TablePlan

_OPENING = """\
# A draft, inferred from the figures. Check every column against the document's drawings.
# `motioncat sources check` previews the parts.
# Delete the next line when you have confirmed it all; until then it cannot be built.
draft: true
"""
# The size is the name's first number of two digits, or else its first of one or three.
_SIZE_IN_NAME = r"(?:.*?(?<!\d)(?=\d\d(?!\d))|\D*)(?P<size>\d{1,3})?.*"
_TAPPED = (
    rf"(?P<mount_bolt>{THREAD})(?:{TIMES}(?P<mount_pitch_mm>{FIGURE})(?={TIMES}))?"
    rf"(?:{TIMES}(?P<mount_depth_mm>{FIGURE}))?|(?P<mount_hole_mm>{FIGURE})"
)
_RAIL_BOLT = rf"(?P<rail_bolt>{THREAD})(?:{TIMES}{FIGURE})*|{FIGURE}"
_EVERY_DIRECTION = {
    f"{w}_{b}_factor": 1 for w in ("reverse", "lateral") for b in ("dynamic", "static")
}
_UNREAD = "The cell does not have the shape of the others in its column."


@dataclass
class RecipePlan:
    """All that a recipe is written from. `stated` are values that its user vouches for."""

    vendor: str
    title: str
    tables: list[TablePlan]
    table_ids: list[str]
    basis: Basis = ASSUMED
    reads_directly: dict[str, str] = field(default_factory=dict)
    is_confirmed: bool = False
    is_on_rollers: bool = False
    is_equal_all_ways: bool = False
    has_return_inside: bool = False
    errata: list[dict[str, Any]] = field(default_factory=list)

    @property
    def used(self) -> list[TablePlan]:
        """The tables that are read."""
        return [t for t in self.tables if t.is_used and (t.partner is None or t.partner.is_used)]

    @property
    def needs_basis(self) -> bool:
        """Whether some dynamic rating's heading leaves its basis open."""
        return any(
            meaning.field == "c50_n" and not _heading_basis(table, place)
            for table in self.used
            for place, meaning in table.meanings.items()
        )

    @property
    def name(self) -> str:
        """The catalog's name."""
        return catalog_name(self.vendor)


def catalog_name(vendor: str) -> str:
    """A name for a vendor's catalog.

    >>> catalog_name("Müller & Co"), catalog_name("3M")
    ('mullerco', 'catalog_3m')
    """
    letters = re.sub(r"[^a-z0-9]", "", name_key(vendor).lower())
    return (letters if letters[:1].isalpha() else f"catalog_{letters}")[:50]


def _flow(value: object) -> str:
    """JSON is YAML too, and quotes whatever a document holds."""
    return json.dumps(value, ensure_ascii=False)


def _pattern(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def recipe_text(plan: RecipePlan, name: str | None = None) -> str:
    """The text of catalog.yaml."""
    lines = ["format: 1", f"name: {name or plan.name}", f"vendor: {_flow(plan.vendor)}"]
    lines += [f"title: {_flow(plan.title)}", '# edition: "2026"']
    lines += [f"{key}: {_flow(value)}" for key, value in plan.reads_directly.items()]
    series, taken = list(_series_lines(plan)), set[str]()
    lines += ["", "series:" + " {}" * (not series), *series, "", "tables:" + " {}" * (not series)]
    read = {each: [t for t in plan.used if t.layout.table.id == each] for each in plan.table_ids}
    for table_id, sections in read.items():
        if sections:
            lines += [
                f"  {table_id}:",
                *(f"    {line}" for line in _table_lines(plan, sections, taken)),
            ]
    if skipped := [table_id for table_id, sections in read.items() if not sections]:
        lines += ["", "skipped:", *(f"  {each}: not read as a table of parts" for each in skipped)]
    return ("" if plan.is_confirmed else _OPENING) + "\n".join(lines) + "\n"


def errata_text(plan: RecipePlan) -> str:
    """The cells that cannot be read, and the findings that the user has settled."""
    settled = {(e["table"], c["row"], c["column"]) for e in plan.errata for c in e["cells"]}
    errata = list(plan.errata)
    for table in plan.used:
        layout, cells = table.layout, {}
        for column in sorted({column for column, _ in table.meanings}):
            for row in layout.figures[column].unread:
                row_number, column_number = layout.place(row, column)
                printed = layout.table.cells[row_number - 1][column_number - 1]
                if printed == layout.body[row][column]:
                    cells[row_number, column_number] = printed
        unread = [
            {"row": row, "column": column, "printed": printed}
            for (row, column), printed in cells.items()
            if (layout.table.id, row, column) not in settled and row in _read_rows(table)
        ]
        if unread:
            errata += [
                {
                    "table": layout.table.id,
                    "status": "unreadable",
                    "reason": _UNREAD,
                    "cells": unread,
                }
            ]
    listed = "".join(f"\n  - {_flow(erratum)}" for erratum in errata)
    return f"format: 1\nerrata:{listed or ' []'}\n"


def _read_rows(table: TablePlan) -> Sequence[int]:
    """The rows of the printed table that are read, from 1."""
    layout = table.layout
    if layout.is_transposed:
        return range(1, len(layout.table.cells) + 1)
    return [layout.rows[row] + 1 for row in _body_rows(table)]


def _body_rows(table: TablePlan) -> list[int]:
    if table.partner is None:
        return list(range(len(table.layout.body)))
    return sorted({row for row in table.partner_rows if row is not None})


def models_of(plan: RecipePlan, table: TablePlan) -> list[list[str]]:
    """Each row's models. Bare sizes get the type in their heading, or else the vendor's name."""
    layout = table.layout
    if layout.naming.model is not None:
        return layout.names
    heading = " ".join(layout.headings[layout.naming.size or 0])
    types = re.findall(r"\b(?!SIZE|TYPE|MODEL)[A-Z]{2,}\b", heading)
    listings = [each for each in plan.tables if each.partner is None]
    place = f"-{listings.index(table) + 1}" if len(listings) > 1 and not types else ""
    stem = types[0] if types else name_key(plan.vendor)[:12]
    return [[f"{stem}{size}{place}"] for size in layout.sizes]


def _series_lines(plan: RecipePlan) -> Iterator[str]:
    """A series for each run of letters that models begin with, since the checks work by series."""
    by_stem: dict[tuple[str, str], list[TablePlan]] = defaultdict(list)
    for table in (table for table in plan.used if table.partner is None):
        for stem in dict.fromkeys(stem_of(n) for names in models_of(plan, table) for n in names):
            by_stem[stem, table.relation].append(table)
    for (stem, relation), tables in by_stem.items():
        is_shared = sum(other == stem for other, _ in by_stem) > 1
        rest = _SIZE_IN_NAME if relation == "guide_blocks" else _name_pattern(tables[0])
        yield f"  {_flow(f'{stem} {relation}' if is_shared else stem or relation)}:"
        yield f"    relation: {relation}"
        designation = f"{stem}(?![A-Za-z])" + (f"(?:{rest}|.*)" if rest else ".*")
        yield f"    designation: {_pattern(designation)}"
        group = [t for t in plan.used if t in tables or t.partner in tables]
        fields = {meaning.field for table in group for meaning in table.meanings.values()}
        statements = list(_statements(plan, relation, fields, group))
        is_stated = any(not line.startswith("#") for line in statements)
        yield "    " + "# " * (not is_stated) + "values:"
        yield from (f"      {line}" for line in statements)


def _name_pattern(table: TablePlan) -> str | None:
    """The pattern of a nut's name, with groups only for what no column gives."""
    return table.name_pattern and re.sub(
        r"\?P<(\w+)>", lambda m: m[0] if m[1] in table.name_fields else "?:", table.name_pattern
    )


def _statements(
    plan: RecipePlan, relation: str, fields: set[str], group: list[TablePlan]
) -> Iterator[str]:
    def stated(is_so: bool, reason: str, values: dict[str, Any]) -> str:
        where = {"reason": reason} if is_so else {"page": 1}
        line = f"- {_flow(where | {'set': {key: str(value) for key, value in values.items()}})}"
        return line if is_so else f"# If the text says so: {line}"

    confirmed = "Confirmed when the catalog was added."
    if relation == "ball_nuts":
        if "bolt_circle_mm" in fields:
            yield stated(True, "Its table gives a bolt circle.", {"mounting": "flange"})
        yield stated(plan.has_return_inside, confirmed, {"ball_return": "inside"})
        return
    named = (
        _heading_basis(t, place)
        for t in group
        for place, m in t.meanings.items()
        if m.field == "c50_n"
    )
    km = next(filter(None, named), None)
    basis = Basis(km, "The rating's heading names it.") if km else plan.basis
    if "c50_n" in fields:
        yield stated(basis.is_sure, basis.evidence, {"rating_basis_km": basis.km})
    yield stated(plan.is_on_rollers, confirmed, {"life_model": "profile_roller"})
    yield stated(plan.is_equal_all_ways, confirmed, _EVERY_DIRECTION)


def _heading_basis(table: TablePlan, place: tuple[int, int]) -> int | None:
    return basis_in(plain_heading(table.layout.headings[place[0]][0]))


def _table_lines(plan: RecipePlan, sections: list[TablePlan], taken: set[str]) -> Iterator[str]:
    layout = sections[0].layout
    cells, (decimal, thousands) = layout.table.cells, layout.marks
    heading_rows = [] if layout.is_transposed or layout.section else cells[: layout.heading_rows]
    yield f"title: Table {layout.table.id}"
    yield "headings:" + " []" * (not heading_rows)
    for row in heading_rows:
        yield f"  - {_flow('|'.join(cell.replace('|', '') for cell in row))}"
    yield f"rows: {len(cells) - len(heading_rows)}"
    yield f"decimal: {_flow(decimal)}"
    yield from [f"thousands: {_flow(thousands)}"] * bool(thousands)
    for number, line in enumerate(line for each in sections for line in _merge_lines(each)):
        yield from ["merged:"] * (number == 0) + [line]
    yield from _reading_lines(plan, sections[0], taken)
    yield from ["also:"] * bool(sections[1:])
    for table in sections[1:]:
        for number, line in enumerate(_reading_lines(plan, table, taken)):
            yield f"  {' ' if number else '-'} {line}"


def _reading_lines(plan: RecipePlan, table: TablePlan, taken: set[str]) -> Iterator[str]:
    layout, cells = table.layout, table.layout.table.cells
    numbers = [layout.rows[row] + 1 for row in _body_rows(table)]
    if layout.is_transposed:
        yield f"only_columns: {_flow([1, *numbers])}"
        yield f"transposed_headings: {_flow([row[0].replace('|', '') for row in cells])}"
    elif layout.section or len(numbers) < len(cells) - layout.heading_rows:
        yield f"only_rows: {_flow(numbers)}"
    yield from ["pairs: true"] * (layout.has_pairs and table.join in (None, "order"))
    yield f"into: {table.relation}"
    if table.partner:
        yield f"join_rows_of: {table.partner.id}" if table.join == "order" else "join: [model]"
    yield "columns:"
    for column, (heading, above) in enumerate(layout.headings):
        rule, evidence = _column_rule(plan, table, column, taken)
        remark = ". ".join(filter(None, (heading or above, evidence)))
        yield f"  - {rule}" + f"  # {' '.join(filter(str.isprintable, remark.split()))}" * bool(
            remark
        )


def _merge_lines(table: TablePlan) -> Iterator[str]:
    columns_by_groups = defaultdict(list)
    for column, groups in sorted(table.layout.merged.items()):
        spans = tuple(", ".join(str(row + 1) for row in group) for group in groups)
        columns_by_groups[spans].append(column + 1)
    for spans, columns in columns_by_groups.items():
        yield f"  - {_flow({'columns': columns, 'groups': spans})}"


def _column_rule(
    plan: RecipePlan, table: TablePlan, column: int, taken: set[str]
) -> tuple[str, str]:
    """The rule, and what speaks for it."""
    layout = table.layout
    meanings = {place: meaning for (c, place), meaning in table.meanings.items() if c == column}
    evidence = "; ".join(dict.fromkeys(text for m in meanings.values() for text in m.evidence))
    if column in layout.naming.columns and table.join != "order":
        return _name_rule(plan, table, column, meanings.get(0)), evidence
    figures = layout.figures.get(column)
    if not (figures and meanings):
        doubt = f"CHECK: {table.doubts[column]}" if column in table.doubts else ""
        is_plain = figures and not any((figures.unread, figures.is_thread, figures.places[1:]))
        is_kept = is_plain and figures and not figures.is_decorated and table.partner is None
        return _drawing_field(
            layout.headings[column][0], table.id, taken
        ) if is_kept else "ignore", doubt
    first, steps = next(iter(meanings.values())), []
    read = f"{_stored_field(plan, table, column, first)} {first.unit}".removesuffix(" mm")
    if first.field == "c50_n" and not (plan.basis.is_sure or _heading_basis(table, (column, 0))):
        evidence += f". CHECK: {plan.basis.evidence} Write c50_n or c100_n."
    if figures.is_thread:
        # A thread is stored without a space and with a point, as M2.5.
        steps += [f"remove: {_pattern(DECORATION + '| ')}"]
        steps += [f"pattern: {_pattern(_TAPPED if first.field == 'mount_bolt' else _RAIL_BOLT)}"]
        return "{" + ", ".join(steps) + "}", evidence
    steps += [f"remove: {_pattern(DECORATION)}"] * figures.is_decorated
    if len(figures.places) > 1:
        pieces = (
            f"(?P<{meanings[place].field}>{FIGURE})" if place in meanings else FIGURE
            for place in range(len(figures.places))
        )
        steps += [f"unit: {first.unit}", f"pattern: {_pattern(TIMES.join(pieces))}"]
        return "{" + ", ".join(steps) + "}", evidence
    return ("{" + ", ".join([f"read: {read}", *steps]) + "}" if steps else read), evidence


def _stored_field(plan: RecipePlan, table: TablePlan, column: int, meaning: Meaning) -> str:
    is_at_100_km = (_heading_basis(table, (column, 0)) or plan.basis.km) == 100
    return "c100_n" if meaning.field == "c50_n" and is_at_100_km else meaning.field


def _name_rule(plan: RecipePlan, table: TablePlan, column: int, meaning: Meaning | None) -> str:
    layout, naming = table.layout, table.layout.naming
    if table.join == "size" and table.partner:
        if column != (naming.model if naming.size is None else naming.size):
            return "ignore"
        models: dict[str, list[str]] = defaultdict(list)
        for row, names in zip(table.partner_rows, models_of(plan, table.partner), strict=True):
            if row is not None:
                models[layout.body[row][column]] += names
        return _flow({"field": "model", "map": models})
    if naming.model is None:
        names = [first for first, *_ in models_of(plan, table)]
        return _flow(
            {"field": "model", "map": dict(zip(layout.column(column), names, strict=True))}
        )
    if column == naming.model:
        each = r"\S+" if layout.has_pairs and table.join else layout.each_name
        return f"{{field: model, each: {_pattern(each)}}}" if each else "model"
    kept = meaning.field if meaning else f"{DRAWING_PREFIX}name_{column + 1} text"
    return f"{{read: {kept}, suffix_of_model: true}}"


def _drawing_field(heading: str, table_id: str, taken: set[str]) -> str:
    letters = re.sub(r"\W+", "_", re.sub(r"[(\[].*?[)\]]", "", heading)).strip("_")[:30]
    name = DRAWING_PREFIX + (letters or "column")
    while (key := f"{table_id} {name}") in taken:
        name += "_"
    taken.add(key)
    return name
