"""Lengths and numbers of pieces, as they stand beside a part's name. The text is folded."""

import re
from functools import cache
from typing import NamedTuple

from .vocabulary import any_word, finder

MM_PER_UNIT = {"millimetres": 1, "centimetres": 10, "metres": 1000, "inches": 25.4}
# Anything shorter is a width, a lead or a bolt.
_SHORTEST_MM, _LONGEST_MM = 30, 20_000
_NUMBER = r"\d{1,5}(?:\.\d{1,3})?"
# The 450 of SFU1204-450, MGN12H 450 and HGR20x450.
_BARE_LENGTH = re.compile(
    r"^[ _\-/X*×(]{0,3}(?P<number>\d{2,4})(?![.\d]*\d|[^\W_]|\s*[X×*%°]\s*\D| ?[A-Z]+/)"
)
# As 350/650/1050 mm.
_SEVERAL_LENGTHS = re.compile(r"(?<![\d.])\d{3,4}(?: ?MM)? ?[/,+] ?\d{3,4} ?(?:MM|[/,+)])")
# As 400-500 mm. Its first figure is round, which the screw's size in 1610-500 mm is not.
RANGE_OF_LENGTHS = re.compile(r"(?<![^\W_])(?<!\.)\d{1,2}[05]0 ?(?:MM)? ?[-–~] ?\d{3,4} ?MM", re.I)


class Found(NamedTuple):
    """A number, and the text that is left without it."""

    value: int | None
    rest: str


@cache
def _length_patterns() -> tuple[re.Pattern[str], ...]:
    unit, label = any_word(*MM_PER_UNIT), any_word("length")
    spaced = rf"\d \d{{3}}(?!\d)|{_NUMBER}"
    return (
        re.compile(rf"{label}[ .]*[=:\-]? *(?P<number>{spaced}) *(?P<unit>{unit})?(?!\d)"),  # L=600
        re.compile(rf"(?<![\d.])(?P<number>{_NUMBER})[ _]*(?P<unit>{unit})(?![\d/])(?: *{label})?"),
        re.compile(r"(?<![\d.])(?P<number>\d{2,4})L(?![^\W_])"),  # 600L
        re.compile(rf"(?<![\d.])(?P<number>\d{{2,4}}) *{label}(?![ .=:]*\d{{2}})"),  # 700 long
    )


@cache
def _count_patterns() -> tuple[re.Pattern[str], ...]:
    return (
        re.compile(rf"(?<![\d.=])(\d{{1,5}}) *{any_word('pieces')}\.?"),  # 4 pcs
        re.compile(rf"{any_word('quantity_heading')}[ .:=]*(\d{{1,4}})(?![^\W_]|\.\d)"),  # qty: 4
        re.compile(r"(?<![^\W_])(?<![.=])(\d{1,2}) *[X×*](?! *\d)(?![^\W_])"),  # 4 x
        re.compile(r"(?<![^\W_])(?<!\d )[X×*] *(\d{1,2})(?![^\W_]|\.\d)"),  # x4
    )


def take_length_mm(text: str, *, follows_name: bool) -> Found:
    """The one length in a text. Two that differ give none.

    >>> [take_length_mm(t, follows_name=True).value for t in (" L=600", "-450", "(0.5M)", " 5MM")]
    [600, 450, 500, None]
    """
    if not any(map(str.isdigit, text)):
        return Found(None, text)
    if _SEVERAL_LENGTHS.search(text) or RANGE_OF_LENGTHS.search(text):
        return Found(None, text)
    for pattern in (*_length_patterns(), *([_BARE_LENGTH] if follows_name else [])):
        found = {mm: match for match in pattern.finditer(text) if (mm := _as_mm(match))}
        if len(found) == 1:
            ((length_mm, match),) = found.items()
            return Found(length_mm, text.replace(match[0], " "))
        if found:
            break
    return Found(None, text)


def _as_mm(match: re.Match[str]) -> int | None:
    number, unit = match["number"].replace(" ", ""), match.groupdict().get("unit") or ""
    factor = next((mm for name, mm in MM_PER_UNIT.items() if finder(name).fullmatch(unit)), 1)
    if factor == 1 and re.fullmatch(r"\d\d?\.\d{3}", number):
        number = number.replace(".", "")  # no rail is 1.200 mm long
    length_mm = float(number) * factor
    is_whole = length_mm == round(length_mm, 0) or factor > 1
    return round(length_mm) if is_whole and _SHORTEST_MM <= length_mm <= _LONGEST_MM else None


def take_count(text: str) -> Found:
    """The first number of pieces in a text.

    >>> [take_count(text).value for text in ("4 PCS", "2X ", " X12", "8X8")]
    [4, 2, 12, None]
    """
    for pattern in _count_patterns() if any(map(str.isdigit, text)) else ():
        if (match := pattern.search(text)) and int(match[1]):
            return Found(int(match[1]), f"{text[: match.start()]} {text[match.end() :]}")
    return Found(None, text)
