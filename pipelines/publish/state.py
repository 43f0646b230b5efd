"""What the last publish left: its sources and history, even if the file was damaged since."""

import filecmp
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from ...schemas.ddl import quote_name
from ...schemas.storage import DB_ALIAS, DamagedDatabaseError, open_read_only
from ..plan import CatalogFolder, beside


@dataclass(frozen=True)
class State:
    """`file` is the whole database to build on: the published one, its backup, or None."""

    file: Path | None = None
    damaged: bool = False
    added: tuple[CatalogFolder, ...] = ()
    fingerprints: dict[str, str] = field(default_factory=dict)


@contextmanager
def build_lock(db: Path, report: Callable[[str], None]) -> Iterator[None]:
    """One build of a database at a time. The system frees the lock if its holder is killed."""
    db.parent.mkdir(parents=True, exist_ok=True)
    lock = FileLock(beside(db, "lock"), is_singleton=True)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        report("Waiting for another build of this database")
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


def read_state(db: Path) -> State:
    """Raises DatabaseError for a file that must be left alone, such as a newer version's."""
    if not db.exists():
        return State()
    backup = beside(db, "backup")
    try:
        intact = backup.exists() and filecmp.cmp(db, backup, shallow=False)
        return _read(db, damaged=False, verify=not intact)
    except DamagedDatabaseError:
        try:
            return _read(backup, damaged=True, verify=True)
        except DamagedDatabaseError:
            return State(damaged=True)


def _read(path: Path, *, damaged: bool, verify: bool) -> State:
    with open_read_only(path)[0] as connection:
        try:
            listing = "SELECT table_name FROM duckdb_tables() WHERE database_name = ?"
            for (name,) in connection.execute(listing, [DB_ALIAS]).fetchall() if verify else ():
                # Reading every block makes DuckDB test its checksums.
                connection.execute(f"SELECT max(hash(t)) FROM {quote_name(name)} AS t").fetchall()
            rows = connection.execute("SELECT catalog, folder, fingerprint FROM sources").fetchall()
        except duckdb.Error as error:
            raise DamagedDatabaseError(f"{path}: {error}") from error
    added = tuple(CatalogFolder(name, Path(folder), False) for name, folder, _ in rows if folder)
    return State(path, damaged, added, {name: fingerprint for name, _, fingerprint in rows})
