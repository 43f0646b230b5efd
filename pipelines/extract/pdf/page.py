"""A page's words and straight lines, turned so that most of its text is upright."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from statistics import median
from typing import Any, NamedTuple

from .words import UNKNOWN_LETTER, Word, joined, words_of

Box = tuple[float, float, float, float]  # x0, top, x1, bottom
_THIN_PT = 2.5
_SHORTEST_RULE_PT = 3
UNMAPPED_LETTER = "(cid:"  # how pdfminer writes a glyph that its font gives no text for
_SLANT = 0.08  # about five degrees
# How many times the usual letter's size a watermark's letters are, at least.
_SLANTED_WATERMARK, _PALE_WATERMARK, _ANY_WATERMARK = 1.6, 1.9, 3.2


class Rule(NamedTuple):
    """A line at `position`, from `start` to `end`. `drawn` is False for a shade's edge."""

    position: float
    start: float
    end: float
    drawn: bool


@dataclass(frozen=True)
class Page:
    """What tables are found from."""

    number: int
    words: list[Word]
    horizontals: list[Rule]
    verticals: list[Rule]


def read_page(page: Any) -> Page:
    """From a pdfplumber page."""
    # A page cut from a spread still holds its neighbour's text, outside its own edges.
    left, top, right, bottom = page.bbox
    chars = [
        c
        for c in page.chars
        if left <= c["x1"] and c["x0"] <= right and top <= c["bottom"] and c["top"] <= bottom
    ]
    chars = _without_watermarks(chars)
    turns = Counter(_quarter_turns(char) for char in chars if not char["text"].isspace())
    upright = turns.most_common(1)[0][0] if turns else 0
    turn = _turner(upright, page.width, page.height)
    view = turn(page.bbox)
    horizontals, verticals = [], []
    for (x0, top, x1, bottom), drawn in ((turn(box), drawn) for box, drawn in _strokes(page)):
        x0, top, x1, bottom = (
            max(x0, view[0]),
            max(top, view[1]),
            min(x1, view[2]),
            min(bottom, view[3]),
        )
        if x1 < x0 or bottom < top:
            continue
        if bottom - top < _THIN_PT and x1 - x0 > _SHORTEST_RULE_PT:
            horizontals.append(Rule((top + bottom) / 2, x0, x1, drawn))
        elif x1 - x0 < _THIN_PT and bottom - top > _SHORTEST_RULE_PT:
            verticals.append(Rule((x0 + x1) / 2, top, bottom, drawn))
    return Page(page.page_number, _words(chars, upright, turn), horizontals, verticals)


def _without_watermarks(chars: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Leave out text that lies across the page's own: large and slanted, or large and pale."""
    if not chars:
        return chars
    usual_pt = median(max(char["width"], char["height"]) for char in chars)

    def is_watermark(char: Mapping[str, Any]) -> bool:
        enlarged = max(char["width"], char["height"]) / (usual_pt or 1)
        along_x, along_y = map(abs, char["matrix"][:2])
        if min(along_x, along_y) > _SLANT * max(along_x, along_y):
            return enlarged > _SLANTED_WATERMARK or _is_pale(char["non_stroking_color"])
        is_pale = _is_pale(char["non_stroking_color"])
        return bool(enlarged > (_PALE_WATERMARK if is_pale else _ANY_WATERMARK))

    return [char for char in chars if not is_watermark(char)]


def _is_pale(colour: Any) -> bool:
    shares = colour if isinstance(colour, tuple | list) else (colour,)
    if not shares or not all(isinstance(share, int | float) for share in shares):
        return False
    lightness = 1 - max(shares) if len(shares) == 4 else sum(shares) / len(shares)
    return bool(lightness >= 0.5)


def _quarter_turns(char: Mapping[str, Any]) -> int:
    """How far the text runs anticlockwise from left-to-right."""
    along_x, along_y = char["matrix"][:2]
    if abs(along_x) >= abs(along_y):
        return 0 if along_x >= 0 else 2
    return 1 if along_y > 0 else 3


def _turner(turns: int, width: float, height: float) -> Callable[[Box], Box]:
    turners: tuple[Callable[[Box], Box], ...] = (
        lambda b: b,
        lambda b: (height - b[3], b[0], height - b[1], b[2]),
        lambda b: (width - b[2], height - b[3], width - b[0], height - b[1]),
        lambda b: (b[1], width - b[2], b[3], width - b[0]),
    )
    return turners[turns]


def _box(shape: Mapping[str, Any]) -> Box:
    return shape["x0"], shape["top"], shape["x1"], shape["bottom"]


def _words(chars: list[dict[str, Any]], upright: int, turn: Callable[[Box], Box]) -> list[Word]:
    letters, seen = [], set()
    sideways: list[list[Word]] = []
    for char in chars:
        x0, top, x1, bottom = turn(_box(char))
        # Some files fake bold type by drawing each letter twice.
        if (mark := (char["text"], round(x0), round(top))) in seen or bottom <= top:
            continue
        seen.add(mark)
        text = UNKNOWN_LETTER if char["text"].startswith(UNMAPPED_LETTER) else char["text"]
        letter = Word(text, x0, x1, top, bottom, bottom - top, (top + bottom) / 2)
        last = sideways[-1][-1] if sideways else None
        letter.turns = (_quarter_turns(char) - upright) % 4
        if not letter.turns:
            letters.append(letter)
        elif last and abs(last.x0 - x0) < 1 and abs(last.middle - letter.middle) < 1.5 * (x1 - x0):
            sideways[-1].append(letter)
        else:
            sideways.append([letter])
    headings = []
    for run in sideways:
        whole = joined(run)
        size, middle = whole.x1 - whole.x0, (whole.top + whole.bottom) / 2
        box = (whole.x0, whole.x1, whole.top, whole.bottom)
        headings.append(Word(whole.text.strip(), *box, size, middle, turns=run[0].turns))
    return words_of(letters) + [heading for heading in headings if heading.text]


def _strokes(page: Any) -> Iterator[tuple[Box, bool]]:
    """Lines, thin bars, and the sides of boxes. Curved paths are drawings, and are left out."""
    yield from ((_box(line), True) for line in page.lines)
    for shape in (*page.rects, *(curve for curve in page.curves if _is_square_cornered(curve))):
        x0, top, x1, bottom = _box(shape)
        if min(x1 - x0, bottom - top) < _THIN_PT:
            yield (x0, top, x1, bottom), True
        elif shape["object_type"] == "curve":
            for (xa, ya), (xb, yb) in zip(shape["pts"], shape["pts"][1:], strict=False):
                yield (min(xa, xb), min(ya, yb), max(xa, xb), max(ya, yb)), shape["stroke"]
        elif shape["stroke"] or not _is_white(shape["non_stroking_color"]):
            sides = (
                (x0, top, x1, top),
                (x0, bottom, x1, bottom),
                (x0, top, x0, bottom),
                (x1, top, x1, bottom),
            )
            yield from ((side, shape["stroke"]) for side in sides)


def _is_square_cornered(curve: Mapping[str, Any]) -> bool:
    points = curve["pts"]
    sides = pairwise(points)
    return len(points) <= 8 and all(min(abs(a[0] - b[0]), abs(a[1] - b[1])) < 1 for a, b in sides)


def _is_white(colour: Any) -> bool:
    return colour in ((1,), (1, 1, 1), (0, 0, 0, 0), 1)
