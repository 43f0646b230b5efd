"""What one build reads, and where it keeps its files."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..schemas.errors import BuildError
from ..schemas.storage import PACKAGE_FOLDER

BUNDLED_FOLDER = PACKAGE_FOLDER / "raw"
_RECIPE_GLOB = "*/catalog.yaml"


@dataclass(frozen=True)
class CatalogFolder:
    """One catalog to build."""

    name: str
    folder: Path
    bundled: bool


@dataclass(frozen=True)
class Plan:
    """The inputs of one run of the graph."""

    db: Path
    catalogs: tuple[CatalogFolder, ...]
    full: bool = False
    force: bool = False

    @property
    def work(self) -> Path:
        """The folder through which assets hand data on. It can be deleted at any time."""
        return beside(self.db, "work")


def beside(db: Path, suffix: str) -> Path:
    """The path of a file that belongs to the database."""
    return db.with_name(f"{db.name}.{suffix}")


def bundled_folders() -> list[Path]:
    """The catalogs that come with the package."""
    return sorted(recipe.parent for recipe in BUNDLED_FOLDER.glob(_RECIPE_GLOB))


def name_catalogs(added: Iterable[Path]) -> tuple[CatalogFolder, ...]:
    """Bundled and added catalogs. One added with a bundled one's name and vendor replaces it."""
    from ..schemas.recipe import RECIPE_NAME, Recipe
    from .readers.yaml_file import read_model

    catalogs = {path.name: CatalogFolder(path.name, path, True) for path in bundled_folders()}
    for folder in added:
        recipe = read_model(folder / RECIPE_NAME, Recipe)
        name = recipe.name
        if name in catalogs:
            holder = read_model(catalogs[name].folder / RECIPE_NAME, Recipe)
            if holder.vendor != recipe.vendor:
                name = f"{name}_{re.sub('[^a-z0-9]+', '_', recipe.vendor.lower())}"
        if name in catalogs and not catalogs[name].bundled:
            raise BuildError(
                f"{folder / RECIPE_NAME}: the name {name!r} is taken by {catalogs[name].folder}. "
                f"Rename one, or run `motioncat sources remove {name}`."
            )
        catalogs[name] = CatalogFolder(name, folder, False)
    return tuple(catalogs[name] for name in sorted(catalogs))


def fingerprint(folder: Path) -> str:
    """A checksum of a catalog's files, and of the code that reads them."""
    files = (path for path in folder.iterdir() if path.is_file() and not path.name.startswith("."))
    return _checksum(sorted(files), _code_fingerprint())


@cache
def _code_fingerprint() -> str:
    patterns = ("schemas/*.py", "calc/*.py", "pipelines/**/*.py", "queries/views/*.sql")
    return _checksum(sorted(path for glob in patterns for path in PACKAGE_FOLDER.glob(glob)), "")


def _checksum(files: Iterable[Path], seed: str) -> str:
    digest = hashlib.sha256(seed.encode())
    for path in files:
        with path.open("rb") as file:
            digest.update(path.name.encode(errors="replace"))
            digest.update(hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()
