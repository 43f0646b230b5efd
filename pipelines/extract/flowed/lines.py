"""The words on some lines of a document."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ....schemas.flow import DocumentLines


class FlowError(ValueError):
    """The text is not as the recipe says."""


class Word(NamedTuple):
    """Text between white space, with its line counted from one."""

    text: str
    line: int


def words_in(lines: Sequence[str], chosen: DocumentLines) -> list[Word]:
    """The words of the chosen lines, in the order listed."""
    if max(chosen.lines) > len(lines):
        raise FlowError(f"there is no line {max(chosen.lines)}; the text has {len(lines)}")
    signs = str.maketrans(chosen.signs)
    words = []
    for number in chosen.lines:
        text = lines[number - 1].translate(signs)
        if chosen.remove:
            text = re.sub(chosen.remove, " ", text)
        if chosen.split:
            text = re.sub(chosen.split, r" \g<0>", text)
        words += [Word(word, number) for word in text.split()]
    if not words:
        raise FlowError(f"lines {chosen.lines[0]} to {chosen.lines[-1]} are empty")
    return words
