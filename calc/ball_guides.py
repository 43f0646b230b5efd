"""Equivalent loads and friction of ball guides. Forces in N, moments in N·m."""

from typing import NamedTuple

from .block_loads import BlockLoad

# The weights (X, Y) of the reverse and the lateral load, where the reverse or the lateral governs.
Weights = tuple[tuple[float, float], tuple[float, float]]


class Directions(NamedTuple):
    """The reverse and lateral ratings as shares of the radial one."""

    reverse: float = 1
    lateral: float = 1
    weights: Weights | None = None


def direct_load_n(radial_n: float, lateral_n: float, directions: Directions) -> float:
    """The radial load that does as much harm as the given radial and lateral loads.

    P = Pr + Pt/ft when pressed down. When lifted, P = (X·PL + Y·Pt) / f with the maker's weights,
    f being the share of the direction that governs, or else PL/fL + Pt/ft.
    Source: WFL catalog, equivalent load; THK SSR tables 1 and 2.

    >>> direct_load_n(-300, 100, Directions())
    400.0
    >>> round(direct_load_n(-300, 100, Directions(0.62, 0.56, ((1, 1.155), (0.866, 1)))))
    670
    """
    lifting_n, lateral_n = -radial_n, abs(lateral_n)
    if lifting_n <= 0:
        return radial_n + lateral_n / directions.lateral
    if directions.weights is None:
        return lifting_n / directions.reverse + lateral_n / directions.lateral
    reverse_governs = lifting_n >= lateral_n
    x, y = directions.weights[0 if reverse_governs else 1]
    return (x * lifting_n + y * lateral_n) / (
        directions.reverse if reverse_governs else directions.lateral
    )


def moment_load_n(
    load: BlockLoad, static_rating_n: float, moment_ratings_nm: tuple[float, ...]
) -> float:
    """P = C0 · (|Mroll|/M0roll + |Mpitch|/M0pitch + |Myaw|/M0yaw), to add to the direct load.

    Source: WFL catalog, applied load.

    >>> moment_load_n(BlockLoad(0, 0, roll_nm=40), 30000, (400, 300, 300))
    3000.0
    """
    moments = zip(load[2:], moment_ratings_nm, strict=True)
    return static_rating_n * sum(abs(moment) / rating for moment, rating in moments if moment)


def friction_n(load_n: float, coefficient: float, seal_drag_n: float = 0) -> float:
    """F = μ·W + f. Source: COMTOP 1-9.

    >>> friction_n(2000, 0.005, 4)
    14.0
    """
    return coefficient * load_n + seal_drag_n
