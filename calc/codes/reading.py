"""Reading an order code by its grammar."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...schemas.grammar import Grammar, Option, Piece, Role
from ..text.names import Typed, name_key

_LONGEST_PIECE = 20
_NUMBER_ROLES = ("block_count", "length")
Read = tuple[tuple[Piece, str], ...]


@dataclass(frozen=True)
class OrderCode:
    """The pieces found in a code, each with its text."""

    grammar: Grammar
    pieces: Read

    @property
    def model_key(self) -> str:
        """The letters and digits that name the part."""
        return "".join(text for piece, text in self.pieces if piece.role == "model")

    @property
    def has_options(self) -> bool:
        """False for a bare model."""
        return any(piece.role != "model" for piece, _ in self.pieces)

    def texts(self, role: Role) -> list[str]:
        """What was typed for one role."""
        return [text for piece, text in self.pieces if piece.role == role]

    def number(self, role: Role) -> int | None:
        """A count or length."""
        return next((int(text) for text in self.texts(role) if text.isdecimal()), None)

    def choices(self, role: Role) -> list[tuple[str, Option]]:
        """The options chosen for a role. A piece left out takes its blank option, if it has one."""
        typed = [
            (text, piece.options.get(text) or Option(piece.meaning or role))
            for piece, text in self.pieces
            if piece.role == role
        ]
        blanks = (p.options[""] for p in self.grammar.pieces if p.role == role and "" in p.options)
        return typed or [("", option) for option in blanks][:1]

    def class_of(self, role: Role) -> str | None:
        """The accuracy or preload class, as the class tables name it."""
        return next((option.value or text for text, option in self.choices(role)), None)


def read_codes(grammar: Grammar, typed: Typed, start: int) -> Iterator[tuple[int, OrderCode]]:
    """Every way to read a code from `start` to the end of a word, with that end."""
    for end, pieces in _read(grammar.pieces, typed, start, typed.reach(start)):
        roles = {piece.role for piece, _ in pieces}
        if typed.may_end_at(end) and all(p.needs in (None, *roles) for p, _ in pieces):
            yield end, OrderCode(grammar, pieces)


def opening_pattern(grammar: Grammar) -> str:
    """A regular expression that the start of every code of this grammar matches."""
    openings = []
    for piece in grammar.pieces:
        body = piece.pattern or "|".join(re.escape(text) for text in piece.options if text)
        openings.append(f"{name_key(piece.before)}(?:{body})")
        if not piece.optional:
            break
    return "|".join(openings)


def _read(
    pieces: tuple[Piece, ...], typed: Typed, start: int, limit: int
) -> Iterator[tuple[int, Read]]:
    if not pieces:
        yield start, ()
        return
    piece = pieces[0]
    for end, text in _readings(piece, typed, start, limit):
        for last, rest in _read(pieces[1:], typed, end, limit):
            yield last, ((piece, text), *rest)
    if piece.optional:
        yield from _read(pieces[1:], typed, start, limit)


def _readings(piece: Piece, typed: Typed, start: int, limit: int) -> Iterator[tuple[int, str]]:
    """The piece's possible texts at this position, longest first."""
    key, before, after = typed.key, name_key(piece.before), name_key(piece.after)
    if start >= limit or not key.startswith(before, start):
        return
    first = start + len(before)
    if (
        piece.role in _NUMBER_ROLES
        and "/" in typed.separators.get(start, "")
        and "/" not in piece.before
    ):
        return  # `1610/2005` is two sizes, not a size and a length
    for end in range(min(limit, first + _LONGEST_PIECE), first, -1):
        text = key[first:end]
        known = text in piece.options or (piece.pattern and re.fullmatch(piece.pattern, text))
        if not known or not key.startswith(after, end) or end + len(after) > limit:
            continue
        split_number = piece.role in _NUMBER_ROLES and typed.word_end(first) < end
        inside_number = key[end - 1 : end + 1].isdigit() and end not in typed.separators
        if not split_number and not inside_number:
            yield end + len(after), text
