"""Where the holes fall on a rail cut to length."""

import math
from typing import NamedTuple


class HoleLayout(NamedTuple):
    """The hole count, and the distance from each end to its nearest hole."""

    holes: int
    end_mm: float


def hole_layout(length_mm: float, pitch_mm: float, least_end_mm: float) -> HoleLayout:
    """The most holes that fit, with equal ends: L = (n - 1)·F + 2·G.

    Lengths in mm. Source: COMTOP catalog, section 2-5.

    >>> hole_layout(580, 60, 7.5)
    HoleLayout(holes=10, end_mm=20.0)
    """
    holes = max(math.floor((length_mm - 2 * least_end_mm) / pitch_mm), 0) + 1
    return HoleLayout(holes, (length_mm - (holes - 1) * pitch_mm) / 2)


def least_end_mm(bolt_mm: float) -> float:
    """An end distance that keeps the counterbore, about 1.9 bolt diameters wide, whole.

    >>> least_end_mm(6)
    9.0
    """
    return 1.5 * bolt_mm


def standard_length_mm(shortest_mm: float, pitch_mm: float | None, end_mm: float | None) -> int:
    """The next length with the standard end distance at both ends; without one, half a pitch.

    >>> standard_length_mm(1261.4, 60, 20), standard_length_mm(1261.4, 60, None)
    (1300, 1320)
    """
    if not pitch_mm:
        return math.ceil(shortest_mm)
    ends_mm = 2 * end_mm if end_mm else pitch_mm
    return math.ceil(ends_mm + pitch_mm * max(math.ceil((shortest_mm - ends_mm) / pitch_mm), 0))
