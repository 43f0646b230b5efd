"""From one repaired row to the facts of the records it describes."""

import re
from collections import defaultdict
from itertools import product

from ....schemas.errors import BuildError
from ....schemas.recipe import ColumnRule, Reading
from ....schemas.relations import RECIPE_RELATIONS
from ...raw.source import Source
from .numbers import is_dash
from .pieces import Pieces, cell_pieces, constant_pieces, without_footnote_marks
from .record import Cell, Fact
from .values import FieldError, make_facts


def is_skipped(reading: Reading, cells: list[Cell]) -> bool:
    """Whether a column's `skip_rows` leaves this row out."""
    return any(
        rule.skip_rows is not None and re.fullmatch(rule.skip_rows, cell.text)
        for rule, cell in zip(reading.columns, cells, strict=True)
    )


def models_in_row(reading: Reading, cells: list[Cell]) -> int:
    """How many parts share the row."""
    for rule, cell in zip(reading.columns, cells, strict=True):
        if reading.pairs and rule.field == "model":
            return max(1, len(without_footnote_marks(cell.text).split()))
    return 1


def share_of_row(reading: Reading, cells: list[Cell], index: int, count: int) -> list[Cell]:
    """One part's cells, where `count` parts share a row. A single value serves them all."""
    if count == 1 or not reading.pairs:
        return cells
    shares = []
    for rule, cell in zip(reading.columns, cells, strict=True):
        words = without_footnote_marks(cell.text).split()
        if len(words) == count and not _is_free_text(reading, rule):
            shares.append(cell._replace(text=words[index]))
        else:
            shares.append(cell._replace(text="") if rule.first_of_pair and index else cell)
    return shares


def _is_free_text(reading: Reading, rule: ColumnRule) -> bool:
    column = RECIPE_RELATIONS[reading.into].by_name.get(rule.field or "")
    worded = column is not None and column.type == "VARCHAR" and column.name != "model"
    return worded or rule.unit == "text"


def read_row(
    source: Source, reading: Reading, cells: list[Cell], model: str | None = None
) -> list[dict[str, Fact]]:
    """The facts of each record in the row. `model` selects the errata meant for one part only."""
    shared = [constant_pieces(reading.set, cells[0])]
    own: dict[str, list[list[Pieces]]] = defaultdict(list)
    for rule, cell in zip(reading.columns, cells, strict=True):
        try:
            alternatives = cell_pieces(rule, cell, model)
        except ValueError as error:
            raise _cell_error(source, cell, error) from error
        if not rule.record:
            shared.append(alternatives)
        elif any(not is_dash(p.text) for pieces in alternatives for p in pieces.values()):
            own[repr(rule.record)] += [constant_pieces(rule.record, cell), alternatives]
    groups = own.values() if any(rule.record for rule in reading.columns) else [[]]
    table = source.recipe.tables[cells[0].table]
    try:
        return [
            make_facts(
                RECIPE_RELATIONS[reading.into],
                _merge(reading, choice),
                table.decimal,
                table.thousands,
            )
            for group in groups
            for choice in product(*shared, *group)
        ]
    except FieldError as error:
        raise _cell_error(source, error.piece.cell or cells[0], error) from error


def _merge(reading: Reading, choice: tuple[Pieces, ...]) -> Pieces:
    merged = {field: piece for pieces in choice for field, piece in pieces.items()}
    for rule in reading.columns:
        if rule.suffix_of_model and rule.field in merged and "model" in merged:
            model = merged["model"]
            merged["model"] = model._replace(text=model.text + merged[rule.field].text)
    return merged


def _cell_error(source: Source, cell: Cell, error: ValueError) -> BuildError:
    return BuildError(
        f"{source.place(cell.table, cell.row, cell.column)}: {error}. "
        "If it is a misprint, add an erratum; otherwise mend the recipe."
    )
