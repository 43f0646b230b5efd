"""The result of sizing one part, with the working that a calculation sheet shows."""

import math
from dataclasses import asdict, dataclass, field
from typing import Any

from ..life import ratio
from ..part import Part, format_value


class UnratedError(ValueError):
    """The part lacks a value that this axis needs."""


@dataclass(frozen=True)
class Check:
    """One requirement. `margin` is what the part offers over what is needed; 1 just passes."""

    name: str
    offered: float
    needed: float
    unit: str
    margin: float

    @property
    def passes(self) -> bool:
        """Whether the requirement is met."""
        return self.margin >= 1 - 1e-9

    def describe(self) -> str:
        """The check with its figures."""
        offered, needed = (format_value(value, self.unit) for value in (self.offered, self.needed))
        return f"{self.name} {offered} against {needed} needed"


@dataclass(frozen=True)
class Step:
    """One line of working: a formula, the same with its numbers, and the result."""

    key: str
    label: str
    formula: str
    numbers: str
    value: float
    unit: str


@dataclass
class Sized:
    """One part on one axis. `series` holds values by phase, for plots."""

    part: Part
    checks: list[Check] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    blocks: list[dict[str, Any]] = field(default_factory=list)
    series: dict[str, list[float]] = field(default_factory=dict)
    grade: str | None = None
    used: set[str] = field(default_factory=set)
    suspect: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)

    @property
    def governing(self) -> Check:
        """The check with the least margin."""
        return min(self.checks, key=lambda check: check.margin)

    @property
    def passes(self) -> bool:
        """Whether every check is met."""
        return self.governing.passes

    @property
    def figures(self) -> dict[str, float]:
        """Every computed figure, by a key that carries its unit."""
        return {step.key: step.value for step in self.steps}

    @property
    def verdict(self) -> str:
        """Pass or fail, and the check that decides it."""
        word = (
            "fails" if not self.passes else "passes on suspect values" if self.suspect else "passes"
        )
        return f"{word}: {self.governing.describe()}"

    def use(self, name: str) -> float:
        """One of the part's values, noted if it is suspect."""
        value = self.part.number(name)
        if value is None:
            raise UnratedError(f"the catalog has no {self.part.label(name)} for {self.part.model}")
        self.used.add(name)
        if name in self.part.suspect and name not in self.suspect:
            self.suspect.append(name)
            self.warnings.append(
                f"Its {self.part.label(name)} is suspect: confirm it with the maker."
            )
        return value

    def step(
        self, key: str, label: str, formula: str, numbers: str, value: float, unit: str = ""
    ) -> float:
        """Record a line of working, and return its result."""
        self.steps.append(Step(key, label, formula, numbers, value, unit))
        return value

    def check(self, name: str, offered: float, needed: float, unit: str = "") -> None:
        """Record that `offered` must be at least `needed`."""
        self.checks.append(Check(name, offered, needed, unit, ratio(offered, needed)))

    def limit(
        self, name: str, allowed: float, actual: float, unit: str, *, least: bool = False
    ) -> None:
        """A yes-or-no limit, which governs only when it is broken."""
        broken = actual < allowed if least else actual > allowed
        margin = min(max(ratio(allowed, actual), 0), 0.99) if not least else 0
        self.checks.append(Check(name, allowed, actual, unit, margin if broken else math.inf))

    def to_dict(self) -> dict[str, Any]:
        """The result as JSON-ready data; what is unlimited is None."""
        governing = self.governing
        data = {
            "vendor": self.part.vendor,
            "model": self.part.model,
            "kind": self.part.kind,
            "passes": self.passes,
            "governing": governing.name,
            "margin": governing.margin,
            "suspect": self.suspect,
            **self.figures,
            "grade": self.grade,
            "checks": [asdict(check) for check in self.checks],
            "blocks": self.blocks,
            "warnings": self.warnings,
            "assumptions": self.assumptions,
        }
        return dict(finite(data))


def finite(value: Any) -> Any:
    """Data with None for each infinite number, which JSON cannot hold."""
    if isinstance(value, dict):
        return {key: finite(item) for key, item in value.items()}
    if isinstance(value, list):
        return [finite(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def n(value: float) -> str:
    """A number for a line of working."""
    return format_value(value)
