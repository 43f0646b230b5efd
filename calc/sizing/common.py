"""The steps that guides and screws share."""

from typing import TYPE_CHECKING, NamedTuple

from ..life import ratio
from .coefficients import Coefficients
from .cycle import Cycle
from .outcome import Sized, n

if TYPE_CHECKING:
    from .axis import Axis


class Case(NamedTuple):
    """An axis with its cycle, and the coefficients for the part in hand."""

    axis: "Axis"
    cycle: Cycle
    coefficients: Coefficients


def load_factor(sized: Sized, case: Case, given: float | None) -> float:
    """The file's factor, or the top of the catalog's range for the axis's speed."""
    if given:
        return given
    speed = case.cycle.top_speed_m_s
    factor = case.coefficients.safest(sized, "load_factor", max, at=float(speed))
    sized.assumptions.append(
        f"No load_factor is given, so it is {factor:g}: the top of the catalog's range at "
        f"{speed:.3g} m/s."
    )
    return factor


def check_life(sized: Sized, case: Case, life_km: float) -> None:
    """Life in hours, and the check against what the file asks for."""
    pace = case.cycle.km_per_hour
    numbers = f"{n(life_km)} / {n(pace)}"
    life_h = sized.step(
        "life_h", "Life in hours", "Lh = L / (km per hour)", numbers, ratio(life_km, pace), "h"
    )
    wanted = case.axis.life
    sized.check("life", life_h if wanted.unit == "h" else life_km, wanted.value, wanted.unit)


def check_limits(sized: Sized, case: Case) -> None:
    """Speed, acceleration and temperature, where the maker states limits."""
    part, cycle, temperature = sized.part, case.cycle, case.axis.temperature
    for name, field, actual, unit in (
        ("speed", "max_speed_m_s", cycle.top_speed_m_s, "m/s"),
        ("acceleration", "max_acceleration_m_s2", cycle.top_acceleration_m_s2, "m/s²"),
    ):
        if part.number(field):
            sized.check(name, sized.use(field), actual, unit)
    for name, field in (("highest", "max_temperature_c"), ("lowest", "min_temperature_c")):
        if temperature is not None and part.number(field) is not None:
            sized.limit(
                f"{name} temperature", sized.use(field), temperature, "°C", least=name == "lowest"
            )
