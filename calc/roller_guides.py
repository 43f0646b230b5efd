"""Roller guides, by Rollon's formulas. Forces in N, moments in N·m."""

import math
from typing import NamedTuple


class SliderLoad(NamedTuple):
    """Loads in the slider's own directions. A positive `mz_nm` acts against Mzd."""

    radial_n: float = 0
    axial_n: float = 0
    mx_nm: float = 0
    my_nm: float = 0
    mz_nm: float = 0


class SliderRatings(NamedTuple):
    """Static ratings. Zero means that the slider, in its rail, carries no such load."""

    radial_n: float
    axial_n: float
    mx_nm: float
    my_nm: float
    mzd_nm: float
    mzs_nm: float


def utilisations(load: SliderLoad, ratings: SliderRatings) -> tuple[float, ...]:
    """Each load over its rating, Mz by its direction; infinite against a zero rating.

    Source: Rollon figure 176.

    >>> load = SliderLoad(radial_n=500, axial_n=10, mz_nm=-30)
    >>> utilisations(load, SliderRatings(1000, 0, 0, 0, 20, 60))
    (0.5, inf, 0.0, 0.0, 0.5)
    """
    rated = (*ratings[:4], ratings.mzd_nm if load.mz_nm > 0 else ratings.mzs_nm)
    return tuple(
        0.0 if not acting else abs(acting) / rating if rating else math.inf
        for acting, rating in zip(load, rated, strict=True)
    )


def static_safety(load: SliderLoad, ratings: SliderRatings, preload_reduction: float = 0) -> float:
    """S0 = 1 / (Pr/C0rad + Pa/C0ax + M1/Mx + M2/My + M3/Mz + y). Source: Rollon figure 177.

    >>> static_safety(SliderLoad(radial_n=400), SliderRatings(1000, 300, 5, 9, 20, 20), 0.1)
    2.0
    """
    used = sum(utilisations(load, ratings)) + preload_reduction
    return 1 / used if used else math.inf


def equivalent_load_n(
    load: SliderLoad, ratings: SliderRatings, preload_reduction: float = 0
) -> float:
    """P = Pr + (Pa/C0ax + M1/Mx + M2/My + M3/Mz + y) · C0rad. Source: Rollon figure 194.

    >>> equivalent_load_n(SliderLoad(400, 75), SliderRatings(1000, 300, 5, 9, 20, 20))
    650.0
    """
    return (sum(utilisations(load, ratings)) + preload_reduction) * ratings.radial_n


def drive_force_n(
    load_kg: float,
    roller_friction: float,
    divisors: tuple[float, ...],
    constant_friction: float = 0,
) -> float:
    """F = (μ + μw + μs) · m · g, where wipers and seals each add ln(1000·m) / (k · 1000·m).

    m in kg; `divisors` are their k. Source: Rollon table 67 and figure 144. Size 43 under 100 kg:

    >>> round(drive_force_n(100, 0.005, (0.06, 0.15)), 2)
    7.54
    """
    grams = max(1000 * load_kg, math.e)
    wiping = sum(math.log(grams) / (divisor * grams) for divisor in divisors)
    return (roller_friction + constant_friction + wiping) * load_kg * 9.81


def height_offset_mm(rail_spacing_mm: float, tilt_mrad: float) -> float:
    """b = a · tan α: the height difference allowed between two rails. Source: Rollon table 77.

    >>> round(height_offset_mm(500, 3), 2)
    1.5
    """
    return rail_spacing_mm * math.tan(tilt_mrad / 1000)


def misalignment_deg(float_mm: float, rail_length_mm: float) -> float:
    """α = arctan(S / L): the angle allowed beside a floating rail. Source: Rollon figure 133.

    >>> round(misalignment_deg(1.4 + 2.5, 3600), 3)
    0.062
    """
    return math.degrees(math.atan(float_mm / rail_length_mm))
