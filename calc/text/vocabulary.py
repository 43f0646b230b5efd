"""Words that tell what a text is about, in the languages that parts lists come in."""

import re
from functools import cache

from ...schemas.words import words_for
from .names import UNSPACED_SCRIPTS, fold

_LETTER = rf"[^\W\d_{UNSPACED_SCRIPTS}]"
# Three letters, a size and a suffix (MGN12H), or two letters with a longer one (NH25AN).
_GUIDE_SHAPE = re.compile(
    r"\b(?:[A-Z]{3,4}\d\d?[A-Z]{1,4}|[A-Z]{2}\d\d?[A-Z]{2,4}|[A-Z]{3}(?:7|9|12|15|20|25|30|35|45|55|65))(?:\b|\d)"
)
_CODE_SHAPE = re.compile(r"\b[A-Z]{2,}[ -]?\d")


@cache
def any_word(*meanings: str) -> str:
    """A regular expression for the words of these meanings, in folded text."""
    words = sorted({fold(w) for m in meanings for w in words_for(m)}, key=lambda w: (-len(w), w))
    spaced, unspaced = [], []
    for word in words:
        pattern = r"[\W_]*".join(map(re.escape, word.rstrip("*").split()))
        if re.search(f"[{UNSPACED_SCRIPTS}]", word):
            unspaced.append(pattern)
        else:
            spaced.append(pattern + (r"[A-ZЀ-ӿŁ]*" if word.endswith("*") else ""))
    whole = f"(?<!{_LETTER})(?:{'|'.join(spaced)})(?!{_LETTER})"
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


def may_name_a_part(text: str, line: str, *, alone: bool) -> bool:
    """Whether text that names nothing in the catalog may still be a guide or a screw.

    `line` is the whole row; `alone` says that the list has no other column to judge by.
    """
    folded = fold(text)
    if _GUIDE_SHAPE.search(folded) or _is_on_topic(folded):
        return True
    bare_code = len(folded.split()) == 1 and _is_on_topic(fold(line))
    return (alone or bare_code) and _CODE_SHAPE.search(folded) is not None


def _is_on_topic(folded: str) -> bool:
    return finder("screw", "guide").search(folded) is not None
