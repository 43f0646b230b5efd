"""Metric bolt sizes (ISO 261) and the holes they pass through."""

COARSE_PITCH_MM = {
    1: 0.25,
    1.2: 0.25,
    1.4: 0.3,
    1.6: 0.35,
    2: 0.4,
    2.5: 0.45,
    3: 0.5,
    4: 0.7,
    5: 0.8,
    6: 1.0,
    8: 1.25,
    10: 1.5,
    12: 1.75,
    14: 2.0,
    16: 2.0,
    18: 2.5,
    20: 2.5,
    22: 2.5,
    24: 3.0,
    30: 3.5,
    36: 4.0,
}
_LEAST_CLEARANCE_MM = 0.15


def bolt_for_hole(hole_mm: float) -> str | None:
    """The largest common bolt that passes a clearance hole.

    >>> [bolt_for_hole(hole) for hole in (4.5, 4.7, 6, 14)]
    ['M4', 'M4', 'M5', 'M12']
    """
    fitting = [size for size in COARSE_PITCH_MM if size + _LEAST_CLEARANCE_MM <= hole_mm]
    return f"M{max(fitting):g}" if fitting else None


def bolt_diameter_mm(bolt: str) -> float:
    """The nominal diameter of a bolt size.

    >>> bolt_diameter_mm("M2.5")
    2.5
    """
    return float(bolt.removeprefix("M"))
