"""Tables whose cells are drawn."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator
from statistics import median
from typing import Any

from pdfplumber import table as plumber

from .grid import Cell, Grid, is_body_row, without_empty
from .page import Box, Page, Rule
from .words import Word, is_numeric, joined, lines_of, phrases_of

_LEAST_FILLED = 0.3
_LEAST_SHADED = 0.75


def ruled_grids(page: Page, snap_pt: float, *, by_shading: bool) -> Iterator[Grid]:
    """Every grid of drawn verticals that holds a table, or every regular one of shaded cells.

    Rules within `snap_pt` of each other count as one.
    """
    upright = [rule for rule in page.verticals if rule.drawn != by_shading]
    if not page.horizontals or not upright or not page.words:
        return
    horizontals, verticals = _merged(page.horizontals, "h", snap_pt), _merged(upright, "v", snap_pt)
    for across, down in _networks(horizontals, verticals, snap_pt):
        crossings = plumber.edges_to_intersections(_framed(across, down, snap_pt), snap_pt, snap_pt)
        if len(boxes := plumber.intersections_to_cells(crossings)) < 4:
            continue
        grid = without_empty(_fill(boxes, page))
        # Shading on every other row divides only half of the cells, and is no grid.
        if _is_table(grid, _LEAST_SHADED if by_shading else _LEAST_FILLED):
            yield grid


def _merged(rules: list[Rule], orientation: str, snap_pt: float) -> list[Rule]:
    edges = plumber.merge_edges(_edges(rules, orientation), snap_pt, snap_pt, snap_pt, snap_pt)
    keys = ("top", "x0", "x1") if orientation == "h" else ("x0", "top", "bottom")
    return [Rule(edge[keys[0]], edge[keys[1]], edge[keys[2]], True) for edge in edges]


def _edges(rules: list[Rule], orientation: str) -> list[dict[str, Any]]:
    edges = []
    for position, start, end, _ in rules:
        x0, top, x1, bottom = (
            (start, position, end, position)
            if orientation == "h"
            else (position, start, position, end)
        )
        box = {"x0": x0, "top": top, "x1": x1, "bottom": bottom, "doctop": top}
        edges.append(box | {"width": x1 - x0, "height": bottom - top, "orientation": orientation})
    return edges


def _networks(
    horizontals: list[Rule], verticals: list[Rule], snap_pt: float
) -> list[tuple[list[Rule], list[Rule]]]:
    """The sets of rules that cross one another; each may be a table."""
    networks: list[tuple[set[Rule], list[Rule]]] = []
    for vertical in verticals:
        crossed = {
            rule
            for rule in horizontals
            if vertical.start - snap_pt <= rule.position <= vertical.end + snap_pt
            and rule.start - snap_pt <= vertical.position <= rule.end + snap_pt
        }
        linked = [network for network in networks if network[0] & crossed]
        networks = [network for network in networks if not network[0] & crossed]
        networks.append(
            (crossed.union(*(n[0] for n in linked)), [vertical, *(v for n in linked for v in n[1])])
        )
    return [(sorted(across), down) for across, down in networks if across]


def _framed(horizontals: list[Rule], verticals: list[Rule], snap_pt: float) -> list[dict[str, Any]]:
    """The rules as edges, closed by the outer sides that open tables leave undrawn."""
    left = min(*(rule.start for rule in horizontals), *(rule.position for rule in verticals))
    right = max(*(rule.end for rule in horizontals), *(rule.position for rule in verticals))
    top = min(*(rule.start for rule in verticals), *(rule.position for rule in horizontals))
    bottom = max(*(rule.end for rule in verticals), *(rule.position for rule in horizontals))
    across = [*horizontals, Rule(top, left, right, True), Rule(bottom, left, right, True)]
    down = [*verticals, Rule(left, top, bottom, True), Rule(right, top, bottom, True)]
    return _edges(_merged(across, "h", snap_pt), "h") + _edges(_merged(down, "v", snap_pt), "v")


def _fill(boxes: list[Box], page: Page) -> Grid:
    lefts, tops = sorted({box[0] for box in boxes}), sorted({box[1] for box in boxes})
    right, bottom = max(box[2] for box in boxes), max(box[3] for box in boxes)
    owner: dict[tuple[int, int], Box] = {}
    for box in boxes:
        for row in range(tops.index(box[1]), bisect_right(tops, box[3] - 0.01)):
            for column in range(lefts.index(box[0]), bisect_right(lefts, box[2] - 0.01)):
                owner[row, column] = box

    def box_at(word: Word) -> Box | None:
        inside = lefts[0] <= word.centre <= right and tops[0] <= word.middle <= bottom
        place = (bisect_right(tops, word.middle) - 1, bisect_right(lefts, word.centre) - 1)
        return owner.get(place) if inside else None

    content: dict[Box, Cell] = defaultdict(list)
    for whole in page.words:
        for word in _cut_at_rules(whole, box_at) if box_at(whole) else ():
            content[box_at(word) or box_at(whole) or boxes[0]].append(word)
    rows: list[list[Cell]] = [[[] for _ in lefts] for _ in tops]
    for box, words in content.items():
        rows[tops.index(box[1])][lefts.index(box[0])] = words
    # A merged cell is repeated down the rows of figures, but not down the headings.
    body = next((index for index, row in enumerate(rows) if any(is_body_row([c]) for c in row)), 1)
    written = [any(row) for row in rows]
    for (row, column), box in owner.items():
        if lefts[column] == box[0] and tops.index(box[1]) >= body and written[row]:
            rows[row][column] = content.get(box, [])
    return Grid(rows, tops, page.number)


def _cut_at_rules(word: Word, box_at: Callable[[Word], Box | None]) -> list[Word]:
    """Touching neighbours are parted at the rule. A letter or two over it stay with their word."""
    parts: dict[Box | None, list[Word]] = defaultdict(list)
    for letter in word.letters:
        parts[box_at(Word("", letter.x0, letter.x1, 0, 0, 0, word.middle))].append(letter)
    if len(parts) > 1 and all(box and len(letters) > 2 for box, letters in parts.items()):
        return [joined(letters) for letters in parts.values()]
    return [word]


def _is_table(grid: Grid, least_filled: float) -> bool:
    """Not a drawing with a few labels, and not a frame around several undrawn columns."""
    rows = grid.rows
    if sum(sum(map(bool, row)) >= 2 for row in rows) < 2:
        return False
    cells = [cell for row in rows for cell in row if cell]
    crowded = [
        cell
        for cell in cells
        if any(sum(is_numeric(p.text) for p in phrases_of(line)) > 1 for line in lines_of(cell))
    ]
    figures = sum(any(is_numeric(word.text) for word in cell) for cell in cells)
    if figures < 2 and median(len(word.text) for cell in cells for word in cell) <= 3:
        return False
    return len(cells) >= least_filled * len(rows) * len(rows[0]) and len(crowded) <= 0.25 * figures
