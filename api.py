"""The public API, where the read side meets the readers and builds of the write side."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from .queries.catalog import CatalogReader
from .schemas.storage import database_path

if TYPE_CHECKING:
    from .pipelines.build import BuildSummary
    from .pipelines.extract.document import ExtractedTable

PathLike = str | os.PathLike[str]
Progress = Callable[[str], None]


def _silent(_: str) -> None:
    return None


def build(
    db: PathLike | None = None,
    *,
    sources: Iterable[PathLike] = (),
    full: bool = False,
    curated: PathLike | None = None,
    progress: Progress = _silent,
) -> "BuildSummary":
    """Build or refresh the database. Folders in `sources` are remembered for later builds.

    `curated` names a folder for the part tables and findings as CSV.
    """
    from .pipelines.build import build

    folder = None if curated is None else Path(curated)
    return build(database_path(db), map(Path, sources), full=full, curated=folder, report=progress)


def extract(document: PathLike, out: PathLike) -> "list[ExtractedTable]":
    """Cut a document's tables into a folder, one TSV file each."""
    from .pipelines.extract.document import extract

    return extract(Path(document), Path(out))


class Catalog(CatalogReader):
    """The catalog in `db`, MOTIONCAT_DB or the user's data folder; built first if absent."""

    def __init__(self, db: PathLike | None = None, *, progress: Progress = _silent) -> None:
        path = database_path(db)
        if not path.exists():
            progress(f"Building the catalog in {path}. This happens once.")
            build(path, progress=progress)
        super().__init__(path)
