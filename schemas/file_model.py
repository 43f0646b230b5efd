"""What the models of users' YAML files share."""

import re
from typing import Annotated

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

MAX_INDEX = 1_000_000


class FileModel(BaseModel):
    """A section of a user's file: unknown keys are errors, and `26` may stand for "26"."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, populate_by_name=True
    )


def _compiles(pattern: str) -> str:
    try:
        re.compile(pattern)
    except re.error as error:
        raise ValueError(f"not a regular expression: {error}") from error
    return pattern


def _expand_indexes(written: object) -> object:
    """Read `2-4, 7` as 2, 3, 4, 7."""
    if not isinstance(written, str | int):
        return written
    indexes: list[int] = []
    for item in str(written).split(","):
        span = re.fullmatch(r"\s*(\d+)\s*(?:-\s*(\d+)\s*)?", item)
        if not span or not int(span[1]) <= int(span[2] or span[1]) <= MAX_INDEX:
            raise ValueError(f"write numbers and rising ranges such as 2-4, 7, not {written!r}")
        indexes.extend(range(int(span[1]), int(span[2] or span[1]) + 1))
    return indexes


Pattern = Annotated[str, AfterValidator(_compiles)]
Index = Annotated[int, Field(ge=1)]
Indexes = Annotated[tuple[Index, ...], BeforeValidator(_expand_indexes)]
Reason = Annotated[str, Field(min_length=1)]
