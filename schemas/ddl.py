"""SQL that creates and comments the relations."""

from .column import Relation


def quote_name(name: str) -> str:
    """An identifier for SQL."""
    return '"' + name.replace('"', '""') + '"'


def quote_text(text: str) -> str:
    """A string literal, for the few statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def create_table(relation: Relation) -> str:
    """CREATE TABLE, with comments."""
    columns = ", ".join(
        f"{quote_name(column.name)} {column.type}{' NOT NULL' if column.required else ''}"
        for column in relation.columns
    )
    return f"CREATE TABLE {relation.name} ({columns});\n{_comments(relation, 'TABLE')}"


def create_view(relation: Relation, query: str) -> str:
    """CREATE VIEW, with comments."""
    return f"CREATE VIEW {relation.name} AS {query};\n{_comments(relation, 'VIEW')}"


def _comments(relation: Relation, what: str) -> str:
    statements = [f"COMMENT ON {what} {relation.name} IS {quote_text(relation.meaning)};"]
    for column in relation.columns:
        comment = column.meaning + (f" [{column.unit}]" if column.unit else "")
        name = f"{relation.name}.{quote_name(column.name)}"
        statements.append(f"COMMENT ON COLUMN {name} IS {quote_text(comment)};")
    return "\n".join(statements)
