"""Finding the header row and the part column of a parts list."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...calc.text.names import fold, name_key

_SEARCHED_ROWS = 60
_SAMPLED_CELLS = 400
_LONGEST_ENTRY_WORDS = 12


def _words(text: str) -> frozenset[str]:
    return frozenset(fold(text).split())


_PART_HEADINGS = _words(
    "part parts partnumber partno pn mpn model spec specification designation type code sku "
    "article item name description component product parça kod kodu ürün malzeme tanım açıklama "
    "nazwa opis symbol teil artikel bezeichnung typ benennung osa nimike malli tuote référence "
    "pièce pieza codice модель наименование артикул обозначение"
)
_AMOUNT_HEADINGS = _words(
    "qty quantity count amount length price cost total weight id pos position adet miktar fiyat "
    "boy uzunluk ilość cena długość menge anzahl preis länge stück määrä kpl hinta pituus "
    "quantité prix cantidad количество цена длина"
)
_OTHER_HEADINGS = _words(
    "no nr number numarası note notes remark supplier vendor maker manufacturer link url unit"
)
_LINK = re.compile(r"(https?://|www\.)\S+", re.IGNORECASE)

Rows = Sequence[Sequence[str]]
# The distinct things that a cell names, given its row; each with a weight.
NamedIn = Callable[[str, Sequence[str]], dict[str, float]]


class Layout(NamedTuple):
    """Indexes from zero. `evidence` is zero where no cell names a part."""

    header: int | None
    column: int
    evidence: float


def without_links(text: str) -> str:
    """A shop's address may spell a part that the line is not about."""
    return _LINK.sub(" ", text) if "/" in text or "www" in text else text


def find_layout(rows: Rows, named_in: NamedIn, column: int | None = None) -> Layout:
    """The header is the likeliest row above the first part; the part column names the most."""
    header = _find_header(rows, named_in)
    headings = rows[header] if header is not None else [""] * len(rows[0])
    body = rows[0 if header is None else header + 1 :]
    evidence = [_evidence(body, index, named_in) for index in range(len(headings))]

    def merit(index: int) -> tuple[float, bool, int]:
        words = _heading_words(headings[index])
        about_parts = bool(words & _PART_HEADINGS)
        weight = 1.5 if about_parts else 0.1 if words & _AMOUNT_HEADINGS else 1
        worded = sum(
            any(map(str.isalpha, without_links(row[index]))) for row in body[:_SAMPLED_CELLS]
        )
        return evidence[index] * weight, about_parts, worded

    chosen = max(range(len(headings)), key=merit) if column is None else column
    return Layout(header, chosen, evidence[chosen])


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
        index = (
            sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(key))) - 1
        )
    return index if 0 <= index < len(rows[0]) else None


def _heading_words(cell: str) -> set[str]:
    words = re.findall(r"[^\W\d_]+", fold(cell))
    return set(words) if len(words) <= 4 else set()


def _find_header(rows: Rows, named_in: NamedIn) -> int | None:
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
    known = _PART_HEADINGS | _AMOUNT_HEADINGS | _OTHER_HEADINGS
    if any(re.fullmatch(r"[\d.,]+", cell) for cell in cells):
        return 0
    headings = [_heading_words(cell) for cell in cells if not re.search(r"\d\d", cell)]
    if len(cells) == 1:
        return 0.75 if any(words and words <= known for words in headings) else 0
    fills_the_row = len(cells) == width and not re.search(r"\d", "".join(cells))
    return sum(bool(words & known) for words in headings) + 0.5 * fills_the_row


def _evidence(body: Rows, column: int, named_in: NamedIn) -> float:
    named: dict[str, float] = {}
    distinct = {row[column]: row for row in body if re.search(r"\d\d", row[column])}
    # Parts may be few in a long list, so look at all of it until some have turned up.
    for looked_at, (cell, row) in enumerate(distinct.items()):
        if looked_at >= _SAMPLED_CELLS and len(named) >= 20:
            break
        named |= named_in(cell, row)
    return sum(named.values())
