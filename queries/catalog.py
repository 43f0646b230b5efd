"""The read side of the public Catalog."""

from functools import cached_property
from pathlib import Path
from types import TracebackType
from typing import Self

from ..calc.advice import set_note
from ..calc.equivalence import Candidate, compare, find_replacements
from ..calc.fit import RULES
from ..calc.names import name_key
from ..calc.part import Part
from ..schemas.errors import InputError, UnknownPartError
from . import provenance
from .database import Database, Parameters, Rows, file_identity
from .named_queries import NamedQuery, named_queries, named_query
from .parts import PartStore
from .results import Equivalents


class Snapshot:
    """One published file, with what has been read from it so far."""

    def __init__(self, path: Path) -> None:
        self.database = Database(path)
        self.parts = PartStore(self.database)

    @cached_property
    def vendors(self) -> dict[str, str]:
        """The vendors' names by their keys."""
        rows = self.database.rows("SELECT DISTINCT vendor FROM catalogs ORDER BY vendor")
        return {name_key(row["vendor"]): row["vendor"] for row in rows}

    def vendor(self, text: str | None) -> str | None:
        """A vendor's name as stored, however it was typed."""
        if text is not None and name_key(text) not in self.vendors:
            raise InputError(f"No vendor {text!r}. There are {', '.join(self.vendors.values())}.")
        return None if text is None else self.vendors[name_key(text)]


class CatalogReader:
    """Lookups in a published database. A newly published file is picked up on the next call."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._snapshot = Snapshot(path)

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        self.close()

    def close(self) -> None:
        """Release the database file."""
        self._snapshot.database.close()

    def _current(self) -> Snapshot:
        if file_identity(self.path) not in (None, self._snapshot.database.identity):
            self._snapshot = Snapshot(self.path)
        return self._snapshot

    def show(self, text: str) -> Part:
        """The part that the text names."""
        from rapidfuzz import process

        snapshot = self._current()
        names = {row["name_key"]: row for row in snapshot.database.rows("FROM part_names")}
        if name := names.get(name_key(text)):
            return snapshot.parts.get(name["kind"], name["vendor"], name["model"])
        close = process.extract(name_key(text), list(names), limit=5, score_cutoff=70)
        choices = [names[key]["model"] for key, _, _ in close]
        raise UnknownPartError(f"No part {text!r}. Did you mean {', '.join(choices)}?", choices)

    def compare(self, original: str, candidate: str) -> Candidate:
        """Judge one part as a replacement for another."""
        return compare(self.show(original), self.show(candidate))

    def equiv(self, text: str, *, to: str | None = None, everything: bool = False) -> Equivalents:
        """What replaces a part. `to` keeps one vendor; `everything` lists every redesign too."""
        snapshot, part = self._current(), self.show(text)
        if part.kind not in RULES:
            return Equivalents(part, (), ("Only guides and screws are cross-referenced.",))
        pool = snapshot.parts.of_same_job(part, snapshot.vendor(to), everything=everything)
        candidates = find_replacements(part, pool, everything=everything)
        return Equivalents(part, tuple(candidates), (set_note(part),))

    def sql(self, query: str, parameters: Parameters = ()) -> Rows:
        """Run one read-only SQL statement."""
        return self._current().database.user_rows(query, parameters)

    @staticmethod
    def queries() -> list[NamedQuery]:
        """The named queries."""
        return list(named_queries().values())

    def query(self, name: str, /, **values: object) -> Rows:
        """Run a named query."""
        query = named_query(name)
        return self.sql(query.sql, query.bind(values))

    def value_sources(self, part: Part | str) -> Rows:
        """Where each of a part's values was printed, and what was done to it."""
        found = self.show(part) if isinstance(part, str) else part
        return provenance.value_sources(self._current().database, found)

    def findings(
        self,
        *,
        vendor: str | None = None,
        model: str | None = None,
        status: str | None = None,
        field: str | None = None,
    ) -> Rows:
        """The values that are corrected, suspect or unreadable."""
        snapshot = self._current()
        return provenance.findings(snapshot.database, snapshot.vendor(vendor), model, status, field)
