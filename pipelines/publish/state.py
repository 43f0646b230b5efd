"""What the last publish left: its sources and history, even if the file was lost since."""

import filecmp
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb

from ...schemas.ddl import quote_name
from ...schemas.storage import DB_ALIAS, DamagedDatabaseError, beside, open_read_only
from ..plan import CatalogFolder


@dataclass(frozen=True)
class State:
    """`file` is the whole database to build on: the published one, its backup, or None.

    `damaged` are the files to set aside. `current` is True if the published file can stay.
    """

    file: Path | None = None
    current: bool = False
    damaged: tuple[Path, ...] = ()
    added: tuple[CatalogFolder, ...] = ()
    fingerprints: dict[str, str] = field(default_factory=dict)
    has_stock: bool = False
    last_publish: int = 0
    format_version: int | None = None


def read_state(db: Path) -> State:
    """Raises DatabaseError for a file that must be left alone, such as a newer version's."""
    backup = beside(db, "backup")
    damaged: tuple[Path, ...] = ()
    if db.exists():
        intact = backup.exists() and filecmp.cmp(db, backup, shallow=False)
        logged = beside(db, "wal").exists()
        try:
            state = _read(db, verify=not intact)
            if not (intact and logged):  # else the backup is the same file without the log
                return replace(state, current=not logged)
        except DamagedDatabaseError:
            damaged = () if intact and logged else (db,)
    if not backup.exists():
        return State(damaged=damaged)
    try:
        return replace(_read(backup, verify=True), damaged=damaged)
    except DamagedDatabaseError:
        return State(damaged=(*damaged, backup))


def _read(path: Path, *, verify: bool) -> State:
    connection, meta = open_read_only(path, as_stored=True)
    with connection:
        try:
            listing = "SELECT table_name FROM duckdb_tables() WHERE database_name = ?"
            tables = [name for (name,) in connection.execute(listing, [DB_ALIAS]).fetchall()]
            for name in tables if verify else ():
                # Reading every block makes DuckDB test its checksums.
                connection.execute(f"SELECT max(hash(t)) FROM {quote_name(name)} AS t").fetchall()
            rows = connection.execute("SELECT catalog, folder, fingerprint FROM sources").fetchall()
            lists = "stock_lists" in tables and connection.execute("FROM stock_lists").fetchall()
            [(last,)] = connection.execute("SELECT max(publish) FROM publishes").fetchall()
        except duckdb.Error as error:
            raise DamagedDatabaseError(f"{path}: {error}") from error
    added = tuple(CatalogFolder(name, Path(folder), False) for name, folder, _ in rows if folder)
    checksums = {name: checksum for name, _, checksum in rows}
    return State(
        path,
        added=added,
        fingerprints=checksums,
        has_stock=bool(lists),
        last_publish=last,
        format_version=int(meta["format_version"]),
    )
