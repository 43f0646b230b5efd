"""One cycle of an axis as phases of steady acceleration, with the loads in each."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ..ball_guides import friction_n
from ..block_loads import Resultant, Vector, gravity_direction, resultant
from ..screws import axial_load_n

if TYPE_CHECKING:
    from .axis import Axis, Motion, Move, Profile

_DUTY_PERIOD_S = 100.0


class Stretch(NamedTuple):
    """Travel at one acceleration. Speeds are signed; `tags` are what forces may name."""

    name: str
    tags: frozenset[str]
    time_s: float
    start_m_s: float
    end_m_s: float
    repeat: int = 1

    @property
    def direction(self) -> int:
        """1 forward, -1 back, 0 at rest."""
        speed = self.start_m_s + self.end_m_s
        return (speed > 0) - (speed < 0)


@dataclass(frozen=True)
class Phase:
    """A stretch with its loads. Times and distances cover all its repeats."""

    name: str
    time_s: float
    distance_mm: float
    start_m_s: float
    end_m_s: float
    acceleration_m_s2: float
    direction: int
    axial_n: float
    on_guides: Resultant
    mass_kg: float = 0


@dataclass(frozen=True)
class Cycle:
    """The phases, the last of them the rest. `timed` is False for shares of the running time."""

    phases: tuple[Phase, ...]
    timed: bool
    shortest_move_mm: float

    @cached_property
    def time_s(self) -> float:
        """The length of the cycle."""
        return sum(phase.time_s for phase in self.phases)

    @cached_property
    def distances_mm(self) -> list[float]:
        """The travel in each phase: the weights of a mean load."""
        return [phase.distance_mm for phase in self.phases]

    @cached_property
    def km_per_hour(self) -> float:
        """Travel per hour of running, rests included."""
        return sum(self.distances_mm) / 1e6 / (self.time_s / 3600)

    @cached_property
    def top_speed_m_s(self) -> float:
        """The highest speed."""
        return max(max(abs(phase.start_m_s), abs(phase.end_m_s)) for phase in self.phases)

    @cached_property
    def top_acceleration_m_s2(self) -> float:
        """The hardest start or stop."""
        return max(abs(phase.acceleration_m_s2) for phase in self.phases)


def make_cycle(axis: "Axis") -> Cycle:
    """The cycle that an axis file describes. Raises ValueError if it cannot be run."""
    motion = axis.motion
    stretches = list(_duty_stretches(motion) if motion.duty else _move_stretches(motion))
    moving_s = sum(stretch.time_s * stretch.repeat for stretch in stretches)
    period_s = motion.cycle_time or (
        60 / motion.cycles_per_minute if motion.cycles_per_minute else None
    )
    period_s = _DUTY_PERIOD_S if motion.duty else period_s or moving_s
    if moving_s > period_s * 1.002:
        raise ValueError(
            f"motion: the moves take {moving_s:.4g} s, more than the cycle of {period_s:.4g} s"
        )
    stretches.append(Stretch("rest", frozenset(), max(period_s - moving_s, 0), 0, 0))
    shortest_mm = min(
        (move.distance or motion.stroke for move in motion.moves), default=motion.stroke
    )
    return Cycle(
        tuple(_loaded(axis, stretch) for stretch in stretches), not motion.duty, shortest_mm
    )


def _duty_stretches(motion: "Motion") -> Iterator[Stretch]:
    for duty in motion.duty:
        for way, sign in (("forward", 1), ("back", -1)):
            time_s, speed = duty.share * _DUTY_PERIOD_S / 2, sign * duty.speed
            yield Stretch(f"{duty.name}, {way}", frozenset({duty.name, way}), time_s, speed, speed)
    # Starts and stops take no share of the time, but their peak loads count.
    fastest = max(motion.duty, key=lambda duty: duty.speed)
    if ramps_s := _ramp_times_s(fastest.speed, motion):
        for way, sign in (("forward", 1), ("back", -1)):
            tags, speed = frozenset({fastest.name, way}), sign * fastest.speed
            yield Stretch(f"starting, {way}", tags, ramps_s[0], 0, speed, repeat=0)
            yield Stretch(f"stopping, {way}", tags, ramps_s[1], speed, 0, repeat=0)


def _move_stretches(motion: "Motion") -> Iterator[Stretch]:
    from .axis import Move

    for move in motion.moves or (Move(direction="forward"), Move(direction="back")):
        yield from _one_move(move, motion)


def _ramp_times_s(speed_m_s: float, *profiles: "Profile") -> tuple[float, float] | None:
    """From the first profile that gives each. A stop not given mirrors the start."""
    starts = (
        p.acceleration_time or (p.acceleration and speed_m_s / p.acceleration) for p in profiles
    )
    stops = (
        p.deceleration_time or (p.deceleration and speed_m_s / p.deceleration) for p in profiles
    )
    start_s = next(filter(None, starts), None)
    return (start_s, next(filter(None, stops), start_s)) if start_s else None


def _one_move(move: "Move", motion: "Motion") -> Iterator[Stretch]:
    speed, distance_m = move.speed or motion.speed, (move.distance or motion.stroke) / 1000
    if speed is None:
        raise ValueError("motion: speed is needed")
    if (ramps_s := _ramp_times_s(speed, move, motion)) is None:
        raise ValueError("motion: acceleration or acceleration_time is needed")
    if distance_m * 1000 > motion.stroke * 1.000001:
        raise ValueError("motion: a move is longer than the stroke")
    # A move too short to reach its speed turns back at a lower one.
    reached = min(1.0, math.sqrt(distance_m / (speed * sum(ramps_s) / 2)))
    speed, start_s, stop_s = speed * reached, ramps_s[0] * reached, ramps_s[1] * reached
    steady_s = distance_m / speed - (start_s + stop_s) / 2
    signed = speed if move.direction == "forward" else -speed
    name, tags = move.name or move.direction, frozenset({move.name or "", move.direction})
    yield Stretch(f"{name}, starting", tags, start_s, 0, signed, move.repeat)
    if steady_s > 1e-9:
        yield Stretch(f"{name}, steady", tags, steady_s, signed, signed, move.repeat)
    yield Stretch(f"{name}, stopping", tags, stop_s, signed, 0, move.repeat)


def _loaded(axis: "Axis", stretch: Stretch) -> Phase:
    change = stretch.end_m_s - stretch.start_m_s
    acceleration = change / stretch.time_s if change else 0.0
    gx, gy, gz = (axis.gravity * share for share in gravity_direction(*axis.tilts_deg))
    outside: list[tuple[Vector, Vector]] = [
        ((f.fx - stretch.direction * f.resisting, f.fy, f.fz), (f.x, f.y, f.z))
        for f in axis.forces
        if not f.during or stretch.tags & set(f.during)
    ]
    masses = [m for m in axis.masses if not m.during or stretch.tags & set(m.during)]
    mass_kg = sum(m.mass for m in masses)
    bodies = [
        ((m.mass * (gx - acceleration), m.mass * gy, m.mass * gz), (m.x, m.y, m.z)) for m in masses
    ]
    fx, fy, fz = (sum(force[index] for force, _ in outside) for index in range(3))
    # The makers apply friction to the whole weight, on a vertical axis too.
    friction = friction_n(mass_kg * axis.gravity + abs(fy) + abs(fz), axis.friction, axis.drag)
    time_s = stretch.time_s * stretch.repeat
    return Phase(
        stretch.name,
        time_s,
        500 * abs(stretch.start_m_s + stretch.end_m_s) * time_s,
        stretch.start_m_s,
        stretch.end_m_s,
        acceleration,
        stretch.direction,
        axial_load_n(mass_kg, acceleration, -mass_kg * gx - fx, friction, stretch.direction),
        resultant([*bodies, *outside], (axis.drive.y, axis.drive.z)),
        mass_kg,
    )
