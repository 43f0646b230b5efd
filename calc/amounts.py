"""Amounts as people write them: `800 kg`, `0,5 m/s`, `1 200 mm`."""

import math
import re

from .units import convert

_AMOUNT = re.compile(
    r"(?P<number>[+-]?(?:\d{1,3}(?:[ '’]\d{3})+(?!\d)|\d*)[\d.,]*)"
    r"(?P<power>[eE][+-]?\d{1,3})?\s*(?P<unit>.*)",
    re.ASCII,
)


def parse_amount(text: object, unit: str, *, default_unit: str | None = None) -> float:
    """An amount in `unit`. Raises ValueError if its unit is missing or wrong, or it is ambiguous.

    >>> parse_amount("14 m/min", "m/min"), parse_amount("0,5 m/s", "m/min")
    (14.0, 30.0)
    """
    written = " ".join(str(text).replace("\u2212", "-").removeprefix("±").split())
    found = _AMOUNT.fullmatch(written)
    if not found or not re.search(r"\d", found["number"]):
        raise ValueError(
            f"{written!r} is not a number" + (f" with a unit such as {unit}" if unit else "")
        )
    number = float(_plain_digits(found["number"], written) + (found["power"] or ""))
    given_unit = found["unit"] or default_unit
    if given_unit is None and unit:
        raise ValueError(f"{written!r} needs a unit, as in '{written} {unit}'")
    if not math.isfinite(number) or abs(number) > 1e15 or 0 < abs(number) < 1e-15:
        raise ValueError(f"{written!r} is out of range")
    return convert(number, given_unit or "", unit)


def _plain_digits(digits: str, written: str) -> str:
    digits = re.sub(r"[ '’]", "", digits)
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise ValueError(f"{written!r} could be {whole} or {decimal}: write one of those")
    if re.fullmatch(r"[+-]?\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for thousands, decimal in (",.", ".,"):
        if re.fullmatch(rf"[+-]?\d{{1,3}}(\{thousands}\d{{3}})+(\{decimal}\d+)?", digits):
            return digits.replace(thousands, "").replace(decimal, ".")
    raise ValueError(f"{written!r} is not a number")
