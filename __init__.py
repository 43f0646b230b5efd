"""motioncat: a vendor-neutral catalog of linear guides and ball screws."""

from .api import Catalog, build, extract
from .calc.codes.offer import CodePiece
from .calc.equivalence import Candidate
from .calc.fit import Difference
from .calc.part import Part
from .calc.strength import Shortfall
from .queries.bom import Bom, BomLine
from .queries.named_queries import NamedQuery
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

__all__ = [
    "AmbiguousPartError",
    "Bom",
    "BomLine",
    "BuildError",
    "Candidate",
    "Catalog",
    "CodePiece",
    "DatabaseError",
    "Difference",
    "Equivalents",
    "Hit",
    "InputError",
    "Matches",
    "MotioncatError",
    "NamedQuery",
    "Part",
    "PartNotFoundError",
    "Resolution",
    "Shortfall",
    "UnknownPartError",
    "__version__",
    "build",
    "extract",
]
