"""Ball screw shafts and nuts: loads, speed, buckling, stress, stiffness and heat.

Lengths in mm, forces in N, moduli and stresses in MPa, stiffness in N/µm.
"""

import math
from collections.abc import Iterable, Mapping


def axial_load_n(
    mass_kg: float, acceleration_m_s2: float, steady_n: float, friction_n: float, direction: int
) -> float:
    """Fa = m·a + W + direction·f: the screw's push along +x.

    W is the steady force to hold, such as the weight of a vertical axis; `direction` is the sign
    of the speed. Source: PMI (4.1) to (4.12). Its example 10.3, starting upwards:

    >>> round(axial_load_n(350, 1.25, 350 * 9.8, 35, 1), 1)
    3902.5
    """
    return mass_kg * acceleration_m_s2 + steady_n + direction * friction_n


def speed_rpm(speed_m_s: float, lead_mm: float) -> float:
    """n = v / lead. Source: PMI 10.1.

    >>> round(speed_rpm(14 / 60, 10))
    1400
    """
    return 60_000 * speed_m_s / lead_mm


def mean_speed_rpm(speeds_rpm: Iterable[float], times: Iterable[float]) -> float:
    """Nm = Σ n·t / Σ t, with rests included. Source: PMI (6.5). Its example 10.2:

    >>> round(mean_speed_rpm([1250, 2500, 0], [1.2, 1.8, 0.5]))
    1714
    """
    pairs = list(zip(speeds_rpm, times, strict=True))
    return sum(abs(speed) * time for speed, time in pairs) / sum(time for _, time in pairs)


def largest_ball_mm(diameter_mm: float, lead_mm: float) -> float:
    """A ball no catalog nut exceeds: 0.67 of the lead, and 0.26 of the diameter.

    Source: the bundled nut tables.

    >>> largest_ball_mm(25, 10)
    6.5
    """
    return min(0.67 * lead_mm, 0.26 * diameter_mm)


def safe_root_diameter_mm(diameter_mm: float, ball_mm: float) -> float:
    """dr = d - ball. The true root is larger, since the ball circle lies outside d.

    Source: PMI 10.1, where a 40 mm screw with 6.35 mm balls has a root of 35.05 mm.

    >>> safe_root_diameter_mm(40, 6.35)
    33.65
    """
    return diameter_mm - ball_mm


def dmn_mm_rpm(diameter_mm: float, ball_mm: float, speed_rpm: float) -> float:
    """dm·n, with the ball circle dm taken as d + ball/4.

    Source: PMI 3.4; its examples add 0.22 of the ball, so this errs high.

    >>> dmn_mm_rpm(20, 4, 1000)
    21000.0
    """
    return (diameter_mm + ball_mm / 4) * speed_rpm


def buckling_load_n(
    root_mm: float, length_mm: float, euler_factor: float, modulus_mpa: float, margin: float
) -> float:
    """P = α·π²·N·E·I / L², with I = π·dr⁴/64 and α the share of the Euler load allowed.

    Source: PMI (3.1). Its example 10.1, in kgf, where it prints 25,300:

    >>> round(buckling_load_n(35.05, 1100, 4, 21000, 0.5), -2)
    25400.0
    """
    return (
        margin
        * math.pi**2
        * euler_factor
        * modulus_mpa
        * (math.pi * root_mm**4 / 64)
        / length_mm**2
    )


def critical_speed_rpm(root_mm: float, length_mm: float, coefficient: float) -> float:
    """n = f · dr / L² · 10⁷, which is 80% of the first whirling speed.

    Source: PMI (3.3). Its example 10.1:

    >>> round(critical_speed_rpm(35.05, 1300, 21.9), -1)
    4540.0
    """
    return coefficient * root_mm / length_mm**2 * 1e7


def stress_mpa(load_n: float, torque_nm: float, root_mm: float) -> float:
    """σv = √(σ² + 3τ²), with σ = F / A and τ = 16·T / (π·dr³).

    Source: PMI 10.1 for σ; von Mises for the sum, which is on the safe side of PMI's.

    >>> round(stress_mpa(1140 * 9.8, 0, 35.05), 1)
    11.6
    """
    shear = 16_000 * torque_nm / (math.pi * root_mm**3)
    return math.sqrt((load_n / _area_mm2(root_mm)) ** 2 + 3 * shear**2)


def shaft_stiffness_n_um(
    root_mm: float, length_mm: float, modulus_mpa: float, *, both_ends_fixed: bool
) -> float:
    """The least stiffness over the travel: A·E/L, or 4·A·E/L midway between two fixed ends.

    Source: PMI (5.3) and (5.4). Its example 10.1, in kgf/µm:

    >>> round(shaft_stiffness_n_um(35.05, 1300, 21000, both_ends_fixed=True), 1)
    62.3
    """
    return (4 if both_ends_fixed else 1) * _area_mm2(root_mm) * modulus_mpa / length_mm / 1000


def nut_stiffness_n_um(
    tabulated_n_um: float, load_n: float, rating_n: float, load_share: float
) -> float:
    """KN = 0.8·K·∛(F / (ε·Ca)), where the table's K holds at the share ε of Ca.

    F is the preload, or without one the axial load. Source: PMI (5.6) and (5.7). Example 10.1:

    >>> round(nut_stiffness_n_um(151, 380, 5220, 0.1), 1)
    108.7
    """
    return 0.8 * tabulated_n_um * math.cbrt(load_n / (load_share * rating_n))


def system_stiffness_n_um(*stiffnesses_n_um: float) -> float:
    """1/K = Σ 1/Ki over shaft, nut, bearings and housings. Source: PMI (5.2).

    >>> system_stiffness_n_um(300, 600)
    200.0
    """
    return 1 / sum(1 / each for each in stiffnesses_n_um) if all(stiffnesses_n_um) else 0.0


def thermal_growth_mm(length_mm: float, warming_k: float, expansion_per_k: float) -> float:
    """ΔL = ρ·θ·L. Source: PMI (5.10).

    >>> round(thermal_growth_mm(1300, 3, 12e-6), 3)
    0.047
    """
    return expansion_per_k * warming_k * length_mm


def pretension_n(growth_mm: float, root_mm: float, length_mm: float, modulus_mpa: float) -> float:
    """F = ΔL·E·A / L: the pull that stretches the shaft by its growth.

    Source: PMI 10.1, in kgf, for the root that it uses there:

    >>> round(pretension_n(0.047, 27.05, 1300, 21000))
    436
    """
    return growth_mm * modulus_mpa * _area_mm2(root_mm) / length_mm


def loosest_grade(deviations_um: Mapping[str, float], allowed_um: float) -> str | None:
    """The coarsest grade whose travel deviation is within what is allowed. Source: PMI 10.1.

    >>> loosest_grade({"C3": 24, "C4": 25, "C5": 46}, 30)
    'C4'
    """
    within = [grade for grade, deviation in deviations_um.items() if deviation <= allowed_um]
    # Of grades that allow the same, the one with the higher number is the coarser.
    return max(within, key=lambda g: (deviations_um[g], len(g), g[1:], -ord(g[0])), default=None)


def _area_mm2(diameter_mm: float) -> float:
    return math.pi * diameter_mm**2 / 4
