"""The geometry of small charts. Templates draw it as SVG."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...calc.sizing.cycle import Cycle

Point = tuple[float, float]
WIDTH, HEIGHT = 640, 220
LEFT, RIGHT, TOP, BOTTOM = 76, 624, 12, 180


@dataclass(frozen=True)
class Scale:
    """Maps values to pixels, between round ticks."""

    ticks: list[float]
    first_px: float
    last_px: float
    is_logarithmic: bool = False

    def __call__(self, value: float) -> float:
        values = (self.ticks[0], value, self.ticks[-1])
        low, at, high = map(math.log, values) if self.is_logarithmic else values
        share = (at - low) / (high - low)
        return round(self.first_px + share * (self.last_px - self.first_px), 1)


@dataclass(frozen=True)
class Plot:
    """Named series of points, with their axes."""

    title: str
    x_label: str
    y_label: str
    x: Scale
    y: Scale
    series: Mapping[str, Sequence[Point]]

    def dots(self, name: str | None = None) -> str:
        """An SVG path with a dot for each point of one series, or of all."""
        points = (p for key, each in self.series.items() if name in (None, key) for p in each)
        return "".join(sorted({f"M{self.x(x):.0f} {self.y(y):.0f}h0" for x, y in points}))


def round_ticks(values: Sequence[float]) -> list[float]:
    """About five round ticks that take in the values and zero.

    >>> round_ticks([-203, 217])
    [-300, -200, -100, 0, 100, 200, 300]
    """
    low, high = min(0, *values), max(0, *values)
    rough = (high - low or 1) / 5
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= rough)
    first = math.floor(low / step)
    return [
        index * step for index in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)
    ]


def make_plot(
    title: str, x_label: str, y_label: str, series: Mapping[str, Sequence[Point]]
) -> Plot:
    """A chart that holds every finite point."""
    series = {name: [p for p in points if math.isfinite(p[1])] for name, points in series.items()}
    points = [point for each in series.values() for point in each] or [(0, 0)]
    x = Scale(round_ticks([point[0] for point in points]), LEFT, RIGHT)
    y = Scale(round_ticks([point[1] for point in points]), BOTTOM, TOP)
    return Plot(title, x_label, y_label, x, y, series)


def panel_plot(title: str, series: Mapping[str, Sequence[Point]]) -> Plot:
    """A small chart on logarithmic scales, drawn once for each series. All points are positive."""
    points = [point for each in series.values() for point in each] or [(1, 1)]
    sizes = [point[0] for point in points]
    x = Scale(_round_steps(min(sizes), max(sizes)), 76, 226, is_logarithmic=True)
    y = Scale(_decades([point[1] for point in points]), 120, 8, is_logarithmic=True)
    return Plot(title, "", "", x, y, series)


def _round_steps(low: float, high: float) -> list[float]:
    steps = [multiple * 10.0**power for power in range(-3, 9) for multiple in (1, 2, 5)]
    first = max(step for step in steps if step <= low)
    last = min(step for step in steps if step >= high and step > first)
    middle = min(steps, key=lambda step: abs(math.log(step**2 / first / last)))
    return sorted({first, middle, last})


def _decades(values: Sequence[float]) -> list[float]:
    first = math.floor(math.log10(min(values)))
    return [
        10**power for power in range(first, max(math.ceil(math.log10(max(values))), first + 1) + 1)
    ]


def cycle_plot(
    cycle: Cycle, title: str, y_label: str, by_phase: Mapping[str, Sequence[float]] | None = None
) -> Plot:
    """Values that hold through each phase; without any, the speed."""
    series: dict[str, list[Point]] = {name: [] for name in by_phase or ["Speed"]}
    time_s = 0.0
    for index, phase in enumerate(cycle.phases):
        for name, points in series.items() if phase.time_s else ():
            ends = (by_phase[name][index],) * 2 if by_phase else (phase.start_m_s, phase.end_m_s)
            points += [(time_s, ends[0]), (time_s + phase.time_s, ends[1])]
        time_s += phase.time_s
    return make_plot(title, "Time, s" if cycle.timed else "Share of the time, %", y_label, series)
