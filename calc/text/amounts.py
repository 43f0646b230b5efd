"""Amounts as people write them: `800 kg`, `0,5 m/s`, `1 200 mm`."""

import math
import re

from ..units import convert

_AMOUNT = re.compile(
    r"(?P<number>[+-]?(?:\d{1,3}(?:[ '’]\d{3})+(?!\d)|\d*)[\d.,]*)"
    r"(?P<power>[eE][+-]?\d{1,3})?\s*(?P<unit>.*)",
    re.ASCII,
)


# Nobody gives these to three decimals, but many write their thousands with a point.
_COUNTED_IN_THOUSANDS = ("n", "kgf", "lbf", "lb", "lbs", "h", "hrs", "km", "rpm", "mm/min", "mm/s")
_HINTS = {
    ("N", "kg"): "for the weight of a mass write kgf",
    ("kg", "kgf"): "a mass is in kg",
}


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
    given_unit = found["unit"] or default_unit
    finely_divided = bool(found["power"]) or (given_unit or "").lower() not in _COUNTED_IN_THOUSANDS
    digits = _plain_digits(found["number"], written, finely_divided=finely_divided)
    number = float(digits + (found["power"] or ""))
    if given_unit is None and unit:
        raise ValueError(f"{written!r} needs a unit, as in '{written} {unit}'")
    if not math.isfinite(number) or abs(number) > 1e15 or 0 < abs(number) < 1e-15:
        raise ValueError(f"{written!r} is out of range")
    try:
        return convert(number, given_unit or "", unit)
    except ValueError as error:
        hint = _HINTS.get((unit, given_unit or ""))
        raise ValueError(f"{error}; {hint}" if hint else str(error)) from error


def _plain_digits(digits: str, written: str, *, finely_divided: bool) -> str:
    digits = re.sub(r"[ '’]", "", digits)
    # 1.250 N is over a thousand in much of Europe, while 3.175 mm is a ball everywhere.
    decimals = r"\d\d0" if finely_divided else r"\d{3}"
    if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}(,\d{{3}}|\.{decimals})", digits):
        whole, decimal = re.sub("[,.]", "", digits), f"{float(digits.replace(',', '.')):g}"
        raise ValueError(
            f"{written!r} could be {whole} or {decimal}: write one of those, "
            "or add a fourth decimal"
        )
    if re.fullmatch(r"[+-]?\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for thousands, decimal in (",.", ".,"):
        if re.fullmatch(rf"[+-]?\d{{1,3}}(\{thousands}\d{{3}})+(\{decimal}\d+)?", digits):
            return digits.replace(thousands, "").replace(decimal, ".")
    raise ValueError(f"{written!r} is not a number")


def parse_bounded(text: object, unit: str, least: float, most: float = 1e12) -> float:
    """As `parse_amount`, and within bounds. A `least` just over zero reads as "above zero".

    >>> parse_bounded("1,5", "", 1, 100), parse_bounded("455", "rpm", 1e-9)
    (1.5, 455.0)
    """
    value = parse_amount(text, unit, default_unit="rpm" if unit == "rpm" else None)
    if value < least:
        floor = "above zero" if 0 < least < 1e-6 else f"at least {least:g} {unit}".strip()
        raise ValueError(f"must be {floor}, not {text}")
    if value > most:
        raise ValueError(f"must be at most {f'{most:g} {unit}'.strip()}, not {text}")
    return value
