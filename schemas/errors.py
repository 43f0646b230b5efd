"""The errors motioncat raises on purpose. Their messages are written for users."""

from collections.abc import Sequence


class MotioncatError(Exception):
    """Base of every error that motioncat raises on purpose."""

    exit_code = 1


class InputError(MotioncatError):
    """An argument or a user's file cannot be used as given."""

    exit_code = 2


class BuildError(MotioncatError):
    """A build stopped. The last published catalog is untouched."""


class DatabaseError(MotioncatError):
    """The catalog database cannot be opened or written."""


class PartNotFoundError(MotioncatError):
    """The text names no single part. `choices` are suggestions, never substitutes."""

    def __init__(self, message: str, choices: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.choices = tuple(choices)


class UnknownPartError(PartNotFoundError):
    """No part in the catalog has this name."""


class AmbiguousPartError(PartNotFoundError):
    """The text could mean several parts."""
