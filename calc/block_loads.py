"""The loads on each block of a rigid table.

x runs along the travel, y across it, and z out of the blocks' top faces. The origin is the centre
of the block pattern, at the height of the balls. Lengths are in mm, forces in N, moments in N·m.
"""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

Vector = tuple[float, float, float]
Position = tuple[float, float]
# Below this, a load is the noise of sines and unit conversions. It must not fail a zero rating.
_NOISE = 1e-7


class Resultant(NamedTuple):
    """Everything that the guides carry; the drive has taken the force along x."""

    fy_n: float
    fz_n: float
    mx_nm: float
    my_nm: float
    mz_nm: float


class BlockLoad(NamedTuple):
    """`radial_n` presses the block onto its rail; a negative one lifts it off."""

    radial_n: float
    lateral_n: float
    roll_nm: float = 0
    pitch_nm: float = 0
    yaw_nm: float = 0


def gravity_direction(tilt_along_deg: float, tilt_across_deg: float) -> Vector:
    """The unit vector of gravity, for an axis that rises along x and then leans about it.

    Horizontal is (0, 0), vertical (90, 0), on a wall (0, 90) and upside down (0, 180).

    >>> gravity_direction(90, 0)
    (-1.0, 0.0, 0.0)
    """
    along, across = math.radians(tilt_along_deg), math.radians(tilt_across_deg)
    x, y, z = (
        math.sin(along),
        math.cos(along) * math.sin(across),
        math.cos(along) * math.cos(across),
    )
    return _clean(-x), _clean(-y), _clean(-z)


def resultant(forces: Iterable[tuple[Vector, Vector]], drive_mm: Position = (0, 0)) -> Resultant:
    """M = Σ r × F over (force, point) pairs, with the drive at (y, z) reacting Σ Fx.

    Source: statics.

    >>> resultant([((0, 0, -100), (200, 0, 0))])
    Resultant(fy_n=0.0, fz_n=-100.0, mx_nm=0.0, my_nm=20.0, mz_nm=0.0)
    """
    totals = [0.0] * 5
    for (fx, fy, fz), (x, y, z) in forces:
        moments = (
            y * fz - z * fy,
            (z - drive_mm[1]) * fx - x * fz,
            x * fy - (y - drive_mm[0]) * fx,
        )
        for index, term in enumerate((fy, fz, *(moment / 1000 for moment in moments))):
            totals[index] += term
    return Resultant(*map(_clean, totals))


def block_positions(
    rails: int, blocks_per_rail: int, rail_spacing_mm: float, block_spacing_mm: float
) -> list[Position]:
    """Evenly spaced blocks, numbered forward along the +y rail and back along the other.

    >>> block_positions(2, 2, 400, 600)
    [(-300.0, 200.0), (300.0, 200.0), (300.0, -200.0), (-300.0, -200.0)]
    """
    along = [
        (index - (blocks_per_rail - 1) / 2) * block_spacing_mm for index in range(blocks_per_rail)
    ]
    if rails == 1:
        return [(x, 0.0) for x in along]
    return [(x, rail_spacing_mm / 2) for x in along] + [
        (x, -rail_spacing_mm / 2) for x in along[::-1]
    ]


def block_loads(load: Resultant, positions: Sequence[Position]) -> list[BlockLoad]:
    """Radial: -Fz/n + My·x/Σx² - Mx·y/Σy². Lateral: Fy/n + Mz·x/Σx².

    A moment that the pattern has no lever for is shared as a moment on each block.
    Source: Rollon figure 187, for any number of equally stiff blocks. THK's four-block table:

    >>> weights = [((0, 0, -7840), (120, 50, 350)), ((0, 0, -4900), (0, 0, 200))]
    >>> blocks = block_loads(resultant(weights), block_positions(2, 2, 400, 600))
    >>> [round(block.radial_n) for block in blocks]
    [2891, 4459, 3479, 1911]
    """
    count = len(positions)
    sum_xx, sum_yy = (sum(position[axis] ** 2 for position in positions) for axis in (0, 1))
    per_x = 1000 / sum_xx if sum_xx else 0
    per_y = 1000 / sum_yy if sum_yy else 0
    return [
        BlockLoad(
            _clean(-load.fz_n / count + load.my_nm * x * per_x - load.mx_nm * y * per_y),
            _clean(load.fy_n / count + load.mz_nm * x * per_x),
            0 if sum_yy else load.mx_nm / count,
            0 if sum_xx else load.my_nm / count,
            0 if sum_xx else load.mz_nm / count,
        )
        for x, y in positions
    ]


def _clean(value: float) -> float:
    return 0.0 if abs(value) < _NOISE else value
