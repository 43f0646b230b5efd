"""Writing the database as a new file, and swapping it in only when it is whole."""

import os
from pathlib import Path

import duckdb

from ..schemas.column import Relation, Value
from ..schemas.ddl import create_table, quote_text
from ..schemas.errors import BuildError
from ..schemas.relations import CURATED_RELATIONS, FORMAT_VERSION
from ..schemas.storage import PACKAGE_VERSION
from ..schemas.views import META, SOURCES
from .files import replacing
from .plan import Plan
from .steps import curated_path, normalised_fingerprint
from .views import view_statements

# So that users' own DuckDB tools, from 1.0 on, open the file.
_STORAGE_VERSION = "v1.0.0"


def publish(plan: Plan) -> None:
    """Build the database from the curated tables. On any failure the old file stays."""
    try:
        with replacing(plan.db) as temporary:
            _write(plan, temporary)
            with temporary.open("rb+") as file:
                os.fsync(file.fileno())
    except duckdb.Error as error:
        raise BuildError(f"{plan.db}: cannot be written: {str(error).splitlines()[0]}") from error


def _write(plan: Plan, path: Path) -> None:
    config: dict[str, str | bool | int | float | list[str]] = {
        "storage_compatibility_version": _STORAGE_VERSION
    }
    with duckdb.connect(str(path), config=config) as connection:
        connection.begin()
        for name, relation in CURATED_RELATIONS.items():
            connection.execute(create_table(relation))
            pattern = quote_text(_literal_glob(curated_path(plan, name)))
            rows = f"read_parquet({pattern}, hive_partitioning = false)"
            connection.execute(f"INSERT INTO {name} BY NAME FROM {rows}")
        for statement in view_statements():
            connection.execute(statement)
        _store(
            connection,
            META,
            [("format_version", str(FORMAT_VERSION)), ("package_version", PACKAGE_VERSION)],
        )
        _store(
            connection,
            SOURCES,
            [
                (c.name, None if c.bundled else str(c.folder), normalised_fingerprint(plan, c.name))
                for c in plan.catalogs
            ],
        )
        connection.commit()
        connection.execute("CHECKPOINT")


def _literal_glob(path: Path) -> str:
    """DuckDB reads `[`, `*` and `?` in a path as wildcards."""
    return "".join(f"[{char}]" if char in "[*?" else char for char in str(path))


def _store(
    connection: duckdb.DuckDBPyConnection, relation: Relation, rows: list[tuple[Value, ...]]
) -> None:
    connection.execute(create_table(relation))
    marks = ", ".join("?" * len(relation.columns))
    connection.executemany(f"INSERT INTO {relation.name} VALUES ({marks})", rows)
