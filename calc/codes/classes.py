"""Accuracy and preload classes, matched by their figures and never by their letters."""

from collections.abc import Mapping
from operator import attrgetter
from typing import NamedTuple, TypeVar

# ISO 3408 and JIS B 1192 round the same lead grade apart: 52 µm against 50.
_SAME_GRADE = 1.05


class Accuracy(NamedTuple):
    """Tolerance bands and set differences of one class at one size; None where not printed."""

    height_band_mm: float | None
    height_pair_mm: float | None
    offset_band_mm: float | None
    offset_pair_mm: float | None

    def describe(self) -> str:
        """The figures in words."""
        band, pair = self.height_band_mm, self.height_pair_mm
        figures = [f"height within a band of {1000 * band:g} µm"] if band else []
        return ", and ".join(figures + ([f"{1000 * pair:g} µm within a set"] if pair else []))

    def is_as_tight_as(self, wanted: "Accuracy") -> bool:
        """In every figure that both have, and there must be one.

        The band of the side offset is left out: it shifts a whole set alike, and makers' classes
        of one rank differ in it alone.
        """
        pairs = zip(self._replace(offset_band_mm=None), wanted, strict=True)
        both = [(has, needs) for has, needs in pairs if has and needs]
        return bool(both) and all(has <= needs + 1e-9 for has, needs in both)


class LeadGrade(NamedTuple):
    """A screw's travel error over any 300 mm."""

    error_300_um: float

    def describe(self) -> str:
        """The figure in words."""
        return f"{self.error_300_um:g} µm in 300 mm"

    def is_as_tight_as(self, wanted: "LeadGrade") -> bool:
        """The same grade in another standard counts."""
        return self.error_300_um <= _SAME_GRADE * wanted.error_300_um


class Preload(NamedTuple):
    """Makers give a share of the dynamic rating, a clearance, or both.

    `estimated_share` stands in for the share where only a clearance is printed.
    """

    share: float | None
    clearance_lower_um: float | None
    clearance_upper_um: float | None
    least_share: float | None = None
    estimated_share: float | None = None

    @property
    def clearance_um(self) -> float | None:
        """The middle of the range."""
        lower, upper = self.clearance_lower_um, self.clearance_upper_um
        return None if lower is None or upper is None else (lower + upper) / 2

    @property
    def middle_share(self) -> float | None:
        """The middle of the range."""
        if self.share is None or self.least_share is None:
            return self.share
        return (self.least_share + self.share) / 2

    @property
    def has_play(self) -> bool:
        """True for a class that is loose throughout."""
        lower, upper = self.clearance_lower_um, self.clearance_upper_um
        return lower is not None and lower >= 0 and upper != 0

    @property
    def is_preloaded(self) -> bool:
        """True for a class that never has clearance."""
        if self.clearance_upper_um is not None and self.clearance_lower_um is not None:
            return self.clearance_upper_um <= 0 and self.clearance_lower_um < 0
        return bool(self.share)

    def describe(self) -> str:
        """The figures in words."""
        least = "" if self.least_share in (None, self.share) else f"{self.least_share:g} to "
        figures = [f"{least}{self.share:g} C"] if self.share else []
        if self.clearance_lower_um is not None and self.clearance_upper_um is not None:
            figures.append(
                f"clearance {self.clearance_lower_um:g} to {self.clearance_upper_um:g} µm"
            )
        return ", ".join(figures) or ("clearance" if self.has_play else "no preload")

    def shares_a_figure_with(self, other: "Preload") -> bool:
        """Whether the two can be compared without an estimate."""
        pairs = ((self.share, other.share), (self.clearance_um, other.clearance_um))
        return any(None not in pair for pair in pairs)

    @property
    def any_share(self) -> float | None:
        """The printed share, or else the estimate."""
        return self.estimated_share if self.share is None else self.middle_share


Tolerance = TypeVar("Tolerance", Accuracy, LeadGrade)


def accuracy_choices(wanted: Tolerance, offered: Mapping[str, Tolerance]) -> list[str]:
    """The classes at least as tight in every figure, loosest first.

    >>> fine, finer = Accuracy(0.04, 0.007, 0.04, 0.007), Accuracy(0.02, 0.005, 0.02, 0.005)
    >>> accuracy_choices(Accuracy(0.03, 0.006, 0.03, 0.006), {"P": fine, "SP": finer})
    ['SP']
    """
    tight = (name for name, figures in offered.items() if figures.is_as_tight_as(wanted))
    return sorted(tight, key=lambda name: [-(figure or 0) for figure in offered[name]])


def preload_choices(wanted: Preload, offered: Mapping[str, Preload]) -> list[str]:
    """The classes by how near their figures are. A preloaded part never gets clearance.

    >>> shares = {"Z0": 0, "Z2": 0.05, "Z3": 0.08}
    >>> offered = {name: Preload(share, None, None) for name, share in shares.items()}
    >>> preload_choices(Preload(0.02, None, None), offered)
    ['Z2', 'Z3']
    """
    allowed = {
        name: figures
        for name, figures in offered.items()
        if (figures.is_preloaded or not wanted.is_preloaded)
        and (wanted.has_play or not figures.has_play)
    }
    # All classes are measured by one figure, the first that they all have.
    for figure in map(attrgetter, ("middle_share", "clearance_um", "any_share")):
        if all(figure(each) is not None for each in (wanted, *allowed.values())):
            ranked = sorted(
                (
                    each.has_play != wanted.has_play,
                    round(abs(figure(each) - figure(wanted)), 6),
                    name,
                )
                for name, each in allowed.items()
            )
            return [name for *_, name in ranked]
    return []
