"""motioncat: a vendor-neutral catalog of linear guides and ball screws."""

from .api import Catalog, build, extract
from .calc.equivalence import Candidate
from .calc.fit import Difference
from .calc.part import Part
from .calc.strength import Shortfall
from .queries.named_queries import NamedQuery
from .queries.results import Equivalents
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
    "BuildError",
    "Candidate",
    "Catalog",
    "DatabaseError",
    "Difference",
    "Equivalents",
    "InputError",
    "MotioncatError",
    "NamedQuery",
    "Part",
    "PartNotFoundError",
    "Shortfall",
    "UnknownPartError",
    "__version__",
    "build",
    "extract",
]
