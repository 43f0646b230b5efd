"""Words that tell what a text is about, in the languages that parts lists come in."""

import re
from functools import cache

from ...schemas.words import words_for
from .names import UNSPACED_SCRIPTS, fold

PART_WORDS = ("screw", "guide", "rail", "block", "nut")
_LETTER = "[A-ZÆØŁĐЄІЇҐБ-Я]"  # in folded text
_MORE = f"{_LETTER}*"


@cache
def any_word(*meanings: str) -> str:
    """A regular expression for the words of these meanings, in folded text."""
    words = sorted({fold(w) for m in meanings for w in words_for(m)}, key=lambda w: (-len(w), w))
    spaced: list[str] = []
    endings: list[str] = []
    unspaced = []
    for word in words:
        pattern = r"[\W_]*".join(map(re.escape, word.strip("*").split()))
        if re.search(f"[{UNSPACED_SCRIPTS}]", word):
            unspaced.append(pattern)
        else:
            (endings if word.startswith("*") else spaced).append(
                pattern + _MORE * word.endswith("*")
            )
    starts = "|".join([f"(?<!{_LETTER})(?:{'|'.join(spaced)})", *endings])
    whole = f"(?:{starts})(?!{_LETTER})"
    return f"(?:{'|'.join([whole, *unspaced])})"


@cache
def finder(*meanings: str) -> re.Pattern[str]:
    """As `any_word`, compiled."""
    return re.compile(any_word(*meanings))


def is_about_screws(text: str) -> bool:
    """Whether the text speaks of ball screws.

    >>> is_about_screws("Śruba kulowa 1610"), is_about_screws("Śruba M4x12")
    (True, False)
    """
    return finder("screw").search(fold(text)) is not None
