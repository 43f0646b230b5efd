"""Coefficients from the catalogs: the part's own maker's, or else the safest of the others'."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from .outcome import Sized, UnratedError

Row = Mapping[str, Any]
Specs = dict[str, list[Row]]


def by_quantity(rows: Iterable[Row]) -> Specs:
    """Rows of `series_specs` that are in no doubt, by their quantity."""
    specs: Specs = defaultdict(list)
    for row in rows:
        if not row["suspect_fields"]:
            specs[row["quantity"]].append(row)
    return specs


class Coefficients:
    """`own` are the specs of the part's series and size; `peers` those of all of its kind."""

    def __init__(self, own: Specs, peers: Specs) -> None:
        self._own, self._peers = own, peers

    def own(self, quantity: str, condition: str | None = None) -> float | None:
        """A value that is only true of this series."""
        values = [_value(row) for row in _select(self._own, quantity, condition, None)]
        return max(values, default=None)

    def safest(
        self,
        sized: Sized,
        quantity: str,
        pick: Callable[..., Row] = min,
        *,
        condition: str | None = None,
        at: float | None = None,
    ) -> float:
        """A general coefficient. `pick` chooses the safe side; a borrowed one is noted."""
        rows = _select(self._own, quantity, condition, at)
        if not rows and condition in ("rolled", "ground"):
            rows = _select(self._own, quantity, None, at)  # the series comes in one finish only
        borrowed = not rows
        rows = rows or _select(self._peers, quantity, condition, at)
        name = quantity.replace("_", " ")
        if not rows:
            raise UnratedError(
                f"no catalog gives a {name} for this case; give one in the axis file"
            )
        row = pick(rows, key=_value)
        note = f"The {name} is from {row['vendor']}'s catalog, as this part's gives none."
        if borrowed and note not in sized.assumptions:
            sized.assumptions.append(note)
        return _value(row)

    def least(self, quantity: str) -> float | None:
        """The lower limit of a range, the highest where makers differ."""
        rows = self._own.get(quantity) or self._peers.get(quantity, [])
        return max((row["lower"] for row in rows if row["lower"] is not None), default=None)


def _value(row: Row) -> float:
    return float(row["lower"] if row["upper"] is None else row["upper"])


def _select(specs: Specs, quantity: str, condition: str | None, at: float | None) -> list[Row]:
    rows = [row for row in specs.get(quantity, ()) if condition in (None, row["condition"])]
    if at is None:
        return rows
    return [row for row in rows if _covers(row["range_from"], row["range_to"], at)]


def _covers(start: float | None, end: float | None, at: float) -> bool:
    """A range of speeds leaves out its start, which belongs to the one before; counts do not."""
    at_start = start == at and (isinstance(at, int) or start == end)
    return (start is None or at > start + 1e-9 or at_start) and (end is None or at <= end + 1e-9)
