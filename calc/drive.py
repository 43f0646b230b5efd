"""Torque and inertia of a screw drive. Torques in N·m, inertia in kg·m², lengths in mm."""

import math
from collections.abc import Sequence


def drive_torque_nm(load_n: float, lead_mm: float, efficiency: float) -> float:
    """T = F·lead / (2π·η), to move a load. Source: PMI (7.1). Example 10.1, in kgf·m:

    >>> round(drive_torque_nm(1140, 10, 0.9), 2)
    2.02
    """
    return load_n * _radius_m(lead_mm) / efficiency


def back_driving_torque_nm(load_n: float, lead_mm: float, efficiency: float) -> float:
    """T = F·lead·η / 2π, with which a load turns the screw. Source: PMI (7.2).

    >>> round(back_driving_torque_nm(1000, 10, 0.8), 3)
    1.273
    """
    return load_n * _radius_m(lead_mm) * efficiency


def preload_coefficient(diameter_mm: float, lead_mm: float) -> float:
    """k = 0.05 / √tan β, with tan β = lead / (π·d).

    Source: PMI (2.1); the exponent's sign is misprinted under (7.3).

    >>> round(preload_coefficient(40, 10), 3)
    0.177
    """
    return 0.05 / math.sqrt(lead_mm / (math.pi * diameter_mm))


def preload_torque_nm(preload_n: float, lead_mm: float, coefficient: float) -> float:
    """Tp = k·Fao·lead / 2π. Source: PMI (7.3). Example 10.1, in kgf·m:

    >>> round(preload_torque_nm(380, 10, 0.3), 3)
    0.181
    """
    return coefficient * preload_n * _radius_m(lead_mm)


def shaft_inertia_kg_m2(diameter_mm: float, length_mm: float, density_kg_m3: float) -> float:
    """J = π·ρ·D⁴·L / 32. Source: PMI (7.8).

    >>> round(shaft_inertia_kg_m2(20, 1200, 7800), 6)
    0.000147
    """
    return math.pi * density_kg_m3 * (diameter_mm / 1000) ** 4 * (length_mm / 1000) / 32


def load_inertia_kg_m2(mass_kg: float, lead_mm: float) -> float:
    """J = m·(lead / 2π)². Source: PMI (7.7).

    >>> round(load_inertia_kg_m2(80, 40), 5)
    0.00324
    """
    return mass_kg * _radius_m(lead_mm) ** 2


def acceleration_torque_nm(inertia_kg_m2: float, acceleration_m_s2: float, lead_mm: float) -> float:
    """T = J·dω/dt, with dω/dt = 2π·a / lead. Source: PMI (7.5).

    >>> round(acceleration_torque_nm(0.00439, 1 / 0.15, 40), 1)
    4.6
    """
    return inertia_kg_m2 * acceleration_m_s2 / _radius_m(lead_mm)


def rms_torque_nm(torques_nm: Sequence[float], times_s: Sequence[float]) -> float:
    """Trms = √(Σ T²·t / Σ t), with rests included. Source: PMI 10.2, in N·cm:

    >>> round(rms_torque_nm([166, 3, -160, 0], [0.6, 1.8, 0.6, 0.5]))
    95
    """
    squares = sum(torque**2 * time for torque, time in zip(torques_nm, times_s, strict=True))
    return math.sqrt(squares / sum(times_s))


def acceleration_time_s(
    inertia_kg_m2: float, speed_rpm: float, spare_torque_nm: float, margin: float = 1
) -> float:
    """t = f·J·ω / (Tmax - TL); infinite if the motor has no torque to spare. Source: PMI 10.1.

    >>> round(acceleration_time_s(0.01, 3000, 10, 1.4), 2)
    0.44
    """
    if spare_torque_nm <= 0:
        return math.inf
    return margin * inertia_kg_m2 * speed_rpm * math.tau / 60 / spare_torque_nm


def _radius_m(lead_mm: float) -> float:
    """Travel per radian."""
    return lead_mm / 1000 / math.tau
