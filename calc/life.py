"""Mean loads and fatigue life, common to guides and screws. No load gives an infinite life."""

import math
from collections.abc import Sequence

GRAVITY_M_S2 = 9.80665
PROFILE_ROLLER = "profile_roller"


def life_exponent(life_model: object) -> float:
    """10/3 for a block on rollers. Balls have 3, and so do track rollers, which run on balls.

    Source: ISO 14728-1.

    >>> life_exponent("ball_guide"), round(life_exponent("profile_roller"), 2)
    (3, 3.33)
    """
    return 10 / 3 if life_model == PROFILE_ROLLER else 3


def c50_over_c100(life_model: object) -> float:
    """The rating for 50 km over that for 100 km: 2^(1/p), rounded as in ISO 14728-1.

    >>> c50_over_c100("ball_guide"), c50_over_c100("profile_roller")
    (1.26, 1.23)
    """
    return round(math.pow(2, 1 / life_exponent(life_model)), 2)


def ratio(capacity: float, demand: float) -> float:
    """Capacity over demand; infinite where nothing is demanded.

    >>> ratio(6, 3), ratio(6, 0), ratio(0, 3)
    (2.0, inf, 0.0)
    """
    return math.inf if demand == 0 else capacity / demand


def cube(value: float) -> float:
    """The cube, infinite instead of an overflow.

    >>> cube(2), cube(1e200)
    (8, inf)
    """
    return value * value * value


def _power(value: float, exponent: float) -> float:
    return cube(value) if exponent == 3 else cube(value) * math.pow(value, exponent - 3)


def mean_load_n(loads_n: Sequence[float], weights: Sequence[float], exponent: float = 3) -> float:
    """The cubic mean Pm = ∛(Σ |P|³·w / Σ w), with w the distance or revolutions at each load.

    For rollers the `exponent` takes the place of the 3.
    Loads in N. Source: WFL catalog, mean load; PMI (6.4). PMI's example 10.1, in kgf:

    >>> round(mean_load_n([190, 690, 1140], [1400 * 30, 60 * 55, 12 * 15]))
    330
    """
    cubes = sum(
        _power(abs(load), exponent) * weight
        for load, weight in zip(loads_n, weights, strict=True)
        if weight
    )
    mean = cubes / sum(weights)
    return math.cbrt(mean) if exponent == 3 else math.pow(mean, 1 / exponent)


def linear_mean_load_n(least_n: float, greatest_n: float) -> float:
    """Pm = (Pmin + 2·Pmax) / 3, for a load that changes evenly.

    Loads in N. Source: PMI (6.6), which misprints it without the 2.

    >>> linear_mean_load_n(300, 900)
    700.0
    """
    return (least_n + 2 * greatest_n) / 3


def guide_life_km(
    rating_n: float, load_n: float, basis_km: float = 50, factor: float = 1, exponent: float = 3
) -> float:
    """L = basis · (f · C / P)^p, where f is fh·ft·fc / fw, or for sliders fc·fh / fi.

    C and P in N; C is rated at `basis_km`. Source: COMTOP 1-2-7; Rollon figure 193.

    >>> round(guide_life_km(33510, 2614, factor=1 / 1.5))
    31211
    """
    return basis_km * _power(ratio(factor * rating_n, load_n), exponent)


def travel_hours(life_km: float, stroke_mm: float, cycles_per_minute: float) -> float:
    """Lh = L·10⁶ / (2 · stroke · n · 60), with n round trips a minute.

    Source: COMTOP 1-2-7.

    >>> round(travel_hours(31211, 3000, 4))
    21674
    """
    return life_km * 1e6 / (2 * stroke_mm * cycles_per_minute * 60)


def screw_life_rev(rating_n: float, load_n: float, load_factor: float = 1) -> float:
    """L = (Ca / (F·fw))³ · 10⁶ revolutions.

    Ca and F in N. Source: PMI (6.1).

    >>> screw_life_rev(6000, 1000, 2)
    27000000.0
    """
    return cube(ratio(rating_n, load_n * load_factor)) * 1e6


def revolution_hours(life_rev: float, mean_speed_rpm: float) -> float:
    """Lt = L / (60·n). Source: PMI (6.2). Its example 10.1:

    >>> round(revolution_hours(screw_life_rev(4700, 330, 1.2), 455), -3)
    61000.0
    """
    return life_rev / (60 * mean_speed_rpm)


def revolution_km(life_rev: float, lead_mm: float) -> float:
    """Ls = L · lead / 10⁶. Source: PMI (6.3).

    >>> revolution_km(27e6, 10)
    270.0
    """
    return life_rev * lead_mm / 1e6


def screw_rating_needed_n(life_rev: float, load_n: float, load_factor: float = 1) -> float:
    """Ca = ∛(L / 10⁶) · F · fw, in N. Source: PMI 10.3, whose figures give:

    >>> round(screw_rating_needed_n(60 * 450 * 20000, 3436, 1.2))
    33576
    """
    return math.cbrt(life_rev / 1e6) * load_n * load_factor


def static_safety(static_rating_n: float, load_n: float, factor: float = 1) -> float:
    """fs = f · C0 / P, where f is fh·ft·fc for guides.

    In N. Source: COMTOP 1-2-3; PMI 6.3.2. THK's four-block table:

    >>> round(static_safety(81400, 7958.9), 1)
    10.2
    """
    return ratio(factor * static_rating_n, load_n)
