"""Words, lines and phrases from positioned characters."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

# All as shares of the font size.
_WORD_GAP = 0.16
_PHRASE_GAP = 0.62
_SAME_LINE = 0.3
_RAISED = 0.12
_SCRIPT_SIZE = 0.87
UNKNOWN_LETTER = "\ufffd"
_NUMERIC = re.compile(r"[(<>≤≥±+\-−–~Ø$€£]? ?\d[\d .,]*[%)*⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾]*|[-–—*]")
_SUPERSCRIPTS = str.maketrans("0123456789+-−()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾")
_THOUSANDS = re.compile(r"[^.,]*\b\d{1,3} \d{3}\b")  # as in `12 500`


@dataclass
class Word:
    """Text in a box. `middle` is the height of its main letters, whatever subscripts it has."""

    text: str
    x0: float
    x1: float
    top: float
    bottom: float
    size: float
    middle: float
    letters: list["Word"] = field(default_factory=list)
    turns: int = 0  # quarter turns anticlockwise from the page's own direction

    @property
    def centre(self) -> float:
        """Its middle from left to right."""
        return (self.x0 + self.x1) / 2


def joined(words: Sequence[Word], separator: str = "") -> Word:
    """Several words as one."""
    main = max(words, key=lambda word: word.size)
    return Word(
        separator.join(word.text for word in words),
        min(word.x0 for word in words),
        max(word.x1 for word in words),
        min(word.top for word in words),
        max(word.bottom for word in words),
        main.size,
        main.middle,
        [letter for word in words for letter in word.letters or [word]],
        main.turns if all(word.turns for word in words) else 0,
    )


def is_numeric(text: str) -> bool:
    """A number, or the dash or star that stands for none."""
    return _NUMERIC.fullmatch(text) is not None


def words_of(letters: Iterable[Word]) -> list[Word]:
    """Join letters that touch. Subscripts join their word, even if the file draws them apart."""
    runs: list[list[Word]] = []
    for letter in letters:
        if runs and runs[-1] and _touches(runs[-1][-1], letter) and not letter.text.isspace():
            runs[-1].append(letter)
        else:
            runs.append([] if letter.text.isspace() else [letter])
    words: list[Word] = []
    by_height: dict[int, list[int]] = {}
    for word in sorted((joined(run) for run in runs if run), key=lambda word: word.x0):
        band = int(word.middle // 20)
        nearby = (index for near in (band - 1, band, band + 1) for index in by_height.get(near, ()))
        host = next((i for i in nearby if _touches(words[i], word, spaced=True)), None)
        if host is None:
            by_height.setdefault(band, []).append(len(words))
            words.append(word)
        else:
            words[host] = joined([words[host], word])
    return [_with_superscripts(word) for word in words]


def _with_superscripts(word: Word) -> Word:
    """A footnote's mark or a power keeps its height, so that 30¹ is never read as 301."""
    raised = [
        letter
        for letter in word.letters
        if letter.size < _SCRIPT_SIZE * word.size
        and word.middle - letter.middle > _RAISED * word.size
    ]
    mark = "".join(letter.text for letter in raised)
    if re.fullmatch(r"\(.*\)", mark) and not re.search(r"\d", word.text.replace(mark, "")):
        return word  # its brackets keep it apart
    for letter in raised:
        letter.text = letter.text.translate(_SUPERSCRIPTS)
    return joined(word.letters) if raised else word


def _touches(left: Word, right: Word, *, spaced: bool = False) -> bool:
    """With `spaced`, a space may have stood between them, so they must be closer."""
    size = max(left.size, right.size)
    gap = right.x0 - left.x1
    if not -0.3 * size < gap < (0.6 if spaced else 1) * _WORD_GAP * size:
        return False
    scripted = min(left.size, right.size) < _SCRIPT_SIZE * size
    return abs(left.middle - right.middle) < (0.6 if scripted else _SAME_LINE) * size


def lines_of(words: Iterable[Word]) -> list[list[Word]]:
    """The words at each height, top to bottom and left to right."""
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.middle):
        if lines and word.middle - lines[-1][0].middle < _SAME_LINE * max(
            word.size, lines[-1][0].size
        ):
            lines[-1].append(word)
        else:
            lines.append([word])
    return [sorted(line, key=lambda word: word.x0) for line in lines]


def phrases_of(line: Sequence[Word]) -> list[Word]:
    """A line, cut where the gap is wider than a space."""
    groups: list[list[Word]] = []
    for word in line:
        last = groups[-1][-1] if groups else None
        gap = (word.x0 - last.x1) / max(word.size, last.size) if last else _PHRASE_GAP
        # Two whole numbers can stand closer than words do; a thousands group is no whole number.
        figures = last and is_numeric(last.text) and is_numeric(word.text) and len(word.text) > 1
        pair = f"{last.text} {word.text}" if last else ""
        is_one_number = _THOUSANDS.match(pair) or (gap <= 0.4 and not re.search(r"\d[.,]\d", pair))
        if gap >= _PHRASE_GAP or (figures and not is_one_number):
            groups.append([word])
        else:
            groups[-1].append(word)
    return [joined(group, " ") for group in groups]


def text_of(words: Sequence[Word]) -> str:
    """Words in reading order. The lines of an upright heading stand side by side."""
    if words and all(word.turns % 2 for word in words):
        way = 1 if words[0].turns == 1 else -1
        ordered = sorted(words, key=lambda word: (way * round(word.centre), -way * word.middle))
        return " ".join(word.text for word in ordered)
    return " ".join(word.text for line in lines_of(words) for word in line)
