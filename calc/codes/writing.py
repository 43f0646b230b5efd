"""Writing an order code by its grammar."""

import re
from collections.abc import Mapping

from ...schemas.grammar import Grammar, Piece, Role
from ..text.names import name_key


def is_written(piece: Piece) -> bool:
    """Some pieces are understood when typed, but never generated."""
    return piece.write != ""


def write_code(grammar: Grammar, model: str, texts: Mapping[Role, str]) -> tuple[str, list[Role]]:
    """The code for a model, and the roles in `texts` that the grammar has no place for."""
    pieces = [piece for piece in grammar.pieces if is_written(piece)]
    segments = iter(_split_model(model, [piece for piece in pieces if piece.role == "model"]))
    left = {role: text for role, text in texts.items() if text}
    placed = {piece.role for piece in pieces if _accepts(piece, left.get(piece.role, ""))}
    while orphans := {p.role for p in pieces if p.needs not in (None, *placed)} & placed:
        placed -= orphans
    code = ""
    for piece in pieces:
        text = ""
        if piece.role == "model":
            text = next(segments)
        elif piece.write:
            text = piece.write if piece.needs in (None, *placed) else ""
        elif piece.role in placed and _accepts(piece, left.get(piece.role, "")):
            text = left.pop(piece.role).zfill(piece.digits)
        if text:
            code += f"{piece.before}{text}{piece.after}"
    return code.strip(" -/"), list(left)


def _accepts(piece: Piece, text: str) -> bool:
    return bool(text and (text in piece.options or re.fullmatch(piece.pattern or "", text)))


def _split_model(model: str, pieces: list[Piece]) -> list[str]:
    """The printed model, cut where the grammar puts an option inside it."""
    if len(pieces) > 1:
        for cut in range(len(model), 0, -1):
            head = model[:cut].rstrip("-")
            if re.fullmatch(pieces[0].pattern or "", name_key(head)):
                return [head, *_split_model(model[cut:].lstrip("-"), pieces[1:])]
    return [model, *[""] * (len(pieces) - 1)]
