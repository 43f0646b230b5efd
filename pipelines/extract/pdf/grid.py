"""A table as cells of words, and the steps that turn it into rows of text."""

import re
from dataclasses import dataclass

from .words import Word, is_numeric, joined, lines_of, text_of

Cell = list[Word]
_SAME_ROW_PT = 3


@dataclass
class Grid:
    """`tops` holds where each row starts. `continued` is the column and page of a facing half."""

    rows: list[list[Cell]]
    tops: list[float]
    page: int
    continued: tuple[int, int] | None = None

    @property
    def words(self) -> list[Word]:
        """Every word in the table."""
        return [word for row in self.rows for cell in row for word in cell]

    def texts(self) -> list[list[str]]:
        """The cells as text."""
        return [[text_of(cell) for cell in row] for row in self.rows]


def without_empty(grid: Grid) -> Grid:
    """The grid without rows and columns that hold nothing."""
    _close_up_headings(grid.rows)
    kept = [index for index, row in enumerate(grid.rows) if any(row)]
    columns = [index for index, cells in enumerate(zip(*grid.rows, strict=True)) if any(cells)]
    rows = [[grid.rows[row][column] for column in columns] for row in kept]
    return Grid(rows, [grid.tops[row] for row in kept], grid.page)


def _close_up_headings(rows: list[list[Cell]]) -> None:
    """A wide heading that starts in a margin belongs over the first column it spans."""
    for column in range(len(rows[0]) - 1):
        filled = [row for row in rows if row[column]]
        if filled == rows[:1] and len(rows) > 3 and not rows[0][column + 1]:
            rows[0][column : column + 2] = [[], rows[0][column]]


def is_body_row(row: list[Cell]) -> bool:
    """A row of figures, not of headings."""
    lines = [" ".join(word.text for word in line) for cell in row for line in lines_of(cell)]
    return sum(map(is_numeric, lines)) >= max(1, 0.34 * len(lines))


def continues(left: Grid, right: Grid) -> bool:
    """Whether `right` is the other half of `left`: level rows, other headings, and no names."""
    halves = [
        [(top, row) for top, row in zip(g.tops, g.rows, strict=True) if is_body_row(row)]
        for g in (left, right)
    ]
    if right.page != left.page + 1 or left.continued or not 2 <= len(halves[0]) == len(halves[1]):
        return False
    level = all(abs(a - b) < _SAME_ROW_PT for (a, _), (b, _) in zip(*halves, strict=True))
    named = [not any(is_body_row(row[:1]) for _, row in half) for half in halves]
    return level and named == [True, False]


def side_by_side(left: Grid, right: Grid) -> Grid:
    """Two halves as one table, their rows matched by height."""
    widths = (len(left.rows[0]), len(right.rows[0]))
    rows = [
        (top, row + [[] for _ in range(widths[1])])
        for top, row in zip(left.tops, left.rows, strict=True)
    ]
    for top, cells in zip(right.tops, right.rows, strict=True):
        nearest_top, row = min(rows, key=lambda item: abs(item[0] - top))
        if abs(nearest_top - top) < _SAME_ROW_PT:
            row[widths[0] :] = [
                own + more for own, more in zip(row[widths[0] :], cells, strict=True)
            ]
        else:
            rows.append((top, [[] for _ in range(widths[0])] + cells))
    rows.sort(key=lambda item: item[0])
    return Grid(
        [row for _, row in rows], [top for top, _ in rows], left.page, (widths[0] + 1, right.page)
    )


def unstacked(grid: Grid) -> Grid:
    """Give each of the models that share a row of cells its own row."""
    rows, tops = [], []
    for top, row in zip(grid.tops, grid.rows, strict=True):
        cells = [_entries(cell) for cell in row]
        stacks = [
            entries
            for entries in cells
            if len(entries) > 1 and all(is_numeric(e.text) for e in entries)
        ]
        if len(stacks) < 2:
            rows.append(row)
            tops.append(top)
            continue
        levels = max(stacks, key=len)
        for index, level in enumerate(levels):
            rows.append([_share(entries, levels, index) for entries in cells])
            tops.append(level.top)
    return Grid(rows, tops, grid.page, grid.continued)


def _entries(cell: Cell) -> list[Word]:
    """The cell's lines. A bracket or a footnote's star marks alternatives, which stay together."""
    entries: list[Word] = []
    for line in (joined(words, " ") for words in lines_of(cell)):
        if entries and (
            re.fullmatch(r"[(\[].*[)\]]", line.text)
            or ("*" in line.text) != ("*" in entries[-1].text)
        ):
            middle = (entries[-1].middle + line.middle) / 2
            entries[-1] = joined([entries[-1], line], " ")
            entries[-1].middle = middle
        else:
            entries.append(line)
    return entries


def _share(entries: list[Word], levels: list[Word], index: int) -> Cell:
    """The entries of one level. A single entry that is level with none serves them all."""

    def nearest(entry: Word) -> int:
        return min(range(len(levels)), key=lambda level: abs(levels[level].middle - entry.middle))

    if len(entries) == len(levels):
        return [entries[index]]
    if len(entries) == 1:
        entry, centre = entries[0], (levels[0].middle + levels[-1].middle) / 2
        if abs(entry.middle - centre) < 0.3 * entry.size:
            return entries
    return [entry for entry in entries if nearest(entry) == index]
