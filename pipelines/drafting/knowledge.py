"""What drafting knows: the rules in `schemas/data/columns.toml`, and the parts in `curated/`."""

import csv
import math
import re
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

from ...calc.text.names import fold
from ...schemas.relations import RECIPE_RELATIONS
from ...schemas.words import data_file

RELATIONS = ("guide_blocks", "ball_nuts")
_CURATED = Path(__file__).parents[2] / "curated"
KnownPart = dict[str, float]  # the logarithm of each value


class FieldRule(NamedTuple):
    """How one field's figures and heading look; see the data file."""

    name: str
    unit: str
    spread: float
    same: float
    words: str
    letters: str
    thread: bool = False
    like: str | None = None
    only_if_named: bool = False


@dataclass(frozen=True)
class Knowledge:
    """The fields of one relation, the rules between them, and the parts to liken a row to."""

    relation: str
    fields: dict[str, FieldRule]
    rules: dict[str, Any]
    parts: list[KnownPart]

    @cached_property
    def anchored(self) -> list[tuple[KnownPart, list[float], float | None]]:
        """Each part with its anchors, rounded so that equal figures are equal, and its size."""
        names = self.rules["anchors"]
        return [
            (part, [round(part[name], 3) for name in names if name in part], part.get("size"))
            for part in self.parts
        ]


@cache
def knowledge_of(relation: str, hidden_vendor: str | None = None) -> Knowledge:
    """`hidden_vendor` is left out, for measuring how a new maker fares."""
    rules, columns = data_file("columns")[relation], RECIPE_RELATIONS[relation].by_name
    fields = {
        name: FieldRule(name, columns[name].unit or "mm", **rule)
        for name, rule in rules["fields"].items()
    }
    with (_CURATED / f"{relation}.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["vendor"] != hidden_vendor]
    distinct = dict.fromkeys(_figures(row, fields) for row in rows)
    return Knowledge(relation, fields, rules, list(map(dict, distinct)))


def _figures(row: dict[str, str], fields: dict[str, FieldRule]) -> tuple[tuple[str, float], ...]:
    texts = {name: row[rule.like or name] for name, rule in fields.items()}
    texts["size"] = row.get("size", "")
    suspect = row["suspect_fields"].split(",")
    figures = ((name, float(text.lstrip("M") or 0)) for name, text in texts.items())
    return tuple((name, math.log(x)) for name, x in figures if x > 0 and name not in suspect)


def plain_heading(text: str) -> str:
    """In capitals, without the marks of subscripts.

    >>> plain_heading("Static $C_{0}$ (kN)")
    'STATIC C0 (KN)'
    """
    return " ".join(fold(re.sub(r" ?[_${}]+", lambda m: m[0][:1].strip("_${}"), text)).split())


@cache
def unit_in(heading: str) -> str | None:
    """The unit that a plain heading names.

    >>> [unit_in(text) for text in ("MR N M", "C (N)", "MA KN•M", "W")]
    ['N·m', 'N', 'kN·m', None]
    """
    units: dict[str, str] = data_file("columns")["units"]
    return next((unit for unit, pattern in units.items() if re.search(pattern, heading)), None)


def unit_choices(stored_unit: str, stated: str | None = None) -> list[str]:
    """The units that a field may be printed in; with `stated`, the rare one that it names too."""
    choices = data_file("columns")["unit_choices"][stored_unit]
    return [*choices["usual"], *(unit for unit in choices["stated"] if stated in (unit, "*"))]
