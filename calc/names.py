"""Spelling-proof forms of part numbers."""

import re
import unicodedata

_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u2060\ufeff"))
# Cyrillic capitals that look like Latin ones, as a Russian keyboard types them.
_LOOKALIKES = str.maketrans("АВЕКМНОРСТХ", "ABEKMHOPCTX")


def fold(text: str) -> str:
    """Capitals without accents, with one kind of dash and a decimal point.

    >>> fold("fsın 2505–4,0p")
    'FSIN 2505-4.0P'
    """
    if not text.isascii():
        decomposed = unicodedata.normalize("NFKD", text.translate(_INVISIBLE).upper())
        text = "".join(
            "-" if unicodedata.category(char) == "Pd" or char == "\u2212" else char
            for char in decomposed
            if not unicodedata.combining(char)
        ).translate(_LOOKALIKES)
    return re.sub(r"(?<=\d),(?=\d)", ".", text.upper())


def name_key(text: str) -> str:
    """Letters and digits only.

    >>> name_key("HGH-15 ca")
    'HGH15CA'
    """
    return re.sub(r"[\W_]+", "", fold(text))
