"""Reading a database of an older format, which is left as it is.

A build upgrades such a file for good. This serves where no build can run: in a read-only folder,
or when an added catalog's folder is gone.
"""

import duckdb

from .column import Relation
from .ddl import create_table, quote_name
from .relations import CURATED_RELATIONS
from .views import OWN_TABLES, VIEWS

STORED_ALIAS = "stored"
# What format 1 took for granted. Every other new column is unknown there.
_IMPLIED = {"rail_style": "'through'", "precedence": "1"}


def show_as_current(connection: duckdb.DuckDBPyConnection, alias: str) -> None:
    """Make `alias` a catalog of views with today's relations and columns over the stored ones."""
    listing = "SELECT table_name, list(column_name) FROM duckdb_columns() WHERE database_name = ?"
    stored = dict(connection.execute(f"{listing} GROUP BY ALL", [STORED_ALIAS]).fetchall())
    connection.execute(f"ATTACH ':memory:' AS {alias}; USE {alias}")
    for relation in (*CURATED_RELATIONS.values(), *OWN_TABLES, *VIEWS):
        has = stored.get(relation.name)
        connection.execute(_view(relation, has) if has else create_table(relation))


def _view(relation: Relation, stored_columns: list[str]) -> str:
    columns = ", ".join(
        quote_name(c.name)
        if c.name in stored_columns
        else f"CAST({_IMPLIED.get(c.name, 'NULL')} AS {c.type}) AS {quote_name(c.name)}"
        for c in relation.columns
    )
    return f"CREATE VIEW {relation.name} AS SELECT {columns} FROM {STORED_ALIAS}.{relation.name}"
