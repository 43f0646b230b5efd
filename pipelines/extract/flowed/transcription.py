"""Finding each figure of a typed-out table in its document."""

import re
from bisect import bisect_right
from itertools import accumulate

from ....schemas.flow import Transcribed
from ....schemas.sheet import DITTO
from .lines import FlowError, Word


def locate_cells(
    rule: Transcribed, words: list[Word], cells: list[list[str]], heading_rows: int
) -> list[list[int]]:
    """The line of each cell under the headings. A printed figure serves only one of them."""
    if len(cells) <= heading_rows:
        raise FlowError("it has no rows under its headings")
    text = " ".join(word.text for word in words)
    starts = [0, *accumulate(len(word.text) + 1 for word in words)]
    used: set[int] = set()
    lines: list[list[int]] = []
    cursor = 0
    for row, texts in enumerate(cells[heading_rows:], start=heading_rows + 1):
        lines.append([])
        for column, cell in enumerate(texts, start=1):
            if cell == DITTO and len(lines) > 1:
                lines[-1].append(lines[-2][column - 1])
                continue
            if re.search(r"\d", cell):
                places = [found.start() for found in _as_printed(cell).finditer(text)]
                repeats = column in rule.repeats
                free = places if repeats else [place for place in places if place not in used]
                if not free:
                    how = "as often as the table has it" if places else "at all"
                    raise FlowError(
                        f"row {row}, column {column}: lines {rule.lines[0]} to {rule.lines[-1]} "
                        f"do not print {cell!r} {how}"
                    )
                cursor = next((place for place in free if place >= cursor), free[-1])
                used.update(() if repeats else (cursor,))
            lines[-1].append(words[bisect_right(starts, cursor) - 1].line)
    return lines


def _as_printed(cell: str) -> re.Pattern[str]:
    """The cell with any spacing between its numbers and signs, and not inside a longer number."""
    pieces = re.findall(r"\d+(?:[.,]\d+)*|\S", cell)
    ends_in_digit = r"(?![.,]?\d)" if cell[-1].isdigit() else ""
    starts_in_digit = r"(?<!\d)(?<!\d[.,])" if cell[0].isdigit() else ""
    return re.compile(starts_in_digit + " ?".join(map(re.escape, pieces)) + ends_in_digit)
