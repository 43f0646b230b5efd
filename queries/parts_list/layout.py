"""Finding the tables of a sheet, and what each of their columns holds."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ...calc.text.names import fold, name_key
from ...calc.text.vocabulary import finder
from ...schemas.sheet import Sheet, column_number

_SEARCHED_ROWS = 60
_SAMPLED_CELLS = 60
_LONGEST_ENTRY_WORDS, _LONGEST_HEADING_WORDS = 12, 4
_LINK = re.compile(r"(https?://|www\.)\S+", re.IGNORECASE)
_NUMBER = re.compile(r"[\d.,]+")
# In the order in which they claim a heading such as "Item price".
_HEADINGS = ("figure_heading", "quantity_heading", "length", "part_heading", "other_heading")

Rows = Sequence[Sequence[str]]
# The distinct things that a cell names, given its row; each with a weight.
NamedIn = Callable[[str, Sequence[str]], dict[str, float]]


class Layout(NamedTuple):
    """One table, with indexes from zero. `column` names the most parts; `evidence` says how many.

    `describing` columns say what a line is, and `remarks` are the others that may hold words.
    """

    header: int | None
    column: int
    evidence: float
    rows: range = range(0)
    describing: tuple[int, ...] = ()
    remarks: tuple[int, ...] = ()
    quantity: int | None = None
    length: int | None = None


def without_links(text: str) -> str:
    """A shop's address may spell a part that the line is not about."""
    return _LINK.sub(" ", text) if "/" in text or "www" in text else text


def find_tables(sheet: Sheet, named_in: NamedIn, column: int | None = None) -> list[Layout]:
    """Each header starts a table. Rows above the first are titles, unless headers are marked."""
    rows = sheet.rows
    headers: list[int | None] = [None, *sheet.headers]
    if not sheet.headers:
        first = _first_header(rows, named_in)
        later = range(0 if first is None else first + 1, len(rows))
        headers = [first, *(index for index in later if _is_plainly_a_header(rows[index]))]
    tables = []
    for header, following in pairwise([*headers, len(rows)]):
        body = range(0 if header is None else header + 1, following or 0)
        if body:
            tables.append(_lay_out(rows, header, body, named_in, column))
    return tables


def _lay_out(
    rows: Rows, header: int | None, body: range, named_in: NamedIn, column: int | None
) -> Layout:
    lines = rows[body.start : body.stop]
    roles = [_role(cell) for cell in rows[header]] if header is not None else [None] * len(rows[0])
    worded = [index for index, role in enumerate(roles) if role not in _HEADINGS[:3]]
    # A column headed ID or Link may still be the only one that names anything.
    evidence = [_evidence(lines, index, named_in) for index in range(len(roles))]

    def merit(index: int) -> tuple[float, bool, int]:
        about_parts = roles[index] == "part_heading"
        weight = 1.5 if about_parts else 1 if index in worded else 0.1
        cells = (without_links(row[index]) for row in lines[:_SAMPLED_CELLS])
        return evidence[index] * weight, about_parts, sum(any(map(str.isalpha, c)) for c in cells)

    chosen = max(range(len(roles)), key=merit) if column is None else column
    unheaded = all(role != "part_heading" for role in roles)
    describing = [
        index
        for index in worded
        if index != chosen and (roles[index] == "part_heading" or (unheaded and index < chosen))
    ]
    remarks = [index for index in worded if index != chosen and index not in describing]
    if column is not None:
        describing = remarks = []
    quantity, length = (
        next((i for i, role in enumerate(roles) if role == wanted and i != chosen), None)
        for wanted in ("quantity_heading", "length")
    )
    if header is None:
        quantity = _only_count_column(lines, chosen)
    return Layout(
        header, chosen, evidence[chosen], body, tuple(describing), tuple(remarks), quantity, length
    )


def _only_count_column(lines: Rows, part_column: int) -> int | None:
    """Without headings: the one column of small whole numbers that does not number the rows."""
    found = []
    for index in range(len(lines[0])):
        cells = [cell for row in lines if (cell := row[index].strip())]
        if index != part_column and cells and all(re.fullmatch(r"[0-9]{1,3}", c) for c in cells):
            numbers = list(map(int, cells))
            counts_up = all(a < b for a, b in pairwise(numbers)) and index < part_column
            if not counts_up and Counter(number < 100 for number in numbers)[True] > len(cells) / 2:
                found.append(index)
    return found[0] if len(found) == 1 else None


@lru_cache(maxsize=4096)
def _role(heading: str) -> str | None:
    folded = fold(heading).replace("_", " ")
    if len(folded.split()) > _LONGEST_HEADING_WORDS or re.search(r"\d\d", folded):
        return None
    roles = [role for role in _HEADINGS if finder(role).search(folded)]
    is_total_count = "quantity_heading" in roles and finder("total").search(folded)
    return "quantity_heading" if is_total_count else next(iter(roles), None)


def column_index(rows: Rows, wanted: str) -> int | None:
    """A column by its heading, its letter or its number."""
    for row in rows[:_SEARCHED_ROWS]:
        for index, cell in enumerate(row):
            if name_key(cell) == name_key(wanted) != "" and not wanted.strip().isdigit():
                return index
    key = name_key(wanted)
    index = -1
    if re.fullmatch(r"[0-9]{1,4}", key):
        index = int(key) - 1
    elif re.fullmatch(r"[A-Z]{1,2}", key):
        index = column_number(key) - 1
    return index if 0 <= index < len(rows[0]) else None


def _is_plainly_a_header(row: Sequence[str]) -> bool:
    if any(character.isdigit() for cell in row for character in cell):
        return False
    roles = [_role(cell) for cell in row if cell.strip()]
    return "part_heading" in roles and sum(map(bool, roles)) >= max(2, 0.6 * len(roles))


def _first_header(rows: Rows, named_in: NamedIn) -> int | None:
    best, best_score = None, 0.0
    for index, row in enumerate(rows[:_SEARCHED_ROWS]):
        cells = [cell.strip() for cell in row if cell.strip()]
        short = (cell for cell in cells if len(cell.split()) <= _LONGEST_ENTRY_WORDS)
        is_title = len(cells) == 1 < len(row) and best is None
        if not is_title and any(named_in(cell, row) for cell in short):
            break
        if (score := _header_score(cells, len(row))) > best_score:
            best, best_score = index, score
    return best


def _header_score(cells: list[str], width: int) -> float:
    if any(_NUMBER.fullmatch(cell) for cell in cells):
        return 0
    known = sum(_role(cell) is not None for cell in cells)
    if len(cells) == 1:
        return 0.75 * (known and len(cells[0].split()) <= 2)
    return known + 0.5 * (len(cells) == width and not re.search(r"\d", "".join(cells)))


def _evidence(body: Rows, column: int, named_in: NamedIn) -> float:
    named: dict[str, float] = {}
    distinct = {row[column]: row for row in body if re.search(r"\d", row[column])}
    # Parts may be few in a long list, so look at all of it until some have turned up.
    for looked_at, (cell, row) in enumerate(distinct.items()):
        if looked_at >= _SAMPLED_CELLS and len(named) >= 20:
            break
        named |= named_in(cell, row)
    return sum(named.values())
