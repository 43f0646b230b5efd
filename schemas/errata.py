"""The format of errata.yaml."""

from typing import Literal, Self

from pydantic import model_validator

from .file_model import FileModel, Index, Reason

ERRATA_NAME = "errata.yaml"


class ErratumCell(FileModel):
    """A cell of a raw table, and the text that must still stand there.

    `only` and `field` narrow it down, where the cell serves several parts or fields.
    """

    row: Index
    column: Index
    printed: str
    value: str | None = None
    only: tuple[str, ...] = ()
    field: str | None = None


class Erratum(FileModel):
    """One judgement, with its evidence, on one or more cells of a table."""

    table: str
    status: Literal["corrected", "suspect", "unreadable", "fine"]
    check: str | None = None
    reason: Reason
    cells: tuple[ErratumCell, ...]

    @model_validator(mode="after")
    def _only_corrections_have_values(self) -> Self:
        if (self.check is None) == (self.status == "fine"):
            raise ValueError("name a check when the status is fine, and only then")
        for cell in self.cells:
            if (cell.value is None) == (self.status == "corrected"):
                need = "needs a" if cell.value is None else "keeps what is printed, so takes no"
                raise ValueError(f"a {self.status} cell {need} value")
        return self


class Errata(FileModel):
    """The whole file."""

    format: Literal[1] = 1
    errata: tuple[Erratum, ...] = ()
