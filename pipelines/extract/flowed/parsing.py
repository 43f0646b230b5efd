"""Cutting a run of words into cells. Every word must be used, and in exactly one way."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ....schemas.file_model import expand_indexes
from ....schemas.flow import Flow, Layout
from ....schemas.sheet import DITTO
from .lines import FlowError, Word

NUMBER_OR_DASH = r"[+\-−–]?\d+(?:[.,]\d+)*|[-−–—－]"
_MOST_WORDS_IN_CELL = 12
Slot = tuple[int, int]  # the row in its group, and the column, from zero


class _Group(NamedTuple):
    """Some rows as read: their layout's index, and the word at which each printed cell starts."""

    layout: int
    edges: tuple[int, ...]


def parse_flow(
    flow: Flow, words: list[Word], headings: Sequence[str]
) -> tuple[list[list[str]], list[list[int]]]:
    """The rows of cells, and the line of each cell."""
    parser = _Parser(flow, words, headings)
    rows: list[list[str]] = []
    lines: list[list[int]] = []
    for group in parser.only_reading():
        layout, slots = flow.layouts[group.layout], parser.slots[group.layout]
        spans = zip(group.edges, group.edges[1:], strict=False)
        printed = {slot: words[start:end] for slot, (start, end) in zip(slots, spans, strict=True)}
        for row in range(len(layout.prints) or layout.rows):
            cells = []
            for column in range(len(headings)):
                if own := printed.get((row, column)):
                    cells.append(Word(" ".join(word.text for word in own), own[0].line))
                elif column + 1 in layout.blank or not rows:
                    cells.append(Word("", words[group.edges[0]].line))
                else:
                    cells.append(Word(DITTO, lines[-1][column]))
            rows.append([cell.text for cell in cells])
            lines.append([cell.line for cell in cells])
    return rows, lines


def _slots(layout: Layout, width: int) -> list[Slot]:
    """The cells that a group prints, in the order printed."""
    every = [column for column in range(1, width + 1) if column not in layout.blank]
    own = [column for column in every if column not in layout.shared]
    by_row: Sequence[Sequence[int]] = layout.prints or [every, *[own] * (layout.rows - 1)]
    slots = [(row, column - 1) for row, columns in enumerate(by_row) for column in columns]
    if not slots or max(column for _, column in slots) >= width:
        raise FlowError(f"a layout must print some of the {width} columns under the headings")
    if layout.order == "columns":
        slots.sort(key=lambda slot: slot[1])
    return sorted(slots, key=lambda slot: slot[1] + 1 not in layout.leading)


class _Parser:
    def __init__(self, flow: Flow, words: list[Word], headings: Sequence[str]) -> None:
        self._flow, self._words, self._headings = flow, words, headings
        self.slots = [_slots(layout, len(headings)) for layout in flow.layouts]
        shapes = {
            column - 1: shape
            for columns, shape in flow.shapes.items()
            for column in expand_indexes(columns)
        } | ({0: flow.starts} if flow.starts else {})
        self._shapes = [re.compile(shapes.get(c, NUMBER_OR_DASH)) for c in range(len(headings))]
        self._farthest = (0, 0)  # the word that no reading got past, and the column wanted there

    def only_reading(self) -> tuple[_Group, ...]:
        """The groups from the first word to the last."""
        sequence, last = self._flow.sequence, len(self._words)
        # Per word reached, and per number of groups where they are listed: up to two readings.
        reached: dict[int, dict[int, list[tuple[_Group, ...]]]] = defaultdict(dict)
        reached[0][0] = [()]
        for start in range(last):
            for done, readings in reached.pop(start, {}).items():
                allowed = [n - 1 for n in sequence[done : done + 1]]
                if sequence and not allowed:
                    self._farthest = max(self._farthest, (start, 0))
                for layout in allowed if sequence else range(len(self.slots)):
                    for edges in self._cuts(self.slots[layout], start):
                        known = reached[edges[-1]].setdefault(done + bool(sequence), [])
                        known += [(*r, _Group(layout, edges)) for r in readings][: 2 - len(known)]
        whole = reached[last].get(len(sequence), [])
        if len(whole) != 1:
            raise self._ambiguity(*whole) if whole else self._misfit()
        return whole[0]

    def _cuts(self, slots: list[Slot], start: int) -> list[tuple[int, ...]]:
        """The ways to read one group from `start`; at most two for each word they end at."""
        cuts: list[tuple[int, ...]] = [(start,)]
        for _, column in slots:
            by_end: dict[int, list[tuple[int, ...]]] = defaultdict(list)
            for cut in cuts:
                for end in self._cell_ends(column, cut[-1]):
                    by_end[end].append((*cut, end))
            cuts = [cut for same_end in by_end.values() for cut in same_end[:2]]
        return cuts

    def _cell_ends(self, column: int, start: int) -> list[int]:
        texts = [word.text for word in self._words[start : start + _MOST_WORDS_IN_CELL]]
        ends = [
            start + count
            for count in range(1, len(texts) + 1)
            if self._shapes[column].fullmatch(" ".join(texts[:count]))
        ]
        if not ends and start >= self._farthest[0]:
            self._farthest = (start, column)
        return ends

    def _misfit(self) -> FlowError:
        position, column = self._farthest
        wanted = f"column {column + 1} ({self._headings[column].strip()})"
        if position >= len(self._words):
            return FlowError(f"line {self._words[-1].line}: the text ends before {wanted}")
        word = self._words[position]
        before = " ".join(each.text for each in self._words[max(position - 6, 0) : position])
        return FlowError(
            f"line {word.line}: {word.text!r} does not fit {wanted}"
            + (f", after {before!r}" if before else "")
            + ". A cell before it may be missing or extra"
        )

    def _ambiguity(self, first: tuple[_Group, ...], second: tuple[_Group, ...]) -> FlowError:
        group = next(own for own, other in zip(first, second, strict=False) if own != other)
        return FlowError(
            f"line {self._words[group.edges[0]].line}: the cells from here on can be read in more "
            "than one way. Narrow the shapes, or give the sequence of layouts"
        )
