"""motioncat: a vendor-neutral catalog of linear guides and ball screws."""

from importlib import import_module
from typing import TYPE_CHECKING

from .api import Catalog, build, check_source, draft_source, extract
from .calc.codes.offer import CodePiece
from .calc.part import Part
from .calc.replacement.equivalence import Candidate
from .calc.replacement.fit import Difference
from .calc.replacement.strength import Shortfall
from .queries.naming import Hit
from .queries.results import Equivalents, Matches, Resolution
from .schemas.errors import (
    AmbiguousPartError,
    BuildError,
    DatabaseError,
    InputError,
    MotioncatError,
    PartNotFoundError,
    UnknownPartError,
)
from .schemas.storage import PACKAGE_VERSION as __version__

if TYPE_CHECKING:
    from .calc.sizing.outcome import Sized
    from .calc.sizing.quick import Life
    from .pipelines.build import BuildSummary
    from .pipelines.drafting.draft import Draft
    from .pipelines.drafting.preview import Preview
    from .pipelines.extract.document import ExtractedTable
    from .pipelines.publish.export import Exported
    from .queries.history import Diff
    from .queries.interchange import Chart
    from .queries.named_queries import NamedQuery
    from .queries.parts_list.results import Bom, BomLine, Coverage, Decision, OrderLine
    from .queries.sizing_results import Pick, Sizing

# Imported on first use, so that a lookup does not wait for them.
_LAZY = {
    "Bom": ".queries.parts_list.results",
    "BomLine": ".queries.parts_list.results",
    "Coverage": ".queries.parts_list.results",
    "Decision": ".queries.parts_list.results",
    "OrderLine": ".queries.parts_list.results",
    "BuildSummary": ".pipelines.build",
    "ExtractedTable": ".pipelines.extract.document",
    "Diff": ".queries.history",
    "Draft": ".pipelines.drafting.draft",
    "Exported": ".pipelines.publish.export",
    "Preview": ".pipelines.drafting.preview",
    "Life": ".calc.sizing.quick",
    "NamedQuery": ".queries.named_queries",
    "Sized": ".calc.sizing.outcome",
    "Chart": ".queries.interchange",
    "Pick": ".queries.sizing_results",
    "Sizing": ".queries.sizing_results",
}

__all__ = [
    "AmbiguousPartError",
    "Bom",
    "BomLine",
    "BuildError",
    "BuildSummary",
    "Candidate",
    "Catalog",
    "Chart",
    "CodePiece",
    "Coverage",
    "DatabaseError",
    "Decision",
    "Diff",
    "Difference",
    "Draft",
    "Equivalents",
    "Exported",
    "ExtractedTable",
    "Hit",
    "InputError",
    "Life",
    "Matches",
    "MotioncatError",
    "NamedQuery",
    "OrderLine",
    "Part",
    "PartNotFoundError",
    "Pick",
    "Preview",
    "Resolution",
    "Shortfall",
    "Sized",
    "Sizing",
    "UnknownPartError",
    "__version__",
    "build",
    "check_source",
    "draft_source",
    "extract",
]


def __getattr__(name: str) -> object:
    if name not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_LAZY[name], __name__), name)
