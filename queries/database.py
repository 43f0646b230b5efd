"""Read-only access to one published file."""

import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from ..schemas.errors import DatabaseError, InputError
from ..schemas.storage import open_read_only

Row = dict[str, Any]
Parameters = Sequence[object] | Mapping[str, object]


class Rows(list[Row]):
    """Rows as dictionaries. `columns` names them even when there are none."""

    columns: tuple[str, ...] = ()


def file_identity(path: Path) -> tuple[int, int, int] | None:
    """Changes when the file is swapped; None if there is no file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size


class Database:
    """One snapshot of the catalog. Safe to share between threads."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.identity = file_identity(path)
        self._connection, self.meta = open_read_only(path)
        self._lock = threading.Lock()

    def close(self) -> None:
        """Release the file."""
        self._connection.close()

    def rows(self, query: str, parameters: Parameters = ()) -> Rows:
        """Run one of motioncat's own queries."""
        with self._damage_explained():
            return self._fetch(query, parameters)

    def tuples(self, query: str, parameters: Parameters = ()) -> list[tuple[Any, ...]]:
        """As `rows`, without the cost of dictionaries."""
        with self._damage_explained(), self._lock:
            return self._connection.execute(query, parameters).fetchall()

    @contextmanager
    def _damage_explained(self) -> Iterator[None]:
        try:
            yield
        except duckdb.Error as error:
            raise DatabaseError(
                f"{self.path}: cannot be read ({str(error).splitlines()[0]}). "
                "`motioncat build --full` builds it again."
            ) from error

    def user_rows(self, query: str, parameters: Parameters = ()) -> Rows:
        """Run one statement of a user's, if it only reads."""
        try:
            with self._lock:
                statements = self._connection.extract_statements(query)
            if len(statements) != 1:
                raise InputError(f"Give one SQL statement, not {len(statements)}.")
            if not self._only_reads(statements[0]):
                raise InputError("The catalog is read-only: only SELECT and the like can run.")
            return self._fetch(query, parameters)
        except duckdb.PermissionException as error:
            raise InputError("SQL here can read the catalog, but no other file.") from error
        except duckdb.Error as error:
            raise InputError(f"SQL: {error}") from error

    @staticmethod
    def _only_reads(statement: duckdb.Statement) -> bool:
        if statement.type == duckdb.StatementType.EXPLAIN:
            return "analy" not in statement.query.lower()  # EXPLAIN ANALYZE runs its statement
        return bool(statement.type == duckdb.StatementType.SELECT)

    def _fetch(self, query: str, parameters: Parameters) -> Rows:
        with self._lock:
            cursor = self._connection.execute(query, parameters)
            names: list[str] = []
            for name, *_ in cursor.description:
                repeats = sum(earlier.split(":")[0] == name for earlier in names)
                names.append(f"{name}:{repeats + 1}" if repeats else name)
            rows = Rows(dict(zip(names, values, strict=True)) for values in cursor.fetchall())
        rows.columns = tuple(names)
        return rows
