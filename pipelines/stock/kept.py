"""A stock list as the database keeps it: its last good copy, and the user's answers."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import duckdb

from ...calc.crossref.shelf import Shelf
from ...calc.naming.naming import Naming
from ...calc.stock_lists.memory import Memory
from ...calc.stock_lists.reading import ReadList, read_stock_list
from ...schemas.fetched import shown_address
from ...schemas.storage import open_read_only
from ..extract.lists import read_content

_KEPT = """
SELECT list, address, filename, content, date, etag, last_modified, seen, answers, problem,
    matched + "open"
FROM stock_files JOIN stock_lists USING (list) ORDER BY position
"""
_MOST_QUESTIONS = 1000


@dataclass(frozen=True)
class KeptList:
    """`address` is a path or a URL, and None for an upload. `lines` is how many the copy gave."""

    name: str
    address: str | None
    filename: str
    content: bytes
    date: str
    etag: str | None = None
    last_modified: str | None = None
    seen: str | None = None
    answers: str | None = None
    problem: str | None = None
    lines: int = 0

    @property
    def source(self) -> str | None:
        """Its address, as others may see it."""
        return self.address and shown_address(self.address)


class Read(NamedTuple):
    """A list with its lines."""

    kept: KeptList
    found: ReadList

    @property
    def is_own(self) -> bool:
        """Whether the user has said that it is their own shelf."""
        return Memory.from_json(self.kept.answers).settings.get("own") == "yes"

    def report(self) -> str:
        """How it was read and what is asked, as JSON."""
        questions = [each.to_dict() for each in self.found.questions[:_MOST_QUESTIONS]]
        told = {"notes": self.found.notes, "question_count": len(self.found.questions)}
        return json.dumps(told | {"questions": questions})


def kept_lists(db: Path | None) -> list[KeptList]:
    """In the order in which they were added."""
    if db is None:
        return []
    with open_read_only(db, as_stored=True)[0] as connection:
        return lists_in(connection)


def lists_in(connection: duckdb.DuckDBPyConnection) -> list[KeptList]:
    """As `kept_lists`, of a database that is open."""
    try:
        return [KeptList(*row) for row in connection.execute(_KEPT).fetchall()]
    except duckdb.CatalogException:  # a format without stock lists
        return []


class ListReader:
    """Reads copies against one catalog."""

    def __init__(self, shelf: Shelf) -> None:
        self._shelf, self._naming = shelf, Naming(shelf)

    def read(self, kept: KeptList, given: Mapping[str, str] | None = None) -> Read:
        """With the answers that are remembered, and those `given`, which then are too."""
        memory, file = Memory.from_json(kept.answers), kept.source or kept.filename
        memory.note_settings(given or {})
        sheets = read_content(kept.content, kept.filename, file, memory.settings.get("encoding"))
        names = (kept.name, file)
        found = read_stock_list(self._shelf, self._naming, names, sheets, memory, given or {})
        return Read(replace(kept, answers=memory.to_json(), lines=len(found.lines)), found)
