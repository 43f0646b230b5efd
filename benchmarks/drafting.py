"""Draft every bundled table of blocks and nuts as if its maker were new, and compare.

The maker's parts are hidden from what drafting knows. Some bundled headings were written for their
recipes, so `--bare` hides them all.
"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from pathlib import Path

from motioncat.pipelines.drafting.knowledge import RELATIONS
from motioncat.pipelines.drafting.plan import Place, TablePlan, plan_tables
from motioncat.pipelines.extract.table import FoundTable
from motioncat.pipelines.normalise.engine.assemble import assemble
from motioncat.pipelines.normalise.engine.record import Record
from motioncat.pipelines.raw.source import Source, load_source
from motioncat.schemas.manifest import TablePlace

RAW = Path(__file__).parents[1] / "raw"
MOUNTING = (
    *("height_mm", "width_mm", "length_mm", "side_offset_mm", "hole_across_mm", "hole_along_mm"),
    *("mount_bolt", "mount_hole_mm", "rail_width_mm", "rail_pitch_mm", "rail_hole_mm", "rail_bolt"),
    *("diameter_mm", "lead_mm", "body_diameter_mm", "flange_diameter_mm", "bolt_circle_mm"),
    "bolt_hole_mm",
)
RATINGS = ("c50_n", "c0_n", "m_roll_nm", "m_pitch_nm", "m_yaw_nm", "ca_n", "c0a_n")
# The basis is not in a table's figures.
SAME = {"c100_n": "c50_n"}
Truth = dict[str, set[tuple[int, str | None]]]  # a field's columns, each with its unit


def groups(source: Source) -> Iterator[list[str]]:
    """Each table that makes parts, with those that its recipe joins to it."""
    readings = [(name, r) for name, _, r in source.recipe.readings() if r.into in RELATIONS]
    group: list[str] = []
    for name, reading in readings:
        if not (reading.join or reading.join_rows_of) and group and name not in group:
            yield group
            group = []
        group += [name] * (name not in group)
    yield from [group] * bool(group)


def truth_of(records: list[Record], table_id: str) -> Truth:
    """The columns of a table that the recipe reads each field from."""
    truth: Truth = {}
    for record in records:
        for field, fact in record.facts.items():
            is_printed = fact.status != "derived" and fact.value is not None and not fact.inputs
            if is_printed and fact.cell and fact.cell.table == table_id and fact.cell.printed:
                column = (fact.cell.column - 1, fact.printed_unit or "mm")
                truth.setdefault(SAME.get(field, field), set()).add(column)
    return truth


def is_true_anyway(records: list[Record], plan: TablePlan, place: Place) -> bool:
    """Whether a column that the recipe passes over has the field's values, row by row."""
    field, values = plan.meanings[place].field, plan.layout.figures[place[0]].places[place[1]]
    by_row = dict(zip(plan.layout.rows, values, strict=True))
    pairs = [
        (record.value(field), by_row.get(record.origin.row - 1))
        for record in records
        if record.origin and record.origin.table == plan.id
    ]
    return bool(pairs) and all(true == drafted for true, drafted in pairs)


def found_table(source: Source, table_id: str, *, with_headings: bool) -> FoundTable:
    """The table as `extract` gives it."""
    cells, count = source.tables[table_id], len(source.recipe.tables[table_id].headings)
    if not with_headings:
        cells = [[""] * len(row) for row in cells[:count]] + cells[count:]
    return FoundTable(table_id, cells, TablePlace(rows=len(cells), columns=len(cells[0])))


def outcomes(
    records: list[Record], table_id: str, plan: TablePlan | None
) -> Iterator[tuple[str, str]]:
    """Each mounting or rating field that the recipe or the draft reads from the table."""
    truth = truth_of(records, table_id)
    drafted = {meaning.field: place for place, meaning in plan.meanings.items()} if plan else {}
    for field in (*MOUNTING, *RATINGS):
        if plan and (place := drafted.get(field)):
            cells, unit = plan.layout.column(place[0]), plan.meanings[place].unit
            columns = truth.get(field, ())
            if any(plan.layout.column(c) == cells and unit == u for c, u in columns):
                yield field, "right"
            elif not is_true_anyway(records, plan, place):
                yield field, "wrong"
            elif columns:
                yield field, "right"
        elif field in truth:
            is_in_name = plan and field in plan.name_fields
            yield field, "right" if is_in_name else "open"


def measure(folder: Path, with_headings: bool) -> tuple[str, Counter[str]]:
    """One catalog's vendor, and its counts of right, wrong and open columns."""
    source, counts = load_source(folder), Counter[str]()
    records = [record for record in assemble(source) if record.relation.name in RELATIONS]
    for group in groups(source):
        tables = [found_table(source, name, with_headings=with_headings) for name in group]
        plans = {plan.id: plan for plan in plan_tables(tables, source.recipe.vendor)}
        for name in group:
            found = list(outcomes(records, name, plans.get(name)))
            counts.update(outcome for _, outcome in found)
            missed = [f"{outcome}:{field}" for field, outcome in found if outcome != "right"]
            if missed and "--verbose" in sys.argv:
                print(folder.name, name, *missed)
    return source.recipe.vendor, counts


def main() -> None:
    """Print each maker's shares. `--bare` hides the headings too."""
    folders = sorted(recipe.parent for recipe in RAW.glob("*/catalog.yaml"))
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    with ProcessPoolExecutor() as pool:
        for vendor, count in pool.map(measure, folders, repeat("--bare" not in sys.argv)):
            counts[vendor] += count
    for vendor, count in (*counts.items(), ("All", sum(counts.values(), Counter[str]()))):
        if count:
            shares = (f"{name} {count[name] / count.total():6.1%}" for name in ("right", "wrong"))
            print(f"{vendor:10} {count.total():5} columns", *shares)


if __name__ == "__main__":
    main()
