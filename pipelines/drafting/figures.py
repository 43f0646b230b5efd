"""The figures in a column's cells. A cell such as `7×11×9` or `M5×8` holds several."""

import re
from collections import Counter
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from ..normalise.engine.numbers import is_dash, parse_number

Marks = tuple[str, str | None]
_MARKS: tuple[Marks, ...] = (
    (".", None),
    (".", ","),
    (",", None),
    (",", " "),
    (".", " "),
    (",", "."),
)
_OWN_UNIT = r"(?<=\d) ?(mm|kN|N|kgf|kg|g|N.?m|kN.?m)$"
DECORATION = "|".join(
    (
        _OWN_UNIT,
        r"\s*[(（][^()（）]*[)）]$",  # an alternative: 3000 (1240)
        r"[*★☆†]|⁽?[⁰¹²³⁴-⁹]+⁾?$",  # a footnote mark
        r"^\d ?- ?(?=[MØøφΦ⌀])|[ØøφΦ⌀∅] ?",  # a count of holes and a diameter sign: 4-Ø5
        r"(?<=\d)[RL](?= ?[xX×])|(?<=\d) - \d$|(?<=\d)P$",  # a hand or turns: 16 x 5R x 3 - 4
    )
)
TIMES = r" ?[xX×✕] ?"
FIGURE = r"[\d.,]+"
THREAD = r"M ?\d+(?:[.,]\d)?"
_HOLE = r"[12]?\d(?:[.,]\d)?"
_LEAST_READ = 0.6


class Figures(NamedTuple):
    """`places[k][row]` is a cell's k-th figure. `unread` are the rows that do not fit the rest."""

    places: list[list[float | None]]
    is_thread: bool
    is_decorated: bool
    unread: list[int]
    unit: str = ""  # where the cells carry one
    length_in_diameters: float | None = None  # of a thread such as M4×16


def bare(text: str) -> str:
    """A cell without its decoration.

    >>> bare("2,980 (1,800)"), bare("4-M5"), bare("ø4.5*")
    ('2,980', 'M5', '4.5')
    """
    return re.sub(DECORATION, "", text).strip()


def _numbers(text: str, marks: Marks) -> list[float] | None:
    try:
        return [parse_number(piece, *marks) for piece in re.split(TIMES, text)]
    except ValueError:
        return None


def looks_like_figures(text: str) -> bool:
    """Whether a cell is figures, with any marks."""
    return re.fullmatch(r"M? ?\d[\d ,.xX×]*", bare(text)) is not None


def guess_marks(rows: Sequence[Sequence[str]]) -> Marks:
    """The decimal and thousands marks that read the most cells."""
    texts = Counter(bare(cell) for row in rows for cell in row if looks_like_figures(cell))
    return max(_MARKS, key=lambda m: sum(n for text, n in texts.items() if _numbers(text, m)))


def read_figures(cells: Sequence[str], marks: Marks) -> Figures | None:
    """None for a column that is mostly something else."""
    texts = {row: bare(cell) for row, cell in enumerate(cells)}
    texts = {row: text for row, text in texts.items() if text and not is_dash(text)}
    threads = {row: re.match(THREAD, text) for row, text in texts.items()}
    is_thread = sum(map(bool, threads.values())) > len(texts) / 3
    read: dict[int, list[float] | None] = {}
    for row, text in texts.items():
        if not is_thread:
            read[row] = _numbers(text, marks)
        elif (thread := threads[row]) and re.fullmatch(
            rf"{THREAD}(?:{TIMES}{FIGURE}){{0,2}}", text
        ):
            read[row] = [float(thread[0][1:].replace(",", "."))]
    counts = Counter(len(numbers) for numbers in read.values() if numbers)
    units = {found[1] for cell in cells if (found := re.search(_OWN_UNIT, cell))}
    if not counts or len(units) > 1:
        return None
    count = counts.most_common(1)[0][0]
    fitting = {row: ns for row, ns in read.items() if ns and len(ns) == count and min(ns) > 0}
    # Among threads, a plain figure is a block with through holes.
    holes = {row for row, text in texts.items() if is_thread and re.fullmatch(_HOLE, text)}
    if len(fitting) + len(holes) < _LEAST_READ * len(texts):
        return None
    places = [
        [fitting[row][place] if row in fitting else None for row in range(len(cells))]
        for place in range(count)
    ]
    is_decorated = any(bare(cell) != cell for cell in cells)
    unread = sorted(set(texts) - set(fitting) - holes)
    lengths = [
        tail[-1] / numbers[0]
        for row, numbers in fitting.items()
        if is_thread and (tail := _numbers(re.sub(f"^{THREAD}{TIMES}", "", texts[row]), marks))
    ]
    return Figures(
        places,
        is_thread,
        is_decorated,
        unread,
        "".join(units),
        median(lengths) if lengths else None,
    )
