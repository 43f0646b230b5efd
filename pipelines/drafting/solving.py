"""Solving a whole table: one column for each field, so that the figures fit together."""

import math
import statistics
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from .knowledge import Knowledge
from .scoring import Reading, Slot, Weighted, nearest_parts, readings_of, refined, rows_weight

_MOST_ROWS, _CHOICES, _BEAM = 10, 5, 30
_COST = 2.0  # of giving a column any meaning
_SURE = 1.0  # the least lead over the best solution without a reading
_BROKEN, _SUM_HOLDS, _SIDE_BY_SIDE, _IN_ORDER = -9.0, 4.0, 1.5, 1.5
_WIDE = 3.0
Solution = dict[str, Reading]


class Tie(NamedTuple):
    """A rule between fields. `score` is called with their readings."""

    fields: tuple[str, ...]
    score: Callable[..., float]
    says: str = ""


class Solved(NamedTuple):
    """The readings that are sure, and for the rest why none is."""

    readings: Solution
    doubts: dict[Slot, str]
    score: float


def sample_rows(count: int) -> list[int]:
    """Enough rows to judge by, evenly spread."""
    return sorted({index * count // _MOST_ROWS for index in range(_MOST_ROWS)}) if count else []


def solve(knowledge: Knowledge, slots: Sequence[Slot], sizes: Sequence[int | None]) -> Solved:
    """Twice: first by the figures alone, then with the known parts that fit the first answer."""
    nearest = [
        nearest_parts(knowledge, {v for slot in slots if (v := slot.values[row])}, size)
        for row, size in enumerate(sizes)
    ]
    ties = list(_ties(knowledge, nearest))
    best: Solution = {}
    for _ in range(2):
        candidates = refined(nearest, best, knowledge)
        options = {
            name: _best(readings_of(rule, slots, candidates))
            for name, rule in knowledge.fields.items()
        }
        search = _Search(options, ties, knowledge.rules["needs"])
        score, best = search.run()
    sure, doubts = {}, {}
    for name, reading in best.items():
        other_score, other = search.run(without=reading)
        if score - other_score >= _SURE:
            says = [tie.says for tie in search.holding(best) if name in tie.fields and tie.says]
            sure[name] = reading._replace(evidence=(*says, *reading.evidence))
        else:
            rival = next((r.field for r in other.values() if r.slot is reading.slot), None)
            doubts[reading.slot] = f"may be {name}" + (f" or {rival}" if rival else "")
    needs = knowledge.rules["needs"]
    return Solved({n: r for n, r in sure.items() if needs.get(n, n) in sure}, doubts, score)


def _best(readings: Iterator[Reading]) -> list[Reading]:
    """A reading that is poor alone may still be borne out by the others."""
    ranked = sorted(readings, key=lambda reading: -reading.score)[:_CHOICES]
    return [reading for reading in ranked if reading.score > -2 * _COST]


class _Search:
    """A beam search, field by field."""

    def __init__(
        self, options: Mapping[str, list[Reading]], ties: list[Tie], needs: Mapping[str, str]
    ) -> None:
        self._options, self._ties, self._needs = options, ties, needs
        order = list(options)
        self._closed_by = {
            name: [tie for tie in ties if max(tie.fields, key=order.index) == name]
            for name in order
        }
        self._scores: dict[tuple[int, ...], float] = {}

    def run(self, without: Reading | None = None) -> tuple[float, Solution]:
        """The best solution; `without` a reading, or any with the same values for its field."""
        beam: list[tuple[float, Solution]] = [(0, {})]
        for name, readings in self._options.items():
            if without and without.field == name:
                readings = [reading for reading in readings if reading.logs != without.logs]
            longer = list(beam)
            for score, solution in beam:
                taken = {reading.slot for reading in solution.values()}
                for reading in (each for each in readings if each.slot not in taken):
                    extended = {**solution, name: reading}
                    tied = sum(self._tie(tie, extended) for tie in self._closed_by[name])
                    longer.append((score + reading.score - _COST + tied, extended))
            beam = sorted(longer, key=lambda each: -each[0])[:_BEAM]
        return beam[0]

    def holding(self, solution: Solution) -> list[Tie]:
        """The ties that speak for a solution."""
        return [tie for tie in self._ties if self._tie(tie, solution) > 0]

    def _tie(self, tie: Tie, solution: Solution) -> float:
        if not all(name in solution for name in tie.fields):
            return 0
        readings = [solution[name] for name in tie.fields]
        key = (id(tie), *map(id, readings))
        if key not in self._scores:
            self._scores[key] = tie.score(*readings)
        return self._scores[key]


def _rows(readings: Sequence[Reading]) -> list[tuple[float, ...]]:
    """The logarithms of the rows that have them all."""
    rows = zip(*(reading.logs for reading in readings), strict=True)
    return [row for row in rows if None not in row]


def _ties(knowledge: Knowledge, nearest: Sequence[Weighted]) -> Iterator[Tie]:
    rules = knowledge.rules
    for pair in rules["smaller"]:
        yield Tie(tuple(pair), _is_smaller)
    for pair in rules["fuller"]:
        yield Tie(tuple(pair), _is_fuller)
    for pair in rules["exclusive"]:
        yield Tie(tuple(pair), lambda *_: -math.inf)
    for pair in rules["neighbours"]:
        yield Tie(tuple(pair), _are_neighbours)
    for rule in rules["sums"]:
        yield Tie((rule["field"], *rule["of"]), _sum_score(rule), rule["says"])
    parts = [part for weighted in nearest for _, part in weighted]
    for powers in rules["ratios"]:
        known = [
            sum(power * part[name] for name, power in powers.items())
            for part in parts
            if powers.keys() <= part.keys()
        ]
        if len(known) > 2:
            spread = max(1.2 * statistics.pstdev(known), 0.1)
            yield Tie(tuple(powers), _ratio_score(powers, statistics.fmean(known), spread))


def _is_smaller(small: Reading, large: Reading) -> float:
    rows = _rows((small, large))
    return _BROKEN * sum(a >= b for a, b in rows) / len(rows) if rows else 0


def _is_fuller(first: Reading, second: Reading) -> float:
    return _BROKEN * (first.logs.count(None) > second.logs.count(None))


def _are_neighbours(first: Reading, second: Reading) -> float:
    one, other = first.slot, second.slot
    if one.table != other.table or one.column is None or other.column is None:
        return 0
    is_near = abs(one.column - other.column) <= 2
    in_order = (one.column, one.place) < (other.column, other.place)
    same_unit = first.unit == second.unit or second.unit == "kg/m"
    score = (_SIDE_BY_SIDE if is_near else -_SIDE_BY_SIDE) + (_IN_ORDER if in_order else -_IN_ORDER)
    return score - _COST / 2 + (0 if same_unit else _BROKEN)


def _sum_score(rule: Mapping[str, Any]) -> Callable[..., float]:
    def score(*readings: Reading) -> float:
        rows = [list(map(math.exp, row)) for row in _rows(readings)]
        holds = [
            abs(sum(f * x for f, x in zip(rule["of"].values(), terms, strict=True)) - total)
            <= rule["within"] * total
            for total, *terms in rows
        ]
        if not holds:
            return 0
        return _SUM_HOLDS * rows_weight(len(holds)) if sum(holds) > 0.7 * len(holds) else _BROKEN

    return score


def _ratio_score(powers: Mapping[str, int], mean: float, spread: float) -> Callable[..., float]:
    def score(*readings: Reading) -> float:
        gaps = [
            (sum(p * log for p, log in zip(powers.values(), row, strict=True)) - mean) / spread
            for row in _rows(readings)
        ]
        if not gaps:
            return 0
        # Against a ratio that strays several times as far.
        each = [math.log(_WIDE * math.exp(-(gap**2) / 2) + 0.05) for gap in gaps]
        return statistics.fmean(each) * rows_weight(len(gaps)) / 2

    return score
