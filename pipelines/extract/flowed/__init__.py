"""Tables in flowed text, as copying from a PDF gives it. The recipe says where they are."""

from collections.abc import Iterator
from pathlib import Path

from ....schemas.errors import InputError
from ....schemas.recipe import Recipe
from ...files.text import read_text
from ..table import FoundTable, read_table, table_from_cells
from .lines import FlowError, words_in
from .parsing import parse_flow
from .transcription import locate_cells


def flowed_tables(document: Path, recipe: Recipe, folder: Path) -> Iterator[FoundTable]:
    """The recipe's flowed tables, and its transcribed ones with each figure found in the text."""
    lines = read_text(document, copied=True).split("\n")
    for table_id, table in recipe.tables.items():
        try:
            if table.flow:
                headings = [row.split("|") for row in table.headings]
                cells, places = parse_flow(table.flow, words_in(lines, table.flow), headings[-1])
                yield table_from_cells(table_id, [*headings, *cells], places)
            elif table.transcribed:
                cells = read_table(folder / f"{table_id}.tsv")
                words = words_in(lines, table.transcribed)
                places = locate_cells(table.transcribed, words, cells, len(table.headings))
                yield table_from_cells(table_id, cells, places)
        except FlowError as error:
            raise InputError(f"{document}, table {table_id}: {error}.") from error
