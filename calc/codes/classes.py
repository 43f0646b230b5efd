"""Accuracy and preload classes, matched by their figures and never by their letters."""

from collections.abc import Mapping
from typing import NamedTuple


class Accuracy(NamedTuple):
    """Tolerance bands and set differences of one class at one size."""

    height_band_mm: float
    height_pair_mm: float
    offset_band_mm: float
    offset_pair_mm: float

    def describe(self) -> str:
        """The figures in words."""
        band, pair = 1000 * self.height_band_mm, 1000 * self.height_pair_mm
        return f"height within a band of {band:g} µm, and {pair:g} µm within a set"


class Preload(NamedTuple):
    """Makers give a share of the dynamic rating, a clearance, or both."""

    share: float | None
    clearance_lower_um: float | None
    clearance_upper_um: float | None

    @property
    def has_play(self) -> bool:
        """True for a class that is loose throughout."""
        return self.clearance_lower_um is not None and self.clearance_lower_um >= 0

    def describe(self) -> str:
        """The figures in words."""
        figures = [f"{self.share:g} C"] if self.share else []
        if self.clearance_lower_um is not None and self.clearance_upper_um is not None:
            figures.append(
                f"clearance {self.clearance_lower_um:g} to {self.clearance_upper_um:g} µm"
            )
        return ", ".join(figures) or "no preload"


def accuracy_choices(wanted: Accuracy, offered: Mapping[str, Accuracy]) -> list[str]:
    """The classes at least as tight in every figure, loosest first.

    >>> fine, finer = Accuracy(0.04, 0.007, 0.04, 0.007), Accuracy(0.02, 0.005, 0.02, 0.005)
    >>> accuracy_choices(Accuracy(0.03, 0.006, 0.03, 0.006), {"P": fine, "SP": finer})
    ['SP']
    """
    tight = (
        name
        for name, figures in offered.items()
        if all(has <= needs + 1e-9 for has, needs in zip(figures, wanted, strict=True))
    )
    return sorted(tight, key=offered.__getitem__, reverse=True)


def preload_choices(wanted: Preload, offered: Mapping[str, Preload]) -> list[str]:
    """The classes that their figures show to be at least as tight, lightest first.

    >>> preload_choices(Preload(0.07, None, None), {"Z2": Preload(0.05, None, None),
    ...                                             "Z3": Preload(0.08, None, None)})
    ['Z3']
    """
    tight = [name for name, figures in offered.items() if _at_least_as_tight(figures, wanted)]
    return sorted(
        tight,
        key=lambda name: (offered[name].share or 0, -(offered[name].clearance_upper_um or 0)),
    )


def _at_least_as_tight(offered: Preload, wanted: Preload) -> bool:
    if offered.has_play and not wanted.has_play:
        return False
    verdicts = []
    if offered.share is not None and wanted.share is not None:
        verdicts.append(offered.share >= wanted.share)
    if offered.clearance_upper_um is not None and wanted.clearance_upper_um is not None:
        verdicts.append(offered.clearance_upper_um <= wanted.clearance_upper_um)
    # With no figure in common, only "no preload" can be carried over.
    return all(verdicts) if verdicts else wanted.share == 0 or (wanted.clearance_upper_um or 0) > 0
