"""The holes of a flange, as the angles from each to the next."""

from itertools import accumulate


def normal_angles(text: str) -> str:
    """One spelling of a pattern, whichever hole it starts from and whichever way it goes round.

    >>> normal_angles("90,45, 45,90,45,45")
    '45, 45, 90, 45, 45, 90'
    """
    try:
        gaps_deg = [float(gap) for gap in text.replace(",", " ").split()]
    except ValueError:
        gaps_deg = []
    if abs(sum(gaps_deg) - 360) > 0.5:
        raise ValueError(f"{text!r} is not a list of angles that add up to 360")
    turns = (way[i:] + way[:i] for way in (gaps_deg, gaps_deg[::-1]) for i in range(len(way)))
    return ", ".join(f"{gap:g}" for gap in min(turns))


def hole_positions_deg(angles: str) -> list[float]:
    """Where the holes lie, with the last gap centred on zero. A flat faces the widest gap.

    >>> hole_positions_deg("45, 45, 90, 45, 45, 90")
    [45.0, 90.0, 135.0, 225.0, 270.0, 315.0]
    """
    *gaps_deg, last_deg = map(float, angles.split(","))
    return list(accumulate(gaps_deg, initial=last_deg / 2))
