"""The steps of checking a list, in order."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ...calc.part import Part
from ...calc.replacement.fit import does_same_job
from ...calc.text.names import fold, name_key
from ...calc.text.vocabulary import finder
from ...schemas.errors import InputError
from ...schemas.sheet import Sheet
from ..snapshot import Snapshot
from .cells import filled_rows
from .layout import Layout, column_index, find_tables
from .ordering import Choice, choose, coverage, order_lines
from .questions import gathered, line_question, need_questions, pairing_question
from .reading import Item, RowReader, quantity_in
from .results import Bom, BomLine
from .supply import Group, Need, Supplier


@dataclass(frozen=True)
class Wishes:
    """What the user asked for. `settled` and `chosen` are keyed by a line's `named` text."""

    to: str | None = None
    sheet: str | None = None
    column: str | None = None
    settled: Mapping[str, str] = field(default_factory=dict)
    chosen: Mapping[str, str] = field(default_factory=dict)


class _Entry(NamedTuple):
    sheet: str | None
    row: int
    item: Item
    need: Need | None
    quantity: int | None


def check_list(snapshot: Snapshot, name: str, sheets: Sequence[Sheet], wishes: Wishes) -> Bom:
    """Check the sheet asked for, or else every visible one that names a part."""
    to, reader, supplier = (
        snapshot.vendor(wishes.to),
        RowReader(snapshot.naming, wishes.settled),
        Supplier(snapshot),
    )
    filled = _usable(name, sheets, wishes.sheet)
    tables = _find_tables(
        name, _choose_sheets(name, sheets, filled, wishes.sheet), reader, wishes.column
    )
    entries = [
        entry
        for sheet in filled
        for layout in tables.get(sheet.name, ())
        for entry in _read_table(sheet, layout, reader, supplier)
    ]
    supplier.find_supplies()
    groups = list(supplier.groups.values())
    makers = coverage(groups)
    asked = _asked_for(snapshot, entries, wishes.chosen)
    choices = {
        n: c for group in groups for n, c in choose(group, supplier, to, makers, asked).items()
    }
    group_of = {need: group for group in groups for need in group.needs}
    lines = _as_lines(entries, choices, group_of)
    held, questions = _questions(groups, lines, choices)
    pairs = list(zip(entries, lines, strict=True))
    order = order_lines(
        (purchase, entry.row, entry.quantity)
        for entry in entries
        if entry.need and entry.need not in held
        for purchase in choices[entry.need].purchases
    )
    decisions = gathered(
        (line, question)
        for entry, line in pairs
        for question in (line_question(line), *questions.get(entry.need, ()))
        if question
    )
    unsupplied = gathered(
        (line, _why_not_supplied(choices[entry.need], group_of[entry.need]))
        for entry, line in pairs
        if entry.need and not choices[entry.need].purchases
    )
    layouts = {sheet: max(found, key=lambda each: each.evidence) for sheet, found in tables.items()}
    notes = [_describe(sheet, tables.get(sheet.name)) for sheet in filled]
    return Bom(
        tuple(lines),
        tuple(notes),
        tuple(sheets),
        layouts,
        tuple(order),
        decisions,
        tuple(makers),
        unsupplied,
        tables,
    )


def _usable(name: str, sheets: Sequence[Sheet], wanted: str | None) -> list[Sheet]:
    filled = [
        replace(each, rows=filled_rows(each))
        for each in sheets
        if not each.refusal and any(cell.strip() for row in each.rows for cell in row)
    ]
    refusals = [sheet.refusal for sheet in sheets if sheet.refusal and not sheet.hidden]
    if refusals and not (wanted and filled):
        raise InputError(refusals[0])
    if not filled:
        raise InputError(f"{name}: the list is empty.")
    return filled


def _choose_sheets(
    name: str, sheets: Sequence[Sheet], filled: list[Sheet], wanted: str | None
) -> list[Sheet]:
    if wanted is None:
        return [sheet for sheet in filled if not sheet.hidden] or filled
    chosen = [sheet for sheet in sheets if sheet.name and name_key(sheet.name) == name_key(wanted)]
    if not chosen and wanted.isdecimal() and 0 < int(wanted) <= len(sheets):
        chosen = [sheets[int(wanted) - 1]]
    if not chosen:
        names = ", ".join(sheet.name for sheet in sheets if sheet.name) or "none: it is a text file"
        raise InputError(f"{name}: no sheet {wanted!r}. Its sheets are {names}.")
    usable = [sheet for sheet in filled if sheet.name == chosen[0].name]
    if not usable:
        raise InputError(chosen[0].refusal or f"{name}: sheet {chosen[0].name} is empty.")
    return usable


def _find_tables(
    name: str, sheets: list[Sheet], reader: RowReader, column: str | None
) -> dict[str | None, list[Layout]]:
    tables = {}
    for sheet in sheets:
        index = column_index(sheet.rows, column) if column else None
        if (index is not None or not column) and (
            found := find_tables(sheet, reader.named_in, index)
        ):
            tables[sheet.name] = found
    if not tables and column:
        headers = [table.header or 0 for table in find_tables(sheets[0], reader.named_in)] or [0]
        known = ", ".join(filter(None, map(str.strip, sheets[0].rows[headers[0]])))
        raise InputError(
            f"{name}: no column {column!r}. Give a letter, a number or one of: {known}."
        )
    naming = {sheet: found for sheet, found in tables.items() if any(t.evidence for t in found)}
    return naming or dict(list(tables.items())[:1])


def _read_table(
    sheet: Sheet, layout: Layout, reader: RowReader, supplier: Supplier
) -> Iterator[_Entry]:
    needs: dict[Item, Need | None] = {}
    for index, items in reader.table(sheet.rows, layout):
        stated = (
            None if layout.quantity is None else quantity_in(sheet.rows[index][layout.quantity])
        )
        for item in items:
            if item not in needs:
                needs[item] = supplier.need_of(item)
            if need := needs[item]:
                need.lines += 1
            yield _Entry(sheet.name, index + 1, item, need, _quantity(item, items, stated))


def _quantity(item: Item, in_row: list[Item], stated: int | None) -> int | None:
    """The column counts whole lines, and a number in the text counts within one."""
    pieces = item.pieces
    if item.mention and item.kind == "guide_block" and not item.with_rail:
        pieces = pieces or item.mention.around.blocks
    if stated is None:
        return pieces or _beside_others(item, [other for other in in_row if other.pieces])
    is_said_twice = len(in_row) == 1 and pieces == stated
    return stated if is_said_twice else stated * (pieces or 1)


def _beside_others(item: Item, counted: list[Item]) -> int | None:
    """One rail goes with its counted blocks. A like part's count is shared only if said so."""
    if not counted or all(other.kind != item.kind for other in counted):
        return 1 if counted else None
    return (
        counted[0].pieces if len(counted) == 1 and finder("each").search(fold(item.text)) else None
    )


def _asked_for(
    snapshot: Snapshot, entries: list[_Entry], chosen: Mapping[str, str]
) -> dict[Need, Part]:
    parts = {
        name_key(words): snapshot.part(snapshot.naming.require(text)[0])
        for words, text in chosen.items()
    }
    asked = {}
    for entry in entries if parts else ():
        if entry.need and entry.item.mention and (part := parts.get(entry.item.mention.text)):
            if not does_same_job(entry.need.original.part, part):
                raise InputError(f"{part.model} cannot replace {entry.need.original.part.model}.")
            asked[entry.need] = part
    return asked


def _as_lines(
    entries: list[_Entry], choices: dict[Need, Choice], group_of: dict[Need, Group]
) -> list[BomLine]:
    of_item: dict[Item, dict[str, Any]] = {}
    lines = []
    for sheet, row, item, need, quantity in entries:
        if item not in of_item:
            of_item[item] = vars(_as_line(item, need, choices, group_of))
        own: dict[str, Any] = {"sheet": sheet, "row": row, "quantity": quantity}
        if quantity is None and item.status == "matched":
            own["notes"] = (*of_item[item]["notes"], "The list gives no quantity.")
        lines.append(BomLine(**of_item[item] | own))
    return lines


def _as_line(
    item: Item, need: Need | None, choices: dict[Need, Choice], group_of: dict[Need, Group]
) -> BomLine:
    mention = item.mention
    line = BomLine(
        None,
        0,
        item.text,
        item.status,
        mention.text if mention else None,
        choices=item.choices,
        notes=item.notes,
        kind=item.kind,
        length_mm=item.length_mm,
    )
    if mention and mention.name and item.status == "matched":
        line = replace(line, vendor=mention.name.vendor, model=mention.name.model)
    if need is None:
        unjudged = ("It is not cross-referenced, and not in the order.",) if line.model else ()
        return replace(line, notes=(*line.notes, *unjudged))
    choice = choices[need]
    nothing = () if choice.best else ("Nothing in the loaded catalogs replaces it.",)
    supplies = group_of[need].supplies.values()
    return replace(
        line,
        best=choice.best,
        notes=(*line.notes, *need.notes, *choice.notes, *nothing),
        alternatives=tuple(f"{supply.vendor} {supply.parts[need].model}" for supply in supplies),
    )


def _questions(
    groups: list[Group], lines: list[BomLine], choices: dict[Need, Choice]
) -> tuple[set[Need], dict[Need | None, list[str]]]:
    """The needs that are held back from the order, and the questions on each need."""
    unsettled = list({line.named: line for line in lines if line.status == "ambiguous"}.values())
    held: set[Need] = set()
    questions: dict[Need | None, list[str]] = {}
    for group in groups:
        unpaired = pairing_question(group, groups, unsettled)
        held.update(group.needs if unpaired else ())
        for need in group.needs:
            asked = [unpaired] if unpaired else need_questions(group, need, choices[need])
            questions[need] = [*need.notes, *asked]
    return held, questions


def _why_not_supplied(choice: Choice, group: Group) -> str:
    best = choice.best
    if best is None:
        return "The loaded catalogs give nothing of this kind from that maker."
    if best.fit == "drop_in":
        reason = (
            "a part that goes with it has no drop-in"
            if group.needs[1:]
            else "it is not made so long"
        )
        return f"{best.vendor} {best.model} drops in, but {reason}."
    differs = "; ".join(map(best.describe, best.differences))
    return f"The nearest is {best.vendor} {best.model}. {best.verdict}" + (
        f": {differs}." if differs else "."
    )


def _describe(sheet: Sheet, tables: list[Layout] | None) -> str:
    if not tables:
        return f"Sheet {sheet.name} ({len(sheet.rows)} rows) was not checked; --sheet picks it."
    where = f"Sheet {sheet.name}: parts" if sheet.name else "Parts"
    naming = [table for table in tables if table.evidence] or tables[:1]
    if len(naming) > 1:
        return f"{where} were read from {len(naming)} tables."
    (table,) = naming

    def named(column: int) -> str:
        heading = "" if table.header is None else sheet.rows[table.header][column].strip()
        return f"column {column + 1}" + (f" ({heading})" if heading else "")

    others = (("quantities", table.quantity), ("lengths", table.length))
    read = [
        named(table.column),
        *(f"{what} from {named(c)}" for what, c in others if c is not None),
    ]
    header = (
        "; there is no header"
        if table.header is None
        else f", under the header in row {table.header + 1}"
    )
    return f"{where} were read from {', '.join(read)}{header}."
