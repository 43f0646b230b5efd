"""One catalog's folder, read into memory."""

from pathlib import Path

from pydantic import BaseModel

from ...schemas.errata import ERRATA_NAME, Errata
from ...schemas.errors import InputError
from ...schemas.manifest import MANIFEST_NAME, Manifest
from ...schemas.recipe import RECIPE_NAME, Recipe
from ..readers.delimited import read_delimited
from ..readers.yaml_file import read_model

EVERY_OTHER_TABLE = "*"


class Source(BaseModel):
    """A recipe with its errata and raw tables; the content of a `raw` asset."""

    folder: Path
    recipe: Recipe
    errata: Errata
    manifest: Manifest | None
    tables: dict[str, list[list[str]]]

    def place(self, table_id: str, row: int | None = None, column: int | None = None) -> str:
        """A table, row or cell, as error messages name it."""
        file = str(self.folder / f"{table_id}.tsv")
        return file + (f", row {row}" if row else "") + (f", column {column}" if column else "")

    def position(self, table_id: str, row: int) -> tuple[int | None, int | None]:
        """The document's line and page for a row of a table."""
        place = self.manifest.tables.get(table_id) if self.manifest else None
        return (place.line_of(row), place.page) if place else (None, None)

    def skip_reason(self, table_id: str) -> str | None:
        """Why a table that is not loaded is left out, if the recipe says."""
        return self.recipe.skipped.get(table_id) or self.recipe.skipped.get(EVERY_OTHER_TABLE)


def load_source(folder: Path) -> Source:
    """Read a folder, and check that the recipe accounts for every table of the document."""
    recipe = read_model(folder / RECIPE_NAME, Recipe)
    errata_path, manifest_path = folder / ERRATA_NAME, folder / MANIFEST_NAME
    source = Source(
        folder=folder,
        recipe=recipe,
        errata=read_model(errata_path, Errata) if errata_path.exists() else Errata(),
        manifest=read_model(manifest_path, Manifest) if manifest_path.exists() else None,
        tables={name: _read_table(folder / f"{name}.tsv") for name in recipe.tables},
    )
    for table_id in source.manifest.tables if source.manifest else ():
        if table_id not in recipe.tables and not source.skip_reason(table_id):
            raise InputError(
                f"{folder / RECIPE_NAME}: table {table_id} of the document is neither loaded nor "
                "skipped. Add it under tables, or under skipped with a reason."
            )
    return source


def _read_table(path: Path) -> list[list[str]]:
    rows = [[" ".join(cell.split()) for cell in row] for row in read_delimited(path).rows]
    return [row for row in rows if any(row)]
