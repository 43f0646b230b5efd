"""The catalog in other tools' formats."""

import sqlite3
from collections import defaultdict
from contextlib import closing
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb

from ...schemas.column import MONEY, Relation
from ...schemas.ddl import quote_name
from ...schemas.errors import InputError
from ...schemas.relations import CURATED_RELATIONS, FORMAT_VERSION
from ...schemas.sheet import OutputSheet
from ...schemas.stock import EXPORTED_STOCK_TABLES
from ...schemas.storage import open_read_only
from ...schemas.views import EQUIVALENTS, OWN_TABLES, VIEWS
from ..files.csv_text import as_csv
from ..files.replace import replacing
from ..files.spreadsheets import as_xlsx

KINDS = ("parquet", "csv", "xlsx", "sqlite")
_KIND_OF_SUFFIX = {
    ".parquet": "parquet",
    ".csv": "csv",
    ".xlsx": "xlsx",
    ".sqlite": "sqlite",
    ".sqlite3": "sqlite",
    ".db": "sqlite",
}
_RELATIONS = {r.name: r for r in (*VIEWS, *CURATED_RELATIONS.values(), *OWN_TABLES)}
_OF_STOCK = {relation.name: relation for relation in EXPORTED_STOCK_TABLES}
_RELATIONS |= _OF_STOCK
_SQLITE_TYPES = {
    "VARCHAR": "TEXT",
    "DOUBLE": "REAL",
    "INTEGER": "INTEGER",
    "BOOLEAN": "INTEGER",
    MONEY: "NUMERIC",
}
_MAX_SHEET_ROWS = 1_048_575
Table = tuple[Relation, list[tuple[Any, ...]]]


@dataclass(frozen=True)
class Exported:
    """One relation that was written."""

    relation: str
    rows: int
    file: str


def export(
    db: Path, out: Path, kind: str | None, names: tuple[str, ...], *, with_stock: bool = False
) -> list[Exported]:
    """XLSX and SQLite are one file; Parquet and CSV are a folder, or one file for one relation.

    Stock lists are left out, unless they are among the `names` or it is asked `with_stock`.
    """
    kind = kind or _KIND_OF_SUFFIX.get(out.suffix.lower())
    if kind not in KINDS:
        raise InputError(f"{out}: say which of {', '.join(KINDS)} to write, with --as.")
    if unknown := [name for name in names if name not in _RELATIONS]:
        raise InputError(f"No relation {unknown[0]!r}. There are {', '.join(_RELATIONS)}.")
    if out.resolve() == db or out.resolve().name.startswith(f"{db.name}."):
        raise InputError(f"{out}: that is the catalog's own file.")
    connection, meta = open_read_only(db)
    with connection:
        wanted = (*(names or _every_relation(meta)), *(_OF_STOCK if with_stock else ()))
        tables = [_read(connection, _RELATIONS[name]) for name in dict.fromkeys(wanted)]
    one_file = kind in ("xlsx", "sqlite") or (len(tables) == 1 and out.suffix.lower() == f".{kind}")
    files: dict[Path, list[Table]] = defaultdict(list)
    for relation, rows in tables:
        files[out if one_file else out / f"{relation.name}.{kind}"].append((relation, rows))
    write = {
        "parquet": _write_parquet,
        "csv": _write_csv,
        "xlsx": _write_xlsx,
        "sqlite": _write_sqlite,
    }[kind]
    try:
        for path, group in files.items():
            with replacing(path) as temporary:
                write(temporary, group)
    except (OSError, sqlite3.Error) as error:
        raise InputError(
            f"{out}: cannot be written: {getattr(error, 'strerror', None) or error}."
        ) from error
    return [
        Exported(r.name, len(rows), str(path)) for path, group in files.items() for r, rows in group
    ]


def _every_relation(meta: dict[str, str]) -> tuple[str, ...]:
    is_current = int(meta["format_version"]) == FORMAT_VERSION
    left_out = {*_OF_STOCK, *(() if is_current else [EQUIVALENTS.name])}
    return tuple(name for name in _RELATIONS if name not in left_out)


def _read(connection: duckdb.DuckDBPyConnection, relation: Relation) -> Table:
    columns, key = (", ".join(map(quote_name, each)) for each in (relation.by_name, relation.key))
    query = f"SELECT {columns} FROM {relation.name} ORDER BY {key}"
    return relation, connection.execute(query).fetchall()


def _write_csv(path: Path, tables: list[Table]) -> None:
    ((relation, rows),) = tables
    path.write_bytes(as_csv([list(relation.by_name), *rows]).encode())


def _write_parquet(path: Path, tables: list[Table]) -> None:
    import polars as pl

    from ...schemas.frames import polars_schema

    ((relation, rows),) = tables
    pl.DataFrame(rows, polars_schema(relation), orient="row").write_parquet(path)


def _without_decimals(row: tuple[Any, ...]) -> list[Any]:
    """Neither a workbook nor SQLite has the type. Both show a price as it was written."""
    return [float(value) if isinstance(value, Decimal) else value for value in row]


def _write_xlsx(path: Path, tables: list[Table]) -> None:
    if long := [relation.name for relation, rows in tables if len(rows) > _MAX_SHEET_ROWS]:
        raise InputError(
            f"{long[0]} has more rows than a worksheet holds. Choose others with --relation."
        )
    path.write_bytes(
        as_xlsx(
            [
                OutputSheet(r.name, [list(r.by_name), *map(_without_decimals, rows)], 0)
                for r, rows in tables
            ]
        )
    )


def _write_sqlite(path: Path, tables: list[Table]) -> None:
    with closing(sqlite3.connect(path)) as connection, connection:
        for relation, rows in tables:
            columns = ", ".join(
                f"{quote_name(c.name)} {_SQLITE_TYPES[c.type]}" for c in relation.columns
            )
            connection.execute(f"CREATE TABLE {relation.name} ({columns})")
            marks = ", ".join("?" * len(relation.columns))
            connection.executemany(
                f"INSERT INTO {relation.name} VALUES ({marks})", map(_without_decimals, rows)
            )
