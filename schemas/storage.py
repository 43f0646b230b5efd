"""Opening a published database, as builds and lookups both must."""

import hashlib
import os
import re
from collections.abc import Iterable
from pathlib import Path

import duckdb

from .ddl import quote_text
from .errors import DatabaseError
from .relations import FORMAT_VERSION

DB_VARIABLE = "MOTIONCAT_DB"
DB_ALIAS = "motioncat"
PACKAGE_VERSION = "0.1.0"
PACKAGE_FOLDER = Path(__file__).resolve().parent.parent
# Names a folder to take the place of raw/, so that tests of the build can use a small one.
BUNDLE_VARIABLE = "MOTIONCAT_BUNDLE"


class DamagedDatabaseError(DatabaseError):
    """The file is not a readable motioncat database."""


def database_path(db: str | os.PathLike[str] | None = None) -> Path:
    """The path given, else that in MOTIONCAT_DB, else one in the user's data folder."""
    if chosen := db or os.environ.get(DB_VARIABLE):
        return Path(chosen).expanduser().resolve()

    from platformdirs import user_data_path

    return user_data_path("motioncat", appauthor=False) / "catalog.duckdb"


def bundled_folder() -> Path:
    """The folder that holds the bundled catalogs."""
    return Path(os.environ.get(BUNDLE_VARIABLE) or PACKAGE_FOLDER / "raw")


def checksum(files: Iterable[Path], seed: str = "") -> str:
    """One checksum of some files' names and content."""
    digest = hashlib.sha256(seed.encode())
    for path in files:
        with path.open("rb") as file:
            digest.update(path.name.encode(errors="replace"))
            digest.update(hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()


def bundled_checksum() -> str:
    """Changes with any edition, recipe or erratum, since each `tables.yaml` has its document's."""
    return checksum(sorted(bundled_folder().glob("*/*.yaml")))


def is_outdated(meta: dict[str, str]) -> bool:
    """Whether this package is newer than the one that built a database, or has other data."""
    built, installed = (
        [int(number) for number in re.findall(r"\d+", version)]
        for version in (meta.get("package_version", "0"), PACKAGE_VERSION)
    )
    return built < installed or (
        built == installed and meta.get("bundled_checksum") != bundled_checksum()
    )


def open_read_only(path: Path) -> tuple[duckdb.DuckDBPyConnection, dict[str, str]]:
    """A connection that can touch no other file, and the content of `meta`.

    Attaching from a fresh in-memory instance sees a swapped file at once; `connect(path)` would
    share the instance of any older connection in this process, and with it the old data.
    """
    if path.is_dir():
        raise DatabaseError(f"{path}: this is a folder. Name a file, such as catalog.duckdb.")
    connection = duckdb.connect(config={"temp_directory": "", "autoload_known_extensions": False})
    try:
        connection.execute(
            f"ATTACH {quote_text(str(path))} AS {DB_ALIAS} (TYPE duckdb, READ_ONLY);"
            f"USE {DB_ALIAS};"
            "SET enable_external_access = false; SET lock_configuration = true"
        )
        meta = dict(connection.execute("SELECT key, value FROM meta").fetchall())
        version = int(meta["format_version"])
    except (duckdb.Error, KeyError, ValueError) as error:
        connection.close()
        raise _why_unreadable(path, error) from error
    if version > FORMAT_VERSION:
        connection.close()
        raise DatabaseError(
            f"{path}: written by a newer motioncat (format {version}; this one reads up to "
            f"{FORMAT_VERSION}). Upgrade motioncat. The file was not changed."
        )
    return connection, meta


def _why_unreadable(path: Path, error: Exception) -> DatabaseError:
    cause = str(error).splitlines()[0]
    if "lock" in cause.lower().replace("block", "") or "already" in cause:
        return DatabaseError(f"{path}: another program has it open for writing. Close that first.")
    if "Permission denied" in cause:
        return DatabaseError(f"{path}: cannot be read: permission denied.")
    if isinstance(error, duckdb.CatalogException | duckdb.BinderException | KeyError):
        return DatabaseError(f"{path}: a database, but not motioncat's. Name another with --db.")
    return DamagedDatabaseError(
        f"{path}: damaged, or not a motioncat database ({cause}). "
        "`motioncat build` sets it aside and builds a new one."
    )
