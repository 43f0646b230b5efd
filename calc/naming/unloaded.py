"""Series that are known by name, but whose figures are not loaded."""

import re
from functools import cache
from typing import NamedTuple

from ...schemas.notes import Note, Notice
from ...schemas.words import data_file
from ..part import first_few, format_value
from .index import NameIndex

_NOT_LOADED = Notice(
    "not_loaded",
    "stops",
    "buyer",
    "It is a {kind} of {vendor} ({series}), and its figures are not loaded. Measure it for "
    "`motioncat match`, or add its datasheet with `motioncat sources new`.",
)
_OTHERS_LOADED = Notice(
    "others_loaded",
    "stops",
    "buyer",
    "It is a {kind} of {vendor} ({series}), and is not loaded under this name. Loaded in that "
    "size: {models}. If it is none of them, measure it for `motioncat match`.",
)
_MODELS_NAMED = 4
_LETTERS_AND_SIZE = re.compile(r"[A-Z]+\d+")  # the LSH25 of LSH25HN


class UnloadedSeries(NamedTuple):
    """`pattern` matches the start of its part numbers, in folded text."""

    vendor: str
    name: str
    kind: str
    pattern: re.Pattern[str]

    def loaded_like(self, index: NameIndex, key: str) -> tuple[str, ...]:
        """Where the series is loaded in part: its models of a name's size, the most alike first."""
        from rapidfuzz import fuzz

        if not (stem := _LETTERS_AND_SIZE.match(key)):
            return ()
        names = (
            name
            for name in index.starting_with(stem[0])
            if (name.vendor, name.kind) == (self.vendor, self.kind)
            and name.series in (self.name, f"{self.name} {self.kind}")
            and not name.name_key[stem.end() :][:1].isdigit()
        )
        return tuple(sorted(index.choices(names), key=lambda model: -fuzz.ratio(key, model)))

    def advice(self, loaded_like: tuple[str, ...]) -> Note:
        """What it is, and how to go on."""
        what = {"kind": format_value(self.kind), "vendor": self.vendor, "series": self.name}
        if loaded_like:
            return _OTHERS_LOADED(models=first_few(loaded_like, _MODELS_NAMED), **what)
        return _NOT_LOADED(**what)


@cache
def unloaded_series() -> list[UnloadedSeries]:
    """Those of `schemas/data/unloaded_series.toml`, in which a space is any separator or none."""
    return [
        UnloadedSeries(vendor, name, kind, re.compile(pattern.replace(" ", r"[ _\-]?")))
        for kind, by_vendor in data_file("unloaded_series").items()
        for vendor, by_name in by_vendor.items()
        for name, pattern in by_name.items()
    ]


@cache
def any_unloaded() -> re.Pattern[str]:
    """Matches where any series does, which is quicker to rule out than each in turn."""
    return re.compile("|".join(f"(?:{series.pattern.pattern})" for series in unloaded_series()))
