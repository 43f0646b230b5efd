"""How a recipe describes a table in flowed text, where nothing marks the edge of a cell."""

from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from .file_model import FileModel, Index, Indexes, Pattern, Reason, expand_indexes


class Layout(FileModel):
    """One way in which a group of rows is printed.

    Give its `rows` and the columns they have `shared`, or list the columns that each row `prints`.
    A cell that is not printed repeats the one above, unless its column is `blank`.
    """

    rows: Index = 1
    shared: Indexes = ()
    prints: tuple[Indexes, ...] = ()
    order: Literal["rows", "columns"] = "rows"
    leading: Indexes = ()
    blank: Indexes = ()

    @model_validator(mode="after")
    def _described_once(self) -> Self:
        if self.prints and (self.shared or self.rows != 1):
            raise ValueError("give either prints, or rows and shared")
        if self.rows > 100:
            raise ValueError("a group has at most 100 rows")
        return self


class DocumentLines(FileModel):
    """Lines of a text document, and what is taken out of them before cells are looked for."""

    lines: Annotated[Indexes, Field(min_length=1)]
    signs: dict[
        Annotated[str, Field(pattern=r"^\D$")], Annotated[str, Field(pattern=r"^\D*$")]
    ] = {}
    remove: Pattern | None = None
    split: Pattern | None = None


class Flow(DocumentLines):
    """`starts` is the shape of the first column. One without a shape holds a number or a dash."""

    starts: Pattern | None = None
    shapes: dict[str, Pattern] = {}
    layouts: Annotated[tuple[Layout, ...], Field(min_length=1)] = (Layout(),)
    sequence: tuple[Index, ...] = ()

    @field_validator("shapes")
    @classmethod
    def _keys_are_columns(cls, shapes: dict[str, str]) -> dict[str, str]:
        for columns in shapes:
            expand_indexes(columns)
        return shapes

    @model_validator(mode="after")
    def _sequence_names_layouts(self) -> Self:
        if max(self.sequence, default=0) > len(self.layouts):
            raise ValueError(f"sequence names a layout beyond the {len(self.layouts)} listed")
        return self


class Transcribed(DocumentLines):
    """A table that was typed out. `label` says by what; `repeats` may use a figure twice."""

    label: Reason
    repeats: Indexes = ()
