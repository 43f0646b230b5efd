"""Words that tell what a line of a parts list is about, in the languages such lists come in."""

import re

from .names import fold


def _any_of(*words: str) -> re.Pattern[str]:
    return re.compile("|".join(fold(word).replace(" ", r"[\W_]*") for word in words))


_SCREW_WORDS = _any_of(
    "ball screw",
    "ball nut",
    "vidalı mil",
    "bilyalı somun",
    "śruba kulowa",
    "śruby kulowej",
    "nakrętka kulowa",
    "kugelgewinde",
    "kugelumlauf",
    "kuularuuvi",
    "kuulamutteri",
    "vis à billes",
    "husillo",
    "ricircolo",
    "kogelomloop",
    "kuličkový šroub",
    "швп",
    "滚珠丝杠",
    "ボールねじ",
)
_GUIDE_WORDS = _any_of(
    "linear guide",
    "linear rail",
    "guide block",
    "guide rail",
    "carriage",
    "lineer",
    "kızak",
    "wózek liniowy",
    "prowadnica",
    "linearführung",
    "führungswagen",
    "lineaarijohde",
    "каретка",
)
# Three letters, a size and a suffix (MGN12H), or two letters with a longer one (NH25AN).
_GUIDE_SHAPE = re.compile(
    r"\b(?:[A-Z]{3,4}\d\d?[A-Z]{1,4}|[A-Z]{2}\d\d?[A-Z]{2,4}|[A-Z]{3}(?:7|9|12|15|20|25|30|35|45|55|65))(?:\b|\d)"
)
_CODE_SHAPE = re.compile(r"\b[A-Z]{2,}[ -]?\d")


def is_about_screws(text: str) -> bool:
    """Whether the text speaks of ball screws.

    >>> is_about_screws("Śruba kulowa 1610"), is_about_screws("Śruba M4x12")
    (True, False)
    """
    return _SCREW_WORDS.search(fold(text)) is not None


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
    return bool(_SCREW_WORDS.search(folded) or _GUIDE_WORDS.search(folded))
